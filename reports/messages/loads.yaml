own: {en: Own weight, pt: Peso próprio}
own_and_finishes: {en: Own weight and finishes, pt: Peso próprio e revestimento}
finishes: {en: Finishes, pt: Revestimento}
extra: {en: Other permanent load, pt: Outras cargas permanentes}
fill: {en: Fill, pt: Enchimento}
partitions: {en: Movable partitions, pt: Divisórias sem posição definida}
live: {en: Live load, pt: Carga acidental}
live_factored: {en: "Live load × {factor}", pt: "Carga acidental × {factor}"}
wall: {en: "Wall {number}", pt: "Parede {number}"}
smeared_wall: {en: "Wall {number}, smeared", pt: "Parede {number}, distribuída"}
point: {en: "Point load {number}", pt: "Carga concentrada {number}"}
area: {en: "Area load {number}, on {lx} × {ly} m", pt: "Carga de área {number}, em {lx} × {ly} m"}
edge: {en: "Load on the {edge} edge", pt: "Carga na borda {edge}"}
edge_push: {en: "Horizontal load on the {edge} railing", pt: "Carga horizontal no guarda-corpo {edge}"}
no_filler:
  en: "The voids between the ribs are taken as empty."
  pt: "Os vazios entre as nervuras foram tomados sem enchimento."
solid_zones:
  en: "The solid zones lie by the supports, so {value} kN/m² of the mean own weight goes straight to them and does not bend the joists."
  pt: "As faixas maciças ficam junto aos apoios; por isso, {value} kN/m² do peso próprio médio vão direto a eles, sem fletir as vigotas."
cross_ribs:
  en: "The cross ribs stand within the span, so they bend it as {value} kN/m² more than their mean weight would. The reactions leave that out."
  pt: "As nervuras transversais ficam no interior do vão; por isso, fletem-no como {value} kN/m² além do seu peso médio. As reações não incluem essa parcela."
usual_finishes:
  en: "Finishes were not stated: the usual {value} kN/m² is taken."
  pt: "Revestimento não informado: adotado o usual de {value} kN/m²."
usual_fill:
  en: "The drop is taken as filled, at {value} kN/m³ (`fill: 0` if it is not)."
  pt: "O rebaixo foi tomado com enchimento de {value} kN/m³ (se não houver, informe zero em `peso do enchimento`)."
least_live:
  en: "Live load was not stated: the minimum for the use, {value} kN/m², is taken."
  pt: "Carga acidental não informada: adotada a mínima para o uso, {value} kN/m²."
occupancy_unknown:
  en: "the rule packs in use do not read `occupancy`, and so do not know this use: give a basic one, such as `{use}`, and state `live`"
  pt: "os pacotes de regras em uso não conhecem este uso: indique um uso básico, como `{use}`, e informe a `carga acidental`"
wall_weight:
  en: "Wall {number} weighs {value} kN/m² of face, from its material and finished thickness."
  pt: "A parede {number} pesa {value} kN/m² de face, pelo material e pela espessura acabada."
wall_not_placed:
  en: "Wall {number} has no position and is smeared over the slab, which understates the moment right under it."
  pt: "A parede {number} não tem posição e foi distribuída por toda a laje, o que subestima o momento logo abaixo dela."
wall_centred:
  en: "Wall {number} has a length but no ends, and is centred on its line."
  pt: "A parede {number} tem comprimento, mas não extremos, e foi centrada na sua linha."
no_thickness:
  en: "Wall {number} has no stated thickness, and is taken as a line."
  pt: "A parede {number} não tem espessura informada e foi tomada como uma linha."
least_railing_vertical:
  en: "The {edge} railing's vertical live load was not stated: the minimum, {value} kN/m, is taken."
  pt: "Carga acidental vertical no guarda-corpo {edge} não informada: adotada a mínima, {value} kN/m."
least_railing_horizontal:
  en: "The {edge} railing's horizontal load was not stated: the minimum, {value} kN/m, is taken."
  pt: "Carga horizontal no guarda-corpo {edge} não informada: adotada a mínima, {value} kN/m."
railing_height:
  en: "The horizontal load on a railing acts {value} m above the slab."
  pt: "A carga horizontal no guarda-corpo atua a {value} m da laje."
smeared_walls: {en: "Walls, smeared", pt: "Paredes, distribuídas"}
