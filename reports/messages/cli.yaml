# The command line: help, usage errors and messages.

about:
  en: Checks reinforced-concrete slabs against NB-1 and NBR 6118.
  pt: Verifica lajes de concreto armado pela NB-1 e pela NBR 6118.
exit_status:
  en: "Exit status: 0 pass, 1 fail, 2 bad input or usage, 3 incomplete."
  pt: "Código de saída: 0 atende, 1 não atende, 2 erro nos dados ou no comando, 3 incompleto."
about_check: {en: Check designs against a norm., pt: Verifica projetos segundo uma norma.}
about_fix: {en: Find the least change that makes a design pass., pt: Encontra a menor alteração que faz o projeto atender.}
about_compare: {en: "Compare two revisions, norms or methods.", pt: "Compara duas revisões, normas ou métodos."}
about_rules: {en: "List, show, test and compare the rule books.", pt: "Lista, mostra, testa e compara os conjuntos de regras."}
about_explain: {en: "Explain one rule, on a design's numbers if given.", pt: "Explica uma regra, com os números de um projeto, se houver."}
about_tables: {en: "Print tables of coefficients, or of joists' spans.", pt: Imprime tabelas de coeficientes ou de vãos de vigotas.}
about_import: {en: "Turn an IFC model or a formwork drawing into a design file.", pt: "Converte um modelo IFC ou uma planta de fôrmas em arquivo de projeto."}
about_new: {en: "Write a starter design, as YAML or a workbook.", pt: "Cria um projeto inicial, em YAML ou planilha."}
about_schema: {en: Print the JSON Schema of the design file., pt: Imprime o JSON Schema do arquivo de projeto.}
about_serve: {en: Open the local web page., pt: Abre a página web local.}

# Options
help: {en: Show this help., pt: Mostra esta ajuda.}
version: {en: Show the version., pt: Mostra a versão.}
lang:
  en: The language. By default the system's if it is Portuguese, else English.
  pt: O idioma. Por padrão, português se for o do sistema; senão, inglês.
files:
  en: Designs in YAML, JSON, CSV, xlsx, xls or ods, or folders of them; or an IFC model, or a plan in DXF or DWG.
  pt: Projetos em YAML, JSON, CSV, xlsx, xls ou ods, ou pastas com eles; ou um modelo IFC, ou uma planta em DXF ou DWG.
norm:
  en: The edition, such as nbr6118-2023, or a rule pack. Replaces the file's.
  pt: A edição, como nbr6118-2023, ou um pacote de regras. Substitui a do arquivo.
rules:
  en: A rule pack to lay over the norm. May be repeated.
  pt: Um pacote de regras a sobrepor à norma. Pode ser repetido.
method:
  en: "For every slab: plate, marcus, grid, coefficients, grillage, floor or frame."
  pt: "Para todas as lajes: plate, marcus, grid, coefficients, grillage, floor ou frame."
set:
  en: Supply a value that the file lacks, as in use=residential. It never replaces one.
  pt: Informa um valor que falta no arquivo, como uso=residencial. Nunca substitui um existente.
map:
  en: Name a spreadsheet's column, as in Esp=h, or drop it with Obs=ignore. Also takes a saved mapping's file.
  pt: Identifica uma coluna da planilha, como em Esp=h, ou a descarta com Obs=ignorar. Aceita também o arquivo de um mapeamento salvo.
save_map:
  en: Save the --map flags in a file, to be used again as --map FILE.
  pt: Salva as opções --map em um arquivo, para usar de novo como --map ARQUIVO.
map_saved:
  en: 'The mapping was saved. Use it again with --map "{path}".'
  pt: 'O mapeamento foi salvo. Use-o de novo com --map "{path}".'
no_map_to_save:
  en: "--save-map has nothing to save: no --map was given."
  pt: "--save-map não tem o que salvar: nenhum --map foi informado."
map_exists:
  en: "this file is in use, and was left as it is. To add to a saved mapping, give it to --map as well."
  pt: "este arquivo já está em uso e não foi alterado. Para ampliar um mapeamento salvo, informe-o também em --map."
format:
  en: text, json, html, md, pdf, xlsx, csv, junit, dxf or bcf.
  pt: text, json, html, md, pdf, xlsx, csv, junit, dxf ou bcf.
output: {en: Write to this file., pt: Grava neste arquivo.}
check_output:
  en: Write to this file, in the format of its extension; or into this folder, a report a design.
  pt: Grava neste arquivo, no formato da extensão; ou nesta pasta, um relatório por projeto.
strict:
  en: Make the verdict incomplete when even an optional rule lacks data.
  pt: Dá resultado incompleto mesmo quando só faltam dados de uma regra opcional.
all: {en: The same as --detail full., pt: O mesmo que --detail full.}
date: {en: The date to print on the report., pt: A data a imprimir no relatório.}
templates:
  en: A folder of templates that replace the built-in ones.
  pt: Uma pasta com modelos de relatório que substituem os originais.
new_path:
  en: A .yaml or .xlsx file to create. Without it, the YAML is printed.
  pt: Um arquivo .yaml ou .xlsx a criar. Sem ele, o YAML é impresso.

