# What --purpose deals to rooms that have none. Earlier purposes get their least count first.
format: decorum-recipes
version: 1
sets:
  home:
    corridor: hallway
    purposes:
      living-room: {count: 1..2, area: 18..90, depth: 0..0.5, weight: 0.3}
      bedroom: {count: 1.., area: 9..30, doors: 1..2, depth: 0.5..1, weight: 2}
      kitchen: {count: 1, area: 8..30, depth: 0..0.7}
      bathroom: {count: 1..3, area: 2.5..9, doors: 1}
      dining-room: {count: 0..1, doors: 2..4}
      study: {count: 0..2, doors: 1}
      hallway: {doors: 3..10, shape: 1.8..100}
  dungeon:
    corridor: corridor
    purposes:
      barracks: {count: 1..4, depth: 0..0.7}
      throne-room: {count: 0..1, depth: 0.4..1, weight: 4}
      treasury: {count: 1..2, doors: 1, depth: 0.7..1}
      storeroom: {}
      tavern: {count: 0..2, doors: 2..10, depth: 0..0.5, weight: 2}
      library: {count: 0..2, doors: 1..3}
      crypt: {depth: 0.4..1}
      smithy: {count: 0..2, depth: 0..0.7}
      cell: {doors: 1}
