# The enumerations of checker/model/terms.py. A prefix tells apart a word's senses.
pass: {en: pass, pt: atende}
fail: {en: fail, pt: não atende}
warn: {en: warning, pt: aviso}
n/a: {en: n/a, pt: não se aplica}
unchecked: {en: unchecked, pt: não verificado}
waived: {en: "waived", pt: "ressalva"}
verdict_pass: {en: Pass, pt: Atende}
verdict_warn: {en: "Pass, with warnings", pt: "Atende, com avisos"}
verdict_waived: {en: "Pass, with waivers", pt: "Atende, com ressalvas"}
verdict_fail: {en: Fail, pt: Não atende}
verdict_incomplete: {en: Incomplete, pt: Incompleto}

west: {en: west, pt: oeste}
east: {en: east, pt: leste}
south: {en: south, pt: sul}
north: {en: north, pt: norte}
south-west: {en: south-west, pt: sudoeste}
south-east: {en: south-east, pt: sudeste}
north-west: {en: north-west, pt: noroeste}
north-east: {en: north-east, pt: nordeste}
wall: {en: wall, pt: parede}
opening: {en: opening, pt: abertura}
corner: {en: corner, pt: canto}
top_x: {en: inner top x, pt: negativa interna x}
top_y: {en: inner top y, pt: negativa interna y}
free_edge: {en: free edge, pt: borda livre}
flange: {en: flange, pt: mesa}
stirrups: {en: stirrups, pt: estribos}
compression: {en: compression bars, pt: armadura comprimida}
bars_x: {en: bottom x, pt: inferior x}
bars_y: {en: bottom y, pt: inferior y}
bars_top_x: {en: top x in middle strips, pt: superior x nas faixas internas}
bars_top_y: {en: top y in middle strips, pt: superior y nas faixas internas}
bars_west: {en: top west, pt: superior oeste}
bars_east: {en: top east, pt: superior leste}
bars_south: {en: top south, pt: superior sul}
bars_north: {en: top north, pt: superior norte}
bars_side: {en: "top {name}", pt: "superior {name}"}

simple: {en: simple, pt: apoiada}
fixed: {en: fixed, pt: engastada}
free: {en: free, pt: livre}
one-way: {en: one-way, pt: uma direção}
two-way: {en: two-way, pt: duas direções}
cantilever: {en: cantilever, pt: em balanço}
solid: {en: solid, pt: maciça}
ribbed: {en: ribbed, pt: nervurada}
joist: {en: precast joists, pt: de vigotas}
topping: {en: topping, pt: capa}
in_topping: {en: "{bars} (topping)", pt: "{bars} (capa)"}
no_truss: {en: no truss, pt: sem treliça}
joist_spacing: {en: "ribs at {spacing} cm", pt: "intereixo de {spacing} cm"}
filler_EPS: {en: EPS, pt: EPS}
filler_ceramic: {en: ceramic blocks, pt: lajota cerâmica}
filler_concrete-block: {en: concrete blocks, pt: bloco de concreto}
mixed: {en: mixed, pt: mista}
flat: {en: flat, pt: lisa}
mushroom: {en: mushroom, pt: cogumelo}

method_plate: {en: plate theory, pt: teoria das placas}
method_marcus: {en: Marcus, pt: Marcus}
method_grid: {en: crossed strips, pt: teoria das grelhas}
method_coefficients: {en: NB-1 coefficients, pt: coeficientes da NB-1}
method_grillage: {en: grillage, pt: analogia de grelha}
method_floor: {en: whole floor by finite elements, pt: pavimento por elementos finitos}
method_frame: {en: equivalent frame, pt: pórtico equivalente}