# The frame of a help page
heading_usage: {en: "Usage:", pt: "Uso:"}
heading_arguments: {en: "Arguments:", pt: "Argumentos:"}
heading_options: {en: "Options:", pt: "Opções:"}
heading_commands: {en: "Commands:", pt: "Comandos:"}
word_options: {en: OPTIONS, pt: OPÇÕES}
word_command: {en: "COMMAND [ARGS]", pt: "COMANDO [ARGUMENTOS]"}
word_required: {en: required, pt: obrigatório}
word_default: {en: default, pt: padrão}

# Usage errors
see_help: {en: "See '{command} --help'.", pt: "Veja '{command} --help'."}
no_option: {en: "There is no option {name}.", pt: "A opção {name} não existe."}
no_option_but:
  en: "There is no option {name}. Did you mean {nearest}?"
  pt: "A opção {name} não existe. Você quis dizer {nearest}?"
no_command: {en: "There is no command '{name}'.", pt: "O comando '{name}' não existe."}
no_command_but:
  en: "There is no command '{name}'. Did you mean '{nearest}'?"
  pt: "O comando '{name}' não existe. Você quis dizer '{nearest}'?"
missing_command: {en: A command is missing., pt: Falta o comando.}
missing_argument: {en: "{name} is missing.", pt: "Falta informar {name}."}
needs_value: {en: "{name} needs a value.", pt: "{name} precisa de um valor."}
takes_no_value: {en: "{name} takes no value.", pt: "{name} não aceita valor."}
extra_argument: {en: "One argument too many: {name}.", pt: "Argumento a mais: {name}."}
not_one_of: {en: "{name}: {value} is not one of {choices}.", pt: "{name}: {value} não é uma das opções {choices}."}
bad_value: {en: "Invalid value for {name}: {detail}", pt: "Valor inválido para {name}: {detail}"}
needs_pair:
  en: "{name} needs a name, an equals sign and a value; '{value}' lacks one. Use quotes if there are spaces."
  pt: "{name} precisa de nome, sinal de igual e valor; falta algo em '{value}'. Use aspas se houver espaços."
given_twice: {en: "{name} gives '{key}' two values.", pt: "{name} dá dois valores a '{key}'."}
internal_error:
  en: "LajeCheck failed, and gives no verdict: {error} ({where}). This is a fault of the program; LAJECHECK_DEBUG=1 shows the details."
  pt: "O LajeCheck falhou e não emite resultado: {error} ({where}). É um defeito do programa; LAJECHECK_DEBUG=1 mostra os detalhes."

# Writing
unknown_extension:
  en: "the extension names no format. Use one of {choices}, or --format."
  pt: "a extensão não indica um formato. Use uma de {choices}, ou --format."
format_conflict:
  en: "the extension is not that of --format {format}, which is {extension}."
  pt: "a extensão não é a de --format {format}, que é {extension}."
output_is_input:
  en: "this file is an input, and is never written over. Choose another name."
  pt: "este arquivo é uma entrada e nunca é sobrescrito. Escolha outro nome."
output_is_folder: {en: "this is a folder. Give a file's name.", pt: "isto é uma pasta. Informe o nome de um arquivo."}
binary_terminal:
  en: "A {format} file cannot be shown in the terminal. Add -o report.{format}."
  pt: "Um arquivo {format} não pode ser exibido no terminal. Acrescente -o relatorio.{format}."
no_folder: {en: "its folder does not exist.", pt: "a pasta não existe."}
no_permission:
  en: "the file cannot be written. If another program has it open, close it."
  pt: "não foi possível gravar o arquivo. Se ele estiver aberto em outro programa, feche-o."
cannot_write: {en: "it cannot be written ({detail}).", pt: "não foi possível gravar ({detail})."}
exists:
  en: "this file exists, and 'new' never writes over one. Choose another name."
  pt: "este arquivo já existe, e 'new' nunca sobrescreve. Escolha outro nome."
new_extension: {en: "the name must end in .yaml or .xlsx.", pt: "o nome deve terminar em .yaml ou .xlsx."}
created:
  en: "Wrote {path}. Edit it, then run: lajecheck check {argument}"
  pt: "{path} criado. Edite-o e depois execute: lajecheck check {argument}"
saved_verdict: {en: "Verdict: {verdict}. Wrote {path}.", pt: "Resultado: {verdict}. Gravado em {path}."}

# Several files
needs_folder:
  en: "A {format} report holds one design. For several, name a folder with -o."
  pt: "Um relatório {format} contém um só projeto. Para vários, indique uma pasta com -o."
no_designs: {en: "no design files here ({extensions}).", pt: "nenhum arquivo de projeto aqui ({extensions})."}
working: {en: "Working… {seconds} s", pt: "Processando… {seconds} s"}
process_lost:
  en: "its check stopped suddenly, perhaps for lack of memory."
  pt: "a verificação deste arquivo parou de repente, talvez por falta de memória."
slabs_done: {en: "Checked {done} of {total} slabs", pt: "{done} de {total} lajes verificadas"}
files_done: {en: "Checked {done} of {total} files", pt: "{done} de {total} arquivos verificados"}
verdict_pass: {en: pass, pt: atende}
verdict_fail: {en: fail, pt: não atende}
verdict_incomplete: {en: incomplete, pt: incompleto}
verdict_refused: {en: not checked, pt: não verificado}
summary:
  en: "Files: {total}. Pass: {pass}, fail: {fail}, incomplete: {incomplete}, not checked: {refused}."
  pt: "Arquivos: {total}. Atendem: {pass}, não atendem: {fail}, incompletos: {incomplete}, não verificados: {refused}."
