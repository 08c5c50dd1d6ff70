# Problems and notes from reading a design.

# Pieces of other messages
under_key: {en: "{key}: {problem}", pt: "{key}: {problem}"}
in_slab: {en: "slab {slab}: {problem}", pt: "laje {slab}: {problem}"}
did_you_mean: {en: " Did you mean '{nearest}'?", pt: " Você quis dizer '{nearest}'?"}
choices: {en: "{en}", pt: "{pt}"}
amount: {en: "{value} {unit}", pt: "{value} {unit}"}
pure: {en: "{value}", pt: "{value}"}
days: {en: days, pt: dias}
months: {en: months, pt: meses}
line: {en: "line {line}", pt: "linha {line}"}
west: {en: west, pt: oeste}
east: {en: east, pt: leste}
south: {en: south, pt: sul}
north: {en: north, pt: norte}

# Files and limits
no_file: {en: "there is no such file.", pt: "o arquivo não existe."}
is_folder: {en: "this is a folder, not a design file.", pt: "isto é uma pasta, não um arquivo de projeto."}
unreadable:
  en: "the file cannot be read ({detail}). If another program has it open, close it."
  pt: "não foi possível ler o arquivo ({detail}). Se ele estiver aberto em outro programa, feche-o."
empty: {en: "the file is empty.", pt: "o arquivo está vazio."}
not_text:
  en: "this is not a design file. Use YAML, JSON, CSV, xlsx, xls or ods."
  pt: "este não é um arquivo de projeto. Use YAML, JSON, CSV, xlsx, xls ou ods."
not_a_design:
  en: "this is not a design: it needs a key 'slabs' with the list of slabs. 'lajecheck new' writes an example."
  pt: "isto não é um projeto: falta a chave 'lajes' com a lista de lajes. 'lajecheck new' cria um exemplo."
newer_format:
  en: "the file is in format {value}, and this version reads format 1. Update LajeCheck."
  pt: "o arquivo está no formato {value}, e esta versão lê o formato 1. Atualize o LajeCheck."
too_large:
  en: "the file is over the limit of {limit} MB (unpacked). Split it."
  pt: "o arquivo passa do limite de {limit} MB (descompactado). Divida-o."
too_many_slabs:
  en: "the limit is {limit} slabs in a file, or items in a list. Split the file."
  pt: "o limite é de {limit} lajes por arquivo, ou itens por lista. Divida o arquivo."
too_many_values:
  en: "the file is over the limit of {limit} values, counting all that each YAML alias repeats."
  pt: "o arquivo passa do limite de {limit} valores, contando tudo o que cada alias YAML repete."
too_many_items: {en: "the limit is {limit} items.", pt: "o limite é de {limit} itens."}
too_deep: {en: "the limit is {limit} levels of nesting.", pt: "o limite é de {limit} níveis de aninhamento."}
too_long: {en: "the limit is {limit} characters.", pt: "o limite é de {limit} caracteres."}
too_many_problems:
  en: "reading stopped after {limit} problems; there may be more."
  pt: "a leitura parou após {limit} problemas; pode haver outros."

# YAML and JSON
control_character:
  en: "there is an invisible control character here ({code}). Delete it."
  pt: "há um caractere de controle invisível aqui ({code}). Apague-o."
yaml_tab:
  en: "YAML is indented with spaces. Replace this tab."
  pt: "o recuo em YAML é feito com espaços. Substitua esta tabulação."
yaml_unclosed:
  en: "the bracket or quote opened here is not closed, or a comma is missing inside it."
  pt: "a chave, o colchete ou as aspas abertos aqui não foram fechados, ou falta uma vírgula dentro deles."
yaml_colon:
  en: "a key needs a colon and then a space, as in 'lx: 4'."
  pt: "depois da chave vêm dois-pontos e um espaço, como em 'lx: 4'."
yaml_indent:
  en: "check this line and the one above: keys of one level start in one column, each followed by a colon and a space, and a text that contains ': ' needs quotes."
  pt: "confira esta linha e a anterior: chaves do mesmo nível começam na mesma coluna, seguidas de dois-pontos e espaço, e um texto que contém ': ' precisa de aspas."
yaml_syntax:
  en: "this is not valid YAML ({detail}). If it is a text, put it in quotes."
  pt: "isto não é YAML válido ({detail}). Se for um texto, coloque-o entre aspas."
yaml_documents:
  en: "a second document starts here. Keep one design in a file."
  pt: "um segundo documento começa aqui. Mantenha um projeto por arquivo."
backslash:
  en: "between double quotes, a backslash (\\) is a special character. Use single quotes, or write it twice."
  pt: "entre aspas duplas, a barra invertida (\\) é um caractere especial. Use aspas simples, ou escreva-a duas vezes."
json_backslash:
  en: "in JSON, a backslash (\\) is a special character. Write it twice."
  pt: "em JSON, a barra invertida (\\) é um caractere especial. Escreva-a duas vezes."
