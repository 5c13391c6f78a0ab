# What the names of a level's nodes mean. A name is taken apart into words, whatever their case: "UCX_Wall01" has
# "ucx", "wall" and "01". An entry with a dash is that many words in a row.
format: decorum-level-names
version: 1

# Copies for physics. They are used only if the level has nothing else. Godot's -col and -convcol are also drawn.
collision: [ucx, ubx, usp, ucp, mcdcx, colonly, convcolonly, collision, collisions, collider, colliders]

# The same in a prop, but only as the first or last word, and beside a model that has the rest of the name.
collision-beside: [col, coll, phys, physics, phy, hitbox, hitboxes, hurtbox]

# What a model is called to tell it from its copy for physics: "Bed_visual" goes with "Bed_collision".
visual: [visual, visuals, vis, render, mesh, geo, sm]

# Never part of a level or of a prop, wherever the word is in a name.
never-drawn: [navmesh, nav-mesh, navigation-region, navigation-mesh, noimp, occonly, occluder]

# Never part of the level, wherever the word is in a name.
ignored:
  [trigger, triggers, killzone, kill-zone, skybox, sky-box, skydome, sky-dome, skysphere, sky-sphere, ifc-space,
   ifc-opening-element]

# Never part of the level, if the name has no other word but numbers. A "sky bridge" is a part.
ignored-alone: [sky, nav, navigation, clouds]

# The word before the number of a level of detail. Only the finest of each mesh is used.
detail: [lod]

# A door's leaf, unless the name has one of the other words too.
door:
  [door, doors, doorleaf, gate, tür, tur, tuer, türe, türblatt, porte, puerta, porta, deur, dörr, dør, ovi, drzwi,
   dveře, ajtó, kapı, дверь, двері, 门, 門, ドア, 扉, 문]
not-door:
  [frame, wall, walls, way, arch, hole, opening, jamb, trim, casing, lintel, step, mat, handle, knob, hinge, sign, trap,
   cabinet, cupboard, wardrobe, fridge, oven, shower, rahmen, zarge, wand, cadre, mur, marco, pared]

# Glass, in the name of a node or of a material. A material that can be seen through is glass by any name.
glass: [glass, glazing, glazed, pane, glas, verre, vitre, vidrio, vetro, vidro, стекло, 玻璃, ガラス]

# The first words of marks, by the kind of mark.
marks:
  room: [room]
  keep-clear: [keep-clear, keepclear]
  leave-alone: [leave-alone, leavealone]
  volume: [dress]
  entrance: [entrance]
