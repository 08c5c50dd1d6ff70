# Slabs on columns: why one is not solved, and what was assumed of it.
no_columns:
  en: "no column stands under the slab: list them under `columns`, each with `at`, `size` and `height`"
  pt: "não há pilares sob a laje: informe-os em `pilares`, cada um com `posição`, `seção` e `pé-direito`"
not_placed:
  en: "the slab has no position among the columns: state its `at`"
  pt: "a laje não tem posição em relação aos pilares: informe sua `posição`"
ribs_one_way:
  en: "a slab on columns needs ribs both ways"
  pt: "a laje apoiada em pilares precisa de nervuras nas duas direções"
edge_not_stated:
  en: "the {edge} edge has no stated beam and no stated support: under `edges`, give it as free, or as simple or fixed if a wall carries it. Flat slabs are one plate only where they are level, have parallel bars and adjoin along the whole edge, which neither states"
  pt: "a borda {edge} não tem viga nem apoio informados: em `bordas`, indique-a como livre, ou como apoiada ou engastada se há parede sob ela. Lajes lisas só formam uma placa única se estão no mesmo nível, têm barras paralelas e se tocam em toda a borda, deixada sem apoio informado em ambas"
column_off_concrete:
  en: "column {column} has next to none of the slab over it: check its `at` and `size`, and the openings"
  pt: "quase não há laje sobre o pilar {column}: confira a `posição` e a `seção` dele, e as aberturas"
neighbour_not_solved:
  en: "it is one plate with {other}, which could not be solved"
  pt: "ela forma uma só placa com {other}, que não pôde ser calculada"
seams:
  en: "The slab is solved as one plate with {names}, with no support under the joints. Its bars are taken to run on across them. A shared column is judged in each slab under its whole load, which each lists."
  pt: "A laje é calculada como uma só placa com {names}, sem apoio sob as ligações. Admite-se que as barras continuam através delas. O pilar comum é verificado em cada laje com a carga total, que consta em todas."
beam_under_free_edge:
  en: "a beam lies under the {edge} edge, which is stated as free: state that edge as simple, or remove the beam"
  pt: "há uma viga sob a borda {edge}, informada como livre: indique essa borda como apoiada, ou retire a viga"
frame_needs_columns:
  en: "equivalent frames are for slabs that stand on columns alone, with no beams or walls; use the method floor"
  pt: "os pórticos equivalentes valem para lajes apoiadas só em pilares, sem vigas nem paredes; use o método “pavimento por elementos finitos”"
frame_needs_rectangle:
  en: "equivalent frames need a rectangular slab with no openings; use the method floor"
  pt: "os pórticos equivalentes exigem laje retangular e sem aberturas; use o método “pavimento por elementos finitos”"
frame_needs_grid:
  en: "equivalent frames need a column at every crossing of a rectangular grid; use the method floor"
  pt: "os pórticos equivalentes exigem um pilar em cada cruzamento de uma malha ortogonal; use o método “pavimento por elementos finitos”"
frame_needs_like_spans:
  en: "equivalent frames need like spans, and here one of {first} m adjoins one of {second} m; use the method floor"
  pt: "os pórticos equivalentes exigem vãos pouco diferentes, e aqui há um de {first} m ao lado de um de {second} m; use o método “pavimento por elementos finitos”"
bars_as_area:
  en: "the steel over column {column} was given as an area: state its diameter and spacing (its `bars.{axis}`)"
  pt: "a armadura sobre o pilar {column} foi dada como área: informe diâmetro e espaçamento (`superior {axis}`, no pilar)"
span:
  en: "The slab's span is its longest bay, {span} m. Each bay's deflection is limited by its own longer side, and an overhang's by twice its length."
  pt: "O vão da laje é o do maior painel, {span} m. A flecha de cada painel é limitada pelo seu maior lado, e a de um balanço pelo dobro do comprimento."
by_mesh:
  en: "Moments are means across the column and middle strips of a plate solved by finite elements, with the twisting that does not cancel in a strip. A column's top bars fill its strip, and the bottom bars are judged in the worst strip."
  pt: "Os momentos são médias nas faixas externas (dos pilares) e internas de uma placa calculada por elementos finitos, com o momento volvente que não se anula na faixa. A armadura negativa de cada pilar ocupa toda a sua faixa, e a positiva é verificada na faixa mais solicitada."
by_frames:
  en: "Moments are those of equivalent frames at the columns' axes, each way under the whole load, shared between the strips as the norm prescribes. Deflections come from finite elements."
  pt: "Os momentos são os dos pórticos equivalentes, nos eixos dos pilares e com a carga total em cada direção, repartidos entre as faixas como a norma prescreve. As flechas vêm de elementos finitos."
frames_and_mesh:
  en: "A frame would spread walls, point loads, wheels and area loads over its whole width. So each strip and column takes the worse of the frames and the finite elements."
  pt: "O pórtico espalharia paredes, cargas concentradas, rodas e cargas em área por toda a sua largura. Por isso, cada faixa e cada pilar recebe o pior resultado entre os pórticos e os elementos finitos."
columns_fixed:
  en: "Columns are uncracked, of the slab's concrete, and fixed at the floors below and above. The floor does not sway."
  pt: "Os pilares são considerados não fissurados, do mesmo concreto da laje e engastados nos pavimentos inferior e superior. O pavimento é indeslocável."
no_size:
  en: "Columns with no section are pinned points: {names}."
  pt: "Pilares sem seção são apoios pontuais articulados: {names}."
no_height:
  en: "Columns with no `height` are taken as {usual} m, and must also pass with {lowest} m and {tallest} m: {names}."
  pt: "Pilares sem `pé-direito` são tomados com {usual} m, e precisam passar também com {lowest} m e {tallest} m: {names}."
capitals:
  en: "Capitals and solid heads add their weight and stiffness. Over a capital, the moment shown is reduced to the slab's own thickness."
  pt: "Capitéis e maciços entram com seu peso e sua rigidez. Sobre um capitel, o momento mostrado é o equivalente na espessura da laje."
capitals_tapered:
  en: "Capitals of no stated shape are taken to taper to the slab, in bending: {names}."
  pt: "Na flexão, os capitéis sem forma informada são tomados com espessura decrescente até a laje: {names}."
thin_overhangs:
  en: "Moments in the overhangs, and nowhere else, take the extra factor γn = {factor}."
  pt: "Os momentos dos balanços, e só eles, levam o coeficiente adicional γn = {factor}."
alternated:
  en: "Live load is placed bay by bay, wherever it is unfavourable."
  pt: "A carga acidental é disposta painel a painel, onde é desfavorável."
supposed_height: {en: "columns {height} m high", pt: "pilares com {height} m de altura"}
state_height: {en: "state the columns' `height`", pt: "informe o `pé-direito` dos pilares"}
state_size: {en: "state the columns' `size`", pt: "informe a `seção` dos pilares"}
state_tapered: {en: "state whether the capitals are `tapered`", pt: "informe se cada capitel é `inclinado`"}
fails_as_assumed:
  en: "it fails with the columns as they were assumed, but not with every column that the design allows: {wanted}"
  pt: "não atende com os pilares admitidos, mas pode atender com outros que o projeto permite: {wanted}"
reactions: {en: Characteristic loads on the columns, pt: Cargas características nos pilares}
bars_over_column: {en: "top {axis} over {column}", pt: "superior {axis} sobre {column}"}
