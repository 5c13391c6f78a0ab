# One room with a cut corner and a pinned piano.
format: decorum-plan
version: 1
rooms:
  - id: parlour
    purpose: living-room
    outline: [[0, 0], [6.4, 0], [6.4, 4], [5.2, 5.2], [0, 5.2]]
    openings:
      - {kind: door, from: [0, 3.9], to: [0, 4.8]}
      - {kind: window, from: [2.4, 0], to: [3.8, 0]}
    items:
      - {prop: piano, at: [1, 0.32], facing: +z}
