design: ["$schema", "beams", "columns", "defaults", "detailing", "detalhamento", "dispensas", "format", "formato",
  "lajes", "loads_norm", "norm", "norma", "norma de cargas", "norma_de_cargas", "padrões", "pilares", "project",
  "projeto", "review", "revisão", "slabs", "vigas", "waivers"]
design.beams: ["altura", "até", "de", "depth", "floor", "from", "id", "largura", "nome", "pavimento", "to", "width"]
design.beams.depth: ["in cm"]
design.beams.from: ["in m", "x", "y"]
design.beams.from.x: ["in m"]
design.beams.from.y: ["in m"]
design.beams.to: ["in m", "x", "y"]
design.beams.to.x: ["in m"]
design.beams.to.y: ["in m"]
design.beams.width: ["in cm"]
design.columns: ["above", "angle", "armaduras", "at", "bars", "capital", "capitel", "conectores", "continua",
  "diameter", "diâmetro", "esforços", "estribos", "floor", "forces", "height", "id", "nome", "pavimento", "posição",
  "pé-direito", "seção", "size", "stirrups", "studs", "ângulo"]
design.columns.at: ["in m", "x", "y"]
design.columns.at.x: ["in m"]
design.columns.at.y: ["in m"]
design.columns.bars: ["colapso", "collapse", "x", "y"]
design.columns.capital: ["altura", "depth", "inclinado", "projection", "projeção", "tapered"]
design.columns.capital.depth: ["in cm"]
design.columns.capital.projection: ["in cm"]
design.columns.diameter: ["in cm"]
design.columns.forces: ["F", "M_x", "M_y"]
design.columns.forces.F: ["in kN"]
design.columns.forces.M_x: ["in kN.m"]
design.columns.forces.M_y: ["in kN.m"]
design.columns.height: ["in m"]
design.columns.size: ["in cm", "x", "y"]
design.columns.size.x: ["in cm"]
design.columns.size.y: ["in cm"]
design.columns.stirrups: ["camadas", "diameter", "diâmetro", "espaçamento", "first", "per_ring", "por camada",
  "por_camada", "primeira", "rings", "spacing"]
design.columns.stirrups.diameter: ["in mm"]
design.columns.stirrups.first: ["in cm"]
design.columns.stirrups.spacing: ["in cm"]
design.columns.studs: ["camadas", "diameter", "diâmetro", "espaçamento", "first", "per_ring", "por camada",
  "por_camada", "primeira", "rings", "spacing"]
design.columns.studs.diameter: ["in mm"]
design.columns.studs.first: ["in cm"]
design.columns.studs.spacing: ["in cm"]
design.detailing: ["espessura única", "espessura_única", "max_diameters", "mesh", "máximo de bitolas",
  "máximo_de_bitolas", "one_thickness", "passo do espaçamento", "passo_do_espaçamento", "spacing_step", "tela"]
design.detailing.spacing_step: ["in cm"]
design.review: ["ART do projetista", "ART do revisor", "ART_do_projetista", "ART_do_revisor", "CREA do projetista",
  "CREA do revisor", "CREA_do_projetista", "CREA_do_revisor", "data", "date", "designer", "designer_art",
  "designer_crea", "projetista", "reviewer", "reviewer_art", "reviewer_crea", "revisor"]
design.waivers: ["até o aproveitamento", "até_o_aproveitamento", "floor", "laje", "local", "motivo", "pavimento",
  "place", "reason", "regra", "rule", "slab", "up_to", "verificado", "verified"]
design.waivers.up_to: ["in %"]
slab: ["TRRF", "aberturas", "aggregate", "aggregate_size", "agregado", "agressividade", "altura útil", "altura_útil",
  "angle", "ao ar livre", "ao_ar_livre", "area_loads", "armaduras", "at", "aço", "barras alternadas",
  "barras_alternadas", "bars", "bordas", "carga acidental", "carga adicional", "carga permanente", "carga_acidental",
  "carga_adicional", "carga_permanente", "cargas concentradas", "cargas de borda", "cargas de área",
  "cargas_concentradas", "cargas_de_borda", "cargas_de_área", "claimed", "classe superior", "classe_superior",
  "clear_x", "clear_y", "cobrimento", "cobrimento superior", "cobrimento_superior", "coeficiente de Poisson",
  "coeficiente_de_Poisson", "compatibilização", "concreto", "confirm", "confirmar", "contorno", "contraflecha",
  "controle rigoroso", "controle_rigoroso", "cover", "cover_top", "cutout", "d", "d'", "d_prime", "declarado",
  "divisórias", "diâmetro do agregado", "diâmetro_do_agregado", "drop", "edge_loads", "edges", "element",
  "elemento IFC", "elemento_IFC", "espessura", "exposure", "extra", "face superior revestida",
  "face_superior_revestida", "fck", "fill", "finished_top", "finishes", "fire", "floor", "h", "higher_class", "id",
  "idade de carregamento", "idade_de_carregamento", "kind", "laje", "largura do apoio", "largura_do_apoio", "live",
  "loading_age", "lx", "ly", "method", "momentos de vão", "momentos_de_vão", "moments", "método", "nervuras",
  "openings", "outdoors", "outline", "paredes", "partitions", "pavimento", "permanent", "peso específico do enchimento",
  "peso próprio", "peso_específico_do_enchimento", "peso_próprio", "point_loads", "poisson", "posição", "precamber",
  "prestressed", "protendida", "railing", "rebaixo", "reconcile", "recorte", "relação água/cimento",
  "relação_água/cimento", "rendered", "revestida", "revestimento", "ribs", "self_weight", "staggered", "steel",
  "strict_control", "support_width", "tem guarda-corpo", "tem_guarda-corpo", "tipo", "torsion", "torção", "use", "uso",
  "vão livre x", "vão livre y", "vão x", "vão y", "vão_livre_x", "vão_livre_y", "vão_x", "vão_y", "walls",
  "water_cement", "ângulo"]
slab.aggregate_size: ["in mm"]
slab.area_loads: ["acidental", "at", "live", "lx", "ly", "permanent", "permanente", "posição"]
slab.area_loads.at: ["in m", "x", "y"]
slab.area_loads.at.x: ["in m"]
slab.area_loads.at.y: ["in m"]
slab.area_loads.live: ["in kN/m2"]
slab.area_loads.lx: ["in m"]
slab.area_loads.ly: ["in m"]
slab.area_loads.permanent: ["in kN/m2"]
slab.at: ["in m", "x", "y"]
slab.at.x: ["in m"]
slab.at.y: ["in m"]
slab.bars: ["borda livre", "borda_livre", "bottom", "canto", "compression", "compressão", "corner", "east", "estribos",
  "flange", "free_edge", "inferior", "leste", "mesa", "norte", "north", "oeste", "south", "stirrups", "sul", "superior",
  "superior x", "superior y", "superior_x", "superior_y", "top", "top_x", "top_y", "west", "x", "y"]
