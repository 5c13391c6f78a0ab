# Describes Kenney's Food Kit (CC0), whose models are not included. Parts and slices that make no sense alone are left out.
format: decorum-kit
version: 1
name: kenney-food
scale: 0.4
front: 0
props:
  apple: {tags: fruit}
  banana: {tags: fruit}
  lemon: {tags: fruit}
  orange: {tags: fruit}
  pear: {tags: fruit}
  pineapple: {tags: fruit}
  grapes: {tags: fruit}
  coconut: {tags: fruit}
  avocado: {tags: fruit}
  watermelon: {tags: fruit}
  broccoli: {tags: vegetable}
  cabbage: {tags: vegetable}
  cauliflower: {tags: vegetable}
  eggplant: {tags: vegetable}
  onion: {tags: vegetable}
  paprika: {tags: vegetable}
  pumpkin: {tags: vegetable}
  pumpkinBasic: {tags: vegetable}
  tomato: {tags: vegetable}
  mushroom: {tags: vegetable}
  loaf: {tags: bread}
  loafBaguette: {tags: bread}
  loafRound: {tags: bread}
  croissant: {tags: bread}
  cheese: {tags: cheese, scale: 0.3}
  egg: {tags: food}
  fish: {tags: food}
  meatRaw: {tags: food}
  meatSausage: {tags: food}
  sausage: {tags: food}
  wholeHam: {tags: food}
  burger: {tags: [snack, modern], scale: 0.33}
  burgerCheese: {tags: [snack, modern], scale: 0.33}
  cookie: {tags: [snack, modern], scale: 0.33}
  cookieChocolate: {tags: [snack, modern], scale: 0.33}
  cupcake: {tags: [snack, modern], scale: 0.33}
  donut: {tags: [snack, modern], scale: 0.33}
  donutChocolate: {tags: [snack, modern], scale: 0.33}
  donutSprinkles: {tags: [snack, modern], scale: 0.33}
  muffin: {tags: [snack, modern], scale: 0.33}
  sandwich: {tags: [snack, modern], scale: 0.33}
  hotDog: {tags: [snack, modern], scale: 0.33}
  taco: {tags: [snack, modern], scale: 0.33}
  waffle: {tags: [snack, modern], scale: 0.33}
  fries: {tags: [snack, modern], scale: 0.33}
  chocolate: {tags: [snack, modern], scale: 0.33}
  cake: {tags: roast}
  cakeBirthday: {tags: roast}
  pie: {tags: roast}
  pizza: {tags: roast}
  turkey: {tags: roast}
  wholerHam: {tags: roast}
  mincemeatPie: {tags: roast}
  pudding: {tags: roast}
  plateDinner: {tags: meal, scale: 0.28}
  plateSauerkraut: {tags: meal, scale: 0.28}
  salad: {tags: meal, scale: 0.33}
  pancakes: {tags: meal, scale: 0.33}
  bowlSoup: {tags: meal, scale: 0.33}
  bowlBroth: {tags: meal, scale: 0.33}
  bowlCereal: {tags: meal, scale: 0.33}
  fishBones: {tags: leftovers}
  plate: {tags: plate, scale: 0.27}
  plateDeep: {tags: plate, scale: 0.27}
  bowl: {tags: bowl, scale: 0.3}
  cup: {tags: [cup, modern]}
  cupThea: {tags: [cup, modern]}
  cupTea: {tags: [cup, modern]}
  mug: {tags: cup, affinity: {tavern: 0.8, barracks: 0.4, kitchen: 0.2}}
  glass: {tags: [glass, modern]}
  glassWine: {tags: [glass, modern]}
  sodaGlass: {tags: [glass, modern]}
  utensilFork: {tags: fork, front: 270, scale: 0.36}
  utensilKnife: {tags: knife, front: 270, scale: 0.36}
  utensilSpoon: {tags: spoon, front: 270, scale: 0.36}
  pot: {tags: cookware}
  potStew: {tags: cookware}
  pan: {tags: cookware}
  panStew: {tags: cookware}
  fryingPan: {tags: cookware}
  tajine: {tags: cookware}
  steamer: {tags: cookware}
  cuttingBoard: {tags: kitchenware, fill: board, unique: true}
  cuttingBoardRound: {tags: kitchenware, fill: board, unique: true}
  cuttingBoardJapanese: {tags: kitchenware, fill: board, unique: true}
  knifeBlock: {tags: kitchenware, unique: true}
  mortar: {tags: kitchenware, unique: true}
  rollingPin: {tags: kitchenware, unique: true}
  whisk: {tags: kitchenware, unique: true}
  can: {tags: [jar, modern], scale: 0.33}
  canSmall: {tags: [jar, modern], scale: 0.33}
  peanutButter: {tags: [jar, modern], scale: 0.33}
  honey: {tags: jar}
  carton: {tags: packet}
  cartonSmall: {tags: packet}
  bag: {tags: packet}
  sodaCan: {tags: packet}
  bottleOil: {tags: bottle}
  wineRed: {tags: bottle}
  wineWhite: {tags: bottle}
  sodaBottle: {tags: [bottle, modern]}
  bottleKetchup: {tags: [condiment, modern]}
  bottleMusterd: {tags: [condiment, modern]}
  shakerPepper: {tags: [condiment, modern]}
  shakerSalt: {tags: [condiment, modern]}
  pepperMill: {tags: [condiment, modern]}
  soy: {tags: [condiment, modern]}
