# Remedies, `h: auto` and the `fix` command.
h_chosen:
  en: "The thickness was left open: {h} cm is the thinnest at which no check that depends on it fails."
  pt: "A espessura ficou em aberto: {h} cm é a menor com que nenhuma verificação que depende dela falha."
joist_h_chosen:
  en: "The height was left open: {h} cm gives the lightest standard section at which no check that depends on it fails."
  pt: "A altura ficou em aberto: {h} cm dá a seção padronizada mais leve com que nenhuma verificação que depende dela falha."
one_h_chosen:
  en: "The thickness was left open: {h} cm is the thinnest that serves all such slabs of the floor."
  pt: "A espessura ficou em aberto: {h} cm é a menor que serve a todas essas lajes do pavimento."
no_h_passes:
  en: "The thickness was left open, and none passes: {h} cm is the thinnest with the fewest failures, stated bars aside."
  pt: "A espessura ficou em aberto e nenhuma atende: {h} cm é a menor com menos falhas, fora as das barras informadas."
h_of_large_grillage:
  en: "State the thickness: the ribs cross at about {count} points, and it is chosen only for a grillage of up to {most}."
  pt: "Informe a espessura: as nervuras se cruzam em cerca de {count} pontos, e o programa só a escolhe em grelhas de até {most}."
h_within_weight:
  en: No thickness was tried that weighs more than the stated load. Give `finishes` instead, to try them all.
  pt: >-
    Não se tentou espessura que pese mais que a carga informada. Para tentar todas, informe só o `revestimento`.
not_enough:
  en: "{changes} (other checks then fail or cannot be made)"
  pt: "{changes} (com isso, outras verificações falham ou não podem ser feitas)"
not_stated: {en: not stated, pt: não informada}
none: {en: none, pt: nenhuma}

bars: {en: "{place} bars", pt: "armadura {place}"}
joint_studs: {en: "studs at {column}", pt: "armadura de punção do {column} (conectores)"}
joint_stirrups: {en: "stirrups at {column}", pt: "armadura de punção do {column} (estribos)"}
joint_collapse: {en: "bars against collapse at {column}", pt: "armadura contra colapso do {column}"}
rings:
  en: "{rings} rings of {per_ring} ø{diameter}, the first at {first} cm and then every {spacing} cm"
  pt: "{rings} camadas de {per_ring} ø{diameter}, a primeira a {first} cm e as demais a cada {spacing} cm"
depth_at: {en: "d ({place})", pt: "d ({place})"}
place_x: {en: bottom x, pt: inferior x}
place_y: {en: bottom y, pt: inferior y}
place_bottom: {en: bottom, pt: inferior}
place_west: {en: top west, pt: superior oeste}
place_east: {en: top east, pt: superior leste}
place_south: {en: top south, pt: superior sul}
place_north: {en: top north, pt: superior norte}
place_side: {en: "top {name}", pt: "superior {name}"}
place_corner: {en: corner, pt: de canto}
place_top_x: {en: inner top x, pt: superior interna x}
place_top_y: {en: inner top y, pt: superior interna y}
place_column: {en: "column {column} top {axis}", pt: "superior {axis} do pilar {column}"}
place_free_edge: {en: free-edge, pt: de borda livre}
place_flange: {en: flange, pt: da mesa}
place_stirrups: {en: stirrup, pt: de estribos}

