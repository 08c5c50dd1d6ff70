west: {en: west, pt: oeste}
east: {en: east, pt: leste}
south: {en: south, pt: sul}
north: {en: north, pt: norte}
side: {en: "{name}", pt: "{name}"}
simple_edges:
  en: "Edges that were not stated are taken as simply supported."
  pt: "As bordas não informadas foram tomadas como apoiadas."
joists_not_continuous:
  en: "The joists are simply supported at the {edge} edge. State it as `fixed` if they are detailed as continuous."
  pt: "As vigotas estão simplesmente apoiadas na borda {edge}. Informe-a como `engastada` se foram detalhadas como contínuas."
simple_for_step:
  en: "The {edge} edge is taken as simply supported: {other} is at another level."
  pt: "A borda {edge} foi tomada como apoiada: a laje {other} está em outro nível."
simple_for_free:
  en: "The {edge} edge is taken as simply supported: {other} has a free edge there."
  pt: "A borda {edge} foi tomada como apoiada: a laje {other} tem ali borda livre."
simple_for_cantilever:
  en: "The {edge} edge is taken as simply supported: {other} is a cantilever, which fixes nothing."
  pt: "A borda {edge} foi tomada como apoiada: a laje {other} está em balanço e não a engasta."
simple_for_own_ribs:
  en: "The {edge} edge is taken as simply supported: the ribs do not cross it."
  pt: "A borda {edge} foi tomada como apoiada: as nervuras não a cruzam."
simple_for_ribs:
  en: "The {edge} edge is taken as simply supported: the ribs or joists of {other} run along it."
  pt: "A borda {edge} foi tomada como apoiada: as nervuras ou vigotas da laje {other} são paralelas a ela."
simple_for_joists:
  en: "The {edge} edge is taken as simply supported: the joists of {other} are simply supported on it."
  pt: "A borda {edge} foi tomada como apoiada: as vigotas da laje {other} estão simplesmente apoiadas nela."
simple_for_released:
  en: "The {edge} edge is taken as simply supported: {other} states it as simple."
  pt: "A borda {edge} foi tomada como apoiada: a laje {other} a declara apoiada."
simple_for_short:
  en: "The {edge} edge is taken as simply supported: the slab runs on along only {held}% of it, and {needed}% is needed."
  pt: "A borda {edge} foi tomada como apoiada: só há continuidade em {held}% dela, e o engaste pede {needed}%."
beside_free_edge:
  en: "The {edge} edge adjoins a free edge of {other}. It is taken to have a support of its own, and puts no load on that slab."
  pt: "A borda {edge} encosta em borda livre de {other}. Admitiu-se que tem apoio próprio e não carrega essa laje."
fixed_by_nothing:
  en: "The {edge} edge is fixed as stated, although no slab on the plan runs on from enough of it: whatever holds it is not checked."
  pt: "A borda {edge} é engastada como informado, embora nenhuma laje da planta lhe dê continuidade suficiente: o que a engasta não é verificado."
inner_support:
  en: "a stated column or beam lies under the slab, and only the methods grillage and floor take it in"
  pt: "há pilar ou viga informada sob a laje, e só os métodos “analogia de grelha” e “pavimento por elementos finitos” os consideram"
no_ribs_to_fix:
  en: "The {edge} edge is taken as simply supported: no ribs cross it."
  pt: "A borda {edge} foi tomada como apoiada: nenhuma nervura a cruza."
effective_span:
  en: "The effective span in {axis} is {span} m, from the clear span and the supports' width."
  pt: "O vão efetivo em {axis} é {span} m, obtido do vão livre e da largura dos apoios."
free_edge_by_plate:
  en: "The method “{method}” has no case with a free edge, so the slab was solved as a plate."
  pt: "O método “{method}” não tem caso com borda livre; a laje foi calculada como placa."
walls_smeared:
  en: "The method “{method}” smears walls over the slab, which understates the moment right under them."
  pt: "O método “{method}” distribui as paredes por toda a laje, o que subestima o momento logo abaixo delas."
one_way_ribs:
  en: "Ribs in one direction were solved as strips, not by the method “{method}”."
  pt: "As nervuras em uma só direção foram calculadas como faixas, e não pelo método “{method}”."
no_torsion:
  en: "The grillage keeps no torsional stiffness."
  pt: "A grelha não considera rigidez à torção."
rigid_supports:
  en: "Supports are taken as rigid: the stated beams and columns count only for placed slabs, by the methods grillage and floor."
  pt: "Os apoios foram tomados como rígidos: as vigas e os pilares informados só contam para lajes posicionadas, nos métodos “analogia de grelha” e “pavimento por elementos finitos”."
