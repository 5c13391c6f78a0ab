format: decorum-recipes
version: 1
stand-ins: true

tavern:
  restock: {what: bottle | cup, after: 1800}
  area: 30..140
  style: medieval
  full: 0.34
  place:
    - first-of:
        - what: [keg, barrel]
          at: wall
          align: centre
          clear: {front: 2.2, sides: 0.8}
          with:
            - {what: [bar, table & long], at: front, facing: same, gap: 0.85..1, fill: bar, required: true, with: {what: stool, at: front, count: 3, gap: 0.05..0.12, deviation: 15}}
            - {what: wine-rack | shelving | keg, at: [left, right], gap: 0.06, purpose: tavern}
        - {what: [keg, barrel], at: wall}
      stage: essential
    - {first-of: [{group: drinkers}, {what: table, at: wall, with: {what: stool | chair, at: front, gap: 0.02}}], required: true}
    - {what: fireplace, at: wall, align: centre, with: [{what: firewood | cauldron, at: [left, right], gap: 0.1}, {what: rug, at: front, gap: 0.1, chance: 0.6}]}
    - {group: drinkers, per: 11}
    - {what: bench, at: wall, per: 30}
    - {group: stores, per: 18}
    - {group: oddments}
  decorate:
    - {what: ceiling-lamp, at: ceiling, per: 35, count: 1..4}
    - {what: trophy | banner | wall-shelf, at: wall, per: 14}
    - {group: dungeon-finishing}

barracks:
  area: 18..90
  style: medieval
  full: 0.36
  place:
    - {first-of: [{group: bunk}, {group: bunk, clear: {front: 0.4}}, {group: makeshift-bed}], required: true}
    - {what: weapon-rack, at: wall, prefer: {near: door, distance: 2}, with: {what: armour-stand, at: [left, right], count: 1, gap: 0.15}}
    - {group: bunk, per: 8, count: 1..14, prefer: {near: bed, weight: 2}}
    - {group: drinkers, per: 36, count: 1..3}
    - {what: armour-stand | weapon-rack, at: wall, per: 25}
    - {group: stores, per: 25}
    - {group: oddments}
  decorate:
    - {what: banner, at: wall, per: 20, count: 1..4, matching: true}
    - {what: trophy, at: wall, count: 1..2}
    - {group: dungeon-finishing}

storeroom:
  area: 6..50
  style: medieval
  place:
    - {what: crate | barrel, at: [corner, wall], required: true, with: {what: crate | barrel | sack, at: [left, right], count: 1}}
    - {what: shelving, at: wall, per: 12, count: 1..6}
    - {what: keg | wine-rack, at: wall, per: 22}
    - {group: heap, area: 20.., per: 18}
    - {group: stores, per: 4}
    - {group: oddments}
  decorate:
    - {what: ladder | bucket, at: wall, count: 1..2}
    - {what: wall-shelf, at: wall, per: 18}
    - {group: dungeon-finishing}

library:
  area: 18..100
  style: medieval
  full: 0.34
  place:
    - {what: [bookcase, shelving, wall-shelf], name: bookcase, at: wall, required: true, with: {what: bookcase, at: [left, right], gap: 0.004}}
    - what: [table & !round & !dressed, table]
      at: [centre, free]
      clear: 0.8
      fill: scribe
      with: [{what: [chair, stool], at: around, count: 2..4, gap: -0.1..0, deviation: 10}, {what: rug, at: below}]
    - {what: [desk, table & little & !dressed, table & little], at: wall, fill: scribe, with: {what: [chair, stool], at: front, gap: -0.1..0, deviation: 12, required: true}}
    - {what: [bookcase, wall-shelf], at: wall, per: 9, with: {what: bookcase, at: [left, right], gap: 0.004}}
    - what: bookcase
      name: stack
      area: 40..
      per: 24
      at: free
      clear: {front: 0.9, back: 1.3, left: 0.8, right: 2}
      with:
        - {what: bookcase, at: back, facing: away, gap: 0.004}
        - {what: bookcase, at: right, gap: 0.004, with: {what: bookcase, at: back, facing: away, gap: 0.004}}
    - {what: lectern | globe, at: [corner, free], count: 1..2}
    - {what: [desk, table & !dressed], at: free, area: 45.., per: 40, clear: 0.8, fill: scribe, with: {what: [chair, stool], at: front, gap: -0.1..0, deviation: 12, required: true}}
    - {what: chest | ladder, at: wall, per: 25}
    - {group: spare-furniture}
    - {group: oddments}
  decorate:
    - {what: candelabra, at: [corner, wall], per: 18, count: 1..4}
    - {what: banner, at: wall, count: 1..2}
    - {group: dungeon-finishing}

