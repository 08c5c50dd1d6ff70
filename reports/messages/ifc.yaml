# Reading an IFC model: refusals, what is left out, and doubts.

not_ifc:
  en: "this is not an IFC file in the usual text form. Export the model again as IFC 2x3 or IFC 4 (.ifc), not as ifcXML."
  pt: "este não é um arquivo IFC no formato de texto usual. Exporte o modelo de novo como IFC 2x3 ou IFC 4 (.ifc), e não como ifcXML."
truncated:
  en: "the file stops before its end, so part of the model is missing. Copy or export it again."
  pt: "o arquivo termina antes do fim, e por isso falta parte do modelo. Copie-o ou exporte-o de novo."
damaged:
  en: "the IFC file is damaged. Export the model again."
  pt: "o arquivo IFC está danificado. Exporte o modelo de novo."
damaged_at:
  en: "the IFC file is damaged: its entity #{number} is missing or cannot be read. Export the model again."
  pt: "o arquivo IFC está danificado: a entidade #{number} falta ou não pode ser lida. Exporte o modelo de novo."
unknown_schema:
  en: "the schema '{schema}' is not read. Export the model as IFC 2x3 or IFC 4."
  pt: "o esquema '{schema}' não é lido. Exporte o modelo como IFC 2x3 ou IFC 4."
not_one_model:
  en: "the archive must hold one .ifc file, and it has {count}."
  pt: "o arquivo compactado deve conter um único .ifc, e contém {count}."
too_many_slabs:
  en: "the model has more than {limit} slabs. Export fewer storeys at a time."
  pt: "o modelo tem mais de {limit} lajes. Exporte menos pavimentos de cada vez."
no_slabs:
  en: "the model has no suspended concrete slab (IfcSlab). Check that the slabs were exported.{notes}"
  pt: "o modelo não tem nenhuma laje suspensa de concreto (IfcSlab). Confira se as lajes foram exportadas.{notes}"

left_grounded:
  en: "Left out as rafts, footings, paving or slabs on the ground ({count}): {names}."
  pt: "Não importados por serem radiers, sapatas, pavimentos ou pisos sobre o solo ({count}): {names}."
left_foundations:
  en: "Footings and piles left out ({count}): {names}."
  pt: "Sapatas, blocos e estacas não importados ({count}): {names}."
left_voids:
  en: "Left out as voids, since an opening takes the whole slab ({count}): {names}."
  pt: "Não importadas por serem vazios, pois uma abertura toma a laje toda ({count}): {names}."
left_coverings:
  en: "Left out as floors that only lie on a slab ({count}): {names}."
  pt: "Não importados por serem pisos assentados sobre uma laje ({count}): {names}."
left_materials:
  en: "Floors, roofs and stairs left out because they are not of concrete ({count}): {names}."
  pt: "Pisos, telhados e escadas não importados por não serem de concreto ({count}): {names}."
left_generic:
  en: "Generic elements (IfcBuildingElementProxy) that were not read ({count}): {names}."
  pt: "Elementos genéricos (IfcBuildingElementProxy) que não foram lidos ({count}): {names}."
left_bars:
  en: "Bars with no usable geometry, which are not counted ({count}): {names}."
  pt: "Barras sem geometria aproveitável, que não foram contadas ({count}): {names}."
left_members:
  en: "Beams and columns that have no shape in the model ({count}): {names}."
  pt: "Vigas e pilares sem forma no modelo ({count}): {names}."
partitions:
  en: "Walls that support no slab, as the model says that they are not load-bearing: {names}."
  pt: "Paredes que não servem de apoio, pois o modelo as declara não estruturais: {names}."

length_unit:
  en: "The model's unit of length is missing or impossible, and was taken as {unit}. Confirm the spans and thicknesses."
  pt: "A unidade de comprimento do modelo falta ou é impossível, e foi adotada como {unit}. Confirme os vãos e as espessuras."
length_unit_of:
  en: "'{name}' = {value} is impossible in the model's unit, and was read in {unit}. Confirm it."
  pt: "'{name}' = {value} é impossível na unidade do modelo, e foi lido em {unit}. Confirme."
load_unit:
  en: "The model gives its loads without a unit. By their size they were read in {unit}: confirm it."
  pt: "O modelo dá as cargas sem unidade. Pela ordem de grandeza, foram lidas em {unit}: confirme."