doubt_on_line: {en: "Line {line}: {what}", pt: "Linha {line}: {what}"}
carried:
  en: "From the original file: {what} Then remove this entry of 'confirm'."
  pt: "Do arquivo original: {what} Depois retire este item de 'confirmar' (confirm)."
yaml_escape:
  en: "On line {line}, '{escape}' between double quotes was read as a special character. Single quotes keep the backslash."
  pt: "Na linha {line}, '{escape}' entre aspas duplas foi lido como caractere especial. Aspas simples preservam a barra invertida."
yaml_comment:
  en: "'{comment}' was not read: in YAML, # starts a comment. If it is the value, write it without the # (bars as in ø5 c/30), or in quotes if it is a name. If it is a comment, start it with a word."
  pt: "'{comment}' não foi lido: em YAML, # inicia um comentário. Se for o valor, escreva-o sem o # (barras como em ø5 c/30), ou entre aspas se for um nome. Se for comentário, comece-o por uma palavra."
yaml_comment_cut:
  en: "On line {line}, the value is '{value}', and '{comment}' is a comment. Quotes keep a # in a name."
  pt: "Na linha {line}, o valor é '{value}', e '{comment}' é comentário. Aspas preservam o # em um nome."
yaml_tag:
  en: "'{tag}' was not read: in YAML, ! starts a tag, and designs have none. Write a unit after its number, as in 200 kgf/m2, and put a text that starts with ! in quotes."
  pt: "'{tag}' não foi lido: em YAML, ! inicia uma etiqueta (tag), que o projeto não usa. Escreva a unidade depois do número, como em 200 kgf/m2, e ponha entre aspas um texto que comece com !."
yaml_anchor:
  en: "'&{name}' was not read: in YAML, & starts an anchor. Remove the &, or put the text in quotes."
  pt: "'&{name}' não foi lido: em YAML, & inicia uma âncora. Retire o &, ou ponha o texto entre aspas."
yaml_anchor_unused:
  en: "On line {line}, '&{name}' is a YAML anchor, and no part of the value. Quotes keep it in a name."
  pt: "Na linha {line}, '&{name}' é uma âncora do YAML, e não parte do valor. Aspas a preservam em um nome."
yaml_block:
  en: "'{written}' was not read: in YAML, > and | start a text of several lines. Write the number alone."
  pt: "'{written}' não foi lido: em YAML, > e | iniciam um texto de várias linhas. Escreva só o número."
yaml_no_value:
  en: "'{key}' has no value. Follow it with a colon, a space and the value, or remove it."
  pt: "'{key}' está sem valor. Acrescente dois-pontos, um espaço e o valor, ou retire a chave."
yaml_swallowed:
  en: "'{line_text}' was read as part of the text above it. Close that text's quotes, or align this key with the others and follow it with a colon and a space."
  pt: "'{line_text}' foi lido como parte do texto da linha de cima. Feche as aspas desse texto, ou alinhe esta chave com as outras, seguida de dois-pontos e espaço."
yaml_alias:
  en: "no anchor '&{name}' is complete before this alias."
  pt: "nenhuma âncora '&{name}' foi concluída antes deste alias."
json_syntax:
  en: "this is not valid JSON. Look for a missing or extra comma, quote or bracket, or a comment."
  pt: "isto não é JSON válido. Procure vírgula, aspas, chave ou colchete faltando ou sobrando, ou um comentário."
json_comma:
  en: 'a JSON number takes a decimal point. Write 3.5, or "3,5" in quotes.'
  pt: 'números em JSON usam ponto decimal. Escreva 3.5, ou "3,5" entre aspas.'
not_a_key: {en: "a key's name is expected here.", pt: "esperava-se aqui o nome de uma chave."}
repeated_key: {en: "'{key}' is given twice.", pt: "'{key}' aparece duas vezes."}
unknown_key: {en: "unknown key '{key}'.{hint}", pt: "chave desconhecida '{key}'.{hint}"}
stray_number:
  en: "'{key}' stands alone. If it is the decimal part of the value before it, delete the space after the comma."
  pt: "'{key}' ficou solto. Se é a parte decimal do valor anterior, apague o espaço depois da vírgula."
missing_key: {en: "'{key}' is missing.", pt: "falta '{pt}' ({key})."}

# Values
blank: {en: "the value is blank.", pt: "o valor está em branco."}
needs_one_value: {en: "one value is expected here.", pt: "esperava-se aqui um único valor."}
needs_mapping: {en: "keys with values are expected here.", pt: "esperavam-se aqui chaves com valores."}
needs_keys:
  en: "keys with values are expected here, such as {keys}."
  pt: "esperavam-se aqui chaves com valores, como {keys}."
needs_list:
  en: "a list is expected here, each item starting with '- '."
  pt: "esperava-se aqui uma lista, com cada item começando por '- '."
needs_sheet:
  en: "this cell gives no load or size that can be used. List the items in a sheet of their own, a row each."
  pt: "esta célula não traz carga nem medida que se possa usar. Liste os itens em uma aba própria, um por linha."
