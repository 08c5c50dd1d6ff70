# `lajecheck compare`
help_files:
  en: The old and the new revision; or one design, with --norms or --methods.
  pt: A revisão antiga e a nova; ou um só projeto, com --norms ou --methods.
help_norms:
  en: Editions to set side by side, as in nb1-1978,nbr6118-2023.
  pt: Edições a comparar lado a lado, como em nb1-1978,nbr6118-2023.
help_methods:
  en: Methods to set side by side, as in plate,marcus,grillage.
  pt: Métodos a comparar lado a lado, como em plate,marcus,grillage.
help_format: {en: "text, json, html, md or pdf.", pt: "text, json, html, md ou pdf."}
usage:
  en: Give two files (the old, then the new), or one file with either --norms or --methods.
  pt: Informe dois arquivos (o antigo e depois o novo), ou um só arquivo com --norms ou com --methods.
needs_two:
  en: "{name} needs two or more different names, separated by commas."
  pt: "{name} precisa de dois ou mais nomes diferentes, separados por vírgula."
conflict: {en: "{one} and {other} cannot be used together.", pt: "{one} e {other} não podem ser usados juntos."}
under: {en: "under {label}: {cause}", pt: "com {label}: {cause}"}

of_revisions: {en: Comparison of revisions, pt: Comparação de revisões}
of_norms: {en: Comparison of norms, pt: Comparação de normas}
of_methods: {en: Comparison of methods, pt: Comparação de métodos}
before: {en: Before, pt: Antes}
after: {en: After, pt: Depois}
headline:
  en: "Non-conformities: {resolved} resolved, {still_failing} remaining, {new} new."
  pt: "Não conformidades sanadas: {resolved}; mantidas: {still_failing}; novas: {new}."
headline_not_resolved:
  en: "Not shown to be resolved: {count}."
  pt: "Sem demonstração de que foram sanadas: {count}."
no_changes: {en: The data are the same in both., pt: Os dados são os mesmos nas duas.}
new: {en: New failures, pt: Novas não conformidades}
still_failing: {en: Still failing, pt: Continuam não atendendo}
not_resolved: {en: "Not shown to be resolved", pt: "Sem demonstração de que foram sanadas"}
not_resolved_note:
  en: A failure is resolved only when the same check passes on what was submitted, with no fewer data. Warnings are listed apart.
  pt: Uma falha só está sanada quando a mesma verificação atende com o que foi apresentado, sem omissão de dados. Os avisos são listados à parte.
newly_unchecked: {en: Newly unchecked, pt: Passaram a ficar sem verificação}
resolved: {en: Resolved, pt: Sanadas}
cause_slab_removed: {en: the slab is no longer in the file, pt: a laje não está mais no arquivo}
cause_renamed:
  en: "the slab that was here is now called {slab}, and still fails"
  pt: "a laje que estava neste lugar agora se chama {slab} e continua não atendendo"
cause_unmatched:
  en: "it is unclear whether this is the slab that failed, or whether that is now {slabs}"
  pt: "não está claro se esta é a laje que não atendia ou se ela agora é {slabs}"
cause_carriers_lost:
  en: "passes, but the slab, or one that bears on it, no longer rests as it did on {members}"
  pt: "atende, mas a laje, ou outra ligada a ela, já não se apoia como antes em {members}"
cause_neighbours_lost:
  en: "passes, but the slab, or one that bears on it, no longer meets {slabs} as it did"
  pt: "atende, mas a laje, ou outra ligada a ela, já não se liga como antes a {slabs}"
cause_no_mend:
  en: "passes, but no section, bars, material or span was mended and no support added, in the slab or in those that bear on it"
  pt: "atende, mas não houve correção de seção, armadura, material ou vão, nem novo apoio, na laje ou nas ligadas a ela"
cause_norm_changed:
  en: "the norm changed; it has not been shown to pass under {norms}"
  pt: "a norma mudou; não se demonstrou que atende a {norms}"
headline_norm_changed: {en: "The norm changed, from {old} to {new}.", pt: "A norma mudou: de {old} para {new}."}
resolved_in_part: {en: Resolved only at these places, pt: Sanadas apenas nestes locais}
in_checks: {en: "{count}, in {checks} checks", pt: "{count}, em {checks} verificações"}
cause_not_run: {en: the check is no longer made, pt: a verificação não é mais feita}
cause_designed:
  en: passes only with bars or a thickness that the program designed
  pt: só atende com armadura ou espessura dimensionada pelo programa
