# Punching at columns and under point loads.

no_forces:
  en: "the forces at column {column} were not computed"
  pt: "os esforços no pilar {column} não foram calculados"
no_section:
  en: "column {column} has no section: state its `size` or `diameter`"
  pt: "o pilar {column} não tem seção: informe `seção` ou `diâmetro`"
no_top_bars:
  en: "the top bars over column {column} are not stated: give its `bars.{axis}`"
  pt: "a armadura negativa sobre o pilar {column} não foi informada: informe `superior {axis}` nas `armaduras` do pilar"
no_collapse_bars:
  en: "the bottom bars through column {column} are not stated: give its `bars.collapse`, as in 4 ø16"
  pt: "as barras inferiores que atravessam o pilar {column} não foram informadas: informe `contra colapso` nas `armaduras` do pilar, como 4 ø16"
no_depth:
  en: "the cover and the bars leave no effective depth"
  pt: "o cobrimento e as barras não deixam altura útil"
not_in_edition:
  en: "this edition has no contours for punching"
  pt: "esta edição não define contornos de punção"

doubt_capital:
  en: "it fails if the capital is tapered, and passes if it is of one depth: state `capital.tapered`"
  pt: "não atende se o capitel for inclinado, e atende se tiver altura constante: informe se o capitel é `inclinado`"
doubt_neighbour:
  en: "the contour runs into another slab, and fails with that slab's top bars: state as much top steel there as over the column"
  pt: "o contorno entra em outra laje, e não atende com a armadura negativa dela: informe nela tanta armadura negativa quanto sobre o pilar"
doubt_contact:
  en: "it fails with the load taken as a point: state the `size` of its contact area"
  pt: "não atende com a carga tomada como pontual: informe as `dimensões` da área de contato"
doubt_ribs:
  en: "the flange does not resist the load, unless it stands over a rib or on a solid zone"
  pt: "a mesa não resiste à carga, a menos que ela fique sobre uma nervura ou região maciça"
doubt_weaker:
  en: "it fails with the section or the bottom bars of the weaker slab beside the load, though that slab may take only part of it"
  pt: "não atende com a seção ou a armadura positiva da laje mais fraca ao lado da carga, embora essa laje possa receber só parte dela"
doubt_support:
  en: "it fails with the whole load, but part of that goes straight to the support beside it"
  pt: "não atende com a carga inteira, mas parte dela vai direto ao apoio vizinho"

# Assumptions
readings:
  en: "Punching: sources differ on some points, and these readings are taken. At contour C the force alone can fail, and the moments only warn. A bar against collapse counts once, and not at each face. The load inside a contour is deducted only where that decides."
  pt: "Punção: as fontes divergem em alguns pontos, e adotam-se estas leituras. No contorno C só a força reprova, e os momentos apenas geram aviso. Cada barra contra o colapso conta uma vez, e não em cada face. A carga interna ao contorno só é descontada quando isso decide."
note_beside_edges:
  en: "Edge and corner columns ({columns}): contour C is reduced as C′ is, and Wp is taken over the whole contour, about the column's centre. An outline through a column is taken to reach its outer face."
  pt: "Pilares de borda e de canto ({columns}): o contorno C é reduzido como o C′, e Wp é calculado no contorno inteiro, em relação ao centro do pilar. Se a borda passa pelo pilar, admite-se que a laje vai até a face externa dele."
note_set_back:
  en: "The norm draws no column that is set back from an edge. For {columns}, the reduced perimeter is lengthened by the setback."
  pt: "A norma não trata de pilar recuado da borda. Em {columns}, o perímetro reduzido é acrescido do recuo."
note_as_rectangle:
  en: "Beside an edge, a round or skew column is taken as a rectangle of the same perimeter, square to that edge: {columns}."
  pt: "Junto à borda, o pilar circular ou inclinado é tomado como retângulo de mesmo perímetro, alinhado com ela: {columns}."
note_beyond_table:
  en: "The ratio of the sides lies beyond the table of K, whose last value is taken: {columns}."
  pt: "A razão entre os lados fica fora da tabela de K, e adota-se o último valor dela: {columns}."
note_stated_forces:
  en: "Of the stated forces and the computed ones, the larger of each is used. Across an edge, a positive moment acts in the sense of the computed one, and a negative one towards that edge: {columns}."
  pt: "Entre os esforços informados e os calculados usa-se o maior de cada. Perpendicular a uma borda, o momento positivo atua no sentido do calculado, e o negativo em direção à borda: {columns}."
