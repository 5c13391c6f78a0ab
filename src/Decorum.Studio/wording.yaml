# What messages say of the command line, and what Studio says in its place. They are replaced in this order.
phrases:
  - {said: "start afresh with --no-keep", page: 'press "Start a new scene"'}
  - {said: "with --purpose", page: "under Purpose"}
  - {said: "--purpose", page: "Purpose"}
  - {said: "with --recipes", page: "to the project"}
  - {said: "add a --kit", page: "tick a kit"}
  - {said: "Give --from X,Z and --to X,Z, or --traces", page: "Drag the start and the goal in the Loot view"}
  - {said: "--what QUERY", page: '"what" in the loot settings of the plan'}
  - {said: "--fov", page: "Angle"}
  - {said: "--range", page: "Range"}
  - {said: "--overlap", page: "Overlap"}
  - {said: "--shared", page: "Shared"}
  - {said: "--unique", page: "Unique"}
  - {said: "--unseen", page: "Unseen"}
  - {said: "--paths", page: '"paths" in the plan''s loot settings'}
  - {said: "--spacing", page: 'the plan''s loot setting "spacing" at'}
  - {said: "--radius", page: "the character's radius on the command line"}
