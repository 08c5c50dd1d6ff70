kind: {en: "kind of slab", pt: "tipo de laje"}
use: {en: "use", pt: "uso"}
room: {en: "the room, where its name fits several rows of the loads table", pt: "o ambiente, quando seu nome cabe em mais de uma linha da tabela de cargas"}
occupancy: {en: "specific use", pt: "uso específico"}
method: {en: "method of analysis", pt: "método de cálculo"}
exposure: {en: "exposure class", pt: "classe de agressividade"}
aggregate: {en: "aggregate", pt: "agregado"}
steel: {en: "the slab's steel", pt: "aço da laje"}
fck: {en: "characteristic strength of the concrete", pt: "resistência característica do concreto"}
h: {en: "thickness", pt: "espessura"}
cover: {en: "bottom cover", pt: "cobrimento inferior"}
cover_top: {en: "top cover", pt: "cobrimento superior"}
strict_control: {en: "strict quality control", pt: "controle rigoroso de execução"}
finished_top: {en: "top face with a screed or finish", pt: "face superior revestida"}
higher_class: {en: "less cover claimed for stronger concrete", pt: "redução do cobrimento por classe superior"}
outdoors: {en: "outdoors", pt: "ao ar livre"}
rendered: {en: "rendered soffit", pt: "face inferior revestida com argamassa"}
aggregate_size: {en: "largest aggregate (`aggregate_size`)", pt: "dimensão máxima do agregado"}
lowered: {en: "how far the slab is lowered", pt: "rebaixo"}
weight_stated: {en: "the stated load that includes own weight", pt: "carga informada que inclui o peso próprio"}
partitions: {en: "weight of a metre of movable partition", pt: "peso por metro de divisória"}
water_cement: {en: "water/cement ratio", pt: "relação água/cimento"}
prestressed: {en: "prestressed", pt: "protendida"}
fire: {en: "required fire resistance, in minutes", pt: "tempo requerido de resistência ao fogo, em minutos"}
carries_in_fire: {en: "main bottom bars, or a cantilever's top bars, of a slab that must resist fire", pt: "armadura principal positiva, ou negativa de balanço, de laje com TRRF"}
axis_distance: {en: "distance from the nearest heated face to the bars' axis", pt: "distância do eixo das barras à face aquecida mais próxima"}
rib_width_at_bars: {en: "width of the rib at the level of its bars", pt: "largura da nervura na altura das barras"}
axis_distance_most: {en: "the most that this distance can be, where the bars are not called out", pt: "maior valor possível dessa distância, se as bitolas não são informadas"}
spanning_in_fire: {en: "type for the fire tables", pt: "tipo nas tabelas de incêndio"}
is_on-columns: {en: "on columns", pt: "sobre pilares"}
fire_ratio: {en: "ratio of the spans", pt: "relação entre os vãos"}
is_continuous: {en: "continuous along a whole edge", pt: "contínua em uma borda inteira"}
top_share: {en: "reach of the top bars there, as a share of the span", pt: "avanço da armadura negativa nessa borda, em fração do vão"}
loading_age: {en: "age at loading", pt: "idade de carregamento"}
precamber: {en: "precamber", pt: "contraflecha"}
staggered: {en: "staggered bars", pt: "barras alternadas"}
walls: {en: "number of walls", pt: "número de paredes"}
edge_loads: {en: "number of loads on free edges", pt: "número de cargas em bordas livres"}
openings: {en: "number of openings", pt: "número de aberturas"}
masonry: {en: "has a wall that is not drywall", pt: "tem parede de alvenaria"}
heaviest_point: {en: "heaviest stated point load; those that touch count as one", pt: "maior carga concentrada informada; as que se tocam contam como uma"}
heaviest_area: {en: "heaviest area load on part of the slab; those that overlap are summed", pt: "maior carga de área sobre parte da laje; as que se sobrepõem são somadas"}
flange: {en: "thickness of the flange", pt: "espessura da mesa"}
rib_spacing: {en: "largest distance between the axes of ribs", pt: "maior distância entre eixos de nervuras"}
rib_clear: {en: "largest clear distance between ribs", pt: "maior distância livre entre nervuras"}
rib_width: {en: "mean width of the narrowest ribs", pt: "largura média das nervuras mais estreitas"}
rib_width_least: {en: "least width of tapered ribs (`ribs.width_least`)", pt: "menor largura das nervuras de seção variável"}
joist_band: {en: "width of slab that one rib of joists carries", pt: "largura de laje suportada por uma nervura de vigotas"}
truss_height: {en: "height of the joists' truss (`ribs.truss`)", pt: "altura da treliça das vigotas"}
truss_top: {en: "diameter of the truss's top wire", pt: "diâmetro do banzo superior da treliça"}
truss_pitch: {en: "pitch of the truss's diagonals", pt: "passo das diagonais da treliça"}
A_diagonals: {en: "diagonals that lean one way, a metre of rib", pt: "área das diagonais de mesma inclinação, por metro de nervura"}
joist_seat: {en: "least stated width of the supports that the joists end on", pt: "menor largura informada dos apoios das vigotas"}
bearing: {en: "how far the joists enter their supports (`ribs.bearing`)", pt: "quanto as vigotas entram nos apoios"}
factory_control: {en: "precast joists made under strict control (`strict_control`)", pt: "vigotas fabricadas sob controle rigoroso"}
hangs_beside_joists: {en: "a cantilever whose support the joists behind it run along", pt: "balanço cujo apoio é paralelo às vigotas da laje vizinha"}
ribs_one_way: {en: "ribs in one direction", pt: "nervuras em uma direção"}
cross_ribs: {en: "number of cross ribs (`ribs.transverse`)", pt: "número de nervuras transversais"}
conduit: {en: "diameter of embedded conduits", pt: "diâmetro das tubulações embutidas"}
conduits_cross: {en: "conduits cross", pt: "cruzamento de tubulações"}
live_is_stated: {en: "a balcony's live load is stated", pt: "a carga acidental da varanda foi informada"}
use_beside: {en: "use of the most loaded room beside a balcony", pt: "uso do ambiente mais carregado junto à varanda"}
live_beside: {en: "live load that the most loaded room beside it asks of a balcony", pt: "carga acidental que o ambiente vizinho mais carregado pede à varanda"}
live_beside_least: {en: "live load that the least loaded room beside it asks of a balcony", pt: "carga acidental que o ambiente vizinho menos carregado pede à varanda"}
spanning: {en: "way of spanning", pt: "tipo de armação"}
lx: {en: "effective span along x", pt: "vão efetivo em x"}
ly: {en: "effective span along y", pt: "vão efetivo em y"}
span: {en: "span in the main direction", pt: "vão na direção principal"}
projection: {en: "how far the slab projects from a fixed edge", pt: "quanto a laje avança a partir de um engaste"}
bending_span:
  en: "in an L-shaped or irregular slab, the widest circle between its supports; twice the projection of a wing with free edges"
  pt: "na laje em L ou irregular, o maior círculo entre os apoios; o dobro do balanço de uma aba com bordas livres"
