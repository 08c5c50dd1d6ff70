# The words of the solver's steps.
value: {en: "value", pt: "valor"}
no_formula: {en: "{what}, as the program found it", pt: "{what}, conforme obtido pelo programa"}

# Spans
clear_span: {en: "clear span along {axis}", pt: "vão livre na direção {axis}"}
support_width: {en: "width of the supports", pt: "largura dos apoios"}
span_end: {en: "what the support adds to the clear span", pt: "parcela do apoio no vão efetivo"}
reference_span: {en: "span that the coefficients refer to", pt: "vão de referência dos coeficientes"}

# Loads
concrete_weight: {en: "unit weight of reinforced concrete", pt: "peso específico do concreto armado"}
filler_weight: {en: "unit weight of the filler", pt: "peso específico do material de enchimento"}
rib_width: {en: "width of a rib", pt: "largura da nervura"}
rib_spacing: {en: "spacing of the ribs", pt: "intereixo das nervuras"}
ledges: {en: "mean thickness of the joists' ledges", pt: "espessura média das abas das sapatas das vigotas"}
hollow_share:
  en: "share of the slab outside solid zones and cross ribs"
  pt: "fração da laje fora das faixas maciças e das nervuras transversais"
voids: {en: "volume of voids or filler in a square metre", pt: "volume de vazios ou de enchimento por metro quadrado"}
usual_finishes: {en: "finishes, not stated: the usual value", pt: "revestimento não informado: valor usual"}
least_live: {en: "live load, not stated: the minimum for the use", pt: "carga acidental não informada: mínima para o uso"}
fill_weight: {en: "unit weight of the fill", pt: "peso específico do enchimento do rebaixo"}
drop: {en: "depth of the drop", pt: "altura do rebaixo"}
wall_load: {en: "weight of a metre of wall {number}", pt: "peso por metro da parede {number}"}
wall_weight: {en: "weight of a square metre of wall {number}", pt: "peso por metro quadrado da parede {number}"}
wall_height: {en: "height of wall {number}", pt: "altura da parede {number}"}
wall_thickness: {en: "thickness of the wall", pt: "espessura da parede"}
wall_length: {en: "length of wall {number} on the slab", pt: "comprimento da parede {number} sobre a laje"}
wall_force: {en: "whole weight of wall {number}", pt: "peso total da parede {number}"}
area: {en: "area of the slab", pt: "área da laje"}
unbending:
  en: "weight of the solid zones that goes straight to the supports"
  pt: "peso das faixas maciças que vai direto aos apoios"
surplus:
  en: "load that stands for the cross ribs bending the span more than their mean weight does"
  pt: "carga equivalente ao que as nervuras transversais fletem o vão além do seu peso médio"
load_full: {en: "whole uniform load", pt: "carga distribuída total"}
load_frequent: {en: "uniform load, frequent combination", pt: "carga distribuída, combinação frequente"}
load_quasi: {en: "uniform load, quasi-permanent combination", pt: "carga distribuída, combinação quase permanente"}
load_permanent: {en: "permanent uniform load", pt: "carga distribuída permanente"}
load_own: {en: "own weight alone", pt: "somente o peso próprio"}
wheel: {en: "wheel load, in its worst position", pt: "carga de roda, na posição mais desfavorável"}
point_load: {en: "point load at ({x}; {y}) m", pt: "carga concentrada em ({x}; {y}) m"}
area_load:
  en: "resultant of the area load centred at ({x}; {y}) m"
  pt: "resultante da carga de área com centro em ({x}; {y}) m"
permanent_part: {en: "{what}, permanent part", pt: "{what}, parcela permanente"}
live_part: {en: "{what}, live part", pt: "{what}, parcela variável"}
edge_permanent: {en: "permanent load on the {edge} edge", pt: "carga permanente na borda {edge}"}
edge_live: {en: "live load on the {edge} edge", pt: "carga variável na borda {edge}"}
edge_force: {en: "vertical load on the {edge} edge", pt: "carga vertical na borda {edge}"}
edge_push: {en: "horizontal load on the {edge} railing", pt: "carga horizontal no guarda-corpo da borda {edge}"}
edge_moment: {en: "moment of the {edge} railing", pt: "momento do guarda-corpo da borda {edge}"}
edge_length: {en: "length of the {edge} edge", pt: "comprimento da borda {edge}"}
railing_height: {en: "height of the handrail", pt: "altura do corrimão"}
smeared:
  en: "uniform load with the same total as all the loads"
  pt: "carga uniforme equivalente, de mesma resultante que todas as cargas"