lumped_load:
  en: "The model gives one load, '{name}' = {value} (probably {unit}), for permanent and live loads together. It was not applied: share it between 'finishes' and 'live'."
  pt: "O modelo dá uma só carga, '{name}' = {value} (provavelmente {unit}), com a permanente e a acidental somadas. Ela não foi aplicada: reparta-a entre 'revestimento' (finishes) e 'sobrecarga' (live)."
unread_load:
  en: "The model states the load '{name}' = {value}, which was not applied. Add it to the slab's loads if it acts on it."
  pt: "O modelo informa a carga '{name}' = {value}, que não foi aplicada. Inclua-a nas cargas da laje, se atuar nela."
unread_value:
  en: "The model states '{name}' = {value}, which was not understood. Enter it by hand."
  pt: "O modelo informa '{name}' = {value}, que não foi compreendido. Informe o dado manualmente."
values_differ:
  en: "'{name}' = {value} disagrees with another property of the slab. The less favourable was taken, where one is: confirm which holds."
  pt: "'{name}' = {value} diverge de outra propriedade da laje. Adotou-se a mais desfavorável, quando há uma: confirme qual vale."
kinds_differ:
  en: "'{name}' names another kind of slab than the model states elsewhere. Confirm the kind."
  pt: "'{name}' indica um tipo de laje diferente do que o modelo informa em outro lugar. Confirme o tipo."
drop_differs:
  en: "The model states a drop of {stated} cm, but the solid lies {measured} cm below its floor. The greater was taken: confirm it."
  pt: "O modelo informa rebaixo de {stated} cm, mas o sólido está {measured} cm abaixo do pavimento. Adotou-se o maior: confirme."
unread_datum:
  en: "The model states '{name}' = {value}, which was not applied. Check it against this slab's data."
  pt: "O modelo informa '{name}' = {value}, que não foi aplicado. Confira com os dados desta laje."
load_elsewhere:
  en: "The model states the load '{name}' = {value} for '{owner}', and it was not applied. Add it to the slab's loads if it acts on it."
  pt: "O modelo informa a carga '{name}' = {value} em '{owner}', e ela não foi aplicada. Inclua-a nas cargas da laje, se atuar nela."
analysis_loads:
  en: "The file has the loads of an analysis model, which were not read. Enter those that act on this slab."
  pt: "O arquivo tem cargas de um modelo analítico, que não foram lidas. Informe as que atuam nesta laje."
tendons:
  en: "The model has prestressing tendons. If any is in this slab, state 'prestressed: yes'."
  pt: "O modelo tem cabos de protensão. Se algum passa por esta laje, informe 'protendida: sim'."

no_geometry:
  en: "The slab has no usable geometry in the model. A square of 1 m stands for it, beside the floor: enter its true outline, position and thickness."
  pt: "A laje não tem geometria aproveitável no modelo. Um quadrado de 1 m a representa, ao lado do pavimento: informe o contorno, a posição e a espessura reais."
shapeless_members:
  en: "Some beams, walls or columns have no usable geometry ({names}). Confirm that none supports or loads this slab."
  pt: "Há vigas, paredes ou pilares sem geometria aproveitável ({names}). Confirme que nenhum apoia ou carrega esta laje."
loose_joists:
  en: "The model has joists or ribs apart from its slabs ({names}), which were not read. If they are this slab's, enter its kind, height and ribs."
  pt: "O modelo tem vigotas ou nervuras separadas das lajes ({names}), que não foram lidas. Se forem desta laje, informe o tipo, a altura e as nervuras."
not_a_slab:
  en: "This is modelled as {kind}, and was taken for a slab. Confirm it, or remove it."
  pt: "Este elemento está modelado como {kind}, e foi tomado por laje. Confirme ou retire-o."
stair:
  en: "This is a stair, a landing or a ramp, and was taken as a level slab. Confirm its supports, its thickness and the weight of its steps, or remove it."
  pt: "Este elemento é escada, patamar ou rampa, e foi tomado como laje horizontal. Confirme os apoios, a espessura e o peso dos degraus, ou retire-o."
not_level:
  en: "The slab's top slopes or steps by {rise} cm. It was taken as level, by its plan: confirm its spans and loads."
  pt: "A face superior da laje tem inclinação ou degrau de {rise} cm. Ela foi tomada como horizontal, pela projeção: confirme os vãos e as cargas."
