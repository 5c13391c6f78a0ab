# What the models of KayKit Dungeon Remastered, Kay Lousberg, CC0 truly are.
# Model-labelled, from pictures of them.
scale: 0.7
models:
  banner_*: {kinds: [banner], mount: wall, size: 2}
  barrel_small_stack: {kinds: [barrel, keg], mount: floor, size: 1.2}
  barrel_small: {kinds: [barrel], mount: floor, size: 0.65}
  barrel_large*: {kinds: [barrel], mount: floor, size: 1.2}
  barrier*: {kinds: [structure]}
  column: {kinds: [structure]}
  floor_*: {kinds: [structure]}
  pillar*: {kinds: [structure]}
  stairs*: {kinds: [structure]}
  wall*: {kinds: [structure]}
  bed_floor: {kinds: [bedroll], mount: floor, size: 2}
  bed_*: {kinds: [bed], mount: floor, size: 2.1}
  bottle_A*: {kinds: [bottle], mount: surface, size: 0.3}
  bottle_*: {kinds: [bottle, potion], mount: surface, size: 0.25}
  box_large: {kinds: [crate], mount: floor, size: 1}
  box_small: {kinds: [crate], mount: floor, size: 0.6}
  box_small_decorated: {kinds: [crate, hoard], mount: floor, size: 1}
  box_stacked: {kinds: [crate], mount: floor, size: 2.2}
  crates_stacked: {kinds: [crate], mount: floor, size: 1.5}
  candle*: {kinds: [candle], mount: surface, size: 0.2}
  chair: {kinds: [chair], mount: floor, size: 0.9}
  chest*: {kinds: [chest], mount: floor, size: 1.1}
  coin: {kinds: [coin], mount: surface, size: 0.03}
  coin_stack_large: {kinds: [coin, hoard], mount: [floor, surface], size: 0.6}
  coin_stack_*: {kinds: [coin, hoard], mount: [floor, surface], size: 0.3}
  keg: {kinds: [keg], mount: floor, size: 1.3}
  keg_decorated: {kinds: [keg], mount: floor, size: 2.3}
  key: {kinds: [key], mount: surface, size: 0.12}
  keyring: {kinds: [key], mount: surface, size: 0.18}
  keyring_hanging: {kinds: [key], mount: [wall, surface], size: 0.2}
  plate_food_A: {kinds: [meal, roast], mount: surface, size: 0.3}
  plate_food_B: {kinds: [meal, leftovers], mount: surface, size: 0.28}
  plate_small: {kinds: [plate, bowl], mount: surface, size: 0.16}
  plate*: {kinds: [plate], mount: surface, size: 0.26}
  rubble_half: {kinds: [debris], mount: floor, size: 2.8}
  rubble_large: {kinds: [debris], mount: floor, size: 5.5}
  shelf_large: {kinds: [wall-shelf], mount: wall, size: 1.4}
  shelves: {kinds: [wall-shelf], mount: wall, size: 1.4}
  shelf_small*: {kinds: [wall-shelf], mount: wall, size: 0.7}
  stool: {kinds: [stool], mount: floor, size: 0.45}
  sword_shield*: {kinds: [trophy], mount: wall, size: 1.2}
  table_long_broken: {kinds: [table, debris], mount: floor, size: 2.8}
  table_medium_broken: {kinds: [table, debris], mount: floor, size: 1.5}
  table_long*: {kinds: [table], mount: floor, size: 2.8}
  table_medium*: {kinds: [table], mount: floor, size: 1.3}
  table_small*: {kinds: [side-table, table], mount: floor, size: 0.75}
  torch_mounted: {kinds: [torch], mount: wall, size: 0.6}
  torch*: {kinds: [hand-torch, torch], mount: [surface, wall], size: 0.6}
  trunk_large*: {kinds: [chest], mount: floor, size: 1}
  trunk_medium*: {kinds: [chest], mount: floor, size: 0.65}
  trunk_small*: {kinds: [chest, storage-box], mount: [floor, surface], size: 0.45}
