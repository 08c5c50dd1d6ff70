# Help
about_list: {en: "List the editions, and the rules of one.", pt: "Lista as edições e as regras de uma delas."}
about_show: {en: "Show a rule's source, or write the rule book as a handout.", pt: "Mostra o texto de uma regra, ou gera a apostila com todas."}
about_test: {en: "Run the examples of a pack.", pt: "Executa os exemplos de um pacote de regras."}
about_diff: {en: "Show what differs between two packs.", pt: "Mostra o que muda de um pacote de regras para outro."}
norm: {en: "An edition's id, or a pack. Default: the newest edition.", pt: "O código de uma edição, ou um pacote. Padrão: a edição mais recente."}
explain_norm: {en: "An edition's id, or a pack. Default: the file's norm, else the newest.", pt: "O código de uma edição, ou um pacote. Padrão: a norma do arquivo, ou a mais recente."}
over: {en: "The edition that an office's pack is laid over. Default: the newest.", pt: "A edição sobre a qual o pacote do escritório é aplicado. Padrão: a mais recente."}
format: {en: "Text for people, or JSON for programs.", pt: "Texto para pessoas, ou JSON para programas."}
show_format: {en: "The source as text, or a handout in HTML or Markdown.", pt: "O texto das regras, ou uma apostila em HTML ou Markdown."}
shown: {en: "A rule or a named value. Default: the whole book.", pt: "Uma regra ou um valor nomeado. Padrão: todas as regras."}
tested: {en: "A pack's id or path. Default: every shipped pack.", pt: "O código ou o caminho de um pacote. Padrão: todos os fornecidos."}
mutate: {en: "Also change each number and comparison, and list the changes that no example notices.", pt: "Também altera cada número e comparação, e lista as alterações que nenhum exemplo percebe."}
first: {en: "The earlier pack: a year, an id or a path.", pt: "O pacote anterior: ano, código ou caminho."}
second: {en: "The later pack: a year, an id or a path.", pt: "O pacote posterior: ano, código ou caminho."}
rule: {en: "A term, a clause or a rule's id: deflection, 19.4.1, bar.spacing.", pt: "Um termo, um item da norma ou o código de uma regra: flecha, 19.4.1."}
term: {en: "List only the rules of this term or clause: shear, SLS, 13.3.", pt: "Lista só as regras deste termo ou item: cortante, ELS, 13.3."}
file: {en: "A design to work the rule on.", pt: "Um projeto ao qual aplicar a regra."}
slab: {en: "Work it on this slab alone, at every place.", pt: "Aplica a regra só a esta laje, em todas as posições."}
exercise: {en: "Set a problem on the rule.", pt: "Propõe um exercício sobre a regra."}
seed: {en: "The problem's number: the same number gives the same problem.", pt: "O número do exercício: o mesmo número dá o mesmo exercício."}
answer: {en: "Add the worked answer.", pt: "Inclui a resolução."}
packs_done: {en: "Packs tested: {done} of {total}", pt: "Pacotes testados: {done} de {total}"}

# Refusals
unknown_rule: {en: "There is no rule `{name}` in {pack}.{hint} `lajecheck rules list` names them all.", pt: "Não existe a regra `{name}` em {pack}.{hint} `lajecheck rules list` mostra todas."}
needs_fire:
  en: "{name} applies only to slabs that state `fire`. Add it to the design, or use --set fire=60."
  pt: "{name} só se aplica a lajes que informam o `TRRF`. Acrescente-o ao projeto ou use --set TRRF=60."
