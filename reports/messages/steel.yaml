# The bar schedule, the steel plans and the loads on the supports.
only_an_area:
  en: "Given only as an area, with no diameter or spacing: {place}."
  pt: "Armadura dada só como área, sem bitola nem espaçamento: {place}."
not_stated:
  en: "Bars not stated: {places}."
  pt: "Armadura não informada: {places}."
no_length:
  en: "No length could be worked out for {place}: {why}"
  pt: "Não foi possível calcular o comprimento de {place}: {why}"
not_solved:
  en: The slab was not analysed, so neither its bars nor its reactions are listed.
  pt: A laje não foi calculada; não constam suas barras nem suas reações.
with_undetailed:
  en: "The top bars that it shares with {other}, which is not detailed."
  pt: "A armadura negativa comum com {other}, que não é detalhada."
openings:
  en: The bars are listed as if there were no opening, and without the bars that trim it.
  pt: As barras constam como se não houvesse abertura, e sem o reforço ao redor dela.
trimming:
  en: The bars that trim the openings. The others are cut at them.
  pt: O reforço ao redor das aberturas. As demais barras são interrompidas nelas.
trusses:
  en: "The joists bring about {length} m of {truss} ({mass} kg), which the totals do not count. Their added bars are listed, and are cast in at the factory."
  pt: "As vigotas trazem cerca de {length} m de {truss} ({mass} kg), fora dos totais. As barras adicionais estão na lista e são colocadas na fábrica."
trusses_unknown:
  en: "The joists' trusses are not counted: their code or their spacing was not stated."
  pt: "As treliças das vigotas não foram contadas: falta o código ou o intereixo."
joists_under_walls:
  en: "The added bars of the extra joists under walls are not counted."
  pt: "As barras adicionais das vigotas extras sob paredes não foram contadas."
cross_ribs:
  en: The bars of the cross ribs.
  pt: As barras das nervuras transversais.
inner_supports:
  en: Top bars away from the edges, and the reactions on columns and on beams that are not under a supported edge.
  pt: A armadura negativa longe das bordas e as reações em pilares e em vigas que não estão sob uma borda apoiada.
inner_reactions:
  en: The loads on beams that are not under a supported edge are not listed.
  pt: Não estão listadas as cargas nas vigas que não ficam sob uma borda apoiada.
edge_bars:
  en: The two bars along each free edge. The call-out was taken as the hairpins alone.
  pt: As duas barras ao longo de cada borda livre. A indicação foi lida apenas como os grampos.
needs_laps:
  en: "The laps of {place}, whose bars are longer than {length} m."
  pt: "As emendas de {place}, cujas barras passam de {length} m."
lapped:
  en: "Laps of {place}: the bars are longer than {length} m, and are cut in pieces that overlap by {lap} cm. Lay alternate lines end for end, so that the laps are staggered."
  pt: "Emendas de {place}: as barras passam de {length} m e foram divididas em peças com traspasse de {lap} cm. Inverta as linhas alternadas, para defasar as emendas."
mesh_laps:
  en: The laps of welded mesh, which is listed by the area that it covers.
  pt: As emendas da tela soldada, que consta pela área que cobre.
round_hooks:
  en: The semicircular hooks that plain bars need.
  pt: Os ganchos semicirculares que as barras lisas exigem.
step:
  en: "The bends that take the top bars to the level of {other}."
  pt: "As dobras que levam a armadura negativa ao nível de {other}."
no_support_width:
  en: >-
    `support_width` is not stated, so counts and lengths are measured from the supports' axes.
    Confirm that the ends of the bars fit in the beams.
  pt: >-
    Sem `largura do apoio`, quantidades e comprimentos foram medidos a partir dos eixos dos apoios.
    Confirme que as pontas das barras cabem nas vigas.
too_few:
  en: "The call-out of {place} has {stated} bars, and the area that was checked takes {needed}."
  pt: "A indicação de {place} tem {stated} barras, e a área verificada pede {needed}."
too_short:
  en: "The submitted length of {place} does not reach both edges of the slab."
  pt: "O comprimento informado de {place} não alcança as duas bordas da laje."
