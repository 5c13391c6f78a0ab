# What marks, hides and threatens. Markers are drawn only in pictures and editors.
format: decorum-kit
version: 1
props:
  start-marker: {tags: [marker, start-marker], parts: cyl green .6 .02 .6; cyl green .06 1.5 .06 at 0 .02 0; ball green .24 .24 .24 at 0 1.52 0; box green .1 .02 .26 at 0 .02 .16}
  enemy-marker: {tags: [marker, enemy-marker], parts: cyl red .6 .02 .6; cyl red .06 1.5 .06 at 0 .02 0; ball red .24 .24 .24 at 0 1.52 0; box red .1 .02 .26 at 0 .02 .16}
  trap-marker: {tags: [marker, trap-marker], parts: box red .9 .08 .9 hollow .06}
  trigger-marker: {tags: [marker, trigger-marker], parts: box gold 1 .08 1 hollow .06}
  floor-spikes: {tags: [floor-spikes, walk-over], parts: box iron .9 .03 .9; cyl iron .07 .12 .07 at -.3 .03 -.3 taper .05 sides 4 repeat 4 .2 0 0 mirror z; cyl iron .07 .12 .07 at -.3 .03 -.1 taper .05 sides 4 repeat 4 .2 0 0 mirror z}
  arras:
    tags: [arras, curtain, walk-through]
    mount: wall
    hang: 1.15
    parts: box cloth 1.1 2.12 .015; cyl oak2 1.24 .04 .04 at 0 2.12 0 along x; box gold 1.1 .05 .006 at 0 .12 .01 repeat 2 0 1.8 0; box gold .36 .36 .006 at 0 1 .01 roll 45
    variations:
      wide: {stretch: [1.3, 1, 1]}
      double: {stretch: [1.9, 1, 1]}
