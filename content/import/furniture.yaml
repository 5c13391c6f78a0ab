# What the name of a model may mean, and what such a thing looks like. docs/importing.md explains each key.
# Sizes are in metres, and wide enough for stylised packs.
format: decorum-senses
version: 1
senses:
  bed: {with: single, tall: 0.3..2.6, long: 1.7..2.7, deep: 0.7..1.25, gauge: {long: 2.1}, face: back-high deep, words: bed bedstead single-bed twin-bed}
  double-bed: {kind: bed, with: double, tall: 0.3..2.8, long: 1.7..2.9, deep: 1.25..2.6, gauge: {long: 2.1}, face: back-high deep, words: double-bed queen-bed king-bed four-poster bed}
  bunk: {tall: 1.2..2.4, long: 1.7..2.7, deep: 0.7..1.7, gauge: {long: 2.1}, face: deep, words: loft-bed}
  bedroll: {tall: 0.03..0.45, long: 1.5..2.4, deep: 0.5..1.8, gauge: {long: 2}, face: back-high deep, words: floor-bed futon sleeping-mat, maybe: bed}
  crib: {tall: 0.5..1.4, long: 0.8..1.6, face: wide, words: baby-bed bassinet, maybe: cot}
  pet-bed: {tall: 0.05..0.7, long: 0.4..1.2, words: dog-bed cat-bed dog-basket}
  hospital-bed: {tall: 0.5..1.6, long: 1.7..2.6, face: back-high deep, words: gurney stretcher medical-bed operating-table}

  sofa: {tall: 0.55..1.25, long: 1.3..4, deep: 0.6..3, gauge: {tall: 0.85}, face: back-high wide, words: divan chaise chesterfield, maybe: seat}
  armchair: {tall: 0.6..1.4, long: 0.65..1.5, gauge: {tall: 0.9}, face: back-high, words: rocking-chair wing-chair club-chair, maybe: chair sofa couch seat}
  chair: {tall: 0.7..1.5, long: 0.35..0.8, gauge: {tall: 0.9}, face: back-high, words: seat}
  office-chair: {tall: 0.75..1.5, long: 0.45..0.95, gauge: {tall: 1.05}, face: back-high, words: computer-chair gaming-chair pilot-seat pilot-chair}
  throne: {tall: 1..3.5, long: 0.6..2.5, face: back-high}
  stool: {tall: 0.28..0.62, long: 0.25..0.75, gauge: {tall: 0.45}, words: chair-stool step-stool, maybe: chair seat}
  bar-stool: {tall: 0.62..1.2, long: 0.25..0.65, gauge: {tall: 0.78}, words: bar-chair, maybe: stool}
  bench: {tall: 0.33..1.2, long: 0.6..3.2, deep: 0.25..0.9, face: back-high wide, words: piano-bench park-bench, maybe: seat}
  ottoman: {tall: 0.2..0.6, long: 0.35..1.4, words: pouffe footrest hassock}
  beanbag: {tall: 0.35..1.1, long: 0.6..1.4}
  booth: {tall: 0.7..1.6, long: 0.9..2.8, face: back-high wide, words: booth-seat}

  table: {tall: 0.58..0.98, long: 0.6..5, deep: 0.5..2.6, gauge: {tall: 0.75}, shape: top, face: wide, words: kitchen-table dinner-table picnic-table bar-table bistro-table conference-table meeting-table}
  coffee-table: {tall: 0.22..0.58, long: 0.6..1.9, deep: 0.42..1.5, gauge: {tall: 0.43}, shape: top, face: wide, maybe: table}
  side-table: {tall: 0.35..0.8, long: 0.28..0.8, shape: top, face: wide, maybe: table stand coffee-table}
  console: {tall: 0.65..1, long: 0.8..2.2, deep: 0.22..0.5, shape: top, face: wide, maybe: table side-table}
  desk: {tall: 0.6..1.5, long: 0.8..3.2, deep: 0.45..2.4, gauge: {tall: 0.75}, face: wide detail, words: office-table computer-table workstation bureau reception}
  school-desk: {tall: 0.55..0.95, long: 0.5..1.4, face: wide}
  vanity: {tall: 0.65..1.9, long: 0.6..1.7, face: back-high wide, words: makeup-table}
  workbench: {tall: 0.6..2.1, long: 0.9..3.2, face: wide back-high, words: work-table crafting-table craft-table alchemy-table lab-table lab-bench}
  lectern: {tall: 0.8..1.7, long: 0.35..1.1, face: wide, words: book-stand pulpit}
  pedestal: {tall: 0.4..1.6, long: 0.25..1.2, maybe: stand}
  altar: {tall: 0.6..2.6, long: 0.6..3.2, face: wide}
  game-table: {tall: 0.6..1.2, long: 1..3.8, face: wide, words: billiard billiard-table snooker foosball foosball-table football-table ping-pong-table tennis-table poker-table hockey-table roulette}

  wardrobe: {tall: 1.5..2.7, long: 0.5..3.2, deep: 0.35..1.2, gauge: {tall: 2}, face: detail wide}
  dresser: {tall: 0.62..1.5, long: 0.5..2.2, deep: 0.3..0.9, face: detail wide, words: drawer}
  nightstand: {tall: 0.35..0.8, long: 0.3..0.85, gauge: {tall: 0.53}, face: detail wide, maybe: drawer dresser cabinet}
  bookcase: {tall: 0.65..3.2, long: 0.5..3.5, deep: 0.18..0.9, shape: shelves, face: detail wide, words: library}
  shelving: {tall: 0.65..3.2, long: 0.5..3.5, deep: 0.2..1.3, shape: shelves, face: detail wide, words: shelf shelf-unit storage-rack, maybe: storage}
  cabinet: {tall: 0.5..2.4, long: 0.35..2.6, deep: 0.25..1.1, face: detail wide, words: buffet pantry, maybe: storage closet wardrobe}
  hutch: {tall: 1.4..2.5, long: 0.6..2.2, face: detail wide}
  tv-stand: {tall: 0.3..0.9, long: 0.8..2.8, face: detail wide, words: tv-table tv-unit tv-bench media-console entertainment-center}
  shoe-rack: {tall: 0.25..1.3, long: 0.5..1.5, face: detail wide, words: shoe-cabinet}
  bath-cabinet: {tall: 0.4..2, long: 0.3..1.5, deep: 0.3..0.8, face: detail wide}
  weapon-rack: {tall: 0.7..2.6, long: 0.6..3, face: back-high wide, words: weapon-stand sword-rack spear-rack gun-rack}
  wine-rack: {tall: 0.5..2.6, long: 0.4..3, face: detail wide, words: bottle-rack}
  filing-cabinet: {tall: 0.55..1.7, long: 0.35..1.2, face: detail, words: file-cabinet}
  clothes-rack: {tall: 1.1..2.1, long: 0.7..2.2, face: wide, words: clothes-rail clothing-rack garment-rack}
  wall-shelf: {tall: 0.02..1.1, long: 0.3..2.4, deep: 0.1..0.55, face: detail wide, words: shelf spice-rack, maybe: shelves rack bookshelf, hung: shelf shelves}
  wall-cabinet: {tall: 0.3..1.5, long: 0.3..2, deep: 0.12..0.8, face: detail wide, words: medicine-cabinet wall-cupboard, hung: cabinet cupboard kitchen-cabinet, maybe: kitchen-cabinet}
  corner-wall-cabinet: {tall: 0.02..1.5, long: 0.3..1.6, words: upper-corner-cabinet kitchen-upper-corner-cabinet wall-corner-shelf, hung: kitchen-corner-cabinet corner-cabinet corner-shelf}

  chest: {tall: 0.28..1.2, long: 0.45..1.7, face: wide detail, leads: true, words: treasure-chest toy-box}
  crate: {tall: 0.25..1.6, long: 0.4..2.2, leads: true, words: cargo cargo-box wooden-box ammo-box ammo-crate, maybe: container}
  carton: {tall: 0.15..1, long: 0.3..1.2, words: package parcel}
  barrel: {tall: 0.5..1.6, long: 0.35..1.5, leads: true, words: oil-drum, maybe: drum}
  keg: {tall: 0.3..1.8, long: 0.3..2.6, leads: true}
  sack: {tall: 0.2..1.2, long: 0.35..1.3, leads: true, words: sandbag, maybe: bag}
  basket: {tall: 0.12..0.9, long: 0.25..0.9, leads: true}
  bucket: {tall: 0.18..0.7, long: 0.18..0.7, leads: true, words: watering-can churn}
  bin: {tall: 0.22..1.5, long: 0.2..2.2, words: trash-can trash-bin garbage-can garbage-bin waste-bin dumpster skip recycling}
  urn: {tall: 0.4..1.7, long: 0.25..1, maybe: vase pot jar pottery}
  tomb: {tall: 0.4..1.6, long: 1.7..3.2, gauge: {long: 2.3}, face: deep}
  coffin: {size: 1.6..2.7, gauge: {size: 2.05}, face: deep}
  strongbox: {tall: 0.3..2, long: 0.3..1.4, face: detail, words: safe}
  canister: {size: 0.3..2.2, words: jerrycan gas-can fuel-can gas-tank propane gas-cylinder gas-bottle oxygen-tank, maybe: tank}
  luggage: {size: 0.3..1.1, words: briefcase rucksack duffel handbag satchel}
  pallet: {tall: 0.08..1.6, long: 0.8..2}
  planter: {tall: 0.2..1.1, long: 0.3..2.5, words: flower-pot plant-pot flower-box flowerpot, maybe: pot}

  counter: {tall: 0.7..1.15, long: 0.3..3.2, deep: 0.3..1.7, gauge: {tall: 0.88}, face: detail back-high, words: worktop kitchen-drawer kitchen-unit base-cabinet kitchen-cupboard}
  corner-counter: {tall: 0.7..1.15, long: 0.55..2, gauge: {tall: 0.88}, words: kitchen-corner, made: {of: counter, by: corner}}
  island: {tall: 0.7..1.2, long: 0.7..3.2, face: wide}
  counter-end: {tall: 0.7..1.2, long: 0.1..0.7, words: kitchen-bar-end kitchen-counter-end}
  bar: {tall: 0.8..1.4, long: 0.8..5, deep: 0.35..2.5, face: wide, yields: true}
  stove: {tall: 0.7..1.7, long: 0.45..2, gauge: {tall: 0.92}, face: detail, words: kitchen-stove kitchen-oven range-cooker fryer griddle}
  fridge: {tall: 0.8..2.3, long: 0.45..1.9, gauge: {tall: 1.8}, face: detail, words: kitchen-fridge icebox}
  washer: {tall: 0.7..1.15, long: 0.5..1, gauge: {tall: 0.88}, face: detail, words: laundry-machine}
  dishwasher: {tall: 0.7..1.1, long: 0.45..1.5, gauge: {tall: 0.86}, face: detail}
  hood: {tall: 0.15..1.6, long: 0.5..1.7, face: back-high, words: extractor-hood range-hood cooker-hood stove-hood oven-hood}
  sink: {tall: 0.6..1.5, long: 0.4..2.4, face: back-high}
  kitchen-sink: {tall: 0.7..1.5, long: 0.5..2.6, face: back-high, made: {of: counter table, by: sink}}
  basin: {tall: 0.6..1.4, long: 0.35..1.6, face: back-high, words: vanity-sink}
  toilet: {tall: 0.4..1.15, long: 0.5..1.1, gauge: {tall: 0.8}, face: back-high deep, words: bidet privy}
  bathtub: {tall: 0.4..1.3, long: 1.1..2.5, gauge: {long: 1.8}, face: wide, yields: true, words: jacuzzi}
  shower: {tall: 1.8..2.6, long: 0.7..1.7, gauge: {tall: 2.1}}
  urinal: {tall: 0.4..1.3, long: 0.25..0.7, face: detail}
  toilet-brush: {size: 0.25..0.8}
  radiator: {tall: 0.3..1.3, long: 0.35..2.2, face: wide}
  boiler: {tall: 0.7..2.6, long: 0.35..1.8, words: water-heater}
  standing-fan: {tall: 0.8..1.8, long: 0.3..0.8, words: floor-fan, maybe: fan}
  housework: {size: 0.4..1.9, words: vacuum hoover drying-rack}

  floor-lamp: {tall: 1.05..2.3, long: 0.15..1.3, gauge: {tall: 1.6}, words: floor-light stand-lamp stand-light standing-light, maybe: lamp light uplight}
  wall-lamp: {size: 0.12..1, face: detail, words: wall-light wall-lantern wall-candle, maybe: lamp light uplight}
  ceiling-lamp: {size: 0.15..2.2, words: hanging-lamp hanging-light hanging-lantern fluorescent spotlight, maybe: light, hung: lamp light lantern fan}
  torch: {size: 0.3..1.3, face: detail, words: wall-torch mounted-torch}
  hand-torch: {size: 0.12..0.5, shape: lies, words: flashlight, maybe: torch}
  candelabra: {tall: 0.9..2.3, long: 0.2..1.2, words: candelabrum standing-torch, maybe: candlestick candle-holder torch}
  brazier: {tall: 0.35..1.8, long: 0.35..1.6, words: fire-bowl fire-basket}
  fireplace: {tall: 0.8..3.5, long: 0.8..3.2, face: detail wide, words: wood-stove mantel}
  forge: {tall: 0.7..3.8, long: 0.8..3.5, face: detail, words: kiln smelter}
  lamp-post: {tall: 1.9..9, leads: true, words: street-light light-post lantern-post light-pole}

  rug: {tall: 0..0.12, long: 0.95..6, shape: lies, face: wide, words: pelt, maybe: mat}
  mat: {tall: 0..0.1, long: 0.35..1.3, shape: lies, face: wide, maybe: rug carpet, words: yoga-mat welcome-mat}
  runner: {kind: mat, tall: 0..0.1, long: 2..8, deep: 0.5..1.4, shape: lies, face: deep, words: runner}
  plant: {tall: 0.6..2.6, long: 0.2..1.8, words: monstera ficus yucca potted-tree potted-palm christmas-tree, maybe: cactus pot-plant}
  coat-stand: {tall: 1.3..2.2, long: 0.25..1, words: umbrella-stand, maybe: coat-rack}
  standing-mirror: {tall: 1.3..2.3, long: 0.35..1.2, deep: 0.2..0.8, face: wide detail, words: floor-mirror, maybe: mirror}
  longcase-clock: {tall: 1.4..2.8, long: 0.3..1, face: detail wide, maybe: clock}
  instrument: {size: 0.5..2, words: lute harp cello violin drum drum-kit banjo flute trumpet saxophone accordion ukulele mandolin}
  piano: {tall: 0.7..2.2, long: 1.1..2.8, face: back-high wide, words: organ harpsichord}
  speaker: {size: 0.2..1.6, face: detail, words: subwoofer amplifier}
  easel: {tall: 1..2.2, long: 0.4..1.3, face: wide, words: flip-chart}
  room-divider: {tall: 1..2.4, long: 0.6..3.2, face: wide, words: divider partition cubicle, maybe: screen}
  aquarium: {tall: 0.25..2, long: 0.4..2.6, face: wide, words: terrarium}
  large-toy: {size: 0.45..1.7, words: tricycle cat-tree scratching-post}
  arcade-machine: {tall: 1.3..2.5, long: 0.55..2, face: back-high, words: arcade pinball slot-machine jukebox claw-machine}
  exercise-gear: {size: 0.8..2.8, words: exercise-bike weight-bench bench-press punching-bag barbell rowing-machine}

  picture: {size: 0.2..2.8, deep: 0..0.2, face: wide detail, words: picture-frame artwork canvas wall-art diploma calendar wall-map, maybe: frame art photo}
  mirror: {size: 0.25..2.2, deep: 0..0.35, face: wide detail}
  wall-clock: {size: 0.2..1, deep: 0..0.18, face: wide detail, words: cuckoo-clock, maybe: clock}
  banner: {size: 0.5..4.5, face: wide detail, leads: true, words: pennant bunting garland}
  trophy: {size: 0.35..2, face: wide detail, words: antlers deer-head crest coat-arms mounted-sword wall-sword wreath antler}
  coat-hooks: {tall: 0.04..0.8, long: 0.3..1.5, face: wide detail, words: coat-hook peg-rack, maybe: hook coat-hanger}
  towel-rail: {size: 0.3..1.4, face: wide detail, words: towel-rack towel-bar towel-holder towel-hanger}
  blackboard: {size: 0.6..4.5, face: wide detail}
  pinboard: {size: 0.4..2.6, face: wide detail, words: corkboard bulletin-board}
  tool-rack: {size: 0.5..2.6, face: wide detail, words: pegboard tool-board}
  pan-rail: {size: 0.4..1.9, face: wide detail, words: pot-rack pan-rack utensil-rack knife-rack}
  shackles: {size: 0.3..2.6, face: wide detail}
  cobweb: {size: 0.3..2.8, face: wide, words: spiderweb web}
  wall-sign: {size: 0.2..2.6, deep: 0..0.2, face: wide detail, words: exit-sign neon-sign menu-board, maybe: sign plaque}
  wall-screen: {size: 0.4..3.2, deep: 0..0.7, face: wide detail, words: wall-tv wall-monitor wall-display projector-screen}
  dartboard: {size: 0.3..0.9, face: wide detail}
  wall-fitting: {size: 0.06..1.4, face: wide detail, words: extinguisher vent light-switch wall-switch socket outlet thermostat air-conditioner keypad alarm security-camera cctv intercom hand-dryer electrical-box}
  roll-holder: {size: 0.1..0.5, face: wide detail, words: toilet-paper-holder toilet-roll-holder}
  drapes: {tall: 0.8..3.6, face: wide, words: curtain blind}
  creeper: {size: 0.4..4, face: wide, words: vine hanging-moss}
