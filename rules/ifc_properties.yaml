# How the property sets and the names of an IFC model are understood. docs/ifc.md describes this file.
# Names are compared without case, accents or punctuation.

# Each set's properties, with what they state. Where two state one thing, the less favourable holds, with a doubt.
sets:
  AltoQi_Eberick_Elemento:
    Elemento: role
    Tipo: kind
    Espessura: h
  AltoQi_Eberick_Padrão:
    Classe de concreto: fck
    Cobrimento: cover
  AltoQi_Eberick_Cargas:
    Revestimento (G2): finishes
    Adicional (G2): extra
    Solo (S): extra
    Acidental (Q): live
  TQS_Padrao:
    Titulo: id
    Tipo: role
    Material: fck
  TQS_Geometria:
    Tipo: kind
    Altura: h
    Altura_Nervura: rib_height
    Capa: flange
    Rebaixo: drop
    Angulo: angle
    Carga_distribuida: lumped_load
  TQS_Armaduras:
    Cobrimento: cover
    Tem_Protensao: prestressed
  Pset_ConcreteElementGeneral:
    StrengthClass: fck
    ConcreteCover: cover
    ExposureClass: exposure
  Pset_SlabCommon:
    FireRating: fire
  Pset_MaterialConcrete:
    CompressiveStrength: fck

# The usual loads of a model tell their unit: the first of these whose least value their median reaches.
load_units:
  - {unit: kgf/m2, least: 20}
  - {unit: kN/m2, least: 0.5}
  - {unit: tf/m2, least: 0}

# The words of a slab's type or name that tell its kind. The first kind that fits holds; `other` is a doubt.
kinds:
  other: [alveolar, hollow core, hollowcore, steel deck, metal deck, composite, painel, pré-laje, bubbledeck]
  ribbed: [treliçada 2D, nervurada, waffle, ribbed, cubeta, cubetas]
  joist: [treliçada, treliça, vigota, vigotas, pré-moldada, pré-fabricada, lattice, joist, joists]
  mushroom: [cogumelo]
  flat: [lisa]
  solid: [maciça, maciço, solid]

# Classes that are no load, or whose weight the walls and the live load allow for. Any other on a slab is a doubt.
harmless: [IfcFeatureElement, IfcVirtualElement, IfcReinforcingElement, IfcFastener, IfcMechanicalFastener, IfcDoor, IfcWindow,
  IfcDistributionControlElement, IfcPile]

# Furniture and fittings are harmless up to this bulk (plan times height, in m³), unless they are named as `heavy`
# or as holding `heavy_litres` or more.
light_up_to: {IfcFurnishingElement: 5, IfcFlowTerminal: 0.5, IfcFlowFitting: 0.5, IfcFlowController: 0.5}
heavy_litres: 100

# A bottom bar that enters a support by less than these keeps its length, for the rules to judge. NBR 6118, 18.3.2.4.1.
# Its hook counts only if it lies at least `least` within the support, in m.
support_entry: {diameters: 10, least: 0.06}

