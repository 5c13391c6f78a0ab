# Describes Kay Lousberg's KayKit Dungeon pack (CC0), whose models are not included. Its walls, floors and stairs are left out.
format: decorum-kit
version: 1
name: kaykit-dungeon
scale: 0.7
front: 0
tags: medieval
props:
  banner_red: {tags: banner, scale: 0.52, variations: {blue: {model: banner_blue}, brown: {model: banner_brown}, green: {model: banner_green}, white: {model: banner_white}, yellow: {model: banner_yellow}}}
  banner_patternA_red: {tags: banner, scale: 0.52, variations: {blue: {model: banner_patternA_blue}, brown: {model: banner_patternA_brown}, green: {model: banner_patternA_green}, white: {model: banner_patternA_white}, yellow: {model: banner_patternA_yellow}}}
  banner_patternB_red: {tags: banner, scale: 0.52, variations: {blue: {model: banner_patternB_blue}, brown: {model: banner_patternB_brown}, green: {model: banner_patternB_green}, white: {model: banner_patternB_white}, yellow: {model: banner_patternB_yellow}}}
  banner_patternC_red: {tags: banner, scale: 0.52, variations: {blue: {model: banner_patternC_blue}, brown: {model: banner_patternC_brown}, green: {model: banner_patternC_green}, white: {model: banner_patternC_white}, yellow: {model: banner_patternC_yellow}}}
  banner_shield_red: {tags: banner, scale: 0.52, variations: {blue: {model: banner_shield_blue}, brown: {model: banner_shield_brown}, green: {model: banner_shield_green}, white: {model: banner_shield_white}, yellow: {model: banner_shield_yellow}}}
  banner_thin_red: {tags: banner, scale: 0.52, variations: {blue: {model: banner_thin_blue}, brown: {model: banner_thin_brown}, green: {model: banner_thin_green}, white: {model: banner_thin_white}, yellow: {model: banner_thin_yellow}}}
  banner_triple_red: {tags: banner, scale: 0.5, variations: {blue: {model: banner_triple_blue}, brown: {model: banner_triple_brown}, green: {model: banner_triple_green}, white: {model: banner_triple_white}, yellow: {model: banner_triple_yellow}}}
  bed_frame: {tags: [bed, single]}
  bed_floor: {tags: [bedroll, single]}
  bed_decorated: {tags: [bed, double, dressed], fill: none}
  chair: {tags: chair, front: 270}
  stool: {tags: stool, scale: 0.62}
  table_long: {tags: [table, long], front: 90, scale: 0.66, surfaces: top}
  table_long_tablecloth: {tags: [table, long, rich], front: 90, scale: 0.66}
  table_long_decorated_A: {tags: [table, long, dressed], front: 90, scale: 0.66, fill: none, affinity: {tavern: 0.4, barracks: 0.2, throne-room: 0.6, any: 0}}
  table_long_tablecloth_decorated_A: {tags: [table, long, dressed], front: 90, scale: 0.66, fill: none, affinity: {tavern: 0.4, barracks: 0.2, throne-room: 0.6, any: 0}}
  table_long_decorated_C: {tags: [wine-rack, dressed], front: 90, scale: 0.6}
  table_medium: {tags: table, scale: 0.66, surfaces: top}
  table_medium_tablecloth: {tags: table, scale: 0.66}
  table_medium_decorated_A: {tags: [table, dressed], scale: 0.66, fill: none, affinity: {tavern: 0.5, barracks: 0.4, any: 0}}
  table_medium_tablecloth_decorated_B: {tags: [table, dressed], scale: 0.66, fill: none, affinity: {tavern: 0.5, barracks: 0.4, any: 0}}
  table_small: {tags: [table, little], surfaces: top, affinity: {tavern: 0.15}}
  table_small_decorated_A: {tags: [lectern, dressed], fill: none}
  table_small_decorated_B: {tags: [hoard, dressed], scale: 0.6}
  table_long_broken: {tags: [debris, ruined], front: 90, scale: 0.6}
  table_medium_broken: {tags: [debris, ruined], scale: 0.6}
  rubble_half: {tags: debris, scale: 0.25}
  rubble_large: {tags: debris, scale: 0.22}
  barrel_small: {tags: barrel}
  barrel_large: {tags: [barrel, large], scale: 0.5}
  barrel_large_decorated: {tags: [barrel, large], scale: 0.5}
  barrel_small_stack: {tags: [keg, stacked]}
  keg: {tags: keg, scale: 0.58}
  keg_decorated: {tags: keg, scale: 0.58}
  box_small: {tags: crate}
  box_large: {tags: [crate, large], scale: 0.6}
  box_stacked: {tags: [crate, stacked], scale: 0.55, fill: none, loose: fixed}
  crates_stacked: {tags: [crate, stacked], scale: 0.55, fill: none, loose: fixed}
  box_small_decorated: {tags: [hoard, dressed]}
  coin_stack_large: {tags: hoard}
  coin_stack_medium: {tags: hoard}
  chest: {tags: [chest, large], scale: 0.6, fill: none}
  chest_gold: {tags: [chest, rich], scale: 0.6, fill: none}
  trunk_large_A: {tags: [chest, large], fill: none, variations: {dark: {model: trunk_large_B}, pale: {model: trunk_large_C}}}
  trunk_medium_A: {tags: chest, fill: none, variations: {dark: {model: trunk_medium_B}, pale: {model: trunk_medium_C}}}
  trunk_small_A: {tags: storage-box, scale: 0.45, affinity: {storeroom: 0.4, treasury: 0.4, library: 0.4, smithy: 0.4, barracks: 0.3}, variations: {dark: {model: trunk_small_B}, pale: {model: trunk_small_C}}}
  column: {tags: statue, scale: 0.8}
  shelves: {tags: wall-shelf, hang: 1.35, scale: 0.6}
  shelf_large: {tags: wall-shelf}
  shelf_small: {tags: wall-shelf}
  shelf_small_candles: {tags: [wall-shelf, candle], scale: 0.55, fill: none, hang: 1.55, loose: fixed}
  torch_mounted: {tags: torch, scale: 0.55}
  sword_shield: {tags: trophy, scale: 0.5}
  sword_shield_gold: {tags: [trophy, rich], scale: 0.5}
  sword_shield_broken: {tags: [trophy, ruined], scale: 0.5}
  keyring_hanging: {tags: shackles, scale: 0.4}
  bottle_A_brown: {tags: bottle, scale: 0.35}
  bottle_A_green: {tags: bottle, scale: 0.35}
  bottle_A_labeled_brown: {tags: bottle, scale: 0.35}
  bottle_A_labeled_green: {tags: bottle, scale: 0.35}
  bottle_B_brown: {tags: [potion, bottle], scale: 0.28, affinity: {library: 0.6, tavern: 0.3, storeroom: 0.4, treasury: 0.1}}
  bottle_B_green: {tags: [potion, bottle], scale: 0.28, affinity: {library: 0.6, tavern: 0.3, storeroom: 0.4, treasury: 0.1}}
  bottle_C_brown: {tags: [potion, bottle], scale: 0.28, affinity: {library: 0.6, tavern: 0.3, storeroom: 0.4, treasury: 0.1}}
  bottle_C_green: {tags: [potion, bottle], scale: 0.28, affinity: {library: 0.6, tavern: 0.3, storeroom: 0.4, treasury: 0.1}}
  candle_lit: {tags: candle, scale: 0.28, affinity: {crypt: 0.8, library: 0.4}}
  candle_melted: {tags: candle, scale: 0.28, affinity: {crypt: 0.8, library: 0.4}}
  candle_thin_lit: {tags: candle, scale: 0.28, affinity: {crypt: 0.8, library: 0.4}}
  candle_triple: {tags: candle, scale: 0.28, affinity: {crypt: 0.8, library: 0.4}}
  coin: {tags: coin, scale: 0.25}
  coin_stack_small: {tags: coin, scale: 0.25}
  key: {tags: key, scale: 0.2}
  keyring: {tags: key, scale: 0.2}
  plate: {tags: plate, scale: 0.3}
  plate_small: {tags: plate, scale: 0.3}
  plate_stack: {tags: [crockery, stacked], scale: 0.3}
  plate_food_A: {tags: [meal, roast], scale: 0.32}
  plate_food_B: {tags: [leftovers, meal], scale: 0.3}
