# Words inside printed formulas.
word_and:
  en: "and"
  pt: "e"
word_or:
  en: "or"
  pt: "ou"
word_if:
  en: "if"
  pt: "se"
word_true:
  en: "yes"
  pt: "sim"
word_false:
  en: "no"
  pt: "não"
word_given:
  en: "there is a value for"
  pt: "há valor para"
word_unknown:
  en: "a separate check"
  pt: "verificação à parte"
word_nor:
  en: "or"
  pt: "nem"
word_otherwise:
  en: "otherwise"
  pt: "nos demais casos"
word_where:
  en: "where"
  pt: "quando"
word_in_unit:
  en: "in"
  pt: "em"
word_not_given:
  en: "there is no value for"
  pt: "não há valor para"
word_given_whether:
  en: "it is known whether"
  pt: "se sabe se"
word_not_given_whether:
  en: "it is not known whether"
  pt: "não se sabe se"
word_always:
  en: "this case arises"
  pt: "este caso ocorre"
word_never:
  en: "that this case does not arise"
  pt: "que este caso não ocorra"
word_no_value:
  en: "undefined"
  pt: "sem valor definido"
holds:
  en: "“{condition}” holds"
  pt: "vale a condição “{condition}”"
does_not_hold:
  en: "“{condition}” does not hold"
  pt: "não vale a condição “{condition}”"
choice_is:
  en: "{name} is {members}"
  pt: "{name} é {members}"
choice_is_not:
  en: "{name} is not {members}"
  pt: "{name} não é {members}"
numbered_flag:
  en: "condition {number}"
  pt: "condição {number}"
numbered_choice:
  en: "choice {number}"
  pt: "opção {number}"
since:
  en: "since {condition}"
  pt: "pois {condition}"
own_value:
  en: "a value that the added rules define"
  pt: "valor definido nas regras adicionais"
subject_that:
  en: "{subject} that {predicate}"
  pt: "{subject} que {predicate}"
word_day:
  en: "day"
  pt: "dia"
word_days:
  en: "days"
  pt: "dias"
word_month:
  en: "month"
  pt: "mês"
word_months:
  en: "months"
  pt: "meses"

# Words in subscripts, which a symbol writes in one language only.
subscript_min: {en: "min", pt: "mín"}
subscript_max: {en: "max", pt: "máx"}
subscript_med: {en: "mean", pt: "méd"}
subscript_liq: {en: "net", pt: "líq"}
subscript_apoio: {en: "support", pt: "apoio"}
subscript_eixo: {en: "axis", pt: "eixo"}
subscript_tela: {en: "mesh", pt: "tela"}
subscript_vão: {en: "span", pt: "vão"}
subscript_canto: {en: "corner", pt: "canto"}
subscript_cruz: {en: "cross", pt: "cruz"}
subscript_fim: {en: "end", pt: "fim"}
subscript_real: {en: "actual", pt: "real"}

# Why a finding is unchecked or does not apply.
not_given:
  en: "{what} was not given"
  pt: "falta informar: {what}"
not_defined:
  en: "the rules in use do not define {name}"
  pt: "as regras em uso não definem {name}"
no_row:
  en: "the table “{table}” has no row for {keys}"
  pt: "a tabela “{table}” não tem linha para {keys}"
division_by_zero:
  en: "the formula divides by zero"
  pt: "a fórmula faz uma divisão por zero"
overflow:
  en: "a value in the formula is too large to compute"
  pt: "um valor da fórmula é grande demais para ser calculado"
not_a_number:
  en: "the formula has no defined result for these values"
  pt: "a fórmula não tem resultado definido para estes valores"
negative_root:
  en: "the formula takes a root or a fractional power of a negative number"
  pt: "a fórmula tira raiz ou potência fracionária de um número negativo"
bad_logarithm:
  en: "the formula takes the logarithm of a number that is not positive"
  pt: "a fórmula tira o logaritmo de um número que não é positivo"
applies_only:
  en: "applies only where {condition}"
  pt: "só se aplica quando {condition}"
nothing_required:
  en: "nothing is required in this case"
  pt: "nada é exigido neste caso"
nothing_in_scope:
  en: "there is nothing here that it applies to"
  pt: "não há aqui nada a que se aplique"

# Parts of error messages.
did_you_mean:
  en: " Did you mean `{name}`?"
  pt: " Você quis dizer `{name}`?"
