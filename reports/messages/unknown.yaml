# What was supposed where a design is silent, and what came of it. `supposed` follows "with", or "com".
railing:
  en: "a railing on slab {slab} ({edges})"
  pt: "guarda-corpo na laje {slab} ({edges})"
state_railing:
  en: "state `edge_loads`, or `railing: no`"
  pt: "informe as `cargas de borda` ou responda “não” em `tem guarda-corpo`"
weight:
  en: "slab {slab} at its own weight of {weight} kN/m², which is more than the load stated"
  pt: "o peso próprio real da laje {slab}, {weight} kN/m², que supera a carga informada"
use:
  en: "all of slab {slab} held to the requirements of its use “{use}”"
  pt: "toda a laje {slab} sujeita às exigências do uso “{use}”"
state_use:
  en: "strengthen it, or state the one `use` that governs"
  pt: "reforce-a, ou informe um só `uso`, o que prevalece"
section:
  en: "slab {slab} as {section}"
  pt: "a laje {slab} como {section}"
state_section:
  en: "state {keys}"
  pt: "informe {keys}"
joist_h: {en: "the height as filler + topping (`h: 12+4`)", pt: "a altura como enchimento + capa (`h: 12+4`)"}
joist_flange: {en: "the topping (`ribs.flange`)", pt: "a `capa`"}
joist_spacing: {en: "`ribs.spacing`", pt: "o `intereixo`"}
joist_filler: {en: "`ribs.filler`", pt: "o `enchimento`"}
joist_truss: {en: "the truss's code (`ribs.truss`), or `none`", pt: "o código da `treliça` (ou `nenhuma`)"}
may_pass:
  en: "fails as it was read, but not with {supposed}: {wanted}"
  pt: "não atende como foi lida, mas pode atender com {supposed}: {wanted}"
doubled:
  en: "the {count} joists under a wall of slab {slab}"
  pt: "as {count} vigotas sob uma parede da laje {slab}"
check_doubled:
  en: "strengthen the slab there, or check it apart"
  pt: "reforce a laje ali ou verifique-a à parte"
in_doubled:
  en: "in the {count} joists under the wall"
  pt: "nas {count} vigotas sob a parede"
in_doubled_because:
  en: "in the {count} joists under the wall: {why}"
  pt: "nas {count} vigotas sob a parede: {why}"
cross_ribs:
  en: "the weight of the usual cross ribs ({count}) in slab {slab}"
  pt: "o peso das nervuras transversais usuais ({count}) na laje {slab}"
state_cross_ribs:
  en: "state `ribs.transverse`"
  pt: "informe `transversais`, em `nervuras`"
state_weight:
  en: "correct {key}"
  pt: "corrija a carga permanente informada ({key})"
room_load:
  en: "{live} kN/m² of live load on balcony {slab}, for the room that it serves"
  pt: "carga acidental de {live} kN/m² na varanda {slab}, pelo ambiente a que ela serve"
state_live:
  en: "state `live`"
  pt: "informe a `carga acidental`"
wall:
  en: "the walls of slab {slab} along {along}, at {at} m"
  pt: "as paredes da laje {slab} na direção {along}, na posição {at} m"
wall_through:
  en: "the walls of slab {slab} on a line through ({x}; {y})"
  pt: "as paredes da laje {slab} numa linha que passa por ({x}; {y})"
state_wall_line:
  en: "state where each wall stands, with `line`"
  pt: "informe a `linha` de cada parede"
state_wall:
  en: "state where each wall stands, with `along` and `at`"
  pt: "informe a `direção` e a `posição` de cada parede"
fails:
  en: "it would fail with {supposed}: {wanted}"
  pt: "não atenderia com {supposed}; {wanted}"
not_checked:
  en: "it cannot be checked with {supposed}: {wanted}"
  pt: "não é possível verificar com {supposed}; {wanted}"
fails_smeared:
  en: "it fails with the walls smeared, and passes if they stand on the supports: {wanted}"
  pt: "não atende com as paredes distribuídas na laje, mas atende se elas estiverem sobre os apoios; {wanted}"
