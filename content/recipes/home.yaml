format: decorum-recipes
version: 1
stand-ins: true

bedroom:
  area: 7..45
  style: modern
  place:
    - required: true
      first-of:
        - one-of:
            - what: bed & double
              name: bed
              weight: 3.5
              area: 9..
              at: wall
              align: centre
              clear: {front: 0.65, sides: 0.55}
              prefer: {far-from: door, weight: 0.6}
              with:
                - {what: [nightstand, side-table], at: [left, right], matching: true, fill: bedside}
                - {what: rug, at: below, shift: [0, 0.55], width: 2.1.., chance: 0.65}
                - {what: picture, at: above, chance: 0.7}
                - {what: bench | chest, at: front, facing: same, gap: 0.03, width: ..1.4, chance: 0.55, area: 15..}
            # To one side, which leaves the other half of the room for a desk or a seat.
            - what: bed & double
              name: bed
              weight: 2.5
              area: 9..30
              at: wall
              align: end
              clear: {front: 0.65, sides: 0.55}
              with:
                - {what: [nightstand, side-table], at: [left, right], matching: true, fill: bedside}
                - {what: rug, at: below, shift: [0, 0.55], width: 2.1.., chance: 0.5}
                - {what: picture | wall-shelf, at: above, chance: 0.7}
            - what: bed & !double & !bedroll
              name: bed
              area: ..24
              at: corner
              prefer: {far-from: door}
              with:
                - {what: [nightstand, side-table], at: [left, right], count: 1, fill: bedside}
                - {what: picture | wall-shelf, at: above, chance: 0.6}
            - what: nightstand
              stand-ins: false
              weight: 0.7
              area: 13..32
              at: wall
              align: centre
              clear: {front: 1.6, sides: 1}
              with: {what: bed & single & !bunk & !bedroll, name: bed, at: [left, right], gap: 0.1, matching: true, required: true}
        - {what: bed, at: wall, with: {what: nightstand, at: [left, right], count: 1, fill: bedside}}
        - {what: bed, at: [corner, wall], facing: along, with: {what: nightstand, at: [left, right], count: 1, fill: bedside}}
    - {what: [wardrobe, dresser, cabinet, bookcase], at: [corner, wall], per: 22, count: 1..3, prefer: {far-from: bed, weight: 0.4}}
    - {what: [dresser, cabinet], at: wall, chance: 0.85, prefer: {facing: bed, weight: 0.5}, with: {what: mirror | picture, at: above, chance: 0.8}}
    - one-of:
        - {group: work-corner, weight: 3}
        - {what: vanity, at: wall, with: {what: [stool, chair], at: front, gap: -0.1..0, deviation: 10, required: true}}
    - {group: reading-corner, area: 13.., chance: 0.8}
    - {group: lounge, area: 28..}
    - {group: chairs-in-the-open, area: 34.., per: 36}
    - {what: bookcase, at: wall, per: 20, count: 1..3}
    - {group: dining, area: 52..}
    - per: 6
      one-of:
        - {group: sideboard, most: 2}
        - {what: dresser, at: wall, most: 2}
        - {what: standing-mirror, at: corner, facing: room}
        - {what: basket, at: [corner, wall], most: 1}
        - {what: chest | bench, at: wall, most: 1}
        - {group: chairs-by-the-wall, area: 26.., most: 1}
        - {what: anything, at: [corner, wall], weight: 0.4}
    - {group: oddments}
    - {group: spare-furniture}
  decorate:
    - {what: rug, at: free, unless: rug}
    - {what: floor-lamp, at: corner, unless: floor-lamp, chance: 0.6}
    - {what: wall-shelf, at: wall, chance: 0.5}
    - {group: finishing}

