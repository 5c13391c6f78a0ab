# Groups that the rooms of a home share.
format: decorum-recipes
version: 1
stand-ins: true
groups:
  dining:
    what: table
    at: [centre, free]
    clear: 0.8
    with:
      - {what: [chair, stool], at: around, gap: -0.2..-0.1, deviation: 7, required: true}
      - {what: ceiling-lamp, at: above, chance: 0.8}
      - {what: rug, at: below, chance: 0.35, width: 2.1..}
  wall-table:
    what: table & !round
    width: ..1.7
    at: wall
    clear: {front: 0.75, sides: 0.55}
    prefer: {under: window}
    with:
      - {what: [chair, stool], at: [left, right, front], count: 2..3, align: centre, facing: parent, gap: -0.15..-0.08, deviation: 7, matching: true, required: true}
      - {what: picture, at: above, chance: 0.6}
  work-corner:
    what: desk
    at: wall
    prefer: [{under: window}, {far-from: door, weight: 0.5}]
    with:
      - {what: [office-chair, chair], at: front, gap: -0.2..-0.05, deviation: 14, required: true}
      - {what: bin, at: [left, right], count: 1, chance: 0.6}
      - {what: wall-shelf | pinboard, at: above, chance: 0.7}
  reading-corner:
    what: armchair
    at: corner
    facing: room
    prefer: {near: window, distance: 2}
    with:
      - {what: side-table, at: [left, right], count: 1, align: centre}
      - {what: floor-lamp, at: [left, right], count: 1, align: centre, chance: 0.8}
      - {what: ottoman, at: front, gap: 0.15..0.3, chance: 0.45, width: ..0.8}
  chairs-by-the-wall:
    name: chair-table
    what: side-table
    at: wall
    clear: {front: 0.6, sides: 0.8}
    with:
      - {what: armchair, at: [left, right], gap: 0.12..0.18, turn: 14, shift: [0, 0.12], matching: true, required: true}
      - {what: picture, at: above, chance: 0.7, width: ..0.7}
  chairs-in-the-open:
    what: [coffee-table & round, coffee-table, side-table]
    at: free
    clear: {sides: 1.2, front: 0.4, back: 0.4}
    with:
      - {what: armchair, at: [left, right], align: centre, facing: parent, gap: 0.25..0.35, deviation: 10, matching: true, required: true}
      - {what: rug, at: below}
      - {what: ottoman, at: [front, back], count: 1, gap: 0.3, chance: 0.4, width: ..0.8}
  lounge:
    what: sofa & !corner
    at: wall
    with:
      - {what: coffee-table, at: front, gap: 0.4..0.45, with: {what: rug, at: below, chance: 0.7}}
      - {what: side-table | floor-lamp, at: [left, right], count: 1..2}
      - {what: picture, at: above, chance: 0.8}
  library-wall:
    name: library-wall
    what: bookcase
    at: wall
    with: {what: bookcase, at: [left, right], count: 1..2, gap: 0.004, chance: 0.6, matching: true}
  sideboard:
    name: sideboard
    what: cabinet | console
    at: wall
    align: centre
    with:
      - {what: picture | mirror, at: above, chance: 0.85}
      - {what: plant | floor-lamp | basket, at: [left, right], count: 1, gap: 0.08..0.15, chance: 0.5}
  corner-plant: {what: plant, at: [corner, wall], prefer: {near: window, distance: 2}}
  # What else the kit has that says it belongs in such a room: an easel, a loom, a pool table.
  oddments: {what: oddment & !hanging, by: purpose, per: 9, count: 1..6}
  # Those that take so little floor that a full room has space for them.
  little-oddments:
    - {name: wall-oddment, what: oddment & hanging, by: purpose, at: wall, per: 12, count: 1..4}
    - {name: little-oddment, what: oddment & !hanging, by: purpose, width: ..1.1, height: ..1, stand-ins: false, at: [corner, wall], per: 20}
  # For a kit whose furniture has left the room bare.
  spare-furniture:
    name: spare
    per: 5
    until: 0.55
    one-of:
      - {what: shelving | bookcase, name: spare-shelves, at: wall, most: 3}
      - {what: bench | chest, name: spare-seat, at: wall, most: 2}
      - {what: side-table | console, name: spare-table, at: wall, most: 2, with: {what: chair, at: [left, right], count: 1..2, gap: 0.1, matching: true}}
      - {what: basket | carton, name: spare-box, at: corner, most: 2, weight: 0.5}
  # For a kit that has none of the lamps that the room asks for.
  last-light:
    first-of:
      - {what: wall-lamp, at: wall, per: 12, count: 1..4, matching: true, prefer: {far-from: light, distance: 3}}
      - {what: floor-lamp, at: [corner, wall], per: 25, count: 1..4}
      - {what: ceiling-lamp, at: ceiling}
      - {what: candle, at: [corner, wall], per: 10, count: 1..6}
    unless: light
  finishing:
    - {what: plant, at: corner, per: 20, count: 1..4, prefer: {near: window, distance: 2}}
    - {what: picture, at: wall, per: 11, count: 1..6}
    - {what: ceiling-lamp, at: ceiling, unless: ceiling-lamp}
    - {what: debris | cobweb, if: ruined, per: 6}
    - {group: other-light}
    - {group: last-light}
    - {group: little-oddments}
  # Where the level has left no ceiling or no wall for the usual lamps.
  other-light:
    first-of:
      - {what: [wall-lamp, torch], at: wall, per: 12, count: 1..4, matching: true, prefer: {far-from: wall-lamp | torch, distance: 3}}
      - {what: [floor-lamp | brazier, candelabra], at: [corner, wall, free], per: 25, count: 1..4, matching: true}
    if: roofless | fixtures
    unless: ceiling-lamp | wall-lamp | torch | floor-lamp | brazier | candelabra
