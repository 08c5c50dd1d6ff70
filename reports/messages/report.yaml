# Words that every format shares. Those of the long formats alone are in document.yaml.
untitled: {en: Untitled design, pt: Projeto sem título}
only_slab_pass: {en: The slab meets every requirement that was checked., pt: A laje atende a todas as exigências verificadas.}
only_slab_fail: {en: The slab fails., pt: A laje não atende.}
only_slab_incomplete:
  en: Nothing fails, but a needed check could not be made.
  pt: Sem não conformidades, mas falta fazer uma verificação necessária.
all_pass:
  en: All {count} slabs meet every requirement that was checked.
  pt: As {count} lajes atendem a todas as exigências verificadas.
of_slabs: {en: "Of {count} slabs, {shares}.", pt: "De {count} lajes, {shares}."}
slabs_fail: {en: "{count} fail", pt: "{count} não atendem"}
slabs_fail_one: {en: 1 fails, pt: 1 não atende}
slabs_incomplete: {en: "{count} are not fully checked", pt: "{count} têm verificação incompleta"}
slabs_incomplete_one: {en: 1 is not fully checked, pt: 1 tem verificação incompleta}
slabs_pass: {en: "{count} pass", pt: "{count} atendem"}
slabs_pass_one: {en: 1 passes, pt: 1 atende}
nonconformity_count: {en: "There are {count} non-conformities.", pt: "Há {count} não conformidades."}
nonconformity_count_one: {en: There is 1 non-conformity., pt: Há 1 não conformidade.}
waived_count: {en: "{count} failures were waived.", pt: "Há {count} ressalvas, com justificativa."}
waived_count_one: {en: "1 failure was waived.", pt: "Há 1 ressalva, com justificativa."}
verified_count: {en: "{count} checks were made by other means.", pt: "{count} verificações foram feitas por outros meios."}
verified_count_one: {en: 1 check was made by other means., pt: 1 verificação foi feita por outros meios.}
# No shipped template prints it: it stays for those of users.
some_designed:
  en: Bars that the design does not state were designed by the program.
  pt: As armaduras que o projeto não informa foram dimensionadas pelo programa.
bars_designed:
  en: "Bars that the design does not state were designed by the program{where}."
  pt: "As armaduras que o projeto não informa foram dimensionadas pelo programa{where}."
thickness_designed:
  en: "The thickness was designed by the program{where}."
  pt: "A espessura foi dimensionada pelo programa{where}."
share_of_slabs: {en: "in {count} of {total} slabs", pt: "em {count} de {total} lajes"}
designed_is_not_approved:
  en: The verdict does not approve what was not submitted.
  pt: O resultado não aprova o que não foi apresentado.
warning_count: {en: "{count} warnings", pt: "{count} avisos"}
warning_count_one: {en: 1 warning, pt: 1 aviso}
detail_count: {en: "{count} unchecked details", pt: "{count} detalhes não verificados"}
detail_count_one: {en: 1 unchecked detail, pt: 1 detalhe não verificado}
stands: {en: "Outstanding: {first}.", pt: "Pendências: {first}."}
both_stand: {en: "Outstanding: {first} and {second}.", pt: "Pendências: {first} e {second}."}
tally: {en: "Checks: {counts}", pt: "Verificações: {counts}"}
all_slabs: {en: all slabs, pt: todas as lajes}
and_more: {en: "{names} and {count} more", pt: "{names} e mais {count}"}

file: {en: File, pt: Arquivo}
slab: {en: Slab, pt: Laje}
place: {en: Place, pt: Posição}
method: {en: Method, pt: Método}
verdict: {en: Verdict, pt: Resultado}
spans: {en: lx × ly (m), pt: lx × ly (m)}
h: {en: h (cm), pt: h (cm)}
spanning: {en: Spanning, pt: Armação}
bars_x: {en: Bottom x, pt: Inferior x}
bars_y: {en: Bottom y, pt: Inferior y}
bending: {en: Bending, pt: Flexão}
shear: {en: Shear, pt: Cortante}
deflection: {en: Deflection, pt: Flecha}
designed: {en: designed, pt: dimensionada}
designed_note:
  en: "designed: chosen by the program, not submitted"
  pt: "dimensionada: escolhida pelo programa, não informada no projeto"