thinner_patch:
  en: "The model has a recess or a chase {by} cm deep in it, near ({x}; {y}) m. The full thickness was taken: correct it, or state an opening."
  pt: "O modelo tem nela um rebaixo ou rasgo de {by} cm, perto de ({x}; {y}) m. Foi adotada a espessura inteira: corrija-a, ou informe uma abertura."
cut_joist:
  en: "A joist lacks {by} cm of its depth in the model, near ({x}; {y}) m. It was taken as whole: if it is cut, state an opening."
  pt: "Faltam {by} cm na altura de uma vigota do modelo, perto de ({x}; {y}) m. Ela foi tomada como inteira: se está cortada, informe uma abertura."
partial_contact:
  en: "Only {depth} cm of its thickness meets the face of {name}. The whole was taken: check the levels, above all at a fixed or continuous edge."
  pt: "Só {depth} cm da sua espessura encostam na face de {name}. Foi adotada a espessura inteira: confira os níveis, sobretudo em borda engastada ou contínua."
thicker_patch:
  en: "A part of it is {by} cm thicker in the model, near ({x}; {y}) m. That was left out: state its weight, or the column's capital."
  pt: "Um trecho dela é {by} cm mais espesso no modelo, perto de ({x}; {y}) m. Isso não foi considerado: informe o seu peso, ou o capitel do pilar."
varying_thickness:
  en: "The thickness varies from {least} to {greatest} cm. The least was taken: add the weight of the rest."
  pt: "A espessura varia de {least} a {greatest} cm. Adotou-se a menor: acrescente o peso do restante."
thickness_differs:
  en: "The model states a thickness of {stated} cm, but the solid measures {measured} cm. The smaller was taken: confirm it."
  pt: "O modelo informa espessura de {stated} cm, mas o sólido mede {measured} cm. Adotou-se a menor: confirme."
several_materials:
  en: "It is modelled of several materials ({names}), and was taken as solid concrete throughout. Confirm its thickness and kind."
  pt: "Ela está modelada com vários materiais ({names}), e foi tomada como toda de concreto maciço. Confirme a espessura e o tipo."
layer: {en: "{name} {h} cm", pt: "{name} {h} cm"}
layers:
  en: "The floor is modelled in layers ({layers}). The slab was taken as {h} cm thick: confirm it, and put the weight of the other layers in the finishes."
  pt: "O piso está modelado em camadas ({layers}). A laje foi tomada com {h} cm: confirme, e inclua o peso das outras camadas no revestimento."
covering:
  en: "The floor '{name}', {h} cm thick, lies on this slab. Put its weight in the finishes."
  pt: "O piso '{name}', de {h} cm, está assentado sobre esta laje. Inclua o peso dele no revestimento."
other_kind:
  en: "The model names a kind of slab that is not checked here, such as hollow-core, panels or steel deck. Confirm its kind, or remove it."
  pt: "O modelo indica um tipo de laje que não é verificado aqui, como alveolar, em painéis ou steel deck. Confirme o tipo ou retire-a."
kind_from_shape:
  en: "The slab's kind ({kind}) was inferred from its shape. Confirm it."
  pt: "O tipo da laje ({kind}) foi deduzido da forma. Confirme."
joists_by_angle:
  en: "The joists are not modelled, and were laid at the slab's stated angle of {angle}°. Confirm their direction."
  pt: "As vigotas não estão modeladas, e foram dispostas no ângulo informado para a laje, {angle}°. Confirme a direção."
narrow_joists:
  en: "Its joists are modelled only {width} cm wide. State the ribs' width, or the usual one is taken."
  pt: "As vigotas estão modeladas com apenas {width} cm de largura. Informe a largura da nervura, ou será adotada a usual."
joist_concrete:
  en: "Its joists are modelled {width} cm wide. Neither that nor any solid band between them was weighed: state their width, or the slab's own weight."
  pt: "As vigotas estão modeladas com {width} cm de largura. Nem isso nem faixas maciças entre elas entraram no peso: informe a largura, ou o peso próprio da laje."
empty_voids:
  en: "The ribs were measured on the model, with nothing between them. Enter the filler and any solid zones."
  pt: "As nervuras foram medidas no modelo, sem nada entre elas. Informe o enchimento e as regiões maciças, se houver."
