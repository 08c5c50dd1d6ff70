# The lengths of a report, and what the opinion says beside its verdict.
help_detail:
  en: "brief: the opinion to sign. normal: with each slab's calculation. full: everything."
  pt: "brief (resumido): o parecer para assinar. normal: com o cálculo de cada laje. full (completo): tudo."
help_previous:
  en: An earlier revision, whose non-conformities keep their numbers. Repeat it for each, oldest first.
  pt: Uma revisão anterior, cujas não conformidades mantêm seus números. Repita para cada uma, da mais antiga à mais nova.
previous_needs_one:
  en: --previous numbers the revisions of one design, and cannot be used with several files, --norms or --methods.
  pt: --previous numera as revisões de um só projeto, e não pode ser usado com vários arquivos, --norms ou --methods.
title_brief: {en: Opinion on the slabs, pt: Parecer de verificação de lajes}
brief_note:
  en: This opinion holds every non-conformity and reservation. The calculations are in the normal and the full report.
  pt: Este parecer traz todas as não conformidades e ressalvas. Os cálculos estão nos relatórios normal e completo.
tab: {en: Verdict, pt: Resultado}

category_strength: {en: Strength, pt: Resistência}
category_loads: {en: Loads, pt: Cargas}
category_service: {en: Service, pt: Comportamento em serviço}
category_durability: {en: Durability, pt: Durabilidade}
category_detailing: {en: Detailing, pt: Detalhamento}
category_other: {en: Other requirements, pt: Outras exigências}
check_and_place: {en: Check and place, pt: Verificação e local}
found: {en: What was found, pt: Constatação}
requires: {en: "Condition:", pt: "Condição:"}
workings: {en: Working of the checks that are not met, pt: Memória das verificações não atendidas}
materials: {en: Design strengths of the materials, pt: Resistências de cálculo dos materiais}
load_working: {en: Working of the loads, pt: Composição das cargas}
bending_working: {en: Working of the bending, pt: Cálculo à flexão}
chains_note:
  en: Bending is worked out at the most used section of each face, and wherever it fails; the table has the others.
  pt: A flexão é desenvolvida na seção mais solicitada de cada face e onde não atende; a tabela traz as demais.
no_plans:
  en: The plans of the bars and of the reactions are in the full report and in the HTML.
  pt: As plantas de armadura e de reações estão no relatório completo e no HTML.
compact:
  en: "With so many slabs, this report leaves out the step-by-step working, the drawings and the passing checks; each non-conformity keeps its condition and numbers. To get them, choose the length Full (--detail full)."
  pt: "Com tantas lajes, este relatório omite a memória de cálculo passo a passo, os desenhos e as verificações atendidas; cada não conformidade mantém sua condição e seus valores. Para obtê-los, escolha a extensão Completo (--detail full)."
other_workings: {en: Working of other checks, pt: Cálculo de outras verificações}
worst_case: {en: "{place}, worst case", pt: "{place}, pior caso"}
governing_case: {en: "Governing case: {case}", pt: "Caso determinante: {case}"}
with_supposed: {en: "with {supposed}", pt: "com {supposed}"}
without_short_bars: {en: without the bars that stop short, pt: sem as barras interrompidas}
away_from_wall: {en: away from the wall, pt: fora da parede}
basic_case: {en: basic case, pt: caso básico}
as_a_beam: {en: strips solved as beams, pt: faixas calculadas como viga}
uniform_collapse:
  en: Collapse load under uniform load alone (the check takes each load where it acts)
  pt: Carga de ruína só com carga uniforme (a verificação toma cada carga onde atua)
met: {en: "Checks that are met: value / limit, and utilisation", pt: "Verificações atendidas: valor / limite e utilização"}
pending: {en: Pending non-conformities, pt: Não conformidades pendentes}
numbering: {en: Numbering, pt: Numeração}
numbering_follows: {en: "continues that of {files}", pt: "continua a de {files}"}

reservations: {en: Reservations, pt: Ressalvas ao resultado}
designed: {en: "Designed by the program, and not submitted", pt: "Dimensionado pelo programa, e não apresentado no projeto"}
designed_bars: {en: "Bars: {where}.", pt: "Armaduras: {where}."}
designed_thickness: {en: "Thickness: {where}.", pt: "Espessura: {where}."}

edited: {en: Edited data, pt: Dados editados}
edited_mark: {en: edited data, pt: dados editados}
edited_from: {en: Edited from, pt: Editado a partir de}
edited_banner:
  en: "The data were edited: this verdict is not that of {file}."
  pt: "Os dados foram editados: este resultado não é o de {file}."
