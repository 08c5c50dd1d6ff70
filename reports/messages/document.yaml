# Words of the long formats: HTML, PDF, Markdown and the spreadsheets.
title: {en: Slab verification report, pt: Relatório de verificação de lajes}
norm: {en: Norm, pt: Norma}
loads_norm: {en: Loads norm, pt: Norma de cargas}
other_rules: {en: Further rules, pt: Regras adicionais}
mode: {en: Mode, pt: Modo}
strict: {en: "strict: details count too", pt: "rigoroso: os detalhes também contam"}
project: {en: Project, pt: Projeto}
designer: {en: Designer, pt: Projetista}
reviewer: {en: Reviewer, pt: Avaliador}
date: {en: Date, pt: Data}
page: {en: Page, pt: Página}

plan: {en: Floor plan, pt: Planta do pavimento}
north: {en: y (north), pt: y (norte)}
plan_units: {en: h and ↓ in cm, pt: h e ↓ em cm}
sign_simple: {en: simple edge, pt: borda apoiada}
sign_fixed: {en: fixed edge, pt: borda engastada}
sign_free: {en: free edge, pt: borda livre}
sign_drop: {en: dropped slab, pt: laje rebaixada}
sign_load: {en: point load, pt: carga concentrada}
sign_area_load: {en: area load, pt: carga de área}
sign_beam: {en: beam, pt: viga}
sign_column: {en: column, pt: pilar}
sign_capital: {en: capital, pt: capitel}
sign_side: {en: side of an outline, pt: lado do contorno}
sign_bar_direction: {en: direction of the x bars, pt: direção das barras x}

worst_first: {en: "Non-conformities, worst first", pt: "Não conformidades, por gravidade"}
more: {en: "and {count} more", pt: "e mais {count}"}
nc: {en: "NC {number}", pt: "NC {number}"}
against: {en: "{value} (limit: {limit})", pt: "{value} (limite: {limit})"}
under_least: {en: "{value}, under the minimum of {limit}", pt: "{value}, abaixo do mínimo de {limit}"}
over_most: {en: "{value}, over the maximum of {limit}", pt: "{value}, acima do máximo de {limit}"}
over_least: {en: "{value}, for a minimum of {limit}", pt: "{value}, para um mínimo de {limit}"}
under_most: {en: "{value}, for a maximum of {limit}", pt: "{value}, para um máximo de {limit}"}
warnings_note:
  en: Advice that the norm does not demand. It does not change the verdict.
  pt: Recomendações que a norma não exige. Não alteram o resultado.
summary: {en: Summary of the slabs, pt: Resumo das lajes}
summary_note:
  en: Percentages are the highest ratio of demand to capacity; above 100% the limit is broken. A warning has the mark (!), and an open check (?).
  pt: Os percentuais são a maior razão entre solicitação e capacidade; acima de 100%, o limite é ultrapassado. O sinal (!) indica aviso, e (?), verificação pendente.
slab_by_slab: {en: Slab by slab, pt: Laje a laje}
slabs: {en: Slabs, pt: Lajes}
floor: {en: Floor, pt: Pavimento}

checks: {en: Checks, pt: Verificações}
check: {en: Check, pt: Verificação}
status: {en: Status, pt: Situação}
rule: {en: Rule, pt: Regra}
clause: {en: Clause, pt: Item}
clause_of: {en: "clause {clause}", pt: "item {clause}"}
value: {en: Value, pt: Valor}
limit: {en: Limit, pt: Limite}
unit: {en: Unit, pt: Unidade}
utilisation: {en: Utilisation, pt: Utilização}
why: {en: Reason, pt: Motivo}
note: {en: Note, pt: Observação}
justification: {en: Waived because, pt: Justificativa}
requirement: {en: Requirement, pt: Condição}
with_numbers: {en: With the numbers, pt: Com os valores}
met: {en: "condition met", pt: "condição atendida"}
not_met: {en: "condition not met", pt: "condição não atendida"}
sources: {en: Where each number comes from, pt: Origem de cada valor}
untraced:
  en: With so many slabs, the origin of each number is given only for the gravest non-conformities. For the other checks, add --detail full.
  pt: Com tantas lajes, a origem de cada valor só é dada nas não conformidades mais graves. O relatório completo traz as demais.
