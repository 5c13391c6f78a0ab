# yaml-language-server: $schema=schemas/plan.schema.json
# The empty rooms, in metres. A point is [x, z].
format: decorum-plan
version: 1
rooms:
  - id: snug
    purpose: snug  # a recipe of recipes.yaml
    size: [5, 4.4]
    openings:
      - {kind: door, from: [5, 3.2], to: [5, 4.1]}
      - {kind: window, from: [1.8, 0], to: [3.2, 0]}
  - id: kitchen
    purpose: kitchen  # a shipped recipe; "decorum recipes list" names them all
    at: [5, 0]
    size: [4.4, 4.4]
    openings:
      - {kind: door, from: [3.2, 4.4], to: [4.1, 4.4], entrance: true}
      - {kind: window, from: [1.5, 0], to: [2.9, 0], sill: 1.1}