clear_short: {en: "shorter clear span, or effective span if none is stated", pt: "menor vão livre, ou vão efetivo na falta dele"}
clear_long: {en: "longer clear span, or effective span if none is stated", pt: "maior vão livre, ou vão efetivo na falta dele"}
main_ends: {en: "supports at the ends of the main span", pt: "vínculos nas extremidades do vão principal"}
cross_ends: {en: "supports at the ends of the other span", pt: "vínculos nas extremidades do outro vão"}
columns: {en: "number of columns that the slab rests on directly", pt: "número de pilares em que a laje se apoia diretamente"}
capital_drop: {en: "least depth that one of the capitals adds to the slab", pt: "menor acréscimo de espessura entre os capitéis"}
capital_reach: {en: "least projection of one of the capitals", pt: "menor projeção entre os capitéis"}
capitals: {en: "number of those with a capital deeper than the slab", pt: "número desses pilares com capitel mais espesso que a laje"}
on_columns_alone: {en: "it rests on columns, and all its edges are free", pt: "apoia-se em pilares, e todas as suas bordas são livres"}
free_edges: {en: "number of free edges", pt: "número de bordas livres"}
fixed_edges: {en: "number of fixed edges", pt: "número de bordas engastadas"}
simple_corners: {en: "corners between two simple edges", pt: "cantos entre duas bordas apoiadas"}
wall_span: {en: "shortest span along a wall", pt: "menor vão na direção de uma parede"}
masonry_along_span: {en: "masonry runs along a span", pt: "alvenaria na direção do vão"}

own_weight: {en: "own weight, from the geometry", pt: "peso próprio, pela geometria"}
g: {en: "uniform permanent load", pt: "carga permanente uniforme"}
q: {en: "uniform live load, with its additions", pt: "carga acidental uniforme, com seus acréscimos"}
live: {en: "live load for the use", pt: "carga acidental de utilização"}
heaviest_wall: {en: "heaviest wall", pt: "parede mais pesada"}
edge_live: {en: "largest live load on a free edge", pt: "maior carga acidental em borda livre"}
edge_push: {en: "largest horizontal load on a railing", pt: "maior carga horizontal no guarda-corpo"}
M_largest: {en: "largest bending moment", pt: "maior momento fletor"}
lever_reserve:
  en: "collapse load with corner levers, over the design load"
  pt: "carga de ruína com alavancas de canto, em relação à de cálculo"
M_twist: {en: "largest twisting moment", pt: "maior momento volvente"}
M_inner: {en: "largest hogging moment away from the edges", pt: "maior momento negativo fora das bordas"}
R_inner: {en: "force on supports other than the supported edges, unless their shear is judged", pt: "força em apoios que não são as bordas apoiadas, salvo se o cisalhamento ali é verificado"}
main_face: {en: "face in tension at the critical section", pt: "face tracionada na seção crítica"}
I_c: {en: "gross inertia", pt: "inércia da seção bruta"}
y_t: {en: "distance from the centroid to the face in tension", pt: "distância do centroide à face tracionada"}
M_full: {en: "moment at the critical section, all loads", pt: "momento na seção crítica, todas as cargas"}
M_frequent: {en: "moment at the critical section, frequent combination", pt: "momento na seção crítica, combinação frequente"}
M_quasi: {en: "moment at the critical section, quasi-permanent combination", pt: "momento na seção crítica, combinação quase permanente"}
M_permanent: {en: "moment at the critical section, permanent loads", pt: "momento na seção crítica, cargas permanentes"}
M_own: {en: "moment at the critical section, own weight", pt: "momento na seção crítica, peso próprio"}
aEI_full: {en: "deflection × stiffness, all loads", pt: "flecha × rigidez, todas as cargas"}
aEI_quasi: {en: "deflection × stiffness, quasi-permanent combination", pt: "flecha × rigidez, combinação quase permanente"}
aEI_permanent: {en: "deflection × stiffness, permanent loads", pt: "flecha × rigidez, cargas permanentes"}
aEI_own: {en: "deflection × stiffness, own weight", pt: "flecha × rigidez, peso próprio"}
aEI_modal: {en: "Rayleigh's mean deflection × stiffness, frequent combination", pt: "flecha média de Rayleigh × rigidez, combinação frequente"}

