# What may stand in for a kind that a kit lacks, the nearest first. docs/recipes.md explains each key.
# A kind is listed only where a player would take the stand-in for it. Nothing stands in for a toilet or a fridge.
format: decorum-recipes
version: 1
near-kinds:
  bed: [hospital-bed, stasis-pod]

  sofa: [booth, bench]
  armchair: [beanbag, chair]
  chair: {what: [stool, office-chair, bench], width: ..1.3}
  office-chair: [chair, stool]
  throne: [armchair]
  stool: [chair, ottoman, bar-stool]
  bar-stool: [stool]
  ottoman: {what: stool, height: ..0.55}
  bench: [booth]

  table: {what: [desk & !corner, workbench, island], height: 0.6..1, fill: table}
  desk: {what: [school-desk, table & !round & !dressed, workbench, control-desk], width: ..2.1, fill: desk}
  coffee-table: {what: [side-table, chest & !open], height: 0.25..0.6, fill: coffee-table}
  side-table: {what: [nightstand, coffee-table, barrel | (crate & !open)], width: ..0.8, height: 0.3..0.85, fill: side-table}
  nightstand: {what: [side-table, chest & !open, barrel | (crate & !open)], width: ..0.8, height: 0.3..0.85, fill: bedside}
  console: {what: [side-table, table & little & !round], fill: sideboard}
  workbench: {what: [table & !round & !dressed, counter | island], fill: workbench}
  bar: {what: [island, counter], fill: bar}
  counter: {what: [island, workbench, cabinet], height: 0.7..1.2, fill: worktop}
  stove: [fireplace, cauldron]

  wardrobe: [clothes-rack, cabinet | dresser, chest]
  dresser: {what: [cabinet, chest], width: 0.6..}
  cabinet: {what: [dresser | hutch | filing-cabinet, shelving, chest], width: 0.5..}
  hutch: [display-case, shelving]
  bookcase: [shelving, hutch | display-case]
  shelving: [bookcase, display-case, cabinet]
  tv-stand: {what: [console | cabinet, coffee-table & !round], height: ..0.9, fill: media}
  bath-cabinet: {what: [cabinet, shelving], width: ..0.9, fill: toiletries}
  wall-cabinet: [wall-shelf]
  chest: [strongbox, luggage, crate]
  crate: [carton | canister | pallet, chest]
  barrel: [keg, canister]
  keg: [barrel]
  bin: [bucket]

  table-lamp: [candle]
  floor-lamp: [candelabra]
  candelabra: [brazier, floor-lamp, lamp-post]
  brazier: [candelabra, lamp-post]
  wall-lamp: [torch]
  torch: [wall-lamp]

  picture: [banner | trophy | wall-screen | pinboard, wall-shelf, wall-sign]
  banner: [picture | trophy, drapes | creeper]
  trophy: [banner]
  blackboard: [wall-screen, pinboard]
  rug: {what: mat, width: 1..}
  mat: {what: rug, width: ..1.3}
  plant: [planter]
  statue: [gravestone]
  skeleton: [bones]

  tv: [computer]
  cup: [glass, drink]
  glass: [cup, drink]
  plate: [bowl]
  jug: [bottle]
  fruit-bowl: [fruit]
  vase: [pot-plant]
  books: [book, scroll]
  book: [scroll]
  jewel: [coin]
