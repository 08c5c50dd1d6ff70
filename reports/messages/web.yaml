# The local web page, and the command that serves it.
port_help: {en: "The port to listen on. By default 6118, or the next one that is free.", pt: "A porta a usar. Por padrão a 6118, ou a próxima que estiver livre."}
no_browser_help: {en: Do not open the browser., pt: Não abre o navegador.}
serving:
  en: "LajeCheck is at {address}\nOnly this computer can reach it. Keep this window open; Ctrl+C stops it."
  pt: "O LajeCheck está em {address}\nSó este computador tem acesso. Mantenha esta janela aberta; Ctrl+C encerra."
stopped: {en: Stopped., pt: Encerrado.}
bad_port: {en: "--port: {port} is not between 0 and {highest}.", pt: "--port: {port} não está entre 0 e {highest}."}
port_busy:
  en: "Port {port} is in use, perhaps by another LajeCheck. Choose another, or leave --port out to take a free one."
  pt: "A porta {port} está em uso, talvez por outro LajeCheck. Escolha outra, ou omita --port para usar uma livre."
port_refused: {en: "Port {port} cannot be used: {cause}.", pt: "A porta {port} não pode ser usada: {cause}."}
foreign:
  en: LajeCheck answers only its own page, at 127.0.0.1 or localhost.
  pt: O LajeCheck só responde à sua própria página, em 127.0.0.1 ou localhost.
busy:
  en: "Four long jobs are running. Try again when one of them ends."
  pt: "Há quatro tarefas demoradas em andamento. Tente de novo quando uma delas terminar."
out_of_time:
  en: "The job was stopped after {minutes} minutes. Take one floor at a time, or use the command, which has no time limit."
  pt: "A tarefa foi interrompida após {minutes} minutos. Verifique um pavimento por vez, ou use o comando, que não tem limite de tempo."
working: {en: "Working… {seconds} s", pt: "Processando… {seconds} s"}
keep_open:
  en: "Keep this window open while you work. Closing it ends LajeCheck."
  pt: "Deixe esta janela aberta enquanto trabalha. Fechá-la encerra o LajeCheck."
one_file: {en: "The page takes one file at a time. Opening {file}.", pt: "A página abre um arquivo por vez. Abrindo {file}."}
press_enter: {en: Press Enter to close., pt: Tecle Enter para fechar.}
file_help: {en: "A design, model, drawing or rule pack to open in the page.", pt: "Um projeto, modelo, desenho ou pacote de regras a abrir na página."}
interrupted: {en: "The check was interrupted, and gives no verdict.", pt: "A verificação foi interrompida e não tem resultado."}
bad_request: {en: The request was not understood. Reload the page., pt: O pedido não foi compreendido. Recarregue a página.}
offline:
  en: "LajeCheck does not answer. Run 'lajecheck serve' again; your work is kept in this browser."
  pt: "O LajeCheck não responde. Execute 'lajecheck serve' de novo; seu trabalho está guardado neste navegador."
not_saved:
  en: The browser cannot keep this design. Download it before you close the page.
  pt: O navegador não consegue guardar este projeto. Baixe-o antes de fechar a página.

tab_check: {en: Check, pt: Verificar}
tab_learn: {en: Learn, pt: Aprender}
tab_write: {en: Write a rule, pt: Criar regra}
guide: {en: Guide (in Portuguese), pt: Guia}
contents: {en: Contents, pt: Sumário}
reference: {en: Reference, pt: Referência (em inglês)}

# The first screen, and the toolbar
welcome: {en: Check a concrete slab as you draw it, pt: Verifique a laje enquanto a desenha}
welcome_about:
  en: Every clause of NBR 6118 or NB-1 that the program covers, with the working shown. Nothing leaves this computer.
  pt: Cada item da NBR 6118 ou da NB-1 que o programa cobre, com a memória de cálculo à vista. Nada sai deste computador.
