lajecheck: ["--lang VALUE", "--version", "requires 0"]
lajecheck check: ["--all", "--date VALUE", "--detail VALUE", "--format VALUE", "--lang VALUE", "--map VALUE repeated",
  "--method VALUE", "--norm VALUE", "--output VALUE", "--previous VALUE repeated", "--rules VALUE repeated",
  "--save-map VALUE", "--set VALUE repeated", "--strict", "--templates VALUE", "-o VALUE", "argument 1 repeated",
  "requires 1"]
lajecheck compare: ["--date VALUE", "--format VALUE", "--lang VALUE", "--map VALUE repeated", "--method VALUE",
  "--methods VALUE", "--norm VALUE", "--norms VALUE", "--output VALUE", "--previous VALUE repeated",
  "--rules VALUE repeated", "--set VALUE repeated", "--strict", "--templates VALUE", "-o VALUE", "argument 1 repeated",
  "requires 1"]
lajecheck explain: ["--answer", "--exercise", "--lang VALUE", "--map VALUE repeated", "--method VALUE", "--norm VALUE",
  "--output VALUE", "--rules VALUE repeated", "--seed VALUE", "--set VALUE repeated", "--slab VALUE", "-o VALUE",
  "argument 1", "argument 2", "requires 1"]
lajecheck fix: ["--lang VALUE", "--map VALUE repeated", "--method VALUE", "--norm VALUE", "--output VALUE",
  "--rules VALUE repeated", "--set VALUE repeated", "--strict", "-o VALUE", "argument 1", "requires 1"]
lajecheck import: ["--floor VALUE", "--lang VALUE", "--layer VALUE repeated", "--output VALUE", "--scale VALUE",
  "--set VALUE repeated", "-o VALUE", "argument 1", "requires 2"]
lajecheck new: ["--lang VALUE", "argument 1", "requires 0"]
lajecheck rules: ["--lang VALUE", "requires 0"]
lajecheck rules diff: ["--format VALUE", "--lang VALUE", "--output VALUE", "-o VALUE", "argument 1", "argument 2",
  "requires 2"]
lajecheck rules list: ["--format VALUE", "--lang VALUE", "--norm VALUE", "--output VALUE", "--rules VALUE repeated",
  "-o VALUE", "argument 1 repeated", "requires 0"]
lajecheck rules show: ["--format VALUE", "--lang VALUE", "--norm VALUE", "--output VALUE", "--rules VALUE repeated",
  "-o VALUE", "argument 1", "requires 0"]
lajecheck rules test: ["--format VALUE", "--lang VALUE", "--mutate", "--norm VALUE", "--output VALUE", "-o VALUE",
  "argument 1", "requires 0"]
lajecheck schema: ["--lang VALUE", "--output VALUE", "-o VALUE", "requires 0"]
lajecheck serve: ["--lang VALUE", "--no-browser", "--port VALUE", "argument 1", "requires 0"]
lajecheck tables: ["--case VALUE", "--finishes VALUE", "--format VALUE", "--lang VALUE", "--live VALUE repeated",
  "--norm VALUE", "--output VALUE", "--poisson VALUE", "--position VALUE", "--rules VALUE repeated",
  "--set VALUE repeated", "-o VALUE", "argument 1", "requires 1"]
