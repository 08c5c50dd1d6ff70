"""The other ways to write each key and value, between bars. The first is the usual Portuguese one.

Case, accents, spaces, punctuation and links such as `de` never matter. A key's prime or minus sign does.
"""

DESIGN = {
    "format": "formato",
    "project": "projeto|obra|edifício",
    "norm": "norma",
    "loads_norm": "norma de cargas",
    "defaults": "padrões|padrão|valores padrão|dados gerais|geral|gerais|default",
    "slabs": "lajes",
    "beams": "vigas",
    "columns": "pilares",
    "waivers": "dispensas|ressalvas|exceções",
    "review": "revisão|responsáveis",
    "detailing": "detalhamento",
}

SLAB = {
    "id": "laje|nome|identificação|código|painel|slab|name|nome da laje|laje nº|nº da laje|elemento",
    "floor": "pavimento|andar|pav|pavto|storey",
    "lx": "vão x|vão lx|vão efetivo x|vão teórico x|span x",
    "ly": "vão y|vão ly|vão efetivo y|vão teórico y|span y",
    "clear_x": "vão livre x|l0x|lox|clear span x",
    "clear_y": "vão livre y|l0y|loy|clear span y",
    "support_width": "largura do apoio|largura dos apoios|largura da viga|largura das vigas",
    "at": "posição|origem|coordenadas|coordenada|position",
    "outline": "contorno|vértices|polígono|polygon",
    "angle": "ângulo|rotação|ângulo das barras|ângulo da armadura",
    "drop": "rebaixo|desnível",
    "fill": "peso específico do enchimento|enchimento",
    "h": "espessura|altura|esp|altura total|espessura da laje|altura da laje|h adotado|thickness",
    "kind": "tipo|tipo de laje|type",
    "edges": "bordas|borda|bordos|bordo|apoios|apoio|vínculos|vínculo|vinculação|condições de apoio|"
    "condição de apoio|tipo de apoio|caso|caso de apoio|supports|support|edge|case",
    "cutout": "recorte",
    "openings": "aberturas|furos",
    "fck": "concreto|classe do concreto|resistência do concreto|concrete",
    "aggregate": "agregado|tipo de agregado",
    "aggregate_size": "diâmetro do agregado|dimensão do agregado|dmáx",
    "steel": "aço|tipo de aço|categoria do aço",
    "exposure": "agressividade|CAA|classe de agressividade|classe de agressividade ambiental|exposição|"
    "exposure class",
    "outdoors": "ao ar livre|externa",
    "rendered": "revestida|rebocada",
    "cover": "cobrimento|cob|cobr|cnom|cobrimento nominal|cobrimento inferior|recobrimento",
    "cover_top": "cobrimento superior|cob sup|top cover",
    "strict_control": "controle rigoroso|controle rígido",
    "finished_top": "face superior revestida",
    "higher_class": "classe superior",
    "water_cement": "relação água/cimento|água/cimento|fator água/cimento|relação a/c|fator a/c|"
    "water/cement ratio",
    "prestressed": "protendida|laje protendida|protendido|protensão",
    "fire": "TRRF|incêndio|fogo|resistência ao fogo|tempo requerido de resistência ao fogo|"
    "fire resistance|fire rating",
    "d": "altura útil|effective depth",
    "d_prime": "d'|d linha",
    "use": "uso|utilização|ocupação|ambiente|cômodo|destinação|occupancy",
    "live": "carga acidental|acidental|sobrecarga|carga variável|variável|q|qk|SC|carga de uso|"
    "sobrecarga de utilização|sobrecarga de uso|carga de utilização|live load",
    "finishes": "revestimento|revestimentos|rev|revest|carga de revestimento|acabamento|g rev|finish",
    "extra": "carga adicional|adicional|carga extra|permanente adicional|carga permanente adicional",
    "self_weight": "peso próprio|PP|g pp|own weight",
    "permanent": "carga permanente|permanente|g|gk|permanente total|carga permanente total|g total|"
    "peso próprio + revestimento|peso próprio e revestimento|PP + rev|PP + revestimento|PP + revest|"
    "revestimento + peso próprio|revestimento + PP|rev + PP|dead load|permanent load",
    "partitions": "divisórias|divisórias móveis",
    "walls": "paredes|parede|alvenaria|alvenarias|carga de parede|carga de paredes|carga de alvenaria|wall",
    "edge_loads": "cargas de borda|cargas nas bordas|guarda-corpo|parapeito",
    "railing": "tem guarda-corpo|com guarda-corpo",
    "point_loads": "cargas concentradas|cargas pontuais",
    "area_loads": "cargas de área|cargas em área|cargas parciais|cargas localizadas|patch loads",
    "loading_age": "idade de carregamento|t0",
    "precamber": "contraflecha",
    "bars": "armaduras|armadura|armação|barras|ferros|ferragem|arm|As|reinforcement|rebar",
    "staggered": "barras alternadas|alternadas",
    "ribs": "nervuras|nervura|rib",
    "method": "método|método de cálculo|processo",
    "reconcile": "compatibilização",
    "moments": "momentos de vão",
    "poisson": "coeficiente de Poisson|ν",
    "torsion": "torção",
    "claimed": "declarado|declarados|valores do projetista",
    "element": "elemento IFC|IFC element|GlobalId",
    "confirm": "confirmar|a confirmar",
}