only_in: {en: "{pack} has no `{name}`. Choose one of these with --norm: {editions}.", pt: "{pack} não tem `{name}`. Escolha uma destas com --norm: {editions}."}
is_value: {en: "`{name}` is a named value, not a rule. Try `lajecheck rules show {name}`.", pt: "`{name}` é um valor nomeado, não uma regra. Tente `lajecheck rules show {name}`."}
nothing_found: {en: "No rule of {pack} is found by `{name}`. `lajecheck rules list` names them all.", pt: "Nenhuma regra da {pack} corresponde a `{name}`. `lajecheck rules list` mostra todas."}
unknown_slab: {en: "There is no slab `{name}`.{hint}", pt: "Não existe a laje `{name}`.{hint}"}
needs_file: {en: "{name} needs a design: lajecheck explain RULE FILE.", pt: "{name} exige um projeto: lajecheck explain REGRA ARQUIVO."}
exercise_and_file: {en: "An exercise brings its own numbers. Leave out the file.", pt: "O exercício traz os próprios números. Retire o arquivo."}
answer_needs_seed: {en: "--answer needs the problem's number: add --seed N.", pt: "--answer exige o número do exercício: acrescente --seed N."}
edition_over_edition: {en: "{name} is an edition, or extends one, so it is tested alone. Leave out --norm.", pt: "{name} é uma edição, ou estende uma, e é testado sozinho. Retire --norm."}
no_examples: {en: "{rule} has no example to make an exercise from. Give it an `example pass:` line.", pt: "{rule} não tem exemplo que sirva de base a um exercício. Acrescente uma linha `example pass:`."}
no_exercise: {en: "No example of {rule} has all the values that a verdict needs, so no exercise can be made.", pt: "Nenhum exemplo de {rule} tem todos os valores necessários a um veredito, e não é possível criar um exercício."}
nothing_to_vary: {en: "{rule} gives the same result whatever the data, so it makes no exercise.", pt: "{rule} dá o mesmo resultado com quaisquer dados, e não rende exercício."}
demands_nothing: {en: "{rule} requires nothing in this edition: it only marks what is not checked, so it makes no exercise.", pt: "{rule} nada exige nesta edição: só assinala o que não é verificado, e não rende exercício."}
not_an_axis: {en: "`{name}` cannot be an axis of this plot. Choose from: {choices}.", pt: "`{name}` não pode ser um eixo deste gráfico. Escolha entre: {choices}."}
unknown_input: {en: "There is no value called `{name}`.{hint}", pt: "Não existe valor chamado `{name}`.{hint}"}
wrong_input: {en: "`{name}` must be {kind}.", pt: "`{name}` deve ser {kind}."}
no_such_example: {en: "{rule} has no example {index}.", pt: "{rule} não tem o exemplo {index}."}

# A rule in words
when: {en: when, pt: quando}
line_require: {en: "Required:", pt: "Exige-se:"}
line_advise: {en: "Advised:", pt: "Recomenda-se:"}
line_exempt: {en: Exempt when, pt: Dispensada quando}
line_unchecked: {en: Not checked when, pt: Não verificada quando}
if_not: {en: "If it is not met: {reason}", pt: "Se não atender: {reason}"}
otherwise: {en: otherwise, pt: nos demais casos}
as_stated: {en: "the value given", pt: "o valor dado"}
any: {en: any, pt: qualquer}
interpolated: {en: linear between rows, pt: com interpolação linear}
optional: {en: optional, pt: opcional}
not_optional: {en: not optional, pt: não é opcional}
optional_note:
  en: "Optional: if its data are missing, the verdict is incomplete only under --strict."
  pt: "Opcional: se faltarem seus dados, o resultado só fica incompleto no modo rigoroso."
unconfirmed_note:
  en: "Unconfirmed: the rule, or a value that it uses, could not be confirmed against the norm's text."
  pt: "Não confirmada: a regra, ou um valor que ela usa, não pôde ser confirmada no texto da norma."