uneven_ribs:
  en: "The ribs are mostly {usual} cm apart, but some are missing or further apart, and the widest spacing, {widest} cm, was taken. Confirm it, and the slab's weight, which closer ribs increase."
  pt: "As nervuras estão em geral a cada {usual} cm, mas há nervuras ausentes ou mais afastadas, e foi adotado o maior espaçamento, {widest} cm. Confirme-o, e também o peso próprio, que é maior com nervuras mais próximas."
ring_cut:
  en: "This slab goes right round others, and was cut in two. Confirm the sides at the cuts."
  pt: "Esta laje contorna outras por inteiro, e foi dividida em duas. Confirme os lados junto aos cortes."
raised_base:
  en: "The model calls this a foundation or a slab on the ground, but there is structure under it. Confirm that it is suspended, or remove it."
  pt: "O modelo a trata como fundação ou piso sobre o solo, mas há estrutura abaixo dela. Confirme que é suspensa ou retire-a."
may_be_grounded:
  en: "The slab has no beams and no storey under it. If it rests on the ground, remove it."
  pt: "A laje não tem vigas nem pavimento abaixo. Se estiver apoiada no solo, retire-a."
carries:
  en: "Some elements stand on this slab, hang from it or are fixed to it ({names}). They were taken neither as supports nor as loads: enter what they weigh."
  pt: "Há elementos apoiados, pendurados ou fixados nesta laje ({names}). Não foram tomados como apoio nem como carga: informe o peso deles."
hung_walls:
  en: "Some walls hang from this slab or are fixed to its edge, with nothing under them ({names}). They were taken as walls on the slab: confirm their weight and position."
  pt: "Há paredes penduradas nesta laje ou fixadas na borda dela, sem apoio abaixo ({names}). Foram tomadas como paredes sobre a laje: confirme o peso e a posição."
shapeless_things:
  en: "Some elements have no usable geometry ({names}). Confirm that none loads this slab."
  pt: "Há elementos sem geometria aproveitável ({names}). Confirme que nenhum carrega esta laje."
beam_may_not_bear:
  en: "Some beams were taken as concrete supports ({names}), though they are named as something else, are of another material, lie on top of the slab or stop short of it. Confirm that they carry it."
  pt: "Há vigas tomadas como apoios de concreto ({names}), embora tenham nome de outra peça, sejam de outro material, estejam sobre a laje ou não cheguem a tocá-la. Confirme que a sustentam."
unsure_cut:
  en: "The slab was cut into bays over members that the model does not show to be of cast concrete ({names}). Confirm that they carry it."
  pt: "A laje foi dividida em painéis sobre elementos que o modelo não mostra serem de concreto armado ({names}). Confirme que a sustentam."
column_head:
  en: "{name} stands on a thinner column just below the floor. Its own section was taken: if it is a capital, state it as one, with the shaft's size."
  pt: "{name} se apoia em um pilar mais fino logo abaixo do piso. Adotou-se a sua própria seção: se é um capitel, informe-o como tal, com a seção do fuste."
column_on_nothing:
  en: "{name} ends above the other columns' feet, with nothing under it in the model. It was taken as a support: confirm that it is one."
  pt: "{name} termina acima do pé dos outros pilares, sem nada sob ele no modelo. Foi tomado como apoio: confirme que o é."
unsure_column:
  en: "{name} was taken as a support, but it leans or is cut, or its material, name or size is not that of a concrete column. Confirm that it carries the slab, and where."
  pt: "{name} foi tomado como apoio, mas é inclinado ou recortado, ou seu material, nome ou tamanho não é o de um pilar de concreto. Confirme que ele sustenta a laje, e onde."
name_unread:
  en: "The slab is named or described as '{name}', which was not wholly understood. Confirm its kind and loads, and that it is not prestressed."
  pt: "A laje tem o nome ou a descrição '{name}', que não foi entendido por inteiro. Confirme o tipo, as cargas e que ela não é protendida."
support_cut:
  en: "The support {name} has an opening, a notch or a slope under this slab, and was taken only where it meets the slab. Confirm that what is left, such as a lintel, carries it."
  pt: "O apoio {name} tem abertura, recorte ou inclinação sob esta laje, e só foi considerado onde a toca. Confirme que a parte restante, como uma verga, a sustenta."
carries_bearing_wall:
  en: "Wall {name} stands on this slab and supports another. Enter that slab's reaction as a line load."
  pt: "A parede {name} nasce nesta laje e serve de apoio a outra. Informe a reação dessa outra laje como carga linear."