start_new: {en: Start with one slab, pt: Começar com uma laje}
start_new_about: {en: "Fill in a form, then add neighbours, walls and bars.", pt: "Preencha o formulário e acrescente vizinhas, paredes e armaduras."}
start_open: {en: Open a file, pt: Abrir um arquivo}
start_open_about: {en: "Excel, CSV, YAML, JSON, an IFC model or a DXF or DWG drawing. You can also drop it here, or paste a table.", pt: "Excel, CSV, YAML, JSON, modelo IFC ou desenho DXF ou DWG. Pode também arrastá-lo para cá, ou colar uma tabela."}
start_example: {en: Or look at an example, pt: Ou veja um exemplo}
# Each names a file of examples/, and reads "title: description".
example_apartment-floor: {en: "Apartment floor: Twelve slabs that pass.", pt: "Pavimento tipo: Doze lajes que atendem."}
example_apartment-floor-faulty: {en: "Floor with mistakes: The same floor, with faults to find and mend.", pt: "Pavimento com erros: O mesmo pavimento, com falhas para achar e corrigir."}
example_irregular-floor: {en: "Irregular floor: A skew room, an L, a turned wing and a corner balcony.", pt: "Pavimento irregular: Laje esconsa, laje em L, ala girada e varanda de canto."}
example_flat-slab: {en: "Flat slab: Nine columns, with studs and a capital.", pt: "Laje lisa: Nove pilares, com conectores e um capitel."}
example_small-slab: {en: "Small slab: A mesh that is too light.", pt: "Laje pequena: Uma malha insuficiente."}
example_two-rooms: {en: "Two rooms: Continuous slabs, with their bars designed.", pt: "Dois cômodos: Lajes contínuas, com a armadura dimensionada."}
example_balcony: {en: "Balcony: A cantilever with a railing.", pt: "Varanda: Um balanço com guarda-corpo."}
example_wall: {en: "Wall on a slab: A one-way slab under NB-1.", pt: "Parede sobre laje: Laje em uma direção, pela NB-1."}
example_house: {en: "House: Lattice joists, a wall and a balcony.", pt: "Sobrado: Lajes treliçadas, parede e varanda."}
example_waffle: {en: "Waffle slab: Ribs in two directions.", pt: "Laje nervurada: Nervuras nas duas direções."}
example_quadro-de-lajes: {en: "Spreadsheet: A table of slabs as Excel saved it.", pt: "Planilha: Um quadro de lajes salvo pelo Excel."}
example_formwork: {en: "Formwork plan: A DXF drawing to import.", pt: "Planta de fôrmas: Um desenho DXF para importar."}
example_floor-model: {en: "IFC model: Two slabs with their bars, to import.", pt: "Modelo IFC: Duas lajes armadas, para importar."}
new: {en: New, pt: Novo}
open: {en: Open, pt: Abrir}
examples: {en: Examples, pt: Exemplos}
undo: {en: Undo, pt: Desfazer}
redo: {en: Redo, pt: Refazer}
download: {en: Download, pt: Baixar}
design_file: {en: Design file, pt: Arquivo de projeto}
reports: {en: Report, pt: Relatório}
unnamed: {en: design, pt: projeto}
format_pdf: {en: "PDF, to sign", pt: "PDF, para assinar"}
format_html: {en: Web page, pt: Página web}
format_xlsx: {en: Excel workbook, pt: Planilha do Excel}
format_text: {en: Plain text, pt: Texto simples}
format_json: {en: JSON, pt: JSON}
format_md: {en: Markdown, pt: Markdown}
format_csv: {en: CSV, pt: CSV}
format_bcf: {en: "BCF, for the IFC model", pt: "BCF, para o modelo IFC"}
format_dxf: {en: "Bar plans, for CAD", pt: "Plantas de armadura, para CAD"}
format_junit: {en: JUnit, pt: JUnit}