never_applied: {en: Rules that apply to no slab here, pt: Regras que não se aplicam a nenhuma destas lajes}
worst_of: {en: "worst of {count}", pt: "pior de {count}"}
governing_note:
  en: A rule that is met at several places is shown at the one nearest to its limit. Rules that do not apply are left out.
  pt: A regra atendida em várias posições é mostrada na mais próxima do limite. As que não se aplicam foram omitidas.
designed_bars: {en: designed bars, pt: armadura dimensionada}
designed_thickness: {en: designed thickness, pt: espessura dimensionada}
uplift: {en: "{support}; uplift", pt: "{support}; levantamento"}
supports_with_uplift:
  en: "{title} (a negative reaction is uplift: the support must hold the slab down)"
  pt: "{title} (reação negativa é levantamento: o apoio precisa ancorar a laje)"
rules_applied: {en: Rules applied, pt: Regras aplicadas}
abridged:
  en: "With so many slabs, this report leaves out the slabs that pass, and the others' step-by-step working, drawings and passing checks; each non-conformity keeps its condition and numbers. To get them, choose the length Full (--detail full)."
  pt: "Com tantas lajes, este relatório omite as lajes que atendem e, das demais, a memória de cálculo passo a passo, os desenhos e as verificações atendidas; cada não conformidade mantém sua condição e seus valores. Para obtê-los, escolha a extensão Completo (--detail full)."
optional: {en: optional, pt: opcional}
unconfirmed_note:
  en: This provision could not be confirmed in the sources. Compare it with the norm's text.
  pt: Não foi possível confirmar esta prescrição nas fontes. Confira no texto da norma.
all_rules: {en: All rules, pt: Todas as regras}
reset: {en: Reset, pt: Limpar}
no_match: {en: No check matches these filters., pt: Nenhuma verificação corresponde a estes filtros.}
no_script:
  en: Scripts are off, so checks cannot be filtered or opened, and a large report lacks its tables. Open this file in a browser, or use the PDF.
  pt: Os scripts estão desativados, e não é possível filtrar nem abrir as verificações; num relatório grande, faltam as tabelas. Abra este arquivo em um navegador ou use o PDF.

data: {en: Data, pt: Dados}
kind: {en: Kind, pt: Tipo}
spans: {en: Effective spans, pt: Vãos efetivos}
overall_size: {en: Overall size, pt: Dimensões máximas}
outline: {en: Outline, pt: Contorno}
polygon: {en: "{count} sides, {area} m²", pt: "{count} lados, {area} m²"}
cutout: {en: Corner cut out, pt: Recorte de canto}
angle: {en: Direction of the x bars, pt: Direção das barras x}
thickness: {en: Thickness, pt: Espessura}
ribs: {en: Ribs, pt: Nervuras}
joists: {en: Joists, pt: Vigotas}
joist_sizes:
  en: "along {axis}: {section}, web {width} cm"
  pt: "em {axis}: {section}, alma de {width} cm"
open_section: {en: "{section} (in part assumed)", pt: "{section} (em parte suposto)"}
precamber: {en: Precamber, pt: Contraflecha}
on_joists: {en: "{position}, on {count} joists", pt: "{position}, sobre {count} vigotas"}
sign_joists: {en: direction of the joists, pt: direção das vigotas}
rib_sizes:
  en: "{axis}: {width} cm wide, every {spacing} cm, flange {flange} cm"
  pt: "{axis}: largura {width} cm, a cada {spacing} cm, mesa {flange} cm"
