# A keep of three storeys with two locks. Its recipes are in tower-keep-level.yaml.
format: decorum-plan
version: 1
style: medieval
character: {radius: 0.35, height: 1.8}
rooms:
  - id: hall
    purpose: tavern
    size: [9, 8]
    height: 3
    openings:
      - {kind: door, id: gate, tags: [entrance, double], from: [3.5, 8], to: [5.3, 8]}
      - {kind: door, from: [9, 2.4], to: [9, 3.5]}
      - {kind: door, from: [9, 6], to: [9, 7.1]}
  - {id: forge, purpose: smithy, at: [9, 0], size: [6, 4.5], height: 3}
  - {id: store, purpose: storeroom, at: [9, 4.5], size: [6, 3.5], height: 3}

  - id: guardroom
    purpose: barracks
    floor: 3.2
    size: [9, 8]
    height: 3
    openings:
      - {kind: door, id: library-door, lock: key, from: [9, 2.4], to: [9, 3.5]}
      - {kind: window, from: [3.5, 8], to: [4.5, 8]}
  - id: library
    purpose: library
    floor: 3.2
    at: [9, 0]
    size: [6, 5]
    height: 3
    openings:
      - {kind: door, id: bolt-hole, tags: secret, from: [3.5, 5], to: [4.5, 5]}
  - {id: hoard, purpose: treasury, floor: 3.2, at: [9, 5], size: [6, 3], height: 3}

  - id: solar
    purpose: throne-room
    floor: 6.4
    size: [9, 8]
    height: 3.4
    openings:
      - {kind: window, from: [3.5, 8], to: [4.5, 8]}
stairs:
  - {from: [0.7, 6], to: [0.7, 1.6], width: 1.2, rooms: [hall, guardroom]}
  - {id: great-stair, from: [3, 0.7], to: [7.2, 0.7], width: 1.2, rooms: [guardroom, solar], lock: key, keys: 2}
  - {kind: trapdoor, id: roof-hatch, tags: exit, at: [8.4, 7.4], rooms: [solar, null]}