unsolved: {en: not solved, pt: não calculada}
unstated: {en: not stated, pt: não informada}
no_bars: {en: none, pt: nenhuma}

nonconformities: {en: Non-conformities, pt: Não conformidades}
not_met: {en: "Condition: {formula}. Found: {working}", pt: "Condição: {formula}. Tem-se: {working}"}
remedy: {en: Remedy, pt: Correção}
warnings: {en: Warnings, pt: Avisos}
waivers: {en: "Waivers", pt: "Ressalvas"}
unused_verified:
  en: "Unused waiver: {rule} on {slab} is marked as verified, and matches nothing unchecked. Its reason was: {reason}"
  pt: "Ressalva sem efeito: {rule} em {slab} consta como verificada à parte, mas não corresponde a item não verificado. O motivo era: {reason}"
unused_waiver:
  en: "Unused waiver: {rule} on {slab} matches no failure. Its reason was: {reason}"
  pt: "Ressalva sem uso: {rule} em {slab} não corresponde a nenhuma falha. O motivo dado foi: {reason}"
needed: {en: "Unchecked, and needed for a verdict", pt: "Não verificado, e necessário para concluir"}
optional: {en: "Unchecked details (they do not change the verdict)", pt: "Detalhes não verificados (não alteram o resultado)"}
omissions: {en: Provisions that the program does not check, pt: Prescrições que o programa não verifica}
other_omissions:
  en: "{count} others, which --detail full and the PDF describe ({clauses})"
  pt: "outras {count}, descritas com --detail full e no PDF ({clauses})"
assumptions: {en: Assumptions, pt: Hipóteses}
unconfirmed: {en: unconfirmed, pt: não confirmada}
unconfirmed_rules:
  en: Unconfirmed rules (compare them with the norm's text)
  pt: Regras não confirmadas (confira no texto da norma)
disclaimer:
  en: >-
    The rules were compiled by an AI model from secondary sources, not from the norms' own text, and no engineer
    has reviewed them. The engineer remains responsible for the design and for its review.
  pt: >-
    As regras foram compiladas por um modelo de IA a partir de fontes secundárias, e não do texto das normas, e
    nenhum engenheiro as revisou. A responsabilidade pelo projeto e por sua avaliação continua sendo do engenheiro.
verbose_hint:
  en: For every check, add --detail full or -o report.html.
  pt: Para ver todas as verificações, use --detail full ou -o relatorio.html.

not_one_of: {en: "“{value}” cannot be used here; choose one of: {choices}", pt: "“{value}” não serve aqui; escolha entre: {choices}"}
bad_epoch:
  en: SOURCE_DATE_EPOCH must be a whole number of seconds since 1970, not “{value}”
  pt: SOURCE_DATE_EPOCH deve ser um número inteiro de segundos desde 1970, e não “{value}”
no_templates: {en: there is no such folder of templates, pt: esta pasta de modelos não existe}
empty_templates:
  en: "this folder replaces no template: put each one in its format's subfolder ({folders}), as in {shipped}"
  pt: "esta pasta não substitui nenhum modelo: ponha cada um na subpasta do seu formato ({folders}), como em {shipped}"
template_encoding:
  en: a template here is not in UTF-8; save it again in that encoding
  pt: um modelo desta pasta não está em UTF-8; salve-o de novo com essa codificação
broken_template:
  en: "this template cannot be used ({cause}); mend it, or remove it to use the standard one"
  pt: "este modelo não pode ser usado ({cause}); corrija-o ou remova-o para usar o modelo padrão"
no_typst:
  en: 'PDF needs the typst package: run  python -m pip install typst  or write an HTML report and print it'
  pt: 'o PDF precisa do pacote typst: execute  python -m pip install typst  ou gere o relatório em HTML e imprima-o'
not_typeset:
  en: the PDF could not be typeset ({cause}); write an HTML report and print it
  pt: não foi possível compor o PDF ({cause}); gere o relatório em HTML e imprima-o
