no_norm:
  en: "No edition is named. Add `norm:` to the file, or give --norm; one of {known}."
  pt: "Nenhuma edição foi indicada. Acrescente `norma:` ao arquivo ou use --norm; uma de {known}."
unknown_norm:
  en: "“{name}” is not an edition of the concrete norm. The editions are {known}."
  pt: "“{name}” não é uma edição da norma de concreto. As edições são {known}."
unknown_loads_norm:
  en: "“{name}” is not a loads norm. They are {known}."
  pt: "“{name}” não é uma norma de cargas. As normas são {known}."
unknown_method:
  en: "“{name}” is not a method. The methods are {known}."
  pt: "“{name}” não é um método. Os métodos são {known}."
no_layout:
  en: "The rule pack cannot give the slabs' spans and supports: {why}"
  pt: "O pacote de regras não permite obter os vãos e os apoios das lajes: {why}"
bars_not_stated:
  en: "the bars were not stated ({key})"
  pt: "armadura não informada ({key})"
bars_in_pieces:
  en: "the bars are shorter than the slab, and where they end on its inner supports is not known: write `C=corrido` if they are lapped there"
  pt: "as barras são mais curtas que a laje, e não se sabe onde terminam sobre os apoios internos; escreva `C=corrido` se são emendadas neles"
top_mesh_short:
  en: "the bars are shorter than the {length} m that cover the hogging and anchor them, and where they lie is not known"
  pt: "as barras têm menos que os {length} m que cobrem o momento negativo e as ancoram, e não se sabe onde ficam"
staggered_in_outline:
  en: "where staggered bars of one length end in this outline is not known: write `C=VAR` if they follow it"
  pt: "não se sabe onde terminam, neste contorno, barras alternadas de um só comprimento; escreva `C=VAR` se o acompanham"
no_area_suffices:
  en: "no steel area suffices: the section is too thin"
  pt: "nenhuma área de aço é suficiente: a seção é fina demais"
bars_as_area:
  en: "the steel was given as an area: state its diameter and spacing ({key})"
  pt: "a armadura foi dada como área: informe a bitola e o espaçamento ({key})"
fails_with_thick_bars:
  en: "it fails only if the steel that was given as an area is in thick bars: state their diameter and spacing"
  pt: "só não atende se a armadura dada como área for de barras grossas: informe a bitola e o espaçamento"
stand_in_bars:
  en: "Steel that was given as an area lies at the depth of the thickest bars that may make it up."
  pt: "A armadura dada como área foi tomada com a altura útil das barras mais grossas que podem compô-la."
unknown_parts:
  en: "Some bars or the ribs are `unknown`, so the verdict is at best incomplete."
  pt: "Há armaduras ou nervuras declaradas como desconhecidas; por isso o resultado é, no máximo, incompleto."
past_waiver:
  en: "its waiver accepts a utilisation of up to {bound}%, and does not cover this one"
  pt: "a ressalva aceita aproveitamento de até {bound}% e não cobre o atual"
past_waiver_and: {en: "{first}; {second}", pt: "{first}; {second}"}
verified:
  en: "Checked by other means: {reason}"
  pt: "Verificado por outros meios: {reason}"
room_not_told:
  en: "it fails only under the heaviest live load that a room's name allows: state an exact `use`"
  pt: "só não atende com a maior carga acidental que o nome de um ambiente admite: informe o `uso` exato"
short_by_grillage:
  en: "the bars pass as a plate, but by grillage the moment is {excess}% more than they resist"
  pt: "as barras passam como placa, mas pela grelha o momento é {excess}% maior do que elas resistem"
norm_changed:
  en: "The packs laid over the norm replace or drop these of its rules and values: {names}."
  pt: "Os pacotes sobrepostos à norma substituem ou eliminam estas regras e valores dela: {names}."
pack_overridden:
  en: "The pack {later} replaces or drops these rules and values of the pack {earlier}: {names}."
  pt: "O pacote {later} substitui ou elimina estas regras e valores do pacote {earlier}: {names}."
titled:
  en: "“{title}” ({name})"
  pt: "“{title}” ({name})"
unconfirmed_value:
  en: "The analysis uses a value that no source confirms: {value} ({clause})."
  pt: "O cálculo usa um valor que nenhuma fonte confirma: {value} ({clause})."

explained_by_panel:
  en: "it fits the panel's own moment, {moment} kN·m/m, before supports are reconciled and live load is alternated"
  pt: "corresponde ao momento da laje isolada, {moment} kN·m/m, antes da compatibilização e da alternância de cargas"