# Opening a file
complete: {en: "Complete {name}", pt: "Complete {name}"}
cannot_open: {en: "{name} cannot be opened", pt: "Não foi possível abrir {name}"}
lacking: {en: What the sheet does not say, pt: O que a planilha não informa}
lacking_hint: {en: These apply to every slab that lacks them., pt: Estes valores valem para toda laje que não os traz.}
columns: {en: What was not understood, pt: O que não foi compreendido}
columns_hint:
  en: Say what each one holds, or leave it out. While one is undecided, the verdict is at best incomplete.
  pt: Diga o que cada item contém, ou deixe-o de fora. Enquanto houver algum a decidir, o projeto não é aprovado.
undecided: {en: Undecided, pt: A decidir}
likeliest: {en: Likeliest, pt: Mais prováveis}
as_defaults: {en: Values for all slabs, pt: Valores para todas as lajes}
save_mapping: {en: Save the mapping, pt: Salvar o mapeamento}
use_mapping: {en: Use a saved mapping, pt: Usar mapeamento salvo}
mapping_file: {en: mapping.txt, pt: mapeamento.txt}
settled: {en: Mark as settled, pt: Marcar como resolvido}
leave_out: {en: Leave it out, pt: Deixar de fora}
other_column: {en: "Another column's header (as --map)", pt: "Cabeçalho de outra coluna (como --map)"}
name_column: {en: Identify it, pt: Identificar}
pasted: {en: table, pt: tabela}
still_lacking: {en: Something below is still missing., pt: Ainda falta informar algo abaixo.}
close: {en: Close, pt: Fechar}

