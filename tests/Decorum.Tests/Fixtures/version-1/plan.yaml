format: decorum-plan
version: 1
wall-thickness: 0.2
style: rich
clutter: 0.4
disorder: 0.1
camera: {at: [9, 6, 9], keep: bed}
rooms:
  - id: chamber
    purpose: chamber
    height: 3
    floor: 1.5
    outline: [[0, 0], [6, 0], [6, 5], [0, 5]]
    holes: [{centre: [4.5, 3.5], radius: 0.2}]
    keep-clear: [{from: [5, 0], to: [5.8, 0.6]}]
    openings:
      - {kind: door, from: [6, 1], to: [6, 2]}
      - {kind: window, from: [1, 0], to: [2, 0], sill: 1, top: 2}
    items:
      - {id: desk, prop: slab, at: [3, 2], facing: 30}
      - {prop: mug, at: [3, 2], for: desk, height: 0.8}
    anchors: [{name: shrine, at: [1, 4], facing: +x}]
    seed: 5
    variant: 2
    reroll: [bed]
    remove: [picture]
  - {id: closet, purpose: chamber, at: [6, 0], floor: 1.5, size: [4, 4], openings: [{kind: door, from: [4, 1], to: [4, 2], entrance: true}]}
