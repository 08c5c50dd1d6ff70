# What a Portuguese speaker writes for each word of the rule language, between bars. The editor suggests the word.

# Keywords and functions.
word_pack: {en: "pack", pt: "pacote"}
word_let: {en: "let", pt: "seja|valor|defina|definir|definição|variável"}
word_table: {en: "table", pt: "tabela"}
word_rule: {en: "rule", pt: "regra"}
word_amend: {en: "amend", pt: "altera|alterar|emenda|emendar"}
word_drop: {en: "drop", pt: "remove|remover|retira|retirar|elimina|eliminar"}
word_omits: {en: "omits", pt: "omite|omitir"}
word_extends: {en: "extends", pt: "estende|herda"}
word_with: {en: "with", pt: "com"}
word_clause: {en: "clause", pt: "item|cláusula"}
word_category: {en: "category", pt: "categoria"}
word_symbol: {en: "symbol", pt: "símbolo"}
word_title: {en: "title", pt: "título"}
word_why: {en: "why", pt: "porque|por que|motivo|justificativa"}
word_optional: {en: "optional", pt: "opcional"}
word_unconfirmed: {en: "unconfirmed", pt: "não confirmada|não confirmado"}
word_confirmed: {en: "confirmed", pt: "confirmada|confirmado"}
word_example: {en: "example", pt: "exemplo"}
word_for: {en: "for", pt: "para|para cada|para toda|para todo|para todas|para todos"}
word_where: {en: "where", pt: "onde|em que"}
word_when: {en: "when", pt: "quando"}
word_require: {en: "require", pt: "exige|exigir|exija|exige-se|requer|requerer|exigência|verifique|verificar"}
word_advise: {en: "advise", pt: "recomenda|recomendar|recomende|recomenda-se|aconselha|aconselhar|avisa|avisar|aviso|sugere"}
word_exempt: {en: "exempt", pt: "dispensa|dispensar|dispensada|dispensado|isenta|isento"}
word_unchecked: {en: "unchecked", pt: "não verificada|não verificado"}
word_unless: {en: "unless", pt: "exceto|salvo"}
word_otherwise: {en: "otherwise", pt: "demais|nos demais casos|demais casos|outros|caso contrário"}
word_interpolated: {en: "interpolated", pt: "interpolada|interpolado"}
word_up to: {en: "up to", pt: "até"}
word_any: {en: "any", pt: "qualquer"}
word_if: {en: "if", pt: "se"}
word_then: {en: "then", pt: "então"}
word_else: {en: "else", pt: "senão"}
word_or: {en: "or", pt: "ou"}
word_not: {en: "not", pt: "não"}
word_is not: {en: "is not", pt: "não é|não for"}
word_in: {en: "in", pt: "em|está em|está entre|entre"}
word_not in: {en: "not in", pt: "não está em|não está entre"}
word_true: {en: "true", pt: "verdadeiro|verdadeira|sim"}
word_false: {en: "false", pt: "falso|falsa"}
word_unknown: {en: "unknown", pt: "desconhecido|desconhecida"}
word_given: {en: "given", pt: "dado|informado|informada|conhecido"}
word_min: {en: "min", pt: "mín|mínimo|menor"}
word_max: {en: "max", pt: "máx|máximo|maior"}
word_sqrt: {en: "sqrt", pt: "raiz|raiz quadrada"}
word_abs: {en: "abs", pt: "módulo|absoluto"}
word_ceil: {en: "ceil", pt: "arredondar para cima|teto"}
word_floor: {en: "floor", pt: "arredondar para baixo|int"}

scope_slab: {en: "slab", pt: "laje|lajes"}
scope_bars: {en: "bars", pt: "armadura|armaduras|barra|barras|ferros"}
scope_edge: {en: "edge", pt: "borda|bordas|bordo|apoio|apoios"}
scope_wall: {en: "wall", pt: "parede|paredes|alvenaria"}
scope_opening: {en: "opening", pt: "abertura|aberturas|furo"}
scope_column: {en: "column", pt: "pilar|pilares"}
scope_load: {en: "load", pt: "carga|cargas|carga concentrada"}
scope_detail: {en: "detail", pt: "detalhe|detalhes|estribos"}

