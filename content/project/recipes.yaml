# yaml-language-server: $schema=schemas/recipes.schema.json
# What goes in each kind of room. A name that a shipped recipe has replaces it.
format: decorum-recipes
version: 1
snug:
  like: living-room
  place:
    - what: fireplace
      required: true
      at: wall
      align: centre
      with:
        - {what: picture | mirror, at: above}
        - what: coffee-table
          at: front
          gap: 0.9..1.1
          fill: tea
          with:
            - {what: [fireside, armchair], at: [left, right], align: centre, facing: parent, gap: 0.25..0.35, deviation: 12, matching: true}
            - {what: rug, at: below}
    - {group: library-wall}
    - {group: sideboard}
    - {what: [lectern, side-table], at: corner, facing: room}
    - {what: floor-lamp, at: corner}
  decorate:
    - {group: finishing}

fills:
  tea:
    - {net: tea-for-two, on: main}
    - {what: book, arrange: stack, count: 1..2}

nets:
  # The cups wait for the pot, and stand on either side of it.
  tea-for-two:
    places: {pot: 1, cups: 2, poured: 0}
    transitions:
      brew: {in: [pot, {from: start, anchor: top, create: [teapot, jug], to: poured}]}
      pour: {in: [cups, {from: poured, anchor: [left, right], create: cup, matching: true}]}