# Strips
influence:
  en: "equivalent coefficient of the concentrated loads, from the exact solution of the strip as a beam"
  pt: "coeficiente equivalente das cargas concentradas, da solução exata da faixa como viga"
lever: {en: "from the root to the centre of the load", pt: "distância do engaste ao centro da carga"}
side_force: {en: "whole force of the railing along a side", pt: "resultante do guarda-corpo lateral"}
on_strip: {en: "load on a strip a metre wide", pt: "carga na faixa de um metro"}
wall_across: {en: "length of the wall, which lies across the span", pt: "extensão da parede, transversal ao vão"}
load_width: {en: "width of the load at the slab's mid-plane", pt: "largura da carga no plano médio da laje"}
load_distance: {en: "from the support to the centre of the load", pt: "distância do apoio ao centro da carga"}
spread: {en: "width that the load spreads over", pt: "largura de distribuição da carga"}
spread_limited:
  en: "width that the load spreads over, as its own width, the ribs or the slab's sides limit it"
  pt: "largura de distribuição da carga, limitada pela própria largura, pelas nervuras ou pelas bordas da laje"

# Panels
sagging: {en: "sagging moment along {axis}", pt: "momento positivo na direção {axis}"}
hogging: {en: "hogging moment at the {edge} edge", pt: "momento negativo na borda {edge}"}
strip_hogging: {en: "hogging moment of the bars {bars}", pt: "momento negativo da armadura {bars}"}
deflection: {en: "elastic deflection times the stiffness EI", pt: "flecha elástica multiplicada pela rigidez EI"}
modal_deflection:
  en: "deflection of the equivalent vibrating mass (Rayleigh) times the stiffness EI"
  pt: "flecha da massa vibrante equivalente (Rayleigh) multiplicada pela rigidez EI"
of_panel: {en: "{what}, slab on its own", pt: "{what}, laje isolada"}
of_marcus: {en: "{what}, slab on its own, by Marcus's method", pt: "{what}, laje isolada, pelo processo de Marcus"}
of_grid: {en: "{what}, slab on its own, by crossed strips", pt: "{what}, laje isolada, pela teoria das grelhas"}
of_row: {en: "{what}, by the coefficients for continuous slabs", pt: "{what}, pelos coeficientes de lajes contínuas"}
of_hinged: {en: "{what}, with a hinge beside the cantilever", pt: "{what}, com apoio simples junto ao balanço"}
none_fixed: {en: "{what}: the analysis gives none", pt: "{what}: nulo na análise"}
none_simple:
  en: "{what}: none, since the slab on its own is simply supported there"
  pt: "{what}: nulo, pois a laje isolada é simplesmente apoiada nessa borda"
none_free: {en: "{what}: none, since the edge is free", pt: "{what}: nulo, pois a borda é livre"}
coefficient: {en: "moment coefficient, {source}", pt: "coeficiente de momento, {source}"}
deflection_coefficient: {en: "deflection coefficient, {source}", pt: "coeficiente de flecha, {source}"}
shear_coefficient: {en: "shear coefficient, {source}", pt: "coeficiente de força cortante, {source}"}
by_plate:
  en: "by plate theory (series) for a ratio of spans of {ratio}, ν = {poisson} and {edges}"
  pt: "pela teoria das placas (séries), com relação entre vãos {ratio}, ν = {poisson} e {edges}"
by_plate_centre:
  en: "by plate theory (series; spans at the centre) for a ratio of spans of {ratio}, ν = {poisson} and {edges}"
  pt: "pela teoria das placas (séries; positivos no centro), com relação entre vãos {ratio}, ν = {poisson} e {edges}"
fixed_edges: {en: "fixed edges: {edges}", pt: "bordas engastadas: {edges}"}
no_fixed_edge: {en: "no fixed edge", pt: "nenhuma borda engastada"}
by_formula_and_plate:
  en: "{plate}, where it completes the method ({method})"
  pt: "{plate}, no que ela completa o método ({method})"