main_steel: {en: "steel at the critical section", pt: "aço da seção crítica"}
d_main: {en: "effective depth of the main bars", pt: "altura útil da armadura principal"}
x_cracked: {en: "neutral axis of the cracked critical section", pt: "linha neutra da seção crítica no estádio II"}
I_cracked: {en: "inertia of the cracked critical section", pt: "inércia da seção crítica no estádio II"}
bottom_diameter: {en: "diameter of the outer bottom bars", pt: "diâmetro das barras inferiores externas"}
top_diameter: {en: "largest diameter of the top bars", pt: "maior diâmetro das barras superiores"}
side_cover: {en: "cover at the sides of a bar centred in a bare rib", pt: "cobrimento lateral de uma barra centrada em nervura aparente"}
As_span: {en: "the larger of the two bottom steel areas", pt: "a maior das duas armaduras inferiores"}
heaviest_group: {en: "heaviest sum of point loads whose punching perimeters overlap", pt: "maior soma de cargas concentradas cujos perímetros críticos se sobrepõem"}
d_punching: {en: "effective depth for punching: at a contour, the mean of both directions; for a slab, the least", pt: "altura útil à punção: em um contorno, a média das duas direções; para a laje, a menor"}
rho_punching: {en: "geometric mean of the steel ratios in the two directions", pt: "média geométrica das taxas de armadura nas duas direções"}
has_bottom_bars: {en: "has bottom bars along the main span", pt: "tem armadura inferior no vão principal"}
has_edge_bars: {en: "has bars along its free edges", pt: "tem armadura nas bordas livres"}
has_compression_bars: {en: "has compression bars in the ribs", pt: "tem armadura de compressão nas nervuras"}
As_corner: {en: "corner steel", pt: "armadura de canto"}
As_flange: {en: "flange steel", pt: "armadura da mesa"}
flange_spacing: {en: "spacing of the flange bars", pt: "espaçamento das barras da mesa"}
Md_flange_edge: {en: "design moment of a railing on a free edge along one-way ribs, where that edge has no top bars", pt: "momento de cálculo do guarda-corpo em borda livre paralela às nervuras, sem armadura negativa própria"}
MRd_flange: {en: "moment that the flange resists, with its bars at mid-depth", pt: "momento resistido pela mesa, com as barras a meia altura"}

As: {en: "tension steel provided", pt: "armadura de tração existente"}
d: {en: "effective depth", pt: "altura útil"}
b_web: {en: "share of a metre that is web: 1 if solid", pt: "fração do metro ocupada por alma: 1 na laje maciça"}
edge_support: {en: "support at the edge", pt: "vínculo da borda"}

