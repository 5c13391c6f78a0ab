# What the models of Food Kit, Kenney, CC0 truly are.
# Model-labelled, from pictures of them.
scale: 0.4
models:
  apple: {kinds: [fruit], mount: surface, size: 0.08}
  orange: {kinds: [fruit], mount: surface, size: 0.08}
  lemon: {kinds: [fruit], mount: surface, size: 0.08}
  pear: {kinds: [fruit], mount: surface, size: 0.08}
  appleHalf: {kinds: [fruit, ingredient], mount: surface, size: 0.08}
  lemonHalf: {kinds: [fruit, ingredient], mount: surface, size: 0.08}
  pearHalf: {kinds: [fruit, ingredient], mount: surface, size: 0.08}
  avocado: {kinds: [fruit, vegetable], mount: surface, size: 0.1}
  avocadoHalf: {kinds: [fruit, vegetable, ingredient], mount: surface, size: 0.1}
  bacon*: {kinds: [food], mount: surface, size: 0.2}
  bag*: {kinds: [packet], mount: surface, size: 0.28}
  banana: {kinds: [fruit], mount: surface, size: 0.2}
  barrel: {kinds: [keg, barrel], mount: [floor, surface], size: 0.5}
  beet: {kinds: [vegetable], mount: surface, size: 0.2}
  radish: {kinds: [vegetable], mount: surface, size: 0.2}
  bottleKetchup: {kinds: [condiment], mount: surface, size: 0.2}
  bottleMusterd: {kinds: [condiment], mount: surface, size: 0.2}
  bottleOil: {kinds: [bottle, condiment], mount: surface, size: 0.28}
  bowl: {kinds: [bowl], mount: surface, size: 0.18}
  bowl*: {kinds: [meal], mount: surface, size: 0.19}
  bread: {kinds: [bread], mount: surface, size: 0.13}
  broccoli: {kinds: [vegetable], mount: surface, size: 0.18}
  cabbage: {kinds: [vegetable], mount: surface, size: 0.18}
  cauliflower: {kinds: [vegetable], mount: surface, size: 0.18}
  burger*: {kinds: [snack], mount: surface, size: 0.12}
  cakeSlicer: {kinds: [cutlery, kitchenware], mount: surface, size: 0.27}
  cake*: {kinds: [roast], mount: surface, size: 0.26}
  candyBar*: {kinds: [sweet, snack], mount: surface, size: 0.13}
  chocolate*: {kinds: [sweet, snack], mount: surface, size: 0.13}
  canSmall: {kinds: [jar], mount: surface, size: 0.09}
  can*: {kinds: [jar], mount: surface, size: 0.12}
  carrot: {kinds: [vegetable], mount: surface, size: 0.25}
  celeryStick: {kinds: [vegetable], mount: surface, size: 0.25}
  carton: {kinds: [packet, drink], mount: surface, size: 0.24}
  cartonSmall: {kinds: [packet, drink], mount: surface, size: 0.14}
  cheese: {kinds: [cheese], mount: surface, size: 0.28}
  cheeseCut: {kinds: [cheese, ingredient], mount: surface, size: 0.12}
  cheeseSlicer: {kinds: [kitchenware, cutlery], mount: surface, size: 0.23}
  cherries: {kinds: [fruit], mount: surface, size: 0.06}
  chinese: {kinds: [meal, snack], mount: surface, size: 0.2}
  chopstick*: {kinds: [cutlery], mount: surface, size: 0.23}
  cocktail: {kinds: [drink, glass], mount: surface, size: 0.19}
  coconut: {kinds: [fruit], mount: surface, size: 0.13}
  coconutHalf: {kinds: [fruit, ingredient], mount: surface, size: 0.13}
  cookie*: {kinds: [snack, sweet], mount: surface, size: 0.06}
  cookingFork: {kinds: [kitchenware, fork], mount: surface, size: 0.3}
  cookingKnife*: {kinds: [kitchenware, knife], mount: surface, size: 0.3}
  cookingSpatula: {kinds: [kitchenware], mount: surface, size: 0.3}
  cookingSpoon: {kinds: [kitchenware, spoon], mount: surface, size: 0.3}
  corn: {kinds: [vegetable], mount: surface, size: 0.2}
  cornDog: {kinds: [snack], mount: surface, size: 0.22}
  croissant: {kinds: [bread, snack], mount: surface, size: 0.15}
  cupSaucer: {kinds: [plate], mount: surface, size: 0.14}
  cupcake: {kinds: [snack, sweet], mount: surface, size: 0.1}
  cup: {kinds: [cup], mount: surface, size: 0.1}
  cupT*: {kinds: [cup, drink], mount: surface, size: 0.12}
  cuttingBoard*: {kinds: [kitchenware], mount: surface, size: 0.35}
  dimSum: {kinds: [snack], mount: surface, size: 0.05}
  donut*: {kinds: [snack, sweet], mount: surface, size: 0.1}
  egg: {kinds: [food], mount: surface, size: 0.06}
  eggCooked: {kinds: [food], mount: surface, size: 0.14}
  eggCup: {kinds: [crockery], mount: surface, size: 0.06}
  eggHalf: {kinds: [food], mount: surface, size: 0.05}
  eggplant: {kinds: [vegetable], mount: surface, size: 0.2}
  fish: {kinds: [food], mount: surface, size: 0.3}
  fishBones: {kinds: [leftovers], mount: surface, size: 0.28}
  frappe: {kinds: [drink], mount: surface, size: 0.2}
  fries: {kinds: [snack], mount: surface, size: 0.15}
  friesEmpty: {kinds: [leftovers, packet], mount: surface, size: 0.11}
  frikandelSpeciaal: {kinds: [snack, meal], mount: surface, size: 0.23}
  fryingPanLid: {kinds: [pot-lid], mount: surface, size: 0.26}
  potLid: {kinds: [pot-lid], mount: surface, size: 0.26}
  potStewLid: {kinds: [pot-lid], mount: surface, size: 0.26}
  tajineLid: {kinds: [pot-lid], mount: surface, size: 0.26}
  fryingPan: {kinds: [cookware], mount: surface, size: 0.44}
  gingerBread: {kinds: [snack, sweet], mount: surface, size: 0.1}
  gingerBreadCutter: {kinds: [kitchenware], mount: surface, size: 0.1}
  glass: {kinds: [glass], mount: surface, size: 0.13}
  glassWine: {kinds: [glass], mount: surface, size: 0.2}
  grapes: {kinds: [fruit], mount: surface, size: 0.17}
  honey: {kinds: [jar, condiment], mount: surface, size: 0.12}
  peanutButter: {kinds: [jar, condiment], mount: surface, size: 0.12}
  hotDog: {kinds: [snack], mount: surface, size: 0.2}
  hotDogRaw: {kinds: [food], mount: surface, size: 0.18}
  iceCream: {kinds: [sweet, snack], mount: surface, size: 0.17}
  iceCreamCone: {kinds: [sweet, ingredient, spare-part], mount: surface, size: 0.1}
  iceCreamCup: {kinds: [sweet, ingredient, spare-part], mount: surface, size: 0.1}
  iceCreamScoop*: {kinds: [sweet, ingredient], mount: surface, size: 0.07}
  knifeBlock: {kinds: [kitchenware], mount: surface, size: 0.3}
  leek: {kinds: [vegetable], mount: surface, size: 0.4}
  loafBaguette: {kinds: [bread], mount: surface, size: 0.45}
  loaf*: {kinds: [bread], mount: surface, size: 0.26}
  lollypop: {kinds: [sweet], mount: surface, size: 0.14}
  maki*: {kinds: [snack], mount: surface, size: 0.04}
  meatTenderizer: {kinds: [kitchenware], mount: surface, size: 0.25}
  meatPatty: {kinds: [food], mount: surface, size: 0.11}
  meat*: {kinds: [food], mount: surface, size: 0.2}
  mincemeatPie: {kinds: [roast, snack], mount: surface, size: 0.2}
  mortar*: {kinds: [kitchenware], mount: surface, size: 0.15}
  muffin: {kinds: [snack], mount: surface, size: 0.09}
  mug: {kinds: [cup], mount: surface, size: 0.14}
  mushroom: {kinds: [vegetable], mount: surface, size: 0.06}
  mushroomHalf: {kinds: [vegetable, ingredient], mount: surface, size: 0.06}
  mussel*: {kinds: [food], mount: surface, size: 0.06}
  onion: {kinds: [vegetable], mount: surface, size: 0.08}
  paprika: {kinds: [vegetable], mount: surface, size: 0.08}
  tomato: {kinds: [vegetable], mount: surface, size: 0.08}
  onionHalf: {kinds: [vegetable, ingredient], mount: surface, size: 0.08}
  paprikaSlice: {kinds: [ingredient], mount: surface, size: 0.07}
  tomatoSlice: {kinds: [ingredient], mount: surface, size: 0.07}
  pancakes: {kinds: [snack, meal], mount: surface, size: 0.18}
  pan: {kinds: [cookware], mount: surface, size: 0.33}
  panStew: {kinds: [cookware], mount: surface, size: 0.33}
  pot: {kinds: [cookware], mount: surface, size: 0.33}
  potStew: {kinds: [cookware], mount: surface, size: 0.33}
  tajine: {kinds: [cookware], mount: surface, size: 0.33}
  pepper: {kinds: [vegetable], mount: surface, size: 0.13}
  pepperMill: {kinds: [condiment], mount: surface, size: 0.2}
  pie: {kinds: [roast], mount: surface, size: 0.28}
  pineapple: {kinds: [fruit], mount: surface, size: 0.28}
  pizza: {kinds: [roast, meal], mount: surface, size: 0.32}
  pizzaBox: {kinds: [packet, leftovers], mount: surface, size: 0.36}
  pizzaCutter: {kinds: [kitchenware], mount: surface, size: 0.2}
  plateBroken: {kinds: [plate, leftovers], mount: surface, size: 0.26}
  plateDinner: {kinds: [meal], mount: surface, size: 0.28}
  plateSauerkraut: {kinds: [meal], mount: surface, size: 0.28}
  plateDeep: {kinds: [plate, bowl], mount: surface, size: 0.25}
  plate*: {kinds: [plate], mount: surface, size: 0.27}
  popsicleStick: {kinds: [leftovers, spare-part], mount: surface, size: 0.11}
  popsicle*: {kinds: [sweet, snack], mount: surface, size: 0.17}
  pudding: {kinds: [sweet, snack], mount: surface, size: 0.1}
  pumpkin*: {kinds: [vegetable, gourd], mount: [surface, floor], size: 0.28}
  riceBall: {kinds: [snack], mount: surface, size: 0.07}
  rollingPin: {kinds: [kitchenware], mount: surface, size: 0.4}
  salad: {kinds: [meal], mount: surface, size: 0.22}
  sandwich: {kinds: [snack], mount: surface, size: 0.15}
  sausage: {kinds: [food], mount: surface, size: 0.15}
  sausageHalf: {kinds: [food], mount: surface, size: 0.08}
  shaker*: {kinds: [condiment], mount: surface, size: 0.09}
  skewer*: {kinds: [snack, meal], mount: surface, size: 0.24}
  soda: {kinds: [drink], mount: surface, size: 0.18}
  sodaBottle: {kinds: [drink, bottle], mount: surface, size: 0.24}
  sodaCan: {kinds: [drink], mount: surface, size: 0.12}
  sodaCanCrushed: {kinds: [leftovers, litter], mount: [surface, floor], size: 0.08}
  sodaGlass: {kinds: [drink, glass], mount: surface, size: 0.17}
  soy: {kinds: [condiment], mount: surface, size: 0.08}
  steamer: {kinds: [cookware], mount: surface, size: 0.26}
  strawberry: {kinds: [fruit], mount: surface, size: 0.04}
  styrofoam: {kinds: [packet, leftovers], mount: surface, size: 0.35}
  styrofoamDinner: {kinds: [meal], mount: surface, size: 0.35}
  sub: {kinds: [snack], mount: surface, size: 0.26}
  sundae: {kinds: [sweet, snack], mount: surface, size: 0.22}
  sushi*: {kinds: [snack], mount: surface, size: 0.06}
  taco: {kinds: [snack], mount: surface, size: 0.16}
  turkey: {kinds: [roast], mount: surface, size: 0.38}
  utensilFork: {kinds: [fork], mount: surface, size: 0.19}
  utensilKnife: {kinds: [knife], mount: surface, size: 0.22}
  utensilSpoon: {kinds: [spoon], mount: surface, size: 0.19}
  waffle: {kinds: [snack, sweet], mount: surface, size: 0.13}
  watermelon: {kinds: [fruit], mount: surface, size: 0.28}
  whippedCream: {kinds: [ingredient, sweet], mount: surface, size: 0.05}
  whisk: {kinds: [kitchenware], mount: surface, size: 0.28}
  whole*Ham: {kinds: [roast], mount: surface, size: 0.33}
  wine*: {kinds: [bottle], mount: surface, size: 0.3}