slab.claimed: ["east", "leste", "norte", "north", "oeste", "south", "sul", "west", "x", "y"]
slab.claimed.east: ["As_req", "Mk"]
slab.claimed.east.As_req: ["in cm2/m"]
slab.claimed.east.Mk: ["in kN.m/m"]
slab.claimed.north: ["As_req", "Mk"]
slab.claimed.north.As_req: ["in cm2/m"]
slab.claimed.north.Mk: ["in kN.m/m"]
slab.claimed.south: ["As_req", "Mk"]
slab.claimed.south.As_req: ["in cm2/m"]
slab.claimed.south.Mk: ["in kN.m/m"]
slab.claimed.west: ["As_req", "Mk"]
slab.claimed.west.As_req: ["in cm2/m"]
slab.claimed.west.Mk: ["in kN.m/m"]
slab.claimed.x: ["As_req", "Mk"]
slab.claimed.x.As_req: ["in cm2/m"]
slab.claimed.x.Mk: ["in kN.m/m"]
slab.claimed.y: ["As_req", "Mk"]
slab.claimed.y.As_req: ["in cm2/m"]
slab.claimed.y.Mk: ["in kN.m/m"]
slab.clear_x: ["in m"]
slab.clear_y: ["in m"]
slab.cover: ["in cm"]
slab.cover_top: ["in cm"]
slab.cutout: ["canto", "corner", "lx", "ly"]
slab.cutout.lx: ["in m"]
slab.cutout.ly: ["in m"]
slab.d: ["east", "in cm", "leste", "norte", "north", "oeste", "south", "sul", "west", "x", "y"]
slab.d.east: ["in cm"]
slab.d.north: ["in cm"]
slab.d.south: ["in cm"]
slab.d.west: ["in cm"]
slab.d.x: ["in cm"]
slab.d.y: ["in cm"]
slab.d_prime: ["east", "in cm", "leste", "norte", "north", "oeste", "south", "sul", "west", "x", "y"]
slab.d_prime.east: ["in cm"]
slab.d_prime.north: ["in cm"]
slab.d_prime.south: ["in cm"]
slab.d_prime.west: ["in cm"]
slab.d_prime.x: ["in cm"]
slab.d_prime.y: ["in cm"]
slab.drop: ["in cm"]
slab.edge_loads: ["acidental", "borda", "edge", "horizontal", "live", "permanent", "permanente"]
slab.edge_loads.horizontal: ["in kN/m"]
slab.edge_loads.live: ["in kN/m"]
slab.edge_loads.permanent: ["in kN/m"]
slab.edges: ["east", "leste", "norte", "north", "oeste", "south", "sul", "west"]
slab.extra: ["in kN/m2"]
slab.fck: ["in MPa"]
slab.fill: ["in kN/m3"]
slab.finishes: ["in kN/m2"]
slab.h: ["in cm"]
slab.live: ["in kN/m2"]
slab.loading_age: ["in month"]
slab.lx: ["in m"]
slab.ly: ["in m"]
slab.openings: ["at", "contorno", "lx", "ly", "outline", "posição"]
slab.openings.at: ["in m", "x", "y"]
slab.openings.at.x: ["in m"]
slab.openings.at.y: ["in m"]
slab.openings.lx: ["in m"]
slab.openings.ly: ["in m"]
slab.openings.outline: ["in m", "x", "y"]
slab.openings.outline.x: ["in m"]
slab.openings.outline.y: ["in m"]
slab.outline: ["in m", "x", "y"]
slab.outline.x: ["in m"]
slab.outline.y: ["in m"]
slab.partitions: ["in kN/m"]
slab.permanent: ["in kN/m2"]
slab.point_loads: ["acidental", "at", "dimensões", "live", "permanent", "permanente", "posição", "size"]
slab.point_loads.at: ["in m", "x", "y"]
slab.point_loads.at.x: ["in m"]
slab.point_loads.at.y: ["in m"]
slab.point_loads.live: ["in kN"]
slab.point_loads.permanent: ["in kN"]
slab.point_loads.size: ["in m", "x", "y"]
slab.point_loads.size.x: ["in m"]
slab.point_loads.size.y: ["in m"]
slab.precamber: ["in cm"]
slab.ribs: ["altura do enchimento", "altura_do_enchimento", "apoio", "bearing", "conduit", "conduits_cross",
  "directions", "direções", "enchimento", "espaçamento", "espaçamento y", "espaçamento_y", "faixa maciça",
  "faixa_maciça", "filler", "filler_height", "flange", "joist", "joists", "largura", "largura mínima", "largura y",
  "largura_mínima", "largura_y", "mesa", "ramos do estribo", "ramos_do_estribo", "solid_strip", "spacing", "spacing_y",
  "stirrup_legs", "transversais", "transverse", "treliça", "truss", "tubulação", "tubulações cruzadas",
  "tubulações_cruzadas", "vigota", "vigotas", "width", "width_least", "width_y"]
slab.ribs.bearing: ["in cm"]
slab.ribs.conduit: ["in mm"]
slab.ribs.filler: ["in kN/m3"]
slab.ribs.filler_height: ["in cm"]
slab.ribs.flange: ["in cm"]
slab.ribs.solid_strip: ["in cm"]
slab.ribs.spacing: ["in cm"]
slab.ribs.spacing_y: ["in cm"]
slab.ribs.width: ["in cm"]
slab.ribs.width_least: ["in cm"]
slab.ribs.width_y: ["in cm"]
slab.self_weight: ["in kN/m2"]
slab.support_width: ["in cm"]
slab.walls: ["along", "altura", "at", "até", "b_w", "bw", "carga", "comprimento", "de", "direção", "espessura", "from",
  "height", "in kN/m2", "joists", "length", "line", "linha", "load", "material", "peso", "posição", "thickness", "to",
  "vigotas", "weight"]
slab.walls.at: ["in m"]
slab.walls.b_w: ["in m"]
slab.walls.from: ["in m"]
slab.walls.height: ["in m"]
slab.walls.length: ["in m"]
slab.walls.line: ["in m", "x", "y"]
slab.walls.line.x: ["in m"]
slab.walls.line.y: ["in m"]
slab.walls.load: ["in kN/m"]
slab.walls.thickness: ["in cm"]
slab.walls.to: ["in m"]
slab.walls.weight: ["in kN/m2"]
spellings of As_req: ["As calc", "As nec", "As necessária", "As_req"]
spellings of CA-25: ["25", "CA-25"]
spellings of CA-32: ["32", "CA-32"]
spellings of CA-40: ["40", "CA-40"]
spellings of CA-50: ["50", "CA-50", "CA-50A"]
spellings of CA-50B: ["50B", "CA-50B"]
spellings of CA-60: ["60", "CA-60"]
spellings of CA-60B: ["60B", "CA-60B"]
spellings of EPS: ["EPS", "bloco de EPS", "isopor", "lajota de EPS", "lajota de isopor", "poliestireno",
  "poliestireno expandido"]
