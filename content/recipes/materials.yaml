format: decorum-recipes
version: 1
styles:
  clashes: [[modern, medieval], [kept, ruined], [rich, poor]]
  implies: {dwarven: medieval, modern: kept, medieval: kept}
materials:
  oak-boards: {on: floor, colour: "#d5b588", pattern: planks, style: modern, affinity: {bathroom: 0, any: 0.6}}
  ash-boards: {on: floor, colour: "#e2d2b6", pattern: planks, style: modern, affinity: {bathroom: 0, any: 0.5}}
  walnut-boards: {on: floor, colour: "#a87f5c", pattern: planks, style: [modern, rich], affinity: {bathroom: 0, crypt: 0, smithy: 0, corridor: 0, treasury: 0, any: 0.3}}
  wool-carpet: {on: floor, colour: "#bdb8b0", style: modern, affinity: {bedroom: 0.35, study: 0.2}}
  pale-tiles: {on: floor, colour: "#dcdcd6", pattern: tiles, style: modern, affinity: {kitchen: 0.6, bathroom: 0.9, hallway: 0.3}}
  terracotta: {on: floor, colour: "#cf9a78", pattern: tiles, style: modern, affinity: {kitchen: 0.3, hallway: 0.2}}
  chequer: {on: floor, colour: "#dfe3e2", pattern: checks, style: modern, affinity: {kitchen: 0.3, bathroom: 0.5, hallway: 0.2}}
  marble: {on: floor, colour: "#dad4c8", pattern: checks, style: rich, affinity: {throne-room: 0.9, treasury: 0.9, hallway: 0.7, bathroom: 0.7, crypt: 0.5, corridor: 0.5, any: 0.1}}
  flagstones: {on: floor, colour: "#a8a399", pattern: flags, style: medieval}
  worn-boards: {on: floor, colour: "#b08f68", pattern: planks, style: [medieval, poor], affinity: {tavern: 1, barracks: 0.5, library: 0.8, storeroom: 0.3, bedroom: 0.8, living-room: 0.8, study: 0.8}}
  basalt: {on: floor, colour: "#85838c", pattern: tiles, style: dwarven}
  mossy-flags: {on: floor, colour: "#8d947f", pattern: flags, style: ruined}
  chalk: {on: wall, colour: "#efe9dd", style: modern}
  sage: {on: wall, colour: "#c5d1bd", style: modern, affinity: {any: 0.3}}
  mist: {on: wall, colour: "#c6d4de", style: modern, affinity: {any: 0.3}}
  sand: {on: wall, colour: "#ead7b9", style: modern, affinity: {any: 0.3}}
  blush-paper: {on: wall, colour: "#e8cdc2", pattern: stripes, style: modern, affinity: {bedroom: 0.3, dining-room: 0.2, hallway: 0.2}}
  wall-tiles: {on: wall, colour: "#d9e8ea", pattern: tiles, style: modern, affinity: {bathroom: 1, kitchen: 0.2}}
  damask: {on: wall, colour: "#9c5f5c", pattern: stripes, style: rich, affinity: {bedroom: 0.5, living-room: 0.5, dining-room: 0.5, study: 0.5, hallway: 0.5}}
  dressed-stone: {on: wall, colour: "#cbbfa8", pattern: bricks, style: [medieval, rich], affinity: {throne-room: 1, treasury: 1, library: 0.8, tavern: 0.6}}
  rough-stone: {on: wall, colour: "#a6a4a6", pattern: bricks, style: medieval, affinity: {throne-room: 0.1, any: 0.5}}
  hewn-granite: {on: wall, colour: "#8f8782", pattern: flags, style: dwarven}
  crumbling-brick: {on: wall, colour: "#9a9382", pattern: bricks, style: [ruined, poor]}