role: {en: "role of the bars", pt: "função das barras"}
face: {en: "face", pt: "face"}
has_bars: {en: "has bars", pt: "tem barras"}
in_rib: {en: "lies in the ribs", pt: "fica nas nervuras"}
by_rib: {en: "bars counted by the rib", pt: "barras contadas por nervura"}
wire_diameter: {en: "diameter of the truss's bottom wires", pt: "diâmetro dos fios inferiores da treliça"}
wire_steel: {en: "the truss's steel", pt: "aço da treliça"}
alone_in_rib: {en: "one bar a rib", pt: "uma barra por nervura"}
grade: {en: "the bars' steel", pt: "aço das barras"}
diameter: {en: "largest bar diameter", pt: "maior diâmetro das barras"}
spacing: {en: "spacing of the bars, or of the ribs that hold them", pt: "espaçamento das barras, ou das nervuras que as contêm"}
clear_spacing: {en: "clear distance between bars", pt: "espaço livre entre barras"}
length: {en: "length of the bars (`C=` in the call-out)", pt: "comprimento das barras (C= na indicação)"}
d_bars: {en: "depth that the cover and the bars give", pt: "altura útil dada pelo cobrimento e pelas barras"}
d_stated: {en: "effective depth as stated", pt: "altura útil informada"}
d_is_stated: {en: "the designer stated d", pt: "d informado pelo projetista"}
designed: {en: "chosen by the program", pt: "escolhida pelo programa"}
is_root: {en: "at an edge that the slab projects from", pt: "no engaste do balanço"}
under_root: {en: "bottom bars that run into a cantilever's root", pt: "armadura inferior que chega ao engaste de um balanço"}
A_c: {en: "concrete area", pt: "área de concreto"}
W_0: {en: "section modulus at the face in tension", pt: "módulo resistente da face tracionada"}
As_main: {en: "main steel", pt: "armadura principal"}
along_main_span: {en: "the bars run along the main span", pt: "as barras correm na direção do vão principal"}
As_at_root: {en: "bottom steel that enters the support of a cantilever", pt: "armadura inferior que entra no apoio do balanço"}
end_diameter: {en: "largest diameter of the bottom bars that enter an end support, if its width or their length is stated", pt: "maior diâmetro das barras positivas que entram no apoio extremo, se a largura dele ou o comprimento delas é informado"}
end_wire: {en: "diameter of the wires of a mesh that enters an end support", pt: "diâmetro dos fios da tela que entra no apoio extremo"}
end_anchorage: {en: "basic anchorage length of those bars", pt: "comprimento de ancoragem básico dessas barras"}
end_room: {en: "width of an end support, less the cover", pt: "largura do apoio extremo, menos o cobrimento"}
end_entry: {en: "length of a bottom bar past the face of an end support", pt: "comprimento da barra positiva além da face do apoio extremo"}
end_past_axis: {en: "length of a bottom bar past the axis of an end support", pt: "comprimento da barra positiva além do eixo do apoio extremo"}
end_tail: {en: "length left for a hook, once the bar has crossed an end support", pt: "comprimento que sobra para o gancho, depois de a barra atravessar o apoio extremo"}
As_end: {en: "bottom steel that enters an end support", pt: "armadura positiva que entra no apoio extremo"}
VSd_end: {en: "largest design shear at an end support", pt: "maior força cortante de cálculo em apoio extremo"}
lapped_run: {en: "length of a line of bars, if it exceeds the stock length", pt: "comprimento da linha de barras, se excede o comercial"}
longest_piece: {en: "longest stated length in such a line", pt: "maior comprimento informado nessa linha"}
in_pieces: {en: "the line is called out as shorter pieces", pt: "a linha é indicada em peças mais curtas"}
lap: {en: "overlap that the pieces' length and count leave", pt: "traspasse que o comprimento e a quantidade das peças permitem"}
As_through: {en: "bottom steel that runs along most of the slab, whole or lapped", pt: "armadura inferior que percorre a maior parte da laje, inteira ou emendada"}
As_opposite: {en: "steel at the opposite face", pt: "armadura na face oposta"}
As_req: {en: "steel needed for strength", pt: "armadura necessária à resistência"}
Mk: {en: "characteristic moment", pt: "momento característico"}
Md: {en: "design moment", pt: "momento de cálculo"}
MRd: {en: "moment that the bars resist", pt: "momento resistido pelas barras"}
M_service: {en: "moment in the frequent combination", pt: "momento na combinação frequente"}
Md_holed: {en: "a root's design moment on the bars that openings behind it leave whole", pt: "momento de cálculo do engaste nas barras que as aberturas atrás dele não cortam"}
Md_unshared: {en: "design moment if the cross ribs share no load", pt: "momento de cálculo se as nervuras transversais não repartirem as cargas"}
Mk_web: {en: "characteristic moment where the solid strip ends", pt: "momento característico onde termina a faixa maciça"}
Md_web: {en: "design moment where the solid strip ends", pt: "momento de cálculo onde termina a faixa maciça"}
MRd_web: {en: "moment that the ribs alone resist", pt: "momento resistido só pelas nervuras"}
strip: {en: "strip of a slab on columns that the top bars lie in", pt: "faixa da laje sobre pilares em que fica a armadura negativa"}
Md_edge: {en: "design moment that a column at an edge takes, about its inner face", pt: "momento de cálculo transmitido ao pilar de borda, na sua face interna"}
Md_edge_stated: {en: "stated moment, at the column's inner face", pt: "momento informado, na face interna do pilar"}
Md_spare: {en: "part of that moment which the span's bottom bars could take instead", pt: "parcela desse momento que a armadura positiva do vão pode absorver"}
Md_bay: {en: "that moment and the bay's sagging together", pt: "soma desse momento com o positivo do vão"}
Md_shed: {en: "design moment of designed bottom bars, with what the columns at the edges shed", pt: "momento de cálculo da armadura positiva dimensionada, com o que os pilares de borda devolvem ao vão"}
edge_width: {en: "width of the top bars that bring the moment to that column", pt: "largura da armadura negativa que leva o momento a esse pilar"}
reach_least: {en: "share of the bay that the shortest top bars run", pt: "fração do vão que as barras negativas mais curtas percorrem"}
reach_half: {en: "share of the bay that half of the top steel runs", pt: "fração do vão que metade da armadura negativa percorre"}
reach_mean: {en: "share of the bay that the top steel runs on average", pt: "fração do vão que a armadura negativa percorre em média"}
clear_bay: {en: "longest bay between the faces of columns, along the bars", pt: "maior vão entre faces de pilares, na direção das barras"}
length_least: {en: "length of the shortest bottom bars", pt: "comprimento das barras positivas mais curtas"}
length_most: {en: "length of the longest bottom bars", pt: "comprimento das barras positivas mais longas"}
Md_grillage: {en: "design moment by grillage", pt: "momento de cálculo pela grelha"}
x_u: {en: "neutral axis at failure", pt: "linha neutra na ruptura"}
x_web: {en: "neutral axis where the solid strip ends", pt: "linha neutra onde termina a faixa maciça"}
x_II: {en: "neutral axis of the cracked section", pt: "linha neutra no estádio II"}
I_II: {en: "inertia of the cracked section", pt: "inércia no estádio II"}
x_II_web: {en: "stage II neutral axis where the solid strip ends", pt: "linha neutra no estádio II onde termina a faixa maciça"}
I_II_web: {en: "stage II inertia where the solid strip ends", pt: "inércia no estádio II onde termina a faixa maciça"}
continues: {en: "the top bars run on into another slab", pt: "as barras superiores continuam em outra laje"}
support_span: {en: "largest of the shorter spans at this support; twice a span that hogs throughout", pt: "maior dos menores vãos neste apoio; o dobro de um vão todo sob momento negativo"}
overhang: {en: "length of the cantilever at this support; 0 if none", pt: "comprimento do balanço neste apoio; 0 se não houver"}
Mk_claimed: {en: "the designer's moment", pt: "momento do projetista"}
As_claimed: {en: "the designer's required steel", pt: "armadura necessária do projetista"}