cause_less_stated:
  en: "passes only because these data were changed or removed: {data}"
  pt: "só atende porque estes dados foram alterados ou retirados: {data}"
cause_not_rechecked:
  en: "passes, but could not be checked with the earlier values of these data: {data}"
  pt: "atende, mas não foi possível verificar com os valores anteriores destes dados: {data}"
cause_may_fail:
  en: the warning “{warning}” says that this check could still fail
  pt: o aviso “{warning}” indica que esta verificação ainda pode não atender
two_causes: {en: "{first}; {second}", pt: "{first}; {second}"}
cause_status: {en: "{status}: {why}", pt: "{status}: {why}"}
now_unchecked: {en: can no longer be checked, pt: ficou sem verificação}
now_waived: {en: accepted by a waiver, pt: aceita com justificativa}
now_warn: {en: now gives a warning, pt: passou a gerar aviso}
now_na: {en: the rule no longer applies, pt: a regra deixou de se aplicar}
added_weight:
  en: "the stated weight of {owner}, which did not grow by all that its section adds"
  pt: "o peso informado de {owner}, que não acompanhou o aumento do peso próprio"
datum_of: {en: "{datum} of {owner}", pt: "{datum} de {owner}"}
pending_lead:
  en: These failed in an earlier revision. They no longer show as failures, but this revision does not show that they were resolved.
  pt: Foram apontadas em revisão anterior. Já não aparecem como falhas, mas esta revisão não demonstra que foram sanadas.
pending_banner:
  en: "Pending from earlier revisions: {numbers}."
  pt: "Pendentes de revisões anteriores: {numbers}."
changes: {en: What changed in the data, pt: O que mudou nos dados}
figures_note:
  en: A percentage is a utilisation, and the brackets after it hold value / limit.
  pt: O percentual é a utilização, e os parênteses trazem valor / limite.
no_doubts: {en: (nothing left to confirm), pt: (nada mais a confirmar)}
unstated: {en: (not stated), pt: (não informado)}
value_auto: {en: designed by the program, pt: a dimensionar}
value_none: {en: none, pt: nenhuma}
value_unknown: {en: unknown, pt: desconhecida}
absent_slab: {en: absent, pt: não existe}
number: {en: NC, pt: NC}
numbers_closed: {en: Resolved, pt: Sanadas}
numbers_open: {en: Still open, pt: Pendentes}
numbers_new: {en: New, pt: Novas}
numbers_note:
  en: Non-conformities (NC) have the numbers of the earlier report, and new ones follow them. One is resolved only when it is at all its places.
  pt: As não conformidades (NC) têm os números do relatório anterior, e as novas vêm em seguida. Uma NC só está sanada quando o está em todos os seus locais.
all_slabs: {en: all, pt: todas}
reservations: {en: "Warnings, waivers and checks not made", pt: "Avisos, ressalvas e verificações não feitas"}
standing: {en: Status, pt: Situação}
why: {en: Reason, pt: Motivo}
doubt: {en: Doubt, pt: Dúvida}
whole_slab: {en: the whole slab, pt: a laje inteira}
present: {en: present, pt: existe}
"yes": {en: "yes", pt: sim}
"no": {en: "no", pt: não}
slabs_changed: {en: Slabs that changed verdict or do not pass, pt: Lajes que mudaram de resultado ou não atendem}

verdicts: {en: Verdicts, pt: Resultados}
method_used:
  en: Where a method does not suit a slab, the one that was used is in brackets.
  pt: Quando um método não se aplica à laje, o que foi usado aparece entre parênteses.
differences: {en: Findings that differ, pt: Verificações que diferem}
no_differences: {en: No failure or warning differs., pt: Nenhuma falha ou aviso difere.}
failing_in_all: {en: Failing in every column, pt: Falham em todas as colunas}
absent: {en: no such check, pt: sem esta verificação}
provided: {en: provided, pt: existente}
see_check:
  en: The report of “lajecheck check” lists the assumptions and what was not checked.
  pt: O relatório de “lajecheck check” lista as hipóteses e o que não foi verificado.