treasury:
  area: 10..50
  style: [medieval, rich]
  full: 0.3
  place:
    - {what: [chest & rich, chest], at: wall, align: centre, required: true, prefer: {facing: door}, with: {what: brazier | candelabra | urn, at: [left, right], gap: 0.3, matching: true}}
    - {what: [pedestal, table & little & !dressed], at: [centre, free], clear: 0.7, fill: pedestal, with: {what: rug, at: below, chance: 0.6}}
    - {what: hoard, at: [corner, wall, free], per: 8, count: 1..8, with: {what: chest | urn, at: [left, right], count: 1, deviation: 15, chance: 0.6}}
    - {what: chest, at: wall, per: 8, deviation: 6}
    - {what: shelving | (table & !long & !round & !dressed), at: wall, per: 16, count: 1..4, fill: riches}
    - {what: statue | armour-stand | urn, at: [corner, wall], per: 12}
    - {group: oddments}
  decorate:
    - {what: banner | trophy, at: wall, per: 10}
    - {group: dungeon-finishing}

crypt:
  area: 15..110
  style: medieval
  full: 0.3
  anchors: {grid: [2.1, 3.3], margin: 1.5}
  place:
    - required: true
      first-of:
        - {what: [tomb, coffin], at: [centre, free], clear: 0.7, with: {what: candelabra, at: [left, right], align: back, gap: 0.1, matching: true, chance: 0.7}}
        - {what: [tomb | coffin, chest & large, chest], name: tomb, at: [centre, wall], fill: tomb}
        - {what: [urn, chest], at: [corner, wall]}
    - {what: [altar, table & little & !dressed], at: wall, align: centre, fill: altar, prefer: {facing: door}, with: {what: statue | brazier, at: [left, right], gap: 0.3, matching: true}}
    - {what: [tomb | coffin, chest & large], name: grave, at: wall, per: 10, clear: {sides: 0.35, front: 0.6}, fill: tomb, prefer: {near: tomb | coffin}}
    - {what: [tomb, coffin], at: free, area: 45.., per: 25, clear: 0.7}
    - {what: urn, at: [corner, wall], per: 12, with: {what: urn, at: [left, right], count: 1, chance: 0.5}}
    - {what: statue | pedestal, at: corner, per: 25}
    - {group: oddments}
  decorate:
    - {what: debris & !straw, at: [wall, free], height: ..1.2, per: 18, deviation: 30}
    - {what: wall-shelf, at: wall, per: 16}
    - {what: cobweb, at: corner, count: 1..3}
    - {group: dungeon-finishing}
    # A graveyard pack has nothing for the walls, and much for the floor.
    - name: relics
      unless: torch | wall-lamp
      place:
        - {what: bench, at: wall, area: 35..}
        - {what: candle, at: [corner, wall], per: 12, with: {what: candle | skull, at: [left, right], count: 1..2, gap: 0.05..0.2}}
        - {what: skull, at: [wall, free], per: 20, deviation: 60}

smithy:
  area: 18..70
  style: medieval
  full: 0.32
  place:
    - required: true
      first-of:
        - what: [forge, fireplace]
          at: wall
          align: centre
          with:
            - {what: anvil, at: front, gap: 0.9..1.2, deviation: 20, required: true, with: {what: [bucket, barrel], at: [left, right], count: 1, gap: 0.2}}
            - {what: trough | firewood, at: [left, right], gap: 0.1..0.2}
        - {what: [anvil, workbench, table & !dressed, table], at: [free, wall], fill: workbench}
    - {what: [workbench, table & !round & !dressed], at: wall, per: 20, count: 1..3, fill: workbench, with: [{what: [tool-rack, trophy], at: above, gap: 0.3..}, {what: stool, at: front, gap: 0.1, chance: 0.5}]}
    - {what: grindstone, at: [free, wall], clear: 0.5, deviation: 25}
    - {what: weapon-rack | armour-stand, at: wall, per: 12, count: 1..6}
    - {what: [workbench, table & long & !dressed], at: free, area: 36.., per: 32, clear: 0.8, fill: workbench}
    - {what: shelving, at: wall, per: 25}
    - {group: stores, per: 10}
    - {group: oddments}
  decorate:
    - {what: trophy | tool-rack, at: wall, per: 14}
    - {group: dungeon-finishing}

throne-room:
  area: 40..200
  style: [medieval, rich]
  full: 0.24
  place:
    - {first-of: [{group: high-seat}, {group: high-seat, clear: {front: 0.7}}, {what: [chair & rich, chair], name: throne, at: [wall, free]}], required: true}
    - {what: statue | armour-stand, at: wall, align: centre, per: 16, count: 2..10, matching: true, clear: {front: 0.5, sides: 0.7}}
    - what: table & long
      area: 45..
      per: 40
      count: 1..4
      at: free
      clear: 0.8
      prefer: [{far-from: throne | mat, distance: 1.5, weight: 2}, {far-from: centre, distance: 1.5, weight: 2}]
      with: {what: [chair & rich, chair], at: around, spacing: 0.75, gap: -0.1..0, deviation: 5, required: true}
    - {what: bench | (chest & rich), at: wall, per: 22}
    - {what: brazier | candelabra, at: corner, count: 4, matching: true}
    - {group: oddments}
  decorate:
    - {what: banner & !picture, at: wall, per: 14, matching: true}
    - {what: picture, at: wall}
    - {what: ceiling-lamp, at: ceiling, per: 40, count: 1..4}
    - {what: trophy, at: wall, per: 35}
    - {group: dungeon-finishing}

