# What the names of model files and of their nodes say of how many props a file holds. Names are taken apart into words
# as in level-names.yaml, which has the words for collision meshes and levels of detail.
format: decorum-model-names
version: 1

# A file whose name has one of these is expected to hold several props.
collection:
  [pack, packs, kit, kits, collection, bundle, library, assets, props, models, objects, items, all, furniture,
   furnitures, interior, interiors, modular]

# The last word of a node that belongs to whatever it touches.
part:
  [door, doors, drawer, drawers, lid, leg, legs, handle, handles, knob, knobs, hinge, top, bottom, base, body, frame,
   back, seat, arm, arms, wheel, wheels, cap, cover, label, liquid, shade, bulb, flame, wick, blade, mattress, part]

# What props are shown on. A wide, flat node under them is left out, if it has one of these or no telling word.
ground: [ground, floor, terrain, grid, backdrop, background, stage, studio, base]

# Words that tell nothing of what a node is: what editors call new things, sides, and materials.
blank:
  [cube, box, plane, cylinder, sphere, icosphere, circle, cone, torus, curve, bezier, object, obj, mesh, node, group,
   poly, polygon, surface, shape, geo, geometry, default, material, mat, low, high, sm, lod, clone, copy, instance,
   left, right, front, rear, upper, lower, wood, metal, fabric, plastic]