expected:
  en: " Expected {what}."
  pt: " Esperava-se {what}."
a_value:
  en: "a value"
  pt: "um valor"
a_name:
  en: "a name"
  pt: "um nome"
a_string:
  en: "text in double quotes"
  pt: "um texto entre aspas duplas"
a_unit:
  en: "a unit"
  pt: "uma unidade"
a_flag:
  en: "a condition (true or false)"
  pt: "uma condição (true ou false)"
a_choice:
  en: "a choice ({members})"
  pt: "uma opção ({members})"
a_number:
  en: "a pure number"
  pt: "um número puro"
a_length:
  en: "a length ({unit})"
  pt: "um comprimento ({unit})"
a_area:
  en: "an area ({unit})"
  pt: "uma área ({unit})"
a_force:
  en: "a force ({unit})"
  pt: "uma força ({unit})"
a_stress:
  en: "a force per area ({unit})"
  pt: "uma força por área ({unit})"
a_time:
  en: "a time ({unit})"
  pt: "um tempo ({unit})"
a_quantity:
  en: "a quantity in {unit}"
  pt: "uma grandeza em {unit}"

# Finding and reading packs.
no_such_file:
  en: "There is no such .rules file, or folder of .rules files."
  pt: "Não existe este arquivo .rules, nem uma pasta com arquivos .rules com este nome."
unreadable:
  en: "The pack cannot be read: {cause}."
  pt: "Não foi possível ler o pacote de regras: {cause}."
unknown_pack:
  en: "There is no pack called `{name}`.{hint} The packs that come with the program are: {known}."
  pt: "Não existe um pacote de regras chamado `{name}`.{hint} Os pacotes que acompanham o programa são: {known}."
unknown_rule:
  en: "There is no rule `{name}` in {pack}.{hint}"
  pt: "Não existe a regra `{name}` em {pack}.{hint}"
no_pack_line:
  en: "A pack needs one line such as: pack office \"Office standard\""
  pt: "O pacote precisa de uma linha como: pack escritorio \"Padrão do escritório\""
extends_itself:
  en: "Through `{name}`, this pack extends itself."
  pt: "Por meio de `{name}`, este pacote estende a si mesmo."
overlay_is_edition:
  en: "`{name}` is a norm, and not the one that the design uses. A pack laid over the design's norm cannot replace it: remove `extends`, or choose this pack as the norm (--norm)."
  pt: "`{name}` é uma norma, e não é a que o projeto usa. Um pacote sobreposto à norma do projeto não pode substituí-la: retire o `extends` ou escolha este pacote como norma (--norm)."
not_inherited:
  en: "There is no `{name}` in the packs under this one.{hint}"
  pt: "Não existe `{name}` nos pacotes em que este se apoia.{hint}"
needs_absent:
  en: "To serve as a norm, the pack must also define: {names}."
  pt: "Para servir de norma, o pacote também precisa definir: {names}."
need_type:
  en: "The program needs `{name}` to be {wanted}, but it is {found}."
  pt: "O programa precisa que `{name}` seja {wanted}, mas é {found}."
need_scope:
  en: "The program reads `{name}` as a rule `for {scope}` would, so it cannot use: {facts}."
  pt: "O programa lê `{name}` como o faria uma regra `for {scope}`, por isso não pode usar: {facts}."
need_parameters:
  en: "The program uses `{name}` with these arguments: ({wanted})."
  pt: "O programa usa `{name}` com estes argumentos: ({wanted})."

# Limits.
too_large:
  en: "The pack is too large. The limits are {size} kB, {lines} lines and {files} files, and {tokens} words and signs together with all that it extends."
  pt: "O pacote é grande demais. Os limites são {size} kB, {lines} linhas e {files} arquivos, e {tokens} palavras e sinais somando tudo o que ele estende."
too_many:
  en: "The packs declare more than {limit} rules, values and tables."
  pt: "Os pacotes declaram mais de {limit} regras, valores e tabelas."
too_nested:
  en: "This formula has more than {limit} levels. Give names to its parts with `let`."
  pt: "Esta fórmula tem mais de {limit} níveis. Dê nomes às suas partes com `let`."
extends_deep:
  en: "Packs may extend one another at most {limit} deep."
  pt: "São permitidos no máximo {limit} níveis de `extends`."
