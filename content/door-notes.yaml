# How a note in a Watabou dungeon says that a door is locked. docs/plans.md explains it. A plural in -s also matches.
doors: [door, gate, gateway, portcullis]
locks: [locked, keyhole, lock, padlock, padlocked]
unless: [not locked, no longer locked, no keyhole, no lock, without a keyhole, without a lock, broken lock]

# A number before one of these says how many keys the door takes.
counted: [keyhole, lock, padlock, key]
numbers: {two: 2, three: 3, four: 4, five: 5, six: 6, seven: 7, eight: 8, nine: 9, ten: 10}

sides:
  north: [north, northern]
  east: [east, eastern]
  south: [south, southern]
  west: [west, western]

# The query of the prop that opens such a door.
key: key