by_elements: {en: "equivalent to the result of the finite elements", pt: "equivalente ao resultado dos elementos finitos"}
by_grillage: {en: "equivalent to the result of the grillage", pt: "equivalente ao resultado da analogia de grelha"}
by_frame: {en: "equivalent to the result of the equivalent frames", pt: "correspondente ao resultado dos pórticos equivalentes"}
by_frame_and_elements:
  en: "equivalent to the envelope of the frames and the finite elements"
  pt: "equivalente à envoltória dos pórticos e dos elementos finitos"
by_elements_and_ribs:
  en: "equivalent to the envelope of the finite elements and of the ribs as beams"
  pt: "equivalente à envoltória dos elementos finitos e das nervuras como vigas"
with_local_shear:
  en: "{source}, and no less than the peak beside the concentrated loads"
  pt: "{source}, e não inferior ao pico junto às cargas concentradas"
with_overhang_gamma_n:
  en: "{source}, with the extra factor on the loads of thin overhangs"
  pt: "{source}, com o coeficiente adicional nas cargas dos balanços de pequena espessura"
by_beam: {en: "equivalent to the exact solution of the strip as a beam", pt: "equivalente à solução exata da faixa como viga"}
by_three_moments:
  en: "equivalent to the continuous strip's (three-moment equation)"
  pt: "equivalente ao da faixa contínua (equação dos três momentos)"
with_placed_loads: {en: "{source}, with each load where it stands", pt: "{source}, com cada carga em sua posição"}
with_wheel: {en: "{source}, in envelope with a wheel of {load} kN", pt: "{source}, em envoltória com a roda de {load} kN"}
with_openings: {en: "{source}, with the openings by finite elements", pt: "{source}, com as aberturas por elementos finitos"}
added_by_openings: {en: "what the openings add, by finite elements", pt: "acréscimo devido às aberturas, por elementos finitos"}
added_by_openings_and_loads:
  en: "what the openings and the position of the loads add"
  pt: "acréscimo devido às aberturas e à posição das cargas"
added_by_areas: {en: "what the area loads add, in the continuous strip", pt: "acréscimo das cargas de área, na faixa contínua"}
added_by_beams:
  en: "what the bending of the beams adds, by finite elements"
  pt: "acréscimo devido à flexibilidade das vigas, por elementos finitos"
k_end_span: {en: "divisor for an end span", pt: "divisor para vão extremo"}
k_inner_span: {en: "divisor for an inner span", pt: "divisor para vão interno"}
k_support: {en: "divisor for this support", pt: "divisor para este apoio"}
of_slab: {en: "slab {other}: {what}", pt: "laje {other}: {what}"}
their_load: {en: "uniform load of slab {other}", pt: "carga distribuída da laje {other}"}
their_span: {en: "span of slab {other}", pt: "vão da laje {other}"}
load_share:
  en: "share of the load on the strips along {axis}, for equal deflections"
  pt: "quinhão de carga da direção {axis}, por igualdade de flechas"
inertia_along: {en: "gross inertia along {axis}", pt: "inércia bruta na direção {axis}"}
marcus_relief: {en: "Marcus's relief by twisting", pt: "coeficiente de Marcus (alívio pela torção)"}

# Reconciling
in_row: {en: "{what}, in the continuous strip", pt: "{what}, na faixa contínua"}
held_by_cantilever:
  en: "moment that holds the {edge} edge, counting only on the permanent load of cantilever {others}"
  pt: "momento que engasta a borda {edge}, contando só com a carga permanente do balanço {others}"
release: {en: "share of the fixity that the cantilever cannot give", pt: "fração do engastamento que o balanço não garante"}
partly_fixed: {en: "{what}, between the fixed and the hinged slab", pt: "{what}, entre a laje engastada e a apoiada"}
on_beams: {en: "{what}, on flexible beams", pt: "{what}, sobre vigas flexíveis"}
by_pattern:
  en: "equivalent to what the live load adds on alternate slabs"
  pt: "equivalente ao acréscimo da carga acidental em lajes alternadas"
by_pattern_floor:
  en: "equivalent to what the worst arrangement of live load adds, by finite elements"
  pt: "equivalente ao acréscimo da pior disposição da carga acidental, por elementos finitos"
