format: decorum-recipes
version: 1
chamber:
  area: 10..40
  full: 0.5
  anchors: {wall: 2, grid: [2, 2], margin: 1}
  restock: [{what: cup, after: 60, reroll: true}]
  place:
    - {what: bed, required: true, at: wall, clear: {front: 0.4}, prefer: {far-from: door, distance: 2}}
    - {group: dining}
  decorate:
    - {what: picture, at: wall}
groups:
  dining: {what: table, at: [centre, wall], fill: mugs}
fills:
  mugs: [{what: cup, count: 1..2}, {net: pair}]
nets:
  pair:
    places: {allowed: 1, done: 0}
    transitions:
      first: {chance: 1, unless: {from: done}, in: [allowed, {from: start, anchor: top, create: cup, to: done}]}
    calls: [{page: second, links: {before: done}}]
pages:
  second:
    places: [before]
    transitions: {next: {in: {from: before, anchor: right, create: cup}}}
sets:
  tower: {corridor: corridor, style: medieval, purposes: {chamber: {count: 1..3, area: 10..40, doors: 1, depth: 0..1, weight: 2}}}
materials:
  basalt: {on: floor, colour: "#303438", pattern: flags, style: dwarven, affinity: {chamber: 1}}
styles:
  clashes: [[sunlit, buried]]
  implies: {buried: medieval}