spellings of F: ["F", "FSd", "Fd", "força"]
spellings of I: ["1", "CAA 1", "CAA I", "I", "I fraca", "class I", "classe I", "fraca"]
spellings of II: ["2", "CAA 2", "CAA II", "II", "II moderada", "class II", "classe II", "moderada", "média"]
spellings of III: ["3", "CAA 3", "CAA III", "III", "III forte", "class III", "classe III", "forte"]
spellings of IV: ["4", "CAA 4", "CAA IV", "IV", "IV muito forte", "class IV", "classe IV", "muito forte"]
spellings of M_x: ["MSdx", "M_x", "Mdx", "momento x"]
spellings of M_y: ["MSdy", "M_y", "Mdy", "momento y"]
spellings of Mk: ["Mk", "momento"]
spellings of above: ["acima", "continua", "continua acima", "segue"]
spellings of aerated-block: ["bloco de concreto celular", "concreto celular"]
spellings of aggregate: ["agregado", "tipo de agregado"]
spellings of aggregate_size: ["dimensão do agregado", "diâmetro do agregado", "dmáx"]
spellings of along: ["ao longo de", "direction", "direção"]
spellings of angle: ["rotação", "ângulo", "ângulo da armadura", "ângulo das barras"]
spellings of area_loads: ["cargas de área", "cargas em área", "cargas localizadas", "cargas parciais", "patch loads"]
spellings of assembly: ["anfiteatro", "arquibancada", "arquibancada com assentos móveis", "assentos móveis",
  "auditorium", "auditório", "auditório com assentos móveis", "ballroom", "boate", "camarote", "capela", "casa noturna",
  "centro de convenções", "church", "cinema", "danceteria", "festas", "grandstand", "igreja",
  "igreja com assentos móveis", "local de reunião", "nave da igreja", "pista de dança", "plateia",
  "plateia com assentos móveis", "plenário", "reunião de público", "sala de conferências", "sala de dança",
  "sala de festas", "salão", "salão de baile", "salão de convenções", "salão de culto", "salão de dança",
  "salão de eventos", "salão de festas", "salão de festas do condomínio", "salão de festas do prédio",
  "salão de festas residencial", "salão de uso múltiplo", "salão social", "teatro", "teatro com assentos móveis",
  "templo", "theatre", "tribuna"]
spellings of at: ["coordenada", "coordenadas", "em", "origem", "position", "posição"]
spellings of at.x: ["x0"]
spellings of at.y: ["y0"]
spellings of attic: ["mansarda", "sótão", "água-furtada"]
spellings of b_w: ["bw", "largura de distribuição"]
spellings of balcony: ["alpendre", "balcão", "balcão com acesso ao público", "balcão comercial", "churrasqueira",
  "cobertura acessível", "cobertura com acesso", "cobertura com acesso ao público", "cobertura privativa", "deck",
  "laje de terraço", "mirante", "pátio", "rooftop", "sacada", "sacada com acesso ao público", "sacada comercial",
  "sacada de escritório", "sacada de hotel", "sacada pública", "sacada residencial", "solarium", "solário", "terraço",
  "terraço com acesso ao público", "terraço comercial", "terraço da suíte", "terraço de acesso público",
  "terraço de cobertura", "terraço de escritório", "terraço descoberto", "terraço do apartamento", "terraço gourmet",
  "terraço privativo", "terraço público", "terraço residencial", "terraço sem acesso ao público", "terraços", "varanda",
  "varanda com acesso ao público", "varanda comercial", "varanda corporativa", "varanda de acesso público",
  "varanda de escritório", "varanda de hotel", "varanda gourmet", "varanda privativa", "varanda pública",
  "varanda residencial", "veranda"]
spellings of bars: ["As", "arm", "armadura", "armaduras", "armação", "barras", "ferragem", "ferros", "rebar",
  "reinforcement"]
spellings of bars.x: ["armx", "asx"]
spellings of bars.y: ["army", "asy"]
spellings of basalt: ["basalto", "diabásio"]
spellings of beams: ["vigas"]
spellings of bearing: ["apoio", "apoio da vigota", "apoio das vigotas", "comprimento de apoio"]
spellings of book-stacks: ["acervo", "acervo de biblioteca", "depósito de livros", "estantes de livros",
  "library stacks", "sala com estantes de livros", "sala de estantes"]
spellings of both: ["ambas", "bidirecional", "duas", "x e y", "xy"]
spellings of bottom: ["adicionais", "adicional", "inferior", "inferiores", "positiva", "positivas", "positivo"]
spellings of capital: ["capitel", "drop panel", "ábaco"]
spellings of ceiling: ["forro", "forro acessíveis apenas para manutenção e sem estoque de materiais",
  "forro acessível apenas para manutenção", "forro para manutenção", "forro sem acesso", "forro sem depósito",
  "forro sem estoque", "laje de forro"]
spellings of centre: ["center", "centro", "no centro"]
spellings of ceramic: ["bloco cerâmico", "cerâmica", "cerâmico", "clay", "lajota", "lajota cerâmica", "tavela",
  "tijolo"]
spellings of claimed: ["declarado", "declarados", "valores do projetista"]
spellings of clear_x: ["clear span x", "clearspanslx", "clearspansx", "l0x", "lox", "vaolivrelx", "vaoslivreslx",
  "vaoslivresx", "vão livre x"]
spellings of clear_y: ["clear span y", "clearspansly", "clearspansy", "l0y", "loy", "vaolivrely", "vaoslivresly",
  "vaoslivresy", "vão livre y"]
spellings of coefficients: ["coeficientes"]
spellings of collapse: ["ccp", "colapso", "colapso progressivo", "contra colapso", "contra colapso progressivo"]
spellings of columns: ["pilares"]
spellings of commercial: ["comercial", "comércio", "edifício comercial"]
spellings of commercial-balcony: ["balcão comercial", "sacada comercial", "sacada de escritório", "terraço comercial",
  "terraço de escritório", "varanda comercial", "varanda corporativa", "varanda de escritório"]
spellings of common-area: ["bicicletário", "brinquedoteca", "espaço gourmet", "espaço kids", "games room", "guarita",
  "lazer", "pilotis", "playground", "portaria", "sala de jogos", "salão de jogos", "salão gourmet", "sauna",
  "uso comum", "área comum", "área de lazer", "área de uso comum", "área gourmet", "área social"]
spellings of common-stairs: ["escada coletiva", "escada com acesso ao público", "escada comercial", "escada comum",
  "escada de emergência", "escada de escola", "escada de escritório", "escada de hospital", "escada de hotel",
  "escada de incêndio", "escada de uso comum", "escada do condomínio", "escada enclausurada", "escada pressurizada",
  "escada pública", "public stairs"]
