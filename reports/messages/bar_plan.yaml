# What the bar plans say, and the names of their layers in DXF.
fails: {en: (fails), pt: (não atende)}
fail: {en: FAILS, pt: NÃO ATENDE}
incomplete: {en: INCOMPLETE, pt: INCOMPLETA}
not_stated: {en: "bars not stated:", pt: "falta informar:"}
all_designed:
  en: These bars (*) were designed by the program, and not submitted.
  pt: Estas barras (*) foram dimensionadas pelo programa, e não informadas no projeto.
all_stated: {en: These bars were submitted., pt: Estas barras foram informadas no projeto.}
some_designed:
  en: Bars with * were designed by the program; the others were submitted.
  pt: As barras com * foram dimensionadas pelo programa; as demais foram informadas no projeto.
no_bars: {en: No bars are listed on this face., pt: Não há barras relacionadas nesta face.}
verdict_pass: {en: "Verdict: PASSES.", pt: "Resultado: ATENDE."}
verdict_fail: {en: "Verdict: FAILS.", pt: "Resultado: NÃO ATENDE."}
verdict_incomplete: {en: "Verdict: INCOMPLETE.", pt: "Resultado: INCOMPLETO."}
record: {en: What was checked, pt: Dados da verificação}
failures: {en: Non-conformities, pt: Não conformidades}
needed: {en: Checks that could not be made, pt: Verificações pendentes}
waived: {en: Reservations, pt: Ressalvas}
units:
  en: Drawn at real size, in centimetres. The text is sized for plotting at 1:50.
  pt: Desenho em verdadeira grandeza, em centímetros. Textos dimensionados para plotagem em 1:50.
show: {en: Bar plans, pt: Plantas de armadura}
of_selected:
  en: The plans are those of the selected slab's floor, or of its sheet on a large floor.
  pt: As plantas são as do pavimento da laje selecionada ou, em um pavimento grande, as da sua folha.
waiting: {en: Drawing…, pt: Desenhando…}
layer_slabs: {en: SLAB-OUTLINES, pt: LAJES-CONTORNO}
layer_supports: {en: SUPPORTS, pt: APOIOS}
layer_columns: {en: COLUMNS, pt: PILARES}
layer_capitals: {en: CAPITALS, pt: CAPITÉIS}
layer_openings: {en: OPENINGS, pt: ABERTURAS}
layer_names: {en: SLAB-NAMES, pt: LAJES-NOMES}
layer_bottom: {en: BARS-BOTTOM, pt: ARMADURA-POSITIVA}
layer_top: {en: BARS-TOP, pt: ARMADURA-NEGATIVA}
layer_ranges: {en: BARS-RANGES, pt: ARMADURA-FAIXAS}
layer_callouts: {en: BARS-CALLOUTS, pt: ARMADURA-TEXTOS}
layer_legs: {en: BARS-LEGS, pt: ARMADURA-DOBRAS}
layer_dimensions: {en: DIMENSIONS, pt: COTAS}
layer_failing: {en: FAILS, pt: NÃO-ATENDE}
layer_unchecked: {en: INCOMPLETE, pt: PENDÊNCIAS}
layer_schedule: {en: SCHEDULE, pt: TABELA-DE-FERROS}
layer_notes: {en: NOTES, pt: NOTAS}
