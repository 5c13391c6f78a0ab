# What a world has unless its own file says otherwise. docs/worlds.md explains each key.
layers:
  trees: {spacing: 6.5, room: 2, clump: 260, slope: 34, scale: 0.75..1.3}
  rocks: {spacing: 11, room: 1.5, clump: 110, slope: 60, lean: 1, scale: 0.5..1.7}
  bushes: {spacing: 6, room: 1, clump: 70, slope: 38, lean: 0.3, scale: 0.7..1.3}
  plants: {spacing: 4, room: 0.4, clump: 35, slope: 40, lean: 0.7, scale: 0.8..1.4}
  # What people have left: it is of its true size, and on level ground.
  belongings: {spacing: 22, room: 2.5, slope: 8, lean: 1}

biomes:
  forest:
    colour: "#83a55e"
    cliff: "#8a8378"
    trees: {what: tree & !palm-tree & !dead-tree & !snowy & !dry, density: 0.5}
    rocks: {what: (boulder | stump) & !snowy & !dry, density: 0.1}
    bushes: {what: bush & !dry, density: 0.08}
    plants: {what: herb & !dry, density: 0.05}
  desert:
    colour: "#dcbf86"
    cliff: "#b5835a"
    trees: {what: saguaro | palm-tree | (tree & dry), density: 0.06}
    rocks: {what: [boulder & dry, boulder], density: 0.18}
    bushes: {what: [bush & dry, bush], density: 0.06}
    plants: {what: [herb & dry, herb], density: 0.02}
  arctic:
    colour: "#e9eef2"
    cliff: "#7f8187"
    trees: {what: [tree & snowy, conifer], density: 0.1}
    rocks: {what: [boulder & snowy, boulder], density: 0.2}
  marsh:
    colour: "#6f8560"
    cliff: "#6d6a5c"
    trees: {what: [dead-tree, tree], density: 0.12}
    rocks: {what: [stump, boulder], density: 0.15}
    plants: {what: [water-plant, herb], density: 0.4}
    belongings: {what: [boat, stump, boulder], density: 0.05}
  farmland:
    colour: "#a39a5c"
    cliff: "#8a7a5e"
    plants: {what: [crop, herb], density: 0.9}
    belongings: {what: [scarecrow | well, stump, boulder], density: 0.08}
  campsite:
    colour: "#93ab66"
    cliff: "#8a8378"
    trees: {what: tree & !palm-tree & !dead-tree & !snowy & !dry, density: 0.06}
    plants: {what: herb & !dry, density: 0.1}
    belongings: {what: [tent | campfire, stump, boulder], density: 0.6}
  park:
    colour: "#8fbb68"
    cliff: "#8a8378"
    trees: {what: [broadleaf, tree], density: 0.1}
    bushes: {what: bush & !dry, density: 0.15}
    plants: {what: herb & !dry, density: 0.15}
    belongings: {what: [garden-furniture | street-furniture | well | mast | statue, boulder], density: 0.4}

houses:
  cabin:
    rooms:
      kitchen: {area: 13..22, width: 3, through: true}
      bedroom: {area: 9..16, width: 2.7}
      bathroom: {area: 4..8, width: 1.8}
  cottage:
    weight: 2
    rooms:
      living-room: {area: 16..28, width: 3.3, through: true}
      kitchen: {area: 10..18, width: 2.6, through: true}
      bedroom: {count: 1..2, area: 9..17, width: 2.7}
      bathroom: {area: 4..8, width: 1.8}
  farmhouse:
    rooms:
      hallway: {area: 6..15, width: 1.6, through: true}
      living-room: {area: 20..34, width: 3.5, through: true}
      kitchen: {area: 14..24, width: 3, through: true}
      bedroom: {count: 2..3, area: 10..19, width: 2.8}
      study: {count: 0..1, area: 7..13}
      bathroom: {area: 4.5..9, width: 1.9}

species:
  oak: {tags: broadleaf, start: FA, rules: {A: "![&FA]/[&FA]/[&FA]L"}, steps: 3, angle: 36, shrink: 0.72, height: 10, trunk: 0.11, tuft: 1.5, bark: "#6b4c34", leaf: "#5c9445"}
  poplar: {tags: broadleaf, start: FA, rules: {A: "![&FL]/[&FL]/[&FL]FLA"}, steps: 4, angle: 30, roll: 137, shrink: 0.8, height: 13, trunk: 0.09, tuft: 1.1, bark: "#c9c4b4", leaf: "#84a84c"}
  spruce: {tags: conifer, start: FA, rules: {A: "[&FL]/[&FL]/[&FL]/[&FL]/!FLA"}, steps: 6, angle: 92, roll: 100, shrink: 0.8, height: 13, trunk: 0.09, tuft: 1.25, bark: "#5a402c", leaf: "#35684a"}
  thorn: {tags: [dead-tree, dry], start: FA, rules: {A: "![&FA]/[&FA]"}, steps: 4, angle: 34, roll: 150, shrink: 0.75, height: 5, trunk: 0.1, bark: "#7d6852"}
