# The rooms in which Studio tries a net that the open plan does not run. NET stands for its name.
in-a-test-room: {full: 1, place: [{net: NET}]}
in-a-storeroom: {full: 1, place: [{what: [chest, cabinet], count: 3, required: true, fill: none}, {net: NET}]}
on-a-test-table:
  style: modern
  place: {what: table, at: centre, required: true, fill: the-net-on-test, with: {what: [chair, stool], at: around, gap: -0.1}}
on-a-test-desk:
  style: modern
  place: {what: desk, at: wall, required: true, fill: the-net-on-test, with: {what: [chair, stool], at: front, gap: -0.05}}
fills:
  the-net-on-test: {net: NET}
