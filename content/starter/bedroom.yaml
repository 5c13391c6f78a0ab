format: decorum-kit
version: 1
tags: modern
props:
  double-bed:
    tags: [bed, double]
    parts: |
      box wood2 .07 .14 .07 at .74 0 .96 mirror xz
      box wood 1.64 .18 2.06 at 0 .14 0 round .015
      box wood 1.68 .92 .06 at 0 .08 -1.04 round .015
      box wood2 1.48 .36 .012 at 0 .56 -1.005
      box linen 1.54 .18 1.98 at 0 .32 0 round .04
      box fabric 1.62 .24 1.4 at 0 .3 .32 round .05 top
      box linen 1.63 .245 .22 at 0 .31 -.33 round .05
      box fabric2 1.64 .2 .42 at 0 .342 .7 round .045
      box white .62 .13 .38 at .37 .5 -.77 round .06 tilt 14 mirror x
      box fabric2 .34 .24 .1 at .34 .53 -.56 round .04 tilt -35 mirror x
    variations:
      narrow: {stretch: [0.88, 1, 1]}
  padded-bed:
    tags: [bed, double, rich]
    parts: |
      box dark 1.6 .08 1.9
      box fabric 1.84 .26 2.1 at 0 .08 0 round .03
      box fabric .37 1.1 .11 at -.75 .08 -1.07 round .035 repeat 5 .375 0 0
      box linen 1.74 .2 2 at 0 .34 0 round .04
      box weave 1.82 .22 1.42 at 0 .35 .33 round .05 top
      box white 1.83 .225 .24 at 0 .36 -.33 round .05
      box fabric2 1.84 .18 .5 at 0 .392 .66 round .045
      box white .7 .14 .4 at .42 .55 -.77 round .06 tilt 18 mirror x
      box fabric2 .5 .22 .1 at 0 .57 -.53 round .04 tilt -35
  slatted-bed:
    tags: [bed, double]
    parts: |
      box wood .07 1.05 .07 at .74 0 -1.01 mirror x
      box wood .07 .68 .07 at .74 0 1.01 mirror x
      box wood 1.44 .07 .045 at 0 .94 -1.01
      box wood 1.44 .07 .045 at 0 .58 1.01
      box wood .06 .62 .02 at -.6 .33 -1.01 repeat 9 .15 0 0
      box wood .06 .26 .02 at -.6 .33 1.01 repeat 9 .15 0 0
      box wood 1.52 .13 2.04 at 0 .2 0
      box linen 1.42 .18 1.94 at 0 .33 0 round .04
      box fabric2 1.52 .23 1.38 at 0 .31 .29 round .05 top
      box linen 1.53 .235 .22 at 0 .32 -.34 round .05
      box white .58 .13 .38 at .34 .51 -.75 round .06 tilt 12 mirror x
  single-bed:
    tags: [bed, single]
    parts: |
      box wood .98 .88 .05 at 0 0 -1 round .015
      box wood .98 .52 .05 at 0 0 1 round .015
      box wood .96 .14 1.96 at 0 .18 0
      box linen .88 .16 1.92 at 0 .32 0 round .04
      box fabric .97 .21 1.38 at 0 .3 .28 round .05 top
      box linen .98 .215 .2 at 0 .31 -.35 round .05
      box white .6 .12 .36 at 0 .48 -.74 round .055 tilt 10
    variations:
      accent: {colours: {fabric: fabric2, wood: paint}}
  narrow-bed:
    like: single-bed
    stretch: [0.83, 0.9, 0.93]
    affinity: {bedroom: 0.03}
  bunk-bed:
    tags: [bunk, single]
    parts: |
      box wood .06 1.68 .06 at .46 0 .99 mirror xz
      box wood .96 .12 2 at 0 .18 0 repeat 2 0 1 0
      box linen .86 .13 1.9 at 0 .3 0 round .03 repeat 2 0 1 0
      box fabric/fabric2 .88 .13 1.36 at 0 .33 .28 round .04 repeat 2 0 1 0 top
      box white .56 .1 .34 at 0 .43 -.72 round .045 repeat 2 0 1 0
      box wood .025 .07 1.94 at .46 1.56 0 mirror x
      box wood .88 .05 .03 at 0 .55 .99 repeat 5 0 .255 0 mirror z
  nightstand:
    tags: nightstand
    parts: |
      cyl wood2 .03 .16 .03 at .17 0 .14 taper 1.3 mirror xz
      box wood .44 .36 .38 at 0 .16 0 round .008 top
      box paint .39 .145 .014 at 0 .185 .192 repeat 2 0 .16 0
      ball brass .028 .028 .028 at 0 .245 .208 sides 6 repeat 2 0 .16 0
  nightstand-open:
    tags: nightstand
    parts: |
      box wood .035 .52 .035 at .18 0 .155 mirror xz
      box wood .36 .02 .32 at 0 .13 0 top
      box wood .42 .13 .36 at 0 .41 0 top
      box wood2 .34 .09 .012 at 0 .43 .183
      ball brass .025 .025 .025 at 0 .462 .197 sides 6
  wardrobe:
    tags: wardrobe
    parts: |
      box wood2 1.14 .07 .52
      box wood 1.2 1.93 .58 at 0 .07 0 top
      box paint .575 1.55 .016 at .295 .42 .295 mirror x
      box paint 1.165 .3 .016 at 0 .1 .295
      box brass .016 .2 .02 at .045 1.02 .312 mirror x
      box brass .22 .016 .02 at 0 .25 .312
    variations:
      plain: {colours: {paint: wood, wood: wood2}}
      slim: {stretch: [0.72, 1, 1]}
  wardrobe-mirrored:
    tags: [wardrobe, rich]
    parts: |
      box wood2 1.74 .07 .54
      box wood2 1.8 2.03 .6 at 0 .07 0 top
      box wood .58 1.97 .016 at -.595 .1 .305 repeat 3 .595 0 0
      box glass .44 1.7 .006 at 0 .24 .315
      box metal .016 .3 .02 at .35 .95 .322 mirror x
  dresser:
    tags: dresser
    parts: |
      cyl wood2 .04 .14 .04 at .52 0 .17 taper 1.3 mirror xz
      box wood 1.2 .68 .46 at 0 .14 0 round .008 top
      box paint .56 .195 .014 at .29 .17 .232 repeat 3 0 .212 0 mirror x
      box brass .12 .016 .02 at .29 .26 .248 repeat 3 0 .212 0 mirror x
    variations:
      plain: {colours: {paint: wood, wood: wood2}}
      wide: {stretch: [1.25, 1, 1]}
  tallboy:
    tags: dresser
    parts: |
      box wood2 .66 .06 .4
      box wood2 .72 1.06 .44 at 0 .06 0
      box wood .76 .03 .47 at 0 1.12 .01 top
      box wood .66 .19 .014 at 0 .085 .225 repeat 5 0 .206 0
      ball brass .03 .03 .03 at .17 .165 .243 sides 6 repeat 5 0 .206 0 mirror x
  dressing-table:
    tags: [vanity, rich]
    unique: true
    parts: |
      cyl wood .035 .63 .035 at .44 0 .17 taper 1.3 mirror xz
      box paint 1 .13 .44 at 0 .63 0 top
      ball brass .025 .025 .025 at .24 .68 .228 sides 6 mirror x
      cyl wood .56 .62 .03 at 0 .76 -.2 along z
      cyl glass .5 .56 .008 at 0 .79 -.182 along z
  blanket-chest:
    tags: chest
    fill: blankets
    parts: |
      box wood2 .96 .05 .42
      box wood .92 .36 .4 at 0 .05 0
      box wood2 .97 .04 .43 at 0 .41 0 round .01 top
      box brass .06 .07 .012 at 0 .33 .205
  standing-mirror:
    tags: standing-mirror
    parts: |
      box wood .04 .04 .36 at .27 0 0 mirror x
      box wood .035 1.1 .035 at .27 0 0 mirror x
      box wood .5 1.5 .035 at 0 .14 0 tilt -5
      box glass .43 1.42 .008 at 0 .18 .019 tilt -5
  clothes-rail:
    tags: wardrobe
    unique: true
    affinity: {bedroom: 0.15, any: 0}
    parts: |
      box dark .03 .03 .46 at .5 0 0 mirror x
      box dark .025 1.6 .025 at .5 0 0 mirror x
      box dark 1 .025 .025 at 0 1.575 0
      box fabric/linen/fabric2/blue/weave/red .06 .85 .44 at -.36 .68 0 round .02 taper 1 .8 repeat 8 .1 0 0
      box metal .008 .06 .008 at -.36 1.52 0 repeat 8 .1 0 0
  laundry-basket:
    tags: [basket, round]
    fill: none
    parts: cyl straw .34 .52 .34 taper 1.2; cyl card .43 .035 .43 at 0 .52 0 round .01; ball card .06 .04 .06 at 0 .55 0
  toy-box:
    tags: carton
    affinity: {bedroom: 0.5, any: 0}
    fill: toys
    parts: box paint .62 .3 .4 hollow .02 top; box fabric2 .3 .1 .006 at 0 .12 .202