spellings of compression: ["compressão", "de compressão"]
spellings of concrete: ["VC", "comum", "concreto", "concreto armado", "convencional", "de concreto", "trilho"]
spellings of concrete-block: ["bloco de concreto", "lajota de concreto"]
spellings of conduit: ["eletroduto", "tubulação"]
spellings of conduits_cross: ["tubulações cruzadas"]
spellings of confirm: ["a confirmar", "confirmar"]
spellings of corner: ["canto", "cantos", "de canto"]
spellings of corridor: ["acesso", "antecâmara", "bicicletário", "brinquedoteca", "caixa de escada", "circulação",
  "circulação coletiva", "circulação comum", "circulação de uso comum", "circulação pública", "common corridor",
  "corredor", "corredor coletivo", "corredor com acesso ao público", "corredor comum", "corredor de hospital",
  "corredor de hotel", "corredor de uso comum", "corredor do condomínio", "corredor público", "corredores", "entrada",
  "escada", "escada coletiva", "escada com acesso ao público", "escada comercial", "escada comum",
  "escada de emergência", "escada de escola", "escada de escritório", "escada de hospital", "escada de hotel",
  "escada de incêndio", "escada de serviço", "escada de uso comum", "escada do condomínio", "escada enclausurada",
  "escada externa", "escada interna", "escada pressurizada", "escada pública", "escada residencial", "escadaria",
  "escadas", "espaço gourmet", "espaço kids", "espera", "games room", "guarita", "hall", "hall comum", "hall da escada",
  "hall de elevadores", "hall de entrada", "hall de serviço", "hall do pavimento", "hall social", "lance de escada",
  "landing", "lazer", "lobby", "passagem", "passarela", "patamar", "patamar da escada", "pilotis", "playground",
  "portaria", "public stairs", "recepção", "saguão", "sala de espera", "sala de jogos", "salão de jogos",
  "salão gourmet", "sauna", "stair", "staircase", "uso comum", "vestíbulo", "área comum", "área de lazer",
  "área de uso comum", "área gourmet", "área social"]
spellings of cover: ["cnom", "cob", "cobr", "cobrimento", "cobrimento inferior", "cobrimento nominal", "recobrimento"]
spellings of cover_top: ["cob sup", "cobrimento superior", "top cover"]
spellings of cutout: ["recorte"]
spellings of d: ["altura útil", "effective depth"]
spellings of d_prime: ["d linha", "d'"]
spellings of dance-hall: ["ballroom", "boate", "casa noturna", "danceteria", "pista de dança", "sala de dança",
  "salão de baile", "salão de dança"]
spellings of date: ["data"]
spellings of defaults: ["dados gerais", "default", "gerais", "geral", "padrão", "padrões", "valores padrão"]
spellings of depth: ["altura", "altura total", "espessura", "h"]
spellings of designer: ["projetista"]
spellings of designer_art: ["ART do projetista"]
spellings of designer_crea: ["CREA do projetista"]
spellings of detailing: ["detalhamento"]
spellings of diameter: ["bitola", "diâmetro"]
spellings of directions: ["direção", "direção das vigotas", "direções", "sentido", "sentido das vigotas"]
spellings of drop: ["desnível", "rebaixo"]
spellings of drywall: ["drywall", "gesso acartonado"]
spellings of east: ["direita", "direito", "leste", "neg direita", "neg direito", "neg east", "neg leste", "neg right",
  "negativa direita", "negativa direito", "negativa east", "negativa leste", "negativa right", "right",
  "superior direita", "superior direito", "superior east", "superior leste", "superior right", "top direita",
  "top direito", "top east", "top leste", "top right"]
spellings of edge: ["borda", "bordo"]
spellings of edge_loads: ["cargas de borda", "cargas nas bordas", "guarda-corpo", "parapeito"]
spellings of edges: ["apoio", "apoios", "borda", "bordas", "bordo", "bordos", "case", "caso", "caso de apoio",
  "condição de apoio", "condições de apoio", "edge", "support", "supports", "tipo de apoio", "vinculação", "vínculo",
  "vínculos"]
spellings of edges.north: ["apoiosuperior", "bordasuperior", "bordosuperior"]
spellings of edges.south: ["apoioinferior", "bordainferior", "bordoinferior"]
spellings of element: ["GlobalId", "IFC element", "elemento IFC"]
spellings of exposure: ["CAA", "agressividade", "classe de agressividade", "classe de agressividade ambiental",
  "exposição", "exposure class"]
spellings of extra: ["adicional", "carga adicional", "carga extra", "carga permanente adicional",
  "permanente adicional"]
spellings of false: ["0", "falso", "n", "no", "não", "off"]
spellings of fck: ["classe do concreto", "concrete", "concreto", "resistência do concreto"]
spellings of fill: ["enchimento", "peso específico do enchimento"]
spellings of filler: ["enchimento"]
spellings of filler_height: ["altura do enchimento"]
spellings of finished_top: ["face superior revestida"]
spellings of finishes: ["acabamento", "carga de revestimento", "finish", "g rev", "rev", "revest", "revestimento",
  "revestimentos"]
spellings of fire: ["TRRF", "fire rating", "fire resistance", "fogo", "incêndio", "resistência ao fogo",
  "tempo requerido de resistência ao fogo"]
spellings of first: ["primeira", "primeira camada", "primeiro", "s0"]
spellings of fitness-room: ["academia", "espaço fitness", "fitness", "ginástica", "musculação", "pilates",
  "sala de ginástica", "sala de musculação"]
spellings of fixed: ["clamped", "continuous", "contínua", "contínuo", "engastada", "engastadas", "engastado",
  "engastados", "engaste"]
spellings of fixed-seats: ["arquibancada com assentos fixos", "assentos fixos", "auditório com assentos fixos",
  "cinema com assentos fixos", "igreja com assentos fixos", "plateia com assentos fixos", "teatro com assentos fixos"]
spellings of flange: ["capa", "hf", "mesa"]
spellings of flat: ["laje lisa", "lisa", "plana"]
spellings of floor: ["andar", "pav", "pavimento", "pavimento inteiro", "pavto", "storey"]
spellings of food-court: ["praça de alimentação"]
spellings of forces: ["esforços", "esforços de cálculo", "forças"]
spellings of format: ["formato"]
spellings of frame: ["equivalent frame", "pórtico", "pórtico equivalente", "pórticos", "pórticos equivalentes",
  "pórticos múltiplos"]
spellings of free: ["borda livre", "bordo livre", "livre", "livres"]
spellings of free_edge: ["borda livre", "de borda livre"]
spellings of from: ["de", "início", "start"]
spellings of garage: ["abrigo de carros", "automóveis", "box de garagem", "car park", "carros", "circulação da garagem",
  "circulação de veículos", "estacionamento", "garagem", "garagem categoria 1", "garagem categoria I", "parking",
  "rampa de garagem", "rampa de veículos", "vaga", "vaga de garagem", "veículos até 30 kN", "veículos leves"]
