0.1.0 check apartment-floor-faulty.yaml: ["L1 bar.spacing fail", "L1 fail", "L10 pass", "L11 bar.spacing fail",
  "L11 bending.strength fail", "L11 fail", "L11 thickness.min fail", "L12 bending.strength fail",
  "L12 cantilever.bottom fail", "L12 fail", "L2 aggregate.size fail", "L2 cover.min fail", "L2 fail", "L3 pass",
  "L4 bending.strength fail", "L4 fail", "L5 pass", "L6 bending.strength fail", "L6 fail", "L6 load.live fail",
  "L7 pass", "L8 bending.strength fail", "L8 fail", "L9 pass", "exit 1"]
0.1.0 check apartment-floor.yaml: ["L1 pass", "L10 pass", "L11 pass", "L12 cantilever.bottom fail", "L12 fail",
  "L2 pass", "L3 pass", "L4 pass", "L5 pass", "L6 pass", "L7 pass", "L8 pass", "L9 pass", "exit 1"]
0.1.0 check apartment-floor.yaml --rules office.rules: ["L1 pass", "L10 fail", "L10 office.thickness fail", "L11 fail",
  "L11 office.thickness fail", "L12 cantilever.bottom fail", "L12 fail", "L2 pass", "L3 pass", "L4 pass", "L5 pass",
  "L6 fail", "L6 office.thickness fail", "L7 pass", "L8 pass", "L9 pass", "exit 1"]
0.1.0 check balcony.yaml: ["L1 incomplete", "exit 3"]
0.1.0 check quadro-de-lajes.csv --norm nbr6118-2023 --set use=residential --set exposure=II: ["L1 pass",
  "L2 A bar.spacing fail", "L2 A fail", "exit 1"]
0.1.0 check request.json --norm every-form.rules: ["L1 pass", "exit 0"]
0.1.0 check request.json --strict: ["L1 incomplete", "exit 3"]
0.1.0 check small-slab.yaml: ["L1 bar.spacing fail", "L1 fail", "L1 steel.min fail", "exit 1"]
0.1.0 check small-slab.yaml --rules office.rules: ["L1 bar.spacing fail", "L1 fail", "L1 office.thickness fail",
  "L1 steel.min fail", "exit 1"]
0.1.0 check starter-pt.xlsx: ["L1 pass", "L2 pass", "exit 0"]
0.1.0 check starter-pt.yaml: ["L1 pass", "L2 pass", "exit 0"]
0.1.0 check starter.yaml: ["L1 pass", "L2 pass", "exit 0"]
0.1.0 check two-rooms.yaml: ["L1 cover.min fail", "L1 fail", "L2 cover.min fail", "L2 fail", "exit 1"]
0.1.0 check waffle.yaml: ["L1 deflection.total fail", "L1 fail", "exit 1"]
0.1.0 check waivers.yaml: ["L1 cover.min waived", "L1 pass", "L2 bar.spacing waived", "L2 pass", "L3 bar.spacing fail",
  "L3 bar.spacing waived", "L3 fail", "exit 1"]
0.1.0 check wall.yaml: ["L1 bending.strength fail", "L1 deflection.total fail", "L1 fail", "L1 wall.distribution fail",
  "L1 wall.width fail", "exit 1"]
0.1.0 compare apartment-floor-faulty.yaml apartment-floor.yaml: ["exit 1"]
0.1.0 compare small-slab.yaml --norms nb1-1978,nbr6118-2023: ["exit 1"]
0.1.0 compare two-rooms.yaml --methods plate,marcus: ["exit 1"]
0.1.0 rules diff nbr6118-2014 nbr6118-2026: ["exit 0"]
0.1.0 rules list: ["exit 0"]
0.1.0 rules test every-form.rules: ["exit 0"]
0.1.0 rules test office.rules --mutate: ["exit 1"]
0.1.0 tables marcus --case 3: ["exit 0"]
0.1.0 tables plate --case 2B: ["exit 0"]
0.2.0 check apartment-floor.yaml --rules office.rules: ["L1 pass", "L10 fail", "L10 office.thickness fail", "L11 fail",
  "L11 office.thickness fail", "L12 pass", "L2 pass", "L3 pass", "L4 pass", "L5 pass", "L6 fail",
  "L6 office.thickness fail", "L7 pass", "L8 pass", "L9 pass", "exit 1"]
0.2.0 check flat-slab.yaml: ["L1 pass", "exit 0"]
0.2.0 check house.yaml: ["L1 pass", "L2 pass", "L3 pass", "L4 pass", "exit 0"]
0.2.0 check imported-pt.xlsx: ["L1 bending.strength fail", "L1 fail", "L1 steel.min fail", "L2 bending.strength fail",
  "L2 fail", "L2 steel.min fail", "exit 1"]
0.2.0 check imported-pt.yaml: ["L1 bending.strength fail", "L1 fail", "L1 steel.min fail", "L2 bending.strength fail",
  "L2 fail", "L2 steel.min fail", "exit 1"]
0.2.0 check irregular-floor.yaml: ["L1 pass", "L2 pass", "L3 pass", "L4 pass", "L5 pass", "L6 pass", "exit 0"]
0.2.0 check own-headers.csv --map mapping.txt --set norm=nbr6118-2023 --set use=residential --set exposure=II --set cover=2.5 --set fck=25: ["L1 pass",
  "exit 0"]
0.2.0 check quadro-de-lajes.csv --norm nbr6118-2023 --set use=residential --set exposure=II: ["L1 pass",
  "L2 A bar.spacing fail", "L2 A fail", "exit 1"]
0.2.0 check starter-pt.xlsx: ["L1 pass", "L2 pass", "exit 0"]
0.2.0 check starter.yaml: ["L1 pass", "L2 pass", "exit 0"]
0.2.0 check submitted-edited.yaml --previous submitted.yaml: ["L1 pass", "exit 0"]
0.2.0 check waivers.yaml: ["L1 cover.min waived", "L1 pass", "L2 cover.min fail", "L2 fail", "L3 bar.spacing waived",
  "L3 incomplete", "exit 1"]
0.2.0 compare apartment-floor-faulty.yaml apartment-floor.yaml: ["exit 0"]
0.2.0 compare submitted.yaml waivers.yaml: ["exit 1"]