VSd: {en: "design shear", pt: "força cortante de cálculo"}
VSd_unshared: {en: "design shear if the cross ribs share no load", pt: "força cortante de cálculo se as nervuras transversais não repartirem as cargas"}
share_reaching: {en: "share of the bottom steel that reaches this support, where lengths are stated", pt: "parcela da armadura inferior que chega a este apoio, quando há comprimentos informados"}
b_web_least: {en: "share of a metre that is web where tapered ribs are narrowest (`ribs.width_least`)", pt: "fração do metro ocupada por alma onde as nervuras são mais estreitas"}
has_top_bars: {en: "has top bars", pt: "tem armadura superior"}
rib_pitch: {en: "spacing of the ribs that reach the edge", pt: "espaçamento das nervuras que chegam à borda"}
Asw: {en: "stirrup steel a metre of rib", pt: "área de estribos por metro de nervura"}
stirrup_diameter: {en: "diameter of the stirrups", pt: "diâmetro dos estribos"}
stirrup_thinnest: {en: "diameter of the thinnest stirrups", pt: "diâmetro dos estribos mais finos"}
corner_diameter: {en: "diameter of the thinner bar in a stirrup's bottom corners", pt: "diâmetro da barra mais fina nos cantos inferiores do estribo"}
stirrup_leg_gap: {en: "distance between a stirrup's legs; with one leg, the width that it serves", pt: "distância entre os ramos do estribo; com um só ramo, a largura que ele atende"}
stirrup_spacing: {en: "spacing of the stirrups", pt: "espaçamento dos estribos"}
stirrup_steel: {en: "the stirrups' steel", pt: "aço dos estribos"}

material: {en: "material of the wall", pt: "material da parede"}
thickness: {en: "finished thickness of the wall", pt: "espessura acabada da parede"}
wall_load: {en: "weight of a metre of the wall", pt: "peso por metro da parede"}
along_span: {en: "runs along the span of a one-way slab or cantilever", pt: "corre na direção do vão de laje armada em uma direção ou em balanço"}
b: {en: "width of the wall at the slab's mid-plane", pt: "largura da parede no plano médio da laje"}
b_w: {en: "width of slab that carries the wall", pt: "largura de laje que recebe a parede"}
b_w_stated: {en: "the width that the designer assumed", pt: "largura adotada pelo projetista"}
slab_width: {en: "width of the slab across its span", pt: "largura da laje, transversal ao vão"}
As_distribution: {en: "distribution steel", pt: "armadura de distribuição"}
distribution_diameter: {en: "diameter of the distribution bars", pt: "diâmetro das barras de distribuição"}
distribution_length: {en: "length of the distribution bars (`C=` in the call-out)", pt: "comprimento das barras de distribuição (C= na indicação)"}

least_edge_live:
  en: "least vertical live load that is stated for a free edge"
  pt: "menor carga acidental vertical informada em borda livre"
least_edge_push:
  en: "least horizontal load that is stated for a free edge"
  pt: "menor carga horizontal informada em borda livre"
hangs_from_free_edge:
  en: "a cantilever hangs from a free edge, with no stated beam"
  pt: "balanço engastado em borda livre, sem viga informada"
rests_on_free_edge:
  en: "a supported edge lies against a free one, with no stated beam"
  pt: "borda apoiada junto a borda livre, sem viga informada"
lifted_by_cantilever:
  en: "a cantilever outweighs the slab, whose far edge is free; absent if not"
  pt: "um balanço levanta a laje, cuja borda oposta é livre; ausente se não levanta"
share_unheld:
  en: "share of a root's moment that no slab behind it takes"
  pt: "parcela do momento do balanço que nenhuma laje vizinha equilibra"
uplift:
  en: "largest pull on a support that must hold the slab down"
  pt: "maior reação de levantamento em um apoio"
wall_sag:
  en: "difference in sag along a wall, over the slab's largest deflection"
  pt: "flecha diferencial ao longo da parede, sobre a flecha máxima da laje"
wall_tilt:
  en: "tilt across a wall, times the span over the slab's largest deflection"
  pt: "inclinação transversal da parede, vezes o vão, sobre a flecha máxima da laje"
wall_sag_root:
  en: "difference in sag along a wall as the root turns, over the drop of the tip"
  pt: "flecha diferencial ao longo da parede pelo giro do engaste, sobre a da ponta"
wall_tilt_root:
  en: "tilt across a wall as the root turns, times the span over the drop of the tip"
  pt: "inclinação transversal da parede pelo giro do engaste, vezes o vão, sobre a flecha da ponta"
root_turns:
  en: "the root turns with a slab behind it; absent if it does not"
  pt: "o engaste gira com a laje atrás dele; ausente se não gira"
a_root_full:
  en: "drop of the tip as the root turns, under the full load"
  pt: "flecha da ponta pelo giro do engaste, sob a carga total"
a_root_quasi:
  en: "drop of the tip as the root turns, under the quasi-permanent load"
  pt: "flecha da ponta pelo giro do engaste, sob a carga quase permanente"
a_root_permanent:
  en: "drop of the tip as the root turns, under the permanent load"
  pt: "flecha da ponta pelo giro do engaste, sob a carga permanente"
a_root_own:
  en: "drop of the tip as the root turns, under own weight"
  pt: "flecha da ponta pelo giro do engaste, sob o peso próprio"
p_design:
  en: "design load, smeared"
  pt: "carga de cálculo, distribuída"
p_collapse:
  en: "collapse load by yield lines, smeared"
  pt: "carga de ruína pelas linhas de ruptura, distribuída"
u_model:
  en: "greatest utilisation of the checks that fail only by a better model"
  pt: "maior utilização das verificações que só não atendem no modelo mais refinado"
u_wall:
  en: "greatest utilisation of the checks that fail only with smeared walls on a line"
  pt: "maior utilização das verificações que só não atendem com as paredes como carga linear"
