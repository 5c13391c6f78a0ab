# yaml-language-server: $schema=schemas/kit.schema.json
# Your props. Put model files in "models", and "decorum kit import models --out kit.yaml" adds them here.
format: decorum-kit
version: 1
name: my-props
models: models
props:
  # A model is measured. Its first tag says what it is, and any other word is yours to ask for.
  fireside-chair: {model: wing-chair.glb, tags: [armchair, fireside]}
  tea-table: {model: coffee-table-round.glb, tags: [coffee-table, round]}
  best-teapot: {model: teapot.glb, tags: teapot}
  # A prop can also be built from primitives.
  lectern:
    tags: lectern
    surfaces: [{centre: [0, 1.04, 0], size: [0.5, 0.38]}]
    fill: schoolwork
    parts: |
      cyl wood2 .4 .05 .4
      cyl wood .08 .95 .08 at 0 .05 0
      box wood .52 .04 .4 at 0 1 0 round .01