# explain
clause_of: {en: "clause {clause}", pt: "item {clause}"}
why: {en: Why it exists, pt: Por que existe}
the_rule: {en: The rule, pt: A regra}
values: {en: Values that it uses, pt: Valores que utiliza}
values_behind: {en: Values that reach it through the analysis, pt: Valores que entram pelo cálculo dos esforços e da seção}
see_also: {en: See also, pt: Veja também}
see_also_hint: {en: 'Name one by its title: lajecheck explain "{title}"', pt: 'Para ver uma delas, use o título: lajecheck explain "{title}"'}
stage_section: {en: "In the section:", pt: "No cálculo da seção:"}
stage_factors: {en: "In the combinations:", pt: "Nas combinações:"}
stage_forces: {en: "In the spans and forces:", pt: "Nos vãos e nos esforços:"}
stage_loads: {en: "In the loads:", pt: "Nas cargas:"}
other_tables: {en: other tabulated values, pt: outros valores de tabela}
lacks_value: {en: "no {symbol}", pt: "sem {symbol}"}
symbols: {en: Symbols, pt: Símbolos}
other_editions: {en: In other editions, pt: Nas outras edições}
edition_same: {en: the same, pt: igual}
edition_renumbered: {en: "the same, under another clause", pt: "igual, em outro item"}
edition_changed: {en: differs, pt: difere}
edition_absent: {en: no such rule, pt: não tem esta regra}
example: {en: "Example {number}", pt: "Exemplo {number}"}
given: {en: "Given:", pt: "Dados:"}
condition: {en: "Check:", pt: "Verificação:"}
utilisation: {en: "utilisation {share}", pt: "utilização de {share}"}
on_slab: {en: "{file}: slab {slab}", pt: "{file}: laje {slab}"}
more_slabs: {en: "Slabs not shown, none of them worse: {count}. Choose one with --slab.", pt: "Lajes não mostradas, nenhuma pior que estas: {count}. Escolha uma com --slab."}
exercise_number: {en: "Exercise {seed}", pt: "Exercício {seed}"}
question: {en: "With these data, find the value and the limit that govern. Is the rule met?", pt: "Com os dados abaixo, calcule o valor e o limite determinantes. A regra é atendida?"}
plain_question: {en: "With these data, is the rule met? Say why.", pt: "Com os dados abaixo, a regra é atendida? Justifique."}
the_answer: {en: Answer, pt: Resolução}
answer_hint:
  en: "`lajecheck explain {rule}` has the formulas. For the worked answer, run this again with --seed {seed} --answer."
  pt: "`lajecheck explain {rule}` traz as fórmulas. Para ver a resolução, repita este comando com --seed {seed} --answer."

# list
edition: {en: Edition, pt: Edição}
loads_norm: {en: Loads norm, pt: Norma de cargas}
clause: {en: Clause, pt: Item}
rule_id: {en: Rule, pt: Regra}
subject: {en: Subject, pt: Assunto}
list_hint: {en: "`lajecheck explain RULE` teaches one of them.", pt: "`lajecheck explain REGRA` explica uma delas."}

# test
pack_over: {en: "{pack} (with {edition})", pt: "{pack} (com {edition})"}
examples_hold: {en: "{held} of {count} examples hold", pt: "{held} de {count} exemplos conferem"}
examples_missing: {en: "{count} missing", pt: "{count} em falta"}
mutants_caught: {en: "{caught} of {count} changes are noticed", pt: "{caught} de {count} alterações são percebidas"}

# diff
no_difference: {en: "They compute the same, and cite the same clauses.", pt: "Os dois calculam o mesmo e citam os mesmos itens."}
rules_added: {en: Rules added, pt: Regras incluídas}
rules_dropped: {en: Rules dropped, pt: Regras retiradas}
rules_changed: {en: Rules changed, pt: Regras alteradas}
rules_affected: {en: Rules that change only through those values, pt: Regras que só mudam por esses valores}
values_changed: {en: Values changed, pt: Valores alterados}
values_added: {en: Values added, pt: Valores incluídos}
values_dropped: {en: Values dropped, pt: Valores retirados}
renumbered: {en: Only the clause number changes, pt: Só muda o número do item}
affects: {en: "affects {names}", pt: "afeta {names}"}
the_analysis: {en: "the analysis (and so whatever uses its results)", pt: "a análise (e tudo o que usa seus resultados)"}

# The handout
book: {en: Rules for slabs, pt: Regras para lajes}
preface:
  en: >-
    These are the rules as LajeCheck applies them. Those of the norms were compiled from secondary sources, and the explanations
    are not the norm's wording. What is marked unconfirmed could not be confirmed against the norm's text. Where an optional rule
    lacks data, the verdict is incomplete only under --strict.
  pt: >-
    Estas são as regras como o LajeCheck as aplica. As das normas foram compiladas de fontes secundárias, e as explicações não são
    o texto da norma. O que está marcado como não confirmado não pôde ser conferido no texto da norma. Se faltam dados a uma regra
    opcional, o resultado só fica incompleto no modo rigoroso.
contents: {en: Contents, pt: Sumário}
rules: {en: Rules, pt: Regras}
examples: {en: Examples, pt: Exemplos}
see: {en: "(see {place})", pt: "(ver {place})"}
other_values: {en: Other values that the analysis uses, pt: Outros valores usados na análise}
omitted: {en: What is not checked, pt: O que não é verificado}
