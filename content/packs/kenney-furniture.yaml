# Describes Kenney's Furniture Kit (CC0), whose models are not included. Its walls, floors and stairs are left out.
format: decorum-kit
version: 1
name: kenney-furniture
scale: 1.9
front: 0
tags: modern
props:
  bedDouble: {tags: [bed, double]}
  bedSingle: {tags: [bed, single], scale: 1.8}
  bedBunk: {tags: [bunk, single]}
  cabinetBed: {tags: nightstand}
  cabinetBedDrawer: {tags: nightstand}
  cabinetBedDrawerTable: {tags: nightstand}
  bookcaseClosedDoors: {tags: [wardrobe, cabinet], scale: 2.2}
  bookcaseClosed: {tags: bookcase}
  bookcaseClosedWide: {tags: bookcase}
  bookcaseOpen: {tags: [bookcase, shelving]}
  bookcaseOpenLow: {tags: [bookcase, shelving, low]}
  cabinetTelevision: {tags: tv-stand}
  cabinetTelevisionDoors: {tags: [cabinet, dresser, tv-stand]}
  sideTable: {tags: console}
  sideTableDrawers: {tags: [console, dresser]}
  tableCoffeeSquare: {tags: [coffee-table, side-table], scale: 1.7}
  tableCoffeeGlassSquare: {tags: [coffee-table, side-table], scale: 1.7}
  tableCoffee: {tags: coffee-table, scale: 1.8}
  tableCoffeeGlass: {tags: coffee-table, scale: 1.8}
  table: {tags: table, scale: 2.1}
  tableCloth: {tags: table, scale: 2.1}
  tableCross: {tags: table, scale: 2.1}
  tableCrossCloth: {tags: table, scale: 2.1}
  tableGlass: {tags: table, scale: 2.1}
  tableRound: {tags: [table, round], scale: 1.9}
  desk: {tags: desk}
  chair: {tags: chair, scale: 2}
  chairCushion: {tags: chair, scale: 2}
  chairRounded: {tags: chair, scale: 2}
  chairModernCushion: {tags: chair, scale: 2}
  chairModernFrameCushion: {tags: chair, scale: 2}
  chairDesk: {tags: office-chair, scale: 1.7}
  stoolBar: {tags: bar-stool, scale: 1.6}
  stoolBarSquare: {tags: bar-stool, scale: 1.6}
  bench: {tags: bench}
  benchCushion: {tags: bench}
  benchCushionLow: {tags: [bench, stool]}
  loungeSofa: {tags: sofa}
  loungeDesignSofa: {tags: sofa}
  loungeSofaCorner: {tags: [sofa, corner], padding: {front: 0.15}}
  loungeSofaLong: {tags: [sofa, corner], padding: {front: 0.15}}
  loungeChair: {tags: armchair, scale: 1.8}
  loungeChairRelax: {tags: armchair, scale: 1.8}
  loungeDesignChair: {tags: armchair, scale: 1.7, affinity: {living-room: 0.2, bedroom: 0.1, kitchen: 0.1}}
  loungeSofaOttoman: {tags: ottoman, scale: 1.5}
  kitchenCabinet: {tags: counter, scale: 1.8}
  kitchenCabinetDrawer: {tags: counter, scale: 1.8}
  kitchenCabinetCornerInner: {tags: corner-counter, scale: 1.8}
  kitchenCabinetUpper: {tags: wall-cabinet, scale: 1.78}
  kitchenCabinetUpperDouble: {tags: wall-cabinet, scale: 1.78}
  kitchenCabinetUpperLow: {tags: wall-cabinet, scale: 1.78}
  kitchenSink: {tags: kitchen-sink, scale: 1.8}
  kitchenStove: {tags: stove, scale: 1.8}
  kitchenStoveElectric: {tags: stove, scale: 1.8}
  kitchenFridge: {tags: fridge, scale: 1.85}
  kitchenFridgeBuiltIn: {tags: fridge, scale: 1.85}
  kitchenFridgeLarge: {tags: fridge, scale: 1.85}
  kitchenFridgeSmall: {tags: [fridge, little], scale: 1.5, affinity: {kitchen: 0.1}}
  kitchenBar: {tags: island, scale: 2.4}
  hoodLarge: {tags: hood, scale: 1.78}
  hoodModern: {tags: hood, scale: 1.78}
  kitchenBlender: {tags: kitchen-gadget, scale: 1.5}
  kitchenCoffeeMachine: {tags: kitchen-gadget, scale: 1.5}
  kitchenMicrowave: {tags: kitchen-gadget, scale: 1.5}
  toaster: {tags: kitchen-gadget, scale: 1.5}
  washer: {tags: washer, scale: 1.7}
  dryer: {tags: washer, scale: 1.7}
  washerDryerStacked: {tags: washer, scale: 1.7}
  trashcan: {tags: bin, scale: 1.3, unique: true}
  toilet: {tags: toilet, scale: 1.6}
  toiletSquare: {tags: toilet, scale: 1.6}
  bathroomSink: {tags: basin, scale: 1.6}
  bathroomSinkSquare: {tags: basin, scale: 1.6}
  bathroomCabinetDrawer: {tags: basin, scale: 1.8}
  bathroomCabinet: {tags: bath-cabinet, mount: wall, use: none, scale: 1.6, fill: none}
  bathroomMirror: {tags: mirror, scale: 1.5, fill: basin, affinity: {bathroom: 0.9, bedroom: 0.3, hallway: 0.3, any: 0}}
  bathtub: {tags: bathtub, scale: 1.45}
  shower: {tags: shower, scale: 1.8}
  showerRound: {tags: shower, scale: 1.8}
  lampRoundFloor: {tags: floor-lamp}
  lampSquareFloor: {tags: floor-lamp}
  lampRoundTable: {tags: table-lamp, scale: 1.5}
  lampSquareTable: {tags: table-lamp, scale: 1.5}
  lampSquareCeiling: {tags: ceiling-lamp}
  ceilingFan: {tags: ceiling-lamp}
  lampWall: {tags: wall-lamp, scale: 1.6}
  bear: {tags: [trophy, picture], scale: 1.2, unique: true, affinity: {living-room: 0.2, study: 0.2, any: 0}}
  coatRack: {tags: [coat-hooks, wall-shelf], fill: shelves, use: none}
  coatRackStanding: {tags: coat-stand, scale: 2.2}
  rugRectangle: {tags: rug}
  rugRounded: {tags: rug}
  rugSquare: {tags: rug}
  rugRound: {tags: [rug, round]}
  rugDoormat: {tags: mat}
  pottedPlant: {tags: plant}
  plantSmall1: {tags: pot-plant, scale: 1.5}
  plantSmall2: {tags: pot-plant, scale: 1.5}
  plantSmall3: {tags: pot-plant, scale: 1.5}
  cardboardBoxClosed: {tags: carton}
  cardboardBoxOpen: {tags: [carton, basket, open], fill: shelves}
  speaker: {tags: speaker, scale: 1.6}
  speakerSmall: {tags: speaker, scale: 1.6}
  televisionModern: {tags: tv, scale: 1.6}
  televisionVintage: {tags: tv, scale: 1.6}
  radio: {tags: radio, scale: 1}
  computerScreen: {tags: computer, scale: 1.4}
  computerKeyboard: {tags: keyboard, scale: 1.4}
  computerMouse: {tags: mouse, scale: 1.3}
  laptop: {tags: laptop, scale: 1.3}
  books: {tags: [books, book]}
  pillow: {tags: cushion, scale: 1.6}
  pillowBlue: {tags: cushion, scale: 1.6}
  pillowLong: {tags: cushion, scale: 1.6}
