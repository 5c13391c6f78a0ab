# What goes on surfaces. A prop's kind names its fill, and a rule may name another.
format: decorum-recipes
version: 1
stand-ins: true
fills:
  # The room's purpose decides what these hold.
  shelves:
    - one-of:
        - {what: books | jar | bottle | crockery | towel | packet | storage-box | skull | tool | coin, by: affinity, arrange: row, density: 0.35..0.7, weight: 3}
        - {what: anything, density: 0.2..0.35}
    - {what: anything, count: 0..2}
  bookcase:
    - {what: books | jar | towel, by: affinity, on: inside, arrange: row, density: 0.4..0.85}
    - {what: anything, on: inside, count: 0..1}
    - {what: storage-box | pot-plant | vase | ornament | photo | candle, by: affinity, on: top, count: 1..2, chance: 0.7}
    - {what: [books, scroll, bottle], by: affinity, on: top, arrange: row, count: 1, chance: 0.5}
  high-top:
    - {what: storage-box | pot-plant, count: 1, chance: 0.6}
  sideboard:
    - {what: [table-lamp & !task, candle], on: top, arrange: centrepiece, align: end, chance: 0.55}
    - {what: vase | fruit-bowl | tray | radio, on: top, arrange: centrepiece, chance: 0.6}
    - {what: anything, density: 0.12..0.25}
  lid:
    - {what: anything, count: 1..2, chance: 0.4}
    - {what: candle, count: 1, chance: 0.15}

  bed:
    - {what: book | clothes | laptop | (toy & !blocks), count: 1, chance: 0.45, on: main}
  sofa:
    - {what: cushion, count: 1..2, align: back, chance: 0.8, on: main}
  bedside:
    - {what: [table-lamp & !task, candle], on: top, arrange: centrepiece, align: back, chance: 0.9}
    - {what: ornament | gadget | belonging | glass | book, by: affinity, on: top, count: 1..2}
    - {what: book, on: inside, arrange: stack, count: 1..3}
  dresser:
    - {what: table-lamp & !task, arrange: centrepiece, align: end, chance: 0.3}
    - {what: cosmetic, arrange: cluster, count: 1..3, chance: 0.7}
    - {what: photo | vase | pot-plant, align: back, count: 1..2}
    - {what: anything, density: 0.05..0.15}
  blankets:
    - {what: clothes | cushion, count: 1..2}
  toys:
    - {what: toy, count: 2..4}
  basket: []
  shoes:
    - {what: shoes, arrange: row, density: 0.4..0.9}
  coffee-table:
    - {what: vase | fruit-bowl | tray | pot-plant | candle, on: top, arrange: centrepiece, chance: 0.85}
    - {what: book, arrange: stack, count: 1..3, chance: 0.85}
    - {what: cup | gadget | snack | sweet | drink | game, on: top, count: 1..3}
  side-table:
    - one-of: [{what: table-lamp & !task, arrange: centrepiece, on: top, weight: 2}, {what: pot-plant | vase, arrange: centrepiece}, {what: book, arrange: stack, count: 2..3}]
      on: top
    - {what: cup | book | photo, count: 1, chance: 0.7}
  tray:
    - {what: jug | bottle, arrange: centrepiece, align: end}
    - {what: cup | glass, count: 1..2, matching: true}
  media:
    - {what: books | storage-box | book | media-player, on: inside, arrange: row, density: 0.4..0.8}
    - {what: pot-plant | photo | ornament, by: affinity, on: top, align: end, count: 1..2}
  mantel:
    - {what: [ornament, candle], by: affinity, arrange: centrepiece}
    - {what: candle | photo | vase, count: 2..3}
  desk:
    - {on: main, one-of: [{net: computer-desk, weight: 2}, {what: laptop, arrange: centrepiece}]}
    - {what: [table-lamp & task, table-lamp, candle], on: top, arrange: centrepiece, align: end, chance: 0.85}
    - {what: book, arrange: stack, count: 1..3, chance: 0.7}
    - {what: stationery, align: back, count: 1}
    - {what: paper | cup | pot-plant | gadget | photo | printer | desk-fan, count: 1..3}
  schoolwork:
    - {what: paper | book, arrange: centrepiece, chance: 0.9}
    - {what: stationery | fruit, count: 1, chance: 0.5}

  table:
    - on: main
      one-of:
        - {net: laid-table, weight: 2}
        - {net: half-eaten-meal}
        - {what: cup | bottle | book | game | bread, count: 2..4}
    - {what: [fruit-bowl | vase | candle, roast], arrange: centrepiece, chance: 0.85, on: main}
    - {what: condiment | jug | bottle | bread | cheese | drink | menu-card, count: 0..2, on: main}
    - {what: plate | snack, by: purpose, width: 0.4.., stand-ins: false, count: 1..2, on: main}
  worktop:
    # A stylised pack's pots and food are outsize, and go first or find no room. Its stoves seldom have a level top.
    - {what: food | cookware | pot-lid | bowl, by: purpose, width: 0.4.., stand-ins: false, count: 1..3, on: main}
    - {what: kitchen-gadget | kitchenware | hotplate | dish-rack, align: back, count: 1, chance: 0.75, on: main}
    - {what: jar | bottle | packet | condiment | drink, by: affinity, arrange: row, count: 1..3, chance: 0.6, on: main}
    - {what: food | crockery | fruit-bowl | pot-lid | (cutlery & !fork & !knife), by: affinity, count: 1..2, chance: 0.7, on: main}
  island:
    - {what: [fruit-bowl, bowl], arrange: centrepiece, on: main}
    - {what: kitchenware, count: 1, chance: 0.7, on: main}
    - {what: food | crockery, by: affinity, count: 2..4, on: main}
  board:
    - {what: bread | cheese | vegetable, count: 1..2}
  stove:
    - {what: cookware, count: 1..2, on: main}
  washing-up:
    - {what: plate, arrange: stack, count: 2..4, matching: true, chance: 0.6, on: main}
    - {what: cup | glass | bowl | dish-rack | cleaning, count: 1..2, on: main}
  crockery:
    # Inside a one-of, each shelf has a set of its own.
    - {on: inside, one-of: {what: crockery | jar, arrange: row, density: 0.5..0.85, matching: true}}
    - {what: crockery | vase, on: inside, count: 0..1}
  laundry:
    - {what: towel | clothes, count: 1..2}
  basin:
    - {what: toiletry | cosmetic | medicine, by: affinity, count: 1..2}
  toiletries:
    - {what: towel | toiletry | cosmetic | toilet-roll | medicine | cleaning, by: affinity, density: 0.3..0.55}

  bar:
    - {what: cup, by: affinity, count: 3..6}
    - {what: bottle, arrange: cluster, count: 2..4}
    - {what: candle | jug | coin | cheese | till | menu-card | drink, count: 1..3}
  scribe:
    - {what: [book & open, paper, book], arrange: centrepiece, align: front}
    - {what: candle, align: end, count: 1..2}
    - {what: book & !open, arrange: stack, count: 2..4}
    - {what: stationery | scroll | potion, count: 1..3}
  lectern:
    - {what: [book & open, book], arrange: centrepiece}
  workbench:
    - {what: [tool | weapon | toolbox | hardware, storage-box | key | bottle], count: 2..5}
    - {what: candle, on: top, count: 1, chance: 0.5}
  pedestal:
    - {what: [relic | skull | jewel, coin], by: affinity, arrange: centrepiece}
  altar:
    - {what: [skull | (book & open) | jewel, bottle], arrange: centrepiece}
    - {what: candle, count: 2..5}
  tomb:
    - {what: candle, arrange: cluster, align: end, count: 1..3, chance: 0.7}
    - {what: skull | coin, count: 1, chance: 0.4}
  riches:
    - {what: coin | jewel, density: 0.15..0.35}
  chest:
    - {what: coin | jewel | potion | scroll, density: 0.2..0.5}
  produce:
    - {what: fruit | vegetable, density: 0.4..0.7, matching: true}
  scraps:
    - {what: [leftovers, plate], count: 1}
    - {what: cup | candle | skull, count: 1..2}

  # The level's own tops, by their height and size. A recipe's name before one of these overrides it in that room.
  fixture-low:
    - {what: anything, count: 1..3, chance: 0.85}
  fixture-table:
    - {what: vase | fruit-bowl | candle | pot-plant, by: affinity, arrange: centrepiece, chance: 0.7}
    - {what: anything, count: 3..6}
  fixture-counter:
    - {what: jar | bottle | books | packet, by: affinity, arrange: row, count: 1..3, chance: 0.6}
    - {what: anything, count: 2..5}
  fixture-high: [{fill: high-top}, {what: anything, count: 0..2}]
  fixture-ledge:
    - {what: candle | pot-plant | ornament | photo | bottle | jar, by: affinity, count: 1..3, chance: 0.7}
  living-room-fixture-low: [{fill: coffee-table}]
  living-room-fixture-counter: [{fill: sideboard}]
  bedroom-fixture-low: [{fill: bedside}]
  bedroom-fixture-counter: [{fill: dresser}]
  kitchen-fixture-table: [{fill: island}]
  kitchen-fixture-counter: [{fill: worktop}, {what: kitchenware | food, by: affinity, count: 1..3}]
  bathroom-fixture-table: [{what: towel | toiletry | cosmetic, by: affinity, count: 2..5}]
  bathroom-fixture-counter: [{fill: bathroom-fixture-table}]
  study-fixture-table: [{fill: desk}]
  tavern-fixture-counter: [{fill: bar}]
  library-fixture-table: [{fill: scribe}]
  smithy-fixture-table: [{fill: workbench}]
  smithy-fixture-counter: [{fill: workbench}]
  crypt-fixture-counter: [{fill: tomb}]
  # Few props say that they suit a corridor.
  corridor-fixture-low: [{what: candle | bottle | skull, count: 1..2, chance: 0.7}]
  corridor-fixture-table: [{fill: corridor-fixture-low}]
  corridor-fixture-counter: [{fill: corridor-fixture-low}]
  corridor-fixture-high: [{fill: corridor-fixture-low}]