by_balanced: {en: "for g + q/2 on the real supports", pt: "para g + q/2, com os apoios reais"}
by_alternating: {en: "for ±q/2 with simply supported edges", pt: "para ±q/2, com bordas simplesmente apoiadas"}
pattern_gain: {en: "what unfavourable live load adds", pt: "acréscimo pela alternância da carga acidental"}
alternated: {en: "{what}, with unfavourable live load", pt: "{what}, com alternância da carga acidental"}
their_moment:
  en: "hogging of slab {other} at this support"
  pt: "momento negativo da laje {other} neste apoio"
their_alternated:
  en: "hogging of slab {other} at this support, with unfavourable live load"
  pt: "momento negativo da laje {other} neste apoio, com alternância da carga acidental"
their_root:
  en: "moment at the root of cantilever {other}"
  pt: "momento no engaste do balanço {other}"
their_peak:
  en: "the neighbour's largest hogging along this edge, by finite elements"
  pt: "maior momento negativo da laje vizinha nesta borda, por elementos finitos"
their_gamma_n: {en: "extra factor of cantilever {other}", pt: "coeficiente adicional do balanço {other}"}
averaged:
  en: "moment at the {edge} edge, reconciled with slab {other}"
  pt: "momento na borda {edge}, compatibilizado com a laje {other}"
support_alone: {en: "{what}", pt: "{what}"}
support_root: {en: "{what}, set by statics", pt: "{what}, imposto pelo equilíbrio"}
support_joined: {en: "{what}: the largest along it", pt: "{what}: o maior ao longo dela"}
support_larger: {en: "{what}: the larger of the two slabs'", pt: "{what}: adota-se o maior entre os das lajes vizinhas"}
support_with_root:
  en: "{what}: the top bars must hold the cantilever's whole moment"
  pt: "{what}: a armadura deve resistir a todo o momento do balanço"
no_sagging: {en: "a cantilever has no sagging", pt: "o balanço não tem momento positivo"}
span_alone: {en: "{what}", pt: "{what}"}
span_corrected:
  en: "{what}, with half of what the supports lost in reconciling"
  pt: "{what}, acrescido de metade da redução dos negativos na compatibilização"
span_alternated: {en: "{what}, with unfavourable live load", pt: "{what}, com alternância da carga acidental"}
span_corrected_alternated:
  en: "{what}, with half of what the supports lost, and with unfavourable live load"
  pt: "{what}, acrescido de metade da redução dos negativos e da alternância da carga acidental"
design: {en: "design moment", pt: "momento fletor de cálculo"}
design_of_root:
  en: "design moment, with the factors of cantilever {other}"
  pt: "momento fletor de cálculo, com os coeficientes do balanço {other}"
overhang_gamma_n:
  en: "effect of the extra factor, which is on the loads of thin overhangs alone"
  pt: "efeito do coeficiente adicional, aplicado só às cargas dos balanços de pequena espessura"
capital_relief:
  en: "reduction by the capital: the slab's thickness over the strip's mean depth"
  pt: "redução pelo capitel: espessura da laje dividida pela altura média da faixa"
modelled_force:
  en: "largest design force on column {column} in the model of the floor"
  pt: "maior força de cálculo no pilar {column}, no modelo do pavimento"
stated_growth:
  en: "growth of the hogging, since the stated force exceeds the model's"
  pt: "majoração do momento negativo, pois a força informada supera a do modelo"
stated_moment_excess:
  en: "what the column's stated moment has over the model's, a metre of the strip"
  pt: "excesso do momento informado no pilar sobre o do modelo, por metro da faixa"
stated_sagging:
  en: "sagging beside an edge column, from the moment that the designer states"
  pt: "momento positivo junto ao pilar de borda, devido ao momento informado no projeto"
past_short_set:
  en: "share of the largest moment that acts past the end of the short bars"
  pt: "fração do momento máximo que atua após a ponta das barras curtas"
share_web:
  en: "share of the moment that is left where the solid zone ends"
  pt: "fração do momento que resta onde termina a região maciça"
share_holed:
  en: "growth of the moment on the bars that the openings leave whole"
  pt: "majoração do momento nas barras que as aberturas não cortam"
share_cut:
  en: "share of the design moment at the worst section of the shifted envelope"
  pt: "fração do momento de cálculo na seção crítica da envoltória decalada"
