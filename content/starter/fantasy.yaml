format: decorum-kit
version: 1
tags: medieval
props:
  trestle-table:
    tags: [table, long]
    parts: box oak2 .08 .07 .66 at .75 0 0 mirror x; box oak2 .08 .63 .2 at .75 .07 0 mirror x; box oak2 1.6 .08 .05 at 0 .25 0; box oak 2 .06 .285 at 0 .7 -.29 repeat 3 0 0 .29
    surfaces: top
  feast-table:
    tags: [table, long, rich]
    parts: box oak2 .12 .7 .12 at 1.25 0 .4 round .02 mirror xz; box oak 2.8 .07 1.05 at 0 .7 0 round .012 top; box cloth 2.81 .002 .4 at 0 .77 0; box cloth .005 .25 .4 at 1.403 .52 0 mirror x
  tavern-table:
    tags: [table, round]
    parts: box oak2 .7 .07 .1 spin 2 turn 45; box oak2 .1 .07 .7 turn 45; cyl oak2 .16 .64 .16 at 0 .06 0; cyl oak 1.1 .06 1.1 at 0 .7 0 round .01 top
  plank-table:
    tags: table
    parts: box oak2 .08 .7 .08 at .42 0 .34 mirror xz; box oak .245 .055 .84 at -.375 .7 0 repeat 4 .25 0 0
    surfaces: top
  stone-table:
    tags: [table, dwarven]
    affinity: {any: 0.08}
    parts: box stone2 .3 .62 .55 at .55 0 0 taper .8 mirror x; box stone 1.8 .13 .95 at 0 .62 0 round .025 top
  scribe-desk:
    tags: desk
    fill: scribe
    parts: box oak2 .07 .72 .62 at .6 0 0 mirror x; box oak2 1.14 .4 .03 at 0 .3 -.28; box oak 1.36 .05 .68 at 0 .72 0 top; box oak2 1.36 .1 .03 at 0 .77 -.325
  wooden-chair:
    tags: chair
    parts: box oak2 .055 .43 .055 at .19 0 .19 mirror x; box oak2 .055 .98 .055 at .19 0 -.19 mirror x; box oak .45 .045 .45 at 0 .42 0 top; box oak .34 .13 .03 at 0 .58 -.19 repeat 2 0 .22 0
  carved-chair:
    tags: [chair, armchair, rich]
    affinity: {tavern: 0.05, barracks: 0, cell: 0}
    parts: |
      box oak2 .06 .43 .06 at .22 0 .21 mirror x; box oak2 .06 1.2 .06 at .22 0 -.21 mirror x; ball gold .07 .07 .07 at .22 1.2 -.21 sides 6 mirror x
      box oak .5 .05 .48 at 0 .4 0; box cloth .42 .04 .4 at 0 .45 .02 round .015 top; box oak .4 .62 .03 at 0 .52 -.21; box cloth .3 .48 .015 at 0 .58 -.19
  round-stool: {tags: [stool, round], parts: cyl oak2 .05 .42 .05 at 0 0 .13 tilt -8 sides 6 spin 3; cyl oak .36 .055 .36 at 0 .4 0 round .012 top}
  plank-bench: {tags: bench, parts: box oak2 .06 .4 .28 at .62 0 0 mirror x; box oak2 1.24 .06 .04 at 0 .18 0; box oak 1.6 .055 .32 at 0 .4 0 round .01 top}
  settle:
    tags: [bench, sofa]
    affinity: {any: 0.3}
    use: [front, sides]
    parts: box oak2 .06 .68 .5 at .72 0 0 mirror x; box oak 1.4 .05 .46 at 0 .4 .01; box oak .27 1.1 .04 at -.56 0 -.23 repeat 5 .28 0 0; box cloth 1.3 .04 .38 at 0 .45 .03 round .015 top
  throne:
    tags: [throne, rich]
    parts: |
      box stone2 1.9 .12 1.6; box stone 1.5 .12 1.25 at 0 .12 -.17; box cloth .7 .005 .35 at 0 .12 .625; box cloth .7 .005 .45 at 0 .24 .23
      box oak2 .8 .42 .66 at 0 .24 -.35; box cloth .6 .08 .56 at 0 .66 -.31 round .025 top; box gold .11 .68 .68 at .4 .24 -.35 round .02 mirror x
      box gold .84 1.6 .1 at 0 .4 -.68; box cloth .6 1.1 .04 at 0 .76 -.62 round .01; box gold .84 .3 .1 at 0 2 -.68 taper .1 1; ball red .12 .12 .06 at 0 1.96 -.62 sides 6
  cot:
    tags: [bed, single]
    parts: box oak2 .08 .75 .08 at .42 0 -.96 mirror x; box oak2 .08 .52 .08 at .42 0 .96 mirror x; box oak .8 .3 .04 at 0 .38 -.96; box oak .88 .12 1.92 at 0 .2 0; box sack .8 .12 1.84 at 0 .32 0 round .035; box cloth .86 .16 1.25 at 0 .3 .28 round .035 top; box linen .5 .1 .3 at 0 .44 -.72 round .04
  barracks-bunk:
    tags: [bunk, single]
    parts: box oak2 .08 1.75 .08 at .43 0 .96 mirror xz; box oak .9 .12 1.94 at 0 .2 0 repeat 2 0 1.05 0; box sack .8 .1 1.84 at 0 .32 0 round .03 repeat 2 0 1.05 0; box cloth .82 .11 1.2 at 0 .34 .3 round .03 repeat 2 0 1.05 0 top; box linen .48 .09 .3 at 0 .42 -.72 round .04 repeat 2 0 1.05 0; box oak .8 .05 .04 at 0 .6 .96 repeat 3 0 .25 0
  four-poster:
    tags: [bed, double, rich]
    parts: |
      box oak2 .1 2.1 .1 at .8 0 1.02 mirror xz; box oak 1.6 .2 2.04 at 0 .2 0; box oak 1.5 .9 .05 at 0 .4 -1.02
      box cloth 1.72 .2 .04 at 0 1.88 1.06 mirror z; box cloth .04 .2 2.14 at .84 1.88 0 mirror x
      box linen 1.5 .18 1.94 at 0 .4 0 round .04; box cloth 1.62 .25 1.4 at 0 .36 .28 round .05 top; box white .58 .13 .36 at .35 .58 -.75 round .055 mirror x
  straw-pallet:
    tags: [bedroll, single, poor]
    parts: box straw .85 .1 1.85 round .04; box sack .7 .05 1.05 at .03 .09 .3 round .02 turn 4 top; box sack .42 .08 .26 at 0 .1 -.68 round .035
  chest:
    tags: chest
    parts: box oak .84 .34 .5; cyl oak .84 .36 .5 at 0 .16 0 along x; box iron .06 .34 .52 at .28 0 0 mirror x; cyl iron .06 .38 .52 at .28 .15 0 along x mirror x; box gold .08 .1 .02 at 0 .27 .256
    variations: {gilded: {tags: [chest, rich], colours: {oak: cloth, iron: gold}}}
  open-chest:
    tags: [chest, open]
    affinity: {treasury: 0.8, any: 0.2}
    fill: chest
    parts: box oak .8 .28 .5 hollow .035 top; box oak .8 .48 .05 at 0 .27 -.28; box iron .05 .28 .01 at .26 0 .254 mirror x; box iron .05 .48 .01 at .26 .27 -.25 mirror x
  treasure-chest:
    tags: [chest, hoard, rich]
    affinity: {treasury: 0.9, any: 0}
    parts: box oak2 .9 .4 .54; box oak2 .9 .5 .06 at 0 .39 -.3; box gold .06 .4 .55 at .32 0 0 mirror x; ball gold .8 .26 .46 at 0 .28 0 sides 8; ball red/sky .07 .06 .07 at -.15 .49 .06 sides 4 repeat 2 .3 0 -.05
  footlocker: {tags: chest, parts: box oak2 .74 .34 .4; box oak .77 .05 .43 at 0 .34 0 top; box iron .05 .34 .41 at .26 0 0 mirror x; box iron .06 .08 .015 at 0 .27 .207}
  crate:
    tags: crate
    parts: box oak .66 .68 .66 top; box oak2 .08 .675 .08 at .31 0 .31 mirror xz; box oak2 .56 .08 .69 repeat 2 0 .595 0; box oak2 .69 .08 .56 repeat 2 0 .595 0; box oak2 .07 .72 .68 at 0 -.02 0 roll 45
    surfaces: top
    variations: {small: {stretch: [0.72, 0.72, 0.72]}, long: {stretch: [1.5, 0.75, 0.9]}}
  crate-stack:
    tags: [crate, stacked]
    loose: fixed
    parts: box oak .68 .66 .68 at .36 0 0 mirror x; box oak2 .7 .07 .7 at .36 0 0 repeat 2 0 .6 0 mirror x; box oak2 .08 .66 .7 at .68 0 0 repeat 2 -.62 0 0 mirror x; box oak .6 .56 .6 at -.1 .67 0 turn 9; box oak2 .62 .07 .62 at -.1 .67 0 turn 9 repeat 2 0 .5 0
  produce-crate: {tags: [crate, open], fill: produce, parts: box oak .66 .2 .46 hollow .025 top; box oak2 .05 .22 .05 at .315 0 .215 mirror xz}
  barrel:
    tags: barrel
    parts: lathe oak .66 .88 .66 profile .82 0 .96 .25 1 .5 .96 .75 .82 1 sides 12 top; cyl iron .645 .05 .645 at 0 .19 0 sides 12 repeat 2 0 .45 0; cyl oak2 .48 .002 .48 at 0 .88 0 sides 12
    variations: {small: {stretch: [0.75, 0.72, 0.75]}}
  keg:
    tags: keg
    parts: box oak2 .8 .3 .1 at 0 0 .3 mirror z; lathe oak .86 .86 1 at 0 .2 0 profile .82 0 .96 .25 1 .5 .96 .75 .82 1 along z sides 12; cyl iron .84 .84 .05 at 0 .21 .26 along z sides 12 mirror z; cyl brass .04 .04 .1 at 0 .42 .54 along z
  sack: {tags: [sack, round], parts: lathe sack .48 .62 .42 profile .8 0 1 .2 .9 .6 .25 .85 .4 1 sides 8; cyl leather .14 .03 .13 at 0 .51 0}
  sack-pile: {tags: [sack, stacked], loose: fixed, parts: box sack .48 .24 .72 at .25 0 0 round .09 mirror x; box cream .7 .23 .46 at 0 .22 0 round .09 turn 8}
  bucket: {tags: [bucket, round], fill: none, parts: cyl oak .26 .3 .26 taper 1.2 hollow .018; cyl iron .285 .025 .285 at 0 .08 0; cyl water .26 .01 .26 at 0 .2 0}
  urn: {tags: [urn, round], parts: lathe clay .46 .78 .46 profile .5 0 1 .5 .9 .7 .4 .87 .55 1; cyl soil .2 .002 .2 at 0 .78 0, variations: {stone: {stretch: [0.85, 0.8, 0.85], colours: {clay: stone}}}}
  tome-case:
    tags: bookcase
    parts: box oak2 1.3 2.2 .38 case .05 top; box oak 1.2 .035 .32 at 0 .46 .02 top repeat 4 0 .42 0
    variations: {narrow: {stretch: [0.7, 1, 1]}}
  store-shelves: {tags: shelving, parts: box oak2 .07 1.8 .07 at .7 0 .2 mirror xz; box oak 1.34 .04 .46 at 0 .15 0 top repeat 4 0 .5 0}
  cupboard:
    tags: [cabinet, wardrobe]
    parts: box oak2 1.05 1.7 .5; box oak 1.12 .06 .55 at 0 1.7 .02 top; box oak .46 1.45 .025 at .245 .14 .26 mirror x; box iron .26 .04 .01 at .35 .4 .276 repeat 2 0 .85 0 mirror x; ball iron .04 .04 .04 at .06 .85 .285 sides 5 mirror x
    fill: high-top
  low-cupboard:
    tags: [cabinet, nightstand]
    fill: sideboard
    parts: box oak2 .56 .62 .42; box oak .6 .04 .46 at 0 .62 0 top; box oak .46 .48 .02 at 0 .07 .215; ball iron .04 .04 .04 at .16 .32 .235 sides 5
  bottle-rack:
    tags: wine-rack
    parts: box oak2 1 1.3 .34 case .04; box oak .92 .025 .3 at 0 .26 .015 repeat 4 0 .25 0; cyl leaf2/wine/leaf2/crust .085 .085 .28 at -.36 .285 .03 along z sides 6 repeat 6 .145 0 0; cyl wine/leaf2 .085 .085 .28 at -.36 .535 .03 along z sides 6 repeat 5 .145 0 0; cyl crust/leaf2/wine .085 .085 .28 at -.22 .785 .03 along z sides 6 repeat 5 .145 0 0; cyl leaf2 .085 .085 .28 at -.36 1.035 .03 along z sides 6 repeat 3 .29 0 0
  plank-shelf:
    tags: wall-shelf
    parts: box oak2 .05 .18 .22 at .38 0 -.02 mirror x; box oak 1.05 .04 .26 at 0 .18 0
    surfaces: [{centre: [0, 0.22, 0], size: [1.05, 0.26], headroom: 0.45}]
  bar-counter:
    tags: bar
    parts: box oak2 2.3 .98 .5; box oak .2 .85 .02 at -1 .06 .255 repeat 9 .25 0 0; box oak 2.45 .07 .66 at 0 .98 .03 round .012 top
  weapon-rack:
    tags: weapon-rack
    parts: |
      box oak2 .07 1.3 .07 at .6 0 -.1 mirror x; box oak2 1.3 .08 .36; box oak 1.2 .07 .05 at 0 1.1 -.1
      cyl oak .03 1.7 .03 at -.45 .08 -.04 sides 5 repeat 2 .18 0 0; box steel .07 .24 .015 at -.45 1.76 -.04 taper .1 repeat 2 .18 0 0
      box steel .06 .85 .014 at 0 .08 -.04 repeat 2 .2 0 0; box gold .17 .03 .03 at 0 .93 -.04 repeat 2 .2 0 0; box leather .03 .17 .03 at 0 .96 -.04 repeat 2 .2 0 0
      cyl oak .035 1.2 .035 at .42 .08 -.04 sides 5; box steel .18 .2 .018 at .48 1.08 -.04
  armour-stand:
    tags: armour-stand
    parts: |
      box oak2 .5 .06 .42; cyl steel .13 .8 .13 at .1 .06 0 mirror x; box cloth .38 .28 .24 at 0 .72 0 taper .85; box steel .34 .46 .22 at 0 1 0 round .04 taper 1.2
      ball steel .18 .15 .18 at .24 1.33 0 sides 6 mirror x; cyl steel .09 .5 .09 at .27 .86 0 mirror x; cyl steel .21 .26 .22 at 0 1.48 0 round .05; box black .15 .025 .02 at 0 1.61 .1
  training-dummy:
    tags: armour-stand
    affinity: {barracks: 0.6, any: 0}
    parts: box oak2 .55 .07 .1 turn 45; box oak2 .1 .07 .55 turn 45; cyl oak .07 1.4 .07; cyl straw .36 .6 .28 at 0 .8 0 round .06; cyl oak .8 .05 .05 at 0 1.25 0 along x; ball sack .24 .26 .24 at 0 1.42 0; cyl red .14 .14 .01 at 0 1.05 .14 along z
  anvil:
    tags: anvil
    parts: cyl oak2 .52 .42 .52 taper .92 sides 9; box iron .34 .16 .22 at 0 .42 0 taper .5; box iron .48 .13 .18 at 0 .58 0 round .01; cyl iron .22 .11 .13 at .34 .6 0 taper .15 along x
  forge:
    tags: forge
    parts: |
      box stone2 1.6 .75 1 round .03; box stone 1.64 .1 1.04 at 0 .75 0 hollow .16; box stone2 1.6 .7 .2 at 0 .85 -.4; box stone2 .18 .7 .6 at .71 .85 -.15 mirror x
      box stone 1.64 .75 .8 at 0 1.55 -.12 taper .45 .7; box ember 1.2 .14 .62 at 0 .76 .02 round .05; cyl flame .2 .32 .16 at -.3 .88 0 taper .1 sides 5 vary .5 repeat 4 .2 0 .02
  grindstone: {tags: grindstone, parts: box oak2 .06 .62 .5 at .14 0 0 taper 1 .3 mirror x; cyl stone .12 .58 .58 at 0 .32 0 along x sides 14; cyl iron .5 .035 .035 at 0 .59 0 along x; box iron .03 .18 .03 at .25 .44 0}
  trough: {tags: trough, parts: box oak2 .1 .1 .54 at .42 0 0 mirror x; box oak 1.15 .4 .5 at 0 .1 0 hollow .045; box water 1.06 .28 .41 at 0 .15 0}
  workbench: {tags: workbench, parts: box oak2 .1 .78 .1 at .75 0 .26 mirror xz; box oak 1.4 .035 .5 at 0 .2 0 top; box oak 1.75 .09 .7 at 0 .78 0 top; box iron .14 .14 .08 at .6 .72 .38}
  tool-rack: {tags: tool-rack, parts: box oak2 1 .1 .03 at 0 .48 -.02; box oak .03 .45 .03 at -.36 .08 .01 repeat 3 .24 0 0; box iron .14 .08 .05 at -.36 .02 .015 repeat 2 .24 0 0; box steel .1 .2 .012 at .12 0 .02; box iron .018 .5 .018 at .36 .03 .01 roll 6 repeat 2 .04 0 0}
  firewood: {tags: firewood, parts: cyl oak/oak2 .17 .17 .55 at -.27 0 0 along z sides 7 repeat 4 .18 0 0; cyl oak2/oak .17 .17 .55 at -.18 .15 0 along z sides 7 repeat 3 .18 0 0; cyl oak .17 .17 .55 at -.09 .3 0 along z sides 7 repeat 2 .18 0 0}
  hearth:
    tags: fireplace
    parts: |
      box stone2 1.9 .08 .85 at 0 0 .1; box stone .34 1.15 .6 at .72 .08 0 round .03 mirror x; box stone 1.1 1.15 .05 at 0 .08 -.275; box black 1.1 1.15 .05 at 0 .08 -.225; box oak2 1.9 .16 .68 at 0 1.23 .03 top
      box stone 1.6 1 .36 at 0 1.39 -.13 taper .7 1; cyl oak2 .7 .12 .12 at 0 .08 -.05 along x repeat 2 0 0 .15; cyl flame/ember .2 .5 .15 at -.2 .16 .03 taper .1 sides 5 vary .4 repeat 3 .2 0 0
  cauldron: {tags: [cauldron, round], parts: cyl iron .05 .14 .05 at 0 0 .2 spin 3; lathe iron .66 .5 .66 at 0 .1 0 profile .5 0 1 .4 .85 .9 .92 1; cyl green .52 .002 .52 at 0 .6 0}
  brazier: {tags: [brazier, round], parts: cyl iron .04 .75 .04 at 0 0 .16 tilt -8 sides 5 spin 3; cyl iron .28 .2 .28 at 0 .7 0 taper 1.9; cyl ember .44 .03 .44 at 0 .89 0; cyl flame .16 .3 .16 at 0 .91 .08 taper .1 sides 5 spin 3}
  candelabra: {tags: [candelabra, round], parts: cyl iron .34 .06 .34 taper .3; cyl iron .035 1.3 .035; box iron .4 .025 .025 at 0 1.22 0; cyl linen .04 .18 .04 at -.18 1.245 0 sides 6 repeat 3 .18 0 0; ball flame .03 .07 .03 at -.18 1.43 0 sides 4 repeat 3 .18 0 0}
  torch: {tags: torch, parts: box iron .09 .2 .02 at 0 .05 -.07; box iron .025 .025 .1 at 0 .16 -.02; cyl oak2 .035 .42 .035 at 0 0 .02 taper 1.6 tilt 8 sides 6; ball flame .11 .2 .11 at 0 .4 .05 sides 5}
  wheel-chandelier: {tags: ceiling-lamp, parts: cyl oak2 .9 .06 .9 hollow .07; cyl linen .04 .14 .04 at 0 .06 .41 sides 5 spin 6; ball flame .03 .06 .03 at 0 .2 .41 sides 4 spin 6; cyl iron .015 .7 .015 at 0 0 .2 tilt -35 sides 4 spin 3; cyl iron .1 .05 .1 at 0 .62 0}
  banner:
    tags: banner
    parts: box cloth .62 1.25 .015 at 0 .12 0; box cloth .2 .14 .015 at .21 0 0 mirror x; cyl oak2 .8 .04 .04 at 0 1.35 0 along x; box gold .24 .24 .006 at 0 .7 .01 roll 45; box gold .62 .04 .006 at 0 1.2 .01
  tapestry:
    tags: [banner, picture, rich]
    affinity: {barracks: 0, corridor: 0, tavern: 0.1, treasury: 0.2}
    parts: box cloth 1.5 1.15 .015; box cream 1.3 .95 .004 at 0 .1 .009; cyl oak2 1.65 .04 .04 at 0 1.14 0 along x; box green 1.3 .3 .004 at 0 .1 .011; box stone2 .3 .42 .004 at .25 .38 .012; box red .36 .18 .004 at .25 .8 .012 taper .05 1; cyl gold .18 .18 .004 at -.35 .75 .012 along z
  shield-and-swords:
    tags: trophy
    parts: box steel .05 1 .012 at 0 0 -.02 roll 40 mirror x; cyl iron .56 .56 .03 at 0 .22 0 along z; cyl cloth .49 .49 .012 at 0 .255 .018 along z; ball steel .13 .13 .06 at 0 .435 .025
  antlers: {tags: trophy, parts: cyl oak2 .28 .36 .03 at 0 0 -.05 along z; ball bone .13 .22 .12 at 0 .06 .02 sides 6; cyl bone .03 .42 .03 at .16 .22 .03 roll -35 taper .4 sides 5 mirror x; cyl bone .022 .2 .022 at .14 .4 .03 roll 12 taper .3 sides 5 repeat 2 .08 .09 0 mirror x}
  shackles: {tags: shackles, parts: box iron .1 .1 .025 at .28 .55 -.02 mirror x; box iron .025 .07 .02 at .28 .13 0 repeat 6 0 .075 0 mirror x; cyl iron .12 .12 .04 at .28 0 0 along z hollow .02 mirror x}
  cobweb: {tags: [cobweb, ruined], parts: box white .008 .7 .004 roll 50 mirror x; box white .008 .6 .004 at 0 .05 0; box white .7 .008 .004 at 0 .35 0; box white .26 .006 .004 at 0 .22 0 repeat 2 0 .25 0; box white .006 .26 .004 at .13 .22 0 mirror x}
  sarcophagus:
    tags: tomb
    parts: box stone2 1.05 .14 2.2; box stone .9 .6 2.05 at 0 .14 0; box stone2 1.02 .12 2.16 at 0 .74 0 round .03; box stone .42 .14 1.3 at 0 .86 .2 round .06; ball stone .24 .2 .26 at 0 .85 -.6; box steel .05 .02 .8 at 0 1 .25; box steel .22 .02 .04 at 0 1 -.05
  slab-tomb: {tags: tomb, parts: box stone2 .9 .55 2; box stone 1 .12 2.1 at 0 .55 0 round .025 top; box stone2 .08 .002 .9 at 0 .67 0; box stone2 .45 .002 .08 at 0 .67 -.2}
  coffin: {tags: coffin, parts: box oak2 .62 .36 .55 at 0 0 -.65; box oak2 .42 .36 1.3 at 0 0 .27; box oak .66 .05 .6 at 0 .36 -.65 round .015; box oak .47 .05 1.32 at 0 .36 .28 round .015; box iron .05 .01 .5 at 0 .41 -.4; box iron .26 .01 .05 at 0 .41 -.52}
  altar: {tags: altar, parts: box stone2 1.6 .12 .85; box stone 1.3 .7 .62 at 0 .12 0; box stone2 1.55 .12 .8 at 0 .82 0 round .02 top; box cloth .5 .002 .81 at 0 .94 0; box cloth .5 .45 .006 at 0 .49 .403}
  statue:
    tags: statue
    parts: box stone2 .7 .45 .7 round .03; cyl stone .52 1.05 .42 at 0 .45 0 taper .65 sides 8; box stone .56 .3 .3 at 0 1.35 0 round .08; ball stone .26 .32 .28 at 0 1.63 0 sides 7; box steel .07 .8 .02 at 0 .47 .25; box stone .3 .1 .14 at 0 1.22 .2 round .03
  pedestal: {tags: pedestal, parts: box stone2 .5 .12 .5; cyl stone .32 .78 .32 at 0 .12 0 sides 8; box stone2 .48 .1 .48 at 0 .9 0 top}
  lectern: {tags: lectern, parts: box oak2 .45 .06 .4; box oak2 .1 .98 .1 at 0 .06 0; box oak .55 .04 .42 at 0 1.04 0 top}
  globe: {tags: [globe, round], parts: cyl oak2 .04 .62 .04 at 0 0 .2 spin 3; cyl oak .6 .04 .6 at 0 .6 0; ball water .48 .48 .48 at 0 .42 0; ball green .28 .26 .3 at .09 .6 .07 sides 6}
  ladder: {tags: ladder, parts: box oak .05 2.1 .05 at .2 0 0 tilt -9 mirror x; box oak2 .4 .035 .035 at 0 .25 .125 repeat 7 0 .27 -.043}
  cage: {tags: cage, parts: box iron 1 .06 1 repeat 2 0 1.7 0; cyl iron .03 1.66 .03 at -.47 .05 .47 sides 4 repeat 5 .188 0 0 spin 4; ball bone .15 .16 .17 at .1 .06 .1 sides 6}
  gold-pile: {tags: [hoard, round], parts: cyl gold 1.1 .4 .95 taper .15 sides 9; cyl gold .55 .22 .5 at .4 0 .25 taper .2 sides 7; ball red/sky/leaf .08 .07 .08 at -.22 .2 .1 sides 4 repeat 3 .2 .02 .04, variations: {low: {stretch: [0.7, 0.6, 0.7]}}}
  rubble: {tags: debris, parts: box stone2 .42 .26 .34 round .06 turn 20; box stone .26 .17 .22 at .34 0 .14 round .04 turn -25; box stone .16 .11 .15 at -.3 0 .2 round .03 turn 50; box stone .2 .14 .2 at .03 .24 0 round .04 turn 40}
  skeleton: {tags: skeleton, parts: ball bone .17 .17 .2 at -.62 0 0 sides 6; box bone .5 .03 .035 at -.25 0 0; box bone .025 .1 .28 at -.43 0 0 round .006 repeat 4 .065 0 0; box bone .12 .06 .24 at 0 0 0 round .02; cyl bone .65 .04 .04 at .38 0 .11 along x turn -6 sides 5 mirror z; cyl bone .42 .03 .03 at -.28 0 .23 along x turn -14 sides 5 mirror z}
  straw-heap: {tags: straw, parts: cyl straw .95 .2 .75 taper .4 sides 7; cyl yellow .45 .12 .4 at .3 0 .2 taper .3 sides 6}
  broken-table: {tags: [debris, ruined], parts: box oak .9 .05 .75 at -.2 .25 0 roll -30; box oak2 .08 .5 .08 at -.55 0 .3 mirror z; box oak .7 .05 .22 at .5 0 .15 turn 25; box oak2 .6 .07 .07 at .45 0 -.25 turn -15}
  carpet:
    tags: [rug, rich]
    parts: box gold 2.6 .008 1.7; box cloth 2.48 .01 1.58; box gold .7 .012 .7 turn 45; box cloth .56 .014 .56 turn 45
  aisle-carpet:
    tags: [mat, long, rich]
    parts: box gold 1.3 .008 4; box cloth 1.14 .012 4
    variations: {short: {stretch: [1, 1, 0.55]}}
  hide: {tags: rug, parts: box leather 1.4 .012 .95 round .2; box leather .5 .011 .22 at .58 0 .48 turn -40 mirror xz; box leather .4 .011 .34 at .82 0 0; box sack .9 .014 .4 round .1}
  tankard: {tags: cup, affinity: {tavern: 0.9, barracks: 0.4, kitchen: 0.5}, parts: cyl oak .095 .13 .095 taper .9; cyl iron .098 .014 .098 at 0 .025 0; cyl cream .075 .012 .075 at 0 .125 0; box oak2 .035 .08 .016 at .06 .025 0}
  goblet: {tags: [glass, jewel, rich], affinity: {treasury: 0.6, throne-room: 0.6}, parts: lathe gold .09 .17 .09 profile .85 0 .15 .12 .15 .45 .9 .65 1 1; cyl wine .075 .001 .075 at 0 .17 0}
  tome:
    tags: book
    parts: box leather .21 .008 .28; box paper .2 .044 .265 at .002 .008 0; box leather .21 .008 .28 at 0 .052 0 top; box leather .008 .06 .28 at -.103 0 0; box gold .07 .002 .07 at 0 .06 0 turn 45
    variations: {red: {colours: {leather: wine}}}
  tomes:
    tags: books
    affinity: {library: 0.95, study: 0.9}
    parts: box leather/wine/leaf2/oak2/blue .06 .33 .22 vary .25 repeat 5 .063 0 0; box gold .045 .015 .002 at 0 .18 .111 repeat 5 .063 0 0
    variations: {worn: {colours: {leather: sack, wine: leather, blue: wine}}}
  scroll: {tags: scroll, parts: cyl paper .045 .045 .26 along z; cyl red .048 .048 .02 along z}
  scroll-pile: {tags: [scroll, stacked], parts: cyl paper/cream .055 .055 .26 at -.058 0 0 along z repeat 3 .058 0 0; cyl cream/paper .055 .055 .26 at -.029 .048 .01 along z repeat 2 .058 0 0}
  map: {tags: paper, parts: box cream .42 .003 .3; cyl green .16 .001 .12 at -.06 .003 0 sides 7; box red .03 .001 .03 at .1 .003 .04 turn 45; cyl cream .03 .03 .3 at .21 0 0 along z}
  inkwell: {tags: stationery, parts: cyl black .055 .045 .055 taper .6; ball white .03 .2 .006 at .025 .03 0 roll -15 sides 4}
  potion: {tags: potion, parts: lathe red .1 .15 .1 profile .6 0 1 .3 .8 .55 .28 .7 .3 1; cyl card .026 .025 .026 at 0 .15 0, variations: {blue: {colours: {red: water}}, violet: {colours: {red: violet}}}}
  lantern: {tags: candle, parts: box iron .13 .02 .13; box glow .095 .14 .095 at 0 .02 0; box iron .014 .14 .014 at .053 .02 .053 mirror xz; box iron .135 .06 .135 at 0 .16 0 taper .25}
  coins: {tags: coin, parts: cyl gold .045 .07 .045; cyl gold .045 .04 .045 at .05 0 .01; cyl gold .045 .02 .045 at .015 0 .05; cyl gold .045 .006 .045 at -.05 0 .03}
  coin-purse: {tags: coin, parts: lathe leather .12 .13 .11 profile .7 0 1 .35 .3 .8 .5 1; cyl gold .04 .006 .04 at .08 0 .03}
  gold-bars: {tags: [coin, rich], affinity: {treasury: 0.8, any: 0}, parts: box gold .075 .04 .17 at -.04 0 0 taper .8 .92 repeat 2 .08 0 0; box gold .17 .04 .075 at 0 .04 0 taper .92 .8}
  gem: {tags: jewel, parts: lathe red .08 .07 .08 profile .5 0 1 .5 .55 1 sides 6, variations: {green: {colours: {red: leaf}}, blue: {colours: {red: water}}}}
  crown: {tags: [jewel, relic, rich], unique: true, parts: box wine .24 .05 .24 round .02; cyl gold .16 .05 .16 at 0 .05 0 hollow .01; box gold .04 .05 .01 at 0 .1 .074 taper .1 1 spin 6}
  skull: {tags: skull, parts: ball bone .14 .13 .16 at 0 .025 0; box bone .085 .05 .07 at 0 0 .035; box black .032 .032 .01 at .03 .07 .072 mirror x}
  bones: {tags: skull, parts: cyl bone .24 .025 .025 along x turn 25 sides 5; cyl bone .2 .025 .025 at 0 .02 0 along x turn -35 sides 5}
  hammer: {tags: tool, parts: box oak .28 .022 .025 at 0 .014 0; box iron .055 .05 .12 at .13 0 0}
  tongs: {tags: tool, parts: box iron .36 .012 .014 turn 7; box iron .36 .012 .014 at 0 .006 0 turn -7}
  ingots: {tags: tool, parts: box steel .075 .04 .2 at -.04 0 0 taper .8 .92 repeat 2 .08 0 0; box steel .2 .04 .075 at 0 .04 0 taper .92 .8}
  dagger: {tags: weapon, parts: box steel .22 .008 .035 at .09 .006 0; box gold .018 .02 .09 at -.03 0 0; box leather .09 .02 .022 at -.085 0 0}
  helmet: {tags: weapon, affinity: {smithy: 0.15, barracks: 0.4}, parts: lathe steel .21 .2 .23 profile 1 0 1 .4 .7 .8 .1 1; cyl iron .215 .03 .235; box iron .025 .12 .012 at 0 0 .115}
  dice: {tags: game, parts: cyl leather .07 .09 .07 taper 1.15; box bone .022 .022 .022 at .07 0 .02 turn 20 repeat 2 .03 0 -.035}