cell:
  area: 4..25
  style: [medieval, poor]
  full: 0.28
  place:
    - required: true
      first-of:
        - {what: [bedroll, bed & single, bed], name: bed, at: [corner, wall], prefer: {far-from: door}, with: {what: bucket, at: [left, right], count: 1, gap: 0.2}}
        - {group: makeshift-bed}
    - {what: [bedroll, bed & single], at: [corner, wall], area: 14.., per: 14}
    - {what: cage, at: corner, area: 14.., per: 18}
    - {what: stool, at: [wall, free], deviation: 40, chance: 0.7}
    - {what: [table & !long & !round, crate], at: wall, area: 12.., chance: 0.6, fill: scraps}
    - {what: straw | skeleton, at: [corner, wall, free], per: 6, count: 1..5, deviation: 25}
    - {group: oddments}
  decorate:
    - {what: shackles, at: wall, per: 8, count: 1..4}
    - {what: cobweb, at: corner, count: 1..2}
    - {group: dungeon-finishing}

corridor:
  area: 1..40
  style: medieval
  full: 0.08
  place:
    - {what: barrel | urn | sack | (crate & !stacked), at: [corner, wall], width: ..0.55, area: 6.., per: 9, clear: {front: 0.85}}
    - {what: floor-spikes, if: trapped, at: free, area: 4.., chance: {entrance: 0.2, deepest: 0.8}}
  decorate:
    - {what: [torch, wall-lamp], at: wall, per: 6, count: 0..8, matching: true, prefer: {far-from: torch}}
    - {what: banner | trophy | cobweb, at: wall, area: 4.., per: 12}
    - {what: debris, if: ruined, at: wall, per: 8}
    - {group: other-light, area: 6..}
    - {group: little-oddments, area: 8.., chance: 0.5}

groups:
  drinkers:
    one-of:
      - what: table & !long
        weight: 2
        at: free
        clear: 0.65
        with: {what: stool | chair, at: around, spacing: 0.7, gap: -0.08..0.08, deviation: 18, required: true}
      - what: table & long
        at: free
        clear: {front: 0.8, back: 0.8, sides: 0.45}
        with:
          required: true
          first-of:
            - {what: bench & !sofa, at: [front, back], gap: 0.02..0.08, deviation: 3, matching: true}
            - {what: stool | chair, at: around, spacing: 0.7, gap: -0.05..0.08, deviation: 15}

  high-seat:
    what: [throne, chair & rich, chair]
    name: throne
    at: wall
    align: centre
    clear: {front: 1.5, sides: 0.6}
    prefer: [{facing: door}, {far-from: door, distance: 4}, {far-from: corner, distance: 2.5, weight: 2}]
    with:
      - {what: mat & long, at: front, facing: same, gap: 0.02}
      - {what: [brazier, candelabra, chest & rich], at: [left, right], align: centre, gap: 0.4, matching: true}
      - {what: banner & !picture, at: [left, right], gap: 0.9, matching: true}
  bunk:
    what: [bed & !double & !bedroll, bed]
    name: bed
    at: wall
    clear: {front: 0.9, sides: 0.3}
    with: {what: chest & !rich & !open, at: front, facing: same, gap: 0.03, width: ..1, chance: 0.75}
  # For a room in which pillars, water or what a note has put there leave no place for a bed against a wall.
  makeshift-bed:
    first-of:
      - {what: [bedroll, bed & single], name: bed, at: free, clear: 0}
      - {what: [straw, stool], at: [wall, free], clear: 0}
  stores:
    what: barrel | crate | sack
    at: [corner, wall]
    deviation: 6
    with:
      - {what: barrel | crate | sack, at: [left, right], count: 1..2, deviation: 12}
      - {what: sack | barrel | (crate & open), at: front, facing: same, align: end, width: ..0.7, deviation: 20, chance: 0.3}
  heap:
    what: crate
    at: free
    clear: 1.1
    with: {what: barrel | crate | sack, at: [left, right, front, back], count: 3..4, deviation: 12}
  dungeon-finishing:
    - {what: [torch, wall-lamp], at: wall, per: 12, count: 1..10, matching: true, prefer: {far-from: torch, distance: 3}}
    - {what: debris | cobweb, if: ruined, per: 7, deviation: 30}
    - {group: other-light}
    - {what: ceiling-lamp, at: ceiling, per: 25, count: 1..4, unless: torch | wall-lamp | ceiling-lamp}
    - {group: last-light}
    - {group: little-oddments}