share_anchored: {en: "share of the bars that is anchored at that section", pt: "fração da armadura ancorada nessa seção"}
share_bare:
  en: "share of the moment that acts where the anchored bars no longer cover it"
  pt: "fração do momento que atua onde as barras ancoradas já não o cobrem"
share_past:
  en: "share of the moment that is left past the ends of the bars"
  pt: "fração do momento que resta além da ponta das barras"
in_grillage: {en: "moment in the grillage", pt: "momento na grelha"}
at_column_face:
  en: "moment at the column's inner face, from the model of the floor"
  pt: "momento na face interna do pilar, obtido do modelo do pavimento"
in_bay:
  en: "sagging across the column's share of the bay, from the model of the floor"
  pt: "momento positivo na faixa do vão que cabe ao pilar, obtido do modelo do pavimento"
stated_excess: {en: "what the designer's forces add", pt: "acréscimo devido aos esforços informados no projeto"}
unshared:
  en: "what the most loaded rib gains if the cross ribs share nothing"
  pt: "acréscimo na nervura mais carregada, sem a colaboração das transversais"

# Shear
reaction: {en: "shear at the {edge} edge, from the analysis", pt: "força cortante na borda {edge}, pela análise da laje"}
strip_shear:
  en: "shear at the {edge} edge, in the strip as a beam"
  pt: "força cortante na borda {edge}, na faixa calculada como viga"
reaction_share:
  en: "share of the span that this edge takes from the one opposite"
  pt: "fração do vão que cabe a esta borda, diante da oposta"
reaction_lean:
  en: "sum of the cotangents of the dividing lines at its ends (45° between like edges, {angle}° from a fixed one)"
  pt: "soma das cotangentes das linhas de ruptura nos cantos (45° entre apoios iguais, {angle}° a partir do engaste)"
reaction_depth: {en: "depth of the triangle or trapezoid of load", pt: "altura do triângulo ou trapézio de carga"}
reaction_area: {en: "tributary area of the {edge} edge", pt: "área de influência da borda {edge}"}
shear:
  en: "shear at the {edge} edge, in equilibrium with the final moments"
  pt: "força cortante na borda {edge}, em equilíbrio com os momentos finais"
inner_shear: {en: "shear beside the inner beams", pt: "força cortante junto às vigas internas"}
shear_by_forces:
  en: "what walls, edge loads and concentrated loads change, in the most loaded stretch"
  pt: "efeito das paredes e das cargas de borda e concentradas, no trecho mais solicitado"
forces_at_edge:
  en: "equivalent coefficient of those loads at this edge, by their positions and their spread"
  pt: "coeficiente equivalente dessas cargas nesta borda, conforme a posição e a largura de distribuição"
lifting_shear:
  en: "shear at the {edge} edge, which the opposite moment lifts"
  pt: "força cortante na borda {edge}, levantada pelo momento da borda oposta"
permanent_coefficient:
  en: "equivalent coefficient of the reaction to the permanent load"
  pt: "coeficiente equivalente da reação à carga permanente"
permanent_reaction:
  en: "reaction to the permanent load at the {edge} edge, slab on its own"
  pt: "reação à carga permanente na borda {edge}, laje isolada"
lifted_by_moments:
  en: "force that the reconciled moments lift the {edge} edge with"
  pt: "força com que os momentos compatibilizados levantam a borda {edge}"
shear_by_openings:
  en: "what the openings and any concentrated loads add"
  pt: "acréscimo devido às aberturas e às cargas concentradas, se houver"
shear_by_gamma_n:
  en: "what balances the cantilever's extra factor"
  pt: "parcela que equilibra o coeficiente adicional do balanço"
shear_by_release:
  en: "change of the tributary areas, since a cantilever gives only part of the fixity"
  pt: "alteração das áreas de influência, pois o balanço só garante parte do engastamento"
shear_by_clamps:
  en: "what unfavourable live load adds where the other fixed edges turn, with any moment that a neighbour imposes"
  pt: "acréscimo da carga variável em posição desfavorável, com giro das outras bordas engastadas, e de momentos impostos por lajes vizinhas"
shear_by_moments:
  en: "effect of the reconciled edge moments, downwards or as uplift"
  pt: "efeito dos momentos de borda compatibilizados, para baixo ou de levantamento"