needs_points:
  en: "three or more points are expected, as in [[0, 0], [4, 0], [0, 3]], or in one cell (0; 0) (4; 0) (0; 3)."
  pt: "esperavam-se três ou mais pontos, como em [[0, 0], [4, 0], [0, 3]], ou numa célula (0; 0) (4; 0) (0; 3)."
needs_line:
  en: "two different points are expected, as in [[0, 0], [4, 3]]. A wall that bends is two walls."
  pt: "esperavam-se dois pontos distintos, como em [[0, 0], [4, 3]]. Uma parede que muda de direção são duas paredes."
needs_angle:
  en: "“{value}” is not an angle in degrees, from -360 to 360."
  pt: "“{value}” não é um ângulo em graus, de -360 a 360."
side_of_no_length:
  en: "side s{number} has no length: its two points are the same."
  pt: "o lado s{number} não tem comprimento: os seus dois pontos coincidem."
outline_crosses:
  en: "the sides cross or touch each other. List the corners in turn, going once round the slab."
  pt: "os lados se cruzam ou se tocam. Liste os vértices em sequência, dando uma só volta na laje."
outline_and:
  en: "'outline' already gives the slab's place and shape, so '{key}' cannot be stated too."
  pt: "o 'contorno' já define a posição e a forma da laje; não informe também '{pt}'."
case_with_outline:
  en: "a book's case is for a rectangle with 'lx' and 'ly'. State the supports of the sides s1, s2 and so on."
  pt: "o caso de tabela vale para retângulo com 'lx' e 'ly'. Informe os vínculos dos lados s1, s2 etc."
unknown_side:
  en: "it has no edge '{edge}'. Its outline's sides are s1 to {last}; s1 runs from the first point to the second."
  pt: "não há borda '{edge}'. Os lados do contorno vão de s1 a {last}; s1 liga o primeiro ponto ao segundo."
side_without_outline:
  en: "'{edge}' is a side of an 'outline'. This slab's edges are west, east, south and north."
  pt: "'{edge}' é um lado de 'contorno'. As bordas desta laje são oeste, leste, sul e norte."
opening_no_place:
  en: "the opening needs 'at', 'lx' and 'ly', or else only 'outline'."
  pt: "a abertura precisa de 'posição', 'lx' e 'ly', ou então só de 'contorno'."
wall_two_places:
  en: "place the wall by 'line', or by 'along' and 'at', not both."
  pt: "loque a parede por 'linha' ou por 'direção' e 'posição', não pelos dois."
wall_line_length:
  en: "the wall's 'length' is not that of its 'line', which is {length} m."
  pt: "o 'comprimento' da parede não é o da sua 'linha', que mede {length} m."
needs_pair:
  en: "two values are expected, x and y, as in [0, 2.5] or 0; 2,5. In brackets a comma parts the values."
  pt: "esperavam-se dois valores, x e y, como em [0, 2.5] ou 0; 2,5. Entre colchetes, a vírgula separa os valores."
needs_fire_time:
  en: "'{value}' is no time from {low} to {high} minutes. Write the required resistance as 60, 90 min or 2 h."
  pt: "'{value}' não é um tempo de {low} a {high} minutos. Escreva o TRRF como 60, 90 min ou 2 h."
needs_count:
  en: "'{value}' is not a whole number from {low} to {high}."
  pt: "'{value}' não é um número inteiro de {low} a {high}."
needs_number: {en: "'{value}' is not a number.", pt: "'{value}' não é um número."}
negative: {en: "'{value}' cannot be negative.", pt: "'{value}' não pode ser negativo."}
wrong_unit: {en: "the unit '{unit}' does not fit. Use {units}.", pt: "a unidade '{unit}' não serve aqui. Use {units}."}
implausible:
  en: "{value} is outside the plausible range, {low} to {high}.{hint}"
  pt: "{value} está fora da faixa plausível, de {low} a {high}.{hint}"
unit_hint:
  en: " Did you mean {meant} ({same})? Write the unit."
  pt: " Você quis dizer {meant} ({same})? Escreva a unidade."
state_unit:
  en: " If it is right, write it with its unit: {meant}."
  pt: " Se estiver certo, escreva-o com a unidade: {meant}."
ambiguous_number:
  en: "'{value}' could be {small} or {large}. Write it as one of those."
  pt: "'{value}' pode ser {small} ou {large}. Escreva de uma dessas formas."
unknown_choice: {en: "'{value}' is not one of: {choices}.{hint}", pt: "'{value}' não é uma das opções: {choices}.{hint}"}
unknown_use:
  en: "'{value}' is not a use that the program knows.{hint} Name the room, as in bedroom, stairs or storeroom, or give one of: {choices}. For any other, write 'special' and state 'live'."
  pt: "'{value}' não é um uso conhecido.{hint} Dê o nome do ambiente, como dormitório, escada ou depósito, ou uma das opções: {choices}. Para outro uso, escreva 'especial' e informe a 'carga acidental'."