cut_on_site:
  en: "The bars of {place} are all listed at their submitted length, and some must be cut shorter to fit the outline."
  pt: "As barras de {place} constam todas com o comprimento informado; algumas precisam ser cortadas para caber no contorno."
side_by_side:
  en: "The sets of {place} are listed side by side, each where the slab is nearest to its length."
  pt: "Os conjuntos de {place} constam lado a lado, cada um onde a laje mais se aproxima do seu comprimento."
not_staggered:
  en: The bottom bars of an irregular slab are listed whole, and not staggered.
  pt: Na laje irregular, a armadura positiva consta com barras inteiras, sem alternância.
blunt_corners:
  en: Corners of over 150° have no corner steel.
  pt: Cantos com mais de 150° não têm armadura de canto.
notch_mean:
  en: The load on the sides of the cut-out is a mean. It is greater near the re-entrant corner.
  pt: A carga nos lados do recorte é uma média; ela é maior junto ao canto reentrante.
two_sets:
  en: "{other} has other bars over the support of {place}. Only the heavier set is listed."
  pt: "{other} tem outras barras sobre o apoio de {place}. Consta apenas o conjunto mais pesado."
no_ribs:
  en: "The bars stated as {place}, since the slab has no ribs."
  pt: "As barras informadas como {place}, pois a laje não tem nervuras."
chosen_details:
  en: Corner and edge bars were chosen for this schedule by the same rules. The checks list them as not stated.
  pt: As barras de canto e de borda foram escolhidas para esta tabela pelas mesmas regras. Nas verificações, constam como não informadas.
distribution_below:
  en: The cantilever's distribution bars stay at the bottom, where its loads make it sag across the span. Tie its top bars with others.
  pt: A armadura de distribuição do balanço fica na face inferior, onde as cargas dão momento positivo transversal. Amarre a negativa com outras barras.
same_mark:
  en: "The mark {mark} stands for bars that differ."
  pt: "A posição {mark} designa barras diferentes."

title: {en: Steel and reactions, pt: Detalhamento e reações}
not_passed:
  en: The design does not pass as it stands, so this steel is not fit for building.
  pt: O projeto, como está, não atende; esta armadura não serve para execução.
not_complete:
  en: The check is incomplete, so this steel is not yet fit for building.
  pt: A verificação está incompleta; esta armadura ainda não serve para execução.
scope:
  en: >-
    A take-off for the engineer to confirm; no verdict rests on it. It has no allowance for waste, spacers,
    or the bars that tie top steel and hold stirrups.
  pt: >-
    Levantamento a ser confirmado pelo engenheiro; nenhum resultado depende dele. Não inclui perdas, espaçadores
    nem as barras que amarram a armadura negativa e sustentam os estribos.
key:
  en: >-
    A call-out gives the count, mark, diameter (mm), spacing and cut length (cm). * designed by the program; the others were submitted.
    A length in brackets was worked out for submitted bars that had none; so is any count that was not submitted.
    A bar of submitted length is drawn straight, since a call-out gives no shape.
    Dimensions are in cm, from the supports' axes. A thin arrow spans the band that the bars are spread over.
  pt: >-
    Cada indicação traz quantidade, posição, diâmetro (mm), espaçamento e comprimento de corte (cm). * dimensionada pelo programa; as demais foram informadas.
    O comprimento entre parênteses foi calculado para barras informadas sem ele, assim como toda quantidade não informada.
    A barra de comprimento informado é desenhada reta, pois a indicação não traz sua forma.
    Cotas em cm, a partir dos eixos dos apoios. A seta fina marca a faixa de distribuição das barras.
whole_mass: {en: "{mass} kg of steel.", pt: "{mass} kg de aço."}
partial_mass:
  en: "{mass} kg of steel, without what is listed as left out."
  pt: "{mass} kg de aço, sem o que consta como não incluído."
nothing: {en: No bars could be listed., pt: Nenhuma barra pôde ser relacionada.}
all_floors: {en: "All floors: {mass} kg.", pt: "Todos os pavimentos: {mass} kg."}
all_floors_partial:
  en: "All floors: {mass} kg, without what is listed as left out."
  pt: "Todos os pavimentos: {mass} kg, sem o que consta como não incluído."