spellings of grandstand-stairs: ["escada de arquibancada", "escada de estádio", "escada de ginásio"]
spellings of granite: ["gnaisse", "granito"]
spellings of grid: ["Grashof", "quinhões", "teoria das grelhas"]
spellings of grillage: ["analogia de grelha", "grelha equivalente"]
spellings of gym: ["academia", "academia do condomínio", "academia do prédio", "academia residencial", "espaço fitness",
  "fitness", "ginásio", "ginásio de esportes", "ginásio poliesportivo", "ginástica", "musculação", "pilates", "quadra",
  "quadra de esportes", "quadra esportiva", "quadra poliesportiva", "quadras esportivas", "sala de ginástica",
  "sala de musculação", "salão de esportes", "sports hall"]
spellings of h: ["altura", "altura da laje", "altura total", "esp", "espessura", "espessura da laje", "h adotado",
  "thickness"]
spellings of hallway: ["acesso", "circulação", "corredor", "corredores", "entrada", "espera", "hall", "hall de entrada",
  "passagem", "recepção", "sala de espera", "vestíbulo"]
spellings of heavy-trucks: ["acesso de bombeiros", "fire engines", "garagem categoria 4", "garagem categoria 5",
  "garagem categoria IV", "garagem categoria V", "veículos acima de 160 kN", "veículos categoria IV",
  "veículos categoria V", "viatura de bombeiros"]
spellings of heavy-vehicles: ["acesso de bombeiros", "caminhões", "carga e descarga", "doca", "fire engines",
  "garagem categoria 2", "garagem categoria 3", "garagem categoria 4", "garagem categoria 5", "garagem categoria II",
  "garagem categoria III", "garagem categoria IV", "garagem categoria V", "garagem de ônibus", "loading dock",
  "pátio de manobras", "veículos acima de 160 kN", "veículos até 160 kN", "veículos até 90 kN", "veículos categoria II",
  "veículos categoria III", "veículos categoria IV", "veículos categoria V", "veículos pesados", "viatura de bombeiros",
  "ônibus"]
spellings of height: ["altura", "altura do andar", "pé-direito", "storey height"]
spellings of higher_class: ["classe superior"]
spellings of hollow-brick: ["bloco cerâmico", "tijolo cerâmico furado", "tijolo furado", "tijolo vazado"]
spellings of home-corridor: ["circulação do apartamento", "circulação interna", "circulação privativa",
  "circulação íntima", "corredor dentro de unidade autônoma", "corredor do apartamento", "corredor interno",
  "corredor privativo", "corredor residencial", "corredor íntimo", "corredores dentro de unidades autônomas",
  "hall dos quartos", "hall interno", "hall privativo", "hall íntimo", "private corridor"]
spellings of home-gym: ["academia do condomínio", "academia do prédio", "academia residencial"]
spellings of home-party-room: ["salão de festas do condomínio", "salão de festas do prédio",
  "salão de festas residencial"]
spellings of home-storeroom: ["DML", "depósito de material de limpeza", "depósito de moradores",
  "depósito do apartamento", "depósito do condomínio", "depósito privativo", "depósito residencial", "escaninho",
  "hobby box"]
spellings of horizontal: ["carga horizontal", "horizontal"]
spellings of hospital: ["UBS", "ambulatório", "clinic", "clínica", "hospital", "hospitalar", "posto de enfermagem",
  "posto de saúde", "pronto-socorro"]
spellings of id: ["código", "elemento", "identificação", "laje", "laje nº", "lajes", "name", "nome", "nome da laje",
  "nº da laje", "painel", "pilar", "slab", "slabs", "viga"]
spellings of joist: ["joists", "laje de vigotas", "laje pré-fabricada", "laje pré-moldada", "laje treliçada", "lattice",
  "precast", "pré-fabricada", "pré-moldada", "tipo de vigota", "treliça", "treliçada", "vigota", "vigotas"]
spellings of joists: ["número de vigotas", "vigotas", "vigotas justapostas"]
spellings of kind: ["tipo", "tipo de laje", "type"]
spellings of larger: ["maior"]
spellings of largest: ["máximo", "máximos"]
spellings of lattice: ["VT", "treliçada"]
spellings of length: ["comp", "comprimento"]
spellings of library: ["CMI", "CPD", "UTI", "acervo", "acervo de biblioteca", "adega", "almoxarifado", "ar cond.",
  "ar-condicionado", "archive", "armazenamento", "armazém", "arquivo", "arquivo deslizante", "arquivo morto",
  "arquivos deslizantes", "atelier", "ateliê", "barrilete", "biblioteca", "biblioteca com estantes", "caixa d'água",
  "caixa de água", "casa de bombas", "casa de caldeiras", "casa de máquinas", "casa de máquinas do elevador",
  "central de gás", "centro cirúrgico", "cisterna", "clube", "cobertura verde", "cofre", "condensadoras",
  "cozinha comercial", "cozinha de restaurante", "cozinha industrial", "cx d'água", "câmara fria", "data center",
  "depósito", "depósito comercial", "depósito de livros", "depósito de lixo", "depósito de loja",
  "depósito de materiais", "depósito de restaurante", "depósito de shopping", "depósito de uso geral",
  "depósito industrial", "depósitos", "despejo", "elevador", "especial", "estantes de livros", "estoque",
  "estoque de loja", "factory", "floreira", "fábrica", "galpão", "garden", "gerador", "grupo gerador", "heliponto",
  "hotel", "industrial", "indústria", "jardim", "jardineira", "jirau", "laboratory", "laboratório", "laje técnica",
  "lavanderia industrial", "library stacks", "lixeira", "lixo", "medidores", "mercado", "mezanino", "mezzanine",
  "museu", "máquinas", "no-break", "oficina", "ofurô", "other", "outro", "outro uso", "palco", "pavimento técnico",
  "piscina", "piso técnico", "plant room", "pool", "quarto de despejo", "raio X", "rampa", "reading room with shelves",
  "região de arquivos deslizantes", "res. superior", "reservatório", "reservatório superior",
  "sala com estantes de livros", "sala de arquivo", "sala de bombas", "sala de cirurgia", "sala de estantes",
  "sala de estudos de biblioteca", "sala de exposições", "sala de leitura", "sala de leitura com estantes",
  "sala de leitura sem estantes", "sala de máquinas", "sala de raio X", "sala de servidores", "sala do gerador",
  "sala técnica", "sala-cofre", "servidor", "spa", "stockroom", "storage", "store room", "subestação", "supermercado",
  "telhado verde", "terraço técnico", "transformador", "uso especial", "varanda técnica", "water tank", "workshop",
  "área de produção", "área técnica", "ático"]
spellings of light-trucks: ["garagem categoria 2", "garagem categoria II", "veículos até 90 kN",
  "veículos categoria II"]