note_common_contour:
  en: "A contour that is shared with a close column, or with the end of a wall, governs. It is judged under the force of all that it surrounds: {columns}."
  pt: "Prevalece um contorno comum com um pilar próximo, ou com a ponta de uma parede, verificado com a força de tudo o que ele envolve: {columns}."
note_rings:
  en: "Shear steel is taken as vertical, in radial lines evenly spread over the slab round the column. Studs are stressed beyond the least value only as far as stirrups may be, and only where that decides: {columns}."
  pt: "A armadura de punção é admitida vertical, em linhas radiais distribuídas por igual na laje em torno do pilar. A tensão nos conectores só passa do valor básico até a dos estribos, e só quando isso decide: {columns}."
note_idle_rings:
  en: "The shear steel crosses no contour that is checked, and counts for nothing: {columns}."
  pt: "A armadura de punção não cruza nenhum contorno verificado, e não é considerada: {columns}."
note_shallow_capital:
  en: "The capital counts for nothing, since its `depth`, which includes the slab's, is no more than the slab's: {columns}."
  pt: "O capitel não é considerado, pois sua `altura`, que inclui a da laje, não supera a espessura da laje: {columns}."
note_under_beams:
  en: "The slab reaches these columns through beams or a supported edge, so they are not checked for punching: {columns}."
  pt: "A laje chega a estes pilares por vigas ou por borda apoiada, e eles não são verificados à punção: {columns}."
unread:
  en: "Stated of {columns}, but used by no check in this edition: {keys}."
  pt: "Dados informados de {columns} que nenhuma verificação usa nesta edição: {keys}."

# Reports
rings_of_studs:
  en: "{rings}×{per_ring} studs ø{diameter}, s0 {first}, sr {spacing} cm"
  pt: "{rings}×{per_ring} conectores ø{diameter}, s0 {first}, sr {spacing} cm"
rings_of_stirrups:
  en: "{rings}×{per_ring} legs ø{diameter}, s0 {first}, sr {spacing} cm"
  pt: "{rings}×{per_ring} ramos ø{diameter}, s0 {first}, sr {spacing} cm"
no_rings: {en: none, pt: nenhuma}
columns: {en: Columns, pt: Pilares}
columns_starred: {en: "Columns (* designed)", pt: "Pilares (* dimensionada)"}
stresses: {en: "Punching, contour by contour", pt: "Punção, contorno a contorno"}
head_column: {en: Column, pt: Pilar}
head_position: {en: Position, pt: Posição}
head_rings: {en: Shear steel, pt: Armadura de punção}
head_collapse: {en: Against collapse, pt: Contra colapso}
head_ribs: {en: Ribs, pt: Nervuras}
position_inner: {en: inner, pt: interno}
position_edge: {en: edge, pt: borda}
position_corner: {en: corner, pt: canto}
drawing: {en: "Punching contours of column {column}", pt: "Contornos de punção do pilar {column}"}
drawings_note:
  en: "Contours of punching: green passes and red fails. Dotted parts are lost to openings or to the slab's outline. Dots are studs or stirrups."
  pt: "Contornos de punção: verde atende e vermelho não. Os trechos pontilhados são perdidos por aberturas ou pelos limites da laje. Os pontos são conectores ou estribos."

# The bar schedule
spot_studs: {en: "studs at {column}", pt: "conectores do {column}"}
spot_stirrups: {en: "stirrups at {column}", pt: "estribos de punção do {column}"}
spot_collapse: {en: "against collapse, at {column}", pt: "contra colapso, no {column}"}
schedule_studs:
  en: "Studs are listed by their shanks, without heads or rails. The drawing of each column shows where they stand."
  pt: "Os conectores constam pelo fuste, sem cabeças nem chapas. O desenho de cada pilar mostra onde ficam."
schedule_stirrups:
  en: "Punching stirrups are listed leg by leg, each with two hooks. The drawing of each column shows where they stand."
  pt: "Os estribos de punção constam ramo a ramo, cada um com dois ganchos. O desenho de cada pilar mostra onde ficam."
schedule_no_collapse:
  en: "The bars against progressive collapse, which are not stated: {columns}."
  pt: "A armadura contra o colapso progressivo, que não foi informada: {columns}."
