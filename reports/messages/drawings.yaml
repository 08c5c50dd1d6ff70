# Formwork drawings: why one cannot be read, how it was understood, and the doubts that it leaves.
empty:
  en: "the file is empty"
  pt: "o arquivo está vazio"
not_a_drawing:
  en: "this is not a DXF or DWG drawing: export it again as DXF"
  pt: "o arquivo não é um desenho DXF nem DWG: exporte-o novamente como DXF"
truncated:
  en: "the drawing is cut short, before its end mark: ask for the file again"
  pt: "o desenho está incompleto, sem a marca de fim de arquivo: peça o arquivo novamente"
damaged:
  en: "the drawing is damaged: open it in a CAD program and save it again as DXF"
  pt: "o desenho está danificado: abra-o em um programa de CAD e salve-o novamente como DXF"
too_much:
  en: "the drawing has more than {limit} lines and texts, counting those of its blocks: save the formwork plan alone"
  pt: "o desenho tem mais de {limit} linhas e textos, contando os dos blocos: salve apenas a planta de fôrmas"
tangled:
  en: "too many of the drawing's lines lie on each other to tell its slabs: freeze the layers of hatches and of the architecture, or save the formwork plan alone"
  pt: "há linhas sobrepostas demais no desenho para distinguir as lajes: congele as camadas de hachuras e de arquitetura, ou salve apenas a planta de fôrmas"
nested:
  en: "the block “{block}” holds itself, or lies more than {limit} blocks deep"
  pt: "o bloco “{block}” contém a si mesmo, ou está dentro de mais de {limit} níveis de blocos"
tqs_dwg:
  en: "this is TQS's own DWG, which is not AutoCAD's, or a very old one: ask for the drawing as DXF, which TQS exports"
  pt: "este é o DWG próprio do TQS, que não é o do AutoCAD, ou um DWG muito antigo: peça o desenho em DXF, que o TQS exporta"
dwg_unread:
  en: "this DWG ({version}) is damaged or cannot be converted: save it as DXF"
  pt: "este DWG ({version}) está danificado ou não pôde ser convertido: salve-o como DXF"
nothing_drawn:
  en: "the drawing has no lines"
  pt: "o desenho não tem nenhuma linha"
unknown_layer:
  en: "the drawing has no layer “{layer}”. Its layers are: {layers}"
  pt: "o desenho não tem a camada “{layer}”. Suas camadas são: {layers}"
no_plan:
  en: "no formwork plan with slabs between beams was found. If there is one, name the beams' layer (`--layer beams=NAME`) and check the scale (`--scale`). The layers are: {layers}"
  pt: "não foi encontrada planta de fôrmas com lajes entre vigas. Se houver, indique a camada das vigas (`--layer beams=NOME`) e confira a escala (`--scale`). As camadas são: {layers}"
place:
  en: "x = {x} m, y = {y} m"
  pt: "x = {x} m, y = {y} m"
full_size:
  en: "full size, with {unit} cm to a drawing unit"
  pt: "tamanho real, com {unit} cm por unidade do desenho"
to_scale:
  en: "1:{ratio}, with {unit} cm to a drawing unit"
  pt: "1:{ratio}, com {unit} cm por unidade do desenho"
scale_given:
  en: "Scale, as given: {scale}."
  pt: "Escala informada: {scale}."
scale_measured:
  en: "Scale, by the printed sizes: {scale}."
  pt: "Escala, pelas medidas escritas: {scale}."
scale_guessed:
  en: "Scale, with no printed size to confirm it: {scale}."
  pt: "Escala, sem medida escrita que a confirme: {scale}."
views_unread:
  en: "Sections and details are not read: {names}. Check them for parapets, drops, fills and other loads that the plan does not show."
  pt: "Cortes e detalhes não são lidos: {names}. Confira se mostram platibandas, rebaixos, enchimentos ou outras cargas que a planta não mostra."
starting_symbol:
  en: "The legend has a symbol for columns that start on this floor, and symbols are not read. Any column not labelled “nasce” was taken as a support: check that it is one."
  pt: "A legenda tem um símbolo para pilares que nascem, e símbolos não são lidos. Todo pilar sem a indicação “nasce” foi tomado como apoio: confira."
no_slabs_in:
  en: "No slab was found in “{title}”."
  pt: "Nenhuma laje foi encontrada em “{title}”."
left_out:
  en: "The area marked “{text}”, at {place}, is no slab and was left out."
  pt: "A área indicada como “{text}”, em {place}, não é laje e ficou de fora."
void_left_out:
  en: "The area marked with an X, at {place}, is a void."
  pt: "A área marcada com X, em {place}, é um vazio."
unmarked_left_out:
  en: "The area at {place} has no label and was left out."
  pt: "A área em {place} não tem identificação e ficou de fora."
