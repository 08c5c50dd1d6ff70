# The command
file: {en: "An IFC model, or a formwork plan in DXF or DWG.", pt: "Um modelo IFC, ou uma planta de fôrmas em DXF ou DWG."}
output:
  en: "The design file to write: .yaml, .json or .xlsx. It never replaces a file."
  pt: "O arquivo de projeto a gravar: .yaml, .json ou .xlsx. Nunca substitui um arquivo."
scale:
  en: The scale of a drawing made in centimetres of paper, in place of the one worked out.
  pt: A escala de um desenho feito em centímetros de papel, no lugar da que foi deduzida.
layer:
  en: "A drawing's layer for a role: beams, columns, edges, labels or bars. May be repeated."
  pt: "A camada do desenho para cada função: vigas, pilares, bordas, textos ou armaduras. Pode repetir."
floor: {en: Take only this storey or plan., pt: Importa só este pavimento ou planta.}
progress: {en: "Reading the file: step {done} of {total}", pt: "Lendo o arquivo: etapa {done} de {total}"}
question:
  en: "The file does not give {what}. Type it, as in {example}, or press Enter to leave it out:"
  pt: "O arquivo não informa {what}. Digite, como em {example}, ou tecle Enter para deixar em branco:"
to_confirm:
  en: "To confirm. These slabs are at best incomplete until their 'confirm' entries are removed:"
  pt: "A confirmar. Estas lajes ficam no máximo incompletas até que se apaguem os itens de 'confirmar':"
all_slabs: {en: All slabs, pt: Todas as lajes}
to_supply: {en: "To supply, in the design file or to the check:", pt: "A informar, no arquivo de projeto ou na verificação:"}
saved:
  en: "Wrote {path} (slabs: {slabs}). Compare it with the submission, then run: lajecheck check {argument}"
  pt: "{path} gravado (lajes: {slabs}). Confira com o que foi entregue e execute: lajecheck check {argument}"
heading:
  en: "Imported from {file}. Settle each 'confirm' entry and remove it. Bars that the file does not show are 'unknown'."
  pt: "Importado de {file}. Resolva cada item de 'confirmar' e apague-o. As armaduras que o arquivo não mostra constam como 'desconhecida'."

# What a submission lacks
lacks:
  en: "the file does not give {what}. Add, for example, --set {key}={example}"
  pt: "o arquivo não informa {what}. Acrescente, por exemplo, --set {key}={example}"
some_lack:
  en: "the file does not give {what} of {slabs}. Add, for example, --set {key}={example}"
  pt: "o arquivo não informa {what} de {slabs}. Acrescente, por exemplo, --set {key}={example}"
