# The drawings of a section and of an envelope.
section: {en: "section at the ULS, {bars}", pt: "seção no ELU, armadura {bars}"}
rib_section: {en: "rib at the ULS, {bars}", pt: "nervura no ELU, armadura {bars}"}
envelope: {en: "Design moments along {axis}, in kN·m/m ({length})", pt: "Momentos de cálculo na direção {axis}, em kN·m/m ({length})"}
envelope_of: {en: "Envelope, {bars} (kN·m/m; {length})", pt: "Envoltória, {bars} (kN·m/m; {length})"}
title: {en: Sections and moment envelopes, pt: Seções e cobrimento dos diagramas}
note:
  en: "Shaded: the envelope of design moments; dotted: the same, shifted. Blue line: the moment that the bars resist, with ramps where they are being anchored; dashed where no length is judged, and they are taken to run as far as needed. The sections' widths are not to scale."
  pt: "Área colorida: envoltória dos momentos de cálculo; pontilhado: a mesma, decalada. Linha azul: momento resistido pelas barras, com rampas nos trechos de ancoragem; tracejada quando o comprimento não é verificado e se admite suficiente. Larguras das seções fora de escala."