clouds:
  en: "Revision clouds were ignored, at {places}."
  pt: "Nuvens de revisão foram ignoradas, em {places}."
footings:
  en: "Outlines round columns that were taken as footings, and left out: {count}."
  pt: "Contornos em volta de pilares tomados como fundações, e deixados de fora: {count}."
hidden:
  en: "Layers that are frozen or off were not read: {layers}. Check them for walls, openings and loads."
  pt: "Camadas congeladas ou desligadas não foram lidas: {layers}. Confira se têm paredes, aberturas ou cargas."
references:
  en: "These blocks or external references are not in the file, and were not read: {names}."
  pt: "Estes blocos ou referências externas não estão no arquivo e não foram lidos: {names}."
foreign:
  en: "Pasted tables, pictures and objects of other programs are not read, and may hold notes: {names}."
  pt: "Tabelas coladas, imagens e objetos de outros programas não são lidos, e podem conter notas: {names}."
bars_unread:
  en: "The drawing's bar call-outs were not read: type the bars in."
  pt: "As indicações de armadura do desenho não foram lidas: digite as barras."
camber:
  en: "“{text}” was read as this slab's precamber, of {camber} cm. Confirm that it is not a beam's."
  pt: "“{text}” foi lido como contraflecha de {camber} cm desta laje. Confirme que não é de uma viga."
scale_unconfirmed:
  en: "The scale was taken as {scale}, and the drawing does not confirm it: check a span."
  pt: "A escala adotada foi {scale}, e o desenho não a confirma: confira um vão."
scale_not_as_stated:
  en: "The title gives the scale 1:{stated}, but the printed sizes give 1:{scale}, which was taken: check a span."
  pt: "O título indica a escala 1:{stated}, mas as medidas escritas dão 1:{scale}, que foi a adotada: confira um vão."
scale_asked:
  en: "At the given scale of 1:{scale}, lengths are {times} times those printed on the drawing."
  pt: "Na escala informada, 1:{scale}, os comprimentos são {times} vezes os escritos no desenho."
dimension:
  en: "A printed dimension says {printed}, but the lines, which were followed, give {drawn} cm."
  pt: "Uma cota indica {printed}, mas as linhas, que foram seguidas, dão {drawn} cm."
no_beam_between:
  en: "A line with no beam parts it from the next slab, and was taken as a free edge."
  pt: "Uma linha sem viga a separa da laje vizinha, e foi tomada como borda livre."
ring:
  en: "It runs all round the floor, and was slit across its longest side so that it has one outline."
  pt: "Ela contorna todo o pavimento, e foi cortada no meio do lado mais longo para ter um só contorno."
line_inside:
  en: "Lines mark off a part of it, at {place}, which was kept as slab: it may be a void, a drop or a beam."
  pt: "Há linhas que delimitam um trecho dela, em {place}, mantido como laje: pode ser um vazio, um rebaixo ou uma viga."
rim_joined:
  en: "An unlabelled area against its free edge, at {place}, was taken as part of the slab: it may be a kerb, a parapet or a drip. Confirm the outline, and state the weight of what stands on it."
  pt: "Um trecho sem identificação junto à sua borda livre, em {place}, foi incorporado à laje: pode ser uma mureta, um guarda-corpo ou uma pingadeira. Confirme o contorno e informe o peso do que se apoia nele."
line_outside:
  en: "A line that was not understood runs {distance} cm outside its free edge, at {place}: the slab may reach that far. Confirm the outline."
  pt: "Há uma linha não interpretada {distance} cm além da sua borda livre, em {place}: a laje pode chegar até ela. Confirme o contorno."
id_outside:
  en: "The label {id} stands outside this slab, which is the nearest without one."
  pt: "O nome {id} está escrito fora desta laje, que é a mais próxima sem nome."
several_ids:
  en: "The labels {ids} stand in one outline, which was kept as one slab: a beam or an edge between them may have been missed."
  pt: "Os nomes {ids} estão em um mesmo contorno, mantido como uma só laje: pode faltar uma viga ou borda entre elas."
word_in_slab:
  en: "It is labelled as a slab, but also says “{text}”: check whether all of it is a suspended slab."
  pt: "Ela tem identificação de laje, mas também a indicação “{text}”: confira se toda ela é laje suspensa."
unlabelled:
  en: "The area at {place} has no label: it was kept as a slab, but may be a void."
  pt: "A área em {place} não tem identificação: foi mantida como laje, mas pode ser um vazio."
not_closed:
  en: "The outline of {id} does not close in the drawing, so this one is only a stand-in: correct it."
  pt: "O contorno de {id} não fecha no desenho, e este é apenas provisório: corrija-o."