beams:
  en: "Beams bend as uncracked rectangles, with no torsion and no weight of their own; they are not checked."
  pt: "As vigas fletem como retângulos não fissurados, sem torção e sem peso próprio; elas não são verificadas."
idle_members:
  en: "These beams and columns carry nothing, since no placed slab rests on them: {names}."
  pt: "Estas vigas e pilares nada recebem, pois nenhuma laje posicionada se apoia neles: {names}."
stray_members:
  en: "These beams and columns name a floor that no slab has, and were left out: {names}."
  pt: "Estas vigas e pilares indicam um pavimento que nenhuma laje tem, e foram ignorados: {names}."
skew_beams:
  en: "The slab rests on a beam that runs along neither of its axes, which “grillage” cannot model, so it was solved by “floor”."
  pt: "A laje se apoia em viga oblíqua a seus eixos, que a analogia de grelha não representa; por isso foi calculada pelo método “pavimento por elementos finitos”."
near_miss:
  en: "a stated beam or column is close to the slab but does not carry it ({names}): put it under the edge, on the slab's floor"
  pt: "há viga ou pilar informado junto à laje que não a sustenta ({names}): posicione-o sob a borda, no pavimento da laje"
notch_free:
  en: "The side of the cut-out that faces {edge} is taken as free, like the free edge beside the cut-out."
  pt: "O lado do recorte voltado para {edge} foi tomado como livre, como a borda livre junto ao recorte."
notch_supported:
  en: "The side of the cut-out that faces {edge} is taken as supported: so are both edges beside the cut-out, or a beam or another slab's support lies there."
  pt: "O lado do recorte voltado para {edge} foi tomado como apoiado: as duas bordas junto ao recorte o são, ou há ali viga ou apoio de outra laje."
beams_of_one_slab:
  en: "In the grillage a beam carries this slab alone, so one that slabs share sags too little; the method “floor” has no such limit."
  pt: "Na grelha a viga recebe só esta laje; a que for comum a várias cede menos do que deveria. O método “pavimento por elementos finitos” não tem essa limitação."
root_averaged:
  en: "The moment at the {edge} root is its largest mean over {width} m of that edge, and no less than the slab alone gives on a clamped root. The slab behind takes the same."
  pt: "O momento no engaste {edge} é sua maior média em {width} m dessa borda, e não é inferior ao da laje isolada com engaste perfeito. A laje de trás recebe o mesmo momento."
between_axes:
  en: "The floor plate runs between the axes of the supports, which are further apart than the effective spans shown."
  pt: "A placa do pavimento é calculada entre os eixos dos apoios, cuja distância é maior que os vãos efetivos indicados."
meshed:
  en: "It is solved by triangular finite elements, with the slabs round it. Design moments include twisting (Wood and Armer), except at corners between simple edges, and peaks at singular points are averaged over {width} m."
  pt: "Calculada por elementos finitos triangulares, junto com as lajes vizinhas. Os momentos de dimensionamento incluem os volventes (Wood e Armer), exceto nos cantos entre bordas apoiadas, e os picos em pontos singulares são tomados pela média em {width} m."
free_side_on_beam:
  en: "Its free edge ({edge}) is taken as simply supported where a beam lies under it."
  pt: "A borda livre ({edge}) é considerada apoiada onde há uma viga sob ela."
top_mesh:
  en: "The inner top bars (`top_x` and `top_y`, or else `top`) are taken to cover x = {x0} to {x1} m and y = {y0} to {y1} m, from the slab's south-west corner, besides the bars of its edges."
  pt: "Admite-se que a armadura negativa interna (`superior x` e `superior y`, ou `superior`) cobre de x = {x0} a {x1} m e de y = {y0} a {y1} m, a partir do canto sudoeste da laje, além das barras das bordas."
blunt_corners:
  en: "Obtuse corners between simple edges are left free to turn, though a thin plate would be clamped there."
  pt: "Os cantos obtusos entre bordas apoiadas foram deixados livres para girar, embora a placa delgada fique engastada neles."
small_notches:
  en: "The short sides of small notches and steps are not counted on to clamp the slab, so they need no top bars of their own."
  pt: "Não se contou com o engastamento que os lados curtos de pequenos recortes e dentes dariam à laje; por isso, eles dispensam armadura negativa própria."
junctions_averaged:
  en: "Where a slab's corner meets another's edge, the peak of hogging is averaged along that edge over half the slab's shorter span."
  pt: "Onde o canto de uma laje encontra a borda de outra, o pico de momento negativo é tomado pela média, nessa borda, em metade do menor vão da laje."