vehicles_and_people:
  en: "'{value}' joins vehicles and a heavier use. Name the vehicles' use alone, and state the heavier load as 'live'."
  pt: "'{value}' junta veículos e um uso mais pesado. Indique só o uso dos veículos e informe a maior carga em 'carga acidental'."

# Bars
bad_callout:
  en: "'{value}' is not a bar call-out. Write, for example, ø8 c/12.5, 2 ø10 (in each rib), Q138, 3.35 cm²/m, none, unknown or auto."
  pt: "'{value}' não é uma indicação de armadura. Escreva, por exemplo, ø8 c/12,5, 2 ø10 (por nervura), Q138, 3,35 cm²/m, nenhuma, desconhecida ou auto."
no_spacing:
  en: "'{value}' needs a diameter and a spacing, as in ø8 c/15. C= is the bar's length."
  pt: "'{value}' precisa de bitola e espaçamento, como em ø8 c/15. C= é o comprimento da barra."
unknown_mesh:
  en: "'{value}' is not one of the CA-60 meshes {meshes}. Give its wire and spacing, as in ø4.2 c/10 CA-60."
  pt: "'{value}' não é uma das telas CA-60 {meshes}. Informe o fio e o espaçamento, como em ø4,2 c/10 CA-60."
bar_diameter:
  en: "the diameter in '{value}' is not that of a bar. It is in mm, or in inches as 3/8\"."
  pt: "a bitola em '{value}' não é a de uma barra. Ela é dada em mm, ou em polegadas como 3/8\"."
bar_area:
  en: "the steel area in '{value}' is implausible. Check its unit."
  pt: "a área de aço em '{value}' não é plausível. Confira a unidade."
bare_bar_number:
  en: "'{value}' may be a diameter or an area. Write a call-out such as ø8 c/12.5, or an area with its unit, such as 3.35 cm²/m."
  pt: "'{value}' pode ser uma bitola ou uma área. Escreva uma indicação como ø8 c/12,5, ou a área com a unidade, como 3,35 cm²/m."
area_without_ribs:
  en: "this steel does not lie in ribs, so give its area in a metre of width, as in 3.35 cm²/m."
  pt: "esta armadura não fica em nervuras: informe a área por metro de largura, como em 3,35 cm²/m."
area_a_rib:
  en: "A steel area with no “/m” is taken as that of one rib."
  pt: "A área de aço sem “/m” foi tomada como a de uma nervura."
bar_spacing:
  en: "the spacing in '{value}' is implausible. It is in cm, unless it has a unit."
  pt: "o espaçamento em '{value}' não é plausível. Ele é dado em cm, a menos que traga a unidade."
bar_length:
  en: "the length in '{value}' is implausible. C= is the length in cm, and c/ is the spacing."
  pt: "o comprimento em '{value}' não é plausível. C= é o comprimento em cm, e c/ é o espaçamento."
stirrups_spacing:
  en: "stirrups need a spacing, as in ø5 c/15."
  pt: "os estribos precisam de espaçamento, como em ø5 c/15."
count_without_ribs:
  en: "{count} bars with no spacing do not give the steel in a metre of a slab without ribs. Add the spacing, as in c/15."
  pt: "{count} barras sem espaçamento não definem a armadura por metro de uma laje sem nervuras. Acrescente o espaçamento, como em c/15."
count_too_large:
  en: "{count} bars look like the slab's total. Give the bars in each rib, as in 2 ø10."
  pt: "{count} barras parecem ser o total da laje. Informe as barras de cada nervura, como em 2 ø10."
count_with_spacing:
  en: "{slabs}: '{count}' before a call-out with a spacing was taken as a quantity, with one bar at each spacing. For more bars, join call-outs with +."
  pt: "{slabs}: '{count}' antes de uma indicação com espaçamento foi lido como quantidade, com uma barra a cada espaçamento. Para mais barras, una as indicações com +."
count_a_rib:
  en: "{slabs}: the quantity '{count}' was taken as {taken} in every rib. Confirm it on the drawing, where it may be a total."
  pt: "{slabs}: a quantidade '{count}' foi lida como {taken} em cada nervura. Confirme no desenho, onde ela pode ser um total."

# Supports
unknown_edges:
  en: "'{value}' is not simple, fixed, free or a book's case such as 'czerny 2B'. To state each edge, use west, east, south and north."
  pt: "'{value}' não é apoiada, engastada, livre nem um caso de tabela como 'czerny 2B'. Para informar cada borda, use oeste, leste, sul e norte."
letters_taken:
  en: "Supports written as four letters, such as AAEE, were taken in the order west, east, south, north."
  pt: "Os vínculos escritos com quatro letras, como AAEE, foram lidos na ordem oeste, leste, sul, norte."
letters_opposite:
  en: "Check '{letters}': its two edges that are not simple were taken as opposite. If the letters go round the slab they are adjacent, and these results do not hold."
  pt: "Confira '{letters}': as duas bordas que não são apoios simples foram tomadas como opostas. Se as letras seguem o contorno da laje, elas são adjacentes, e estes resultados não valem."
