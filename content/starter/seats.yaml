format: decorum-kit
version: 1
tags: modern
props:
  sofa:
    tags: sofa
    parts: |
      cyl wood2 .05 .12 .05 at .9 0 .34 taper 1.3 mirror xz
      box fabric 1.98 .2 .86 at 0 .12 0 round .02
      box fabric .17 .48 .9 at .965 .12 0 round .04 mirror x
      box fabric 1.8 .66 .16 at 0 .14 -.37 round .03
      box fabric .58 .14 .68 at -.585 .32 .11 round .04 repeat 3 .585 0 0 top
      box fabric .57 .4 .15 at -.585 .45 -.23 round .05 tilt -10 repeat 3 .585 0 0
      box fabric2 .36 .34 .11 at -.66 .46 -.06 round .04 tilt -18 turn 18
      box linen .34 .32 .1 at .66 .46 -.06 round .04 tilt -18 turn -16
    variations:
      wide: {stretch: [1.12, 1, 1]}
  loveseat:
    tags: sofa
    parts: |
      cyl wood2 .05 .14 .05 at .64 0 .32 taper 1.3 mirror xz
      box fabric 1.42 .18 .8 at 0 .14 0 round .02
      cyl fabric .2 .2 .84 at .68 .44 0 along z mirror x
      box fabric .14 .38 .82 at .67 .14 0 round .02 mirror x
      box fabric 1.3 .68 .16 at 0 .16 -.34 round .05
      box fabric .59 .14 .64 at .3 .32 .1 round .04 mirror x top
      box fabric .58 .38 .14 at .3 .45 -.21 round .05 tilt -10 mirror x
      box fabric2 .34 .32 .1 at .38 .46 -.05 round .04 tilt -18 turn -16
  sofa-frame:
    tags: sofa
    parts: |
      box wood .05 .56 .05 at .92 0 .37 mirror xz
      box wood .08 .035 .84 at .92 .56 0 round .01 mirror x
      box wood 1.8 .07 .78 at 0 .2 0
      box wood 1.8 .42 .04 at 0 .3 -.38
      box fabric .88 .17 .72 at .445 .27 .05 round .05 mirror x top
      box fabric .87 .42 .17 at .445 .42 -.24 round .06 tilt -10 mirror x
      box fabric2 .36 .33 .11 at -.62 .44 -.05 round .04 tilt -18 turn 14
      box weave .4 .02 .6 at .5 .44 .1
  sofa-chaise:
    tags: [sofa, corner]
    padding: {front: 0.15}
    parts: |
      box dark .06 .08 .06 at 1.12 0 -.36 mirror x
      box dark .06 .08 .06 at -1.12 0 .36
      box dark .06 .08 .06 at 1.04 0 .98 repeat 2 -.52 0 0
      box fabric 2.4 .22 .88 at 0 .08 0 round .02
      box fabric .72 .22 .64 at .78 .08 .74 round .02
      box fabric .16 .52 .9 at 1.2 .08 0 round .04 mirror x
      box fabric 2.3 .68 .16 at 0 .1 -.37 round .03
      box fabric .75 .15 .7 at -.74 .3 .1 round .04 repeat 2 .76 0 0 top
      box fabric .73 .15 1.32 at .77 .3 .41 round .04 top
      box fabric .73 .4 .16 at -.745 .44 -.22 round .05 tilt -10 repeat 3 .75 0 0
      box fabric2/linen .36 .34 .11 at -.86 .45 -.05 round .04 tilt -18 repeat 2 1.7 0 0
  armchair:
    tags: armchair
    parts: |
      cyl wood2 .045 .14 .045 at .3 0 .29 taper 1.3 mirror xz
      box fabric .7 .18 .74 at 0 .14 0 round .02
      box fabric .13 .46 .78 at .345 .14 0 round .04 mirror x
      box fabric .64 .7 .16 at 0 .16 -.3 round .05 tilt -5
      box fabric .55 .14 .6 at 0 .32 .1 round .04 top
      box linen .34 .28 .1 at 0 .46 -.14 round .04 tilt -16
    variations:
      accent: {colours: {fabric: fabric2}}
  wing-chair:
    tags: [armchair, rich]
    parts: |
      cyl wood2 .05 .2 .05 at .28 0 .28 taper 1.3 mirror xz
      box fabric2 .68 .14 .7 at 0 .2 0 round .02
      box fabric2 .11 .42 .7 at .32 .2 0 round .04 mirror x
      box fabric2 .66 .84 .14 at 0 .24 -.29 round .05 tilt -4
      box fabric2 .08 .42 .22 at .31 .62 -.18 round .02 mirror x
      box fabric2 .52 .12 .58 at 0 .34 .08 round .04 top
    variations:
      leather: {colours: {fabric2: leather}}
  easy-chair:
    tags: armchair
    parts: |
      box wood .04 .54 .04 at .32 0 .3 mirror xz
      box wood .06 .03 .7 at .32 .54 0 mirror x
      box wood .6 .05 .64 at 0 .24 0
      box fabric2 .58 .13 .62 at 0 .29 .04 round .04 top
      box fabric2 .58 .48 .12 at 0 .38 -.26 round .04 tilt -14
  ottoman:
    tags: [ottoman, round]
    parts: cyl fabric2 .5 .38 .5 round .06; cyl fabric .06 .01 .06 at 0 .38 0
    variations:
      woven: {colours: {fabric2: weave}}
  dining-chair:
    tags: chair
    parts: |
      box wood .04 .43 .04 at .185 0 .185 mirror x
      box wood .04 .88 .04 at .185 0 -.19 mirror x
      box wood .43 .035 .43 at 0 .43 0 round .01 top
      box wood .34 .07 .022 at 0 .6 -.19 repeat 2 0 .19 0
      box wood2 .02 .025 .34 at .185 .2 0 mirror x
    variations:
      painted: {colours: {wood: paint, wood2: paint}}
  padded-chair:
    tags: chair
    parts: |
      cyl wood2 .03 .4 .03 at .18 0 .18 taper 1.4 mirror xz
      box fabric .45 .08 .45 at 0 .39 0 round .025 top
      box fabric .43 .44 .06 at 0 .44 -.2 round .02 tilt -6
    variations:
      accent: {colours: {fabric: fabric2}}
  spindle-chair:
    tags: chair
    parts: |
      cyl wood .035 .43 .035 at .16 0 .16 mirror xz
      box wood .43 .035 .42 at 0 .42 0 round .015
      box fabric2 .35 .025 .33 at 0 .455 .02 round .012 top
      cyl wood .018 .36 .018 at -.16 .45 -.18 sides 5 repeat 5 .08 0 0
      box wood .42 .07 .03 at 0 .8 -.18 round .007
  office-chair:
    tags: office-chair
    parts: |
      box dark .04 .035 .26 at 0 .04 .14 spin 5
      ball black .05 .05 .05 at 0 0 .25 sides 5 spin 5
      cyl metal .05 .36 .05 at 0 .06 0
      box fabric .46 .08 .46 at 0 .41 .01 round .03 top
      box dark .06 .24 .03 at 0 .42 -.24
      box fabric .42 .4 .06 at 0 .57 -.22 round .025 tilt -6
  stool:
    tags: [stool, round]
    parts: cyl wood2 .035 .42 .035 at 0 0 .13 tilt -6 spin 3; cyl wood .34 .04 .34 at 0 .41 0 round .01 top
  vanity-stool:
    tags: stool
    parts: box wood .035 .38 .035 at .18 0 .13 mirror xz; box fabric2 .44 .09 .34 at 0 .37 0 round .03 top
  bar-stool:
    tags: [bar-stool, round]
    parts: |
      cyl dark .025 .63 .025 at .11 0 .11 tilt -4 roll 4 mirror xz
      cyl dark .34 .02 .34 at 0 .22 0 hollow .02
      cyl wood .35 .045 .35 at 0 .62 0 round .012 top
  bench:
    tags: bench
    parts: box wood .05 .36 .05 at .52 0 .14 mirror xz; box wood 1.12 .05 .36 at 0 .33 0; box fabric2 1.14 .08 .38 at 0 .38 0 round .03 top
