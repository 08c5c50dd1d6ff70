# Importing a model or a drawing in the page.
title: {en: "Import {name}", pt: "Importar {name}"}
reading: {en: Reading the file…, pt: Lendo o arquivo…}
preview: {en: The slabs that were found, pt: As lajes encontradas}
found: {en: "Slabs: {slabs}. Points to confirm: {doubts}.", pt: "Lajes: {slabs}. Itens a confirmar: {doubts}."}
compare: {en: "The file's lines are grey.", pt: "Em cinza, as linhas do arquivo."}
nothing_found:
  en: No slab was found between beams. Point at a layer to see its lines, and tick the one that has the beams. Check the scale too.
  pt: Nenhuma laje foi encontrada entre vigas. Aponte uma camada para ver as linhas dela e marque a que tem as vigas. Confira também a escala.
lines_left_out: {en: "The {count} smallest lines are not shown.", pt: "As {count} linhas menores não são exibidas."}
support_simple: {en: on a beam or wall, pt: sobre viga ou parede}
support_fixed: {en: root of a cantilever, pt: engaste de balanço}
support_free: {en: free edge, pt: borda livre}
floors: {en: Floors to import, pt: Pavimentos a importar}
take_floor: {en: "Import {name}", pt: "Importar {name}"}
no_floor: {en: Tick at least one floor., pt: Marque ao menos um pavimento.}
lacking: {en: What the file does not say, pt: O que o arquivo não informa}
lacking_hint:
  en: These apply to every slab that lacks them, and can be changed later, slab by slab.
  pt: Valem para todas as lajes que não os tenham, e podem ser mudados depois, laje a laje.
joists_hint:
  en: For the slabs with precast joists. What is left blank is taken at its worst, and may keep them from passing.
  pt: Para as lajes de vigotas. O que ficar em branco é tomado no pior caso, e pode impedir a aprovação delas.
joist_flange: {en: Topping, pt: Capa}
joist_spacing: {en: Spacing of the joists, pt: Intereixo}
joist_filler: {en: Filler, pt: Enchimento}
layers_and_scale: {en: Layers and scale, pt: Camadas e escala}
layers_hint:
  en: Ticks show how the drawing was read. Point at a layer to see its lines.
  pt: As marcas mostram como o desenho foi lido. Aponte uma camada para ver as linhas dela.
layer: {en: Layer, pt: Camada}
scale: {en: Scale, pt: Escala}
full_size: {en: full size, pt: tamanho real}
bad_scale: {en: "Type a scale such as 1:50.", pt: "Digite uma escala como 1:50."}
automatic: {en: Work them out again from the drawing, pt: Voltar a deduzir do desenho}
role_beams: {en: Beams, pt: Vigas}
role_columns: {en: Columns, pt: Pilares}
role_edges: {en: Edges, pt: Bordas}
role_labels: {en: Labels, pt: Textos}
role_bars: {en: Bars, pt: Armad.}
notes: {en: Notes on the reading, pt: Notas da leitura}
import: {en: Import, pt: Importar}

# Notes for the reports
imported_from: {en: "The data were imported from {file}.", pt: "Os dados foram importados de {file}."}
layers_chosen: {en: "Layers chosen at import, for “{role}”: {layers}.", pt: "Camadas indicadas na importação, para “{role}”: {layers}."}
floors_left_out: {en: "Floors of the file that were not imported: {floors}.", pt: "Pavimentos do arquivo que não foram importados: {floors}."}

# The Check tab
show_lines: {en: File's lines, pt: Desenho}
show_lines_about: {en: Show the submitted file's lines under the plan, pt: Mostrar as linhas do arquivo entregue sob a planta}
lines_not_kept:
  en: The file has too many lines for the browser to keep. After a reload, the plan will be shown without them.
  pt: O arquivo tem linhas demais para o navegador guardar. Ao recarregar a página, a planta aparecerá sem elas.
pane_doubts: {en: To confirm, pt: A confirmar}
pane_bars: {en: Bars, pt: Armaduras}
pane_results: {en: Results, pt: Resultados}
doubts_hint:
  en: Hold each one against the submission, mend the data if need be, and then mark it. The report lists what you mark.
  pt: Confira cada item com o que foi entregue, corrija os dados se preciso e então marque-o. O relatório registra o que for marcado.
go_to_field: {en: See the data, pt: Ver os dados}
settled: {en: Settled, pt: Resolvido}
reopen: {en: Reopen, pt: Reabrir}
whole_floor: {en: "All slabs of {floor}", pt: "Todas as lajes de {floor}"}
all_slabs: {en: All slabs, pt: Todas as lajes}
next_bars: {en: "Next: type the bars →", pt: "A seguir: digitar as armaduras →"}
next_results: {en: "Next: see the results →", pt: "A seguir: ver os resultados →"}

# The table of bars
bars_hint:
  en: "Type the submitted bars, such as 8 c/15, 2 ø10 or “none”. Enter goes down, and a column can be pasted from Excel."
  pt: "Digite as barras do projeto, como 8 c/15, 2 ø10 ou “nenhuma”. Enter desce, e pode-se colar uma coluna do Excel."
place: {en: Place, pt: Posição}
needed: {en: Needed, pt: Necessária}
submitted: {en: Submitted bars, pt: Barras do projeto}
given: {en: Given, pt: Adotada}
page: {en: "{name} (to type: {missing})", pt: "{name} (a digitar: {missing})"}
row_truss: {en: Truss, pt: Treliça}
row_ribs: {en: Ribs, pt: Nervuras}
row_collapse: {en: "Against collapse, {column}", pt: "Contra colapso, {column}"}
row_flange: {en: "Topping, {axis}", pt: "Capa, {axis}"}
row_added: {en: "Added to each joist, {axis}", pt: "Adicional por vigota, {axis}"}
example_truss: {en: "e.g. TR 08644", pt: "ex.: TR 08644"}
example_collapse: {en: "each way: 4 ø16", pt: "por direção: 4 ø16"}
enter_ribs: {en: Enter their sizes, pt: Informar as dimensões}
enter_section: {en: "Enter the topping, spacing and filler", pt: "Informar capa, intereixo e enchimento"}
shared_with: {en: "with {slabs}", pt: "com {slabs}"}
in_all: {en: "cm², x + y", pt: "cm², x + y"}
per_rib: {en: cm²/rib, pt: cm²/nerv.}
needs_none: {en: none, pt: nenhuma}
no_area: {en: no area suffices, pt: nenhuma área basta}
spare: {en: "No bars are needed at: {places}.", pt: "Não precisam de armadura: {places}."}
designed: {en: "Designed by the program, and not submitted", pt: "Dimensionada pelo programa, e não a do projeto"}
to_add: {en: "Besides its truss, each joist needs {area} cm² in bending.", pt: "Além da treliça, cada vigota precisa de {area} cm² na flexão."}
truss_suffices:
  en: In bending the truss is enough. If no bars are added, type “none”.
  pt: Na flexão, a treliça basta. Se não há barras adicionais, digite “nenhuma”.
finished:
  en: "{slabs}: every place that needs bars has them. The other places are still marked as unknown, which keeps the verdict incomplete."
  pt: "{slabs}: todas as posições que precisam de armadura já a têm. As demais ainda constam como desconhecidas, o que impede a aprovação."
finish: {en: Check with these bars only, pt: Verificar só com estas barras}
one_column: {en: "Paste one column, with a cell for each row of this table.", pt: "Cole uma só coluna, com uma célula para cada linha desta tabela."}