was_tried:
  en: "What the design does not state was taken at its worst: the checks were made again with {supposed}."
  pt: "Para o que o projeto não informa, adotou-se a hipótese mais desfavorável: as verificações foram refeitas com {supposed}."
walls_anywhere:
  en: "the walls of slab {slab} at each place where they would be worst"
  pt: "as paredes da laje {slab} nas posições mais desfavoráveis"
shortfall:
  en: "with {supposed}, “{title}” would fail: {figures}"
  pt: "com {supposed}, “{title}” não atenderia: {figures}"
amount:
  en: "{value} {unit}"
  pt: "{value} {unit}"
failure:
  en: "with {supposed}, “{title}” fails"
  pt: "com {supposed}, “{title}” não atenderia"
not_solved:
  en: "with {supposed}, the slab cannot be solved: {reason}"
  pt: "com {supposed}, não é possível calcular a laje: {reason}"
not_cleared:
  en: "with {supposed}, “{title}” cannot be checked"
  pt: "com {supposed}, não é possível verificar “{title}”"
stubs:
  en: "a set that runs less than half the span, or ends close to its support, does not count here"
  pt: "barras com menos da metade do vão, ou que terminam junto ao apoio, não contam nesta verificação"
past_short_set:
  en: "where a short set ends, with only the bars that go on"
  pt: "na seção em que terminam as barras mais curtas, só com as que continuam"
turning:
  en: "the fixed edges turning as far as their neighbours let them"
  pt: "a rotação que as lajes vizinhas permitem nos engastes"
by_plate:
  en: "the plate's largest moments, the norm's Poisson's ratio and each wall where it stands"
  pt: "a teoria das placas (momentos máximos, coeficiente de Poisson da norma e paredes na posição real)"
by_grillage:
  en: "the ribs solved as a grillage"
  pt: "as nervuras calculadas como grelha"
on_beams:
  en: "the whole floor solved on the stated beams and columns"
  pt: "o pavimento calculado sobre as vigas flexíveis e os pilares informados"
hinged:
  en: "a hinge at each fixed edge that has nothing behind it ({edges})"
  pt: "apoio simples no lugar dos engastes sem laje vizinha ({edges})"
hinged_beside_simple:
  en: "a hinge at each fixed edge whose shorter neighbour is stated as simply supported there ({edges})"
  pt: "apoio simples no lugar dos engastes em laje vizinha menor, informada ali como apoiada ({edges})"
hinged_beside_ribs:
  en: "a hinge where {slab} is fixed against the side of ribs or joists, whose topping cannot hold it ({edges})"
  pt: "apoio simples onde {slab} se engasta na lateral de nervuras ou vigotas, cuja capa não equilibra o momento ({edges})"
state_hinge:
  en: "design that edge as `simple`, or check the beam in torsion apart"
  pt: "dimensione essa borda como `apoiada` ou verifique a viga à torção à parte"
side_railing:
  en: "railings on the cantilever's sides"
  pt: "guarda-corpo nas laterais do balanço"
alternated:
  en: "the live load placed unfavourably"
  pt: "alternância da carga acidental"
their_bars:
  en: "the different top bars that {others} states for the same support"
  pt: "a armadura negativa diferente que {others} indica para o mesmo apoio"
other_reading:
  en: "the call-out read as {bars} over part of the slab"
  pt: "a indicação lida como {bars} em parte da laje"
fails_as_read:
  en: "the call-out does not say where each of its bars lies, and it fails if the lightest or the shortest work alone: {wanted}"
  pt: "a indicação não diz onde fica cada barra, e não atende se as mais leves ou as mais curtas trabalharem sozinhas; {wanted}"
state_one_callout:
  en: "state only the bars that lie all over that place, with their number, and `C=VAR` if they follow the outline"
  pt: "indique só as barras que cobrem todo esse local, com a quantidade, e `C=VAR` se acompanham o contorno"
state_one_set:
  en: "state one set of bars for that support"
  pt: "indique uma só armadura para esse apoio"
