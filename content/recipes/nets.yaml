# Nets do what fills cannot. docs/nets.md teaches the notation.
format: decorum-recipes
version: 1
stand-ins: true
pages:
  # Given a plate's anchors, lays what goes around it.
  setting:
    places: [plate]
    transitions:
      fork: {in: {from: plate, anchor: left, create: fork, matching: true, jitter: [0.004, 3]}}
      knife: {in: {from: plate, anchor: right, create: knife, matching: true, jitter: [0.004, 3]}}
      glass: {in: {from: plate, anchor: back, create: [glass & !rich, cup], shift: [0.15, 0.03], matching: true}}

nets:
  # A table has one "place" anchor for each chair that was really drawn up to it.
  laid-table:
    places: [plates]
    transitions:
      lay: {in: {from: start, anchor: place, create: plate & !stacked, matching: true, to: plates, jitter: [0.005, 0]}}
    calls: {page: setting, links: {plate: plates}}

  # Each diner is still eating, has finished or has cleared away. The dish is served only if someone sat down.
  half-eaten-meal:
    places: {plates: 0, diners: 0, served: 0}
    transitions:
      eating: {in: {from: start, anchor: place, create: [meal, plate], to: plates, jitter: [0.015, 25]}, make: diners}
      finished: {in: {from: start, anchor: place, create: [leftovers, plate], to: plates, jitter: [0.03, 30]}, make: diners}
      cleared: {chance: 0.3, in: {from: start, anchor: place, create: cup, jitter: [0.06, 60]}}
      serve: {in: [diners, {from: start, anchor: top, create: roast | cookware}], unless: served, make: served}
    calls: {page: setting, links: {plate: plates}}

  # One token allows one computer. The keyboard goes before that screen, and the mouse beside that keyboard.
  computer-desk:
    places: {allowed: 1, screen: 0, keys: 0}
    transitions:
      computer: {in: [allowed, {from: start, anchor: top-back, create: computer, to: screen}]}
      keyboard: {in: {from: screen, anchor: front, create: keyboard, shift: [0, 0.06], to: keys}}
      mouse: {in: {from: keys, anchor: right, create: mouse, shift: [0.04, 0], jitter: [0.015, 12]}}

  # Run it over a room, or as a fill. The key goes in or on one container, whichever has room.
  one-key:
    places: {key: 1}
    transitions:
      hide: {in: [key, {from: start, anchor: [inside, top], of: container | storage, create: key, important: true}]}

  # Inhibitors set the order: the board and the teacher first, then the pupils, then whatever the walls have room for.
  classroom:
    places: {teacher: 1, front: 0, teachers-desk: 0, desks: 0, shelves: 3, pictures: 4, plants: 2}
    transitions:
      blackboard: {in: [teacher, {from: start, anchor: head, create: [blackboard, picture], important: true, to: front}]}
      teachers-desk: {in: {from: front, anchor: below, create: [desk, table], shift: [0, 1.45], turn: 180, jitter: 0, to: teachers-desk}}
      teachers-chair: {in: {from: teachers-desk, anchor: front, create: [office-chair, chair], turn: 180}}
      desk:
        in: {from: start, anchor: grid, create: [school-desk, desk], turn: 180, matching: true, jitter: [0.02, 2], to: desks}
        unless: [teacher, {from: front, anchor: below}, {from: teachers-desk, anchor: front}]
      chair: {in: {from: desks, anchor: front, create: chair, shift: [0, -0.15], turn: 180, matching: true, jitter: [0.03, 8]}}
      bookcase: {in: [shelves, {from: start, anchor: wall, create: bookcase | cabinet, jitter: 0}], unless: [{from: start, anchor: grid}, {from: desks, anchor: front}]}
      picture: {in: [pictures, {from: start, anchor: wall, create: picture | pinboard | wall-clock, jitter: 0}], unless: {from: start, anchor: grid}}
      plant: {in: [plants, {from: start, anchor: corner, create: plant | bin}], unless: {from: start, anchor: grid}}
