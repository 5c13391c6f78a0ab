# What the models of KayKit Halloween Bits, Kay Lousberg, CC0 truly are.
# Model-labelled, from pictures of them.
scale: 0.7
models:
  arch*: {kinds: [structure]}
  crypt: {kinds: [structure]}
  fence*: {kinds: [structure]}
  path_*: {kinds: [structure]}
  pillar: {kinds: [structure]}
  floor_dirt_grave: {kinds: [structure, grave]}
  floor_*: {kinds: [structure]}
  bench*: {kinds: [bench], mount: floor, size: 1.5}
  bone_*: {kinds: [bones, skull], mount: [floor, surface], size: 0.4}
  candle*: {kinds: [candle], mount: surface, size: 0.2}
  coffin*: {kinds: [coffin], mount: floor, size: 2}
  grave_*: {kinds: [gravestone], mount: [floor, ground], size: 1.4}
  gravemarker_*: {kinds: [gravestone], mount: [floor, ground], size: 0.9}
  gravestone: {kinds: [gravestone], mount: [floor, ground], size: 1}
  lantern_hanging: {kinds: [ceiling-lamp], mount: ceiling, size: 0.8}
  lantern_standing: {kinds: [candle], mount: [surface, floor], size: 0.4}
  plaque*: {kinds: [grave-slab], mount: [floor, ground], size: 1.4}
  post: {kinds: [gibbet, structure], mount: [floor, ground], size: 2.4}
  post_lantern: {kinds: [lamp-post], mount: [floor, ground], size: 2.4}
  post_skull: {kinds: [gibbet], mount: [floor, ground], size: 2.4}
  pumpkin_*_jackolantern: {kinds: [gourd], mount: [floor, ground], size: 0.5}
  pumpkin_*_small: {kinds: [gourd, vegetable], mount: [floor, surface, ground], size: 0.25}
  pumpkin_*: {kinds: [gourd, vegetable], mount: [floor, surface, ground], size: 0.45}
  ribcage: {kinds: [bones, skeleton], mount: floor, size: 0.45}
  shrine*: {kinds: [altar, gravestone], mount: [floor, ground], size: 1.5}
  skull: {kinds: [skull, bones], mount: [surface, floor], size: 0.22}
  skull_candle: {kinds: [skull, candle], mount: [surface, floor], size: 0.3}
  tree_dead_large*: {kinds: [dead-tree], mount: ground, size: 6}
  tree_dead_medium: {kinds: [dead-tree], mount: ground, size: 4.5}
  tree_dead_small: {kinds: [dead-tree], mount: ground, size: 3}
  tree_pine_*_large: {kinds: [conifer], mount: ground, size: 9}
  tree_pine_*_medium: {kinds: [conifer], mount: ground, size: 7}
  tree_pine_*_small: {kinds: [conifer], mount: ground, size: 4}