living-room:
  area: 12..70
  style: modern
  place:
    - required: true
      first-of:
        - one-of:
            - {group: sofa-by-the-wall, weight: 0.7}
            - {group: sofa-by-the-wall, align: any, weight: 1.3}
            - {group: sofa-by-the-wall, align: end}
            - {group: sofa-in-the-open, area: 20.., weight: 0.7}
            - {group: sofa-in-the-open, align: any, area: 20.., weight: 2}
            - {group: lounge, area: ..18, weight: 2}
            - {group: talking-circle, area: 17.., weight: 1.5}
            - {group: talking-circle, at: free, clear: {front: 1.9, back: 0.7, sides: 0.3}, area: 21.., weight: 1.5}
            - {group: fireside, area: 22.., weight: 0.7}
            - {group: fireside, align: any, area: 22.., weight: 0.7}
            - {group: two-sofas, area: 26..}
        - {group: lounge}
        - {what: [sofa, armchair], name: sofa, at: [wall, free]}
    - what: tv-stand
      unless: tv | fireplace
      at: wall
      must: [{facing: sofa, sight: true}, {far-from: sofa, distance: 1.5}]
      prefer: {near: sofa, distance: 3}
      with: {what: tv, at: on, required: true}
    - {group: dining, area: 30.., chance: 0.85}
    - {group: library-wall}
    - {group: sideboard}
    - {group: reading-corner, per: 30, count: 0..2}
    - {group: chairs-in-the-open, area: 46.., per: 50, must: {far-from: sofa, distance: 1.5}}
    - {group: work-corner, area: 22.., chance: 0.5}
    - {group: lounge, area: 56.., must: {far-from: sofa, distance: 2}}
    - per: 6
      one-of:
        - {group: sideboard, most: 2}
        - {group: library-wall, most: 3}
        - {group: chairs-by-the-wall, most: 1, must: {far-from: armchair | sofa, distance: 1.5}}
        - {what: piano, at: wall, with: {what: [stool & !round, stool], at: front, gap: 0.05, required: true}, weight: 0.6}
        - {what: hutch | shelving, at: wall, most: 1}
        - {what: longcase-clock | (instrument & !piano), at: [corner, wall], most: 1, weight: 0.5}
        - {what: anything, at: [corner, wall], weight: 0.4}
    - {group: oddments}
    - {group: spare-furniture}
  decorate:
    - {what: floor-lamp, at: corner, unless: floor-lamp}
    - {what: wall-clock, at: wall, chance: 0.4}
    - {what: wall-shelf, at: wall, chance: 0.4}
    - {group: finishing}

