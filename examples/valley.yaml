# A valley of 12 km², with a lake in it, snow on the heights and a desert in the south-east.
format: decorum-world
version: 1
size: [3600, 3400]
water: 62
terrain: {heights: 40..330, scale: 1300, ridges: 0.6}
sculpt:
  - {raise: 230, at: [200, 150], to: [2900, 0], radius: 1100, rough: 1}
  - {raise: 170, at: [100, 3300], radius: 1100, rough: 1}
  - {flatten: 64, at: [300, 1750], to: [3400, 2050], radius: 950, rough: 0.8}
  - {lower: 48, at: [1500, 1850], to: [2050, 1750], radius: 420, rough: 0.9}
  - {flatten: 52, at: [2100, 1800], to: [3700, 2000], radius: 130, rough: 0.9}
  - {lower: 12, at: [2100, 1800], to: [3700, 2000], radius: 130, rough: 0.9}
  - {flatten: 105, at: [2700, 2650], radius: 330, rough: 0.6}
biomes:
  arctic: {height: 320..}
  forest: {}
paint:
  - {biome: desert, outline: [[1900, 3500], [2050, 2750], [2600, 2350], [3700, 2400], [3700, 3500]]}
places:
  millbrook: {at: [850, 1750], houses: 24}
  dunewell: {at: [2700, 2650], houses: 12, style: medieval}
  north-pass: {at: [2500, 800]}
  west-gate: {at: [10, 2100]}
  ferry: {at: [1750, 2350]}
clearings:
  - {at: [850, 1750], radius: 30}