openings_added:
  en: "The moments and deflection include what the openings add, by finite elements on the slab's own supports."
  pt: "Os momentos e a flecha incluem o acréscimo devido às aberturas, obtido por elementos finitos sobre os apoios da própria laje."
prestressed_joists:
  en: "prestressed joists are not checked: ask the supplier for their calculation"
  pt: "vigotas protendidas não são verificadas: solicite a memória de cálculo ao fabricante"
joists_not_covered:
  en: "the rule packs in use have no rules for precast joists"
  pt: "os pacotes de regras em uso não têm regras para vigotas pré-moldadas"
prestressed:
  en: "the slab is prestressed: its sizes, materials and loads are checked, but not its forces, steel or deflection"
  pt: "a laje é protendida: verificam-se dimensões, materiais e cargas, mas não os esforços, as armaduras nem as flechas"
ribs_unknown:
  en: "the ribs were not entered: state `ribs`, with spacing, width and flange"
  pt: "nervuras não informadas: informe `nervuras`, com espaçamento, largura e mesa"
local_shear:
  en: "Where a wall, point load or area load reaches a support, the shear is that of the most loaded rib or stretch, and not the edge's mean."
  pt: "Onde parede, carga concentrada ou carga de área chega a um apoio, a força cortante é a da nervura ou do trecho mais solicitado, e não a média da borda."
continuous_strip:
  en: "Solved as a span of a continuous strip, with a span moment no less than that for fixed ends."
  pt: "Calculada como tramo de faixa contínua, com momento no vão não inferior ao de engastamento perfeito."
needs_floor:
  en: "The method “{method}” is for plain rectangles, so this slab was solved by “floor”."
  pt: "O método “{method}” serve a retângulos simples; por isso esta laje foi calculada pelo método “pavimento por elementos finitos”."
irregular_span:
  en: "Its span is taken as {span} m: the widest circle between its supports, or a cantilever's projection."
  pt: "Tomou-se o vão de {span} m: o maior círculo entre os apoios ou, num balanço, o seu comprimento."
unstable:
  en: "the model for the method “{method}” is a mechanism: a beam lacks its columns, or the slab stands by torsion alone"
  pt: "o modelo do método “{method}” é hipostático: faltam pilares sob uma viga, ou a laje só se sustenta por torção"
unsound:
  en: "in the model for the method “{method}”, a support is not attached or the reactions do not balance the load: look for supports or sides that almost coincide"
  pt: "no modelo do método “{method}”, há um apoio solto ou as reações não equilibram a carga: procure apoios ou lados quase coincidentes"
rib_unsupported:
  en: "the rib through ({x}; {y}) has neither two supports nor a fixed end: state the beam or the edge that holds it"
  pt: "a nervura que passa por ({x}; {y}) não tem dois apoios nem extremidade engastada; informe a viga ou a borda que a sustenta"
too_large:
  en: "the model is too large for the method “{method}”"
  pt: "o modelo é grande demais para o método “{method}”"
too_many_crossings:
  en: "the grillage would have {count} crossings, and at most {most} are solved: check the spans and the spacing of the ribs"
  pt: "a grelha teria {count} nós, e o programa resolve no máximo {most}; confira os vãos e o espaçamento das nervuras"
neighbour_unsolved:
  en: "the support moment depends on slab {other}, which was not solved"
  pt: "o momento no apoio depende da laje {other}, que não foi calculada"
coefficients_two_way:
  en: "the method “coefficients” is refused: it is for continuous one-way slabs, and this one spans both ways"
  pt: "o processo dos coeficientes foi recusado: vale para lajes contínuas armadas em uma direção, e esta é armada em duas"
coefficients_row:
  en: "the method “coefficients” is refused: it needs a continuous row of two or more one-way slabs, simply supported at its ends"
  pt: "o processo dos coeficientes foi recusado: exige duas ou mais lajes contínuas armadas em uma direção, apoiadas nas extremidades"
coefficients_spans:
  en: "the method “coefficients” is refused: the shortest span, {least} m, is under {share}% of the longest, {most} m"
  pt: "o processo dos coeficientes foi recusado: o menor vão, {least} m, é inferior a {share}% do maior, {most} m"
coefficients_loads:
  en: "the method “coefficients” is refused: it is for uniform load, and the row carries walls or point loads"
  pt: "o processo dos coeficientes foi recusado: vale para carga uniforme, e a faixa recebe paredes ou cargas concentradas"