largest_hogging:
  en: "design hogging at the {edge} edge, over this slab's load factor"
  pt: "momento negativo de cálculo na borda {edge}, dividido pelo coeficiente de ponderação desta laje"
least_hogging:
  en: "least hogging that can be counted on at the {edge} edge"
  pt: "menor momento negativo garantido na borda {edge}"
balanced_hogging:
  en: "hogging at the {edge} edge that the reaction already balances"
  pt: "momento negativo na borda {edge} já equilibrado pela reação"
moment_change: {en: "change of the hogging at the {edge} edge", pt: "variação do momento negativo na borda {edge}"}
solid_strip: {en: "length of the solid strip within the span", pt: "extensão da faixa maciça dentro do vão"}
load_off_ribs:
  en: "load on the solid strip that the ribs are spared"
  pt: "carga sobre a faixa maciça que não passa pelas nervuras"
shear_in_ribs: {en: "shear where the solid strip ends", pt: "força cortante onde termina a faixa maciça"}
share_at_support: {en: "share of the bars that is anchored at the support", pt: "fração da armadura ancorada no apoio"}
legs: {en: "legs of a stirrup", pt: "número de ramos do estribo"}

# Sections
width: {en: "width of the section", pt: "largura da seção"}
web_width: {en: "width of the ribs in a metre", pt: "largura das nervuras por metro"}
web_with_head: {en: "width of the ribs and of the solid head in a metre", pt: "largura das nervuras e do maciço por metro"}
flange_width: {en: "effective width of the flange in a metre", pt: "largura colaborante da mesa por metro"}
centroid: {en: "depth of the centroid", pt: "profundidade do centro de gravidade"}
diameter: {en: "diameter of the bars", pt: "diâmetro das barras"}
outer_diameter:
  en: "diameter of the crossing bars, in the outer layer"
  pt: "diâmetro das barras da outra direção, na camada externa"
trial_diameter: {en: "diameter taken for bars that were not stated", pt: "diâmetro adotado para a armadura não informada"}
assumed_diameter:
  en: "diameter taken for steel that was stated as an area"
  pt: "diâmetro adotado para a armadura informada por área"
mean_diameter:
  en: "mean diameter of the wires and bars, weighted by their force"
  pt: "diâmetro médio dos fios e das barras, ponderado pela força"
depth: {en: "effective depth", pt: "altura útil"}
depth_in_flange:
  en: "effective depth, with the bars in the middle of the flange"
  pt: "altura útil, com a armadura no meio da mesa"
stated_depth: {en: "effective depth: as stated, if the bars allow it", pt: "altura útil: a informada, se as barras a permitirem"}
spacing: {en: "spacing of the bars", pt: "espaçamento das barras"}
count: {en: "bars in each rib", pt: "número de barras por nervura"}
stated_area: {en: "steel stated as an area", pt: "armadura informada por área"}
steel: {en: "steel provided, {bars}", pt: "armadura existente, {bars}"}
no_steel: {en: "no bars", pt: "sem armadura"}
no_resistance: {en: "nil, with no steel in tension", pt: "nulo, sem armadura tracionada"}
yield_stress: {en: "yield stress of {grade}", pt: "resistência característica ao escoamento do {grade}"}
yielding: {en: "stress in the {grade}, which yields", pt: "tensão no {grade}, em escoamento"}
elastic:
  en: "stress in the {grade}, which does not yield, by compatibility of strains"
  pt: "tensão no {grade}, que não escoa, por compatibilidade de deformações"
steel_force: {en: "force in the steel", pt: "força de tração na armadura"}
elastic_force:
  en: "force in the steel if its strain were the concrete's ultimate one, with no yielding"
  pt: "força na armadura para alongamento igual ao encurtamento último do concreto, sem escoamento"
axis_elastic:
  en: "depth of the neutral axis, with steel that does not yield"
  pt: "profundidade da linha neutra, sem escoamento da armadura"
arm_in_stage_two: {en: "lever arm in stage II, found by iteration", pt: "braço de alavanca no estádio II, obtido por iteração"}
flange_force: {en: "force in the flange's overhangs", pt: "força de compressão nas abas da mesa"}
axis: {en: "depth of the neutral axis", pt: "profundidade da linha neutra"}
axis_in_flange:
  en: "depth of the neutral axis, with the block inside the flange"
  pt: "profundidade da linha neutra, com o bloco comprimido na mesa"
