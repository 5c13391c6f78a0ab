# What every level gets. docs/levels.md explains each key.
format: decorum-recipes
version: 1
level:
  secret-doors: arras
  notes:
    chest: [chest & !open, chest]
    trunk: [chest & !open, chest]
    coffer: [chest & !open, chest]
    strongbox: [chest & !open, chest]
    locker: [chest & !open, chest]
    in-a-safe: [chest & !open, chest]
    mechanical-safe: [chest & !open, chest]
    magical-safe: [chest & !open, chest]
    crate: crate
    box: crate
    barrel: barrel
    basket: basket
    key: key
    statue: statue
    sculpture: statue
    idol: statue
    altar: altar
    throne: throne
    sarcophagus: [tomb, coffin]
    # "The tomb" is more often the dungeon itself.
    a-tomb: [tomb, coffin]
    stone-tomb: [tomb, coffin]
    old-tomb: [tomb, coffin]
    ancient-tomb: [tomb, coffin]
    coffin: [coffin, tomb]
    skeleton: skeleton
    corpse: skeleton
    remains: skeleton
    body-of: skeleton
    rubble: debris & !straw
    debris: debris & !straw
    brazier: brazier
    lectern: lectern
    pedestal: pedestal
    trophy-case: pedestal
    curio-case: pedestal
    cage: cage
    chained: shackles
    mirror: mirror
    tapestry: [banner & picture, banner & !walk-through]
    painting: picture
    book: book
    grimoire: book
    tome: book
    scroll: scroll
    potion: potion
    some-gold: coin
    gem: [jewel & !rich, jewel]
    statuette: ornament
    figurine: ornament
    jar: jar
    bottle: bottle
    candle: candle
    lamp: candle
