# Coins near the entrance, and better things further in.
format: decorum-loot-table
version: 1
loot:
  - {what: coin, weight: {entrance: 6, deepest: 1}, properties: {gold: 10}}
  - {what: potion, weight: 2, properties: {heals: 25}}
  - {what: jewel, kind: unseen, depth: 0.5.., weight: {entrance: 0, deepest: 8}, properties: {gold: 250, rare: true}}