left_out: {en: Left out, pt: Não incluído}
remarks: {en: To confirm, pt: A confirmar}
notes: {en: Notes on the steel, pt: Notas do detalhamento}
abridged:
  en: The steel plans are left out of a report this large. --all adds them.
  pt: As plantas de armadura são omitidas em um relatório deste tamanho. Use --all para incluí-las.
plan_bottom: {en: Bottom steel, pt: Armadura positiva}
plan_top: {en: Top steel, pt: Armadura negativa}
plan_reactions: {en: "Loads on the supports (kN/m)", pt: "Cargas nos apoios (kN/m)"}
sheet: {en: "Sheet {number}: {slabs}", pt: "Folha {number}: {slabs}"}
at_corners:
  en: "Corner steel, both ways in each square: {callouts}."
  pt: "Armadura de canto, nas duas direções em cada quadrado: {callouts}."
on_two_sheets:
  en: Bars over the border of two sheets are drawn on both, and counted once.
  pt: As barras na divisa de duas folhas aparecem em ambas e são contadas uma só vez.
a_rib: {en: "({count}/rib)", pt: "({count}/nerv.)"}
alternate: {en: alt., pt: alt.}
schedule: {en: Bar schedule, pt: Tabela de ferros}
varying: {en: Bars of varying length, pt: Ferros de comprimento variável}
each_length: {en: "Length of each bar, in order", pt: "Comprimento de cada barra, em ordem"}
varies: {en: var., pt: var.}
summary: {en: Steel by diameter, pt: Resumo do aço}
placing: {en: Bars by slab, pt: Barras por laje}
on_top: {en: "distribution {axis}, on top", pt: "distribuição {axis}, na face superior"}
runs_into: {en: Runs into, pt: Avança em}
kind: {en: Kind, pt: Tipo}
floor: {en: Floor, pt: Pavimento}
steel: {en: Steel, pt: Aço}
count: {en: Count, pt: Quant.}
unit_length: {en: Unit length, pt: Compr. unit.}
total_length: {en: Total, pt: Compr. total}
unit_mass: {en: Unit mass, pt: Massa unit.}
mass: {en: Mass, pt: Massa}
legs: {en: Legs, pt: Trechos}
origin: {en: Origin, pt: Origem}
origin_designed: {en: designed, pt: dimensionada}
origin_submitted: {en: submitted, pt: informada}
origin_completed: {en: length worked out, pt: compr. calculado}
total: {en: Total, pt: Total}
total_of: {en: "Total {steel}", pt: "Total {steel}"}
partial_total: {en: Partial total, pt: Total parcial}
reactions: {en: Reactions on the supports, pt: Reações nos apoios}
reactions_note:
  en: >-
    Characteristic loads, permanent (g) and live (q), each spread evenly along its slab's edge and summed over the slabs that share
    the stretch. They leave out the beam's own weight, walls on the beam, and the moment at a fixed edge.
    A negative load pulls upwards; where uplift is marked, the support must hold the slab down.
    Off the plan, a stretch is measured from the edge's south or west end, and Σ marks one that two slabs share.
    A skew stretch is named by its ends. A dash means that a slab on it has no reactions listed.
  pt: >-
    Cargas características, permanente (g) e variável (q), uniformes ao longo da borda de cada laje e somadas entre as lajes do
    trecho. Não incluem o peso próprio da viga, paredes sobre ela nem o momento na borda engastada.
    A carga negativa atua para cima; onde há levantamento, o apoio precisa segurar a laje.
    Sem posição em planta, o trecho é medido da ponta sul ou oeste da borda, e Σ marca o que é comum a duas lajes.
    O trecho inclinado é designado por suas pontas. O traço indica que faltam as reações de uma das lajes.
uplift: {en: uplift, pt: levanta}
lifts: {en: "{support}: uplift", pt: "{support}: levantamento"}
support: {en: Support, pt: Apoio}
from: {en: From, pt: De}
to: {en: To, pt: Até}
