InputError.text: ["0 self", "1 lang='en'", "requires self"]
check: ["0 design", "1 norm=None", "2 rules=()", "keyword method=None", "keyword strict=False", "requires design"]
checker: ["Design", "InputError", "Result", "check", "load", "render"]
load: ["0 path", "keyword mapping={}", "keyword settings={}", "requires path"]
render: ["0 result", "1 format", "2 lang='en'", "keyword colour=False", "keyword date=None", "keyword detail='normal'",
  "keyword templates=None", "keyword verbose=False", "keyword width=100", "requires result format"]
