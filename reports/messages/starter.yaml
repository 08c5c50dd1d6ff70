# The starter design that `lajecheck new` writes, and what each key means.

design:
  en: |
    # A design for LajeCheck. Check it with:  lajecheck check FILE
    # x runs west to east and y south to north. A bare number is in the unit that its comment gives;
    # any other unit may be written out, as in 320 cm or 150 kgf/m2. Indent with spaces, not tabs.

    project: My building
    norm: nbr6118-2023        # 'lajecheck rules list' shows the editions

    # What every slab has, unless it says otherwise.
    defaults:
      fck: 25                 # MPa
      steel: CA-50
      exposure: II            # I to IV
      cover: 2.5              # cm
      use: residential        # sets the least live load
      finishes: 1.0           # kN/m², besides own weight

    slabs:
      - id: L1
        at: [0, 0]            # m, the south-west corner; slabs that touch are continuous
        lx: 4.0               # m, effective spans
        ly: 3.5
        h: 12                 # cm, or auto
        live: 1.5             # kN/m²
        bars:                 # leave 'bars' out to have them designed
          x: ø8 c/20          # bottom bars running along x
          y: ø8 c/20
          east: ø8 c/15       # top bars across the east edge; they serve L2 too

      - id: L2
        at: [4.0, 0]
        lx: 3.0
        ly: 3.5
        h: 12
        live: 1.5
        walls:
          - along: y
            at: 1.5           # m, from the west edge
            thickness: 14     # cm
            height: 2.6       # m
            weight: 1.8       # kN/m² of face; or give 'load' in kN/m
        bars:
          x: ø8 c/20
          y: ø8 c/20

    # A slab without 'at' states its supports:
    #   edges: {west: fixed, east: simple, south: simple, north: free}
    #   edges: czerny 2B
  pt: |
    # Um projeto para o LajeCheck. Verifique-o com:  lajecheck check ARQUIVO
    # x vai de oeste a leste e y de sul a norte. Um número sozinho está na unidade do comentário;
    # qualquer outra pode ser escrita, como 320 cm ou 150 kgf/m2. Recue com espaços, sem tabulação.

    projeto: Meu edifício
    norma: nbr6118-2023       # 'lajecheck rules list' mostra as edições

    # O que vale para todas as lajes, salvo indicação em contrário.
    padrões:
      fck: 25                 # MPa
      aço: CA-50
      agressividade: II       # I a IV
      cobrimento: 2,5         # cm
      uso: residencial        # define a carga acidental mínima
      revestimento: 1,0       # kN/m², além do peso próprio

    lajes:
      - laje: L1
        posição: 0; 0         # m, canto sudoeste; lajes que se tocam são contínuas
        lx: 4,0               # m, vãos efetivos
        ly: 3,5
        espessura: 12         # cm, ou auto
        carga acidental: 1,5  # kN/m²
        armaduras:            # sem 'armaduras', elas são dimensionadas
          x: ø8 c/20          # armadura positiva na direção x
          y: ø8 c/20
          leste: ø8 c/15      # armadura negativa sobre a borda leste; serve também à L2

      - laje: L2
        posição: 4,0; 0
        lx: 3,0
        ly: 3,5
        espessura: 12
        carga acidental: 1,5
        paredes:
          - direção: y
            posição: 1,5      # m, a partir da borda oeste
            espessura: 14     # cm
            altura: 2,6       # m
            peso: 1,8         # kN/m² de face; ou informe 'carga' em kN/m
        armaduras:
          x: ø8 c/20
          y: ø8 c/20

    # Uma laje sem 'posição' informa seus vínculos:
    #   bordas: {oeste: engastada, leste: apoiada, sul: apoiada, norte: livre}
    #   bordas: czerny 2B

# The workbook
title_slabs:
  en: "A slab a row. An empty cell takes its value from the sheet Defaults. Select a cell to see what it means."
  pt: "Uma laje por linha. Uma célula vazia assume o valor da aba Padrões. Selecione uma célula para ver o que ela significa."
title_walls:
  en: "A wall a row. Give its load, or its height and weight, or its height, thickness and material."
  pt: "Uma parede por linha. Informe a carga, ou altura e peso, ou altura, espessura e material."