id_lost:
  en: "The label {id} stands beside it, and no outline was found for that slab: add it."
  pt: "O nome {id} está escrito ao lado dela, e o contorno dessa laje não foi encontrado: acrescente-a."
cross_unframed:
  en: "An X at {place} has no outline of its own, and was not taken as an opening."
  pt: "Um X em {place} não tem contorno próprio, e não foi tomado como abertura."
crossed_out:
  en: "It is labelled as a slab, but an X covers it as if it were a void."
  pt: "Ela tem identificação de laje, mas um X a cobre como se fosse um vazio."
thickness_outside:
  en: "Its thickness was taken from “{text}”, which stands outside it."
  pt: "A espessura foi tirada de “{text}”, que está escrito fora dela."
other_thickness:
  en: "Another thickness, “{text}”, stands in it too."
  pt: "Há também outra espessura escrita nela, “{text}”."
thickness_general:
  en: "It has no thickness of its own, and took that of the note “{text}”."
  pt: "Ela não tem espessura própria, e recebeu a da nota “{text}”."
level_unread:
  en: "The level “{text}” could not be compared with the floor's: state its `drop`, if it has one."
  pt: "O nível “{text}” não pôde ser comparado com o do pavimento: informe o `rebaixo`, se houver."
drop:
  en: "“{text}” was read as a drop of {drop} cm."
  pt: "“{text}” foi lido como rebaixo de {drop} cm."
arrow_unusual:
  en: "An arrow in it was taken as the direction of joists: check that it is not a solid slab."
  pt: "Uma seta nela foi tomada como a direção das vigotas: confira se não é laje maciça."
joists_no_arrow:
  en: "It is of joists, but no single arrow gives their direction."
  pt: "Ela é de vigotas, mas não há uma seta única que dê a direção delas."
arrows_both_ways:
  en: "It has arrows in two directions, and was taken as solid: it may be ribbed or of two-way joists."
  pt: "Ela tem setas em duas direções, e foi tomada como maciça: pode ser nervurada ou treliçada bidirecional."
moulds:
  en: "It is filled with equal boxes, and was taken as ribbed."
  pt: "Ela está preenchida por retângulos iguais, e foi tomada como nervurada."
text_unread:
  en: "“{text}” is written in or by it, and was not read whole: it may mean a load, a joint or another section."
  pt: "“{text}” está escrito nela ou junto a ela, e não foi lido por inteiro: pode indicar carga, junta ou outra seção."
load_unplaced:
  en: "The load note “{text}” was not applied: state the load if it acts on this slab."
  pt: "A nota de carga “{text}” não foi aplicada: informe a carga, se ela atua nesta laje."
permanent_as_finishes:
  en: "The permanent load “{text}” was taken as acting besides the slab's own weight."
  pt: "A carga permanente “{text}” foi tomada como adicional ao peso próprio."
notes_differ:
  en: "The notes “{taken}” and “{other}” differ, and the first, which is the worse, was taken."
  pt: "As notas “{taken}” e “{other}” divergem, e foi adotada a primeira, mais desfavorável."
note_of_any_plan:
  en: "The note “{text}” was taken, but it is not clear which floor it is for: check that it holds here."
  pt: "A nota “{text}” foi adotada, mas não está claro a que pavimento se refere: confira se vale para este."
note_of_other_plan:
  en: "The note “{text}” seems to be another plan's, and was not taken: if it holds here too, state its value."
  pt: "A nota “{text}” parece ser de outra planta e não foi adotada: se também valer para esta, informe o valor."
load_lighter:
  en: "The load stated for this slab was taken, though it is lighter than that of the note “{text}”: check it."
  pt: "Foi adotada a carga indicada para esta laje, embora seja menor que a da nota “{text}”: confira."
beam_unlabelled:
  en: "Two lines {width} cm apart, at {place}, have no label and were taken as a beam that supports it."
  pt: "Duas linhas a {width} cm uma da outra, em {place}, não têm identificação e foram tomadas como viga de apoio."
beam_width:
  en: "The beam {beam} is labelled “{text}”, but is drawn {width} cm wide."
  pt: "A viga {beam} está indicada como “{text}”, mas foi desenhada com {width} cm de largura."
nameless_beam_width:
  en: "The beam at {place} is labelled “{text}”, but is drawn {width} cm wide."
  pt: "A viga em {place} está indicada como “{text}”, mas foi desenhada com {width} cm de largura."
single_face:
  en: "Its side at {place} is a single line with no beam behind it, and was taken as a free edge."
  pt: "Seu lado em {place} é uma linha isolada, sem viga, e foi tomado como borda livre."
beam_lost:
  en: "The label {beam} stands by it, but that beam's two faces were not found: check its supports."
  pt: "O nome {beam} está escrito junto a ela, mas as duas faces dessa viga não foram encontradas: confira os apoios."
