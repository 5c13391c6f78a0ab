# What the models of Furniture Kit, Kenney, CC0 truly are.
# Model-labelled, from pictures of them.
scale: 2
models:
  bathroomCabinet: {kinds: [wall-cabinet, bath-cabinet, mirror], mount: wall, size: 0.7}
  bathroomCabinetDrawer: {kinds: [basin], mount: floor, size: 0.9}
  bathroomMirror: {kinds: [mirror], mount: wall, size: 0.8}
  bathroomSink*: {kinds: [basin], mount: floor, size: 1}
  bathtub: {kinds: [bathtub], mount: floor, size: 1.8}
  bear: {kinds: [trophy], mount: wall, size: 0.7}
  bedBunk: {kinds: [bunk], mount: floor, size: 2.1}
  bed*: {kinds: [bed], mount: floor, size: 2.1}
  benchCushionLow: {kinds: [bench, ottoman], mount: floor, size: 0.9}
  bench*: {kinds: [bench], mount: floor, size: 1}
  bookcaseClosedDoors: {kinds: [cabinet, wardrobe], mount: floor, size: 1.8}
  bookcaseClosed*: {kinds: [bookcase], mount: floor, size: 1.8}
  bookcaseOpenLow: {kinds: [bookcase, shelving, side-table], mount: floor, size: 0.8}
  bookcaseOpen: {kinds: [bookcase, shelving], mount: floor, size: 1.8}
  books: {kinds: [books], mount: surface, size: 0.28}
  cabinetBedDrawerTable: {kinds: [nightstand, side-table], mount: floor, size: 0.52}
  cabinetBed*: {kinds: [nightstand], mount: floor, size: 0.52}
  cabinetTelevision*: {kinds: [tv-stand], mount: floor, size: 1.6}
  cardboardBox*: {kinds: [carton], mount: floor, size: 0.55}
  ceilingFan: {kinds: [ceiling-lamp], mount: ceiling, size: 1.1}
  chairDesk: {kinds: [office-chair], mount: floor, size: 1.15}
  chair*: {kinds: [chair], mount: floor, size: 0.9}
  coatRack: {kinds: [coat-hooks], mount: wall, size: 0.85}
  coatRackStanding: {kinds: [coat-stand], mount: floor, size: 1.75}
  computerKeyboard: {kinds: [keyboard], mount: surface, size: 0.44}
  computerMouse: {kinds: [mouse], mount: surface, size: 0.11}
  computerScreen: {kinds: [computer], mount: surface, size: 0.58}
  desk: {kinds: [desk], mount: floor, size: 1.4}
  deskCorner: {kinds: [desk], mount: floor, size: 1.9}
  doorway*: {kinds: [structure]}
  floor*: {kinds: [structure]}
  paneling: {kinds: [structure]}
  stairs*: {kinds: [structure]}
  wall*: {kinds: [structure]}
  dryer: {kinds: [washer], mount: floor, size: 0.88}
  washer: {kinds: [washer], mount: floor, size: 0.88}
  washerDryerStacked: {kinds: [washer], mount: floor, size: 1.75}
  hood*: {kinds: [hood], mount: wall, size: 0.8}
  kitchenBar: {kinds: [island, bar], mount: floor, size: 1}
  kitchenBarEnd: {kinds: [counter-end], mount: floor, size: 1}
  kitchenBlender: {kinds: [kitchen-gadget], mount: surface, size: 0.4}
  kitchenCoffeeMachine: {kinds: [kitchen-gadget], mount: surface, size: 0.4}
  kitchenMicrowave: {kinds: [kitchen-gadget], mount: surface, size: 0.5}
  toaster: {kinds: [kitchen-gadget], mount: surface, size: 0.3}
  kitchenCabinetCornerInner: {kinds: [corner-counter], mount: floor, size: 0.9}
  kitchenCabinetCornerRound: {kinds: [corner-counter, counter-end], mount: floor, size: 0.9}
  kitchenCabinetUpperCorner: {kinds: [corner-wall-cabinet], mount: wall, size: 0.75}
  kitchenCabinetUpper*: {kinds: [wall-cabinet], mount: wall, size: 0.8}
  kitchenCabinet*: {kinds: [counter], mount: floor, size: 0.9}
  kitchenFridgeSmall: {kinds: [fridge], mount: floor, size: 1.15}
  kitchenFridge*: {kinds: [fridge], mount: floor, size: 1.8}
  kitchenSink: {kinds: [kitchen-sink], mount: floor, size: 1}
  kitchenStove*: {kinds: [stove], mount: floor, size: 0.92}
  lamp*Floor: {kinds: [floor-lamp], mount: floor, size: 1.6}
  lamp*Table: {kinds: [table-lamp], mount: surface, size: 0.5}
  lampSquareCeiling: {kinds: [ceiling-lamp], mount: ceiling, size: 0.45}
  lampWall: {kinds: [wall-lamp], mount: wall, size: 0.35}
  laptop: {kinds: [laptop], mount: surface, size: 0.36}
  loungeChair: {kinds: [armchair], mount: floor, size: 0.95}
  loungeChairRelax: {kinds: [armchair], mount: floor, size: 1.3}
  loungeDesignChair: {kinds: [armchair], mount: floor, size: 1.3}
  loungeSofaOttoman: {kinds: [ottoman], mount: floor, size: 0.85}
  loungeDesignSofaCorner: {kinds: [sofa], mount: floor, size: 2.7}
  lounge*Sofa*: {kinds: [sofa], mount: floor, size: 2.1}
  pillow*Long: {kinds: [cushion], mount: surface, size: 0.8}
  pillow*: {kinds: [cushion], mount: surface, size: 0.45}
  plantSmall*: {kinds: [pot-plant], mount: surface, size: 0.25}
  pottedPlant: {kinds: [plant], mount: floor, size: 1.2}
  radio: {kinds: [radio], mount: surface, size: 0.38}
  rugDoormat: {kinds: [mat], mount: floor, size: 0.8}
  rugRound: {kinds: [rug], mount: floor, size: 1.8}
  rugSquare: {kinds: [rug], mount: floor, size: 1.8}
  rug*: {kinds: [rug], mount: floor, size: 3}
  shower*: {kinds: [shower], mount: floor, size: 2.1}
  sideTable*: {kinds: [console, side-table], mount: floor, size: 1.05}
  speaker: {kinds: [speaker], mount: floor, size: 1.1}
  speakerSmall: {kinds: [speaker], mount: [floor, surface], size: 0.45}
  stoolBar*: {kinds: [bar-stool], mount: floor, size: 0.78}
  tableCoffee*Square: {kinds: [coffee-table], mount: floor, size: 0.8}
  tableCoffee*: {kinds: [coffee-table], mount: floor, size: 1.2}
  tableRound: {kinds: [table], mount: floor, size: 1.4}
  table*: {kinds: [table], mount: floor, size: 1.7}
  televisionAntenna: {kinds: [spare-part]}
  televisionModern: {kinds: [tv], mount: surface, size: 1.2}
  televisionVintage: {kinds: [tv], mount: surface, size: 0.7}
  toilet*: {kinds: [toilet], mount: floor, size: 0.82}
  trashcan: {kinds: [bin], mount: floor, size: 0.7}