spellings of limestone: ["calcário"]
spellings of line: ["eixo", "linha"]
spellings of live: ["SC", "acidental", "carga acidental", "carga de uso", "carga de utilização", "carga variável",
  "live load", "q", "qk", "sobrecarga", "sobrecarga de uso", "sobrecarga de utilização", "variável"]
spellings of load: ["carga", "carga linear"]
spellings of loading_age: ["idade de carregamento", "t0"]
spellings of loads_norm: ["norma de cargas"]
spellings of lx: ["dimensaox", "dimensoesx", "lx", "span x", "spansx", "vaodirecaox", "vaosefetivosx", "vaoslx",
  "vaosteoricosx", "vaosx", "vão efetivo x", "vão lx", "vão teórico x", "vão x"]
spellings of ly: ["dimensaoy", "dimensoesy", "ly", "span y", "spansy", "vaodirecaoy", "vaosefetivosy", "vaosly",
  "vaosteoricosy", "vaosy", "vão efetivo y", "vão ly", "vão teórico y", "vão y"]
spellings of machine-room: ["CMI", "casa de bombas", "casa de caldeiras", "casa de máquinas",
  "casa de máquinas do elevador", "gerador", "grupo gerador", "máquinas", "plant room", "sala de bombas",
  "sala de máquinas", "sala do gerador", "subestação", "transformador"]
spellings of mall: ["centro comercial", "circulação de shopping", "corredor de shopping", "galeria comercial",
  "galeria de lojas", "loja de shopping", "shopping", "shopping center"]
spellings of mall-stairs: ["escada de centro comercial", "escada de cinema", "escada de shopping",
  "escada de shopping center", "escada de teatro"]
spellings of marcus: ["marcus"]
spellings of material: ["material"]
spellings of max_diameters: ["bitolas", "máximo de bitolas"]
spellings of mean: ["média"]
spellings of medium-trucks: ["garagem categoria 3", "garagem categoria III", "veículos até 160 kN",
  "veículos categoria III"]
spellings of mesh: ["tela", "telas"]
spellings of method: ["método", "método de cálculo", "processo"]
spellings of mixed: ["laje mista", "mista"]
spellings of moments: ["momentos de vão"]
spellings of movable-seats: ["arquibancada com assentos móveis", "assentos móveis", "auditório com assentos móveis",
  "centro de convenções", "igreja com assentos móveis", "plateia com assentos móveis", "salão de convenções",
  "salão de eventos", "teatro com assentos móveis"]
spellings of mushroom: ["cogumelo", "laje-cogumelo"]
spellings of norm: ["norma"]
spellings of north: ["neg norte", "neg north", "negativa norte", "negativa north", "norte", "superior norte",
  "superior north", "top norte", "top north"]
spellings of north-east: ["nordeste"]
spellings of north-west: ["noroeste"]
spellings of office: ["administrativo", "administração", "agência bancária", "arquibancada com assentos fixos",
  "assentos fixos", "auditório com assentos fixos", "banheiro de escritório", "cinema com assentos fixos",
  "circulação de escritório", "conjunto comercial", "consultório", "coordenação", "corporativo",
  "corredor de escritório", "corredor interno de escritório", "corredor privativo de escritório", "coworking",
  "diretoria", "escritório", "escritórios", "gabinete", "gerência", "igreja com assentos fixos", "laje corporativa",
  "meeting room", "plateia com assentos fixos", "sala administrativa", "sala comercial", "sala de escritório",
  "sala de reunião", "sala de reuniões", "sala de uso geral", "sala dos professores", "sanitário de escritório",
  "secretaria", "teatro com assentos fixos"]
spellings of office-corridor: ["circulação de escritório", "corredor de escritório", "corredor interno de escritório",
  "corredor privativo de escritório"]
spellings of one_thickness: ["espessura única"]
spellings of openings: ["aberturas", "furos"]
spellings of outdoors: ["ao ar livre", "externa"]
spellings of outline: ["contorno", "coordenadascontorno", "coordenadasvertices", "polygon", "polígono",
  "pontoscontorno", "verticescontorno", "vértices"]
spellings of partitions: ["divisórias", "divisórias móveis"]
spellings of party-room: ["festas", "sala de festas", "salão", "salão de festas", "salão de uso múltiplo",
  "salão social"]
spellings of per_ring: ["por anel", "por camada", "por contorno", "por linha"]
spellings of permanent: ["PP + rev", "PP + revest", "PP + revestimento", "carga permanente", "carga permanente total",
  "dead load", "g", "g total", "gk", "permanent load", "permanente", "permanente total", "peso próprio + revestimento",
  "peso próprio e revestimento", "rev + PP", "revestimento + PP", "revestimento + peso próprio"]
spellings of place: ["local", "posição"]
spellings of plate: ["placa", "placas", "teoria das placas"]
spellings of point_loads: ["cargas concentradas", "cargas pontuais"]
spellings of poisson: ["coeficiente de Poisson", "ν"]
spellings of precamber: ["contraflecha"]
spellings of prestressed: ["VP", "laje protendida", "protendida", "protendidas", "protendido", "protensão"]
spellings of private-stairs: ["escada de casa", "escada dentro de unidade autônoma", "escada do apartamento",
  "escada do duplex", "escada interna privativa", "escada privativa", "escada residencial privativa",
  "escada sem acesso ao público", "escada unifamiliar"]
spellings of private-terrace: ["cobertura privativa", "terraço da suíte", "terraço do apartamento", "terraço gourmet",
  "terraço privativo", "terraço residencial", "terraço sem acesso ao público"]
spellings of project: ["edifício", "obra", "projeto"]
spellings of projection: ["aba", "balanço", "lc", "projeção"]
spellings of public-balcony: ["balcão com acesso ao público", "sacada com acesso ao público", "sacada de hotel",
  "sacada pública", "varanda com acesso ao público", "varanda de acesso público", "varanda de hotel", "varanda pública"]
spellings of public-terrace: ["cobertura com acesso ao público", "terraço com acesso ao público",
  "terraço de acesso público", "terraço público"]
spellings of public-toilet: ["WC de escola", "WC de loja", "banheiro de escola", "banheiro de loja",
  "sanitário de escola", "sanitário de loja", "sanitário de shopping", "sanitário escolar", "school toilet",
  "vestiário de escola"]
spellings of railing: ["com guarda-corpo", "tem guarda-corpo"]
spellings of reading-room: ["sala de estudos de biblioteca", "sala de leitura", "sala de leitura sem estantes"]
spellings of reading-room-shelves: ["biblioteca com estantes", "reading room with shelves",
  "sala de leitura com estantes"]