explained_by_plate:
  en: "plate theory on rigid supports would explain it: it gives {moment} kN·m/m"
  pt: "a teoria das placas sobre apoios rígidos explicaria a diferença: dá {moment} kN·m/m"
explained_by_smearing:
  en: "smearing the walls and point loads over the slab would explain it: that gives {moment} kN·m/m"
  pt: "distribuir paredes e cargas concentradas por toda a laje explicaria a diferença: dá {moment} kN·m/m"
explained_by_table:
  en: "a printed table would explain it: its centre value, with Poisson's ratio {poisson}, is {moment} kN·m/m, and the peak lies elsewhere or higher"
  pt: "uma tabela impressa explicaria a diferença: seu valor no centro, com Poisson {poisson}, é {moment} kN·m/m, abaixo do máximo"
explained_by_marcus:
  en: "Marcus's method would explain it: it gives {moment} kN·m/m"
  pt: "o processo de Marcus explicaria a diferença: dá {moment} kN·m/m"
explained_by_grid:
  en: "the grid method would explain it: it gives {moment} kN·m/m"
  pt: "a teoria das grelhas explicaria a diferença: dá {moment} kN·m/m"

default_steel:
  en: "The steel was not stated: {steel} is taken."
  pt: "Aço não informado: adotado {steel}."
default_aggregate:
  en: "The aggregate was not stated: {aggregate} is taken."
  pt: "Agregado não informado: adotado {aggregate}."
default_top_cover:
  en: "The top cover is taken as equal to the bottom one."
  pt: "O cobrimento superior foi tomado igual ao inferior."
not_rendered:
  en: "The concrete is taken as bare, with no render."
  pt: "O concreto foi tomado como aparente, sem revestimento."
indoors:
  en: "The slab is taken to be indoors."
  pt: "A laje foi tomada no interior do edifício."
outdoors:
  en: "The slab is taken to be outdoors."
  pt: "A laje foi tomada ao ar livre."
default_loading_age:
  en: "Lasting loads are taken to start at an age of {months} month."
  pt: "As cargas de longa duração foram aplicadas à idade de {months} mês."
unread:
  en: "Stated, but used by no check of this slab in this edition: {keys}."
  pt: "Dados informados que nenhuma verificação desta laje usa nesta edição: {keys}."
credit_ignored:
  en: "{key} earns no less cover in this edition, for a slab cast in place."
  pt: "{key} não reduz o cobrimento nesta edição, em laje moldada no local."
default_method:
  en: "Moments come from plate theory on rigid supports, and are the largest anywhere in the panel."
  pt: "Os momentos vêm da teoria das placas sobre apoios rígidos e são os máximos de todo o painel."
default_poisson:
  en: "Poisson's ratio is {value}."
  pt: "O coeficiente de Poisson é {value}."
cantilevers_empty:
  en: "A cantilever's live load is not counted on to relieve this slab: the floor was also solved without it."
  pt: "Não se contou com o alívio da carga acidental dos balanços: o pavimento também foi calculado sem ela."
pattern_loading:
  en: "The live load is large enough to be placed unfavourably: moments are for its worst arrangement over the slabs."
  pt: "A carga acidental é alta o bastante para ser alternada: os momentos consideram sua disposição mais desfavorável nas lajes."
wheel:
  en: "A vehicle's point load of {force} kN is also tried, in place of the uniform live load."
  pt: "Considerou-se também a carga concentrada de veículo, de {force} kN, em lugar da carga acidental uniforme."
b_w_method:
  en: "Walls along the span spread over the width bw, as in NB-1 practice."
  pt: "As paredes na direção do vão foram distribuídas na largura bw, conforme a prática da NB-1."
openings_ignored:
  en: "The slab is solved as if it had no openings."
  pt: "A laje foi calculada como se não tivesse aberturas."
widest_support:
  en: "The supports' width was not stated: lengths and counts are accepted if they fit supports up to {width} cm wide."
  pt: "Largura dos apoios não informada: aceitam-se comprimentos e quantidades que sirvam em apoios de até {width} cm."
largest_moments:
  en: "Moments at the centre are for two-way plates on four supports under uniform load, so the largest ones are judged."
  pt: "Os momentos no centro valem para placas sobre quatro apoios com carga uniforme; por isso são verificados os máximos."
rigid_root:
  en: "The cantilever's root is taken not to turn; if it does, the tip sags more."
  pt: "O engaste do balanço foi tomado como perfeito; se ele girar, a flecha na ponta aumenta."