axis_in_web:
  en: "depth of the neutral axis, with the block reaching into the web"
  pt: "profundidade da linha neutra, com o bloco comprimido atingindo a alma"
lever_arm: {en: "lever arm", pt: "braço de alavanca"}
resistance: {en: "design resistance", pt: "momento resistente de cálculo"}
needed_axis: {en: "neutral axis under the design moment", pt: "linha neutra para o momento de cálculo"}
needed: {en: "steel needed in bending", pt: "armadura necessária à flexão"}
needed_in: {en: "steel needed in bending, in {grade}", pt: "armadura necessária à flexão, em {grade}"}
needed_in_stage_two:
  en: "steel needed to keep the allowable stress in stage II"
  pt: "armadura necessária para a tensão admissível no estádio II"
cracked_area: {en: "transformed area of the steel and the overhangs", pt: "área homogeneizada da armadura e das abas"}
cracked_moment: {en: "its first moment about the compressed face", pt: "momento estático dessa área em relação à face comprimida"}

# Deflection and collapse
curtailed:
  en: "reduction for the bars that stop short, by virtual work along the span"
  pt: "redução devida às barras interrompidas, por trabalhos virtuais ao longo do vão"
modelled_inertia: {en: "inertia that the analysis used", pt: "inércia usada na análise"}
column_cracking:
  en: "growth by the cracking of the strips over the columns"
  pt: "majoração pela fissuração das faixas sobre os pilares"
root_turn: {en: "rotation of the root", pt: "rotação do engaste"}
turn_coefficient:
  en: "equivalent coefficient of the rotation, from the bending of slab {other} under this moment and its own load"
  pt: "coeficiente equivalente de rotação, da flexão da laje {other} sob esse momento e a própria carga"
their_stiffness:
  en: "Branson's stiffness of slab {other}, with the root's bars and moment"
  pt: "rigidez de Branson da laje {other}, com a armadura e o momento do engaste"
stiffness_left:
  en: "stiffness that stands for the cracking of slab {other}, which the floor's model lacks"
  pt: "rigidez que representa a fissuração da laje {other}, ausente do modelo do pavimento"
projection: {en: "how far the slab projects", pt: "comprimento do balanço"}
collapse_load:
  en: "collapse load: the least of the yield-line mechanisms tried, with each place's design resistance"
  pt: "carga de ruína: a menor entre os mecanismos de charneiras plásticas, com o momento resistente de cada armadura"

# Punching
stated_force: {en: "design force that the designer states", pt: "força de cálculo informada no projeto"}
stated_moment:
  en: "design moment that the designer states"
  pt: "momento de cálculo informado no projeto"
group_force:
  en: "sum of the design forces, modelled or stated, of the supports inside the common contour"
  pt: "soma das forças de cálculo, do modelo ou informadas, dos apoios internos ao contorno comum"
contour_moment:
  en: "design moment about the contour's own axes, from the forces, modelled or stated, inside it and beside it"
  pt: "momento de cálculo nos eixos do contorno, dos esforços (do modelo ou informados) internos e vizinhos a ele"
punching_load: {en: "sum of the point loads inside the contour", pt: "soma das cargas concentradas internas ao contorno"}
column_area:
  en: "tributary area in the governing arrangement of the loads, {source}"
  pt: "área de influência na disposição de cargas determinante, {source}"
column_force: {en: "reaction of column {column}", pt: "reação do pilar {column}"}
capital_depth: {en: "whole depth of the capital", pt: "altura total do capitel"}
column_moment:
  en: "moment that the slab hands to the column, from the model of the floor"
  pt: "momento transferido da laje ao pilar, obtido do modelo do pavimento"
load_moment: {en: "moment of the loads about the contour's centre", pt: "momento das cargas em relação ao centro do contorno"}
depth_change:
  en: "change of depth on this contour: a capital, a thinner slab or the stated depth"
  pt: "variação da altura útil neste contorno: capitel, laje mais fina ou altura informada"
ratio_change:
  en: "change of the ratio on this contour, by its depth and the bars that reach it"
  pt: "variação da taxa neste contorno, pela altura útil e pelas barras que o alcançam"