letters_adjacent:
  en: "Check '{letters}': its two edges that are not simple were taken as adjacent. If the letters go round the slab they are opposite, and these results do not hold."
  pt: "Confira '{letters}': as duas bordas que não são apoios simples foram tomadas como adjacentes. Se as letras seguem o contorno da laje, elas são opostas, e estes resultados não valem."
case_without_book:
  en: "books number their cases differently. Name the book of case '{value}', in the value or the column's header: marcus, czerny, pinheiro or carvalho."
  pt: "cada autor numera os casos de um modo. Informe o autor do caso '{value}', no valor ou no cabeçalho da coluna: marcus, czerny, pinheiro ou carvalho."
unknown_case:
  en: "'{value}' is not one of that book's cases: {cases}."
  pt: "'{value}' não é um dos casos desse autor: {cases}."
case_side:
  en: "case {case} does not say whether the {a} or the {b} edge is the fixed one, and here it matters. State each edge."
  pt: "o caso {case} não diz se a borda engastada é a {a} ou a {b}, e aqui isso importa. Informe cada borda."
case_taken:
  en: "{slabs}: case {case} was taken with these edges fixed: {edges}."
  pt: "{slabs}: o caso {case} foi lido com estas bordas engastadas: {edges}."
case_marcus:
  en: "{slabs}: case {case} was taken with these edges fixed: {edges}. As in Marcus's tables, lx is the direction with more fixed ends."
  pt: "{slabs}: o caso {case} foi lido com estas bordas engastadas: {edges}. Como nas tabelas de Marcus, lx é a direção com mais engastes."

# Slabs
no_slabs:
  en: "the design has no slabs. List them under 'slabs', or a slab a row in a spreadsheet."
  pt: "o projeto não tem lajes. Liste-as em 'lajes', ou uma por linha na planilha."
repeated_id:
  en: "this id is already used on the same floor ({first})."
  pt: "este nome já foi usado no mesmo pavimento ({first})."
two_spans: {en: "give '{span}' or '{clear}', not both.", pt: "informe o vão efetivo '{span}' ou o vão livre '{clear}', não os dois."}
no_support_width:
  en: "clear spans need 'support_width'."
  pt: "vãos livres precisam de 'largura do apoio' (support_width)."
no_ribs:
  en: "a ribbed or mixed slab needs 'ribs', with spacing, width and flange, or 'ribs: unknown'."
  pt: "uma laje nervurada ou mista precisa de 'nervuras', com espaçamento, largura e mesa, ou de 'nervuras: desconhecidas'."
needs_joists:
  en: "this belongs to a slab of precast joists. Add 'kind: joist', or state a plain thickness and no truss."
  pt: "isto é próprio de laje de vigotas. Acrescente 'tipo: treliçada' ou informe só a espessura, sem treliça."
unknown_truss:
  en: "'{value}' is not a truss that is known. Write its code, such as TR 08644 or TR 12645."
  pt: "'{value}' não é uma treliça conhecida. Escreva o código, como TR 08644 ou TR 12645."
unknown_filler:
  en: "'{value}' is neither a unit weight in kN/m³ nor a known filler: EPS, ceramic or concrete-block."
  pt: "'{value}' não é um peso específico em kN/m³ nem um enchimento conhecido: EPS, lajota ou bloco de concreto."
designation_sum:
  en: "in '{value}', the filler and the topping do not add up to the height."
  pt: "em '{value}', a soma do enchimento com a capa não dá a altura."
designation_sizes:
  en: "no slab has the sizes in '{value}'. Write the filler and then the topping, in cm, as in LT 16 (12+4)."
  pt: "nenhuma laje tem as medidas de '{value}'. Escreva o enchimento e depois a capa, em cm, como em LT 16 (12+4)."
designation_differs:
  en: "'{value}' disagrees with the height, topping, spacing, filler or truss that is stated beside it."
  pt: "'{value}' não confere com a altura, a capa, o intereixo, o enchimento ou a treliça informados à parte."
filler_height_differs:
  en: "The filler's height and the topping must add up to the slab's height."
  pt: "A altura do enchimento somada à capa deve dar a altura da laje."
joists_both_ways:
  en: "joists run one way: write x or y. State a slab with ribs both ways as 'kind: ribbed'."
  pt: "as vigotas correm em uma só direção: escreva x ou y. Informe a laje bidirecional como 'tipo: nervurada'."
joists_on_short_span:
  en: "The direction of the joists was not stated, and they were laid along the shorter span: {slabs}."
  pt: "A direção das vigotas não foi informada, e elas foram dispostas no menor vão: {slabs}."
joists_which_way:
  en: "The joists were taken along {axis}, the shorter span. State `ribs.directions`."
  pt: "As vigotas foram consideradas em {axis}, o menor vão. Informe a `direção das vigotas`."