chain_too_long:
  en: "`{name}` rests on too long a chain of other values."
  pt: "`{name}` depende de uma cadeia longa demais de outros valores."
too_much_work:
  en: "Evaluating `{name}` would take too many operations."
  pt: "Calcular `{name}` exigiria operações demais."
long_name:
  en: "A name or number may have at most {limit} characters."
  pt: "Um nome ou número pode ter no máximo {limit} caracteres."
huge_number:
  en: "This number is too large."
  pt: "Este número é grande demais."

# Syntax.
unexpected:
  en: "`{word}` cannot stand here.{hint}"
  pt: "`{word}` não pode aparecer aqui.{hint}"
lone_equals:
  en: "`=` cannot stand here. To compare, write `==` for quantities and `is` for members.{hint}"
  pt: "`=` não pode aparecer aqui. Para comparar, escreva `==` para grandezas e `is` para opções.{hint}"
ends_early:
  en: "The line ends too soon.{hint}"
  pt: "A linha termina antes da hora.{hint}"
open_string:
  en: "This text has no closing quote on its line.{hint}"
  pt: "Faltam as aspas que fecham este texto na mesma linha.{hint}"
unprintable:
  en: "There is a control character here."
  pt: "Há um caractere de controle aqui."
decimal_comma:
  en: "Write decimals with a point (2.5), and put a space after a comma that separates values.{hint}"
  pt: "Escreva os decimais com ponto (2.5) e ponha um espaço depois da vírgula que separa valores.{hint}"
unknown_statement:
  en: "A line cannot start with `{word}`.{hint}"
  pt: "Uma linha não pode começar com `{word}`.{hint}"
unknown_unit:
  en: "`{name}` is not a unit.{hint}"
  pt: "`{name}` não é uma unidade.{hint}"
stray_line:
  en: "`{word}` must come after the rule, let or table that it belongs to."
  pt: "`{word}` deve vir depois do rule, let ou table a que pertence."
misplaced_line:
  en: "`{word}` cannot be used under `{owner}`."
  pt: "`{word}` não pode ser usado dentro de `{owner}`."
repeated_line:
  en: "There is already a `{word}` line above."
  pt: "Já existe uma linha `{word}` acima."
row_after_otherwise:
  en: "This row is never reached, because `otherwise` comes before it."
  pt: "Esta linha nunca é alcançada, porque `otherwise` vem antes dela."
defined_twice:
  en: "`{name}` appears twice in this pack; the first is at {first}."
  pt: "`{name}` aparece duas vezes neste pacote; a primeira está em {first}."

# Names, types and dimensions.
unknown_name:
  en: "The name `{name}` is not known.{hint}"
  pt: "O nome `{name}` não é conhecido.{hint}"
unknown_member:
  en: "`{name}` is not among the choices: {members}.{hint}"
  pt: "`{name}` não está entre as opções: {members}.{hint}"
unknown_scope:
  en: "A rule cannot be `for {name}`. It can be for: {scopes}.{hint}"
  pt: "Uma regra não pode ser `for {name}`. Ela pode valer para: {scopes}.{hint}"
unknown_category:
  en: "`{name}` is not a category. The categories are: {known}.{hint}"
  pt: "`{name}` não é uma categoria. As categorias são: {known}.{hint}"
unknown_subject:
  en: "`{name}` cannot follow a category. These can: {known}.{hint}"
  pt: "`{name}` não pode vir depois de uma categoria. Podem vir: {known}.{hint}"
shadows_fact:
  en: "`{name}` is a value that the program supplies, and a pack cannot define it."
  pt: "`{name}` é um valor fornecido pelo programa, e um pacote não pode defini-lo."
reserved_name:
  en: "`{name}` is a unit or a word of the language. Choose another name."
  pt: "`{name}` é uma unidade ou uma palavra da linguagem. Escolha outro nome."
repeated_name:
  en: "`{name}` appears twice."
  pt: "`{name}` aparece duas vezes."
cycle:
  en: "A value cannot depend on itself: {cycle}."
  pt: "Um valor não pode depender de si mesmo: {cycle}."
mismatch:
  en: "These do not go together: one is {left} and the other is {right}.{hint}"
  pt: "Os dois lados não combinam: um é {left} e o outro é {right}.{hint}"
wrong_type:
  en: "This must be {wanted}, but it is {found}.{hint}"
  pt: "Aqui deve vir {wanted}, mas veio {found}.{hint}"
