# What people call things, and the rules that they mean. Case, accents, plurals and words such as "de" do not count.
# `rules` takes ids, with * for any ending; the first is the one that `explain` teaches. `categories` adds the rules of those categories.

# The lessons that come first, in order.
course: [bending.strength, bending.ductility, steel.min, shear.slab, deflection.total, crack.width, punching.concrete]

topics:
  - terms: flexão | flexão simples | momento | momento fletor | momento resistente | momento de cálculo | dimensionamento | Md | MRd | bending | flexure | moment
    rules: [bending.strength, bending.ductility, steel.min, steel.max, rib.flange-bending, bar.length, bending.*, claimed.moment, flat.transfer]
  - terms: linha neutra | x/d | βx | kx | domínio | domínios de deformação | ductilidade | dutilidade | superarmada | neutral axis
    rules: [bending.ductility, bending.strength]
  - terms: altura útil | effective depth
    rules: [section.depth, bending.strength]
  - terms: cortante | força cortante | esforço cortante | cisalhamento | corte | VSd | VRd | VRd1 | shear
    rules: [shear.slab, rib.shear, rib.stirrups, rib.stirrup-size, punching.ribs, shear.punching]
  - terms: estribo | armadura transversal | stirrup | link
    rules: [rib.stirrups, rib.stirrup-size, rib.shear, punching.stirrups, shear.slab]
  - terms: punção | puncionamento | punçoamento | contorno crítico | perímetro crítico | pilar | capitel | ábaco | punching | column
    rules: [punching.concrete, punching.strut, punching.*, shear.punching]
  - terms: conector | pino | stud | armadura de punção
    rules: [punching.steel, punching.outer, punching.spacing, punching.stirrups]
  - terms: biela | compressão diagonal | VRd2 | strut
    rules: [punching.strut, rib.shear]
  - terms: flecha | deformação | deformação excessiva | deslocamento | ELS-DEF | Branson | rigidez | inércia | fluência | deformação lenta | flecha diferida | flecha imediata | deflection | creep | sag
    rules: [deflection.total, deflection.*, slenderness]
  - terms: contraflecha | contra-flecha | camber
    rules: [deflection.precamber, deflection.total]
  - terms: fissuração | fissura | trinca | rachadura | abertura de fissuras | ELS-W | wk | estádio II | crack | cracking
    rules: [crack.width]
  - terms: momento de fissuração | ELS-F | Mr | cracking moment
    rules: [deflection.total, crack.width]
  - terms: vibração | frequência | ELS-VE | conforto | vibration
    rules: [vibration.frequency, deflection.live]
  - terms: ELS | estado limite de serviço | estado limite de utilização | serviço | SLS | serviceability
    rules: [deflection.total, crack.width]
    categories: [service]
  - terms: ELU | estado limite último | resistência | ruptura | segurança | ULS | ultimate limit state | strength
    rules: [bending.strength, bending.ductility, shear.slab, punching.concrete]
    categories: [strength]
  - terms: taxa | taxa de armadura | taxa geométrica | ρ | rho | área de aço | steel ratio | reinforcement ratio
    rules: [steel.min, steel.max, distribution.area, joist.distribution, rib.distribution, cantilever.bottom]
  - terms: taxa mínima | armadura mínima | As mín | Asmin | ρmin | momento mínimo | minimum reinforcement
    rules: [steel.min, distribution.area]
  - terms: taxa máxima | As máx | Asmax | maximum reinforcement
    rules: [steel.max]
  - terms: armadura | armação | aço | ferragem | ferro | vergalhão | reinforcement | rebar
    rules: [steel.min, steel.max, bending.strength, bar.*, distribution.*, top.*]
  - terms: armadura secundária | armadura de repartição | distribuição | secondary steel
    rules: [distribution.area, distribution.spacing, joist.distribution, rib.distribution, wall.distribution]
  - terms: negativo | armadura negativa | momento negativo | engaste | continuidade | hogging | top bars
    rules: [top.length, top.*, flat.top-length, bending.strength]
  - terms: bitola | diâmetro | bar size
    rules: [bar.diameter, rib.stirrup-size, punching.stirrups]
  - terms: espaçamento | spacing
    rules: [bar.spacing, distribution.spacing, bar.clear-spacing]
  - terms: ancoragem | aderência | gancho | lb | anchorage | bond | hook
    rules: [bottom.anchorage, top.anchorage, bar.lap, bar.length]
  - terms: emenda | traspasse | transpasse | trespasse | lap | splice
    rules: [bar.lap]
  - terms: decalagem | escalonamento | barras alternadas | corte de barras | curtailment
    rules: [bar.length, bar.curtailment]
  - terms: cobrimento | recobrimento | cobertura da armadura | cover
    rules: [cover.min, cover.*, joist.truss, aggregate.size]
  - terms: durabilidade | agressividade | classe de agressividade | CAA | corrosão | durability | exposure
    rules: [cover.min, concrete.class, crack.width]
    categories: [durability]
  - terms: fck | concreto | resistência do concreto | concrete
    rules: [concrete.class, concrete.water]
  - terms: a/c | fator água cimento | w/c
    rules: [concrete.water]
  - terms: brita | agregado
    rules: [aggregate.size]
  - terms: espessura | altura | altura mínima | pré-dimensionamento | esbeltez | thickness | depth
    rules: [thickness.min, flat.thickness, thickness.*, slenderness, rib.flange, fire.thickness]
  - terms: carga | carregamento | ação | sobrecarga | carga acidental | carga variável | carga de uso | load | live load
    rules: [load.live]
    categories: [loads]
  - terms: carga permanente | peso próprio | dead load | self weight
    rules: [load.own-weight]
  - terms: carga concentrada | carga pontual | roda | veículo | garagem | point load | wheel
    rules: [shear.punching, load.vehicle, mixed.load]
  - terms: parede | alvenaria | divisória | carga linear | wall | partition
    rules: [deflection.walls, wall.*, load.partitions]
  - terms: balanço | marquise | sacada | varanda | beiral | cantilever | balcony
    rules: [cantilever.bottom, load.balcony, load.railing, load.railing-reserve, joist.cantilever, thickness.min, top.length]
  - terms: guarda-corpo | parapeito | peitoril | railing | parapet
    rules: [load.railing, load.railing-reserve, rib.flange-railing]
  - terms: nervurada | laje nervurada | nervura | cubeta | ribbed | waffle
    rules: [rib.spacing, rib.*, punching.ribs, fire.rib]
  - terms: mesa | capa | capeamento | flange | topping
    rules: [rib.flange, joist.topping, rib.flange-bending, rib.distribution, joist.distribution]
  - terms: treliçada | laje treliçada | treliça | vigota | pré-moldada | pré-fabricada | lajota | joist | precast
    rules: [joist.topping, joist.*]
  - terms: laje lisa | cogumelo | laje cogumelo | laje plana | flat slab
    rules: [flat.thickness, flat.*, punching.*]
  - terms: abertura | furo | shaft | vazio | opening | hole
    rules: [opening.size, edge.bars]
  - terms: torção | volvente | momento volvente | canto | twisting | torsion
    rules: [bending.twisting, corner.steel]
  - terms: ruína | colapso | charneira | charneiras plásticas | linhas de ruptura | análise plástica | collapse | yield line
    rules: [collapse.load, punching.collapse, punching.collapse-length]
  - terms: incêndio | fogo | TRRF | fire
    rules: [fire.thickness, fire.*]
  - terms: protensão | protendida | cordoalha | prestress
    rules: [thickness.prestressed, cover.tendons]
  - terms: detalhamento | disposições construtivas | detailing
    rules: [bar.spacing]
    categories: [detailing]
