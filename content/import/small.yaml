# Things that rest on furniture. The keys are those of furniture.yaml. These sizes are true to life: where a pack makes
# all its small things larger, the import allows for that.
format: decorum-senses
version: 1
senses:
  table-lamp: {tall: 0.2..1, long: 0.1..0.8, words: desk-light table-light lava-lamp bedside-lamp, maybe: light}
  candle: {size: 0.06..0.45, words: candle-holder oil-lamp, maybe: candelabra}
  lantern: {kind: candle, size: 0.2..0.7, words: lantern}
  pot-plant: {size: 0.1..0.65, words: bonsai aloe, maybe: plant houseplant potted-plant flower-pot}

  tv: {size: 0.4..1.9, tall: 0.28..1.3, face: wide detail}
  computer: {size: 0.3..1, tall: 0.05..0.75, face: wide detail, words: pc desktop, maybe: display}
  laptop: {size: 0.28..0.5, face: back-high}
  keyboard: {size: 0.3..0.6, face: wide, words: typewriter}
  mouse: {size: 0.07..0.16}
  radio: {size: 0.15..0.65, face: wide detail, words: boombox stereo walkie-talkie, maybe: speaker}
  gadget: {size: 0.08..0.35, words: telephone smartphone controller gamepad joystick camera headphones headset calculator datapad router tv-remote usb cassette floppy disc dvd webcam microphone binoculars}
  kitchen-gadget: {size: 0.2..0.65, face: wide detail, words: mixer coffee-maker espresso juicer rice-cooker air-fryer waffle-iron kitchen-scale toaster-oven microwave-oven, maybe: oven}
  hotplate: {tall: 0.01..0.25, long: 0.25..1.3, words: stove-top, maybe: stove hob cooker grill}
  till: {size: 0.25..0.7, face: back-high, words: register card-reader}
  printer: {size: 0.3..0.7, face: wide detail, words: scanner fax projector shredder}
  media-player: {size: 0.2..0.7, face: wide detail, words: turntable gramophone dvd-player vcr, maybe: console}
  desk-fan: {size: 0.2..0.65, face: detail, words: table-fan fan}
  lab-device: {size: 0.2..0.8, words: centrifuge oscilloscope sewing-machine}

  book: {size: 0.14..0.4, words: spellbook grimoire journal binder comic}
  books: {size: 0.2..0.9, words: book-stack book-pile book-group}
  paper: {size: 0.1..0.55, shape: lies, words: document newspaper envelope folder clipboard note parchment blueprint ticket}
  scroll: {size: 0.15..0.5, shape: lies}
  stationery: {size: 0.05..0.3, words: stapler scissors ruler eraser pencil-holder pen-holder ink tape marker crayon paintbrush stamp paint-tube palette sharpener paperclip highlighter}
  ornament: {size: 0.08..0.5, words: alarm-clock hourglass snow-globe statuette ashtray crystal-ball piggy-bank bell seashell bookend paperweight, maybe: statue sculpture trophy globe bust}
  photo: {size: 0.1..0.4, face: wide, words: standing-picture-frame standing-frame standing-picture, maybe: picture picture-frame frame}
  vase: {size: 0.12..0.65, words: bouquet pottery, maybe: urn}
  toy: {size: 0.06..0.6, words: doll plush duck rubber-duck teddy-bear toy-car toy-train toy-robot toy-block abacus puzzle yoyo marionette}
  cushion: {size: 0.25..0.9}
  clothes: {size: 0.2..0.9, words: bed-cover duvet quilt shirt hat trousers jacket sock glove laundry}
  shoes: {size: 0.2..0.45, words: slipper sneaker sandal}
  towel: {size: 0.2..0.8, words: napkin rag}
  toiletry: {size: 0.06..0.3, words: toothpaste razor comb hairbrush hair-dryer lotion deodorant tissue soap-dispenser soap-dish shampoo-bottle}
  toilet-roll: {size: 0.09..0.25, words: loo-roll}
  cosmetic: {size: 0.04..0.2, words: lipstick makeup}
  belonging: {size: 0.05..0.3, words: purse pouch watch sunglasses lighter matchbox cigarette compass spyglass glasses-frame eyeglasses badge}
  storage-box: {size: 0.12..0.45, words: jewelry-box shoebox lunchbox, maybe: box crate chest trunk container barrel}
  tray: {size: 0.25..0.65, leads: true, words: platter}
  gift: {size: 0.12..0.6, words: present gift-box}
  sports-gear: {size: 0.07..0.9, yields: true, words: ball football basketball racket skateboard kettlebell baseball-bat tennis-paddle table-tennis-paddle frisbee shuttlecock}

  crockery: {size: 0.08..0.35, words: egg-cup tableware}
  plate: {size: 0.15..0.35, gauge: {size: 0.26}, words: saucer cup-saucer}
  bowl: {size: 0.11..0.35, gauge: {size: 0.18}}
  cup: {size: 0.07..0.18, gauge: {size: 0.11}, words: teacup stein}
  glass: {size: 0.08..0.25, words: wine-glass chalice tumbler}
  jug: {size: 0.15..0.4, words: carafe decanter coffee-pot flagon thermos}
  cutlery: {size: 0.12..0.35, shape: lies, face: deep, words: chopstick silverware}
  fork: {size: 0.14..0.28, gauge: {size: 0.2}, shape: lies, face: deep}
  knife: {size: 0.15..0.38, shape: lies, face: deep, words: cleaver}
  spoon: {size: 0.11..0.28, gauge: {size: 0.19}, shape: lies, face: deep}
  cookware: {size: 0.18..0.55, leads: true, words: frying-pan saucepan skillet wok casserole steamer tagine tajine stockpot baking-tray, maybe: cauldron}
  kitchenware: {size: 0.12..0.55, words: grater colander sieve strainer paper-towel kitchen-roll bread-box oven-mitt paper-towel-holder oven-glove funnel loaf-tin cake-tin kitchen-utensil utensil-cup utensil-holder napkin-holder egg-timer trivet}
  kitchen-tool: {kind: kitchenware, size: 0.1..0.45, shape: lies, leads: true, words: spatula whisk ladle slicer cutter peeler tenderizer pestle corkscrew cooking-fork cooking-spoon pastry-brush tin-opener can-opener bottle-opener masher}
  dish-rack: {size: 0.3..0.6, words: drying-dish-rack plate-rack}
  pot-lid: {size: 0.14..0.45, words: lid pan-lid frying-pan-lid tajine-lid tagine-lid}
  menu-card: {size: 0.12..0.35, words: menu}
  jar: {size: 0.07..0.3, leads: true, words: jam honey peanut-butter pickle preserves canned kitchen-container food-container}
  packet: {size: 0.1..0.45, words: milk milk-carton juice-box cereal-box pizza-box flour chips crisps takeaway takeout styrofoam, maybe: carton bag package box}
  bottle: {size: 0.18..0.42, gauge: {size: 0.3}, leads: true, words: whisky whiskey rum vodka champagne beer oil}
  condiment: {size: 0.07..0.28, words: mustard mayonnaise mayo sauce soy salt spice vinegar pepper-mill pepper-grinder ketchup-bottle mustard-bottle sauce-bottle}
  drink: {size: 0.1..0.28, yields: true, words: soda cola cocktail juice smoothie milkshake frappe latte coffee tea lemonade soda-can beer-can}
  cleaning: {size: 0.08..0.4, words: bleach spray spray-bottle dish-soap dustpan brush bleach-bottle detergent-bottle duster}
  medicine: {size: 0.02..0.4, words: pill syringe medkit health-pack first-aid-kit blister-pack inhaler thermometer stethoscope}
  labware: {size: 0.08..0.4, words: petri-dish alembic conical-flask erlenmeyer pipette burner}

  food: {size: 0.05..0.45, yields: true, words: meat-ribs ribs chicken-leg drumstick salami shrimp mussel oyster crab lobster salmon butter nut fillet pork beef lamb tuna prawn}
  fruit: {size: 0.03..0.4, yields: true, words: avocado coconut strawberry berry blueberry raspberry plum lime mango kiwi fig apricot pomegranate}
  vegetable: {size: 0.04..0.45, yields: true, words: beet beetroot radish turnip cauliflower celery eggplant aubergine cucumber zucchini courgette paprika pepper chili garlic pea bean asparagus squash artichoke}
  bread: {size: 0.1..0.6, yields: true, words: bun toast bagel pretzel brioche}
  cheese: {size: 0.08..0.4, yields: true}
  snack: {size: 0.04..0.3, words: hamburger cheeseburger hot-dog corn-dog taco burrito fries popcorn sushi maki onigiri rice-ball dim-sum dumpling waffle cupcake doughnut biscuit gingerbread pastry skewer kebab sub macaron}
  sweet: {size: 0.03..0.25, yields: true, words: chocolate candy-bar lollipop lollypop popsicle ice-cream ice-cream-cup sundae whipped-cream pudding jelly lolly toffee marshmallow}
  roast: {size: 0.15..0.5, yields: true, words: chicken tart}
  ingredient: {size: 0.04..0.35, words: chopped sliced slice diced mashed pieces onion-rings patty dough, made: {of: snack, by: uncooked ingredient}}
  fruit-bowl: {size: 0.2..0.45, words: fruit-basket}
  meal: {size: 0.15..0.38, words: soup stew salad pancake pasta spaghetti noodles ramen curry breakfast omelette cereal porridge soup-bowl stew-bowl broth-bowl cereal-bowl, made: {of: food snack meal, by: plate}}
  leftovers: {size: 0.1..0.35, words: fish-bone apple-core dirty-plate dirty-bowl, made: {of: snack sweet drink roast, by: empty trash eaten crushed}}

  potion: {size: 0.08..0.35, words: elixir potion-bottle}
  coin: {size: 0.02..0.3, words: money cash banknote coin-stack coin-pile gold-bar gold-ingot}
  jewel: {size: 0.02..0.35, words: diamond ruby emerald sapphire crystal mineral amulet necklace ring orb}
  skull: {size: 0.15..0.5, leads: true}
  tool: {size: 0.1..0.65, shape: lies, words: wrench spanner screwdriver pliers saw drill chisel crowbar mallet trowel sickle hatchet shears hacksaw handsaw allen-key clamp vice file rasp awl scraper caliper spirit-level tape-measure blowtorch}
  toolbox: {size: 0.3..0.7, words: toolkit}
  hardware: {size: 0.03..0.6, yields: true, words: bear-trap mouse-trap match nail screw bolt cog gear cable wire padlock paint-can oil-can circuit power-cell bulb lightbulb magnet spring fuse plug valve gauge canteen}
  weapon: {size: 0.25..1.2, shape: lies, words: mace bow crossbow arrow quiver club wand katana machete shuriken arrowhead spearhead rapier sabre scimitar flail sling boomerang}
  helmet: {kind: weapon, size: 0.2..0.5, words: helmet helm breastplate gauntlet, maybe: armor armour}
  firearm: {size: 0.06..1.3, shape: lies, words: pistol rifle shotgun revolver blaster smg sniper ammo grenade bomb dynamite}
  game: {size: 0.02..0.6, words: chess chessboard board-game playing-card card domino dart dice-cup pawn checkers}
  key: {size: 0.05..0.25, shape: lies, words: keycard}
