# The keys of a design that a report may name, each with its label in the page's form.
aggregate: {en: "aggregate", pt: "agregado"}
aggregate_size: {en: "aggregate_size", pt: "diâmetro do agregado"}
exposure: {en: "exposure", pt: "agressividade"}
outdoors: {en: "outdoors", pt: "ao ar livre"}
rendered: {en: "rendered", pt: "revestida"}
loading_age: {en: "loading_age", pt: "idade de carregamento"}
precamber: {en: "precamber", pt: "contraflecha"}
water_cement: {en: "water_cement", pt: "relação água/cimento"}
fire: {en: "fire", pt: "incêndio (TRRF)"}
strict_control: {en: "strict_control", pt: "controle rigoroso"}
higher_class: {en: "higher_class", pt: "classe superior"}
fill: {en: "fill", pt: "peso do enchimento"}
railing: {en: "railing", pt: "guarda-corpo nas bordas livres"}
torsion: {en: "torsion", pt: "torção"}
poisson: {en: "poisson", pt: "coeficiente de Poisson"}
self_weight: {en: "self_weight", pt: "peso próprio"}
permanent: {en: "permanent", pt: "carga permanente"}
claimed: {en: "claimed", pt: "valores do projetista"}
d: {en: "d", pt: "altura útil d"}
bars: {en: "bars", pt: "armaduras"}
bottom: {en: "bottom", pt: "inferior"}
top: {en: "top", pt: "superior"}
collapse: {en: "collapse", pt: "contra colapso"}
walls: {en: "walls", pt: "paredes"}
openings: {en: "openings", pt: "aberturas"}
point_loads: {en: "point_loads", pt: "cargas concentradas"}
area_loads: {en: "area_loads", pt: "cargas de área"}
joists: {en: "joists", pt: "vigotas"}
height: {en: "height", pt: "altura"}
weight: {en: "weight", pt: "peso"}
b_w: {en: "b_w", pt: "largura de distribuição"}
ribs: {en: "ribs", pt: "nervuras"}
spacing_y: {en: "spacing_y", pt: "espaçamento y"}
width_y: {en: "width_y", pt: "largura y"}
width_least: {en: "width_least", pt: "largura mínima"}
transverse: {en: "transverse", pt: "transversais"}
conduit: {en: "conduit", pt: "tubulação"}
conduits_cross: {en: "conduits_cross", pt: "tubulações cruzadas"}
stirrup_legs: {en: "stirrup_legs", pt: "ramos do estribo"}
solid_strip: {en: "solid_strip", pt: "faixa maciça"}
bearing: {en: "bearing", pt: "apoio das vigotas"}
truss: {en: "truss", pt: "treliça"}
filler: {en: "filler", pt: "enchimento"}
size: {en: "size", pt: "seção"}
diameter: {en: "diameter", pt: "diâmetro"}
above: {en: "above", pt: "continua acima"}
capital: {en: "capital", pt: "capitel"}
studs: {en: "studs", pt: "conectores"}
stirrups: {en: "stirrups", pt: "estribos"}
forces: {en: "forces", pt: "esforços de cálculo do projetista"}
support_width: {en: "support_width", pt: "largura do apoio"}
drop: {en: "drop", pt: "rebaixo"}
kind: {en: "kind", pt: "tipo"}
edges: {en: "edges", pt: "bordas"}
cutout: {en: "cutout", pt: "recorte de canto (laje em L)"}
steel: {en: "steel", pt: "aço"}
cover_top: {en: "cover_top", pt: "cobrimento superior"}
finished_top: {en: "finished_top", pt: "face superior revestida"}
prestressed: {en: "prestressed", pt: "protendida"}
use: {en: "use", pt: "uso"}
live: {en: "live", pt: "carga acidental"}
finishes: {en: "finishes", pt: "revestimento"}
extra: {en: "extra", pt: "outra permanente"}
partitions: {en: "partitions", pt: "divisórias"}
edge_loads: {en: "edge_loads", pt: "cargas de borda"}
staggered: {en: "staggered", pt: "barras alternadas"}
method: {en: "method", pt: "método"}
reconcile: {en: "reconcile", pt: "compatibilização"}
moments: {en: "moments", pt: "momentos de vão a verificar"}
angle: {en: "angle", pt: "ângulo das barras x"}
at: {en: "at", pt: "canto sudoeste"}
outline: {en: "outline", pt: "vértices do contorno"}
directions: {en: "directions", pt: "direções"}
joist: {en: "joist", pt: "tipo de vigota"}
tapered: {en: "tapered", pt: "inclinado"}
