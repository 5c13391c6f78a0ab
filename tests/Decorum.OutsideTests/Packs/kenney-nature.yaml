# What the models of Nature Kit, Kenney, CC0 truly are.
# Model-labelled, from pictures of them.
scale: 2.8
models:
  bed: {kinds: [bed], mount: floor, size: 2}
  bed_floor: {kinds: [bedroll], mount: floor, size: 2}
  bridge_*: {kinds: [structure]}
  cliff_*: {kinds: [structure]}
  crops_dirt*: {kinds: [structure]}
  fence_*: {kinds: [structure]}
  ground_*: {kinds: [structure]}
  path_*: {kinds: [structure]}
  platform_*: {kinds: [structure]}
  cactus_short: {kinds: [saguaro], mount: ground, size: 1.6}
  cactus_tall: {kinds: [saguaro], mount: ground, size: 2.5}
  campfire_*: {kinds: [campfire], mount: ground, size: 1.1}
  canoe: {kinds: [boat], mount: ground, size: 4}
  canoe_paddle: {kinds: [long-tool, spare-part], mount: [floor, ground], size: 1.5}
  crop_pumpkin: {kinds: [crop, gourd, vegetable], mount: [ground, floor], size: 0.45}
  crop_melon: {kinds: [crop, fruit], mount: [ground, surface], size: 0.35}
  crop_*: {kinds: [crop, vegetable], mount: [ground, surface], size: 0.4}
  crops_bamboo*: {kinds: [crop], mount: ground, size: 2}
  crops_cornStageA: {kinds: [crop], mount: ground, size: 1}
  crops_corn*: {kinds: [crop], mount: ground, size: 2.2}
  crops_leafs*: {kinds: [crop, herb], mount: ground, size: 0.7}
  crops_wheat*: {kinds: [crop], mount: ground, size: 1}
  flower_*: {kinds: [herb], mount: ground, size: 0.35}
  grass*: {kinds: [herb], mount: ground, size: 0.5}
  hanging_moss: {kinds: [creeper], mount: wall, size: 1.3}
  lily_*: {kinds: [water-plant], mount: ground, size: 0.45}
  log: {kinds: [stump, firewood], mount: [ground, floor], size: 1.8}
  log_large: {kinds: [stump], mount: ground, size: 2.8}
  log_stack*: {kinds: [firewood], mount: [floor, ground], size: 1.8}
  mushroom_*: {kinds: [herb], mount: ground, size: 0.2}
  plant_bush*: {kinds: [bush], mount: ground, size: 1.1}
  plant_flat*: {kinds: [herb, bush], mount: ground, size: 0.7}
  pot_large: {kinds: [planter], mount: [floor, ground], size: 1.1}
  pot_small: {kinds: [planter], mount: [floor, ground], size: 0.6}
  rock_large*: {kinds: [boulder], mount: ground, size: 2.8}
  stone_large*: {kinds: [boulder], mount: ground, size: 2.8}
  rock_small*: {kinds: [boulder], mount: ground, size: 1.1}
  stone_small*: {kinds: [boulder], mount: ground, size: 1.1}
  rock_tall*: {kinds: [boulder], mount: ground, size: 2.2}
  stone_tall*: {kinds: [boulder], mount: ground, size: 2.2}
  sign: {kinds: [standing-sign], mount: [floor, ground], size: 1.2}
  statue_block: {kinds: [structure, pedestal], mount: [floor, ground], size: 1.1}
  statue_column*: {kinds: [structure]}
  statue_*: {kinds: [statue], mount: [floor, ground], size: 2.5}
  stump_oldTall: {kinds: [stump, dead-tree], mount: ground, size: 1.9}
  stump_*: {kinds: [stump], mount: ground, size: 1}
  tent_*: {kinds: [tent], mount: ground, size: 2.3}
  tree_palm*: {kinds: [palm-tree], mount: ground, size: 8}
  tree_pineSmall*: {kinds: [conifer], mount: ground, size: 5}
  tree_pineGround*: {kinds: [conifer], mount: ground, size: 5}
  tree_pine*: {kinds: [conifer], mount: ground, size: 10}
  tree_oak*: {kinds: [broadleaf], mount: ground, size: 9}
  tree_small*: {kinds: [tree], mount: ground, size: 5}
  tree_*: {kinds: [tree], mount: ground, size: 8}
