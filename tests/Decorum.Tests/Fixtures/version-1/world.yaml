format: decorum-world
version: 1
size: [300, 260]
cell: 4
water: 2
terrain: {heights: 4..20, scale: 300, octaves: 3, ridges: 0.2}
sculpt: [{raise: 5, at: [40, 40], to: [60, 60], radius: 30, rough: 0.5}]
layers: {trees: {spacing: 9, clump: 50, room: 2}}
biomes: {arctic: {height: 19.., slope: 0..40}, forest: {trees: {what: tree, density: 0.5}}}
paint: [{biome: desert, outline: [[0, 0], [50, 0], [0, 50]]}]
roads: {route: easiest, width: 4, grade: 0.1}
places: {hamlet: {at: [120, 130], houses: 2, style: medieval}, ford: {at: [260, 130]}}
houses: {cabin: {height: 3, weight: 2, rooms: {kitchen: {area: 13..22, count: 1, width: 3}}}}
trees: grown
species: {oak: {steps: 2, shrink: 0.7, height: 9}}
clearings: [{at: [200, 200], radius: 20}]
edits: [{add: landmark, at: [200, 200], prop: oak, scale: 2}]