concrete_joist_width:
  en: "concrete joists have no standard section: state the width of their web, 'ribs.width'."
  pt: "as vigotas de concreto não têm seção padronizada: informe a largura da alma, 'nervuras.largura'."
truss_and_joist:
  en: "lattice joists have a truss, and concrete or prestressed ones have none."
  pt: "as vigotas treliçadas têm treliça; as de concreto e as protendidas, não."
truss_too_tall:
  en: "a {truss} does not fit in a slab {h} cm deep. State the whole height: filler and topping."
  pt: "uma {truss} não cabe em laje de {h} cm. Informe a altura total: enchimento mais capa."
solid_with_ribs:
  en: "a solid slab has no ribs. Add 'kind: ribbed', or remove 'ribs'."
  pt: "uma laje maciça não tem nervuras. Acrescente 'tipo: nervurada' ou retire 'nervuras'."
least_width_over_mean:
  en: "the ribs' least width is more than their mean width"
  pt: "a largura mínima das nervuras é maior que a largura média"
ribs_too_wide:
  en: "the ribs are as wide as their spacing, which is measured between axes."
  pt: "a largura das nervuras alcança o espaçamento, que é medido entre eixos."
no_section:
  en: "'{key}' of {value} cm does not fit in a slab {h} cm thick."
  pt: "'{key}' de {value} cm não cabe em uma laje de {h} cm de espessura."
prime_needs_h:
  en: "d' is measured from the face, so it needs a stated thickness. Give 'h', or only the cover."
  pt: "d' é medido a partir da face e precisa de uma espessura informada. Informe 'espessura', ou só o cobrimento."
prime_too_large: {en: "d' is h − d, and must be less than the thickness.", pt: "d' é h − d e deve ser menor que a espessura."}
prime_differs: {en: "d and d' do not add up to the thickness.", pt: "a soma de d e d' não dá a espessura."}
counted_twice:
  en: "'permanent' already holds own weight and finishes, so '{key}' would count twice. Keep one; other permanent load goes in 'extra'."
  pt: "'carga permanente' já inclui peso próprio e revestimento, e '{pt}' contaria duas vezes. Mantenha um só; outras cargas permanentes vão em 'carga adicional'."
heavy_finishes:
  en: "{slabs}: the finishes weigh more than the slab, and own weight was added to them. If they already include it, call them 'permanent'."
  pt: "{slabs}: o revestimento pesa mais que a laje, e o peso próprio foi somado a ele. Se ele já o inclui, chame-o de 'carga permanente'."
weight_with_auto:
  en: "{slabs}: the stated own weight does not follow the thickness that 'auto' chooses. Give only the finishes to have it computed."
  pt: "{slabs}: o peso próprio informado não acompanha a espessura escolhida por 'auto'. Informe só o revestimento para que ele seja calculado."
smeared_walls:
  en: "{slabs}: the walls were given as a load in kN/m² over the whole slab, and added to the permanent load. List them one by one to have each judged where it stands."
  pt: "{slabs}: as paredes vieram como carga em kN/m² em toda a laje, somada à carga permanente. Liste-as uma a uma para que cada uma seja verificada onde está."

# Walls, loads and beams
wall_needs_place:
  en: "a load along a wall needs the wall's place or length. List the wall, or give its load smeared in kN/m²."
  pt: "a carga linear de uma parede precisa da posição ou do comprimento dela. Liste a parede, ou informe a carga distribuída em kN/m²."
wall_two_loads:
  en: "the wall has both 'load' and a height with its weight or material. Keep one."
  pt: "a parede tem 'carga' e também altura com peso ou material. Mantenha só uma das formas."
wall_two_weights:
  en: "the wall has both 'weight' and 'material'. Keep one."
  pt: "a parede tem 'peso' e também 'material'. Mantenha só um."
wall_no_load:
  en: "the wall needs 'load'; or 'height' and 'weight'; or 'height', 'thickness' and 'material'."
  pt: "a parede precisa de 'carga'; ou de 'altura' e 'peso'; ou de 'altura', 'espessura' e 'material'."
wall_no_place:
  en: "the wall needs 'along' and 'at', or 'line', to be placed, or else only 'length' to be smeared."
  pt: "a parede precisa de 'direção' e 'posição', ou de 'linha', para ser locada, ou então só de 'comprimento' para ser distribuída."
wall_backwards: {en: "the wall's 'to' must be beyond its 'from'.", pt: "na parede, 'até' deve ser maior que 'de'."}
wall_length:
  en: "a placed wall runs between 'from' and 'to', and 'length' must agree with them."
  pt: "uma parede locada vai de 'de' a 'até', e 'comprimento' deve concordar com eles."
area_no_load:
  en: "the area load needs 'permanent' or 'live', in kN/m²."
  pt: "a carga de área precisa de 'permanente' ou 'acidental', em kN/m²."
column_two_sections:
  en: "column {column} has both 'size' and 'diameter'. Keep one."
  pt: "o pilar {column} tem 'seção' e 'diâmetro'. Mantenha só um."
