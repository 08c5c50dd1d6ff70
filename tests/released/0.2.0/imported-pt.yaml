# Importado de floor-model.ifc. Resolva cada item de 'confirmar' e apague-o. As armaduras que o arquivo não
#   mostra constam como 'desconhecida'.
# --set fck não foi usado: o arquivo traz seu próprio valor, e --set só completa o que falta.
formato: 1
projeto: Residência modelo
norma: nbr6118-2023
padrões:
  fck: 30
  agressividade: II
  cobrimento: 2.5
  cobrimento superior: 2.5
  uso: residencial
  carga acidental: 1.5
  revestimento: 1.2
  confirmar: ['O modelo dá as cargas sem unidade. Pela ordem de grandeza, foram lidas em kgf/m²: confirme.']
lajes:
  - id: L1
    pavimento: 1º Pavimento
    tipo: maciça
    posição: [0, 0]
    lx: 4
    ly: 5
    h: 12
    d':
      x: 2.9
      y: 3.62
      leste: 2.8
    armaduras:
      inferior: desconhecida
      superior: desconhecida
      x: ø8 c/15
      y: ø6.3 c/15
      leste: ø6.3 c/20 C=220
    elemento IFC: 2TMDjDABTM$9iIsve_dGTf
  - id: L2
    pavimento: 1º Pavimento
    tipo: maciça
    posição: [4, 0]
    lx: 3
    ly: 5
    h: 12
    d':
      x: 2.9
      y: 3.62
      oeste: 2.8
    armaduras:
      inferior: desconhecida
      superior: desconhecida
      x: ø8 c/15
      y: ø6.3 c/15
      oeste: ø6.3 c/20 C=220
    elemento IFC: 2Dzk3x3JLVreCQVbkQqaLw
vigas:
  - id: V1
    pavimento: 1º Pavimento
    de: [0, 0]
    até: [7, 0]
    largura: 20
    altura: 40
  - id: V2
    pavimento: 1º Pavimento
    de: [0, 5]
    até: [7, 5]
    largura: 20
    altura: 40
  - id: V3
    pavimento: 1º Pavimento
    de: [0, 0]
    até: [0, 5]
    largura: 20
    altura: 40
  - id: V4
    pavimento: 1º Pavimento
    de: [4, 0]
    até: [4, 5]
    largura: 20
    altura: 40
  - id: V5
    pavimento: 1º Pavimento
    de: [7, 0]
    até: [7, 5]
    largura: 20
    altura: 40
pilares:
  - id: P1
    pavimento: 1º Pavimento
    posição: [0, 0]
    seção: [20, 20]
    pé-direito: 3
    continua: não
  - id: P2
    pavimento: 1º Pavimento
    posição: [4, 0]
    seção: [20, 20]
    pé-direito: 3
    continua: não
  - id: P3
    pavimento: 1º Pavimento
    posição: [7, 0]
    seção: [20, 20]
    pé-direito: 3
    continua: não
  - id: P4
    pavimento: 1º Pavimento
    posição: [0, 5]
    seção: [20, 20]
    pé-direito: 3
    continua: não
  - id: P5
    pavimento: 1º Pavimento
    posição: [4, 5]
    seção: [20, 20]
    pé-direito: 3
    continua: não
  - id: P6
    pavimento: 1º Pavimento
    posição: [7, 5]
    seção: [20, 20]
    pé-direito: 3
    continua: não
