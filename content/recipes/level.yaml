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
    crate: crate
    box: crate
    barrel: barrel
    key: key
    statue: statue
    idol: statue
    altar: altar
    throne: throne
    sarcophagus: [tomb, coffin]
    tomb: [tomb, coffin]
    coffin: [coffin, tomb]
    skeleton: skeleton
    corpse: skeleton
    remains: skeleton
    brazier: brazier
    lectern: lectern
    pedestal: pedestal
    cage: cage
    mirror: mirror
    tapestry: banner & !walk-through
    book: book
    scroll: scroll
    potion: potion