kitchen:
  restock: {what: food, after: 3600, reroll: true}
  area: 6..45
  style: modern
  place:
    - name: kitchen
      required: true
      first-of:
        - one-of:
            - {group: counter-run, area: ..26, length: 3.4..5.4, weight: 1.5}
            - {group: counter-run, area: 26.., length: 5.4..8, weight: 1.5}
            - {group: one-wall-kitchen}
            - {group: two-wall-kitchen, area: 9..}
        - place:
            - {what: [kitchen-sink, sink], name: sink, at: wall, required: true, prefer: {under: window}}
            - {what: stove, at: wall, required: true, prefer: {near: sink}}
            - {what: fridge, at: [corner, wall], required: true, prefer: {near: stove}}
    - what: island
      area: 22..
      chance: 0.75
      at: free
      width: 1..
      clear: {front: 0.9, back: 0.9, sides: 0.7}
      prefer: [{near: stove, distance: 1.5}, {near: sink, distance: 1.5}, {far-from: corner}, {facing: stove | sink | counter, weight: -1.5}]
      must: {near: counter, distance: 1.8}
      with:
        - {what: [bar-stool, stool], at: front, count: 3, gap: -0.12..0, deviation: 12, matching: true}
        - {what: counter-end, by: purpose, at: [left, right], count: 1, gap: 0.002, width: ..0.35}
        - {what: ceiling-lamp, at: above, count: 2, matching: true, width: ..0.45}
    # Chunky units leave little worktop along the walls, so a table serves as one.
    - {what: table & !round & !dressed, name: prep-table, width: 1.4.., stand-ins: false, at: [free, wall], area: 22.., unless: island | wall-cabinet | hood, fill: worktop}
    - first-of: [{group: dining, area: 13.., at: free}, {group: wall-table}]
    - name: second-counter
      per: 30
      count: 0..2
      length: 1.2..3.2
      required: false
      run: {what: counter, count: 2..5, required: true, prefer: {near: stove | sink, distance: 3}, with: {group: overhead}}
    - {what: bin, at: wall, prefer: {near: counter}, unless: bin}
    - {what: [hutch, cabinet], at: wall, area: 14..}
    - {group: lounge, area: 34.., must: {far-from: unit | stove, distance: 1.5}}
    - {group: chairs-in-the-open, area: 50.., per: 50, must: {far-from: unit | stove, distance: 2}}
    - {group: reading-corner, area: 28.., chance: 0.6, must: {far-from: unit | stove, distance: 1}}
    - per: 7
      one-of:
        - {what: cabinet & tall, at: [corner, wall], most: 2, weight: 2}
        - {what: [shelving, bookcase], at: wall, most: 2, weight: 2}
        - {group: sideboard, most: 2}
        - {what: washer, at: [corner, wall], most: 1, weight: 0.6}
        - {group: wall-table, area: 36.., most: 1}
        - {what: anything, at: [corner, wall], weight: 0.4}
    - {group: oddments}
    - {group: stores, per: 8, until: 0.7}
    - {what: island | table, name: work-table, at: wall, per: 12, until: 0.7, fill: worktop}
  decorate:
    - {what: corner-wall-cabinet, by: purpose, at: corner, hang: 1.8, must: {near: counter | corner-counter, distance: 0.3}}
    - {what: wall-clock, at: wall, chance: 0.7}
    - {what: wall-shelf, at: wall, per: 20}
    - {group: finishing}

bathroom:
  area: 2.5..12
  style: modern
  full: 0.42
  place:
    - {what: toilet, required: true, at: wall, prefer: {far-from: door}, with: {what: wall-shelf | picture, at: above, chance: 0.5, width: ..0.65}}
    - what: [basin, sink]
      name: sink
      required: true
      at: wall
      prefer: {near: door, distance: 2, weight: 0.5}
      with: [{what: mirror, at: above, hang: 1.5}, {what: bin, at: [left, right], count: 1, chance: 0.6}]
    - count: 1..2
      one-of:
        - {what: bathtub, at: [corner, wall], most: 1, weight: 2, with: {what: mat & !long, at: front, gap: 0.05, facing: same}}
        - {what: shower, at: corner, most: 1, with: {what: mat & !long, at: front, gap: 0.05, facing: same, unless: mat}}
    - {what: bathtub, at: wall, area: 8.., unless: bathtub}
    - {what: shower, at: corner, area: 8.., unless: shower}
    - {what: bath-cabinet, at: wall, per: 5, count: 1..3}
    - {what: washer, at: [corner, wall], area: 6.., chance: 0.6, with: {what: basket, at: [left, right], count: 1}}
    - {what: basket, at: [corner, wall], unless: basket, chance: 0.7}
    - {what: bench | stool, at: wall, area: 10..}
    - {what: cabinet | dresser, at: wall, area: 12.., per: 10, fill: toiletries}
    - {group: oddments}
  decorate:
    - {what: towel-rail, at: wall, count: 1..2, prefer: {near: bathtub | shower | sink}}
    - {what: plant, at: corner, area: 6.., chance: 0.6}
    - {what: picture, at: wall, area: 6.., chance: 0.5, width: ..0.7}
    - {what: ceiling-lamp, at: ceiling}
    - {group: other-light}
    - {group: last-light}
    - {group: little-oddments}