drop: {en: Drop, pt: Rebaixo}
concrete: {en: Concrete, pt: Concreto}
steel: {en: Steel, pt: Aço}
prestressed: {en: Prestressed, pt: Protendida}
water_cement: {en: Water/cement ratio, pt: Relação água/cimento}
fire: {en: Fire resistance, pt: Resistência ao fogo}
fire_norm: {en: Fire norm, pt: Norma de incêndio}
fire_rating: {en: "{required} min required; rated {rating} min", pt: "TRRF de {required} min; resiste a {rating} min"}
fire_no_rating: {en: "{required} min required; meets no row of the tables", pt: "TRRF de {required} min; não atende a nenhuma linha das tabelas"}
fire_unrated: {en: "{required} min required; could not be rated", pt: "TRRF de {required} min; resistência não determinada"}
exposure: {en: Exposure class, pt: Classe de agressividade}
cover: {en: Cover, pt: Cobrimento}
cover_top: {en: Top cover, pt: Cobrimento superior}
use: {en: Use, pt: Uso}
loads: {en: Loads, pt: Cargas}
results: {en: Results, pt: Resultados}
information: {en: For information, pt: Informativo}
moments_note:
  en: Characteristic moments of the panel in kN·m/m, before supports are reconciled. Sagging is positive (blue), hogging negative (orange).
  pt: Momentos característicos do painel em kN·m/m, antes da compatibilização. Positivos em azul, negativos em laranja.
meshed_moments_note:
  en: In slabs solved by finite elements, the drawings show Mx and My at each point; the table's moments include twisting, average sharp peaks, and at a side act across it.
  pt: Nas lajes calculadas por elementos finitos, os desenhos mostram Mx e My em cada ponto; os momentos da tabela incluem os volventes, tomam a média dos picos e, nos lados, são os normais a eles.
bending: {en: Moments and steel, pt: Momentos e armaduras}
bars: {en: Bars, pt: Armadura}
claims: {en: The designer's figures, pt: Valores do projetista}
difference: {en: Difference, pt: Diferença}
filtered:
  en: This copy was printed with a filter, and leaves out some checks.
  pt: Esta cópia foi impressa com um filtro e omite algumas verificações.
per_rib: {en: In each rib, pt: Por nervura}
supports: {en: Supports and reactions, pt: Apoios e reações}
edge: {en: Edge, pt: Borda}
support: {en: Support, pt: Vínculo}
neighbours: {en: Shared with, pt: Comum com}
side: {en: Side, pt: Lado}
side_from: {en: From, pt: De}
side_to: {en: To, pt: Até}
side_length: {en: Length, pt: Comprimento}
walls: {en: Walls, pt: Paredes}
position: {en: Position, pt: Posição}
wall_line: {en: "along {axis} at {at} m, from {start} to {end} m", pt: "na direção {axis}, a {at} m, de {start} a {end} m"}
wall_ends: {en: "from {start} to {end} m on the plan", pt: "de {start} a {end} m, na planta"}
smeared: {en: spread over the slab, pt: distribuída na laje}

not_checked: {en: What was not checked, pt: O que não foi verificado}
scope:
  en: This report covers the slabs alone, from the data given. It does not check beams, columns, foundations, or whether the data match the drawings.
  pt: Este relatório trata apenas das lajes, com os dados informados. Não verifica vigas, pilares, fundações, nem se os dados correspondem aos desenhos.
basis: {en: Basis of the check, pt: Bases da verificação}
symbols: {en: Symbols, pt: Simbologia}
traceability: {en: Version and SHA-256 hashes, pt: Versão e resumos SHA-256}
program: {en: Program, pt: Programa}
conclusion: {en: Engineer's conclusion, pt: Parecer do engenheiro}
accepted: {en: Accepted, pt: Aprovado}
accepted_if: {en: Accepted with reservations, pt: Aprovado com ressalvas}
resubmit: {en: To be revised and resubmitted, pt: Revisar e reapresentar}
place_and_date: {en: Place and date, pt: Local e data}
