#> Edited in LajeCheck's page. This file's reports list the changes below; to make it a design of its own, delete these lines.
#> {"edited_from": "submitted.yaml", "sha256": "513a30fc08efd21f553d3526cb2d5af350eb0d63ffac6a7fa7ebd039b7d5db56", "whole": true, "rest": "c732114437656a6c"}
#> {"floor": "", "slabs": ["L1"], "key": ["cover"], "old": 2, "new": 2.5}
norm: nbr6118-2023
slabs:
  - id: L1
    lx: 3
    ly: 4
    h: 10
    fck: 25
    exposure: II
    cover: 2.5
    use: residential
    bars:
      bottom: 8 c/15