EDGES = {
    "west": "oeste|esquerda|esquerdo|esq|left",
    "east": "leste|direita|direito|right",
    "south": "sul",
    "north": "norte",
}


def _top_bars_at(edge: str) -> str:
    """The names of the edge, alone and after each word for the top face."""
    names = [EDGES[edge]]
    for face in ("negativa", "superior", "neg", "top"):
        names += [f"{face} {name}" for name in (edge, *EDGES[edge].split("|"))]
    return "|".join(names)


PLACES = {
    "x": "x|direção x|positiva x|x positiva|inferior x|pos x|bottom x",
    "y": "y|direção y|positiva y|y positiva|inferior y|pos y|bottom y",
    **{edge: _top_bars_at(edge) for edge in EDGES},
}
BAR_PLACES = PLACES | {
    "bottom": "inferior|positiva|positivas|positivo|inferiores|adicional|adicionais",
    "top": "superior|negativa|negativas|negativo|superiores",
    "top_x": "superior x|negativa x|top x",
    "top_y": "superior y|negativa y|top y",
    "corner": "canto|cantos|de canto",
    "free_edge": "borda livre|de borda livre",
    "flange": "mesa|capa",
    "stirrups": "estribos|estribo",
    "compression": "compressão|de compressão",
}

# The keys of everything else: walls, ribs, beams and so on.
PARTS = {
    "id": "nome|viga|pilar|name",
    "floor": SLAB["floor"],
    "along": "direção|ao longo de|direction",
    "at": "posição|em|position",
    "line": "linha|eixo",
    "outline": SLAB["outline"],
    "from": "de|início|start",
    "to": "até|fim|end",
    "length": "comprimento|comp",
    "thickness": "espessura|esp",
    "load": "carga|carga linear",
    "height": "altura|pé-direito",
    "material": "material",
    "weight": "peso|peso por área",
    "b_w": "bw|largura de distribuição",
    "edge": "borda|bordo",
    "permanent": "permanente|carga permanente|g",
    "live": "acidental|carga acidental|variável|sobrecarga|q",
    "horizontal": "horizontal|carga horizontal",
    "size": "dimensões|tamanho",
    "lx": "lx",
    "ly": "ly",
    "corner": "canto",
    "spacing": "espaçamento|intereixo|entre eixos",
    "width": "largura|bw",
    "flange": "mesa|capa|hf",
    "directions": "direções|direção|direção das vigotas|sentido|sentido das vigotas",
    "spacing_y": "espaçamento y",
    "width_y": "largura y",
    "width_least": "largura mínima|menor largura|largura inferior|bw mín",
    "filler": "enchimento",
    "conduit": "tubulação|eletroduto",
    "conduits_cross": "tubulações cruzadas",
    "solid_strip": "faixa maciça",
    "transverse": "transversais|nervuras transversais|travamento",
    "truss": "treliça|armação treliçada",
    "joist": "vigota|tipo de vigota",
    "joists": "vigotas|número de vigotas|vigotas justapostas",
    "filler_height": "altura do enchimento",
    "bearing": "apoio|apoio da vigota|apoio das vigotas|comprimento de apoio",
    "stirrup_legs": "ramos do estribo|ramos",
    "Mk": "Mk|momento",
    "As_req": "As_req|As necessária|As nec|As calc",
    "depth": "altura|h",
    "rule": "regra",
    "slab": "laje",
    "reason": "motivo|justificativa",
    "verified": "verificado|verificada|verificado à parte|verificado por outros meios",
    "up_to": "até o aproveitamento|aproveitamento máximo|aproveitamento aceito",
    "place": "local|posição",
    "designer": "projetista",
    "designer_crea": "CREA do projetista",
    "designer_art": "ART do projetista",
    "reviewer": "revisor|verificador",
    "reviewer_crea": "CREA do revisor",
    "reviewer_art": "ART do revisor",
    "date": "data",
    "spacing_step": "passo do espaçamento|passo",
    "max_diameters": "máximo de bitolas|bitolas",
    "mesh": "tela|telas",
    "one_thickness": "espessura única",
}

COLUMN = {
    "id": PARTS["id"],
    "floor": PARTS["floor"],
    "at": PARTS["at"],
    "size": "seção|dimensões|tamanho|section",
    "diameter": "diâmetro",
    "angle": "ângulo|rotação",
    "height": "pé-direito|altura|altura do andar|storey height",
    "above": "continua|acima|continua acima|segue",
    "capital": "capitel|ábaco|drop panel",
    "bars": "armaduras|armadura|barras",
    "studs": "conectores|pinos|conectores de punção",
    "stirrups": "estribos|estribos de punção",
    "forces": "esforços|esforços de cálculo|forças",
}
COLUMN_BARS = {
    "x": "x|direção x|negativa x|superior x|top x",
    "y": "y|direção y|negativa y|superior y|top y",
    "collapse": "colapso|colapso progressivo|contra colapso|contra colapso progressivo|ccp",
}
CAPITAL = {
    "depth": "altura|altura total|espessura|h",
    "projection": "projeção|balanço|aba|lc",
    "tapered": "inclinado|altura variável|em tronco",
}
SHEAR_STEEL = {
    "diameter": "diâmetro|bitola",
    "per_ring": "por camada|por contorno|por linha|por anel",
    "rings": "camadas|contornos|linhas|anéis",
    "first": "primeira|primeiro|primeira camada|s0",
    "spacing": "espaçamento|sr",
}
COLUMN_FORCES = {"F": "F|FSd|Fd|força", "M_x": "M_x|MSdx|Mdx|momento x", "M_y": "M_y|MSdy|Mdy|momento y"}