status_pass: {en: "pass", pt: "atende|passa|aprovado|ok"}
status_fail: {en: "fail", pt: "não atende|falha|reprova|reprovado"}
status_warn: {en: "warn", pt: "aviso|avisa|alerta"}
status_n/a: {en: "n/a", pt: "não se aplica"}
status_unchecked: {en: "unchecked", pt: "não verificado|não verificada"}

category_strength: {en: "strength", pt: "resistência|ELU"}
category_service: {en: "service", pt: "serviço|ELS"}
category_detailing: {en: "detailing", pt: "detalhamento"}
category_durability: {en: "durability", pt: "durabilidade"}
category_loads: {en: "loads", pt: "cargas"}
category_bending: {en: "bending", pt: "flexão"}
category_shear: {en: "shear", pt: "cortante|cisalhamento"}
category_deflection: {en: "deflection", pt: "flecha"}

unit_day: {en: "day", pt: "dia|dias"}
unit_month: {en: "month", pt: "mês|meses"}
unit_m: {en: "m", pt: "metro|metros"}
unit_cm: {en: "cm", pt: "centímetro|centímetros"}
unit_mm: {en: "mm", pt: "milímetro|milímetros"}

# Facts and members also go by their meanings in vocabulary.yaml.
fact_h: {en: "h", pt: "espessura|altura|espessura da laje|altura da laje|altura total"}
fact_cover: {en: "cover", pt: "cobrimento|recobrimento|cobrimento nominal|cob"}
fact_cover_top: {en: "cover_top", pt: "cobrimento superior|cobrimento negativo"}
fact_kind: {en: "kind", pt: "tipo|laje|tipo da laje"}
fact_use: {en: "use", pt: "uso|utilização|ocupação"}
fact_room: {en: "room", pt: "ambiente|cômodo"}
fact_method: {en: "method", pt: "método|processo"}
fact_exposure: {en: "exposure", pt: "agressividade|CAA|classe de agressividade ambiental|exposição"}
fact_steel: {en: "steel", pt: "aço"}
fact_grade: {en: "grade", pt: "categoria do aço"}
fact_fck: {en: "fck", pt: "concreto|resistência do concreto|classe do concreto|resistência"}
fact_aggregate_size: {en: "aggregate_size", pt: "brita|diâmetro do agregado|dimensão do agregado"}
fact_water_cement: {en: "water_cement", pt: "água cimento|fator água cimento"}
fact_fire: {en: "fire", pt: "TRRF|incêndio|fogo"}
fact_strict_control: {en: "strict_control", pt: "controle rigoroso"}
fact_outdoors: {en: "outdoors", pt: "externa"}
fact_rendered: {en: "rendered", pt: "revestida|rebocada"}
fact_lowered: {en: "lowered", pt: "desnível|rebaixada"}
fact_span: {en: "span", pt: "vão|vão principal|vão efetivo|menor vão"}
fact_lx: {en: "lx", pt: "vão x|vão lx"}
fact_ly: {en: "ly", pt: "vão y|vão ly"}
fact_clear_short: {en: "clear_short", pt: "vão livre"}
fact_spanning: {en: "spanning", pt: "armação"}
fact_projection: {en: "projection", pt: "balanço|comprimento do balanço"}
fact_live: {en: "live", pt: "carga acidental|acidental|sobrecarga|carga de uso|carga de utilização"}
fact_q: {en: "q", pt: "carga variável"}
fact_g: {en: "g", pt: "carga permanente|permanente"}
fact_own_weight: {en: "own_weight", pt: "peso próprio"}
fact_p_design: {en: "p_design", pt: "carga de cálculo"}
fact_partitions: {en: "partitions", pt: "divisórias"}
fact_walls: {en: "walls", pt: "paredes"}
fact_masonry: {en: "masonry", pt: "alvenaria"}
fact_openings: {en: "openings", pt: "aberturas|furos"}
fact_columns: {en: "columns", pt: "pilares"}
fact_capitals: {en: "capitals", pt: "capitéis"}
fact_free_edges: {en: "free_edges", pt: "bordas livres"}
fact_fixed_edges: {en: "fixed_edges", pt: "bordas engastadas|engastes"}
fact_heaviest_point: {en: "heaviest_point", pt: "carga concentrada"}
fact_staggered: {en: "staggered", pt: "alternadas"}
fact_flange: {en: "flange", pt: "mesa|capa|espessura da capa"}
fact_rib_spacing: {en: "rib_spacing", pt: "intereixo|espaçamento das nervuras"}
fact_rib_width: {en: "rib_width", pt: "largura da nervura|largura das nervuras"}
fact_cross_ribs: {en: "cross_ribs", pt: "nervuras transversais|travamento"}
fact_conduit: {en: "conduit", pt: "tubulação|eletroduto"}
fact_truss_height: {en: "truss_height", pt: "altura da treliça"}
fact_bearing: {en: "bearing", pt: "apoio das vigotas"}
fact_edge_support: {en: "edge_support", pt: "vínculo|apoio|borda"}
fact_role: {en: "role", pt: "função|armadura"}
fact_diameter: {en: "diameter", pt: "diâmetro|bitola|fi|phi"}
fact_spacing: {en: "spacing", pt: "espaçamento|espaçamento das barras"}
fact_clear_spacing: {en: "clear_spacing", pt: "espaço livre|espaçamento livre"}
fact_length: {en: "length", pt: "comprimento|comprimento das barras"}
fact_As: {en: "As", pt: "área de aço|armadura existente"}
fact_As_req: {en: "As_req", pt: "armadura necessária|As nec"}
fact_Md: {en: "Md", pt: "momento|momento fletor"}
fact_MRd: {en: "MRd", pt: "momento resistente"}
fact_x_u: {en: "x_u", pt: "linha neutra"}
fact_VSd: {en: "VSd", pt: "cortante|força cortante|esforço cortante"}
fact_stirrup_diameter: {en: "stirrup_diameter", pt: "bitola dos estribos|bitola do estribo"}
fact_thickness: {en: "thickness", pt: "espessura da parede"}
fact_wall_load: {en: "wall_load", pt: "peso da parede|carga da parede"}
fact_F_Sd: {en: "F_Sd", pt: "força de punção"}
fact_a_total: {en: "a_total", pt: "flecha|flecha total"}
fact_w_k: {en: "w_k", pt: "fissura|fissuração|abertura de fissuras"}
fact_f_n: {en: "f_n", pt: "frequência"}