u_railing:
  en: "greatest utilisation of the checks that fail only with railings on a cantilever's sides"
  pt: "maior utilização das verificações que só não atendem com guarda-corpo nas laterais do balanço"
u_pattern:
  en: "greatest utilisation of the checks that fail only with live load placed unfavourably"
  pt: "maior utilização das verificações que só não atendem com alternância da carga acidental"
has_length:
  en: "a stated bar length has a moment or a span to cover"
  pt: "há comprimento de barra a verificar"
holds_cantilever:
  en: "a cantilever depends on the bars"
  pt: "um balanço depende das barras"
Md_cut:
  en: "shifted design moment at the section that the bars cover worst"
  pt: "momento de cálculo decalado na seção crítica para as barras"
MRd_cut:
  en: "what the bars that are anchored at that section resist"
  pt: "momento resistente das barras ancoradas nessa seção"
Mk_bare:
  en: "largest hogging where the anchored top bars fall short of it"
  pt: "maior momento negativo onde as barras ancoradas não o cobrem"
Mk_past:
  en: "largest hogging past the end of the top bars"
  pt: "maior momento negativo além da ponta das barras"
W_span:
  en: "section modulus of the top face within the span"
  pt: "módulo resistente da face superior no vão"
share_held:
  en: "share of the bottom steel that reaches into each support"
  pt: "parcela da armadura positiva que entra em cada apoio"
run_past_axis:
  en: "how far whole bottom bars run past the supports' axes"
  pt: "quanto as barras positivas inteiras ultrapassam o eixo dos apoios"
count_stated:
  en: "stated number of bars"
  pt: "quantidade de barras informada"
count_needed:
  en: "number of bars that fills the width"
  pt: "quantidade de barras que preenche a largura"
is_stirrups: {en: "the bars are stirrups", pt: "as barras são estribos"}
lacks_ribs: {en: "stirrups or flange bars in a slab with no ribs", pt: "estribos ou armadura de mesa em laje sem nervuras"}
is_measured: {en: "a count or a length is stated", pt: "há quantidade ou comprimento informado"}
detail_count: {en: "stated number of bars", pt: "quantidade de barras informada"}
detail_count_usual: {en: "number that one rib, corner, edge or direction needs", pt: "quantidade necessária a uma nervura, um canto, uma borda ou uma direção"}
detail_count_least: {en: "number below which no reading of the call-out suffices", pt: "quantidade abaixo da qual nenhuma leitura da indicação é suficiente"}
detail_length: {en: "stated length of a bar", pt: "comprimento informado da barra"}
detail_length_usual: {en: "length that the usual shape needs", pt: "comprimento necessário à forma usual"}
detail_length_least: {en: "length below which no reading of the call-out suffices", pt: "comprimento abaixo do qual nenhuma leitura da indicação é suficiente"}
total_stated: {en: "bars called out for all the bays or middle strips", pt: "barras indicadas para todos os painéis ou faixas internas"}
total_least: {en: "fewest bars that fill all the bays or middle strips", pt: "mínimo de barras para todos os painéis ou faixas internas"}
count_together:
  en: "bars that lie together: one, or those of a rib"
  pt: "tolerância na contagem: uma barra, ou as de uma nervura"
opening_side: {en: "longer side of the opening", pt: "maior lado da abertura"}
opening_extent:
  en: "longer side of the opening, taken together with those nearer to it than their size"
  pt: "maior lado da abertura, somada às que distam dela menos que seu tamanho"
M_opening:
  en: "hogging beside the opening, beyond the edges' top bars; given where the slab was solved with it"
  pt: "momento negativo junto à abertura, fora dos negativos das bordas; dado quando a laje foi calculada com ela"
margin_x: {en: "distance along x to the nearer edge", pt: "distância em x à borda mais próxima"}
margin_y: {en: "distance along y to the nearer edge", pt: "distância em y à borda mais próxima"}
opening_gap: {en: "distance to the nearest other opening", pt: "distância à abertura mais próxima"}

