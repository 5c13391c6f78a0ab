# The colours of the starter kit. A room picks one finish, which repaints some of them, so that its furniture matches.
colours:
  wood: "#c4935c"
  wood2: "#96693f"
  fabric: "#5f8a96"
  fabric2: "#e0a44c"
  weave: "#d9cdb8"
  paint: "#e9e4d8"
  worktop: "#b98a55"
  white: "#f3f2ee"
  linen: "#f2ece0"
  paper: "#f6f0dc"
  cream: "#e8d9b5"
  grey: "#9a9ca1"
  metal: "#c3c8cd"
  dark: "#484a52"
  black: "#27282e"
  screen: "#2c3848"
  brass: "#c9a34e"
  glass: "#bfdde4"
  water: "#7fb3c8"
  leaf: "#5b9150"
  leaf2: "#3f7549"
  clay: "#c4704c"
  soil: "#4a3628"
  red: "#b8483e"
  wine: "#702e3c"
  pink: "#e3a199"
  orange: "#e58a3a"
  yellow: "#e8c455"
  green: "#5d8a62"
  blue: "#46699c"
  sky: "#9cc3dc"
  violet: "#7a5c9e"
  card: "#c8a372"
  crust: "#c98a45"
  meat: "#8f4b32"
  oak: "#99693d"
  oak2: "#6c482b"
  iron: "#50535b"
  steel: "#aeb6bf"
  stone: "#a3a19c"
  stone2: "#7b7a79"
  gold: "#eebc3c"
  bone: "#e6dec6"
  straw: "#d6b864"
  sack: "#bfa67a"
  leather: "#7a4e32"
  cloth: "#9b3b38"
  bark: "#6b4c34"
  needles: "#35684a"
  foliage: "#5c9445"
  scrub: "#97995a"
  snow: "#f0f4f7"
  granite: "#918f8b"
  sandstone: "#c59468"
  glow: {colour: "#fff0c8", glows: true}
  flame: {colour: "#ffb23e", glows: true}
  ember: {colour: "#f2622a", glows: true}
finishes:
  harbour: {style: modern, wood: "#c4935c", wood2: "#96693f", fabric: "#5f8a96", fabric2: "#e0a44c", weave: "#d9cdb8", paint: "#6f93a3", worktop: "#d9b98a"}
  orchard: {style: modern, wood: "#d6b283", wood2: "#ad8555", fabric: "#7f9b74", fabric2: "#cf7a58", weave: "#e3dac4", paint: "#9bb08f", worktop: "#ece7dc"}
  walnut: {style: [modern, rich], wood: "#8a5d3e", wood2: "#63412b", fabric: "#cfc3ae", fabric2: "#3f6b6b", weave: "#a9b5ad", paint: "#e9e4d8", worktop: "#8a5d3e"}
  ink: {style: modern, wood: "#b98552", wood2: "#845a36", fabric: "#44587f", fabric2: "#dd9d8a", weave: "#cfd2d4", paint: "#4c6085", worktop: "#e8e4dc"}
  ember: {style: modern, wood: "#a9764a", wood2: "#7a5233", fabric: "#b5603f", fabric2: "#e6c27a", weave: "#d8c6a8", paint: "#efe8da", worktop: "#5d5f66"}
  birch: {style: modern, wood: "#e0c79f", wood2: "#bda075", fabric: "#8d9199", fabric2: "#e5b93f", weave: "#c9d3d8", paint: "#f1efe9", worktop: "#c79c66"}
  velvet: {style: rich, wood: "#6b3f2c", wood2: "#4c2b1f", fabric: "#2f6150", fabric2: "#c9a34e", weave: "#a3504a", paint: "#33493f", worktop: "#efece6", oak: "#7a4a2e", oak2: "#52301f", cloth: "#6b3a86"}
  crimson: {style: medieval, cloth: "#9b3b38"}
  azure: {style: medieval, cloth: "#3d5c92", oak: "#a5784a", oak2: "#755233"}
  forest: {style: medieval, cloth: "#44704a", oak: "#8d613b", oak2: "#61412a"}
  bronze: {style: dwarven, cloth: "#b4622c", oak: "#7a5a40", oak2: "#4f3b2c", iron: "#8a6a3c"}
  faded: {style: [ruined, poor], wood: "#988570", wood2: "#6f6153", fabric: "#7f8178", fabric2: "#9a8c6e", weave: "#a39c8c", paint: "#aaa798", worktop: "#8d8372", linen: "#cbc4b2", oak: "#80705c", oak2: "#5a4e41", cloth: "#6f5a52"}