SUPPORTS = {
    "simple": "apoiada|apoiado|apoiadas|apoiados|apoio|apoio simples|simples|simplesmente apoiada|"
    "simply supported|supported|pinned",
    "fixed": "engastada|engastado|engastadas|engastados|engaste|contínua|contínuo|clamped|continuous",
    "free": "livre|livres|borda livre|bordo livre",
}
KINDS = {
    "solid": "maciça|maciço|laje maciça",
    "ribbed": "nervurada|laje nervurada|waffle",
    "mixed": "mista|laje mista",
    "joist": "treliçada|laje treliçada|treliça|pré-moldada|laje pré-moldada|pré-fabricada|laje pré-fabricada|"
    "vigota|vigotas|laje de vigotas|joists|precast|lattice",
    "flat": "lisa|laje lisa|plana",
    "mushroom": "cogumelo|laje-cogumelo",
}
JOISTS = {
    "lattice": "treliçada|VT",
    "concrete": "de concreto|concreto|concreto armado|convencional|comum|trilho|VC",
    "prestressed": "protendida|protendidas|VP",
}
FILLERS = {
    "EPS": "EPS|isopor|poliestireno|poliestireno expandido|bloco de EPS|lajota de EPS|lajota de isopor",
    "ceramic": "lajota|cerâmica|cerâmico|lajota cerâmica|bloco cerâmico|tavela|tijolo|clay",
    "concrete-block": "bloco de concreto|lajota de concreto",
}
METHODS = {
    "plate": "placa|placas|teoria das placas",
    "marcus": "marcus",
    "grid": "teoria das grelhas|quinhões|Grashof",
    "coefficients": "coeficientes",
    "grillage": "analogia de grelha|grelha equivalente",
    "floor": "pavimento|pavimento inteiro",
    "frame": "pórtico|pórticos|pórtico equivalente|pórticos equivalentes|pórticos múltiplos|equivalent frame",
}
AGGREGATES = {
    "basalt": "basalto|diabásio",
    "granite": "granito|gnaisse",
    "limestone": "calcário",
    "sandstone": "arenito",
}
STEELS = {
    "CA-25": "CA-25|25",
    "CA-32": "CA-32|32",
    "CA-40": "CA-40|40",
    "CA-50": "CA-50|CA-50A|50",
    "CA-50B": "CA-50B|50B",
    "CA-60": "CA-60|60",
    "CA-60B": "CA-60B|60B",
}
EXPOSURES = {
    name: f"{name}|{number}|CAA {name}|CAA {number}|classe {name}|class {name}|{word}|{name} {word}"
    for number, (name, word) in enumerate(
        (("I", "fraca"), ("II", "moderada"), ("III", "forte"), ("IV", "muito forte")), 1
    )
}
EXPOSURES["II"] += "|média"
MATERIALS = {
    "hollow-brick": "tijolo furado|bloco cerâmico|tijolo cerâmico furado|tijolo vazado",
    "solid-brick": "tijolo maciço|tijolo cerâmico maciço",
    "concrete-block": "bloco de concreto",
    "aerated-block": "concreto celular|bloco de concreto celular",
    "drywall": "drywall|gesso acartonado",
}
CORNERS = {
    "south-west": "sudoeste",
    "south-east": "sudeste",
    "north-west": "noroeste",
    "north-east": "nordeste",
}
AXES = {"x": "x", "y": "y"}
DIRECTIONS = {"both": "ambas|xy|x e y|duas|bidirecional", **AXES}
RECONCILING = {"mean": "média", "larger": "maior"}
SPAN_MOMENTS = {"largest": "máximos|máximo", "centre": "centro|no centro|center"}
FLAGS = {"true": "sim|yes|verdadeiro|s|y|x|1|on", "false": "não|no|falso|n|0|off"}
AUTO = frozenset(("auto", "automatico", "automatica", "automatic", "dimensionar"))
UNKNOWN = frozenset(
    (
        "unknown",
        "desconhecida",
        "desconhecidas",
        "desconhecido",
        "naoinformada",
        "naoinformadas",
        "naoinformado",
    )
)
NO_FIRE = frozenset(("none", "no", "false", "nao", "nenhum", "sem", "isento", "isenta", "exempt"))
NONE = frozenset(("none", "nenhuma", "nenhum", "sem", "semarmadura", "naoha"))
