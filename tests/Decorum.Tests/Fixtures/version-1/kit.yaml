format: decorum-kit
version: 1
name: fixture
scale: 1
tags: rich
colours: {slate: "#405060", ember: {colour: "#ff8020", glows: true, opacity: 0.8}}
props:
  cot:
    tags: bed
    size: [1, 0.5, 2]
    front: 90
    pivot: [0, 0, 0]
    boxes: [{min: [-0.5, 0, -1], max: [0.5, 0.5, 1]}]
    use: [[0, 1.4], {from: [0.9, -0.5], to: [0.9, 0.5]}]
    padding: {front: 0.3, sides: 0.1}
    unique: true
  slab:
    tags: table
    parts: box slate 1.2 .8 .7
    surfaces: [{centre: [0, 0.8, 0], size: [1.2, 0.7], headroom: 1}]
    anchors: [{name: middle, at: [0, 0.8, 0], facing: 180}]
    fill: mugs
    variations: {long: {stretch: [1.5, 1, 1]}}
  mug: {tags: cup, size: [0.08, 0.1, 0.08]}
  tall-mug: {like: mug, size: [0.08, 0.15, 0.08]}
  portrait: {tags: picture, size: [0.5, 0.6, 0.05], hang: 1.6, affinity: {chamber: 0.5}}
