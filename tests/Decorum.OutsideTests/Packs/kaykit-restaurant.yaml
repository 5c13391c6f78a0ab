# What the models of KayKit Restaurant Bits, Kay Lousberg, CC0 truly are.
# Model-labelled, from pictures of them.
scale: 0.8
models:
  bowl_dirty: {kinds: [bowl, leftovers], mount: surface, size: 0.2}
  bowl: {kinds: [bowl], mount: surface, size: 0.2}
  bowl_small: {kinds: [bowl], mount: surface, size: 0.15}
  chair_stool: {kinds: [stool], mount: floor, size: 0.45}
  chair_*: {kinds: [chair], mount: floor, size: 0.9}
  crate_lid: {kinds: [spare-part]}
  crate*: {kinds: [crate], mount: floor, size: 0.8}
  cuttingboard: {kinds: [kitchenware], mount: surface, size: 0.4}
  dishrack*: {kinds: [dish-rack], mount: surface, size: 0.42}
  door_*: {kinds: [structure]}
  floor_*: {kinds: [structure]}
  pillar_*: {kinds: [structure]}
  wall*: {kinds: [structure]}
  extractorhood: {kinds: [hood], mount: wall, size: 1}
  food_burger: {kinds: [meal, snack], mount: surface, size: 0.25}
  food_vegetableburger: {kinds: [meal, snack], mount: surface, size: 0.25}
  food_dinner: {kinds: [meal, roast], mount: surface, size: 0.3}
  food_stew: {kinds: [meal], mount: surface, size: 0.2}
  food_ingredient_bun: {kinds: [bread, ingredient], mount: surface, size: 0.11}
  food_ingredient_bun_*: {kinds: [ingredient, bread], mount: surface, size: 0.11}
  food_ingredient_burger_trash: {kinds: [leftovers, ingredient], mount: surface, size: 0.11}
  food_ingredient_*burger_*: {kinds: [ingredient], mount: surface, size: 0.11}
  food_ingredient_carrot: {kinds: [vegetable], mount: surface, size: 0.2}
  food_ingredient_carrot_chopped: {kinds: [ingredient, vegetable], mount: surface, size: 0.2}
  food_ingredient_carrot_pieces: {kinds: [ingredient], mount: surface, size: 0.08}
  food_ingredient_cheese: {kinds: [cheese], mount: surface, size: 0.18}
  food_ingredient_cheese_*: {kinds: [cheese, ingredient], mount: surface, size: 0.14}
  food_ingredient_ham_trash: {kinds: [leftovers, roast], mount: surface, size: 0.35}
  food_ingredient_ham_cooked: {kinds: [roast], mount: surface, size: 0.35}
  food_ingredient_ham: {kinds: [roast, ingredient], mount: surface, size: 0.35}
  food_ingredient_lettuce: {kinds: [vegetable], mount: surface, size: 0.2}
  food_ingredient_lettuce_chopped: {kinds: [vegetable, ingredient], mount: surface, size: 0.28}
  food_ingredient_onion: {kinds: [vegetable], mount: surface, size: 0.09}
  food_ingredient_potato: {kinds: [vegetable], mount: surface, size: 0.09}
  food_ingredient_tomato: {kinds: [vegetable], mount: surface, size: 0.09}
  food_ingredient_*_chopped: {kinds: [vegetable, ingredient], mount: surface, size: 0.13}
  food_ingredient_steak: {kinds: [food], mount: surface, size: 0.2}
  food_ingredient_*: {kinds: [ingredient], mount: surface, size: 0.1}
  fridge_*: {kinds: [fridge], mount: floor, size: 1.8}
  jar_*_large: {kinds: [jar], mount: surface, size: 0.2}
  jar_*_medium: {kinds: [jar], mount: surface, size: 0.16}
  jar_*_small: {kinds: [jar], mount: surface, size: 0.12}
  ketchup: {kinds: [condiment], mount: surface, size: 0.2}
  mustard: {kinds: [condiment], mount: surface, size: 0.2}
  kitchencabinet_corner*: {kinds: [corner-wall-cabinet], mount: wall, size: 1}
  kitchencabinet*: {kinds: [wall-cabinet], mount: wall, size: 1}
  kitchencounter_*corner*: {kinds: [corner-counter], mount: floor, size: 1.1}
  kitchencounter_sink*: {kinds: [kitchen-sink], mount: floor, size: 1.2}
  kitchentable_sink: {kinds: [kitchen-sink], mount: floor, size: 1.2}
  kitchencounter_*: {kinds: [counter], mount: floor, size: 1.1}
  kitchentable_sink_large*: {kinds: [kitchen-sink], mount: floor, size: 1.8}
  kitchentable_*_large*: {kinds: [table, island, counter], mount: floor, size: 1.8}
  kitchentable_*: {kinds: [table, island, counter], mount: floor, size: 1.2}
  knife: {kinds: [knife, kitchenware], mount: surface, size: 0.3}
  lid_large: {kinds: [pot-lid], mount: surface, size: 0.38}
  lid_*: {kinds: [pot-lid], mount: surface, size: 0.26}
  menu: {kinds: [menu-card], mount: surface, size: 0.22}
  oven: {kinds: [stove], mount: floor, size: 1.4}
  pan_*: {kinds: [cookware], mount: surface, size: 0.42}
  papertowel: {kinds: [kitchenware, cleaning], mount: surface, size: 0.3}
  plate_dirty: {kinds: [plate, leftovers], mount: surface, size: 0.26}
  plate: {kinds: [plate], mount: surface, size: 0.26}
  plate_small: {kinds: [plate], mount: surface, size: 0.2}
  pot_large: {kinds: [cookware], mount: surface, size: 0.5}
  pot_*: {kinds: [cookware], mount: surface, size: 0.35}
  shelf_papertowel: {kinds: [wall-shelf, roll-holder], mount: wall, size: 0.8}
  shelf_papertowel_decorated: {kinds: [wall-shelf], mount: wall, size: 0.8}
  stew_*: {kinds: [spare-part, ingredient], mount: surface, size: 0.18}
  stove_*_countertop: {kinds: [hotplate], mount: surface, size: 0.6}
  stove_*: {kinds: [stove], mount: floor, size: 1.1}
  table_round_A_small*: {kinds: [table], mount: floor, size: 0.9}
  table_round_*: {kinds: [table], mount: floor, size: 1.6}
  towelrail: {kinds: [towel-rail], mount: wall, size: 0.7}
