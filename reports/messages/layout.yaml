overlap:
  en: "Slab {slab} overlaps slab {other}. `at` is the south-west corner, on the support axes."
  pt: "A laje {slab} se sobrepõe à laje {other}. A `posição` é o canto sudoeste, nos eixos dos apoios."
unknown_neighbour:
  en: "Slab {slab}, {edge} edge: “{other}” is neither simple, fixed or free, nor another slab of this floor."
  pt: "Laje {slab}, borda {edge}: “{other}” não é apoiada, engastada ou livre, nem outra laje deste pavimento."
free_neighbour:
  en: "Slab {slab}, {edge} edge: it names {other}, whose {facing} edge is free."
  pt: "Laje {slab}, borda {edge}: indica {other}, cuja borda {facing} é livre."
distant_neighbour:
  en: "Slab {slab}, {edge} edge: it names {other}, but on the plan the two do not meet there."
  pt: "Laje {slab}, borda {edge}: indica {other}, mas na planta as duas não se encontram ali."
unplaced_neighbour:
  en: "Slab {slab}, {edge} edge: it names {other}, but beside an `outline` every slab needs its place on the plan. Give both `at` or `outline`."
  pt: "Laje {slab}, borda {edge}: indica {other}, mas ao lado de um `contorno` toda laje precisa estar locada na planta. Informe `posição` ou `contorno` nas duas."
neighbour_twice:
  en: "Slab {slab}, {edge} edge: it names {other}, but the two already meet along another edge. Correct the edge, or list a twin of {other} under another name."
  pt: "Laje {slab}, borda {edge}: indica {other}, mas as duas já se encontram em outra borda. Corrija a borda, ou inclua com outro nome a laje igual a {other}."
other_neighbour:
  en: "Slab {slab}, {edge} edge: it names {other}, whose {facing} edge names other slabs only."
  pt: "Laje {slab}, borda {edge}: indica {other}, cuja borda {facing} indica apenas outras lajes."
cannot_stand:
  en: "Slab {slab} cannot stand: it needs a fixed edge, or two supported ones. State a cantilever's root as `fixed`."
  pt: "A laje {slab} não se sustenta: precisa de uma borda engastada ou de duas apoiadas. Num balanço, declare a borda de apoio como `engastada`."
ribs_unsupported:
  en: "Slab {slab} cannot stand: its ribs run along {axis}, and need both ends supported, or one fixed edge and three free."
  pt: "A laje {slab} não se sustenta: as nervuras seguem a direção {axis} e precisam de apoio nas duas pontas, ou de uma borda engastada e três livres."
cutout:
  en: "Slab {slab}: the cut-out must be smaller than the slab in both directions."
  pt: "Laje {slab}: o recorte deve ser menor que a laje nas duas direções."
walls_off:
  en: "Wall {number} is off slab {slab}, which measures {lx} m in x and {ly} m in y. Positions count from the slab's own south-west corner."
  pt: "A parede {number} está fora da laje {slab}, que mede {lx} m em x e {ly} m em y. As posições partem do canto sudoeste da própria laje."
point_loads_off:
  en: "Point load {number} is off slab {slab}, which measures {lx} m in x and {ly} m in y. Positions count from the slab's own south-west corner."
  pt: "A carga concentrada {number} está fora da laje {slab}, que mede {lx} m em x e {ly} m em y. As posições partem do canto sudoeste da própria laje."
area_loads_off:
  en: "Area load {number} reaches outside slab {slab}, which measures {lx} m in x and {ly} m in y. `at` is its south-west corner, from the slab's own."
  pt: "A carga de área {number} sai da laje {slab}, que mede {lx} m em x e {ly} m em y. A `posição` é o seu canto sudoeste, a partir do canto da própria laje."
openings_off:
  en: "Opening {number} is off slab {slab}, which measures {lx} m in x and {ly} m in y. Positions count from the slab's own south-west corner."
  pt: "A abertura {number} está fora da laje {slab}, que mede {lx} m em x e {ly} m em y. As posições partem do canto sudoeste da própria laje."
off_outline:
  en: "Slab {slab}: item {number} of {key} is not within the outline. A `line` or an `outline` is in plan coordinates; other positions count along the slab's bars, from the south-west corner of the rectangle round it, which is at ({x}; {y})."
  pt: "Laje {slab}: o item {number} de {key} não está dentro do contorno. `linha` e `contorno` usam as coordenadas da planta; as demais posições seguem as direções das barras, a partir do canto sudoeste do retângulo que envolve a laje, em ({x}; {y})."
edge_load:
  en: "Slab {slab}: an edge load stands on the {edge} edge, which is not free."
  pt: "Laje {slab}: há uma carga de borda na borda {edge}, que não é livre."
bars_between_ribs:
  en: "Slab {slab}: the bottom bars along {axis} lie in ribs. Give them by the rib, as in `2 ø10`."
  pt: "Laje {slab}: a armadura inferior em {axis} fica nas nervuras. Informe-a por nervura, como em `2 ø10`."
bars_without_ribs:
  en: "Slab {slab}: no ribs run along {axis}. Give these flange bars with a spacing, as in `ø5 c/20`."
  pt: "Laje {slab}: não há nervuras em {axis}. Informe essa armadura da mesa com espaçamento, como em `ø5 c/20`."
