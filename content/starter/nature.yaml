format: decorum-kit
version: 1
props:
  pine:
    tags: conifer
    parts: cyl bark .55 3 .55 taper .7 sides 6; cyl needles 5.2 4.2 5.2 at 0 2 0 taper .35 sides 7; cyl needles 3.9 3.6 3.9 at 0 4.9 0 taper .3 sides 7 turn 25; cyl needles 2.6 3.6 2.6 at 0 7.5 0 taper .02 sides 7
    variations: {tall: {stretch: [0.85, 1.3, 0.85], colours: {needles: "#2f5d48"}}, young: {stretch: [0.7, 0.6, 0.7], colours: {needles: "#457a4c"}}}
  snowy-pine:
    tags: [conifer, snowy]
    parts: cyl bark .5 2.4 .5 taper .7 sides 6; cyl needles 4.4 3 4.4 at 0 1.5 0 taper .45 sides 7; cyl snow 3.3 1.5 3.3 at 0 3.1 0 taper .55 sides 7; cyl needles 3.2 2.6 3.2 at 0 4.3 0 taper .35 sides 7; cyl snow 2.1 3 2.1 at 0 5.8 0 taper .02 sides 7
  oak:
    tags: broadleaf
    parts: cyl bark .9 4.2 .9 taper .55 sides 6; ball foliage 5.6 4.6 5.6 at 0 4.6 0 sides 7; ball leaf 4 3.2 4 at 0 3.2 1.9 sides 6 spin 3
    variations: {dark: {stretch: [1.15, 1, 1.15], colours: {foliage: "#4a8040", leaf: leaf2}}, turning: {stretch: [0.85, 0.85, 0.85], colours: {foliage: "#a5a546", leaf: "#8a9a45"}}}
  birch:
    tags: broadleaf
    affinity: {forest: 0.25}
    parts: cyl linen .4 5 .4 taper .6 sides 5; ball foliage 3.4 6 3.4 at 0 3.6 0 sides 6; ball foliage 2.2 3 2.2 at .9 3 .3 sides 5
    colours: {foliage: "#86b04e"}
  palm-tree:
    tags: [palm-tree, dry]
    affinity: {desert: 0.1}
    parts: cyl bark .5 7 .5 taper .55 sides 6; ball foliage 1.1 .25 3.6 at 0 6.5 1.6 tilt 18 sides 4 spin 7
  dead-tree:
    tags: [dead-tree, dry]
    affinity: {desert: 0.2}
    parts: cyl bark .5 4.5 .5 taper .3 sides 5; cyl bark .22 2.2 .22 at 0 2 .75 tilt 45 taper .3 sides 4 spin 3; cyl bark .14 1.5 .14 at .45 3.3 0 roll -38 taper .3 sides 4 spin 2
  saguaro:
    tags: saguaro
    parts: cyl green .6 4.6 .6 round .2 sides 7; cyl green 1 .4 .4 at .55 1.7 0 along x sides 6; cyl green .42 1.7 .42 at .95 1.7 0 round .14 sides 6; cyl green .9 .36 .36 at -.5 2.4 0 along x sides 6; cyl green .38 1.3 .38 at -.85 2.4 0 round .13 sides 6
  bush:
    tags: bush
    parts: ball leaf2 1.7 1.3 1.7 sides 6; ball foliage 1.1 .9 1.1 at 0 0 .7 sides 5 spin 2
    variations: {flowering: {add: ball pink .3 .25 .3 at 0 .85 .55 sides 4 spin 5}}
  sagebrush: {tags: [bush, dry], parts: ball scrub .9 .7 .9 at 0 0 .35 sides 5 spin 3}
  grass: {tags: herb, parts: box foliage .1 .6 .03 at 0 0 .14 taper .1 tilt 18 spin 6}
  dry-grass: {tags: [herb, dry], like: grass, colours: {foliage: straw}}
  fern: {tags: herb, parts: box leaf2 .22 .8 .02 at 0 0 .3 taper .1 tilt 45 spin 6}
  wildflowers:
    tags: herb
    parts: box foliage .04 .45 .02 at 0 0 .2 tilt 10 spin 4; box yellow .16 .07 .16 at 0 .43 .24 spin 4
    variations: {red: {colours: {yellow: red}}, violet: {colours: {yellow: violet}}}
  toadstools: {tags: herb, affinity: {forest: 0.1}, parts: cyl linen .06 .16 .06 sides 5 repeat 2 .2 0 .1; cyl red .24 .1 .24 at 0 .15 0 taper .3 sides 6 repeat 2 .2 0 .1}
  boulder:
    tags: boulder
    parts: box granite 2.2 1.4 1.8 round .45 taper .7; box granite 1.1 .7 1 at 1.1 0 .5 round .25 taper .7 turn 35
    variations: {flat: {stretch: [1.2, 0.55, 1.1]}}
  desert-rock: {tags: [boulder, dry], like: boulder, colours: {granite: sandstone}, variations: {tall: {stretch: [0.9, 1.9, 1]}}}
  snowy-rock: {tags: [boulder, snowy], like: boulder, add: box snow 1.3 .2 1 at 0 1.3 0 round .1}
  stump: {tags: stump, affinity: {forest: 0.15}, parts: cyl bark 1 .6 1 taper .7 sides 7; cyl card .6 .02 .6 at 0 .6 0 sides 7}
  fallen-log: {tags: stump, affinity: {forest: 0.15}, parts: cyl bark 2.8 .55 .55 along x sides 7; cyl card 2.82 .4 .4 at 0 .075 0 along x sides 7}