# A contour, and a column
contour: {en: "contour", pt: "contorno"}
contour_base: {en: "distance from the face to what the contour is measured from: a capital's rim, or the last ring", pt: "distância da face até onde o contorno começa a ser medido: a borda do capitel ou a última camada"}
d_base: {en: "effective depth where the contour is measured from", pt: "altura útil no ponto a partir do qual o contorno é medido"}
position: {en: "position", pt: "posição"}
is_round: {en: "is round, with no edge beside it", pt: "é circular, sem borda ao lado"}
C_1: {en: "side at right angles to the free edge, or along x; or the diameter", pt: "lado perpendicular à borda livre, ou na direção x; ou o diâmetro"}
C_2: {en: "the other side", pt: "o outro lado"}
setback_1: {en: "clear distance from the face to the free edge", pt: "distância livre da face à borda livre"}
setback_2: {en: "clear distance from the face to a corner's second edge", pt: "distância livre da face à segunda borda do canto"}
opening_near: {en: "has an opening near", pt: "tem abertura próxima"}
u_lost: {en: "length of the contour that openings and the slab's outline take away", pt: "comprimento do contorno perdido por aberturas e pelos limites da laje"}
W_lost_1: {en: "plastic modulus that is lost with it, along C₁", pt: "módulo plástico perdido com ele, na direção de C₁"}
W_lost_2: {en: "plastic modulus that is lost with it, along C₂", pt: "módulo plástico perdido com ele, na direção de C₂"}
area_inside: {en: "area of slab inside the contour", pt: "área de laje interna ao contorno"}
F_Sd: {en: "design punching force", pt: "força de punção de cálculo"}
M_Sd1: {en: "design moment along C₁; negative if it loads the side of the free edge", pt: "momento de cálculo na direção de C₁; negativo se carrega o lado da borda livre"}
M_Sd2: {en: "design moment along C₂", pt: "momento de cálculo na direção de C₂"}
p_inside: {en: "design load on the slab round the column", pt: "carga de cálculo na laje em torno do pilar"}
span_contrast: {en: "largest ratio between the spans on its two sides", pt: "maior razão entre os vãos dos dois lados do pilar"}
column_width: {en: "its shorter side", pt: "menor lado do pilar"}
column_x: {en: "its side along x", pt: "lado do pilar na direção x"}
column_y: {en: "its side along y", pt: "lado do pilar na direção y"}
room_behind_x: {en: "room for a bar behind it along x; infinite with no edge or opening there", pt: "espaço para a barra antes do pilar, em x; infinito se não há borda nem abertura"}
room_ahead_x: {en: "room for a bar ahead of it along x; infinite with no edge or opening there", pt: "espaço para a barra depois do pilar, em x; infinito se não há borda nem abertura"}
room_behind_y: {en: "room for a bar behind it along y; infinite with no edge or opening there", pt: "espaço para a barra antes do pilar, em y; infinito se não há borda nem abertura"}
room_ahead_y: {en: "room for a bar ahead of it along y; infinite with no edge or opening there", pt: "espaço para a barra depois do pilar, em y; infinito se não há borda nem abertura"}
d_slab: {en: "mean effective depth of the top bars, in the slab", pt: "altura útil média da armadura negativa, na laje"}
d_capital: {en: "the same at the column's face, with any capital", pt: "a mesma na face do pilar, com o capitel se houver"}
capital_projection: {en: "projection of the capital from the face", pt: "projeção do capitel além da face"}
top_bar_diameter: {en: "diameter of the thinner top bars over it", pt: "diâmetro das barras negativas mais finas sobre o pilar"}
solid_reach: {en: "among ribs, how far the solid head reaches from the face", pt: "em laje nervurada, até onde vai a região maciça além da face"}
square_corners: {en: "number of square corners on the rim of a solid head", pt: "número de cantos retos no contorno da região maciça"}
rib_share: {en: "share of the head's rim that ribs enter", pt: "fração do contorno da região maciça ocupada por nervuras"}
rib_stirrup_stress: {en: "what those ribs resist with their stirrups, spread over the contour", pt: "o que essas nervuras resistem com seus estribos, distribuído no contorno"}
is_studs: {en: "the shear steel is studs", pt: "a armadura de punção é de conectores"}
leg_diameter: {en: "diameter of the studs or stirrups", pt: "diâmetro dos conectores ou estribos"}
ring_legs: {en: "studs or legs in a ring", pt: "conectores ou ramos por camada"}
rings_crossing: {en: "rings past what the contour is measured from", pt: "camadas além do ponto a partir do qual o contorno é medido"}
ring_first: {en: "distance from the face to the first ring", pt: "distância da face à primeira camada"}
ring_spacing: {en: "spacing of the rings", pt: "espaçamento entre camadas"}
ring_gap: {en: "gap along the last ring, if it is evenly filled", pt: "vão ao longo da última camada, se distribuída por igual"}
r_critical: {en: "distance from the face to the furthest contour C′", pt: "distância da face ao contorno C′ mais afastado"}
r_outer: {en: "distance from the face to contour C″; zero with no shear steel", pt: "distância da face ao contorno C″; zero sem armadura de punção"}
As_collapse_each_way: {en: "bottom steel through the column in each direction", pt: "armadura inferior que atravessa o pilar em cada direção"}
collapse_count: {en: "number of those bars in each direction", pt: "número dessas barras em cada direção"}
collapse_diameter: {en: "their diameter", pt: "diâmetro dessas barras"}
collapse_steel: {en: "their steel", pt: "aço dessas barras"}
collapse_length: {en: "their stated length", pt: "comprimento informado dessas barras"}
collapse_anchorage: {en: "their basic anchorage length", pt: "comprimento de ancoragem básico dessas barras"}