hatched:
  en: "It is hatched, which may mean a drop, a fill or another load: see the drawing's legend."
  pt: "Ela está hachurada, o que pode indicar rebaixo, enchimento ou outra carga: veja a legenda do desenho."
curved:
  en: "A curved side was replaced by straight ones."
  pt: "Um lado curvo foi substituído por trechos retos."
column_alone:
  en: "A column with no beam is at its edge, at {place}, and was taken as a support. Confirm that it does not start on the slab."
  pt: "Há um pilar sem viga na borda dela, em {place}, tomado como apoio. Confirme que ele não nasce na laje."
column_size:
  en: "The label of {column} says “{text}”, but its outline, which was followed, has another size."
  pt: "O texto de {column} diz “{text}”, mas o contorno, que foi seguido, tem outra medida."
loads_alike:
  en: "Of “{first}” and “{second}”, only one was taken. If they are two loads, add the other."
  pt: "De “{first}” e “{second}”, só um foi adotado. Se forem duas cargas, acrescente a outra."
column_inside:
  en: "A column stands inside it, at {place}: it may be a flat slab, or the column may start on it."
  pt: "Há um pilar no interior dela, em {place}: pode ser laje lisa, ou o pilar pode nascer nela."
column_starts:
  en: "The column {column} starts on it, at {place}, and its load was not applied: state it as a point load."
  pt: "O pilar {column} nasce nela, em {place}, e sua carga não foi aplicada: informe-a como carga concentrada."
column_unlabelled:
  en: "An unlabelled shape on the columns' layer, at {place}, was taken as neither a support nor a load. If a column starts there, state its load as a point load."
  pt: "Um contorno sem identificação na camada dos pilares, em {place}, não foi considerado apoio nem carga. Se ali nasce um pilar, informe sua carga como carga concentrada."
tapered:
  en: "“{text}” gives two thicknesses, and the lesser was taken for all of it: check its section and its weight."
  pt: "“{text}” indica duas espessuras, e a menor foi adotada em toda a laje: confira a seção e o peso próprio."
lines_unread:
  en: "Lines drawn in it, at {place}, were not understood: they may be a wall, an opening, a joint or a load."
  pt: "Há linhas desenhadas nela, em {place}, que não foram interpretadas: podem ser parede, abertura, junta ou carga."
lines_along:
  en: "Lines of the layer “{layer}” run along its side or inside its beam, at {place}, and were not understood: they may be a joint, which ends its continuity, a stair, a wall or a load."
  pt: "Há linhas da camada “{layer}” junto ao seu lado ou dentro da viga, em {place}, que não foram interpretadas: podem ser junta, que interrompe a continuidade, escada, parede ou carga."
left_out_beside:
  en: "The area at {place} was left out, and meets it where there is no beam: if a stair, a ramp or a floor rests on that edge, state its reaction as a load."
  pt: "A área em {place} ficou de fora e encosta nela onde não há viga: se uma escada, rampa ou piso se apoia nessa borda, informe a reação como carga."
beam_remark:
  en: "The beam {beam} was taken as its support, but “{text}” was not read whole: check that the beam is at its level and bears it."
  pt: "A viga {beam} foi tomada como apoio dela, mas “{text}” não foi lido por inteiro: confira se a viga está no nível da laje e a apoia."
note_unread:
  en: "The note “{text}” was not applied: check whether it changes this slab."
  pt: "A nota “{text}” não foi aplicada: confira se ela altera esta laje."
notes_unread:
  en: "These notes were not read; check that none changes the loads, materials or supports: {text}"
  pt: "Estas notas não foram lidas; confira se alguma altera as cargas, os materiais ou os apoios: {text}"
beam_row:
  en: "The row “{text}” of the table of beams differs from the plan in level or size, or says more. Confirm that {beam} supports this slab."
  pt: "A linha “{text}” do quadro de vigas diverge da planta no nível ou na seção, ou traz outros dados. Confirme que {beam} apoia esta laje."
note_in_part:
  en: "The note “{text}” does not give one value for all slabs, and its worst was taken: check this slab's."
  pt: "A nota “{text}” não dá um valor único para todas as lajes, e foi adotado o mais desfavorável: confira o desta laje."
kind_general:
  en: "Its kind was taken from the note “{text}”: check it, and the direction of its ribs."
  pt: "O tipo da laje foi tirado da nota “{text}”: confira-o, e também a direção das nervuras."
row_unread:
  en: "The row “{text}” of the table of slabs was not read whole, or differs from the plan: check this slab against it."
  pt: "A linha “{text}” do quadro de lajes não foi lida por inteiro, ou diverge da planta: confira esta laje com ela."
