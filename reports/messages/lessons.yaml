# The inputs of the sample slabs
input_span: {en: span, pt: vão}
input_h: {en: thickness, pt: espessura}
input_spacing: {en: spacing of the bars, pt: espaçamento das barras}
input_diameter: {en: diameter of the bars, pt: bitola}
input_live: {en: live load, pt: carga acidental}
input_finishes: {en: finishes, pt: revestimento}
input_fck: {en: concrete, pt: concreto}
input_cover: {en: cover, pt: cobrimento}
input_spanning: {en: spans, pt: armação}
input_edge_support: {en: edges, pt: bordas}
input_use: {en: use, pt: uso}
input_ratio: {en: "ly/lx, if two-way", pt: "ly/lx, se em cruz"}
input_bar_length: {en: length of the bars, pt: comprimento das barras}
input_support_width: {en: width of the beams, pt: largura das vigas}
input_wall_load: {en: weight of the wall, pt: peso da parede}
input_cross_spacing: {en: spacing of the other bars, pt: espaçamento das outras barras}
input_force: {en: point load, pt: carga concentrada}
input_rib_width: {en: width of the ribs, pt: largura das nervuras}
input_rib_spacing: {en: spacing of the ribs, pt: intereixo das nervuras}
input_flange: {en: flange, pt: mesa}
input_stirrup_spacing: {en: spacing of the stirrups, pt: espaçamento dos estribos}
input_stirrup_diameter: {en: stirrups, pt: estribos}
input_column: {en: side of the column, pt: lado do pilar}
input_ring_spacing: {en: spacing of the rings, pt: espaçamento das camadas}
input_rings: {en: rings of studs, pt: camadas de conectores}
input_claimed_moment: {en: designer's moment, pt: momento do projetista}
input_claimed_steel: {en: designer's steel, pt: aço do projetista}
input_stated_depth: {en: designer's depth, pt: altura útil do projetista}
input_stated_width: {en: designer's width, pt: largura do projetista}
input_stated_weight: {en: designer's own weight, pt: peso próprio do projetista}
member_one-way: {en: one way, pt: em uma direção}
member_two-way: {en: both ways, pt: em duas direções}
member_simple: {en: simply supported, pt: apoiadas}
member_fixed: {en: fixed, pt: engastadas}

# Their statements
says_solid:
  en: "A solid slab has effective spans lx = {span} m and ly = {length} m, and is h = {h} cm thick. It spans {spanning}, and its four edges are {edge_support}."
  pt: "Uma laje maciça tem vãos efetivos lx = {span} m e ly = {length} m e espessura h = {h} cm. É armada {spanning}, e suas quatro bordas são {edge_support}."
says_on_beams:
  en: "A solid slab, h = {h} cm thick, is simply supported on beams {support_width} cm wide, whose axes are lx = {span} m and ly = {length} m apart. It spans one way."
  pt: "Uma laje maciça de espessura h = {h} cm está simplesmente apoiada em vigas de {support_width} cm de largura, com lx = {span} m e ly = {length} m entre eixos. É armada em uma direção."
says_free_edge:
  en: "A solid slab has effective spans lx = {span} m and ly = {length} m, and is h = {h} cm thick. Its east edge is free, with no railing, and the other three are simply supported."
  pt: "Uma laje maciça tem vãos efetivos lx = {span} m e ly = {length} m e espessura h = {h} cm. A borda leste é livre, sem guarda-corpo, e as outras três são simplesmente apoiadas."
says_cantilever:
  en: "A solid cantilever with no railing projects lx = {span} m, and is ly = {length} m wide and h = {h} cm thick. Its top bars are ø{diameter} c/{spacing}, and its bottom bars along x are ø6.3 c/{cross_spacing}."
  pt: "Uma laje maciça em balanço, sem guarda-corpo, tem lx = {span} m de vão, ly = {length} m de largura e espessura h = {h} cm. A armadura negativa é ø{diameter} c/{spacing}, e a inferior, na direção x, ø6,3 c/{cross_spacing}."
says_ribbed:
  en: "A ribbed slab, h = {h} cm deep with a flange of {flange} cm, is simply supported over lx = {span} m and is ly = {length} m wide. Its ribs run along x, are {rib_width} cm wide and {rib_spacing} cm between axes, and each has 2 ø{diameter}."
  pt: "Uma laje nervurada de altura h = {h} cm, com mesa de {flange} cm, está simplesmente apoiada em um vão efetivo lx = {span} m e tem ly = {length} m. As nervuras, na direção x, têm {rib_width} cm de largura, {rib_spacing} cm entre eixos e 2 ø{diameter} cada uma."
says_joists:
  en: "A slab of TR 12645 lattice joists, 42 cm between axes, with EPS fillers, a 4 cm topping and h = {h} cm, is simply supported over lx = {span} m and is ly = {length} m wide. Each joist has 2 ø{diameter} added."
  pt: "Uma laje de vigotas treliçadas TR 12645, com 42 cm de intereixo, enchimento de EPS, capa de 4 cm e h = {h} cm, está simplesmente apoiada em um vão lx = {span} m e tem ly = {length} m. Cada vigota leva 2 ø{diameter} adicionais."
says_flat:
  en: "A flat slab of {span} m × {length} m, h = {h} cm thick, rests on its four edges and on a central column of {column} cm × {column} cm. Over the column it has top bars ø{diameter} c/{spacing} both ways, and 4 ø16 each way pass through it at the bottom."
  pt: "Uma laje lisa de {span} m × {length} m e espessura h = {h} cm apoia-se nas quatro bordas e em um pilar central de {column} cm × {column} cm. Sobre o pilar há armadura negativa ø{diameter} c/{spacing} nas duas direções, e 4 ø16 inferiores o atravessam em cada direção."
says_studs:
  en: "There are {rings} rings of 12 studs of 8 mm, the first 6 cm from the column's face and the others {ring_spacing} cm apart."
  pt: "Há {rings} camadas de 12 conectores de 8 mm: a primeira a 6 cm da face do pilar e as demais a cada {ring_spacing} cm."
says_mesh:
  en: "The bottom bars are ø{diameter} c/{spacing} both ways, with those along x outermost."
  pt: "A armadura positiva é ø{diameter} c/{spacing} nas duas direções, com as barras da direção x por baixo."
says_top_bars:
  en: "The top bars at the edges are ø{diameter} c/{spacing}."
  pt: "A armadura negativa, nas bordas, é ø{diameter} c/{spacing}."
says_main_bars: {en: "The main bars, along x, are ø{diameter} c/{spacing}.", pt: "A armadura principal, na direção x, é ø{diameter} c/{spacing}."}
says_cross_bars: {en: "The distribution bars are ø6.3 c/{cross_spacing}.", pt: "A armadura de distribuição é ø6,3 c/{cross_spacing}."}
says_top_length: {en: "The top bars are {bar_length} cm long.", pt: "As barras negativas têm {bar_length} cm de comprimento."}
says_cut: {en: "Its bars are {bar_length} cm long, and centred on the span.", pt: "Suas barras têm {bar_length} cm de comprimento e estão centradas no vão."}
says_audited:
  en: "The designer states an own weight of {stated_weight} kN/m², d = {stated_depth} cm, Mk = {claimed_moment} kN·m/m and a required steel of {claimed_steel} cm²/m."
  pt: "O projetista informa peso próprio de {stated_weight} kN/m², d = {stated_depth} cm, Mk = {claimed_moment} kN·m/m e armadura necessária de {claimed_steel} cm²/m."
says_corners: {en: "The corners have ø6.3 c/{cross_spacing}.", pt: "Os cantos levam ø6,3 c/{cross_spacing}."}
says_wall:
  en: "A masonry wall 15 cm thick, weighing {wall_load} kN/m, runs along the whole span at the middle of the slab."
  pt: "Uma parede de alvenaria de 15 cm, com {wall_load} kN/m, corre ao longo de todo o vão, no meio da laje."
says_audited_wall:
  en: "The designer spreads it over {stated_width} m, and lays distribution bars ø6.3 c/10, {bar_length} cm long, under it."
  pt: "O projetista a distribui em uma faixa de {stated_width} m e dispõe sob ela barras de distribuição ø6,3 c/10, com {bar_length} cm."
says_point_load:
  en: "A live load of {force} kN stands at the centre, on 20 cm × 20 cm."
  pt: "No centro atua uma carga acidental de {force} kN, em uma área de 20 cm × 20 cm."
says_topping: {en: "The flange has ø5 c/{cross_spacing} across the ribs.", pt: "A mesa leva ø5 c/{cross_spacing}, transversais às nervuras."}
says_stirrups: {en: "The stirrups are ø{stirrup_diameter} c/{stirrup_spacing}, with two legs.", pt: "Os estribos são ø{stirrup_diameter} c/{stirrup_spacing}, de dois ramos."}
says_mixed: {en: "It is a mixed slab, with bricks between the ribs.", pt: "É uma laje mista, com tijolos entre as nervuras."}
says_loads:
  en: "Besides its own weight, it carries {finishes} kN/m² of finishes and a live load of {live} kN/m² (use: {use})."
  pt: "Além do peso próprio, suporta {finishes} kN/m² de revestimento e {live} kN/m² de carga acidental (uso: {use})."
says_materials:
  en: "The concrete has fck = {fck} MPa and granite aggregate, the steel is CA-50, the cover is {cover} cm, and the exposure class is II."
  pt: "O concreto tem fck = {fck} MPa e agregado de granito; o aço é CA-50, o cobrimento é de {cover} cm e a classe de agressividade é II."

# The drawing
drawing: {en: The slab in plan and in section, pt: A laje em planta e em corte}
plan: {en: Plan, pt: Planta}
cut: {en: Section along x (not to scale), pt: Corte na direção x (sem escala)}
load_line: {en: "own weight + {finishes} + {live} kN/m²", pt: "peso próprio + {finishes} + {live} kN/m²"}
wall: {en: wall, pt: parede}
per_rib: {en: "{bars} per rib", pt: "{bars} por nervura"}
sketch_legend: {en: "─ simple   ═ fixed   ╌ free", pt: "─ apoiada   ═ engastada   ╌ livre"}

# Exercises
exercise: {en: Exercise, pt: Exercício}
task: {en: "Check: {title}.", pt: "Verifique: {title}."}
task_at: {en: "Check: {title} ({place}).", pt: "Verifique: {title} ({place})."}
at_bars: {en: "{name} bars", pt: "armadura {name}"}
at_edge: {en: "{name} edge", pt: "borda {name}"}
hint_A_R:
  en: Take the shear as the support's reaction, from the areas between lines at 45° from the corners.
  pt: Tome a força cortante igual à reação de apoio, pelas áreas de influência com linhas a 45° dos cantos.
hint_V_strip:
  en: The slab spans one way, so take the shear of a strip a metre wide, as a beam.
  pt: A laje é armada em uma direção; tome a força cortante de uma faixa de um metro, calculada como viga.
hint_alpha_e: {en: "In stage II, take the ratio of the moduli as Es / Ecs.", pt: "No estádio II, adote αe = Es / Ecs."}
hint_area_inside: {en: Deduct the load inside the contour., pt: Desconte a carga interna ao contorno.}
other_data: {en: Other data, pt: Outros dados}
used_in: {en: "for", pt: "para"}
asked: {en: Find, pt: Pede-se}
the_value: {en: value to compare with the limit, pt: valor a comparar com o limite}
the_limit: {en: limit, pt: limite}
verdict_question: {en: "Is the rule met?", pt: "A regra é atendida?"}
met: {en: Met, pt: Atende}
not_met: {en: Not met, pt: Não atende}
answers: {en: Answers, pt: Respostas}
mark_right: {en: Right, pt: Certo}
mark_wrong: {en: Not yet, pt: Ainda não}
mark_near: {en: "Close: check the rounding", pt: "Quase: reveja as contas"}
mark_unit: {en: Check the unit, pt: Confira a unidade}
mark_blank: {en: Not answered, pt: Em branco}
mark_unreadable: {en: Type a number, pt: Digite um número}
score: {en: "{right} of {count} right. Correct the others, or see the answer.", pt: "{right} de {count} certas. Corrija as outras ou veja a resolução."}
all_right: {en: "All right!", pt: "Tudo certo!"}

# The page and the handout
start_here: {en: Start here, pt: Comece por aqui}
other_lessons: {en: "The others, by clause", pt: "As demais, por item"}
search: {en: "Search: shear, SLS, 19.4…", pt: "Buscar: cortante, ELS, 19.4…"}
nothing_found: {en: No rule matches. Try another term or a clause's number., pt: Nenhuma regra encontrada. Tente outro termo ou o número de um item.}
special_cases: {en: "Special cases ({count})", pt: "Casos especiais ({count})"}
step_by_step: {en: Step by step, pt: Cálculo passo a passo}
editions: {en: Editions, pt: Edições}
same_slab: {en: "The slab above, under each edition", pt: "A laje acima, em cada edição"}
value: {en: Value, pt: Valor}
limit: {en: Limit, pt: Limite}
utilisation: {en: Utilisation, pt: Utilização}
in_this: {en: In this edition, pt: Na edição desta lição}
in_that: {en: "In {edition}", pt: "Na {edition}"}
absent: {en: none, pt: não existe}
exercise_about:
  en: Solve it by hand, type your results and have them checked. The same number always gives the same problem.
  pt: Resolva à mão, digite os resultados e confira. O mesmo número dá sempre o mesmo exercício.
number: {en: Number, pt: Número}
begin: {en: Set the exercise, pt: Propor exercício}
another: {en: Draw another, pt: Sortear outro}
check: {en: Check my answers, pt: Conferir}
see_answer: {en: See the worked answer, pt: Ver a resolução}
worksheet: {en: Download to print, pt: Baixar para imprimir}
worksheet_name: {en: "exercise-{number}", pt: "exercicio-{number}"}
handout_name: {en: "handout-{norm}", pt: "apostila-{norm}"}
first_lesson: {en: "First lesson: {title}", pt: "Primeira lição: {title}"}
worked_example: {en: Worked example, pt: Exemplo resolvido}
see_first_lesson: {en: It is worked through in the first lesson., pt: O exemplo resolvido está na primeira lição.}