dining-room:
  area: 9..40
  style: modern
  place:
    - required: true
      first-of: [{group: dining, area: 16.., width: 1.5..}, {group: dining}, {group: wall-table}]
    - {group: sideboard}
    - {what: [hutch, bookcase], at: wall, fill: crockery}
    - {group: reading-corner, area: 22.., per: 22}
    - {group: dining, area: 42.., at: free, per: 40}
    - per: 7
      one-of:
        - {group: sideboard, most: 3}
        - {what: fireplace, at: wall, align: centre, with: {what: picture | mirror, at: above}}
        - {what: longcase-clock, at: [corner, wall]}
        - {group: chairs-by-the-wall, area: 24.., most: 1}
        - {what: anything, at: [corner, wall], weight: 0.4}
    - {group: oddments}
    - {group: spare-furniture}
  decorate:
    - {what: floor-lamp, at: corner, chance: 0.6}
    - {group: finishing}

study:
  area: 6..30
  style: modern
  place:
    - required: true
      first-of:
        - one-of:
            - {group: work-corner, weight: 2}
            - what: desk & !corner
              area: 12..
              at: free
              clear: {front: 1, back: 0.9, sides: 0.5}
              with:
                - {what: [office-chair, chair], at: front, gap: -0.15..0, deviation: 12, required: true}
                - {what: chair, at: back, count: 1..2, gap: 0.25..0.35, deviation: 12, matching: true}
                - {what: rug, at: below}
        - {what: [desk, table], at: wall}
    - {group: library-wall, per: 9, count: 1..5}
    - {group: reading-corner, chance: 0.9}
    - {group: lounge, area: 20..}
    - {group: chairs-in-the-open, area: 28.., per: 28}
    - per: 7
      one-of:
        - {group: sideboard, most: 2}
        - {what: shelving, at: wall, most: 2}
        - {what: carton, at: corner, most: 1, weight: 0.4}
        - {group: work-corner, area: 16.., most: 2}
    - {group: oddments}
    - {group: spare-furniture}
  decorate:
    - {what: rug, at: free, unless: rug}
    - {what: wall-clock | pinboard, at: wall}
    - {group: finishing}

hallway:
  area: 2..20
  style: modern
  full: 0.25
  place:
    - {what: [console, cabinet, side-table], at: wall, align: centre, clear: {front: 0.8}, with: {what: mirror | picture, at: above}}
    - {what: shoe-rack, at: wall, clear: {front: 0.8}, prefer: {near: door}}
    - one-of: [{what: coat-stand, at: corner, prefer: {near: door}}, {what: coat-hooks, at: wall, prefer: {near: door}}]
    - per: 4
      one-of:
        - {what: bench, at: wall, clear: {front: 0.8}, most: 1, with: {what: picture, at: above}}
        - {what: bookcase & low, at: wall, clear: {front: 0.8}, most: 2}
        - {what: longcase-clock, at: [corner, wall]}
        - {what: wardrobe, at: corner, area: 9.., most: 1}
        - {group: chairs-by-the-wall, area: 14.., most: 2}
    - {group: oddments}
  decorate:
    - {what: [mat & long, mat], at: [centre, free], per: 7, count: 1..3}
    - {what: wall-lamp, at: wall, count: 1..2, matching: true}
    - {group: finishing}

classroom:
  area: 30..90
  style: modern
  anchors: {wall: 1.6, grid: [1.35, 1.55], margin: 1.2}
  place:
    - net: classroom
    - {group: oddments}
  decorate:
    - {group: little-oddments}
    - {group: other-light}