# The form
all_slabs: {en: Common values, pt: Valores comuns}
defaults_hint: {en: These hold for every slab whose own field is empty., pt: Valem para toda laje cujo próprio campo esteja vazio.}
section_geometry: {en: Geometry, pt: Geometria}
section_supports: {en: Supports, pt: Vínculos}
section_materials: {en: Materials, pt: Materiais}
section_loads: {en: Loads, pt: Cargas}
section_bars: {en: Bars, pt: Armaduras}
section_walls: {en: Walls, pt: Paredes}
section_more_loads: {en: Other loads, pt: Outras cargas}
section_more_geometry: {en: Openings and other geometry, pt: Aberturas e outras medidas}
section_more_materials: {en: Aggregate and cover, pt: Agregado e cobrimento}
section_analysis: {en: Method and designer's figures, pt: Método e valores do projetista}
section_review: {en: Who answers for it, pt: Responsáveis}
section_waivers: {en: "Waivers", pt: "Ressalvas"}
section_doubts: {en: To confirm, pt: A confirmar}
section_frame: {en: Beams and columns, pt: Vigas e pilares}
section_detailing: {en: Detailing and loads norm, pt: Detalhamento e norma de cargas}
label_waivers_up_to: {en: Up to a utilisation of, pt: Até o aproveitamento de}
item_walls: {en: Wall, pt: Parede}
item_openings: {en: Opening, pt: Abertura}
item_edge_loads: {en: Edge load, pt: Carga de borda}
item_point_loads: {en: Point load, pt: Carga concentrada}
item_area_loads: {en: Area load, pt: Carga de área}
item_beams: {en: Beam, pt: Viga}
item_columns: {en: Column, pt: Pilar}
item_waivers: {en: "Waiver", pt: "Ressalva"}
# label_OWNER_KEY, where a key's own name will not do
label_slab_d_prime: {en: "d' (h − d)", pt: "d' (h − d)"}
label_slab_element: {en: IFC element, pt: Elemento IFC}
label_slab_id: {en: Name, pt: Nome}
label_slab_lx: {en: Span lx ↔, pt: Vão lx ↔}
label_slab_ly: {en: Span ly ↕, pt: Vão ly ↕}
label_slab_h: {en: Thickness h, pt: Espessura h}
label_slab_at: {en: South-west corner, pt: Canto sudoeste}
label_slab_outline: {en: Corners of the outline, pt: Vértices do contorno}
label_slab_angle: {en: Angle of the x bars, pt: Ângulo das barras x}
label_side: {en: "Side {name}", pt: "Lado {name}"}
label_slab_fck: {en: Concrete fck, pt: Concreto fck}
label_slab_fire: {en: Fire (TRRF), pt: Incêndio (TRRF)}
label_slab_water_cement: {en: Water/cement ratio, pt: Relação água/cimento}
label_slab_exposure: {en: Exposure class, pt: Agressividade}
label_slab_live: {en: Live load, pt: Carga acidental}
label_slab_extra: {en: Other permanent, pt: Outra permanente}
label_slab_permanent: {en: Own weight + finishes, pt: Peso próprio + revest.}
label_slab_self_weight: {en: Own weight, pt: Peso próprio}
label_slab_fill: {en: Weight of the fill, pt: Peso do enchimento}
label_slab_d: {en: Effective depth d, pt: Altura útil d}
label_slab_clear_x: {en: Clear span x, pt: Vão livre x}
label_slab_clear_y: {en: Clear span y, pt: Vão livre y}
label_slab_cover_top: {en: Top cover, pt: Cobrimento superior}
label_slab_cutout: {en: Corner cut out (L shape), pt: Recorte de canto (laje em L)}
label_slab_poisson: {en: Poisson's ratio, pt: Coeficiente de Poisson}
label_slab_railing: {en: Railing on the free edges, pt: Guarda-corpo nas bordas livres}
label_slab_moments: {en: Span moments to check, pt: Momentos de vão a verificar}
label_slab_claimed: {en: The designer's own figures, pt: Valores do projetista}
label_bars_bottom: {en: Bottom (the others), pt: Inferior (as demais)}
label_bars_top: {en: Top (the others), pt: Superior (as demais)}
label_walls_joists: {en: Joists under it, pt: Vigotas sob ela}
label_ribs_joists: {en: Joists in a rib, pt: Vigotas por nervura}
label_ribs_joist: {en: Type of joist, pt: Tipo de vigota}
label_ribs_filler_height: {en: Height of the filler, pt: Altura do enchimento}
label_ribs_bearing: {en: Bearing of the joists, pt: Apoio das vigotas}
label_ribs_spacing: {en: Spacing, pt: Intereixo}
label_ribs_flange: {en: Flange or topping, pt: Mesa ou capa}
label_walls_along: {en: Runs along, pt: Direção}
label_walls_at: {en: Position, pt: Posição}
label_walls_line: {en: Its ends on the plan, pt: Pontas na planta}
label_openings_outline: {en: Its corners on the plan, pt: Vértices na planta}
label_walls_load: {en: Or its load, pt: Ou a carga}
label_columns_id: {en: Name, pt: Nome}
label_columns_at: {en: Centre, pt: Centro}
label_columns_size: {en: Side along, pt: Lado em}
label_columns_diameter: {en: Or its diameter, pt: Ou o diâmetro}
label_columns_height: {en: Storey height, pt: Pé-direito}
label_columns_above: {en: Goes on above, pt: Continua acima}
label_columns_forces: {en: The designer's design forces, pt: Esforços de cálculo do projetista}
label_capital_depth: {en: Depth with the slab, pt: Altura com a laje}
label_column_bars_x: {en: Top x, pt: Superior x}
label_column_bars_y: {en: Top y, pt: Superior y}
label_column_bars_collapse: {en: Against collapse, pt: Contra colapso}
label_rings_per_ring: {en: In each ring, pt: Por camada}
label_rings_first: {en: Face to first ring, pt: Da face à 1ª camada}
label_rings_spacing: {en: Between rings, pt: Entre camadas}
label_review_designer_crea: {en: Designer's CREA, pt: CREA do projetista}
label_review_designer_art: {en: Designer's ART, pt: ART do projetista}
label_review_reviewer: {en: Reviewer, pt: Avaliador}
label_review_reviewer_crea: {en: Reviewer's CREA, pt: CREA do avaliador}
label_review_reviewer_art: {en: Reviewer's ART, pt: ART do avaliador}
choice_moments_largest: {en: The largest in the panel, pt: Máximos do painel}
choice_moments_centre: {en: "At the centre, as in tables", pt: "No centro, como nas tabelas"}
choice_exposure_I: {en: I (weak), pt: I (fraca)}
choice_exposure_II: {en: II (moderate), pt: II (moderada)}
choice_exposure_III: {en: III (strong), pt: III (forte)}
choice_exposure_IV: {en: IV (very strong), pt: IV (muito forte)}
"yes": {en: "yes", pt: sim}
"no": {en: "no", pt: não}
not_stated: {en: (not stated), pt: (não informar)}
stated: {en: Values stated here, pt: Valores informados aqui}
required: {en: This is needed., pt: Campo obrigatório.}
missing_everywhere:
  en: "'{key}' is missing from every slab. The common values give it to all at once."
  pt: "Falta '{pt}' ({key}) em todas as lajes. Nos valores comuns, ele vale para todas de uma vez."
choose_norm: {en: Choose the norm to check against., pt: Escolha a norma da verificação.}
more_fields: {en: More, pt: Mais}
by_parts: {en: Clear it and state each part, pt: Limpar e informar cada parte}
as_below: {en: As stated below, pt: Conforme informado abaixo}
word_auto: {en: Designed by the program, pt: Dimensionar pelo programa}
word_none: {en: None, pt: Não há}
give_points_slab: {en: Turn it into a polygon, pt: Transformar em polígono}
give_points_walls: {en: "Place it by its ends, at any angle", pt: "Posicionar pelas pontas, em qualquer ângulo"}
give_points_openings: {en: Turn it into a polygon, pt: Transformar em polígono}
drop_points_slab: {en: Turn it back into a rectangle, pt: Voltar a retângulo}
drop_points_walls: {en: Clear them and place it along an axis, pt: Limpar e posicionar por um eixo}
drop_points_openings: {en: Clear them and state a rectangle, pt: Limpar e informar um retângulo}
point: {en: "point {number}", pt: "ponto {number}"}
split_side: {en: "Add a point after point {number}", pt: "Acrescentar um ponto após o ponto {number}"}
outline_hint:
  en: On the support axes. Each side runs from its row's point to the next.
  pt: Nos eixos dos apoios. Cada lado vai do ponto da sua linha ao seguinte.
flat_hint:
  en: A slab on columns is usually free wherever it has no beam.
  pt: Uma laje sobre pilares costuma ter livres as bordas sem viga.
go_to_columns: {en: State its columns, pt: Informar os pilares}
from_defaults: {en: "{name}: as in the common values.", pt: "{name}: como nos valores comuns."}
add: {en: "Add: {name}", pt: "Acrescentar: {name}"}
remove: {en: "Remove {name}", pt: "Remover {name}"}
duplicate: {en: Duplicate this slab, pt: Duplicar esta laje}
remove_slab: {en: Remove this slab, pt: Remover esta laje}
bars_designed:
  en: The program is designing these bars. Type your own, as in 8 c/15, to check them.
  pt: O programa está dimensionando as barras. Digite as suas, como 8 c/15, para verificá-las.
bars_hint: {en: "As on the drawing: 8 c/15, 2 ø10, Q138, none or auto.", pt: "Como no desenho: 8 c/15, 2 ø10, Q138, nenhuma ou auto."}
adopt_bars: {en: Adopt the designed bars, pt: Adotar as barras dimensionadas}
design_bars: {en: Let the program design them, pt: Deixar o programa dimensionar}

# The plan and the results
no_plan: {en: The plan appears once the design can be read., pt: A planta aparece quando o projeto puder ser lido.}
plan_hint:
  en: Click a slab to select it, the dot on an edge for its support, or + to add a neighbour. The wheel zooms, and a drag pans.
  pt: Clique na laje para selecioná-la, no ponto da borda para o vínculo, ou em + para criar uma vizinha. A roda do mouse amplia; arraste para mover.
edge_button: {en: "{slab}, {edge} edge: {support}. Change it", pt: "{slab}, borda {edge}: {support}. Mudar"}
add_beside: {en: "Add a slab to the {edge} of {slab}", pt: "Acrescentar uma laje a {edge} de {slab}"}
polygon_hint:
  en: Click the dot on a side for its support, its name for its top bars, or + to add a neighbour.
  pt: Clique no ponto do lado para o vínculo, no nome dele para a armadura negativa, ou em + para criar uma vizinha.
side_button: {en: "{slab}, side {edge}: {support}. Change it", pt: "{slab}, lado {edge}: {support}. Mudar"}
side_bars: {en: "{slab}: the top bars of {edge}", pt: "{slab}: armadura negativa de {edge}"}
add_beside_side: {en: "Add a slab across side {edge} of {slab}", pt: "Acrescentar uma laje junto ao lado {edge} de {slab}"}
skip: {en: Skip to the findings, pt: Ir para os resultados}
checking: {en: Checking, pt: Verificando}
no_verdict: {en: No verdict, pt: Sem resultado}
mend_first: {en: The design cannot be checked until its data are mended., pt: Corrija os dados para que o projeto seja verificado.}
try_again: {en: Try again, pt: Tentar de novo}
no_failures: {en: "No check fails.", pt: "Sem não conformidades."}
nearest: {en: Nearest to their limits, pt: Mais próximas do limite}
notes: {en: Notes on the data, pt: Observações sobre os dados}
more_in_report: {en: "The report has {count} more.", pt: "O relatório traz mais {count}."}
apply: {en: Apply, pt: Aplicar}
applied: {en: The design was changed., pt: O projeto foi alterado.}
fix_all: {en: Fix them all…, pt: Corrigir todas…}
fix_title: {en: Suggested changes, pt: Alterações sugeridas}
after_fix: {en: "With them, the verdict is:", pt: "Com elas, o resultado é:"}
no_fix: {en: No change was found that helps., pt: Não foi encontrada alteração que resolva.}
learn_rule: {en: Learn about this clause, pt: Entender este item}
strict: {en: "Strict: unchecked details count too", pt: "Modo rigoroso: detalhes não verificados também contam"}
use_pack: {en: Apply my own rules too, pt: Aplicar também as minhas regras}
rows_shown: {en: "Slabs {first} to {last} of {count}.", pt: "Lajes {first} a {last} de {count}."}
table_hint:
  en: Type over any span, thickness (or auto) or bars, or paste cells from Excel. lx runs west to east. Values in italics come from the common values or from the program.
  pt: Digite sobre qualquer vão, espessura (ou auto) ou armadura, ou cole células do Excel. lx vai de oeste a leste. Os valores em itálico vêm dos valores comuns ou do programa.
calculation: {en: "Loads, moments and steel", pt: "Cargas, momentos e armaduras"}
checks_hint: {en: Open one to see its working., pt: Abra uma delas para ver a memória de cálculo.}
every_place: {en: "Show every place, and not only the one nearest to each limit", pt: "Mostrar todas as posições, e não só a mais próxima de cada limite"}
seeking: {en: Looking for a remedy…, pt: Procurando uma correção…}

# Learn
search: {en: Search, pt: Buscar}
try_it: {en: Try it, pt: Experimente}
start_from: {en: "Start from an example:", pt: "Parta de um exemplo:"}
whole_slab: {en: A whole slab, pt: Uma laje inteira}
no_inputs: {en: Sliders need an example in the rule that sets some values., pt: Os controles dependem de um exemplo na regra que defina algum valor.}
plot: {en: Where the rule is met and where it is not, pt: Onde a regra é atendida e onde não é}
axis_x: {en: Horizontal axis, pt: Eixo horizontal}
axis_y: {en: Vertical axis, pt: Eixo vertical}
source: {en: In the rule language, pt: Na linguagem de regras}
optional_note:
  en: If its data are missing, the verdict is incomplete only in strict mode.
  pt: Se faltarem seus dados, o resultado só fica incompleto no modo rigoroso.
with_own_rules: {en: With my own rules, pt: Com as minhas regras}
handout: {en: All of them as a handout, pt: Baixar a apostila}

# Write a rule
pack_text: {en: The text of your rules, pt: O texto das suas regras}
pack_name: {en: office, pt: escritorio}
use_everywhere: {en: Use these rules in Check and Learn, pt: Usar estas regras em Verificar e Aprender}
pack_loads: {en: The rules are ready, pt: As regras estão prontas}
pack_broken: {en: The rules cannot be read, pt: As regras têm erros}
pack_problems: {en: "Problems found: {count}.", pt: "Problemas encontrados: {count}."}
examples_differ: {en: An example does not hold, pt: Um exemplo não confere}
pack_examples: {en: "Examples that hold: {held} of {count}, with {norm}.", pt: "Exemplos que conferem: {held} de {count}, com a {norm}."}
to_mend: {en: To mend, pt: A corrigir}
apply_suggestions: {en: "Apply all the suggestions", pt: "Aplicar todas as sugestões"}
line: {en: "Line {line}", pt: "Linha {line}"}
on_design: {en: On the open design, pt: No projeto aberto}
open_design: {en: Open a design to try the rules on it., pt: Abra um projeto para testar as regras nele.}
without_pack: {en: Without them, pt: Sem elas}
with_pack: {en: with them, pt: com elas}
see_lesson: {en: "See its page in Learn:", pt: "Ver a página em Aprender:"}
names: {en: Names that a rule can use, pt: Nomes que uma regra pode usar}
names_hint: {en: "Search by meaning or symbol, and click a name to write it at the cursor.", pt: "Busque pelo nome em português, como espessura ou bitola, e clique para escrevê-lo no cursor."}
starter_pack:
  en: |
    # Your own rules, laid over the design's norm.
    # Change a number or a unit, and see what happens.
    pack office "Office standard"

    let thinnest = if use is residential then 10 cm else 12 cm
      symbol "h_min"

    rule office.thickness
      clause "OS-1"
      title en "Thickness for sound insulation"
      why en "A thin floor lets footsteps through."
      for slab where kind is solid
      require h >= thinnest
      example pass: h = 10 cm, use = residential, kind = solid
      example fail: h = 10 cm, use = office, kind = solid

    # `advise` only warns, and leaves the verdict alone.
    rule office.spacing
      clause "OS-2"
      title en "Room for the vibrator"
      for bars
      advise spacing >= max(8 cm, 10 * diameter)
      example pass: spacing = 10 cm, diameter = 8 mm
      example warn: spacing = 7.5 cm, diameter = 6.3 mm
  pt: |
    # Suas próprias regras, aplicadas sobre a norma do projeto.
    # Mude um número ou uma unidade e veja o que acontece.
    pack escritorio "Padrão do escritório"

    let h_acustica = if use is residential then 10 cm else 12 cm
      symbol "h_mín"

    rule escritorio.espessura
      clause "PE-1"
      title pt "Espessura para isolamento acústico"
      why pt "Um piso fino deixa passar o ruído dos passos."
      for slab where kind is solid
      require h >= h_acustica
      example pass: h = 10 cm, use = residential, kind = solid
      example fail: h = 10 cm, use = office, kind = solid

    # `advise` apenas avisa, sem mudar o resultado.
    rule escritorio.espacamento
      clause "PE-2"
      title pt "Passagem do vibrador"
      for bars
      advise spacing >= max(8 cm, 10 * diameter)
      example pass: spacing = 10 cm, diameter = 8 mm
      example warn: spacing = 7.5 cm, diameter = 6.3 mm