edited_lead:
  en: "What was checked is not the file {file}, but that file with these changes, made in LajeCheck's page."
  pt: "O que se verificou não é o arquivo {file}, e sim esse arquivo com as alterações a seguir, feitas na página do LajeCheck."
more_edits:
  en: There may be other changes, which were not recorded.
  pt: Pode haver outras alterações, que não foram registradas.
supplied: {en: Data supplied from outside the file, pt: Dados fornecidos fora do arquivo}
supplied_banner:
  en: Some data were supplied from outside the file.
  pt: Parte dos dados foi fornecida fora do arquivo.
supplied_lead:
  en: The file does not state these values. They were given with --set, or when it was opened.
  pt: O arquivo não traz estes valores. Eles foram informados com --set, ou ao abri-lo.
datum: {en: Datum, pt: Dado}
in_the_file: {en: In the file, pt: No arquivo}
as_checked: {en: As checked, pt: Na verificação}

needed_steel: {en: Steel needed where the bars were not stated, pt: Armadura necessária onde as barras não foram informadas}
needed_steel_tab: {en: Steel needed, pt: Armadura necessária}
top: {en: Top, pt: Superior}
per_rib: {en: cm²/rib, pt: cm²/nervura}
per_joist: {en: cm²/joist, pt: cm²/vigota}
joists_under_wall: {en: "{slab}, {count} joists under the wall", pt: "{slab}, {count} vigotas sob a parede"}
need_of_case: {en: "{slab} ({places}): {case}.", pt: "{slab} ({places}): {case}."}
under_wall_note:
  en: The check gives all of a slab's joists the same bars, so state those that lie under the wall.
  pt: A verificação adota as mesmas barras em todas as vigotas da laje; informe as que ficam sob a parede.
at_least: {en: "{area} (min.)", pt: "{area} (mín.)"}
for_bending: {en: For bending, pt: Pela flexão}
least: {en: Minimum, pt: Mínima}
area_needed: {en: Needed, pt: Necessária}
needed_steel_note:
  en: >-
    Hold each area against the drawing. It is what bending asks in the worst case that the data leave open, in the slab's steel and at an estimated depth, or the minimum (min.).
    Over a shared support, the larger of the two slabs' areas holds. Spacing, anchorage, cracking, deflection, shear and punching may ask for more.
  pt: >-
    Confira cada área com o desenho. É a que a flexão pede no pior caso que os dados admitem, no aço da laje e com altura útil estimada, ou a mínima (mín.).
    Sobre apoio comum, vale a maior das áreas das duas lajes. Espaçamento, ancoragem, fissuração, flecha, cortante e punção podem exigir mais.
joists_note:
  en: In joists, the area includes the bottom wires of the truss.
  pt: Nas vigotas, a área inclui os fios inferiores da treliça.
no_area_note:
  en: "∞: no area suffices at this thickness."
  pt: "∞: nenhuma área basta com esta espessura."
waiting_for_bars:
  en: "Unchecked until the bars are stated ({slabs}): {checks}."
  pt: "Sem verificação até que as barras sejam informadas ({slabs}): {checks}."

# The page's downloads
length: {en: Length of the report, pt: Nível de detalhe}
length_brief: {en: Brief, pt: Resumido}
length_normal: {en: Normal, pt: Normal}
length_full: {en: Full, pt: Completo}
about_brief: {en: "The opinion to sign: plan, non-conformities and reservations.", pt: "O parecer para assinar: planta, não conformidades e ressalvas."}
about_normal: {en: "The opinion, and about a page of calculation for each slab.", pt: "O parecer e cerca de uma página de cálculo por laje."}
about_full: {en: "Everything: each check, at every place.", pt: "Tudo: cada verificação, em todas as posições."}
name_brief: {en: "{name}-opinion", pt: "{name}-parecer"}
name_normal: {en: "{name}-report", pt: "{name}-relatorio"}
name_full: {en: "{name}-full-report", pt: "{name}-relatorio-completo"}
name_comparison: {en: "{name}-comparison", pt: "{name}-comparacao"}
edited_suffix: {en: -edited, pt: -editado}
downloads_marked:
  en: The data are no longer those of {file}. Every download says so, and lists the changes.
  pt: Os dados já não são os de {file}. Tudo o que for baixado informa isso e lista as alterações.
record:
  en: Edited in LajeCheck's page. This file's reports list the changes below; to make it a design of its own, delete these lines.
  pt: Editado na página do LajeCheck. Os relatórios deste arquivo listam as alterações abaixo; para torná-lo um projeto à parte, apague estas linhas.
compare: {en: Compare, pt: Comparar}
compare_about:
  en: Open the resubmitted file, and compare it with this design.
  pt: Abra o arquivo reapresentado e compare-o com este projeto.
take_revision: {en: Go on with the new revision, pt: Continuar com a nova revisão}