groups:
  sofa-by-the-wall:
    what: sofa
    at: wall
    align: centre
    with:
      - what: [tv-stand, cabinet]
        at: opposite
        gap: 1.5..3.4
        sight: true
        required: true
        with: [{what: tv, at: on, required: true}, {what: speaker, at: [left, right], gap: 0.1, matching: true, chance: 0.4}]
      - {group: sofa-table}
      - {what: side-table | floor-lamp, at: [left, right]}
      - {what: picture, at: above, chance: 0.85}
  sofa-in-the-open:
    what: tv-stand
    at: wall
    align: centre
    with:
      - {what: tv, at: on, required: true}
      - {group: facing-sofa}
      - {what: speaker | plant | bookcase, at: [left, right], gap: 0.1..0.15, matching: true, chance: 0.8}
  talking-circle:
    what: sofa & !corner
    at: wall
    with:
      - {what: coffee-table, at: front, gap: 0.35..0.45, required: true, with: {what: rug, at: below, width: 1.9..}}
      - {what: armchair, at: front, count: 1..2, gap: 1.4..1.7, deviation: 12, matching: true, required: true}
      - {what: side-table | floor-lamp, at: [left, right], count: 1..2}
      - {what: picture, at: above, chance: 0.85}
  fireside:
    what: fireplace
    at: wall
    align: centre
    with:
      - {group: facing-sofa}
      - {what: picture | mirror, at: above, gap: 0.35..}
      - {what: bookcase, at: [left, right], gap: 0.1, matching: true, chance: 0.7}
  two-sofas:
    what: coffee-table & !round
    at: [free, centre]
    clear: {front: 1.4, back: 1.4, sides: 0.9}
    with:
      - {what: sofa & !corner, at: [front, back], gap: 0.4..0.45, matching: true, required: true, with: {what: side-table | floor-lamp, at: [left, right], count: 1}}
      - {what: armchair, at: [left, right], count: 1, align: centre, facing: parent, gap: 0.6..0.7}
      - {what: rug, at: below, width: 2.2..}
  facing-sofa:
    what: sofa
    at: front
    gap: 1.8..2.3
    sight: true
    required: true
    with:
      - {group: sofa-table}
      - {what: side-table | floor-lamp, at: [left, right], count: 1..2}
      - {what: console | (bookcase & low), at: back, facing: away, gap: 0.02, chance: 0.5}
  sofa-table:
    what: coffee-table
    at: front
    gap: 0.35..0.45
    with:
      - {what: rug, at: below, width: 1.9.., chance: 0.9}
      - {what: armchair, at: [left, right], count: 1..2, align: centre, facing: parent, gap: 0.5..0.7, deviation: 10, matching: true, chance: 0.85}
  counter-run:
    name: kitchen
    corner: corner-counter
    run:
      - {what: fridge, required: true}
      - {group: counter, count: 1..2, required: true}
      - {group: sink-unit}
      - {what: dishwasher, chance: 0.5, with: {group: overhead}}
      - {group: counter, count: 1..3}
      - {group: stove-unit}
      - {group: counter, count: 1..3}
  one-wall-kitchen:
    name: kitchen
    length: 3.4..5.6
    run:
      - {group: counter, count: 1..2}
      - {group: sink-unit}
      - {group: counter, count: 1..2, required: true}
      - {group: stove-unit}
      - {group: counter, count: 1..2}
      - {what: fridge, required: true}
      - {what: cabinet & tall, chance: 0.5}
  two-wall-kitchen:
    name: kitchen
    place:
      - name: cooking
        required: true
        length: 1.8..3.4
        run: [{group: counter, count: 1..2, required: true}, {group: stove-unit}, {group: counter, count: 1..2}]
      - name: washing
        required: true
        length: 2.2..3.8
        run:
          - {what: fridge, required: true}
          - {group: counter, count: 1..2}
          - {group: sink-unit, prefer: [{under: window}, {near: stove, distance: 2.5, weight: 3}]}
          - {what: dishwasher, chance: 0.6, with: {group: overhead}}
          - {group: counter}
  sink-unit: {what: [kitchen-sink, sink], name: sink, required: true, prefer: {under: window}, with: {group: overhead}}
  stove-unit: {what: stove, required: true, prefer: {far-from: window, distance: 0.3}, with: {group: hood}}
  # The second is for a hood so tall that the ceiling would be in its way.
  hood: {first-of: [{what: hood, gap: 0.65..}, {what: hood, gap: 0.3..}], at: above}
  counter:
    what: counter
    with: {first-of: [{group: overhead, chance: 0.93}, {what: pan-rail | wall-shelf, gap: 0.4..}], at: above}
  overhead: {what: wall-cabinet, at: above, flush: true, hang: 1.8}