member_solid: {en: "solid", pt: "maciço"}
member_ribbed: {en: "ribbed", pt: "nervurado"}
member_joist: {en: "joist", pt: "treliçada|pré-moldada|vigota"}
member_flat: {en: "flat", pt: "plana"}
member_residential: {en: "residential", pt: "residência|dormitório|apartamento"}
member_service: {en: "service", pt: "serviço"}
member_balcony: {en: "balcony", pt: "sacada"}
member_garage: {en: "garage", pt: "estacionamento"}
member_roof: {en: "roof", pt: "telhado"}
member_bottom: {en: "bottom", pt: "positiva|positivo"}
member_top: {en: "top", pt: "negativa|negativo"}
member_simple: {en: "simple", pt: "apoio simples|apoiado|simples|apoio"}
member_fixed: {en: "fixed", pt: "engaste|engastado"}
member_distribution: {en: "distribution", pt: "secundária"}
member_one-way: {en: "one-way", pt: "unidirecional|armada em uma direção"}
member_two-way: {en: "two-way", pt: "bidirecional|armada em duas direções|em cruz"}
member_cantilever: {en: "cantilever", pt: "em balanço"}
member_plate: {en: "plate", pt: "placa"}
member_floor: {en: "floor", pt: "pavimento"}
member_coefficients: {en: "coefficients", pt: "coeficientes"}
member_inner: {en: "inner", pt: "interno"}
member_edge: {en: "edge", pt: "borda"}
member_corner: {en: "corner", pt: "canto"}
member_I: {en: "I", pt: "fraca"}
member_II: {en: "II", pt: "moderada"}
member_III: {en: "III", pt: "forte"}
member_IV: {en: "IV", pt: "muito forte"}
member_true: {en: "true", pt: "verdadeiro|verdadeira|sim"}
member_false: {en: "false", pt: "falso|falsa|não"}
