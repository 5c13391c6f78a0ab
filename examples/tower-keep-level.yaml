# What the keep as a whole must hold.
format: decorum-recipes
version: 1
level:
  quotas:
    - {what: start-marker, depth: 0, at: free, must: {near: entrance, distance: 1.5}}
    - {what: enemy-marker, name: lord, in: throne-room, at: free, must: {far-from: stairs}, properties: {class: boss, health: 400}}
    - {what: enemy-marker, name: guard, count: 4, depth: 0.3.., at: free, must: {far-from: door | stairs, distance: 1}, properties: {class: guard}}
    - {what: potion, count: 3}
  budget: {lights: 40}