cranked_bars:
  en: "The top bars that hold it are taken to be cranked through the support, to lie at the top of slab {other} too."
  pt: "Admitiu-se que a armadura negativa do balanço é dobrada dentro do apoio, para ficar também na face superior da laje {other}."
combined_bars:
  en: "Two sets of bars at the same spacing are taken to alternate, in one layer."
  pt: "Dois conjuntos de barras com o mesmo espaçamento foram tomados como intercalados, em uma só camada."
default_legs:
  en: "Stirrups are taken to have {legs} legs."
  pt: "Os estribos foram tomados com {legs} ramos."
propping:
  en: "The props, and the joists' strength until the topping hardens, are the supplier's duty and are not checked."
  pt: "O escoramento e a resistência das vigotas até a cura da capa cabem ao fabricante e não são verificados."
joists_chosen:
  en: "What the design leaves to the program was chosen: {section}."
  pt: "O que o projeto deixa a cargo do programa foi escolhido: {section}."
joists_open:
  en: "The design leaves the section open. The figures are for {section}; the weakest and the strongest that it allows were checked too."
  pt: "O projeto não define toda a seção. Os valores são de {section}; também foram verificadas a mais fraca e a mais resistente possíveis."
added_wires:
  en: "The thin bars in the joists name no steel: {steel} is taken, as suppliers use it. State `steel` if they are of another."
  pt: "Os fios adicionais das vigotas não indicam o aço: adotado {steel}, como é praxe dos fabricantes. Informe `aço` se for outro."
cross_ribs_weighed:
  en: "The cross ribs were not stated (`ribs.transverse`). The own weight includes the usual number: {count}."
  pt: "As nervuras de travamento não foram informadas (`transversais`, em `nervuras`). O peso próprio inclui a quantidade usual: {count}."
precamber_chosen:
  en: "The precamber was left open: {size} cm was chosen. It must be shown on the drawings."
  pt: "A contraflecha ficou em aberto: adotou-se {size} cm, valor que deve constar dos desenhos."
no_precamber_chosen:
  en: "The precamber was left open, and none was chosen."
  pt: "A contraflecha ficou em aberto, e nenhuma foi adotada."
truss_unknown:
  en: "the truss is `unknown`: the checks were made with the weakest, so state its code (`ribs.truss`)"
  pt: "a treliça é desconhecida: as verificações usaram a mais fraca; informe o código dela em `nervuras`"
bars_unknown:
  en: "some bars are `unknown`, and were not checked: state them, or write `none`"
  pt: "há armaduras desconhecidas, que não foram verificadas: informe-as ou escreva `nenhuma`"
joist_web:
  en: "The web was taken as {width} cm wide, as on the usual joist (`ribs.width`)."
  pt: "Adotou-se alma de {width} cm, a da vigota usual (`largura`, em `nervuras`)."
filler_weight:
  en: "The filler ({filler}) was taken at {weight} kN/m³."
  pt: "Adotou-se {weight} kN/m³ para o enchimento ({filler})."
wall_on_one_rib:
  en: "A wall along the joists stands on one rib alone. State its `joists` if they are doubled."
  pt: "A parede paralela às vigotas se apoia em uma só nervura. Informe suas `vigotas` se forem duplas."
doubled_joists:
  en: "The joists under a wall, each with the same truss and bars, were checked apart. The tables are for the other ribs; each check shows the worse."
  pt: "As vigotas sob a parede, todas com a mesma treliça e adicionais, foram verificadas à parte. As tabelas são das demais nervuras; cada verificação mostra o pior caso."
ribs_not_tapered:
  en: "The ribs' least width was not stated (`ribs.width_least`): shear is judged on their mean width."
  pt: "Largura mínima das nervuras não informada: o cisalhamento foi verificado com a largura média."
laps_uncounted:
  en: "the bars are shorter than the span, and must be lapped: state how many pieces there are in all"
  pt: "as barras são mais curtas que o vão e precisam de emenda: informe a quantidade total de peças"
tendons_unknown:
  en: "the position of the tendons is not known"
  pt: "a posição dos cabos de protensão não é conhecida"
bars_reach_supports:
  en: "All bottom bars are taken to reach the supports and, unless their length is stated, to be anchored there, with hooks if need be."
  pt: "Considerou-se que toda a armadura inferior chega aos apoios e, se o comprimento não é informado, que neles se ancora, com gancho se preciso."
to_confirm: {en: Data to confirm, pt: Dado a confirmar}
