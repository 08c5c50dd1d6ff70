detail: ["compression", "corner", "flange", "free_edge", "stirrups"]
format: ["bcf .bcf", "csv .csv", "dxf .dxf", "html .html", "json .json", "junit .xml", "md .md", "pdf .pdf",
  "text .txt", "xlsx .xlsx"]
lang: ["en", "pt"]
method: ["coefficients", "floor", "frame", "grid", "grillage", "marcus", "plate"]
pack: ["nb1-1975", "nb1-1978", "nb5", "nbr15200", "nbr6118-2007", "nbr6118-2014", "nbr6118-2023", "nbr6118-2026",
  "nbr6120-1980", "nbr6120-2019"]
place: ["east", "north", "south", "west", "x", "y"]
role: ["distribution", "extra", "main"]
spanning: ["cantilever", "one-way", "two-way"]
status: ["fail", "n/a", "pass", "unchecked", "waived", "warn"]
support: ["fixed", "free", "simple"]
verdict: ["fail", "incomplete", "pass"]
