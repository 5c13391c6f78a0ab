# A flat of six rooms. Rooms that share an edge share the doors on it.
format: decorum-plan
version: 1
rooms:
  - id: living-room
    purpose: living-room
    at: [0, 0]
    size: [5.6, 4.8]
    openings:
      - {kind: window, from: [1.6, 0], to: [3.8, 0]}
      - {kind: window, from: [0, 1.6], to: [0, 3]}
      - {kind: door, from: [4.4, 4.8], to: [5.3, 4.8]}
      - {kind: passage, from: [5.6, 3.3], to: [5.6, 4.5]}
  - id: kitchen
    purpose: kitchen
    at: [5.6, 0]
    size: [4.8, 4.8]
    openings:
      - {kind: window, from: [1.8, 0], to: [3.2, 0], sill: 1.1}
  - id: bedroom
    purpose: bedroom
    at: [0, 4.8]
    size: [4.2, 4.6]
    openings:
      - {kind: door, from: [4.2, 0.4], to: [4.2, 1.3]}
      - {kind: window, from: [0, 1.5], to: [0, 3]}
  - id: hall
    purpose: hallway
    at: [4.2, 4.8]
    size: [6.2, 1.7]
    openings:
      - {kind: door, from: [6.2, 0.4], to: [6.2, 1.3], entrance: true}
  - id: bathroom
    purpose: bathroom
    at: [4.2, 6.5]
    size: [2.7, 2.9]
    openings:
      - {kind: door, from: [1.6, 0], to: [2.4, 0]}
  - id: study
    purpose: study
    at: [6.9, 6.5]
    size: [3.5, 2.9]
    openings:
      - {kind: door, from: [0.3, 0], to: [1.1, 0]}
      - {kind: window, from: [3.5, 0.9], to: [3.5, 2.1]}