title_defaults:
  en: "What every slab has, unless its row says otherwise."
  pt: "O que vale para todas as lajes, salvo indicação na linha de cada uma."
not_in_list: {en: "That is not in the list. Keep it?", pt: "Esse valor não está na lista. Manter?"}
schema_title: {en: LajeCheck design file, pt: Arquivo de projeto do LajeCheck}

wall_slab: {en: The slab that carries the wall., pt: A laje que recebe a parede.}
wall_along: {en: The axis that the wall runs along., pt: O eixo ao qual a parede é paralela.}
wall_at: {en: From the slab's south or west axis to the wall., pt: Do eixo sul ou oeste da laje até a parede.}
wall_from: {en: Where it starts. Empty is the slab's edge., pt: Onde ela começa. Vazio é a borda da laje.}
wall_to: {en: Where it ends. Empty is the slab's edge., pt: Onde ela termina. Vazio é a borda da laje.}
wall_line: {en: "Its two ends on the plan, in m, at any angle: (1; 0.5) (3; 3).", pt: "As duas pontas na planta, em m, em qualquer ângulo: (1; 0,5) (3; 3)."}
wall_length: {en: For a wall with no position; it is smeared., pt: Para parede sem posição; ela é distribuída na laje.}
wall_thickness: {en: The wall's thickness., pt: A espessura da parede.}
wall_height: {en: The wall's height., pt: A altura da parede.}
wall_weight: {en: The weight of a square metre of its face., pt: O peso de um metro quadrado de face.}
wall_material: {en: Gives the weight from the loads norm., pt: Define o peso pela norma de cargas.}
wall_load: {en: The weight of a metre of wall., pt: O peso de um metro de parede.}

# Keys of the design
key_format: {en: The version of the file's format., pt: A versão do formato do arquivo.}
key_project: {en: The project's name., pt: O nome do projeto.}
key_norm: {en: "The edition, such as nbr6118-2023.", pt: "A edição, como nbr6118-2023."}
key_loads_norm: {en: "A loads norm other than the edition's, such as nbr6120-1980.", pt: "Outra norma de cargas que não a da edição, como nbr6120-1980."}
key_review: {en: Who answers for the design and its review., pt: Quem responde pelo projeto e pela verificação.}
key_detailing: {en: What the site accepts where bars or thicknesses are chosen., pt: O que a obra aceita na escolha de barras e espessuras.}
key_defaults: {en: Values for every slab that lacks them., pt: Valores para toda laje que não os traz.}
key_slabs: {en: The slabs., pt: As lajes.}
key_beams: {en: Flexible supports for the grillage and floor methods., pt: Apoios flexíveis para os métodos de grelha e de pavimento.}
key_columns: {en: "The columns on the plan, under beams or under a flat slab.", pt: "Os pilares na planta, sob vigas ou sob laje lisa."}
key_waivers: {en: "Failures that are accepted, each with its reason.", pt: "Não conformidades aceitas, cada uma com sua justificativa."}

# Keys of a slab
key_id: {en: "The slab's name, unique on its floor.", pt: "O nome da laje, único no pavimento."}
key_floor: {en: Slabs of different floors never adjoin., pt: Lajes de pavimentos diferentes nunca são vizinhas.}
rib_truss: {en: "Of precast joists: a code such as TR 08644, auto, unknown or none.", pt: "Das vigotas: um código como TR 08644, auto, desconhecida ou nenhuma."}
rib_filler: {en: "EPS, ceramic, concrete-block, or a unit weight.", pt: "EPS, lajota, bloco de concreto ou um peso específico."}
rib_joists: {en: How many joists lie side by side in every rib., pt: Quantas vigotas ficam lado a lado em todas as nervuras.}
rib_filler_height: {en: "The filler's height, in place of the topping or of the slab's height.", pt: "Altura do enchimento, no lugar da capa ou da altura da laje."}
rib_bearing: {en: How far the joists enter their supports., pt: Quanto as vigotas entram nos apoios.}
wall_joists: {en: "How many precast joists lie under it, if it runs along them.", pt: "Quantas vigotas ficam sob ela, se for paralela às vigotas."}
key_kind: {en: The kind of slab. Solid if absent., pt: "O tipo de laje. Maciça, se omitido."}
key_at: {en: "The south-west corner on the plan, in m. Slabs that touch are continuous.", pt: "O canto sudoeste na planta, em m. Lajes que se tocam são contínuas."}
key_outline:
  en: "The corners on the support axes, in m, in place of the position and spans: (0; 0) (5; 0) (4; 4) (0; 4). Side s1 runs from the first to the second."
  pt: "Os vértices nos eixos dos apoios, em m, no lugar da posição e dos vãos: (0; 0) (5; 0) (4; 4) (0; 4). O lado s1 vai do primeiro ao segundo."
key_angle:
  en: "The direction of the x bars, in degrees anticlockwise from east. A rectangle turns with it about its corner."
  pt: "A direção das barras x, em graus, no sentido anti-horário a partir do leste. Um retângulo gira junto, em torno do seu canto."
key_lx: {en: Effective span from west to east., pt: Vão efetivo de oeste a leste.}
key_ly: {en: Effective span from south to north., pt: Vão efetivo de sul a norte.}
key_clear_x: {en: "Clear span along x, in place of lx.", pt: "Vão livre em x, no lugar de lx."}
key_clear_y: {en: "Clear span along y, in place of ly.", pt: "Vão livre em y, no lugar de ly."}
key_support_width: {en: "Width of the supports, for clear spans.", pt: "Largura dos apoios, para vãos livres."}
key_h: {en: "Total thickness, a designation such as LT 16 (12+4), or auto.", pt: "Espessura total, uma designação como LT 16 (12+4), ou auto."}
key_d: {en: "Effective depth as the designer took it, in cm; one, or by place.", pt: "Altura útil adotada pelo projetista, em cm; uma só ou por posição."}
key_d_prime: {en: "From the face to the bars' centre, h − d, in cm; in place of d.", pt: "Da face ao centro das barras, h − d, em cm; no lugar de d."}
key_confirm: {en: "Doubts to settle. The slab cannot pass until they are removed.", pt: "Dúvidas a resolver. A laje não é aprovada enquanto não forem retiradas."}
key_ribs: {en: "The ribs: spacing between axes, mean width and flange.", pt: "As nervuras: espaçamento entre eixos, largura média e mesa."}
key_drop: {en: How far the slab is lowered., pt: O rebaixo da laje.}
key_fill: {en: Unit weight of the fill over a dropped slab., pt: Peso específico do enchimento do rebaixo.}
key_edges: {en: "Simple, fixed, free or a neighbour's id. If absent, it follows from the positions, or is simple.", pt: "Apoiada, engastada, livre ou o nome da laje vizinha. Se omitida, decorre das posições, ou é apoiada."}
key_cutout: {en: The corner that an L-shaped slab lacks., pt: O canto que falta a uma laje em L.}
key_openings: {en: "Openings: rectangles, or outlines on the plan.", pt: "Aberturas: retângulos, ou contornos na planta."}
key_fck: {en: "Concrete strength, or a class such as C25.", pt: "Resistência do concreto, ou uma classe como C25."}
key_aggregate: {en: The coarse aggregate. Granite if absent., pt: "O agregado graúdo. Granito, se omitido."}
key_aggregate_size: {en: Largest size of the aggregate., pt: Dimensão máxima do agregado.}
key_steel: {en: The steel grade. CA-50 if absent., pt: "A categoria do aço. CA-50, se omitida."}
key_element: {en: "The GlobalId of the slab in its IFC model, for BCF reports.", pt: "O GlobalId da laje no modelo IFC, para os relatórios BCF."}
key_exposure: {en: The exposure class., pt: A classe de agressividade ambiental.}
key_outdoors: {en: "The slab is in the open air (NB-1).", pt: "A laje fica ao ar livre (NB-1)."}
key_rendered: {en: "The concrete is rendered (NB-1).", pt: "O concreto é revestido com argamassa (NB-1)."}
key_cover: {en: Nominal cover., pt: Cobrimento nominal.}
key_cover_top: {en: "Nominal cover of the top bars, if it differs.", pt: "Cobrimento nominal da armadura negativa, se for outro."}
key_strict_control: {en: Claims the smaller cover for strict control., pt: Usa a redução de cobrimento por controle rigoroso.}
key_finished_top: {en: Claims the smaller top cover under a dry finish., pt: Usa a redução de cobrimento da face superior revestida.}
key_higher_class: {en: Claims the smaller cover for concrete above the least class., pt: Usa a redução de cobrimento por concreto de classe superior à mínima.}
key_water_cement: {en: "The concrete's water/cement ratio, by mass.", pt: "Relação água/cimento do concreto, em massa."}
key_prestressed: {en: "The slab is prestressed. Its thickness is checked, but not its forces or steel.", pt: "A laje é protendida. Verifica-se a espessura, mas não os esforços nem as armaduras."}
key_fire: {en: "The required fire resistance (TRRF), in minutes. If absent, fire is not checked.", pt: "Tempo requerido de resistência ao fogo, em minutos. Se omitido, o incêndio não é verificado."}
key_use: {en: What the floor is used for. It sets the least live load., pt: O uso do piso. Define a carga acidental mínima.}
key_live: {en: Live load. The least for the use if absent., pt: "Carga acidental. A mínima para o uso, se omitida."}
key_finishes: {en: "Finishes, besides own weight.", pt: "Revestimento, além do peso próprio."}
key_extra: {en: Any other uniform permanent load., pt: Qualquer outra carga permanente uniforme.}
key_self_weight: {en: Replaces the computed own weight., pt: Substitui o peso próprio calculado.}
key_permanent: {en: Own weight and finishes together; replaces both., pt: Peso próprio e revestimento juntos; substitui os dois.}
key_partitions: {en: Weight of a metre of movable partition., pt: Peso de um metro de divisória móvel.}
key_walls: {en: "The walls; or their load already smeared, in kN/m².", pt: "As paredes; ou a carga delas já distribuída, em kN/m²."}
key_edge_loads: {en: "Loads along free edges, in kN/m.", pt: "Cargas ao longo de bordas livres, em kN/m."}
key_point_loads: {en: "Concentrated loads, in kN.", pt: "Cargas concentradas, em kN."}
key_area_loads: {en: "Loads on a rectangle of the slab, in kN/m², added to its own.", pt: "Cargas sobre um retângulo da laje, em kN/m², somadas às dela."}
key_loading_age: {en: The concrete's age when it is loaded., pt: A idade do concreto ao ser carregado.}
key_precamber: {en: "Precamber, or auto.", pt: "Contraflecha, ou auto."}
key_bars: {en: "A call-out such as ø8 c/15 or 3.35 cm²/m; or none, unknown or auto. x and y are bottom bars; an edge's are top bars.", pt: "Uma indicação como ø8 c/15 ou 3,35 cm²/m; ou nenhuma, desconhecida ou auto. x e y são as positivas; as das bordas, negativas."}
key_staggered: {en: Half of the bottom bars stop short of the supports., pt: Metade das barras positivas não chega aos apoios.}
key_method: {en: How the moments are computed. Plate if absent., pt: "Como os momentos são calculados. Placa, se omitido."}
key_railing:
  en: "Whether the free edges have railings. With no, none is assumed, except on a balcony."
  pt: "Se as bordas livres têm guarda-corpo. Com não, nenhum é admitido, exceto em sacada."
key_moments:
  en: "The span moments that are judged: the largest, or those at the centre, as printed tables give them."
  pt: "Os momentos de vão verificados: os máximos, ou os do centro, como nas tabelas impressas."
key_reconcile: {en: How two slabs' moments at a support become one., pt: Como os momentos de duas lajes em um apoio são compatibilizados.}
key_poisson: {en: Poisson's ratio., pt: Coeficiente de Poisson.}
key_torsion: {en: The share of torsional stiffness that a grillage keeps., pt: A parcela da rigidez à torção mantida na grelha.}
key_claimed: {en: "The designer's own Mk and As_req, by place.", pt: "Mk e As_req do próprio projetista, por posição."}