column_two_steels:
  en: "column {column} has both 'studs' and 'stirrups'. Keep one."
  pt: "o pilar {column} tem 'conectores' e 'estribos'. Mantenha só um."
column_bars_spacing:
  en: "'{value}' needs a spacing: top bars over a column are written as ø12.5 c/15, or 12 ø12.5 c/15 C=400."
  pt: "'{value}' precisa de espaçamento: a armadura negativa sobre um pilar se escreve ø12,5 c/15, ou 12 ø12,5 c/15 C=400."
collapse_bars_count:
  en: "'{value}' needs the number of bars that cross the column each way, as in 4 ø16."
  pt: "'{value}' precisa do número de barras que atravessam o pilar em cada direção, como em 4 ø16."
point_no_load:
  en: "the point load needs 'permanent' or 'live'."
  pt: "a carga concentrada precisa de 'permanente' ou 'acidental'."
beam_no_length:
  en: "a beam runs between two different points."
  pt: "uma viga liga dois pontos distintos."

# --set and --map
set_overruled:
  en: "--set {key} was not used: the file states its own, and --set only supplies what is missing."
  pt: "--set {key} não foi usado: o arquivo traz seu próprio valor, e --set só completa o que falta."
set_overruled_in:
  en: "{slabs}: --set {key} was not used: the file states its own, and --set only supplies what is missing."
  pt: "{slabs}: --set {key} não foi usado: o arquivo traz seu próprio valor, e --set só completa o que falta."
map_without_columns:
  en: "--map was not used: the file is not a spreadsheet."
  pt: "--map não foi usado: o arquivo não é uma planilha."
map_unused: {en: "--map '{header}' was not used: no column has that header.", pt: "--map '{header}' não foi usado: nenhuma coluna tem esse cabeçalho."}
saved_by_cell:
  en: "The saved mapping's line '{header}' was not used: it names a cell, which may hold something else in this file."
  pt: "A linha '{header}' do mapeamento salvo não foi usada: ela indica uma célula, que neste arquivo pode conter outra coisa."

# Spreadsheets
bad_workbook:
  en: "the workbook cannot be read: it is damaged, or is not xlsx, xls or ods. Save it again as xlsx."
  pt: "não foi possível ler a planilha: ela está danificada ou não é xlsx, xls ou ods. Salve-a de novo como xlsx."
workbook_password:
  en: "the workbook is locked with a password. Save a copy without it, as xlsx."
  pt: "a planilha está protegida por senha. Salve uma cópia sem a senha, como xlsx."
split_page:
  en: "this is a web page that keeps its sheets in separate parts. Open it in Excel and save it as xlsx."
  pt: "esta é uma página da web que guarda as abas em partes separadas. Abra-a no Excel e salve como xlsx."
too_many_sheets: {en: "the limit is {limit} sheets.", pt: "o limite é de {limit} abas."}
sheet_too_large:
  en: "a sheet has a value past the limit of {rows} rows or {columns} columns. Ctrl+End goes to its last cell."
  pt: "uma aba tem valor além do limite de {rows} linhas ou {columns} colunas. Ctrl+End leva à última célula."
too_many_cells:
  en: "the sheets are over the limit of {limit} cells, counting from A1 to each one's last row and column."
  pt: "as abas passam do limite de {limit} células, contando de A1 até a última linha e coluna de cada uma."
csv_quote:
  en: "a quote that opens a cell in this row is not closed, or the cell is too long."
  pt: "as aspas que abrem uma célula desta linha não foram fechadas, ou a célula é longa demais."
row_too_long:
  en: "the row has more cells than the header. Commas part the cells here, so a decimal comma needs quotes; or save with semicolons."
  pt: "a linha tem mais células que o cabeçalho. Aqui a vírgula separa as células, então a vírgula decimal pede aspas; ou salve com ponto e vírgula."
no_header:
  en: "no table of slabs was found. It needs a header with columns such as id, lx, ly and h, and then a slab a row; or those names down a column, and a slab a column. --map names other headers."
  pt: "nenhuma tabela de lajes foi encontrada. Ela precisa de um cabeçalho com colunas como Laje, Lx, Ly e Espessura, e depois uma laje por linha; ou desses nomes em uma coluna, e uma laje por coluna. --map identifica outros cabeçalhos."
formula_unsaved:
  en: "this formula was saved without its value. Open the file in Excel or LibreOffice, recalculate and save it."
  pt: "esta fórmula foi salva sem o valor. Abra o arquivo no Excel ou no LibreOffice, recalcule e salve."
became_a_date:
  en: "this cell became a date or a time ({value}): spreadsheets take an entry such as 1.5 or 8/15 for one. Format the cell as General or Text, and type the value again."
  pt: "esta célula virou data ou hora ({value}): a planilha entende assim o que se digita como 1.5 ou 8/15. Formate a célula como Geral ou Texto e digite o valor de novo."