wrong_unit:
  en: "`in` declares {wanted}, but the value is {found}.{hint}"
  pt: "`in` declara {wanted}, mas o valor é {found}.{hint}"
needs_quantity:
  en: "This must be a number or a quantity, but it is {found}."
  pt: "Aqui deve vir um número ou uma grandeza, mas veio {found}."
not_a_quantity:
  en: "This must be {wanted}, and `{name}` is not."
  pt: "Aqui deve vir {wanted}, e `{name}` não é."
has_no_members:
  en: "`is` and `in` test a choice, but `{name}` is {found}."
  pt: "`is` e `in` testam uma opção, mas `{name}` é {found}."
choice_needs_is:
  en: "`{name}` is a choice, and is not compared like a number.{hint}"
  pt: "`{name}` é uma opção, e não se compara como número.{hint}"
variable_exponent:
  en: "The base is {found}, so the exponent must be a constant. Divide the base by its unit first, as in (fck / MPa)."
  pt: "A base é {found}, então o expoente deve ser constante. Divida antes a base pela sua unidade, como em (fck / MPa)."
given_needs_name:
  en: "`given` takes one name."
  pt: "`given` recebe um único nome."
needs_two:
  en: "`{name}` needs at least two values."
  pt: "`{name}` precisa de pelo menos dois valores."
argument_count:
  en: "This is written {name}({parameters}), but the number of arguments here is {count}."
  pt: "Escreve-se {name}({parameters}), mas o número de argumentos aqui é {count}."
not_a_function:
  en: "`{name}` takes no arguments. To multiply, write `*`."
  pt: "`{name}` não recebe argumentos. Para multiplicar, escreva `*`."
untyped_parameter:
  en: "The type of `{name}` is not known. Write it as `{name}: cm`, `{name}: number` or `{name}: flag`.{hint}"
  pt: "O tipo de `{name}` não é conhecido. Escreva `{name}: cm`, `{name}: number` ou `{name}: flag`.{hint}"
empty_table:
  en: "This table has no rows."
  pt: "Esta tabela não tem linhas."
key_count:
  en: "A row needs a key for each of: {parameters}. This one has {count}."
  pt: "Cada linha precisa de uma chave para cada um de: {parameters}. Esta tem {count}."
points_must_rise:
  en: "In an interpolated table, this key must be larger than the one before it."
  pt: "Em uma tabela interpolada, esta chave deve ser maior que a anterior."
cannot_interpolate:
  en: "An interpolated table needs numbers as its last key and as its values."
  pt: "Uma tabela interpolada precisa de números na última chave e nos valores."
no_scope:
  en: "The rule needs a `for` line, with one of: {scopes}."
  pt: "A regra precisa de uma linha `for`, com um destes: {scopes}."
no_demand:
  en: "The rule needs a `require`, `advise` or `unchecked when` line."
  pt: "A regra precisa de uma linha `require`, `advise` ou `unchecked when`."
hidden_fact:
  en: "`{name}` does not exist in a rule `for {scope}`. It belongs to: {scopes}."
  pt: "`{name}` não existe em uma regra `for {scope}`. Ele pertence a: {scopes}."
hidden_through:
  en: "`{through}` uses `{name}`, which does not exist in a rule `for {scope}`. It belongs to: {scopes}."
  pt: "`{through}` usa `{name}`, que não existe em uma regra `for {scope}`. Ele pertence a: {scopes}."
sets_function:
  en: "`{name}` takes arguments, so an example cannot set it."
  pt: "`{name}` recebe argumentos, então um exemplo não pode fixar o seu valor."
unset_parameter:
  en: "The example must set the parameter `{name}`."
  pt: "O exemplo precisa dar um valor ao parâmetro `{name}`."

# Testing a pack.
example_differs:
  en: "{name}: the example expects {expected}, but gives {got}."
  pt: "{name}: o exemplo espera {expected}, mas dá {got}."
with_reason:
  en: "{outcome} ({reason})"
  pt: "{outcome} ({reason})"
lacks_example:
  en: "{name} has no `example {status}`."
  pt: "{name} não tem um `example {status}`."
survivor:
  en: "{name}: no example notices when {old} becomes {new}."
  pt: "{name}: nenhum exemplo percebe a troca de {old} por {new}."
