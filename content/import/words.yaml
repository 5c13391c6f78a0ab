# Words in the names of models that name no kind of their own, or seldom do. docs/importing.md says how names are read.
format: decorum-import-words
version: 1

# Parts of naming schemes, which say nothing of a model.
prefixes: >-
  geo mesh model prop item object obj asset env bld gen lowpoly poly lod prefab static final copy default variant alt type
  version the furniture interior misc kit pack accessory clone instance cube sphere plane cylinder circle
  scene untitled main source export meshes models gltf glb fbx dae visual

# Words that could be said of any model.
noise: >-
  new old basic simple detailed detail left right front back top bottom side middle center centre inner outer end straight
  medium wide narrow thin thick short flat square rectangle rectangular rounded oval closed empty full lit unlit plain
  regular normal common generic decor decoration decorative piece set group triple quad vintage antique rustic classic
  modular design pattern labeled cooked raw fresh whole hot cold dark pale wrapper leaf

# What follows one of these is not the thing named: a "sinkWithCabinet" is a sink.
prepositions: with without and of on in for

# Colours, stuffs and places. Where one of them also names a kind, any other name wins: an "oakChair" is no tree.
modifiers: >-
  red green blue yellow orange purple pink brown black white grey gray tan beige teal olive lime cherry peach lemon cream
  plum mint salmon rose coral chocolate honey coffee wine silver gold golden copper bronze brass iron steel metal chrome
  wood wooden oak pine birch maple walnut mahogany teak ash cedar fir spruce willow bamboo wicker straw leather cloth
  fabric plastic glass crystal stone rock brick marble granite concrete dirt sand grass moss mossy clay ceramic paper
  cardboard bone light wall floor ceiling ground roof tile door window garden park street road kitchen bathroom bedroom
  office living dining lounge room house home shop store market food dungeon castle crypt space water fire trash cushion
  ingredient drawer

# Words for the vocabulary's qualities, besides its own synonyms.
qualities:
  dressed: filled served laid
  ruined: destroyed cracked smashed wrecked crushed
  little: tiny
  large: huge extralarge
  dirty: used
  futuristic: scifi cyber cyberpunk

# Words that tell how a thing is held up, whatever its kind.
mounts:
  wall: mounted mount wall
  ceiling: hanging hung suspended ceiling

# Kinds too wide to be worth guessing. Their names mean something narrower, or nothing.
general: >-
  seat stand storage container unit appliance light hanging nature outdoor device small shop-fitting office-machine