name_norm: {en: the norm, pt: a norma}
name_use: {en: the use, pt: o uso}
name_fck: {en: the concrete's fck (MPa), pt: o fck do concreto (MPa)}
name_cover: {en: the cover (cm), pt: o cobrimento (cm)}
name_exposure: {en: the exposure class, pt: a classe de agressividade}
example_norm: {en: nbr6118-2023, pt: nbr6118-2023}
example_use: {en: residential, pt: residencial}
example_fck: {en: "25", pt: "25"}
example_cover: {en: "2.5", pt: "2,5"}
example_exposure: {en: II, pt: II}

# Errors
output_extension: {en: "the name must end in one of {choices}.", pt: "o nome deve terminar em um destes: {choices}."}
exists:
  en: "this file exists, and 'import' never writes over one. Choose another name."
  pt: "este arquivo já existe, e 'import' nunca sobrescreve. Escolha outro nome."
not_a_submission:
  en: "this is neither a model nor a drawing ({choices}). A design file or a spreadsheet needs no import: give it to 'check'."
  pt: "isto não é um modelo nem um desenho ({choices}). Arquivos de projeto e planilhas dispensam a importação: use 'check'."
bad_scale: {en: "--scale takes a scale such as 1:50, not '{value}'.", pt: "--scale espera uma escala como 1:50, e não '{value}'."}
bad_layer:
  en: "--layer takes ROLE=NAME, not '{value}'. The roles are {en}."
  pt: "--layer espera FUNÇÃO=NOME, e não '{value}'. As funções são {pt}."
only_for_drawings:
  en: "a scale and layers are for drawings, and this is an IFC model."
  pt: "escala e camadas valem só para desenhos, e este é um modelo IFC."
too_large:
  en: "the file is over the limit of {limit} MB. Export one storey at a time, or the structure alone."
  pt: "o arquivo passa do limite de {limit} MB. Exporte um pavimento por vez, ou só a estrutura."
needs_ifc:
  en: "reading IFC needs the extra 'ifc'. In LajeCheck's folder, run: pip install \".[ifc]\""
  pt: "a leitura de IFC precisa do complemento 'ifc'. Na pasta do LajeCheck, execute: pip install \".[ifc]\""
ifc_not_loaded:
  en: "IfcOpenShell could not be loaded ({detail}). In LajeCheck's folder, run: pip install \".[ifc]\""
  pt: "não foi possível carregar o IfcOpenShell ({detail}). Na pasta do LajeCheck, execute: pip install \".[ifc]\""
crashed:
  en: "reading stopped suddenly. The file is damaged or too complex; export it again."
  pt: "a leitura parou de repente. O arquivo está danificado ou é complexo demais; exporte-o de novo."
failed:
  en: "the file could not be read. It may be damaged, so export it again; or the fault is the program's ({error}, at {where})."
  pt: "não foi possível ler o arquivo. Ele pode estar danificado: exporte-o de novo; ou a falha é do programa ({error}, em {where})."
no_slabs: {en: no slab was found in the file., pt: nenhuma laje foi encontrada no arquivo.}
no_such_floor:
  en: "'{floor}' does not name one of the file's floors. Those with slabs are {floors}."
  pt: "'{floor}' não identifica um pavimento do arquivo. Os que têm lajes são {floors}."

# Notes
moved:
  en: "The plan lies far from the file's origin, so coordinates are measured from ({x}; {y}) m."
  pt: "A planta fica longe da origem do arquivo; por isso as coordenadas são medidas a partir de ({x}; {y}) m."
cut_into_bays:
  en: "{id} runs over beams, and was cut on their axes into {count} slabs."
  pt: "{id} passa sobre vigas, e foi dividida nos eixos delas em {count} lajes."
twin_beams:
  en: "These neighbours each rest on a beam of their own, and so are not continuous: {pairs}."
  pt: "Estas lajes vizinhas têm cada uma a sua viga, e por isso não são contínuas: {pairs}."
bars_not_designed:
  en: "--set bars was not used: an import never designs the bars that were not submitted."
  pt: "--set armaduras não foi usado: a importação nunca dimensiona as armaduras que não foram entregues."

# Doubts
no_id: {en: "This slab has no name in the file; the one here is ours.", pt: "Esta laje não tem nome no arquivo; o nome foi dado na importação."}
heavy_use:
  en: "The file has “{name}” for where this slab is, which may ask for more load than the use given to it. Check its use and loads."
  pt: "O arquivo indica “{name}” para o local desta laje, o que pode exigir mais carga que o uso informado. Confira o uso e as cargas."
roof_for_a_floor:
  en: "The use supplied is a roof's or a ceiling's, but this slab is on “{name}”. State its use in the file."
  pt: "O uso fornecido é de cobertura ou forro, mas esta laje está em “{name}”. Informe o uso dela no arquivo."
more_doubts:
  en: "… MORE DOUBTS do not fit this cell: import as .yaml, or in the page, to see them all."
  pt: "… HÁ MAIS DÚVIDAS do que cabem nesta célula: importe como .yaml, ou na página, para ver todas."
unknown_place:
  en: "The file has “{name}” for where this slab is, and that was not understood. Check its use and loads."
  pt: "O arquivo indica “{name}” para o local desta laje, e isso não foi entendido. Confira o uso e as cargas."
repeated_id:
  en: "The id {id} is repeated: {count} slabs of this floor have it."
  pt: "O nome {id} está repetido: {count} lajes deste pavimento o usam."
no_thickness:
  en: "No thickness was found for this slab. h = {h} cm only stands in for it: enter the true one."
  pt: "A espessura desta laje não foi encontrada. h = {h} cm é provisório: informe o valor correto."
no_shape:
  en: "These slabs of the floor have no usable outline, and are not in the design: {ids}."
  pt: "Estas lajes do pavimento não têm contorno utilizável, e ficaram fora do projeto: {ids}."
crossed_boundary:
  en: "The slab's outline crosses itself, so the polygon round it was taken."
  pt: "O contorno da laje se cruza; por isso foi adotado o polígono que o envolve."
not_on_axes:
  en: "The outline could not be moved to the support axes, and is as drawn. Check its spans and supports."
  pt: "Não foi possível levar o contorno aos eixos dos apoios, e ele ficou como desenhado. Confira vãos e apoios."
no_support:
  en: "No beam, wall or column was found under this slab, so its edges were taken as supported. State the true supports."
  pt: "Não foi encontrada viga, parede nem pilar sob esta laje; as bordas foram tomadas como apoiadas. Informe os apoios reais."
loose_joists:
  en: "Its joists or ribs end at an edge with no support, so they were left unknown. Check their direction and the supports."
  pt: "As vigotas ou nervuras terminam em borda sem apoio; por isso ficaram como desconhecidas. Confira a direção delas e os apoios."
bars_not_in_ribs:
  en: "The bars {bars} could not be shared among the ribs, and were left unknown."
  pt: "Não foi possível distribuir as barras {bars} entre as nervuras, e elas ficaram como desconhecidas."
hanging_beam:
  en: "A beam on this slab reaches no column or wall, and was not taken as a support: {names}. If the slab carries it, add its weight."
  pt: "Há nesta laje viga que não chega a pilar nem parede, e que não foi considerada apoio: {names}. Se a laje a sustenta, acrescente o peso dela."
pivoting_beam:
  en: "A beam of this slab is held at one point alone, by another beam: {names}. If it cannot carry the slab, make that edge free and add its weight."
  pt: "Há nesta laje viga apoiada em um único ponto, sobre outra viga: {names}. Se ela não sustenta a laje, deixe essa borda livre e acrescente o peso dela."
overhanging_beam:
  en: "A beam of this slab projects far past its supports, or rests on one that does: {names}. It was taken as rigid. Look for a missing column; if there is none, use 'method: floor'."
  pt: "Há nesta laje viga em grande balanço, ou apoiada em outra assim: {names}. Ela foi tomada como rígida. Veja se falta um pilar; se não falta, use o método 'pavimento'."
shallow_beam:
  en: "A beam that is hardly deeper than the slab was taken as a rigid support: {names}. If it is only a rim, make that edge free; else use 'method: floor'."
  pt: "Uma viga pouco mais alta que a laje foi tomada como apoio rígido: {names}. Se é só um reforço, deixe essa borda livre; senão, use o método 'pavimento'."
slender_beam:
  en: "A beam that is very shallow for its span was taken as a rigid support: {names}. Unless a wall carries it, use 'method: floor'; if it is only a tie between two bays, join them."
  pt: "Uma viga muito baixa para o seu vão foi tomada como apoio rígido: {names}. Se não há parede sob ela, use o método 'pavimento'; se é só uma cinta entre dois painéis, una-os."
implausible_load:
  en: "A load was read as {load} kN/m², which is unlikely, and was not applied: state the slab's loads."
  pt: "Uma carga foi lida como {load} kN/m², valor improvável, e não foi aplicada: informe as cargas da laje."
far_below:
  en: "The slab is {depth} m below its storey. Add the load of any fill, soil or water on it."
  pt: "A laje está {depth} m abaixo do pavimento. Acrescente a carga de enchimento, solo ou água, se houver."
gap_over_beam:
  en: "There is a gap between this slab and {other}, over their support, so they are not continuous. Confirm the joint, and what holds any cantilever there."
  pt: "Há uma fresta entre esta laje e {other}, sobre o apoio; por isso não são contínuas. Confirme a junta, e o que engasta um eventual balanço ali."
bare_joint:
  en: "It meets {other} with no beam between them, and that edge was left free. If they are one plate, join them."
  pt: "Encosta em {other} sem viga entre as duas, e essa borda ficou livre. Se formam uma só placa, una-as."
overlaps:
  en: "It overlaps {other} at the same level, so the two were put on separate floors. One may be a duplicate."
  pt: "Sobrepõe-se a {other} no mesmo nível; por isso as duas ficaram em pavimentos separados. Uma pode estar duplicada."
trimmed: {en: "Its outline ran into {other}, and was trimmed.", pt: "O contorno invadia {other}, e foi aparado."}
column_inside:
  en: "Column {column} reaches well under the slab, and was taken to carry only the beams. It may need top bars."
  pt: "O pilar {column} avança bastante sob a laje, e foi considerado só como apoio das vigas. Pode exigir armadura negativa."
beam_inside:
  en: "A beam runs under the slab without parting it into bays: {names}. Check the slab's outline."
  pt: "Há viga sob a laje que não a divide em painéis: {names}. Confira o contorno da laje."
wall_inside:
  en: "A wall under the slab was not taken as a support: {names}. If it carries the slab, split the slab there."
  pt: "Uma parede sob a laje não foi considerada apoio: {names}. Se ela sustenta a laje, divida a laje nesse ponto."
drop_filled:
  en: "The slab is {drop} cm below its floor, and that depth was loaded as filled. If it is not, state 'fill: 0'."
  pt: "A laje está {drop} cm abaixo do pavimento, e esse rebaixo foi carregado como preenchido. Se não for, informe enchimento 0."
opening_left_out:
  en: "An opening near ({x}; {y}) m has a shape that could not be written, and was left out."
  pt: "Uma abertura perto de ({x}; {y}) m tem forma que não pôde ser gravada, e ficou de fora."
too_many:
  en: "The slab has {count} openings or walls, and only the first {limit} were taken."
  pt: "A laje tem {count} aberturas ou paredes, e só as primeiras {limit} foram consideradas."
walls_as_brick:
  en: "The walls on this slab ({count}) were weighed as hollow brick. Confirm their material and their height: a wall stacked on one of them is not counted."
  pt: "As paredes sobre esta laje ({count}) foram pesadas como de tijolo furado. Confirme o material e a altura: uma parede assentada sobre elas não foi contada."
walls_left_out:
  en: "Walls of unknown height stand on this slab ({count}), and their load is missing. Add it."
  pt: "Há paredes de altura desconhecida sobre esta laje ({count}), e a carga delas não foi lançada. Acrescente-a."
top_bars_left_out:
  en: "The top bars {bars} near ({x}; {y}) m are off centre or above the slab, or miss part of that support. They were left unknown."
  pt: "As barras negativas {bars} perto de ({x}; {y}) m não estão centradas, estão acima da laje ou não cobrem todo o apoio. Ficaram como desconhecidas."
inner_top_bars:
  en: "The top bars that are modelled in it were not read. The centre of the lowest lies {depth} cm below the top: as you enter them, state a 'cover_top' that gives their true depth."
  pt: "As barras superiores modeladas nela não foram lidas. O centro da mais baixa fica {depth} cm abaixo do topo: ao digitá-las, informe um cobrimento superior que dê a altura útil real."
root_without_bars:
  en: "Bars are modelled in this cantilever, but none was read along its top from the root. Check at what depth they lie."
  pt: "Há barras modeladas neste balanço, mas nenhuma foi lida na face superior a partir do engaste. Confira a que altura elas estão."
bars_of_whole:
  en: "The bottom bars were modelled for the whole slab, before it was cut into bays ({bars}). They were left unknown."
  pt: "As barras positivas foram modeladas para a laje inteira, antes da divisão em painéis ({bars}). Ficaram como desconhecidas."