words:
  # A number under one of these, in the name of a property or of its set, is a load. If unmapped, it is a doubt.
  load: [carga, cargas, sobrecarga, carregamento, load, loads, acidental]
  # So is a number under one of these, in the name of a slab's own property.
  carried: [revestimento, revestimentos, contrapiso, enchimento, regularização, impermeabilização, permanente, adicional, alvenaria,
    alvenarias, parede, paredes, divisórias, finishes, screed, partitions, superimposed]
  not_weight: [thermal, cooling, heating, lighting, power, electrical, hvac, térmica, aquecimento, resfriamento, refrigeração,
    iluminação, potência, elétrica, incêndio, fire]
  # An unmapped property of a slab with one of these in its name is a doubt, unless it agrees with what was read.
  fck: [fck, classe do concreto, resistência do concreto, strength class, concrete grade, concrete class, compressive strength]
  cover: [cobrimento, cobrimentos, recobrimento, concrete cover, rebar cover, reinforcement cover, clear cover, nominal cover]
  # These are looked for in a value.
  harsh: [marinho, marinha, marine, maresia, respingos, litoral, orla]
  # `Ambiente` is a slab's room, unless it has only these words and those of `harsh`.
  surroundings: [interno, externo, urbano, rural]
  # A property with one of these in its name has no key to go to, and is always a doubt.
  of_concrete: [ecs, eci, módulo de elasticidade, módulo de deformação, young, elastic modulus, modulus of elasticity, peso específico,
    massa específica, densidade, density, unit weight]
  exposure: [agressividade, caa, exposure class]
  fire: [trrf, resistência ao fogo, fire rating, fire resistance]
  drop: [rebaixo, rebaixada, rebaixamento, desnível]
  precamber: [contraflecha, contra flecha, camber, precamber]
  flange: [capa, capeamento, topping]
  # A property of a project, a site or a building with one of these in its name may hold any word.
  address: [endereço, address, rua, bairro, cidade, cliente, client, proprietário, autor, author, organização, organization,
    arquivo, file, categoria, category]
  steel: [aço, steel, armadura, rebar, vergalhão]
  # A bar's material, or a property named as `bar_grade`, is a doubt if it has other words than these and those of `steel`.
  plain_bar: [vergalhões, armaduras, barra, barras, bar, tela, soldada, mesh, reinforcement, reinforcing, nervurado, nervurada, para,
    concreto, armado, estrutural, metal, passiva, nbr, undefined, userdefined, notdefined]
  bar_grade: [aço, steel grade, grade, material]
  yield: [fyk, fy, escoamento, yield]
  not_steel: [gfrp, frp, prfv, fibra, fiberglass, basalto, polímero]
  slab: [laje, lajes, slab]
  stair: [escada, patamar, rampa, stair, stairs, landing, ramp]
  ground: [radier, sapata, sapatas, bloco de fundação, bloco de coroamento, fundação, lastro, calçada, passeio, pavimentação,
    sobre solo, piso de concreto no solo, PST, raft, footing, foundation, pile cap, on grade, on ground, paving, sidewalk]
  joist: [vigota, vigotas, nervura, nervuras]
  concrete: [concreto, concrete, betão, beton, hormigón, armado]
  # A wall with no `LoadBearing` is a sure support only if its name and materials have no other words than these.
  cast: [concreto, concrete, betão, beton, hormigón, armado, reinforced, moldado, moldada, loco, situ, local, cast, place, usinado,
    estrutural, structural, classe, cinza, gray, grey, fck, mpa, parede, básica, basic, wall, muro, cortina, arrimo, contenção,
    retaining, núcleo, core, pilar, poço, elevador, caixa, escada, externa, interna, exterior, interior, par, genérico, genérica, generic,
    aparente, est, estr, bombeado]
  # A slab of no stated kind is solid beyond doubt only if its names have no other words than these and those of `cast`.
  # Balconies, corridors and service areas carry more than a room, and so are not among them.
  plain_slab: [laje, lajes, slab, piso, floor, maciça, maciço, solid, lisa, plana, flat, tipo, type, pavimento, pav, térreo, cobertura,
    roof, forro, teto, nível, level, andar, subsolo, mezanino, superior, inferior, espessura, esp, padrão, standard, default, balanço,
    marquise, beiral, sala, quarto, dormitório, suíte, cozinha, banheiro, banho,
    com, para, dos, das, norte, sul, leste, oeste, bloco, torre]
  # A beam with no material is surely of concrete only if its name has no other words than these and those of `cast`.
  plain_beam: [viga, vigas, beam, retangular, rectangular, cinta, baldrame, invertida, faixa, borda]
  # A wall or a beam with one of these in its name is no sure support, whatever its `LoadBearing`.
  not_bearing: [vedação, divisória, drywall, partition, verga, contraverga, lintel, falsa, falso, sanca, decorativa, decorativo, gesso]
  # What a slab's name may tell that it carries.
  burden: [caixa, reservatório, piscina, tanque]
  heavy: [caixa d'água, caixas d'água, caixa de água, caixa dágua, cx d'água, reservatório, reservatórios, cisterna, piscina, spa, ofurô,
    hidromassagem, jacuzzi, boiler, caldeira, acumulador, aquário, cofre, arquivo, arquivos, floreira, jardineira, gerador, piano,
    alvenaria, churrasqueira, churrasqueiras, masonry,
    water tank, storage tank, reservoir, cistern, pool, hot tub, whirlpool, water heater, aquarium, safe, archive, planter, generator]
  # A property with one of these in its name is a free text, which is read like a slab's description.
  remark: [comentário, comentários, comment, comments, observação, observações, obs, nota, notas, note, notes, remark, remarks,
    descrição, description, anotação, anotações]
  # The words that a slab of a stated kind may have besides.
  of_kinds: [treliçada, treliça, pré, fabricada, nervurada, vigota, vigotas, eps, lajota, cerâmica, capa, cubeta, unidirecional,
    bidirecional, cogumelo, ribbed, waffle, joist]
  prestressed: [protendida, protendido, protensão, prestressed, post tensioned]
  slight_column: [pilarete, pilaretes, escora, pontalete, montante, decorativo, falso]
  not_concrete: [madeira, wood, timber, aço, steel, metal, vidro, glass, telha, telhas, tile, gesso, plaster, grama, grass, porcelanato]
  # In the description of a bar that belongs to something else.
  not_slab_bar: [viga, vigas, pilar, pilares, sapata, sapatas, bloco, blocos, estaca, estacas, estribo, estribos]