is_solid: {en: solid, pt: maciça}
is_ribbed: {en: ribbed, pt: nervurada}
is_joist: {en: of precast joists, pt: de vigotas}
is_mixed: {en: mixed, pt: mista}
is_flat: {en: flat, pt: lisa}
is_mushroom: {en: mushroom, pt: cogumelo}
is_residential: {en: residential, pt: residencial}
is_service: {en: service, pt: área de serviço}
is_office: {en: office, pt: escritório}
is_school: {en: school, pt: escola}
is_shop: {en: shop, pt: loja}
is_corridor: {en: corridor, pt: corredor}
is_hallway: {en: "hallway", pt: "circulação"}
is_party-room: {en: "party room", pt: "salão de festas"}
is_fitness-room: {en: "fitness room", pt: "academia"}
is_commercial: {en: "commercial", pt: "comércio"}
is_balcony: {en: balcony, pt: varanda}
is_roof: {en: roof, pt: cobertura}
is_library: {en: library, pt: biblioteca}
is_gym: {en: gym, pt: ginásio}
is_assembly: {en: assembly, pt: local de reunião}
is_garage: {en: garage, pt: garagem}
is_heavy-vehicles: {en: "heavy vehicles", pt: veículos pesados}
is_home-corridor: {en: "home corridor", pt: "corredor privativo"}
is_attic: {en: attic, pt: "sótão"}
is_toilet: {en: toilet, pt: "sanitários"}
is_private-stairs: {en: "private stairs", pt: "escada privativa"}
is_home-storeroom: {en: "home storeroom", pt: "depósito residencial"}
is_common-area: {en: "common area", pt: "área de uso comum"}
is_stairs: {en: stairs, pt: "escada"}
is_common-stairs: {en: "common stairs", pt: "escada de uso comum"}
is_mall-stairs: {en: "mall stairs", pt: "escada de cinema ou shopping"}
is_grandstand-stairs: {en: "grandstand stairs", pt: "escada de arquibancada"}
is_office-corridor: {en: "office corridor", pt: "corredor de escritório"}
is_fixed-seats: {en: "fixed seats", pt: "plateia com assentos fixos"}
is_public-toilet: {en: "public toilet", pt: "sanitários de escola ou loja"}
is_ward: {en: ward, pt: "enfermaria"}
is_hospital: {en: hospital, pt: "hospital"}
is_restaurant: {en: restaurant, pt: "restaurante"}
is_food-court: {en: "food court", pt: "praça de alimentação"}
is_mall: {en: mall, pt: "shopping"}
is_storeroom: {en: storeroom, pt: "depósito"}
is_shop-storeroom: {en: "shop storeroom", pt: "depósito de loja"}
is_reading-room: {en: "reading room", pt: "sala de leitura sem estantes"}
is_reading-room-shelves: {en: "reading room shelves", pt: "sala de leitura com estantes"}
is_book-stacks: {en: "book stacks", pt: "estantes de livros de até 2,2 m"}
is_sliding-archive: {en: "sliding archive", pt: "arquivo deslizante"}
is_seating: {en: seating, pt: "plateia"}
is_movable-seats: {en: "movable seats", pt: "plateia com assentos móveis"}
is_dance-hall: {en: "dance hall", pt: "salão de dança"}
is_home-party-room: {en: "home party room", pt: "salão de festas residencial"}
is_home-gym: {en: "home gym", pt: "academia residencial"}
is_terrace: {en: terrace, pt: "terraço"}
is_private-terrace: {en: "private terrace", pt: "terraço privativo"}
is_public-terrace: {en: "public terrace", pt: "terraço com acesso ao público"}
is_commercial-balcony: {en: "commercial balcony", pt: "varanda comercial"}
is_public-balcony: {en: "public balcony", pt: "varanda com acesso ao público"}
is_ceiling: {en: ceiling, pt: "forro sem depósito"}
is_solar-roof: {en: "solar roof", pt: "cobertura com placas solares"}
is_trucks: {en: trucks, pt: "caminhões ou ônibus de qualquer peso"}
is_light-trucks: {en: "light trucks", pt: "veículos de até 90 kN"}
is_medium-trucks: {en: "medium trucks", pt: "veículos de até 160 kN"}
is_heavy-trucks: {en: "heavy trucks", pt: "veículos acima de 160 kN ou de bombeiros"}
is_machine-room: {en: "machine room", pt: "casa de máquinas"}
is_warehouse: {en: warehouse, pt: "armazém ou oficina"}
is_special: {en: special, pt: "uso sem carga tabelada"}
is_plate: {en: "plate theory", pt: "teoria das placas"}
is_marcus: {en: "Marcus", pt: "Marcus"}
is_grid: {en: grid, pt: teoria das grelhas}
is_coefficients: {en: "NB-1 coefficients", pt: "coeficientes da NB-1"}
is_frame: {en: equivalent frame, pt: pórtico equivalente}
is_column-strip: {en: column strip, pt: faixa externa}
is_middle-strip: {en: middle strip, pt: faixa interna}
is_grillage: {en: grillage, pt: analogia de grelha}
is_floor: {en: "whole floor by finite elements", pt: "pavimento por elementos finitos"}
is_basalt: {en: basalt, pt: basalto}
is_granite: {en: granite, pt: granito}
is_limestone: {en: limestone, pt: calcário}
is_sandstone: {en: sandstone, pt: arenito}
is_one-way: {en: one-way, pt: uma direção}
is_two-way: {en: two-way, pt: duas direções}
is_cantilever: {en: cantilever, pt: balanço}
is_fixed-fixed: {en: fixed-fixed, pt: engaste-engaste}
is_fixed-simple: {en: fixed-simple, pt: engaste-apoio}
is_simple-simple: {en: simple-simple, pt: apoio-apoio}
is_fixed-free: {en: fixed-free, pt: engaste-livre}
is_simple-free: {en: simple-free, pt: apoio-livre}
is_free-free: {en: free-free, pt: livre-livre}
is_bottom: {en: bottom, pt: inferior}
is_top: {en: top, pt: superior}
is_simple: {en: "simple", pt: "apoiada"}
is_fixed: {en: "fixed", pt: "engastada"}
is_free: {en: free, pt: livre}
is_main: {en: main, pt: principal}
is_distribution: {en: "distribution", pt: "de distribuição"}
is_extra: {en: extra, pt: complementar}
is_hollow-brick: {en: hollow brick, pt: tijolo furado}
is_solid-brick: {en: solid brick, pt: tijolo maciço}
is_concrete-block: {en: concrete block, pt: bloco de concreto}
is_aerated-block: {en: aerated block, pt: concreto celular}
is_drywall: {en: drywall, pt: drywall}
is_perimeter: {en: "C, at the faces", pt: "C, nas faces"}
is_critical: {en: "C′", pt: "C′"}
is_outer: {en: "C″, past the shear steel", pt: "C″, além da armadura"}
is_head: {en: "the rim of the solid head", pt: "a borda da região maciça"}
is_inner: {en: inner, pt: interna}
is_edge: {en: at an edge, pt: de borda}
is_corner: {en: at a corner, pt: de canto}