key_h: {en: h, pt: h}
key_d: {en: d, pt: d}
key_element: {en: IFC element, pt: elemento IFC}
key_water_cement: {en: water/cement ratio, pt: relação água/cimento}
key_fck: {en: concrete, pt: concreto}
key_cover: {en: cover, pt: cobrimento}
key_cover_top: {en: top cover, pt: cobrimento superior}
key_live: {en: live load, pt: carga acidental}
key_permanent: {en: permanent load, pt: carga permanente}
key_self_weight: {en: own weight, pt: peso próprio}
key_precamber: {en: precamber, pt: contraflecha}
key_ribs_flange: {en: flange, pt: mesa}
key_ribs_width: {en: rib width, pt: largura das nervuras}
key_ribs_width_y: {en: rib width in y, pt: largura das nervuras em y}
key_ribs_width_least: {en: least rib width, pt: largura mínima das nervuras}
key_ribs_spacing: {en: rib spacing, pt: espaçamento das nervuras}
key_ribs_spacing_y: {en: rib spacing in y, pt: espaçamento das nervuras em y}
key_ribs_stirrup_legs: {en: stirrup legs, pt: ramos dos estribos}
key_ribs_transverse: {en: cross ribs, pt: nervuras transversais}
key_ribs_truss: {en: truss, pt: treliça}
key_ribs_bearing: {en: bearing of the joists, pt: apoio das vigotas}
key_ribs_solid_strip: {en: solid zone, pt: faixa maciça}
key_walls_joists: {en: "under wall {number}, joists", pt: "sob a parede {number}, vigotas"}
key_walls_b_w: {en: "b_w of wall {number}", pt: "bw da parede {number}"}
key_edge_loads_live: {en: "live part of edge load {number}", pt: "parcela acidental da carga de borda {number}"}
key_edge_loads_horizontal:
  en: "horizontal part of edge load {number}"
  pt: "parcela horizontal da carga de borda {number}"

file:
  en: The design, as YAML, JSON or a spreadsheet. It is never altered.
  pt: O projeto, em YAML, JSON ou planilha. Ele nunca é alterado.
output:
  en: Save the corrected design here (.yaml or .json) instead of printing it.
  pt: Salva aqui o projeto corrigido (.yaml ou .json), em vez de mostrá-lo.
unknown_extension:
  en: "A corrected design is saved as one of: {choices}."
  pt: "O projeto corrigido é salvo em um destes formatos: {choices}."
changes: {en: "Changes:", pt: "Alterações:"}
changes_in_vain: {en: "These changes mend a part of it:", pt: "Estas alterações corrigem uma parte:"}
total:
  en: "In all they add about {steel} kg of steel and {concrete} m³ of concrete."
  pt: "Ao todo, acrescentam cerca de {steel} kg de aço e {concrete} m³ de concreto."
total_steel:
  en: "In all they add about {steel} kg of steel."
  pt: "Ao todo, acrescentam cerca de {steel} kg de aço."
total_concrete:
  en: "In all they add about {concrete} m³ of concrete."
  pt: "Ao todo, acrescentam cerca de {concrete} m³ de concreto."
total_nothing: {en: They add no steel or concrete., pt: Não acrescentam aço nem concreto.}
passes:
  en: "The corrected design was read back and checked: it passes {norm}."
  pt: "O projeto corrigido foi relido e verificado: atende à {norm}."
already_passes:
  en: "The design already passes {norm}. Nothing was changed."
  pt: "O projeto já atende à {norm}. Nada foi alterado."
incomplete:
  en: "Nothing fails, but the design is incomplete. These checks cannot be made:"
  pt: "Nada falha, mas o projeto está incompleto. Estas verificações não podem ser feitas:"
blocked:
  en: "Nothing in range passes, so no design was written. What blocks it:"
  pt: "Nenhuma alteração ao alcance atende, e por isso nenhum projeto foi gravado. O que impede:"
what_next:
  en: >-
    Spans, supports, openings and uses are never altered, and loads are never lowered. Change those yourself,
    or accept the failure under `waivers`, and try again.
  pt: >-
    Vãos, apoios, aberturas e usos nunca são alterados, e cargas nunca são reduzidas. Altere-os no projeto,
    ou registre a falha em `ressalvas`, e tente de novo.
written_afresh:
  en: The file was written anew, without its comments and in the standard keys and units.
  pt: O arquivo foi escrito do zero, sem os comentários e com as chaves e unidades padrão.
saved: {en: "Saved as {path}.", pt: "Salvo em {path}."}
