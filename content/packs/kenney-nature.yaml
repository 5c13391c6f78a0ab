# Describes Kenney's Nature Kit (CC0), whose models are not included. Its cliffs, paths, bridges and crops are left out.
format: decorum-kit
version: 1
name: kenney-nature
props:
  tree_pineDefaultA: {tags: conifer, scale: 7, affinity: {forest: 0.3}}
  tree_pineDefaultB: {tags: conifer, scale: 7, affinity: {forest: 0.3}}
  tree_pineGroundA: {tags: conifer, scale: 7, affinity: {forest: 0.3}}
  tree_pineGroundB: {tags: conifer, scale: 7, affinity: {forest: 0.3}}
  tree_pineRoundA: {tags: conifer, scale: 7, affinity: {forest: 0.3}}
  tree_pineRoundB: {tags: conifer, scale: 7, affinity: {forest: 0.3}}
  tree_pineRoundC: {tags: conifer, scale: 7, affinity: {forest: 0.3}}
  tree_pineRoundD: {tags: conifer, scale: 7, affinity: {forest: 0.3}}
  tree_pineRoundE: {tags: conifer, scale: 7, affinity: {forest: 0.3}}
  tree_pineRoundF: {tags: conifer, scale: 7, affinity: {forest: 0.3}}
  tree_pineSmallA: {tags: conifer, scale: 7, affinity: {forest: 0.3}}
  tree_pineSmallB: {tags: conifer, scale: 7, affinity: {forest: 0.3}}
  tree_pineSmallC: {tags: conifer, scale: 7, affinity: {forest: 0.3}}
  tree_pineSmallD: {tags: conifer, scale: 7, affinity: {forest: 0.3}}
  tree_pineTallA: {tags: conifer, scale: 7, affinity: {forest: 0.3}}
  tree_pineTallB: {tags: conifer, scale: 7, affinity: {forest: 0.3}}
  tree_pineTallC: {tags: conifer, scale: 7, affinity: {forest: 0.3}}
  tree_pineTallD: {tags: conifer, scale: 7, affinity: {forest: 0.3}}
  tree_palm: {tags: [palm-tree, dry], scale: 6}
  tree_palmBend: {tags: [palm-tree, dry], scale: 6}
  tree_palmDetailedShort: {tags: [palm-tree, dry], scale: 6}
  tree_palmDetailedTall: {tags: [palm-tree, dry], scale: 6}
  tree_palmShort: {tags: [palm-tree, dry], scale: 6}
  tree_palmTall: {tags: [palm-tree, dry], scale: 6}
  tree_default: {tags: broadleaf, scale: 6.5}
  tree_default_dark: {tags: broadleaf, scale: 6.5}
  tree_detailed: {tags: broadleaf, scale: 6.5}
  tree_detailed_dark: {tags: broadleaf, scale: 6.5}
  tree_fat: {tags: broadleaf, scale: 6.5}
  tree_oak: {tags: broadleaf, scale: 6.5}
  tree_oak_dark: {tags: broadleaf, scale: 6.5}
  tree_plateau: {tags: broadleaf, scale: 6.5}
  tree_plateau_dark: {tags: broadleaf, scale: 6.5}
  tree_simple: {tags: broadleaf, scale: 6.5}
  tree_simple_dark: {tags: broadleaf, scale: 6.5}
  tree_tall: {tags: broadleaf, scale: 6.5}
  tree_tall_dark: {tags: broadleaf, scale: 6.5}
  tree_thin: {tags: broadleaf, scale: 6.5}
  tree_thin_dark: {tags: broadleaf, scale: 6.5}
  cactus_short: {tags: saguaro, scale: 5}
  cactus_tall: {tags: saguaro, scale: 5}
  plant_bush: {tags: bush, scale: 4.5}
  plant_bushDetailed: {tags: bush, scale: 4.5}
  plant_bushLarge: {tags: bush, scale: 4.5}
  plant_bushLargeTriangle: {tags: bush, scale: 4.5}
  plant_bushSmall: {tags: bush, scale: 4.5}
  plant_bushTriangle: {tags: bush, scale: 4.5}
  flower_purpleA: {tags: herb, scale: 2.5}
  flower_purpleB: {tags: herb, scale: 2.5}
  flower_purpleC: {tags: herb, scale: 2.5}
  flower_redA: {tags: herb, scale: 2.5}
  flower_redB: {tags: herb, scale: 2.5}
  flower_redC: {tags: herb, scale: 2.5}
  flower_yellowA: {tags: herb, scale: 2.5}
  flower_yellowB: {tags: herb, scale: 2.5}
  flower_yellowC: {tags: herb, scale: 2.5}
  grass: {tags: herb, scale: 2.5}
  grass_large: {tags: herb, scale: 2.5}
  grass_leafs: {tags: herb, scale: 2.5}
  grass_leafsLarge: {tags: herb, scale: 2.5}
  plant_flatShort: {tags: herb, scale: 2.5}
  plant_flatTall: {tags: herb, scale: 2.5}
  mushroom_red: {tags: herb, scale: 1.5, affinity: {forest: 0.15}}
  mushroom_redGroup: {tags: herb, scale: 1.5, affinity: {forest: 0.15}}
  mushroom_redTall: {tags: herb, scale: 1.5, affinity: {forest: 0.15}}
  mushroom_tan: {tags: herb, scale: 1.5, affinity: {forest: 0.15}}
  mushroom_tanGroup: {tags: herb, scale: 1.5, affinity: {forest: 0.15}}
  mushroom_tanTall: {tags: herb, scale: 1.5, affinity: {forest: 0.15}}
  stone_largeA: {tags: boulder, scale: 2.5}
  stone_largeB: {tags: boulder, scale: 2.5}
  stone_largeC: {tags: boulder, scale: 2.5}
  stone_largeD: {tags: boulder, scale: 2.5}
  stone_largeE: {tags: boulder, scale: 2.5}
  stone_largeF: {tags: boulder, scale: 2.5}
  stone_tallA: {tags: boulder, scale: 2.5}
  stone_tallB: {tags: boulder, scale: 2.5}
  stone_tallC: {tags: boulder, scale: 2.5}
  stone_tallD: {tags: boulder, scale: 2.5}
  stone_tallE: {tags: boulder, scale: 2.5}
  stone_tallF: {tags: boulder, scale: 2.5}
  stone_tallG: {tags: boulder, scale: 2.5}
  stone_tallH: {tags: boulder, scale: 2.5}
  stone_tallI: {tags: boulder, scale: 2.5}
  stone_tallJ: {tags: boulder, scale: 2.5}
  rock_largeA: {tags: [boulder, dry], scale: 2.5}
  rock_largeB: {tags: [boulder, dry], scale: 2.5}
  rock_largeC: {tags: [boulder, dry], scale: 2.5}
  rock_largeD: {tags: [boulder, dry], scale: 2.5}
  rock_largeE: {tags: [boulder, dry], scale: 2.5}
  rock_largeF: {tags: [boulder, dry], scale: 2.5}
  rock_tallA: {tags: [boulder, dry], scale: 2.5}
  rock_tallB: {tags: [boulder, dry], scale: 2.5}
  rock_tallC: {tags: [boulder, dry], scale: 2.5}
  rock_tallD: {tags: [boulder, dry], scale: 2.5}
  rock_tallE: {tags: [boulder, dry], scale: 2.5}
  rock_tallF: {tags: [boulder, dry], scale: 2.5}
  rock_tallG: {tags: [boulder, dry], scale: 2.5}
  rock_tallH: {tags: [boulder, dry], scale: 2.5}
  rock_tallI: {tags: [boulder, dry], scale: 2.5}
  rock_tallJ: {tags: [boulder, dry], scale: 2.5}
  log: {tags: stump, scale: 3}
  log_large: {tags: stump, scale: 3}
  stump_old: {tags: stump, scale: 3}
  stump_oldTall: {tags: stump, scale: 3}
  stump_round: {tags: stump, scale: 3}
  stump_roundDetailed: {tags: stump, scale: 3}
