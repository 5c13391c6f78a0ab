# The tags that the shipped recipes ask for. docs/kits.md explains each key.
# A kind inherits from the kinds above it. "also" lists synonyms, and "with" the tags that come with it.
# The plausible sizes and shapes of each kind, by which an import guesses, are in the folder "import".
format: decorum-vocabulary
version: 1
kinds:
  structure: {also: [wall, floor, stair, staircase, doorway, door, window, roof, barrier, fence, paneling, tile, column, pillar, foundation, arch, ground]}

  bed: {also: [cot], use: [sides, front], padding: {front: 0.55}, fill: bed}
  bed.bunk: {also: [bunk-bed, bunkbed], fill: none}
  bed.bedroll: {also: [mattress, sleeping-bag, straw-bed]}
  crib: {also: [cradle], use: front, padding: {front: 0.5}, unique: true, with: oddment, affinity: {bedroom: 0.3}}
  pet-bed: {loose: shifts, unique: true, with: oddment, affinity: {living-room: 0.25, bedroom: 0.1, kitchen: 0.1, hallway: 0.15}}

  seat: {use: around}
  seat.sofa: {also: [couch, settee, loveseat], use: [front, sides], padding: {front: 0.45}, fill: sofa}
  seat.armchair: {also: [lounge-chair, easy-chair, recliner], use: [front, sides], padding: {front: 0.5}, loose: shifts}
  seat.chair: {also: [dining-chair], loose: topples}
  seat.office-chair: {also: [desk-chair, swivel-chair], loose: topples, with: modern}
  seat.throne: {use: front, padding: {front: 1.2}, unique: true, with: medieval}
  seat.stool: {loose: topples}
  seat.bar-stool: {loose: topples}
  seat.bench: {also: [pew], loose: shifts}
  seat.ottoman: {also: [pouf, footstool, sofa-ottoman], loose: shifts}
  seat.beanbag: {loose: shifts, with: oddment, affinity: {bedroom: 0.4, living-room: 0.3}}
  seat.booth: {use: [front, sides], padding: {front: 0.45}, with: [modern, oddment], affinity: {tavern: 0.4, dining-room: 0.3}}

  stand: {}
  stand.table: {also: [dining-table], fill: table, free-standing: true}
  stand.coffee-table: {also: [low-table], fill: coffee-table, loose: shifts, free-standing: true}
  stand.side-table: {also: [end-table], fill: side-table, loose: shifts}
  stand.console: {also: [console-table, hall-table], fill: sideboard, padding: {front: 0.5}}
  stand.desk: {also: [writing-table], fill: desk, use: [front, sides], reach: 0.55, padding: {front: 0.9}}
  stand.school-desk: {also: [pupil-desk], fill: schoolwork}
  stand.vanity: {also: [dressing-table], fill: dresser, padding: {front: 0.8}}
  stand.workbench: {also: [work-bench], fill: workbench, use: front, padding: {front: 0.7}}
  stand.lectern: {also: [podium], fill: lectern, use: front, padding: {front: 0.6}}
  stand.pedestal: {also: [plinth], fill: pedestal}
  stand.altar: {also: [shrine], fill: altar, use: around, unique: true}

  storage: {use: front, padding: {front: 0.6}, fill: shelves}
  storage.wardrobe: {also: [armoire, closet], fill: high-top, padding: {front: 0.7}}
  storage.dresser: {also: [drawer-chest, commode], fill: dresser}
  storage.nightstand: {also: [bedside, bedside-table, night-table, bed-cabinet], fill: bedside, use: [front, sides], padding: {front: 0.3}}
  storage.bookcase: {also: [bookshelf, bookshelves], fill: bookcase}
  storage.shelving: {also: [shelves, rack]}
  storage.cabinet: {also: [cupboard, sideboard, credenza, locker], fill: sideboard}
  storage.hutch: {also: [display-cabinet, china-cabinet], fill: crockery}
  storage.tv-stand: {also: [tv-cabinet, television-cabinet, television-stand, media-unit], fill: media, padding: {front: 0.5}}
  storage.shoe-rack: {fill: shoes, padding: {front: 0.5}}
  storage.bath-cabinet: {also: [bathroom-cabinet, bathroom-drawer-cabinet], fill: toiletries, padding: {front: 0.5}}
  storage.weapon-rack: {fill: none, with: medieval}
  storage.wine-rack: {fill: none}
  storage.wall-shelf: {also: [shelf], mount: wall, use: none, hang: 1.45, padding: {front: 0.3}}
  storage.wall-cabinet: {also: [upper-cabinet, kitchen-upper-cabinet], mount: wall, use: front, reach: 0.7, hang: 1.85, padding: {front: 0.2}, fill: none}
  storage.corner-wall-cabinet: {mount: wall, use: none, hang: 1.85, padding: {front: 0.2}, fill: none, affinity: {kitchen: 0.5}}
  storage.filing-cabinet: {fill: sideboard, with: [modern, oddment], affinity: {study: 0.8, classroom: 0.4, library: 0.2, storeroom: 0.2}}
  storage.clothes-rack: {fill: none, with: oddment, affinity: {bedroom: 0.5, hallway: 0.3, barracks: 0.2}}

  container: {fill: lid, loose: shifts}
  container.chest: {also: [trunk, coffer, footlocker], use: front, padding: {front: 0.5}}
  container.crate: {also: [box]}
  container.carton: {also: [cardboard-box], loose: topples, with: modern}
  container.barrel: {also: [cask], loose: topples, with: round}
  container.keg: {use: front, padding: {front: 0.5}}
  container.sack: {loose: topples}
  container.basket: {also: [hamper], loose: topples, fill: basket}
  container.bucket: {also: [pail], loose: topples}
  container.bin: {also: [trashcan, trash, dustbin, wastebasket], loose: topples, fill: none}
  container.urn: {also: [amphora], loose: topples}
  container.tomb: {also: [sarcophagus], loose: fixed, fill: tomb}
  container.coffin: {also: [casket], loose: fixed, fill: tomb}
  container.strongbox: {use: front, padding: {front: 0.5}, loose: fixed, unique: true, with: oddment, affinity: {study: 0.3, treasury: 0.8}}
  container.canister: {loose: topples, fill: none, with: [modern, oddment], affinity: {storeroom: 0.6, smithy: 0.5}}
  container.luggage: {also: [suitcase, backpack], loose: topples, fill: none, with: oddment, affinity: {bedroom: 0.3, hallway: 0.4, barracks: 0.4, storeroom: 0.2}}
  container.pallet: {with: oddment, affinity: {storeroom: 0.7, smithy: 0.2}}
  container.planter: {fill: none, with: oddment, affinity: {hallway: 0.4, living-room: 0.2, dining-room: 0.3}}

  unit: {use: front, padding: {front: 0.85}, fill: worktop}
  unit.counter: {also: [kitchen-cabinet, kitchen-counter, countertop]}
  unit.corner-counter: {also: [kitchen-corner-cabinet], use: none, padding: {front: 0}}
  unit.island: {also: [kitchen-island, kitchen-bar], use: around, free-standing: true, fill: island}
  unit.counter-end: {use: none, padding: {front: 0}, companion-only: true, affinity: {kitchen: 0.5}}
  unit.bar: {also: [bar-counter], use: around, fill: bar}
  appliance: {use: front, padding: {front: 0.85}, with: modern}
  appliance.stove: {also: [cooker, oven, hob], fill: stove}
  appliance.fridge: {also: [refrigerator, freezer], fill: high-top}
  appliance.washer: {also: [washing-machine, dryer], fill: laundry, padding: {front: 0.6}}
  appliance.dishwasher: {fill: worktop}
  hood: {also: [extractor], mount: wall, hang: 1.9, padding: {front: 0.1}, with: modern}
  sink: {use: front, padding: {front: 0.65}}
  sink.kitchen-sink: {padding: {front: 0.85}, fill: washing-up}
  sink.basin: {also: [bathroom-sink, washbasin, washstand], fill: basin}
  toilet: {also: [wc, lavatory, latrine], use: [front, sides], padding: {front: 0.6, sides: 0.15}}
  bathtub: {also: [bath, tub], use: [front, sides], padding: {front: 0.6}}
  shower: {use: [front, sides], padding: {front: 0.6}}
  urinal: {mount: wall, hang: 0.8, use: front, padding: {front: 0.6}, with: [modern, oddment], affinity: {bathroom: 0.2}}
  toilet-brush: {also: [plunger], loose: topples, unique: true, with: [modern, oddment], affinity: {bathroom: 0.8}}
  radiator: {also: [heater], with: [modern, oddment], affinity: {living-room: 0.4, bedroom: 0.4, study: 0.4, bathroom: 0.3, hallway: 0.4, dining-room: 0.3, classroom: 0.4}}
  boiler: {use: front, padding: {front: 0.5}, unique: true, with: [modern, oddment], affinity: {kitchen: 0.15, bathroom: 0.2, storeroom: 0.3}}
  standing-fan: {loose: topples, unique: true, with: [modern, oddment], affinity: {bedroom: 0.25, living-room: 0.2, study: 0.3}}
  housework: {also: [vacuum-cleaner, ironing-board, clothes-horse], loose: topples, unique: true, with: [modern, oddment], affinity: {hallway: 0.2, bedroom: 0.1, bathroom: 0.2, storeroom: 0.4}}

  light: {}
  light.floor-lamp: {also: [standing-lamp], loose: topples}
  light.table-lamp: {also: [lamp, desk-lamp], mount: surface, loose: topples}
  light.wall-lamp: {also: [sconce], mount: wall, hang: 1.75}
  light.ceiling-lamp: {also: [pendant, ceiling-light, ceiling-fan, chandelier], mount: ceiling}
  light.torch: {mount: wall, hang: 1.85, with: medieval}
  light.candle: {also: [candlestick, lantern], mount: surface, loose: topples}
  light.candelabra: {also: [candle-stand], loose: topples}
  light.brazier: {with: medieval}
  light.fireplace: {also: [hearth], use: front, padding: {front: 0.8}, unique: true, fill: mantel}
  light.forge: {also: [furnace], use: front, padding: {front: 0.9}, with: medieval}
  light.hand-torch: {mount: surface, loose: topples, affinity: {storeroom: 0.3, smithy: 0.2, crypt: 0.2, barracks: 0.2}}
  light.lamp-post: {also: [street-lamp], with: oddment, affinity: {crypt: 0.4}}

  rug: {also: [carpet]}
  mat: {also: [doormat, rug-doormat, bath-mat]}
  plant: {also: [potted-plant, houseplant], loose: topples, affinity: {living-room: 0.5, bedroom: 0.3, dining-room: 0.5, kitchen: 0.2}}
  pot-plant: {also: [small-plant, cactus, succulent], mount: surface, loose: topples, affinity: {living-room: 0.3, bedroom: 0.2, kitchen: 0.15, study: 0.2, bathroom: 0.15, hallway: 0.3, dining-room: 0.2}}
  hanging: {mount: wall}
  hanging.picture: {also: [painting, poster, portrait]}
  hanging.mirror: {}
  hanging.wall-clock: {hang: 1.9, unique: true}
  hanging.banner: {also: [tapestry, flag], hang: 1.8}
  hanging.trophy: {also: [shield, sword-shield], hang: 1.75}
  hanging.coat-hooks: {also: [coat-rack], hang: 1.4}
  hanging.towel-rail: {hang: 1.1}
  hanging.blackboard: {also: [whiteboard, chalkboard]}
  hanging.pinboard: {also: [noticeboard]}
  hanging.tool-rack: {}
  hanging.pan-rail: {hang: 1.45}
  hanging.shackles: {also: [manacles, chain]}
  hanging.cobweb: {hang: 2.5}
  hanging.wall-sign: {hang: 1.7, with: oddment, affinity: {tavern: 0.5, hallway: 0.2, classroom: 0.3, storeroom: 0.3, smithy: 0.3, corridor: 0.3}}
  hanging.wall-screen: {with: [modern, oddment], affinity: {study: 0.3, classroom: 0.4, living-room: 0.2, corridor: 0.2}}
  hanging.dartboard: {hang: 1.7, unique: true, with: oddment, affinity: {tavern: 0.6, barracks: 0.4, living-room: 0.1}}
  hanging.wall-fitting: {also: [fuse-box, fire-extinguisher, first-aid-box], hang: 1.4, with: [modern, oddment], affinity: {hallway: 0.4, kitchen: 0.2, storeroom: 0.5, smithy: 0.5, corridor: 0.5, classroom: 0.2}}
  hanging.roll-holder: {hang: 0.8, unique: true, with: [modern, oddment], affinity: {bathroom: 0.8, kitchen: 0.2}}
  hanging.drapes: {hang: 1.4, with: oddment, affinity: {throne-room: 0.4}}
  hanging.creeper: {also: [ivy], hang: 1.8, with: oddment, affinity: {crypt: 0.6, cell: 0.4, corridor: 0.3}}
  coat-stand: {also: [standing-coat-rack, hat-stand], loose: topples}
  standing-mirror: {padding: {front: 0.7}, unique: true}
  longcase-clock: {also: [grandfather-clock], padding: {front: 0.5}, unique: true}
  instrument: {also: [guitar], unique: true}
  instrument.piano: {use: [front, sides], reach: 0.6, padding: {front: 0.9}, fill: mantel}
  speaker: {also: [loudspeaker], loose: topples, with: modern}
  statue: {padding: {front: 0.5}}
  armour-stand: {also: [armor-stand, dummy], padding: {front: 0.5}}
  anvil: {use: around, free-standing: true}
  grindstone: {use: around}
  trough: {}
  firewood: {also: [log, woodpile]}
  cauldron: {}
  cage: {}
  globe: {unique: true}
  ladder: {}
  hoard: {also: [gold-pile, treasure]}
  debris: {also: [rubble]}
  debris.skeleton: {}
  debris.straw: {also: [hay]}
  debris.litter: {with: [modern, oddment], affinity: {storeroom: 0.3, cell: 0.4, corridor: 0.3}}
  easel: {padding: {front: 0.7}, loose: topples, unique: true, with: oddment, affinity: {study: 0.3, living-room: 0.15, classroom: 0.4, library: 0.15}}
  room-divider: {also: [folding-screen], with: oddment, affinity: {bedroom: 0.3, living-room: 0.1, dining-room: 0.15}}
  aquarium: {also: [fish-tank], padding: {front: 0.5}, unique: true, with: [modern, oddment], affinity: {living-room: 0.4, study: 0.25, dining-room: 0.2}}
  large-toy: {also: [rocking-horse, doll-house], loose: shifts, unique: true, with: oddment, affinity: {bedroom: 0.3, living-room: 0.1, classroom: 0.2}}
  game-table: {also: [pool-table], use: around, padding: 0.7, free-standing: true, unique: true, with: oddment, affinity: {living-room: 0.3, tavern: 0.5, barracks: 0.2}}
  arcade-machine: {use: front, padding: {front: 0.8}, with: [modern, oddment], affinity: {living-room: 0.15, tavern: 0.4}}
  exercise-gear: {also: [treadmill], use: [front, sides], padding: {front: 0.5}, with: [modern, oddment], affinity: {bedroom: 0.15, living-room: 0.1, barracks: 0.5}}

  shop-fitting: {use: front, padding: {front: 0.7}}
  shop-fitting.checkout: {use: around, fill: worktop, with: [modern, oddment], affinity: {tavern: 0.3, storeroom: 0.1}}
  shop-fitting.display-case: {fill: shelves, with: oddment, affinity: {tavern: 0.2, treasury: 0.4, library: 0.3, hallway: 0.2}}
  shop-fitting.market-stall: {fill: shelves, with: oddment, affinity: {storeroom: 0.2}}
  shop-fitting.vending-machine: {with: [modern, oddment], affinity: {hallway: 0.2, tavern: 0.3, barracks: 0.3, corridor: 0.2}}
  shop-fitting.mannequin: {use: none, padding: {front: 0.4}, with: oddment, affinity: {bedroom: 0.1, storeroom: 0.2}}
  shop-fitting.shopping-cart: {use: none, padding: {front: 0}, loose: shifts, with: [modern, oddment], affinity: {storeroom: 0.3}}
  standing-sign: {loose: topples, with: oddment, affinity: {tavern: 0.3, storeroom: 0.1, crypt: 0.1}}

  office-machine: {use: front, padding: {front: 0.6}, with: modern}
  office-machine.copier: {unique: true, with: [modern, oddment], affinity: {study: 0.4, library: 0.3}}
  office-machine.water-cooler: {unique: true, with: [modern, oddment], affinity: {study: 0.3, hallway: 0.2, classroom: 0.2}}
  office-machine.server-rack: {with: [modern, oddment], affinity: {study: 0.15, storeroom: 0.3}}
  medical-gear: {use: around, with: [modern, oddment], affinity: {barracks: 0.15, storeroom: 0.1}}
  medical-gear.hospital-bed: {use: [sides, front], padding: {front: 0.55}, with: [modern, oddment], affinity: {barracks: 0.15, cell: 0.2}}

  machine: {use: front, padding: {front: 0.7}, with: modern}
  machine.machine-tool: {also: [lathe, table-saw], with: [modern, oddment], affinity: {smithy: 0.9}}
  machine.generator: {with: [modern, oddment], affinity: {smithy: 0.5, storeroom: 0.4}}
  machine.control-desk: {also: [terminal], with: [modern, oddment], affinity: {smithy: 0.3, study: 0.2, throne-room: 0.4}}
  machine.stasis-pod: {with: [modern, oddment], affinity: {barracks: 0.3, crypt: 0.6, cell: 0.2}}
  machine.robot: {use: none, padding: {front: 0.3}, with: [modern, oddment], affinity: {smithy: 0.4, storeroom: 0.2}}
  loom: {also: [spinning-wheel], use: front, padding: {front: 0.6}, with: [medieval, oddment], affinity: {living-room: 0.3, bedroom: 0.15, storeroom: 0.2}}
  long-tool: {also: [broom, shovel], loose: topples, with: oddment, affinity: {storeroom: 0.6, smithy: 0.5, kitchen: 0.15, crypt: 0.2}}
  long-weapon: {also: [spear], loose: topples, with: [medieval, oddment], affinity: {barracks: 0.7, smithy: 0.6, treasury: 0.15}}
  cart: {also: [wheelbarrow], loose: shifts, with: oddment, affinity: {storeroom: 0.4, smithy: 0.3}}
  wheel: {also: [tyre], loose: topples, with: oddment, affinity: {storeroom: 0.3, smithy: 0.4}}
  building-stock: {also: [planks, bricks], with: oddment, affinity: {storeroom: 0.5, smithy: 0.4}}
  traffic-cone: {loose: topples, with: [modern, oddment], affinity: {storeroom: 0.25}}
  cannon: {padding: {front: 0.5}, with: oddment, affinity: {barracks: 0.3, smithy: 0.2}}
  torture-device: {also: [pillory], use: around, with: [medieval, oddment], affinity: {cell: 0.6}}
  archery-target: {padding: {front: 1}, with: [medieval, oddment], affinity: {barracks: 0.5}}

  grave: {padding: {front: 0.5}, with: oddment, affinity: {crypt: 0.6}}
  grave.gravestone: {also: [tombstone, headstone]}
  grave.grave-slab: {padding: {front: 0}}
  gibbet: {unique: true, with: [medieval, oddment], affinity: {cell: 0.4, crypt: 0.2}}
  debris.bones: {with: oddment, affinity: {crypt: 0.15, cell: 0.3}}
  gourd: {also: [jack-o-lantern], loose: topples, with: oddment, affinity: {crypt: 0.4, storeroom: 0.3, kitchen: 0.15, tavern: 0.15}}

  nature: {mount: ground}
  nature.tree: {}
  nature.tree.conifer: {also: [pine, fir, spruce]}
  nature.tree.broadleaf: {also: [oak, birch, maple]}
  nature.tree.palm-tree: {}
  nature.tree.dead-tree: {}
  nature.saguaro: {also: [tall-cactus]}
  nature.bush: {also: [shrub, plant-bush]}
  nature.herb: {also: [grass, fern, wildflower, toadstool]}
  nature.boulder: {also: [rock]}
  nature.stump: {also: [fallen-log]}
  nature.crop: {}
  nature.water-plant: {also: [lily-pad, reed]}
  outdoor: {mount: ground}
  outdoor.tent: {}
  outdoor.campfire: {}
  outdoor.well: {also: [fountain]}
  outdoor.garden-furniture: {also: [deckchair, parasol, barbecue]}
  outdoor.street-furniture: {also: [hydrant, bollard, mailbox]}
  outdoor.scarecrow: {}
  outdoor.mast: {also: [flagpole, satellite-dish]}
  vehicle: {with: oddment, affinity: {smithy: 0.15}}
  vehicle.boat: {mount: ground, affinity: {marsh: 0.2}}
  vehicle.forklift: {with: [modern, oddment], affinity: {storeroom: 0.4}}
  creature: {}
  spare-part: {}

  device: {mount: surface, with: modern}
  device.tv: {also: [television], unique: true}
  device.computer: {also: [monitor, computer-screen, screen]}
  device.laptop: {}
  device.keyboard: {also: [computer-keyboard]}
  device.mouse: {also: [computer-mouse]}
  device.radio: {unique: true, affinity: {living-room: 0.15, bedroom: 0.1, study: 0.15, kitchen: 0.1}}
  device.gadget: {also: [phone, remote, tablet], loose: topples, affinity: {living-room: 0.2, bedroom: 0.15, study: 0.15}}
  device.kitchen-gadget: {also: [toaster, kettle, blender, coffee-machine, microwave], unique: true}
  device.hotplate: {also: [cooktop], unique: true, affinity: {kitchen: 0.3}}
  device.till: {also: [cash-register], unique: true, affinity: {tavern: 0.3}}
  device.printer: {unique: true, affinity: {study: 0.4, classroom: 0.2}}
  device.media-player: {also: [game-console, record-player], unique: true, affinity: {living-room: 0.4, bedroom: 0.15}}
  device.desk-fan: {loose: topples, unique: true, affinity: {study: 0.2, bedroom: 0.15}}
  device.lab-device: {also: [microscope], affinity: {study: 0.15, classroom: 0.4}}

  small: {mount: surface, loose: topples}
  small.book: {also: [tome, magazine], affinity: {living-room: 0.4, bedroom: 0.4, study: 0.9, library: 0.9, classroom: 0.8}}
  small.books: {also: [book-row, book-set], affinity: {living-room: 0.8, bedroom: 0.5, study: 0.95, library: 0.95, classroom: 0.9, hallway: 0.3}}
  small.paper: {also: [letter, notebook, map], affinity: {study: 0.6, library: 0.3, hallway: 0.4, classroom: 0.6}}
  small.scroll: {with: medieval, affinity: {library: 0.5, study: 0.3, treasury: 0.1, throne-room: 0.3}}
  small.stationery: {also: [pen, pencil, inkwell, quill], affinity: {study: 0.5, classroom: 0.5, library: 0.2}}
  small.ornament: {also: [figurine, clock], affinity: {living-room: 0.3, bedroom: 0.2, study: 0.15, hallway: 0.4, dining-room: 0.3}}
  small.photo: {also: [photo-frame], with: modern, affinity: {living-room: 0.4, bedroom: 0.4, hallway: 0.4, study: 0.2, dining-room: 0.2}}
  small.vase: {also: [flower], affinity: {living-room: 0.3, bedroom: 0.15, hallway: 0.5, dining-room: 0.4}}
  small.toy: {also: [bear, teddy], affinity: {bedroom: 0.15}}
  small.cushion: {also: [pillow]}
  small.clothes: {also: [blanket], affinity: {bedroom: 0.4, barracks: 0.4}}
  small.shoes: {also: [boot, shoe]}
  small.towel: {affinity: {bathroom: 0.8}}
  small.toiletry: {also: [soap, shampoo, toothbrush], affinity: {bathroom: 0.8}}
  small.cosmetic: {also: [perfume], affinity: {bedroom: 0.3, bathroom: 0.4}}
  small.belonging: {also: [wallet, spectacles], affinity: {bedroom: 0.2, hallway: 0.4, living-room: 0.1, study: 0.15}}
  small.storage-box: {affinity: {bedroom: 0.3, study: 0.3, living-room: 0.15, hallway: 0.3, storeroom: 0.4}}
  small.tray: {fill: tray}
  small.crockery: {affinity: {kitchen: 0.5, dining-room: 0.7, tavern: 0.4}}
  small.crockery.plate: {also: [dish]}
  small.crockery.bowl: {}
  small.crockery.cup: {also: [mug, tankard]}
  small.crockery.glass: {also: [goblet]}
  small.crockery.jug: {also: [teapot, pitcher]}
  small.cutlery: {also: [utensil]}
  small.cutlery.fork: {}
  small.cutlery.knife: {}
  small.cutlery.spoon: {}
  small.cookware: {also: [pot, pan], affinity: {kitchen: 0.2}}
  small.kitchenware: {also: [cutting-board, chopping-board, knife-block, rolling-pin, mortar], affinity: {kitchen: 0.3}}
  small.dish-rack: {unique: true, affinity: {kitchen: 0.3}}
  small.pot-lid: {affinity: {kitchen: 0.1}}
  small.menu-card: {unique: true}
  small.drink: {with: modern, affinity: {kitchen: 0.2, living-room: 0.1, dining-room: 0.2, tavern: 0.4}}
  small.toilet-roll: {also: [toilet-paper], with: modern, affinity: {bathroom: 0.6}}
  small.cleaning: {also: [sponge, detergent], with: modern, affinity: {kitchen: 0.2, bathroom: 0.3, storeroom: 0.3}}
  small.medicine: {also: [bandage], affinity: {bathroom: 0.3}}
  small.labware: {also: [beaker, test-tube], affinity: {study: 0.1, classroom: 0.4, library: 0.15}}
  small.jar: {also: [can, tin], affinity: {kitchen: 0.9, storeroom: 0.8, tavern: 0.3}}
  small.packet: {with: modern, affinity: {kitchen: 0.6}}
  small.bottle: {also: [wine], affinity: {kitchen: 0.5, dining-room: 0.4, tavern: 0.9, storeroom: 0.7, barracks: 0.2}}
  small.condiment: {also: [shaker, ketchup], affinity: {kitchen: 0.3}}
  small.food: {also: [egg, meat, sausage, fish, steak, bacon], affinity: {kitchen: 0.2, tavern: 0.2, storeroom: 0.3}}
  small.food.fruit: {also: [apple, pear, orange, lemon, banana, grape, pineapple, melon, watermelon, cherry, peach]}
  small.food.vegetable: {also: [carrot, tomato, onion, cabbage, pumpkin, potato, mushroom, corn, leek, broccoli, lettuce]}
  small.food.bread: {also: [loaf, croissant, baguette]}
  small.food.cheese: {}
  small.food.snack: {also: [cookie, donut, muffin, sandwich, burger]}
  small.food.sweet: {also: [candy]}
  small.food.ingredient: {affinity: {kitchen: 0.3}}
  small.food.roast: {also: [turkey, ham, cake, pie, pizza], affinity: {}}
  small.fruit-bowl: {}
  small.meal: {also: [plate-food, dinner]}
  small.leftovers: {also: [scraps]}
  small.potion: {also: [flask, vial], with: medieval, affinity: {library: 0.15, treasury: 0.2, storeroom: 0.1}}
  small.coin: {with: medieval, affinity: {treasury: 0.9, tavern: 0.05, throne-room: 0.3}}
  small.jewel: {also: [gem, crown, relic], affinity: {treasury: 0.6, throne-room: 0.3}}
  small.skull: {also: [bone], with: medieval, affinity: {crypt: 0.9, cell: 0.3, library: 0.04}}
  small.tool: {also: [hammer, tongs, ingot, horseshoe], affinity: {smithy: 0.9, storeroom: 0.2}}
  small.weapon: {also: [sword, dagger, axe, helmet], with: medieval, affinity: {smithy: 0.5, barracks: 0.5, treasury: 0.1}}
  small.game: {also: [dice, cards], affinity: {tavern: 0.1, barracks: 0.3, living-room: 0.05}}
  small.key: {also: [keyring]}
  small.toolbox: {affinity: {storeroom: 0.4, smithy: 0.3}}
  small.hardware: {also: [rope, battery], affinity: {storeroom: 0.5, smithy: 0.3}}
  small.firearm: {also: [gun, ammunition], with: modern, affinity: {barracks: 0.6, smithy: 0.2}}
  small.sports-gear: {also: [dumbbell], with: modern, affinity: {bedroom: 0.1}}
  small.gift: {affinity: {living-room: 0.15, bedroom: 0.1}}

# Words that describe a prop of any kind, with their synonyms.
qualities:
  single: []
  double: [queen, king]
  corner: [sectional]
  round: [circular]
  long: []
  little: [small, mini]
  large: [big]
  low: []
  tall: []
  half: []
  open: []
  stacked: [stack, pile]
  dressed: [decorated]
  mounted: []
  modern: []
  medieval: [fantasy]
  rich: [gold, golden, fancy, ornate]
  poor: [shabby]
  kept: []
  ruined: [broken, damaged]
  dwarven: [dwarf, dwarvish]
  snowy: [snow, winter]
  dry: [desert]
  dirty: []
  futuristic: [sci-fi]
  # No rule of the shipped recipes asks for its kind, so its affinity alone brings it into a room.
  oddment: []
