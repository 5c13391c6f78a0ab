format: decorum-kit
version: 1
tags: modern
props:
  coffee-table:
    tags: coffee-table
    parts: |
      box wood2 .045 .38 .045 at .49 0 .24 mirror xz
      box wood .96 .02 .46 at 0 .12 0 top
      box wood 1.1 .04 .6 at 0 .38 0 round .01 top
  coffee-table-round:
    tags: [coffee-table, round]
    parts: cyl wood2 .04 .39 .04 at 0 0 .27 tilt -10 spin 4; cyl wood .8 .035 .8 at 0 .38 0 round .008 top
  coffee-table-slab:
    tags: coffee-table
    parts: box dark .025 .36 .025 at .52 0 .26 mirror xz; box dark .025 .025 .52 at .52 0 0 mirror x; box worktop 1.15 .045 .6 at 0 .36 0 top
  side-table:
    tags: [side-table, round]
    parts: cyl wood2 .028 .52 .028 at 0 0 .15 tilt -7 spin 3; cyl wood .46 .028 .46 at 0 .51 0 top
  end-table:
    tags: side-table
    parts: box wood .035 .52 .035 at .19 0 .19 mirror xz; box wood .38 .02 .38 at 0 .15 0 top; box wood .45 .03 .45 at 0 .52 0 top
  console-table:
    tags: console
    parts: |
      box wood .04 .68 .04 at .53 0 .14 mirror xz
      box wood 1.04 .02 .28 at 0 .16 0 top
      box wood 1.14 .12 .35 at 0 .68 0 top
      box wood2 .5 .08 .012 at .27 .7 .178 mirror x
      ball brass .025 .025 .025 at .27 .728 .192 sides 6 mirror x
  dining-table:
    tags: table
    parts: box wood .065 .71 .065 at .73 0 .38 mirror xz; box wood2 1.46 .07 .76 at 0 .64 0; box wood 1.6 .04 .9 at 0 .71 0 round .01 top
    variations:
      long: {stretch: [1.25, 1, 1.05]}
  dining-table-trestle:
    tags: [table, rich]
    parts: |
      box wood2 .07 .06 .66 at .62 0 0 mirror x
      box wood2 .07 .65 .24 at .62 .06 0 mirror x
      box wood2 1.24 .08 .04 at 0 .25 0
      box wood 1.9 .05 .96 at 0 .7 0 round .012 top
      box weave 1.9 .002 .3 at 0 .75 0
  dining-table-round:
    tags: [table, round]
    parts: lathe wood2 .56 .71 .56 profile 1 0 .9 .05 .2 .14 .16 .85 .5 1 sides 12; cyl wood 1.15 .04 1.15 at 0 .71 0 round .008 sides 20 top
  kitchen-table:
    tags: table
    parts: box paint .05 .71 .05 at .36 0 .36 mirror xz; box paint .74 .06 .74 at 0 .65 0; box wood .84 .035 .84 at 0 .71 0 round .008 top
    variations:
      long: {stretch: [1.5, 1, 0.95]}
  desk:
    tags: desk
    parts: |
      box wood2 .04 .71 .04 at -.62 0 .27 mirror z
      box wood .38 .71 .6 at .46 0 0
      box paint .34 .2 .014 at .46 .05 .302 repeat 3 0 .215 0
      box brass .1 .014 .02 at .46 .17 .316 repeat 3 0 .215 0
      box wood 1.36 .035 .66 at 0 .71 0 round .008 top
  writing-desk:
    tags: desk
    parts: cyl wood2 .035 .66 .035 at .5 0 .24 taper 1.3 mirror xz; box wood 1.12 .085 .6 at 0 .66 0 round .008 top; box brass .12 .014 .02 at 0 .695 .305
    variations:
      wide: {stretch: [1.3, 1, 1.12]}
  school-desk:
    tags: school-desk
    parts: cyl dark .028 .69 .028 at .31 0 .21 mirror xz; box wood .7 .03 .5 at 0 .69 0 round .008 top
  bookcase:
    tags: bookcase
    parts: box wood2 .86 .06 .29; box wood .9 1.84 .32 at 0 .06 0 case .025 top; box wood .85 .022 .28 at 0 .42 .012 top repeat 4 0 .362 0
    variations:
      painted: {colours: {wood: paint}}
      wide: {stretch: [1.35, 1, 1]}
      slim: {stretch: [0.66, 1, 1]}
  bookcase-low:
    tags: [bookcase, low]
    parts: box wood2 1.06 .05 .3; box wood 1.1 .78 .33 at 0 .05 0 case .025 top; box wood 1.05 .022 .29 at 0 .43 .012 top
  shelving:
    tags: shelving
    parts: box dark .025 1.7 .025 at .44 0 .17 mirror xz; box wood .86 .025 .36 at 0 .12 0 top repeat 5 0 .389 0
  sideboard:
    tags: cabinet
    parts: |
      cyl wood2 .04 .18 .04 at .66 0 .15 taper 1.3 mirror xz
      box wood 1.55 .6 .44 at 0 .18 0 round .008 top
      box paint/wood2 .49 .54 .014 at -.505 .21 .222 repeat 3 .505 0 0
      ball brass .028 .028 .028 at -.505 .64 .238 sides 6 repeat 3 .505 0 0
  cabinet:
    tags: cabinet
    parts: |
      box wood2 .8 .06 .36
      box paint .84 .8 .4 at 0 .06 0
      box wood .88 .03 .43 at 0 .86 .01 top
      box paint .39 .72 .016 at .203 .1 .205 round .004 mirror x
      ball brass .028 .028 .028 at .04 .55 .222 sides 6 mirror x
  hutch:
    tags: hutch
    parts: |
      box paint 1.2 .82 .44
      box paint .37 .68 .016 at -.385 .08 .225 round .004 repeat 3 .385 0 0
      ball brass .028 .028 .028 at -.385 .62 .243 sides 6 repeat 3 .385 0 0
      box wood 1.24 .03 .47 at 0 .82 .015
      box paint 1.2 1.1 .32 at 0 .85 -.06 case .025 top
      box wood 1.15 .02 .28 at 0 1.23 -.048 top repeat 2 0 .35 0
  tv-stand:
    tags: tv-stand
    parts: |
      cyl wood2 .04 .12 .04 at .64 0 .14 taper 1.3 mirror xz
      box wood 1.5 .36 .4 at 0 .12 0 case .025 top
      box paint .44 .31 .38 at .505 .145 .012 mirror x
      ball brass .026 .026 .026 at .34 .29 .21 sides 6 mirror x
    variations:
      wide: {stretch: [1.2, 1, 1]}
      short: {stretch: [0.8, 1, 1]}
  tv:
    tags: tv
    parts: box dark .36 .015 .2; box dark .06 .08 .03; box black 1.08 .63 .035 at 0 .07 0; box screen 1.04 .59 .004 at 0 .09 .018
  speaker:
    tags: speaker
    parts: box wood2 .2 .92 .24 round .008; cyl black .14 .14 .012 at 0 .36 .122 along z repeat 3 0 .18 0
  fireplace:
    tags: fireplace
    parts: |
      box stone2 1.4 .05 .48 at 0 0 .07
      box white .24 1 .32 at .52 .05 0 mirror x
      box white .8 .28 .32 at 0 .77 0
      box white .8 .72 .03 at 0 .05 -.145; box black .8 .72 .05 at 0 .05 -.105
      box wood 1.42 .06 .38 at 0 1.05 .02 top
      cyl oak2 .5 .09 .09 at 0 .06 .02 along x repeat 2 0 0 .1
      cyl flame/ember .13 .3 .1 at -.12 .13 .06 taper .1 sides 5 vary .4 repeat 3 .12 0 0
  piano:
    tags: [piano, rich]
    parts: |
      box black 1.45 1.22 .34 at 0 0 -.13 round .01 top
      box black 1.45 .09 .28 at 0 .63 .17
      box black .06 .63 .06 at .67 0 .26 mirror x
      box white 1.3 .015 .14 at 0 .72 .23
      box black .018 .012 .08 at -.6 .735 .2 repeat 21 .06 0 0
      box paper .4 .26 .008 at 0 .84 .06 tilt -8
  guitar:
    tags: instrument
    parts: |
      box dark .3 .03 .28
      cyl wood .38 .36 .09 at 0 .06 0 along z; cyl wood .29 .26 .09 at 0 .32 0 along z
      cyl black .09 .09 .004 at 0 .36 .046 along z
      box wood2 .05 .5 .025 at 0 .48 .04; box black .07 .13 .02 at 0 .97 .035
  longcase-clock:
    tags: [longcase-clock, rich]
    parts: |
      box wood2 .46 .4 .3; box wood2 .34 1.1 .24 at 0 .4 -.03; box wood2 .46 .48 .3 at 0 1.5 0 round .02
      cyl paper .32 .32 .008 at 0 1.58 .152 along z; box black .012 .13 .004 at 0 1.73 .158
      box black .2 .8 .006 at 0 .55 .092; cyl brass .12 .12 .008 at 0 .66 .098 along z; box brass .012 .55 .006 at 0 .77 .098
  shoe-rack:
    tags: shoe-rack
    parts: box wood .03 .5 .32 at .4 0 0 mirror x; box wood .78 .02 .32 at 0 .06 0 top repeat 3 0 .21 0
  coat-stand:
    tags: [coat-stand, round]
    parts: |
      cyl wood2 .38 .04 .38 taper .8; cyl wood2 .04 1.75 .04
      cyl wood2 .02 .2 .02 at 0 1.55 .08 tilt 45 sides 5 spin 4
      box fabric .3 .85 .13 at 0 .75 .1 round .03 taper .5 .7; box fabric2 .1 .6 .2 at -.11 1 -.03 round .02 taper .6 .4
  bin:
    tags: [bin, round]
    parts: cyl metal .28 .5 .28; cyl dark .29 .05 .29 at 0 .5 0 round .02; box dark .09 .02 .05 at 0 .01 .15
    unique: true
    affinity: {kitchen: 0.8, bathroom: 0.3, any: 0}
  wastebasket:
    tags: [bin, round]
    parts: cyl dark .21 .3 .21 taper 1.25 hollow .008; ball paper .1 .09 .1 at .02 .19 0 sides 5; cyl paper .18 .19 .18 at 0 .01 0
    affinity: {kitchen: 0}
  moving-box:
    tags: carton
    fill: high-top
    parts: box card .5 .38 .4 top; box cream .06 .382 .402
  basket:
    tags: [basket, round]
    fill: none
    parts: cyl straw .36 .32 .36 taper 1.15 hollow .02; cyl fabric2/linen .15 .42 .15 at -.08 .02 0 round .03 repeat 2 .15 0 .03
  floor-lamp:
    tags: [floor-lamp, round]
    parts: cyl dark .28 .025 .28; cyl brass .025 1.3 .025; cyl glow .38 .3 .38 at 0 1.28 0 taper .7
  tripod-lamp:
    tags: [floor-lamp, round]
    parts: cyl wood .025 1.22 .025 at 0 0 .11 tilt -9 sides 6 spin 3; cyl glow .42 .28 .42 at 0 1.2 0; cyl fabric2 .425 .02 .425 at 0 1.2 0
  wall-lamp:
    tags: wall-lamp
    parts: cyl brass .1 .1 .02 at 0 0 -.06 along z; box brass .02 .02 .08 at 0 .04 -.02; cyl glow .15 .15 .14 at 0 .06 .01 taper .7
  pendant:
    tags: ceiling-lamp
    parts: ball glow .1 .1 .1; lathe fabric2 .42 .2 .42 at 0 .04 0 profile 1 0 .8 .55 .2 1; cyl dark .012 .3 .012 at 0 .24 0; cyl dark .1 .025 .1 at 0 .53 0
  ceiling-lamp:
    tags: ceiling-lamp
    parts: cyl glow .38 .09 .38 round .035; cyl brass .4 .025 .4 at 0 .085 0
  rug:
    tags: rug
    parts: box fabric2 2.4 .008 1.7; box weave 2.26 .01 1.56; box fabric 1.8 .012 1.1; box weave 1.7 .014 1
    variations:
      large: {stretch: [1.25, 1, 1.3]}
      small: {stretch: [0.7, 1, 0.7]}
  rug-striped:
    tags: rug
    parts: box linen 2.2 .008 1.5; box weave 2.1 .01 1.5; box fabric/fabric2/linen .1 .012 1.5 at -.9 0 0 repeat 7 .3 0 0
    variations:
      large: {stretch: [1.3, 1, 1.35]}
  rug-round:
    tags: [rug, round]
    parts: cyl fabric 1.7 .008 1.7 sides 24; cyl weave 1.55 .01 1.55 sides 24; cyl fabric2 .9 .012 .9 sides 24; cyl weave .8 .014 .8 sides 24
  runner:
    tags: [mat, long]
    parts: box fabric 1.9 .008 .65; box weave 1.78 .01 .53; box fabric2 .24 .012 .24 at -.6 0 0 turn 45 repeat 4 .4 0 0
  mat:
    tags: mat
    parts: box fabric .8 .012 .5; box weave .7 .014 .4
  picture:
    tags: picture
    parts: box wood2 .9 .62 .03; box sky .82 .54 .004 at 0 .04 .016; box green .82 .2 .004 at 0 .04 .018; box leaf2 .4 .1 .004 at -.21 .24 .018 taper .3 1; cyl yellow .12 .12 .004 at .22 .38 .019 along z
    variations:
      dusk: {colours: {sky: pink, green: blue, leaf2: violet, yellow: linen}}
      large: {stretch: [1.35, 1.2, 1], colours: {green: straw, leaf2: clay}}
  print:
    tags: picture
    parts: box black .48 .64 .025; box paper .44 .6 .004 at 0 .02 .013; cyl fabric2 .24 .24 .004 at -.03 .28 .016 along z; box fabric .2 .22 .004 at .05 .12 .018
    variations:
      light: {colours: {black: wood, fabric2: fabric, fabric: clay}}
  gallery:
    tags: picture
    parts: |
      box wood2/black/wood .3 .4 .025 at -.36 0 0 repeat 3 .36 .04 0
      box paper .26 .36 .004 at -.36 .02 .013 repeat 3 .36 .04 0
      box fabric/clay/green .16 .22 .004 at -.36 .09 .016 repeat 3 .36 .04 0
  mirror:
    tags: [mirror, rich]
    parts: cyl brass .56 .56 .025 along z sides 20; cyl glass .51 .51 .006 at 0 .025 .013 along z sides 20
  mirror-framed:
    tags: mirror
    parts: box wood .5 .68 .03; box glass .43 .61 .006 at 0 .035 .015
  wall-clock:
    tags: wall-clock
    parts: cyl dark .3 .3 .035 along z sides 16; cyl white .26 .26 .004 at 0 .02 .019 along z sides 16; box black .012 .1 .004 at 0 .15 .022; box black .07 .012 .004 at .035 .144 .022
  wall-shelf:
    tags: wall-shelf
    parts: box dark .02 .12 .16 at .32 0 -.03 mirror x; box wood .9 .028 .22 at 0 .12 0 top
    surfaces: [{centre: [0, 0.148, 0], size: [0.9, 0.22], headroom: 0.4}]
  coat-hooks:
    tags: coat-hooks
    parts: |
      box wood .8 .09 .02 at 0 .76 -.05; box brass .015 .04 .05 at -.3 .78 -.02 repeat 4 .2 0 0
      box fabric .3 .8 .1 at -.2 0 0 round .025 taper .45 .7; box fabric2 .24 .3 .09 at .26 .3 0 round .02; box leather .02 .2 .01 at .28 .6 -.02
  pinboard:
    tags: pinboard
    parts: box wood .8 .56 .02; box card .75 .51 .004 at 0 .025 .011; box paper/yellow/sky .15 .19 .003 at -.24 .26 .015 roll 4 repeat 3 .22 -.07 0
  blackboard:
    tags: blackboard
    parts: box wood 2.2 1.1 .03; box leaf2 2.1 1 .004 at 0 .05 .016; box wood 2.2 .025 .08 at 0 0 .025; box white .7 .02 .003 at -.5 .5 .02 repeat 4 .03 .12 0
  fig-tree:
    tags: [plant, round]
    parts: |
      cyl white .28 .34 .28 taper 1.2; cyl soil .3 .01 .3 at 0 .335 0; cyl wood2 .035 .7 .035 at 0 .34 0
      ball leaf .42 .4 .42 at 0 1.12 0 sides 7; ball leaf2 .32 .3 .32 at 0 .85 .13 sides 6 spin 3
  palm:
    tags: [plant, round]
    parts: |
      cyl clay .26 .32 .26 taper 1.25; cyl soil .29 .01 .29 at 0 .315 0
      ball leaf .15 .72 .025 at 0 .28 .13 tilt 22 sides 4 spin 7; ball leaf2 .13 .9 .025 at .02 .3 .05 tilt 8 sides 4 spin 4
  snake-plant:
    tags: [plant, round]
    parts: cyl wood2 .02 .2 .02 at 0 0 .11 spin 4; cyl paint .26 .26 .26 at 0 .14 0; cyl soil .23 .01 .23 at 0 .395 0; ball leaf2/leaf .07 .6 .02 at 0 .34 .05 tilt 6 sides 4 vary .3 repeat 2 .03 0 .03 spin 5