carries_column:
  en: "Column {name} starts on this slab, with nothing under it. Enter its force as a point load."
  pt: "O pilar {name} nasce nesta laje, sem apoio abaixo. Informe a força dele como carga concentrada."
carries_stair:
  en: "The stair or ramp '{name}' meets this slab where there is no beam. Enter its reaction as a load."
  pt: "A escada ou rampa '{name}' chega a esta laje onde não há viga. Informe a reação dela como carga."
left_out_beside:
  en: "'{name}' was left out as lying on the ground, and meets this slab where there is no beam. If it rests on that edge, enter its reaction as a load."
  pt: "'{name}' não foi importado por estar sobre o solo, e encosta nesta laje onde não há viga. Caso se apoie nessa borda, informe a reação como carga."
beam_on_nothing:
  en: "Some beams were taken as supports but rest on no column or wall ({names}). If the slab carries them, make those sides free and add their weight."
  pt: "Há vigas tomadas como apoio que não chegam a pilar nem a parede ({names}). Se é a laje que as carrega, torne livres esses lados e acrescente o peso delas."
wall_may_not_bear:
  en: "Walls under the slab were taken as supports ({names}), though the model does not show that they carry it. Confirm it."
  pt: "Paredes sob a laje foram tomadas como apoios ({names}), embora o modelo não mostre que a sustentam. Confirme."

bars_at: {en: "bottom bars at {angle}° to the model's x", pt: "barras positivas a {angle}° do eixo x do modelo"}
bars_uneven:
  en: "The {bars} are unevenly spaced, or leave a strip bare. They were taken at {spacing} cm throughout: confirm it."
  pt: "As {bars} têm espaçamento irregular ou deixam uma faixa sem armadura. Adotou-se {spacing} cm em toda a laje: confirme."
bars_mixed:
  en: "The {bars} change across the slab. The thinnest and shortest were taken throughout: confirm it."
  pt: "As {bars} mudam ao longo da laje. Adotaram-se as mais finas e mais curtas em toda ela: confirme."
bars_unread:
  en: "The {bars} do not cover the slab from support to support and from side to side. Enter them by hand."
  pt: "As {bars} não cobrem a laje de apoio a apoio e de lado a lado. Informe-as manualmente."
bars_partly_counted:
  en: "Some of the {bars} cover only part of the slab, and were not counted. Confirm the call-out."
  pt: "Algumas das {bars} cobrem só parte da laje, e não foram contadas. Confirme a armadura."
bars_off_centre:
  en: "Some of the {bars} stop short of a support and are not centred. Only {length} cm about the middle were counted: confirm it."
  pt: "Algumas das {bars} não chegam a um apoio e não estão centradas. Só foram contados {length} cm em torno do meio do vão: confirme."
bars_partly_staggered:
  en: "Some short bottom bars are staggered and others are centred. All were taken as staggered: confirm it."
  pt: "Há barras positivas curtas alternadas e outras centradas. Todas foram tomadas como alternadas: confirme."
bars_skew:
  en: "Some bottom bars are skew to the others, and were not counted. Confirm the call-outs."
  pt: "Há barras positivas oblíquas às demais, que não foram contadas. Confirme as armaduras."
bar_steel:
  en: "Some of its bars are said to be of '{text}', which was not understood. Confirm their steel."
  pt: "Há barras nela indicadas como '{text}', o que não foi entendido. Confirme o aço."
bars_not_read:
  en: "The model has bars in this slab, but they are read only in level, solid slabs of one layer and one thickness. Enter them by hand."
  pt: "O modelo tem barras nesta laje, mas elas só são lidas em lajes maciças horizontais, de uma camada e espessura constante. Informe-as manualmente."
bars_without_cover:
  en: "Some modelled bars lie at the slab's face, with no cover. Confirm the cover and the effective depths."
  pt: "Há barras modeladas junto à face da laje, sem cobrimento. Confirme o cobrimento e as alturas úteis."
cover_differs:
  en: "The model states a cover of {stated} cm, but its bars have {measured} cm, which was taken. Confirm it."
  pt: "O modelo informa cobrimento de {stated} cm, mas as barras têm {measured} cm, valor que foi adotado. Confirme."
top_bars_partly_counted:
  en: "Some top bars form no regular set, and were not counted. Confirm the top bars."
  pt: "Há barras negativas que não formam um conjunto regular, e não foram contadas. Confirme a armadura negativa."