formula_error: {en: "this cell holds the error {value}.", pt: "esta célula contém o erro {value}."}
same_columns:
  en: "the columns '{first}' and '{second}' both give '{key}'. Rename one, or drop it with --map \"{name}=ignore\"."
  pt: "as colunas '{first}' e '{second}' informam ambas '{key}'. Renomeie uma, ou descarte-a com --map \"{name}=ignorar\"."
two_values: {en: "'{key}' has another value in {other}.", pt: "'{key}' tem outro valor em {other}."}
no_such_slab: {en: "the table of slabs has no slab '{slab}' on this floor.", pt: "a tabela de lajes não tem a laje '{slab}' neste pavimento."}
which_floor:
  en: "there are several slabs '{slab}'. Add a column 'floor'."
  pt: "há várias lajes '{slab}'. Acrescente a coluna 'pavimento'."
walls_twice:
  en: "{other} already gives this slab's walls as a smeared load, so this row would count twice. Keep one."
  pt: "{other} já traz as paredes desta laje como carga distribuída, e esta linha contaria duas vezes. Mantenha só uma das formas."
sheet_hidden: {en: "Sheet '{sheet}' is hidden, and was not read.", pt: "A aba '{sheet}' está oculta e não foi lida."}
hidden_by_merge:
  en: "{cell} has a value that a merged cell hides. It was not read."
  pt: "{cell} tem um valor escondido por uma célula mesclada. Ele não foi lido."
columns_added: {en: "These columns were added together: {headers}.", pt: "Estas colunas foram somadas: {headers}."}
extra_as_finishes:
  en: "No finishes are stated, so '{header}' was taken as all the permanent load besides own weight. If the usual finishes come on top of it, map it to 'extra'."
  pt: "Como não há revestimento informado, '{header}' foi tomado como toda a carga permanente além do peso próprio. Se o revestimento usual deve ser somado a ele, mapeie-o como 'carga adicional'."
permanent_as_finishes:
  en: "'{header}' is less than a slab's own weight, so it cannot include it. It was taken as the finishes, and own weight was added."
  pt: "'{header}' é menor que o peso próprio de uma laje e, portanto, não o inclui. Foi tomado como revestimento, e o peso próprio foi somado."
layer_as_extra:
  en: "'{header}' is only one layer, so it was added on top of the finishes."
  pt: "'{header}' é só uma das camadas e, por isso, foi somado ao revestimento."
rows_added:
  en: "Loads on several rows that name the same slab were added up."
  pt: "As cargas de várias linhas que citam a mesma laje foram somadas."
screed_weighed:
  en: "The thickness under '{header}' was weighed as cement and sand mortar, and added to the finishes."
  pt: "A espessura em '{header}' foi convertida em carga de argamassa de cimento e areia e somada ao revestimento."
clear_spans_beside:
  en: "Both clear and effective spans are stated. The effective ones were used."
  pt: "Há vãos livres e vãos efetivos informados. Foram usados os efetivos."
ends_of_spans:
  en: "Supports in x were taken as those at the two ends of the span lx, and likewise in y."
  pt: "Os vínculos em x foram tomados como os das duas extremidades do vão lx, e do mesmo modo em y."
permanent_is_sum:
  en: "The column of permanent load is the sum of own weight and the other columns, and was not counted again."
  pt: "A coluna de carga permanente é a soma do peso próprio com as outras colunas e não foi contada de novo."
total_is_sum:
  en: "The column of total load is the sum of the other loads, and was not counted again."
  pt: "A coluna de carga total é a soma das outras cargas e não foi contada de novo."
blank_bars:
  en: "{slabs}: no bars are given, although other slabs have them. The bars shown were designed here, not submitted."
  pt: "{slabs}: nenhuma armadura foi informada, embora outras lajes a tenham. As barras mostradas foram dimensionadas aqui, e não vêm do projeto."
case_direction:
  en: "case {case} does not say whether the edges fixed are those of x or of y, and here it matters. State each edge."
  pt: "o caso {case} não diz se os engastes ficam na direção x ou na y, e aqui isso importa. Informe cada borda."
missing_everywhere:
  en: "'{key}' is missing from every slab. Add it, or supply it with --set {key}=VALUE.{hint}"
  pt: "falta '{pt}' em todas as lajes. Acrescente, ou informe com --set {key}=VALOR.{hint}"
map_hint:
  en: " If it is one of the columns that were not understood ({headers}), name it with --map \"HEADER={key}\"."
  pt: " Se for uma das colunas não compreendidas ({headers}), identifique-a com --map \"CABEÇALHO={key}\"."
bound_on_verified:
  en: "`up_to` bounds a failure; a check that is `verified` by other means has no utilisation to bound"
  pt: "`até o aproveitamento` limita uma falha; o que foi `verificado` por outros meios não tem aproveitamento a limitar"
waiver_needs_floor:
  en: "there is a slab {slab} on several floors ({floors}); say which this waiver is for, with `floor`"
  pt: "há uma laje {slab} em vários pavimentos ({floors}); indique a qual se refere esta ressalva, com `pavimento`"
