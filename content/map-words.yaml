# The usual names in other programs' maps. A name matches by whole words, singular or plural, in any case:
# "Walls2" and "base_wall" have the word "wall", and "indoor" has no "door".

# What a layer, a tile, an IntGrid value or an entity is. The first line that has a word of its name decides.
roles:
  - ignore: [roof, ceiling, above, overhead, overlay, foreground, fringe, shadow, light, lighting, fog, spawn,
             no-collision, non-collision, no-collide, non-collidable, non-solid, not-solid, key, switch, button]
  - door: [door, doorway, gate, portcullis, entrance, exit, secret-wall, porte, puerta, porta, tür, tuer, drzwi]
  - window: [window, fenetre, fenêtre, ventana, janela, fenster]
  - passage: [passage, arch, archway]
  - wall: &solid [collision, collider, collidable, collide, colision, colisiones, colisao, kollision, solid, blocked,
                  blocking, blocker, obstacle, obstruction, impassable, unwalkable, non-walkable, not-walkable,
                  barrier, boundary, boundaries]
  - wall: [wall, pillar, column, cliff, fence, border, void, mur, muro, pared, paredes, parede, wand, wände, mauer]
  - water: [water, pool, pond, river, eau, agua, wasser]
  - floor: [floor, flooring, ground, background, bg, base, terrain, walkable, path, carpet, rug, bridge,
            sol, suelo, piso, chao, chão, boden]
  - keep-clear: [keep-clear, furniture, prop, object, item, decor, decoration, deco, chest, stair, staircase, ladder,
                 lava, pit, trap, element, detail, cosmetic, meuble, mueble, objet, objeto]
  - ignore: [trigger, event, mob, enemy, enemies, npc, player, entity, entities]

# Layers that a game reads and does not draw. They count even when they are hidden. As a property of a tile, each makes
# it a wall when it is true.
unseen: *solid

# As a property of a tile, each makes it a wall when it is false.
walkable: [walkable, passable, walk]

# A layer such as "ground" often holds the walls too. These do not, unless they fill the whole map.
only-floor: [floor, flooring, walkable]

# Layers whose tiles are walked on, even where no floor is painted under them.
crossings: [stair, staircase, bridge]

# The tags that a door gets from its name.
tags:
  entrance: [entrance]
  exit: [exit]
  secret: [secret, hidden]

# The fields of an LDtk entity that lock it, when they have a value.
locks: [lock, locked, key]

# IntGrid values that are found in levels seen from the side.
side-view: [ladder, platform, one-way]

# The signs of an ASCII grid.
signs:
  wall: "#█▓▒■XW"
  floor: ".·,_@$*!?%&()[]"
  door: "+D'/"
  window: "="
  water: "~≈"
  keep-clear: "<>^"
# Walls that are drawn as lines. Where most are, "#" is a corridor, as in Rogue and NetHack.
line-signs: "-|─│┌┐└┘├┤┬┴┼═║╔╗╚╝╠╣╦╩╬"

# The purposes of rooms that are named in free text. The first line that has a word of the name decides.
purposes:
  bathroom: [bathroom, bath, restroom, washroom, toilet, lavatory, wc, ensuite, en-suite, powder-room, shower]
  hallway: [hallway, corridor, entryway, entrance, entry, foyer, lobby, vestibule, landing, mudroom]
  bedroom: [bedroom, bed-room, guest-room, guestroom, nursery, dorm, dormitory, kids-room, hotel-room, suite]
  kitchen: [kitchen, kitchenette]
  living-room: [living-room, livingroom, living, lounge, family-room, sitting-room, parlour, parlor, den, waiting-room]
  dining-room: [dining-room, dining, breakfast]
  classroom: [classroom]
  library: [library]
  study: [study, office]
  storeroom: [storeroom, storage, pantry, closet, cellar]
