# Shops, offices, workshops, dungeons, graveyards and starships. The keys are those of furniture.yaml.
format: decorum-senses
version: 1
senses:
  checkout: {tall: 0.7..1.7, long: 0.9..3.8, face: wide, words: cashier shop-counter checkout-counter}
  display-case: {tall: 0.6..2.3, long: 0.6..3.2, face: detail wide, leads: true, words: showcase vitrine display-counter display-stand display-fridge, maybe: display}
  market-stall: {tall: 0.8..3.6, long: 1..4.5, face: wide, leads: true, words: stall kiosk market-stand}
  vending-machine: {tall: 1.4..2.4, long: 0.6..1.7, gauge: {tall: 1.85}, face: detail, words: vending atm soda-machine snack-machine ticket-machine}
  mannequin: {tall: 1..2.1, long: 0.3..1}
  shopping-cart: {tall: 0.7..1.3, long: 0.6..1.4, words: trolley}
  standing-sign: {tall: 0.5..3.2, face: wide, words: sign signpost sandwich-board}

  copier: {tall: 0.7..1.5, long: 0.5..1.6, face: detail, words: photocopier copy-machine, maybe: printer}
  water-cooler: {tall: 0.9..1.7, long: 0.25..0.7, face: detail, words: water-dispenser}
  server-rack: {tall: 0.9..2.6, long: 0.5..1.7, face: detail, words: server mainframe}
  medical-gear: {size: 0.7..2.2, words: wheelchair iv-stand drip-stand}

  machine: {size: 0.6..5, face: detail, yields: true, words: machinery pump conveyor}
  machine-tool: {size: 0.7..3.2, face: detail, words: drill-press band-saw milling-machine sawmill welder}
  generator: {size: 0.5..5, words: engine reactor turbine compressor transformer power-core}
  control-desk: {tall: 0.7..2.6, long: 0.5..4.5, face: back-high detail, words: control-panel control-console computer-console computer-terminal hologram holo-table, maybe: console computer}
  stasis-pod: {size: 1.6..3.8, words: cryo cryopod pod capsule teleporter incubator}
  robot: {size: 0.3..3.2, words: droid drone turret}
  loom: {size: 0.7..2.6, words: tanning-rack potters-wheel}
  long-tool: {size: 0.7..2.3, leads: true, words: spade rake hoe mop pitchfork scythe pickaxe paddle oar fishing-rod sledgehammer}
  long-weapon: {size: 1.1..3.2, words: halberd pike lance staff longbow trident, maybe: bow sword axe}
  cart: {tall: 0.4..2.6, long: 0.8..4.5, leads: true, words: wagon minecart hand-truck barrow}
  wheel: {size: 0.4..2, yields: true, words: tire cartwheel wagon-wheel}
  building-stock: {size: 0.5..4, yields: true, words: plank lumber timber brick cinder-block sawhorse cable-reel breeze-block}
  traffic-cone: {tall: 0.3..1.2, maybe: cone}
  ladder: {size: 0.9..6, words: stepladder}
  anvil: {tall: 0.2..1.2, long: 0.35..1.5, face: wide}
  grindstone: {size: 0.6..1.9, words: whetstone grinding-wheel}
  trough: {tall: 0.2..1.1, long: 0.7..2.8, face: wide, words: manger}
  firewood: {tall: 0.12..1.7, long: 0.35..2.8, words: log-stack log-pile wood-pile wood-stack}
  cauldron: {size: 0.4..1.8}
  cage: {size: 0.35..3.2, words: birdcage}
  globe: {size: 0.25..1.5, words: telescope orrery}
  statue: {size: 0.6..8, leads: true, words: sculpture bust obelisk gargoyle idol totem monument}
  armour-stand: {tall: 1.2..2.5, face: wide, words: training-dummy armor armour}
  hoard: {size: 0.5..3.2, words: coin-pile coin-stack loot}
  cannon: {size: 0.9..4.5, words: catapult ballista}
  torture-device: {size: 0.9..3.5, words: stocks iron-maiden guillotine torture}
  archery-target: {size: 0.6..2.2, face: wide, words: target}

  debris: {size: 0.3..7, words: wreckage scrap junk broken-table broken-chair broken-barrel broken-crate broken-bench, maybe: stick}
  skeleton: {size: 0.7..2.4, words: corpse}
  bones: {size: 0.45..2, words: ribcage bone-pile skull-pile}
  straw: {size: 0.4..3, words: hay-bale haystack bale}
  litter: {size: 0.15..1.6, words: trash-bag garbage-bag garbage rubbish, maybe: trash}

  grave: {tall: 0.1..1.3, long: 1.2..3.2, face: back-high wide}
  gravestone: {tall: 0.45..2.6, long: 0.3..1.7, gauge: {tall: 1}, face: wide, words: grave-marker grave-cross, maybe: cross grave}
  grave-slab: {tall: 0.03..0.9, long: 0.8..2.6, words: plaque ledger-stone, maybe: slab}
  gibbet: {tall: 1.8..5.5, words: gallows skull-post}
  gourd: {size: 0.4..1.3, words: pumpkin-jack-o-lantern carved-pumpkin, maybe: pumpkin}

  forklift: {size: 1.5..5}
  vehicle: {size: 1.2..40, words: car truck van bus taxi tractor bicycle bike motorcycle scooter rover spaceship shuttle speeder carriage ambulance train helicopter}
  boat: {size: 1.8..40, words: canoe raft ship rowboat kayak}
  creature: {size: 0.35..6, yields: true, words: character person man woman human npc player enemy zombie ghost vampire knight astronaut alien monster dog cat horse cow pig sheep rat bird spider}
  spare-part: {size: 0.01..2.5, yields: true, words: leg handle knob hinge lid crate-lid box-lid chest-lid barrel-lid antenna faucet tap, maybe: door drawer}

  # Pieces of buildings and of terrain.
  structure: {size: 0.5..60, leads: true, words: building stairs stairway ramp platform balcony rail railing balustrade scaffold scaffolding chimney corridor gate archway bridge cliff path pathway river terrain sidewalk pavement crypt mausoleum tower floor-tile floor-dirt floor-wood wall-doorway wall-window wall-pillar door-frame window-frame entrance bars spikes skylight trapdoor hatch pipe duct cornice architrave skirting moulding kerb curb paving grating grate gutter drain trellis baluster handrail newel banister lintel girder awning shutter elevator catwalk walkway airlock portcullis drawbridge dock pier}
  wall: {kind: structure, tall: 0.8..30, size: 0.9..30, words: wall house, maybe: panel}
  floor: {kind: structure, tall: 0..1.6, long: 0.7..60, words: floor ground tile roof ceiling road dirt-row crop-dirt}
  door: {kind: structure, tall: 1.7..5, gauge: {tall: 2.15}, words: door doorway}
  window: {kind: structure, size: 0.5..6, words: window}
  trap: {kind: structure, size: 1..8, words: trap}
  pillar: {kind: structure, size: 0.8..20, words: pillar column post beam pole}

  tree: {tall: 2..35, words: sapling}
  conifer: {tall: 2..40, words: cedar cypress evergreen}
  broadleaf: {tall: 2..35, words: willow beech elm aspen poplar}
  palm-tree: {tall: 2..25, words: palm}
  dead-tree: {tall: 1.5..25, words: bare-tree dry-tree}
  saguaro: {tall: 0.9..9, maybe: cactus}
  bush: {tall: 0.35..3, long: 0.6..5, words: hedge bramble, maybe: plant}
  herb: {size: 0.1..1.8, words: weed clover moss daisy tulip sunflower, maybe: flower mushroom plant}
  boulder: {size: 0.2..15, words: stone pebble ore stalagmite meteor}
  stump: {size: 0.4..6, words: tree-stump tree-trunk tree-log branch, maybe: log trunk}
  crop: {size: 0.2..4, leads: true, words: wheat bamboo}
  water-plant: {size: 0.2..2.5, words: lily cattail seaweed}
  tent: {tall: 0.9..5, long: 1.5..8, gauge: {tall: 1.8}}
  campfire: {long: 0.5..2.5, leads: true, words: bonfire fire-pit wood-fire}
  well: {size: 1..6, words: birdbath}
  garden-furniture: {size: 0.7..3.6, words: sun-lounger bbq hammock swing beach-chair garden-table patio-table, maybe: grill umbrella}
  street-furniture: {size: 0.5..6, words: traffic-light parking-meter bus-stop phone-booth}
  scarecrow: {tall: 1.3..3.2, words: snowman}
  mast: {size: 1.5..30, words: windmill solar-panel radar, maybe: antenna}
