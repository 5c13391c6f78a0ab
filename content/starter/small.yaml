# Small things that suit any age. Those that do not are tagged modern or medieval.
format: decorum-kit
version: 1
props:
  book:
    tags: book
    parts: box red .16 .004 .23; box paper .152 .024 .22 at .002 .004 0; box red .16 .004 .23 at 0 .028 0 top; box red .005 .03 .23 at -.078 0 0
    variations: {blue: {colours: {red: blue}}, green: {colours: {red: green}}, tan: {colours: {red: cream}}, dark: {colours: {red: dark}}}
  open-book:
    tags: [book, open]
    parts: box leather .32 .006 .22; box paper .148 .016 .205 at .076 .006 0 mirror x; box grey .1 .001 .012 at .076 .022 -.07 repeat 6 0 0 .028 mirror x
  magazine:
    tags: [book, modern]
    affinity: {living-room: 0.5, bedroom: 0.2, hallway: 0.2, study: 0.1}
    parts: box white .2 .008 .27 top; box orange .17 .001 .05 at 0 .008 -.09; box sky .17 .001 .15 at 0 .008 .04
    variations: {pink: {colours: {orange: dark, sky: pink}}}
  books:
    tags: books
    parts: box red/cream/blue/green/fabric2/dark/linen .034 .25 .17 vary .28 repeat 7 .036 0 0
    variations:
      cool: {parts: box blue/linen/fabric/wine/sky/cream .038 .24 .17 vary .25 repeat 6 .04 0 0}
      warm: {parts: box clay/paper/wine/yellow/leather/green .03 .23 .16 vary .3 repeat 9 .032 0 0}
  books-few:
    tags: books
    parts: box green/paper/wine .04 .23 .16 vary .2 repeat 3 .042 0 0; box blue .03 .21 .15 at .15 .003 0 roll 16
    variations: {bright: {colours: {green: fabric2, wine: fabric, blue: red}}}
  binders:
    tags: [books, modern]
    affinity: {study: 0.5, classroom: 0.5, any: 0}
    parts: box dark/blue/dark .06 .3 .24 repeat 3 .063 0 0; box white .035 .1 .002 at 0 .16 .121 repeat 3 .063 0 0
  papers: {tags: paper, parts: box paper .21 .004 .28 turn 6; box white .21 .004 .28 at 0 .004 0 turn -3; box grey .14 .001 .01 at 0 .008 -.09 repeat 6 0 0 .03}
  letters: {tags: paper, parts: box cream .2 .006 .11 turn 10; box white .19 .006 .1 at 0 .006 0 turn -8; box red .025 .001 .025 at .06 .012 -.01}
  notebook: {tags: [paper, modern], parts: box fabric2 .15 .014 .21; cyl black .009 .009 .14 at .03 .014 0 along z turn 15 sides 5}
  pen-pot: {tags: [stationery, modern], parts: cyl dark .075 .1 .075 hollow .005; cyl yellow/red/blue .009 .16 .009 at -.018 .006 0 sides 4 vary .2 repeat 3 .017 0 .006}
  computer:
    tags: computer
    parts: box metal .2 .012 .15; box metal .04 .16 .02 at 0 0 -.03; box black .54 .33 .025 at 0 .11 0; box sky .51 .29 .003 at 0 .13 .013; box white .24 .17 .002 at -.08 .2 .015
  laptop:
    tags: laptop
    parts: box metal .32 .014 .22; box dark .28 .002 .1 at 0 .014 -.03; box metal .32 .21 .008 at 0 .01 -.135 tilt -14; box screen .29 .18 .002 at 0 .025 -.129 tilt -14
  keyboard: {tags: keyboard, parts: box metal .38 .014 .12; box white .35 .005 .02 at 0 .014 -.039 repeat 4 0 0 .026}
  mouse: {tags: mouse, parts: box white .055 .028 .095 round .012}
  phone: {tags: gadget, parts: box black .07 .009 .145; box screen .062 .001 .13 at 0 .009 0}
  remote: {tags: gadget, affinity: {living-room: 0.4, any: 0}, parts: box dark .045 .018 .17 round .005; box red/grey/grey .022 .003 .016 at 0 .018 -.06 repeat 3 0 0 .035}
  radio: {tags: radio, parts: box wood2 .27 .16 .11 round .012; box cream .14 .11 .004 at -.045 .025 .056; cyl brass .04 .04 .012 at .08 .035 .058 along z repeat 2 0 .055 0}
  alarm-clock: {tags: [ornament, modern], unique: true, affinity: {bedroom: 0.5, any: 0}, parts: box red .07 .015 .04; cyl red .1 .1 .045 at 0 .008 0 along z; cyl white .082 .082 .003 at 0 .017 .023 along z; ball brass .035 .025 .035 at .03 .1 0 sides 6 mirror x}
  mantel-clock: {tags: ornament, unique: true, parts: box wood2 .26 .05 .09; cyl wood2 .17 .17 .08 at 0 .02 0 along z; cyl paper .13 .13 .003 at 0 .04 .041 along z; box black .006 .05 .002 at 0 .105 .044}
  bird-figure: {tags: ornament, parts: cyl wood2 .06 .012 .06; cyl brass .008 .06 .008; ball white .12 .07 .06 at 0 .05 0; ball white .045 .045 .04 at .05 .1 0 sides 6; box orange .025 .008 .008 at .08 .118 0}
  model-boat: {tags: ornament, unique: true, parts: box wood2 .16 .04 .04 taper 1.5 1.4; cyl wood .008 .22 .008; box linen .1 .17 .004 at .055 .055 0 taper .1 1; box fabric2 .07 .13 .004 at -.045 .055 0 taper .1 1}
  photo:
    tags: photo
    parts: box wood2 .13 .17 .012 tilt -10; box sky .1 .14 .002 at 0 .016 .007 tilt -10; box wood2 .03 .1 .008 at 0 0 -.035 tilt 22
    variations: {wide: {stretch: [1.4, 0.8, 1], colours: {wood2: brass, sky: pink}}}
  vase:
    tags: vase
    parts: lathe fabric .13 .24 .13 profile .55 0 1 .35 .8 .65 .35 .85 .45 1
    variations: {clay: {stretch: [1.2, 0.75, 1.2], colours: {fabric: clay}}, white: {colours: {fabric: white}}}
  flowers:
    tags: [vase, flowers]
    parts: lathe white .1 .16 .1 profile .7 0 1 .4 .6 1; cyl leaf .008 .18 .008 at 0 .13 .035 tilt 16 sides 4 spin 5; ball red .06 .05 .06 at 0 .29 .065 sides 5 spin 5; ball yellow .06 .05 .06 at 0 .32 0 sides 5
    variations: {yellow: {colours: {red: yellow, yellow: white, white: blue}}, pink: {colours: {red: pink, white: glass}}}
  pot-plant: {tags: pot-plant, parts: cyl clay .09 .09 .09 taper 1.25; ball leaf .17 .14 .17 at 0 .08 0 sides 6; ball leaf2 .1 .09 .1 at .04 .15 .02 sides 5}
  succulent: {tags: [pot-plant, modern], parts: cyl white .09 .07 .09; ball leaf2 .035 .13 .014 at 0 .05 .025 tilt 22 sides 4 spin 6}
  cactus: {tags: [pot-plant, modern], parts: cyl fabric2 .08 .07 .08 taper 1.15; ball leaf .055 .15 .055 at 0 .05 0 sides 6; ball leaf .03 .06 .03 at .035 .11 0 sides 5}
  table-lamp:
    tags: [table-lamp, modern]
    parts: lathe fabric2 .13 .22 .13 profile .6 0 1 .35 .3 .85 .2 1; cyl glow .23 .17 .23 at 0 .21 0 taper .68
    variations: {cool: {colours: {fabric2: white}}}
  globe-lamp: {tags: [table-lamp, modern], parts: cyl brass .11 .02 .11; cyl brass .018 .14 .018; ball glow .18 .18 .18 at 0 .13 0}
  desk-lamp: {tags: [table-lamp, task, modern], parts: cyl dark .13 .018 .13; cyl dark .014 .36 .014 at 0 0 -.03; box dark .014 .014 .13 at 0 .35 .025; cyl fabric2 .13 .09 .13 at 0 .28 .08 taper .4}
  candle: {tags: candle, parts: cyl cream .06 .11 .06; ball flame .018 .04 .018 at 0 .112 0 sides 4}
  candlestick: {tags: candle, parts: lathe brass .08 .1 .08 profile 1 0 .25 .2 .2 .8 .5 1; cyl linen .022 .13 .022 at 0 .1 0 sides 6; ball flame .016 .038 .016 at 0 .232 0 sides 4}
  teddy: {tags: [toy, modern], unique: true, parts: ball card .14 .15 .12; ball card .11 .1 .1 at 0 .13 .005; ball card .04 .04 .02 at .045 .21 0 sides 5 mirror x; ball card .05 .05 .1 at .05 0 .06 sides 5 mirror x; ball cream .045 .035 .03 at 0 .15 .05 sides 5}
  cushion: {tags: [cushion, modern], parts: box fabric2 .36 .11 .34 round .05, variations: {plain: {colours: {fabric2: weave}}}}
  toy-blocks: {tags: [toy, modern], parts: box red/blue .05 .05 .05 repeat 2 .06 0 .01; box yellow .05 .05 .05 at .03 .05 0 turn 20}
  folded-clothes:
    tags: clothes
    parts: box blue/linen/fabric2 .28 .035 .24 round .012 repeat 3 0 .035 0
    variations: {warm: {parts: box wine/weave .3 .045 .25 round .015 repeat 2 0 .045 0}}
  shoes:
    tags: [shoes, modern]
    parts: box leather .085 .045 .25 at .05 0 0 round .018 mirror x; box leather .08 .05 .11 at .05 .035 -.065 round .012 mirror x
    variations: {white: {colours: {leather: white}}, red: {colours: {leather: red}}}
  towels: {tags: [towel, modern], parts: box linen/fabric .26 .045 .2 round .018 repeat 3 0 .045 0}
  rolled-towel: {tags: [towel, modern], parts: cyl fabric2 .09 .09 .22 along z}
  soap: {tags: [toiletry, modern], parts: cyl sky .055 .11 .055 round .008; cyl white .014 .035 .014 at 0 .11 0; box white .014 .01 .04 at 0 .14 .012}
  shampoo: {tags: [toiletry, modern], parts: box pink .06 .16 .04 round .008; cyl white .028 .025 .028 at 0 .16 0, variations: {green: {colours: {pink: green}}}}
  toothbrushes: {tags: [toiletry, modern], unique: true, parts: cyl white .06 .09 .06 hollow .005; box red/blue .008 .17 .008 at -.01 .006 0 repeat 2 .02 0 .005}
  toilet-rolls: {tags: [toiletry, modern], parts: cyl white .1 .098 .1 repeat 2 0 .1 0; cyl card .035 .001 .035 at 0 .198 0}
  perfume: {tags: [cosmetic, modern], parts: box pink .055 .07 .035 round .008; cyl brass .022 .03 .022 at 0 .07 0, variations: {amber: {colours: {pink: yellow}}}}
  jewellery-box: {tags: cosmetic, unique: true, affinity: {bedroom: 0.4, any: 0}, parts: box wine .16 .06 .11; box wood2 .165 .02 .115 at 0 .06 0 round .006; box brass .02 .02 .004 at 0 .045 .057}
  spectacles: {tags: [belonging, modern], unique: true, parts: cyl black .045 .008 .04 at .028 0 0 hollow .004 mirror x; box black .11 .005 .005 at 0 .004 -.022}
  wallet: {tags: [belonging, modern], unique: true, parts: box leather .11 .018 .085 round .005}
  storage-box: {tags: [storage-box, modern], parts: box weave .26 .15 .22; box fabric .27 .035 .23 at 0 .14 0; box white .07 .04 .002 at 0 .06 .111, variations: {card: {colours: {weave: card, fabric: card}}}}
  tray: {tags: tray, parts: box wood2 .38 .03 .27 hollow .01 top}
  plate: {tags: plate, parts: cyl white .19 .016 .19 taper 1.25 sides 14 top; cyl linen .16 .001 .16 at 0 .016 0, fill: none}
  plate-stack: {tags: [crockery, stacked], parts: cyl white/sky .17 .015 .17 taper 1.25 repeat 5 0 .016 0}
  bowl: {tags: bowl, parts: cyl white .09 .065 .09 taper 1.7 hollow .006 sides 12, variations: {blue: {colours: {white: fabric}}}}
  mug:
    tags: [cup, modern]
    parts: cyl fabric2 .078 .09 .078; cyl soil .064 .001 .064 at 0 .09 0; box fabric2 .03 .05 .012 at .05 .02 0
    variations: {white: {colours: {fabric2: white}}, blue: {colours: {fabric2: blue}}}
  teacup: {tags: [cup, modern], parts: cyl white .09 .01 .09 taper 1.3; cyl white .05 .055 .05 at 0 .01 0 taper 1.5; cyl crust .064 .001 .064 at 0 .065 0; box white .025 .03 .008 at .045 .025 0}
  tumbler: {tags: [glass, modern], parts: cyl glass .058 .11 .058 taper 1.15 hollow .004}
  wine-glass: {tags: [glass, modern], parts: lathe glass .07 .17 .07 profile .9 0 .12 .06 .12 .45 1 .65 .85 1; cyl wine .052 .001 .052 at 0 .17 0}
  teapot: {tags: jug, unique: true, parts: ball fabric .15 .125 .15; ball white .03 .03 .03 at 0 .12 0 sides 5; cyl fabric .022 .09 .022 at .085 .04 0 roll -40 sides 5; box fabric .04 .07 .014 at -.085 .03 0}
  jug: {tags: jug, parts: lathe clay .13 .2 .13 profile .7 0 1 .35 .6 .8 .7 1; box clay .04 .1 .016 at .07 .07 0}
  fork: {tags: fork, parts: box metal .012 .005 .13; box metal .024 .005 .05 at 0 0 -.085}
  knife: {tags: knife, parts: box dark .014 .008 .09 at 0 0 .05; box metal .018 .004 .11 at 0 0 -.05}
  saucepan: {tags: cookware, parts: cyl metal .18 .1 .18; cyl dark .03 .02 .03 at 0 .1 0; box black .025 .015 .09 at 0 .075 .13}
  casserole: {tags: cookware, parts: cyl red .22 .11 .22 round .012; cyl red .21 .02 .21 at 0 .11 0 taper .5; ball black .035 .025 .035 at 0 .128 0 sides 6; box red .27 .014 .06 at 0 .085 0}
  frying-pan: {tags: cookware, parts: cyl black .2 .04 .2 taper 1.15 hollow .006; box wood2 .025 .016 .12 at 0 .026 .17; cyl white .09 .006 .08 at 0 .006 0; ball yellow .035 .018 .035 at 0 .008 0 sides 6}
  chopping-board: {tags: kitchenware, unique: true, fill: board, parts: box wood .36 .02 .24 round .005 top}
  knife-block: {tags: kitchenware, unique: true, parts: box wood2 .1 .17 .12; box black .014 .08 .022 at -.028 .17 0 repeat 3 .028 0 0}
  utensil-pot: {tags: kitchenware, unique: true, parts: cyl cream .11 .14 .11; cyl wood .012 .14 .012 at 0 .12 .03 tilt 8 sides 4 spin 3; ball wood .04 .06 .012 at 0 .24 .042 sides 5 spin 3}
  kettle: {tags: kitchen-gadget, parts: cyl black .16 .02 .16; cyl metal .155 .18 .155 at 0 .02 0 taper .72; box black .035 .14 .025 at .095 .05 0; box metal .04 .025 .03 at -.07 .16 0}
  toaster: {tags: kitchen-gadget, parts: box fabric2 .26 .17 .16 round .025; box black .17 .002 .025 at 0 .17 .03 mirror z; box black .02 .02 .04 at .135 .1 0}
  microwave: {tags: kitchen-gadget, parts: box white .46 .26 .33 round .008; box screen .3 .19 .006 at -.055 .035 .166; cyl grey .045 .045 .012 at .165 .06 .168 along z repeat 2 0 .09 0}
  coffee-maker: {tags: kitchen-gadget, parts: box black .18 .025 .22; box black .18 .3 .08 at 0 0 -.07; box black .18 .08 .22 at 0 .23 0 round .01; cyl glass .12 .14 .12 at 0 .025 .04 taper .8; cyl soil .122 .07 .122 at 0 .027 .04 taper .92}
  jar:
    tags: jar
    parts: cyl yellow .09 .14 .09 round .008; cyl wood2 .08 .022 .08 at 0 .14 0; cyl paper .092 .045 .092 at 0 .045 0
    variations: {jam: {colours: {yellow: wine}}, pickles: {colours: {yellow: leaf}}, flour: {colours: {yellow: linen, paper: sky}}}
  tin: {tags: [jar, modern], parts: cyl metal .075 .11 .075; cyl red .077 .08 .077 at 0 .015 0, variations: {green: {colours: {red: green}}}}
  cereal: {tags: packet, parts: box yellow .18 .26 .06; cyl red .11 .11 .002 at 0 .06 .031 along z, variations: {blue: {colours: {yellow: blue, red: white}}}}
  milk: {tags: packet, parts: box white .07 .17 .07; box sky .07 .035 .07 at 0 .17 0 taper 1 .1; box sky .072 .06 .072 at 0 .05 0}
  bottle:
    tags: bottle
    parts: lathe leaf2 .075 .29 .075 profile 1 0 1 .6 .35 .75 .35 1; cyl paper .077 .08 .077 at 0 .05 0
    variations: {red: {colours: {leaf2: wine}}, amber: {colours: {leaf2: crust}}}
  salt-and-pepper: {tags: [condiment, modern], parts: cyl white/dark .038 .085 .038 taper .75 round .005 repeat 2 .048 0 0}
  fruit-bowl: {tags: fruit-bowl, unique: true, parts: cyl wood .14 .07 .14 taper 1.8; ball red .075 .07 .075 at 0 .055 .055 sides 6 spin 2; ball orange .075 .075 .075 at .055 .055 0 sides 6 mirror x; ball leaf .07 .07 .07 at 0 .1 0 sides 6}
  apple: {tags: fruit, parts: ball red .075 .07 .075 sides 7; box soil .005 .018 .005 at 0 .066 0, variations: {green: {colours: {red: leaf}}, orange: {colours: {red: orange}}}}
  carrots: {tags: vegetable, parts: cyl orange .03 .03 .15 taper .3 along z sides 5 repeat 2 .035 0 .01; box leaf .06 .015 .04 at .017 .005 -.085}
  cabbage: {tags: vegetable, parts: ball leaf .14 .125 .14 sides 7}
  loaf: {tags: bread, parts: box crust .22 .09 .115 round .03; box cream .012 .003 .06 at -.05 .089 0 turn 20 repeat 3 .05 0 0}
  cheese: {tags: cheese, parts: cyl yellow .15 .06 .15 round .01}
  biscuits: {tags: snack, parts: cyl white .12 .012 .12 taper 1.3; cyl crust .05 .012 .05 at 0 .012 .032 spin 3}
  roast: {tags: roast, unique: true, parts: cyl metal .3 .018 .22 taper 1.12; ball meat .2 .12 .15 at 0 .012 0; cyl bone .08 .02 .02 at .11 .07 .04 along x mirror z; ball leaf .045 .03 .045 at -.11 .018 .04 sides 5 mirror z}
  dinner: {tags: meal, parts: cyl white .19 .016 .19 taper 1.25 sides 14; box meat .09 .022 .06 at -.03 .016 .02 round .008; ball yellow .045 .03 .04 at .05 .014 .03 sides 5 repeat 2 0 0 -.045; ball leaf .07 .025 .045 at -.02 .014 -.05 sides 5}
  leftovers: {tags: leftovers, parts: cyl white .19 .016 .19 taper 1.25 sides 14; cyl crust .08 .001 .06 at .01 .016 0; box meat .035 .018 .04 at -.04 .016 .03 round .006; cyl bone .08 .012 .012 at .02 .017 -.03 along x turn 30; ball leaf .02 .012 .02 at .05 .016 .04 sides 4}
  key: {tags: key, parts: cyl gold .04 .008 .04 at -.045 0 0 hollow .009; box gold .08 .008 .01 at .012 0 0; box gold .008 .008 .022 at .03 0 .012 repeat 2 .016 0 0}
  cards: {tags: game, parts: box white .055 .012 .08; box red .045 .001 .07 at 0 .012 0; box white .055 .002 .08 at .07 0 .01 turn -20}