spellings of reason: ["justificativa", "motivo"]
spellings of reconcile: ["compatibilização"]
spellings of rendered: ["rebocada", "revestida"]
spellings of residential: ["BWC", "BWC de serviço", "TV", "WC", "WC de serviço", "alojamento", "apartamento",
  "apartment", "banheiro", "banheiro de serviço", "banho", "banho de serviço", "bathroom", "bedroom", "casa",
  "circulação do apartamento", "circulação interna", "circulação privativa", "circulação íntima", "closet", "copa",
  "corredor dentro de unidade autônoma", "corredor do apartamento", "corredor interno", "corredor privativo",
  "corredor residencial", "corredor íntimo", "corredores dentro de unidades autônomas", "cozinha", "cozinha americana",
  "cozinha gourmet", "demi-suíte", "dep. empregada", "dependência", "dependência de empregada", "dining room",
  "dormitório", "dormitório de serviço", "dormitórios", "edifício residencial", "estar", "estar íntimo", "flat",
  "habitação", "hall dos quartos", "hall interno", "hall privativo", "hall íntimo", "home", "home office",
  "home theater", "jantar", "kitchen", "kitnet", "lavabo", "living", "living room", "mansarda", "moradia",
  "private corridor", "quarto", "quarto de empregada", "quarto de hotel", "quarto de serviço", "quarto de vestir",
  "quitinete", "residencial", "residência", "rouparia", "sala", "sala de TV", "sala de almoço", "sala de banho",
  "sala de costura", "sala de estar", "sala de estudos", "sala de jantar", "sala de lareira", "sala de visitas",
  "sala íntima", "sanitário residencial", "semissuíte", "studio", "suíte", "sótão", "unidade autônoma", "água-furtada",
  "área molhada", "área privativa", "área íntima"]
spellings of restaurant: ["bar", "cafeteria", "café", "canteen", "cantina", "churrascaria", "lanchonete", "pizzaria",
  "refeitório", "restaurante", "sala de refeições", "salão de restaurante"]
spellings of review: ["responsáveis", "revisão"]
spellings of reviewer: ["revisor", "verificador"]
spellings of reviewer_art: ["ART do revisor"]
spellings of reviewer_crea: ["CREA do revisor"]
spellings of ribbed: ["laje nervurada", "nervurada", "waffle"]
spellings of ribs: ["nervura", "nervuras", "rib"]
spellings of rings: ["anéis", "camadas", "contornos", "linhas"]
spellings of roof: ["beiral", "calha", "canopy", "cobertura", "cobertura com acesso apenas para manutenção",
  "cobertura com aquecimento solar", "cobertura com painéis fotovoltaicos", "cobertura com painéis solares",
  "cobertura com placas fotovoltaicas", "cobertura com placas solares", "cobertura impermeabilizada",
  "cobertura inacessível", "cobertura para manutenção", "cobertura sem acesso", "forro",
  "forro acessíveis apenas para manutenção e sem estoque de materiais", "forro acessível apenas para manutenção",
  "forro para manutenção", "forro sem acesso", "forro sem depósito", "forro sem estoque", "laje de calha",
  "laje de cobertura", "laje de forro", "laje impermeabilizada", "marquise", "marquise de acesso",
  "marquise de entrada", "painéis fotovoltaicos", "painéis solares", "placas fotovoltaicas", "placas solares",
  "solar panels", "tampa da caixa d'água", "tampa do reservatório", "telhado", "terraço inacessível"]
spellings of rule: ["regra"]
spellings of sandstone: ["arenito"]
spellings of school: ["I.S.", "UBS", "WC PCD", "WC PNE", "WC acessível", "WC coletivo", "WC de escola", "WC de loja",
  "WC feminino", "WC funcionários", "WC masculino", "WC público", "ambulatório", "aula", "banheiro PCD", "banheiro PNE",
  "banheiro acessível", "banheiro coletivo", "banheiro de escola", "banheiro de funcionários", "banheiro de hospital",
  "banheiro de loja", "banheiro feminino", "banheiro masculino", "banheiro público", "changing room",
  "circulação de escola", "classroom", "clinic", "clínica", "colégio", "corredor de escola", "creche",
  "dormitório de hospital", "enfermaria", "escola", "escolar", "faculdade", "fraldário", "hospital", "hospital ward",
  "hospitalar", "instalação sanitária", "internação", "leito", "posto de enfermagem", "posto de saúde",
  "pronto-socorro", "quarto de hospital", "quarto de internação", "restroom", "sala de aula", "sala de recuperação",
  "sala de treinamento", "sanitário", "sanitário de escola", "sanitário de loja", "sanitário de shopping",
  "sanitário escolar", "sanitários", "school toilet", "toalete", "universidade", "vestiário", "vestiário de escola"]
spellings of seating: ["anfiteatro", "arquibancada", "camarote", "capela", "church", "cinema", "grandstand", "igreja",
  "nave da igreja", "plateia", "plenário", "salão de culto", "teatro", "templo", "theatre", "tribuna"]
spellings of self_weight: ["PP", "g pp", "own weight", "peso próprio"]
spellings of service: ["A.S.", "DML", "depósito de material de limpeza", "depósito de moradores",
  "depósito do apartamento", "depósito do condomínio", "depósito privativo", "depósito residencial", "despensa",
  "dispensa", "escada de casa", "escada dentro de unidade autônoma", "escada do apartamento", "escada do duplex",
  "escada interna privativa", "escada privativa", "escada residencial privativa", "escada sem acesso ao público",
  "escada unifamiliar", "escaninho", "hobby box", "laundry", "lavanderia", "pantry", "service area", "serviço",
  "á. serviço", "área de serviço"]
spellings of shop: ["bar", "cafeteria", "café", "canteen", "cantina", "centro comercial", "churrascaria",
  "circulação de shopping", "comercial", "comércio", "corredor de shopping", "edifício comercial",
  "escada de arquibancada", "escada de centro comercial", "escada de cinema", "escada de estádio", "escada de ginásio",
  "escada de shopping", "escada de shopping center", "escada de teatro", "farmácia", "galeria comercial",
  "galeria de lojas", "lanchonete", "loja", "loja de shopping", "lojas", "padaria", "pizzaria", "praça de alimentação",
  "refeitório", "restaurante", "retail", "sala de refeições", "salão comercial", "salão de beleza",
  "salão de restaurante", "salão de vendas", "shopping", "shopping center", "showroom", "sobreloja", "área de vendas"]
spellings of shop-storeroom: ["depósito comercial", "depósito de loja", "depósito de restaurante",
  "depósito de shopping", "estoque de loja", "stockroom"]
spellings of simple: ["apoiada", "apoiadas", "apoiado", "apoiados", "apoio", "apoio simples", "pinned", "simples",
  "simplesmente apoiada", "simply supported", "supported"]
spellings of size: ["dimensões", "section", "seção", "tamanho"]
spellings of slab: ["laje"]
spellings of slabs: ["lajes"]
spellings of sliding-archive: ["arquivo deslizante", "arquivos deslizantes", "região de arquivos deslizantes"]
spellings of solar-roof: ["cobertura com aquecimento solar", "cobertura com painéis fotovoltaicos",
  "cobertura com painéis solares", "cobertura com placas fotovoltaicas", "cobertura com placas solares",
  "painéis fotovoltaicos", "painéis solares", "placas fotovoltaicas", "placas solares", "solar panels"]
