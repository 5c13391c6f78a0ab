format: decorum-kit
version: 1
tags: modern
props:
  counter:
    tags: counter
    parts: |
      box dark .6 .1 .52 at 0 0 -.05; box paint .6 .76 .57 at 0 .1 -.025; box worktop .6 .04 .62 at 0 .86 0 top
      box paint .57 .57 .018 at 0 .115 .268 round .004; box paint .57 .15 .018 at 0 .7 .268 round .004
      box metal .16 .014 .025 at 0 .62 .288 repeat 2 0 .15 0
  counter-drawers:
    tags: counter
    parts: |
      box dark .8 .1 .52 at 0 0 -.05; box paint .8 .76 .57 at 0 .1 -.025; box worktop .8 .04 .62 at 0 .86 0 top
      box paint .77 .235 .018 at 0 .115 .268 round .004 repeat 3 0 .25 0
      box metal .24 .014 .025 at 0 .28 .288 repeat 3 0 .25 0
    variations:
      slim: {stretch: [0.5, 1, 1]}
  counter-corner:
    tags: corner-counter
    parts: box paint .62 .86 .62; box worktop .62 .04 .62 at 0 .86 0 top
  kitchen-sink:
    tags: kitchen-sink
    parts: |
      box dark .9 .1 .52 at 0 0 -.05; box paint .9 .66 .57 at 0 .1 -.025; box paint .9 .1 .03 at 0 .76 .245
      box worktop .36 .14 .55 at .27 .76 -.035 top; box worktop .36 .04 .08 at .27 .86 .27
      box worktop .54 .14 .12 at -.18 .76 -.25; box worktop .54 .04 .08 at -.18 .86 .27
      box metal .54 .145 .42 at -.18 .76 .02 hollow .025
      cyl metal .03 .22 .03 at -.18 .9 -.25; box metal .025 .025 .18 at -.18 1.1 -.17
      box paint .425 .73 .018 at .22 .115 .268 round .004 mirror x; box metal .014 .16 .025 at .05 .62 .288 mirror x
  stove:
    tags: stove
    parts: |
      box white .6 .88 .6; box black .6 .02 .6 at 0 .88 0 top
      cyl grey .18 .002 .18 at .14 .9 .14 mirror xz
      box black .5 .42 .012 at 0 .22 .303; box metal .48 .02 .03 at 0 .67 .312
      cyl dark .04 .04 .02 at -.2 .77 .308 along z repeat 5 .1 0 0
    variations:
      steel: {colours: {white: metal}}
  fridge:
    tags: fridge
    parts: |
      box grey .62 1.8 .6 top; box white .62 .62 .05 at 0 .04 .325 round .012; box white .62 1.12 .05 at 0 .68 .325 round .012
      box metal .02 .3 .03 at -.25 .32 .362 repeat 2 0 .45 0; box yellow/sky .1 .13 .003 at 0 1.3 .351 repeat 2 .14 -.12 0
    variations:
      steel: {colours: {white: metal, metal: dark}}
  fridge-double:
    tags: [fridge, rich]
    parts: box dark .9 1.82 .62 top; box metal .445 1.77 .05 at .227 .05 .335 round .012 mirror x; box dark .02 .7 .03 at .04 .7 .372 mirror x; box black .18 .26 .004 at -.24 1.05 .361
  dishwasher:
    tags: dishwasher
    parts: box dark .6 .86 .56 at 0 0 -.03; box worktop .6 .04 .62 at 0 .86 0 top; box metal .58 .64 .025 at 0 .1 .262; box black .58 .1 .025 at 0 .75 .262; box dark .4 .016 .025 at 0 .68 .287
  wall-cabinet:
    tags: wall-cabinet
    parts: box paint .58 .66 .32; box paint .275 .64 .018 at .143 .01 .168 round .004 mirror x; box metal .012 .12 .022 at .035 .06 .187 mirror x
    variations:
      slim: {stretch: [0.66, 1, 1]}
      wide: {stretch: [1.345, 1, 1]}
      widest: {stretch: [1.52, 1, 1]}
  hood:
    tags: hood
    parts: box metal .58 .05 .46; box metal .58 .16 .46 at 0 .05 0 taper .45 .9; box metal .24 .45 .24 at 0 .2 -.11
  island:
    tags: island
    parts: |
      box dark 1.4 .1 .5 at 0 0 -.12; box paint 1.5 .76 .6 at 0 .1 -.12; box worktop 1.6 .04 .9 at 0 .86 0 top
      box paint .47 .72 .018 at -.49 .12 -.428 round .004 repeat 3 .49 0 0; box metal .16 .014 .02 at -.49 .76 -.44 repeat 3 .49 0 0
    variations:
      long: {stretch: [1.3, 1, 1]}
  pantry:
    tags: [cabinet, tall]
    affinity: {kitchen: 0.7, any: 0}
    fill: high-top
    parts: box dark .76 .1 .5; box paint .8 1.95 .56 at 0 .1 0 top; box paint .385 .94 .018 at .197 .12 .287 round .004 repeat 2 0 .965 0 mirror x; box metal .014 .16 .025 at .04 .84 .305 repeat 2 0 .3 0 mirror x
  kitchen-cart:
    tags: [shelving, low]
    affinity: {kitchen: 0.5, dining-room: 0.5, any: 0}
    loose: shifts
    parts: ball black .06 .06 .06 at .32 0 .18 sides 6 mirror xz; box metal .025 .8 .025 at .32 .05 .18 mirror xz; box wood .62 .025 .4 at 0 .14 0 top repeat 3 0 .345 0
  pan-rail:
    tags: pan-rail
    parts: box dark .58 .02 .03 at 0 .36 0; box dark .02 .17 .012 at -.19 .2 0 repeat 3 .19 0 0; cyl clay/dark/metal .17 .17 .05 at -.19 .04 .01 along z repeat 3 .19 0 0
  washing-machine:
    tags: washer
    parts: box white .6 .85 .58 round .01 top; cyl metal .42 .42 .03 at 0 .18 .3 along z; cyl screen .32 .32 .012 at 0 .23 .318 along z; box grey .54 .08 .008 at 0 .73 .292; cyl white .06 .06 .02 at .16 .74 .3 along z
  toilet:
    tags: toilet
    parts: |
      cyl white .26 .36 .4 at 0 0 .08 taper 1.4 sides 12; box white .26 .38 .24 at 0 0 -.2
      cyl white .39 .05 .52 at 0 .36 .09 round .015 sides 14; cyl wood .38 .02 .48 at 0 .41 .1 round .006 sides 14
      box white .4 .42 .18 at 0 .38 -.25 round .02; cyl metal .05 .01 .05 at 0 .8 -.25
    variations:
      white: {colours: {wood: white}}
  pedestal-basin:
    tags: basin
    parts: |
      cyl white .22 .7 .2 at 0 0 -.08 taper .8; box white .54 .15 .33 at 0 .7 .05 hollow .035; box white .54 .15 .11 at 0 .7 -.165
      cyl metal .03 .11 .03 at 0 .85 -.165; box metal .025 .02 .12 at 0 .94 -.115
    surfaces: [{centre: [-0.15, 0.85, -0.163], size: [0.22, 0.1]}, {centre: [0.15, 0.85, -0.163], size: [0.22, 0.1]}]
  vanity-basin:
    tags: basin
    parts: |
      box wood2 .84 .1 .4; box wood .9 .66 .46 at 0 .1 0; box paint .425 .6 .016 at .22 .13 .235 mirror x; ball brass .028 .028 .028 at .05 .58 .253 sides 6 mirror x
      box white .94 .04 .49 at 0 .76 .012 top; cyl white .3 .11 .26 at -.16 .8 .05 taper 1.3 hollow .018
      cyl metal .03 .2 .03 at -.16 .8 -.18; box metal .025 .02 .14 at -.16 .98 -.12
  bathtub:
    tags: bathtub
    parts: box white 1.7 .55 .76 hollow .07; box water 1.56 .34 .62 at 0 .07 0; cyl metal .035 .12 .035 at -.81 .55 0; box metal .14 .025 .03 at -.75 .65 0; box fabric2 .36 .3 .1 at .4 .265 .345 round .01
    variations:
      short: {stretch: [0.88, 1, 0.94]}
  shower:
    tags: shower
    parts: |
      box white .9 .1 .9 hollow .04; box sky .9 1.95 .02 at 0 .1 -.44; box pane .012 1.85 .86 at .44 .1 .01 mirror x; box pane .42 1.85 .012 at -.22 .1 .44
      box metal .025 1.9 .025 at .437 .1 .437 mirror x; box metal .9 .025 .025 at 0 1.98 .437
      cyl metal .025 .95 .025 at 0 1 -.41; box metal .02 .02 .26 at 0 1.93 -.3; cyl metal .2 .02 .2 at 0 1.91 -.18
    colours: {pane: {colour: "#cfe6ec", opacity: 0.45}}
  bath-cabinet:
    tags: bath-cabinet
    parts: box paint .42 .7 .32; box paint .39 .64 .016 at 0 .04 .165 round .004; ball brass .025 .025 .025 at .14 .55 .182 sides 6; box paint .42 .9 .32 at 0 .7 0 case .02 top; box paint .38 .018 .28 at 0 1 .01 top repeat 2 0 .29 0
  towel-stand:
    tags: bath-cabinet
    parts: box wood .025 .8 .025 at .24 0 .14 mirror xz; box wood .46 .02 .3 at 0 .1 0 top repeat 3 0 .34 0
  towel-rail:
    tags: towel-rail
    parts: box metal .62 .02 .02 at 0 .5 .02; box metal .02 .02 .07 at .3 .5 -.015 mirror x; box fabric/linen .24 .53 .045 at -.135 0 .02 round .01 repeat 2 .27 0 0