use_residential: {en: residential, pt: residencial}
use_service: {en: service area, pt: área de serviço}
use_office: {en: office, pt: escritório}
use_school: {en: school, pt: escola}
use_shop: {en: shop, pt: loja}
use_corridor: {en: corridor, pt: corredor comum}
use_hallway: {en: "hallway, private or common", pt: "circulação, privativa ou comum"}
use_party-room: {en: party room, pt: salão de festas}
use_fitness-room: {en: fitness room, pt: academia}
use_commercial: {en: "commercial, shop or office", pt: "comércio, loja ou escritório"}
use_balcony: {en: balcony, pt: varanda}
use_roof: {en: roof, pt: cobertura}
use_library: {en: library, pt: biblioteca}
use_gym: {en: gym, pt: ginásio}
use_assembly: {en: assembly, pt: local de reunião}
use_garage: {en: garage, pt: garagem}
use_heavy-vehicles: {en: heavy vehicles, pt: veículos pesados}
use_home-corridor: {en: "corridor inside a home", pt: "corredor privativo"}
use_attic: {en: "attic", pt: "sótão"}
use_toilet: {en: "toilets, of any building", pt: "sanitários, de qualquer edifício"}
use_private-stairs: {en: "private stairs", pt: "escada privativa"}
use_home-storeroom: {en: "storeroom in a residential building", pt: "depósito residencial"}
use_common-area: {en: "common area of a residential building", pt: "área de uso comum"}
use_stairs: {en: "stairs, private or common", pt: "escada, privativa ou comum"}
use_common-stairs: {en: "common stairs", pt: "escada de uso comum"}
use_mall-stairs: {en: "stairs of a cinema or mall", pt: "escada de cinema ou shopping"}
use_grandstand-stairs: {en: "stairs of a grandstand", pt: "escada de arquibancada"}
use_office-corridor: {en: "corridor inside an office", pt: "corredor de escritório"}
use_fixed-seats: {en: "hall with fixed seats", pt: "plateia com assentos fixos"}
use_public-toilet: {en: "toilets of a school or shop", pt: "sanitários de escola ou loja"}
use_ward: {en: "hospital ward", pt: "enfermaria"}
use_hospital: {en: "hospital, ward or corridor", pt: "hospital, enfermaria ou corredor"}
use_restaurant: {en: "restaurant", pt: "restaurante"}
use_food-court: {en: "food court", pt: "praça de alimentação"}
use_mall: {en: "shopping mall", pt: "shopping"}
use_storeroom: {en: "storeroom, of a home or a shop", pt: "depósito, residencial ou de loja"}
use_shop-storeroom: {en: "storeroom of a shop", pt: "depósito de loja"}
use_reading-room: {en: "reading room without shelves", pt: "sala de leitura sem estantes"}
use_reading-room-shelves: {en: "reading room with shelves", pt: "sala de leitura com estantes"}
use_book-stacks: {en: "book stacks up to 2.2 m high", pt: "estantes de livros de até 2,2 m"}
use_sliding-archive: {en: "sliding archives", pt: "arquivo deslizante"}
use_seating: {en: "hall with fixed or movable seats", pt: "plateia, com assentos fixos ou móveis"}
use_movable-seats: {en: "hall with movable seats", pt: "plateia com assentos móveis"}
use_dance-hall: {en: "dance hall", pt: "salão de dança"}
use_home-party-room: {en: "party room of a residential building", pt: "salão de festas residencial"}
use_home-gym: {en: "gym of a residential building", pt: "academia residencial"}
use_terrace: {en: "terrace, private or public", pt: "terraço, privativo ou público"}
use_private-terrace: {en: "private terrace", pt: "terraço privativo"}
use_public-terrace: {en: "public terrace", pt: "terraço com acesso ao público"}
use_commercial-balcony: {en: "balcony of offices", pt: "varanda comercial"}
use_public-balcony: {en: "public balcony", pt: "varanda com acesso ao público"}
use_ceiling: {en: "ceiling with no storage", pt: "forro sem depósito"}
use_solar-roof: {en: "roof with solar panels", pt: "cobertura com placas solares"}
use_trucks: {en: "trucks or buses of any weight", pt: "caminhões ou ônibus de qualquer peso"}
use_light-trucks: {en: "vehicles up to 90 kN", pt: "veículos de até 90 kN"}
use_medium-trucks: {en: "vehicles up to 160 kN", pt: "veículos de até 160 kN"}
use_heavy-trucks: {en: "vehicles over 160 kN, or fire engines", pt: "veículos acima de 160 kN ou de bombeiros"}
use_machine-room: {en: "machine room", pt: "casa de máquinas"}
use_warehouse: {en: "warehouse or workshop", pt: "armazém ou oficina"}
use_special: {en: "use with no tabled load", pt: "uso sem carga tabelada"}