spellings of solid: ["laje maciça", "maciça", "maciço"]
spellings of solid-brick: ["tijolo cerâmico maciço", "tijolo maciço"]
spellings of solid_strip: ["faixa maciça"]
spellings of south: ["neg south", "neg sul", "negativa south", "negativa sul", "sul", "superior south", "superior sul",
  "top south", "top sul"]
spellings of south-east: ["sudeste"]
spellings of south-west: ["sudoeste"]
spellings of spacing: ["entre eixos", "espaçamento", "intereixo", "sr"]
spellings of spacing_step: ["passo", "passo do espaçamento"]
spellings of spacing_y: ["espaçamento y"]
spellings of special: ["CPD", "UTI", "ar cond.", "ar-condicionado", "archive", "arquivo", "arquivo morto", "atelier",
  "ateliê", "barrilete", "caixa d'água", "caixa de água", "central de gás", "centro cirúrgico", "cisterna", "clube",
  "cobertura verde", "cofre", "condensadoras", "cozinha comercial", "cozinha de restaurante", "cozinha industrial",
  "cx d'água", "data center", "depósito de lixo", "elevador", "especial", "floreira", "garden", "heliponto", "hotel",
  "jardim", "jardineira", "jirau", "laboratory", "laboratório", "laje técnica", "lavanderia industrial", "lixeira",
  "lixo", "medidores", "mezanino", "mezzanine", "museu", "no-break", "ofurô", "other", "outro", "outro uso", "palco",
  "pavimento técnico", "piscina", "piso técnico", "pool", "raio X", "rampa", "res. superior", "reservatório",
  "reservatório superior", "sala de arquivo", "sala de cirurgia", "sala de exposições", "sala de raio X",
  "sala de servidores", "sala técnica", "sala-cofre", "servidor", "spa", "telhado verde", "terraço técnico",
  "uso especial", "varanda técnica", "water tank", "área técnica", "ático"]
spellings of staggered: ["alternadas", "barras alternadas"]
spellings of stairs: ["caixa de escada", "escada", "escada de serviço", "escada externa", "escada interna",
  "escada residencial", "escadaria", "escadas", "lance de escada", "landing", "passarela", "patamar",
  "patamar da escada", "stair", "staircase"]
spellings of steel: ["aço", "categoria do aço", "tipo de aço"]
spellings of stirrup_legs: ["ramos", "ramos do estribo"]
spellings of stirrups: ["estribo", "estribos", "estribos de punção"]
spellings of storeroom: ["adega", "almoxarifado", "armazenamento", "depósito", "depósito de materiais", "depósitos",
  "despejo", "estoque", "quarto de despejo", "storage", "store room"]
spellings of strict_control: ["controle rigoroso", "controle rígido"]
spellings of studs: ["conectores", "conectores de punção", "pinos"]
spellings of support_width: ["largura da viga", "largura das vigas", "largura do apoio", "largura dos apoios"]
spellings of tapered: ["altura variável", "em tronco", "inclinado"]
spellings of terrace: ["cobertura acessível", "cobertura com acesso", "deck", "laje de terraço", "mirante", "pátio",
  "rooftop", "solarium", "solário", "terraço", "terraço de cobertura", "terraço descoberto", "terraços"]
spellings of thickness: ["esp", "espessura"]
spellings of to: ["até", "end", "fim"]
spellings of toilet: ["I.S.", "WC PCD", "WC PNE", "WC acessível", "WC coletivo", "WC feminino", "WC funcionários",
  "WC masculino", "WC público", "banheiro PCD", "banheiro PNE", "banheiro acessível", "banheiro coletivo",
  "banheiro de funcionários", "banheiro feminino", "banheiro masculino", "banheiro público", "changing room",
  "fraldário", "instalação sanitária", "restroom", "sanitário", "sanitários", "toalete", "vestiário"]
spellings of top: ["negativa", "negativas", "negativo", "superior", "superiores"]
spellings of top_x: ["negativa x", "superior x", "top x"]
spellings of top_y: ["negativa y", "superior y", "top y"]
spellings of torsion: ["torção"]
spellings of total: ["cargatotal", "cargatotalgq", "cargatotalp", "gkqk", "gq", "p", "pgq", "pk", "ptotal", "total",
  "totalload"]
spellings of transverse: ["nervuras transversais", "transversais", "travamento"]
spellings of trucks: ["carga e descarga", "doca", "garagem de ônibus", "loading dock", "pátio de manobras", "ônibus"]
spellings of true: ["1", "on", "s", "sim", "verdadeiro", "x", "y", "yes"]
spellings of truss: ["armação treliçada", "treliça"]
spellings of up_to: ["aproveitamento aceito", "aproveitamento máximo", "até o aproveitamento"]
spellings of use: ["ambiente", "cômodo", "destinação", "occupancy", "ocupação", "uso", "utilização"]
spellings of verified: ["verificada", "verificado", "verificado por outros meios", "verificado à parte"]
spellings of waivers: ["dispensas", "exceções", "ressalvas"]
spellings of walls: ["alvenaria", "alvenarias", "carga de alvenaria", "carga de parede", "carga de paredes", "parede",
  "paredes", "wall"]
spellings of ward: ["banheiro de hospital", "dormitório de hospital", "enfermaria", "hospital ward", "internação",
  "leito", "quarto de hospital", "quarto de internação", "sala de recuperação"]
spellings of warehouse: ["armazém", "câmara fria", "depósito de uso geral", "depósito industrial", "factory", "fábrica",
  "galpão", "industrial", "indústria", "mercado", "oficina", "supermercado", "workshop", "área de produção"]
spellings of water_cement: ["fator a/c", "fator água/cimento", "relação a/c", "relação água/cimento",
  "water/cement ratio", "água/cimento"]
spellings of weight: ["peso", "peso por área"]
spellings of west: ["esq", "esquerda", "esquerdo", "left", "neg esq", "neg esquerda", "neg esquerdo", "neg left",
  "neg oeste", "neg west", "negativa esq", "negativa esquerda", "negativa esquerdo", "negativa left", "negativa oeste",
  "negativa west", "oeste", "superior esq", "superior esquerda", "superior esquerdo", "superior left", "superior oeste",
  "superior west", "top esq", "top esquerda", "top esquerdo", "top left", "top oeste", "top west"]
spellings of width: ["bw", "largura"]
spellings of width_least: ["bw mín", "largura inferior", "largura mínima", "menor largura"]
spellings of width_y: ["largura y"]
spellings of x: ["bottom x", "direção x", "inferior x", "negativa x", "pos x", "positiva x", "superior x", "top x", "x",
  "x positiva"]
spellings of y: ["bottom y", "direção y", "inferior y", "negativa y", "pos y", "positiva y", "superior y", "top y", "y",
  "y positiva"]
