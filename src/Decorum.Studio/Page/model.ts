/** What the server sends. Lengths are metres, a plan point is [x, z], and `Floats` are 32-bit floats in Base64. */
export type Point = [number, number];
export type Triple = [number, number, number];
export type Floats = string;
export type Kind = "plan" | "recipes" | "kit" | "world" | "level" | "scene";

export interface Problem {
  message: string;
  file?: string | null;
  line?: number;
  column?: number;
}
export interface Listed {
  path: string;
  kind: Kind;
  stamp: string;
}
export interface Opened {
  text: string;
  version: string | null;
  stamp: string;
}
export interface Project {
  name: string;
  files: Listed[];
  first: string | null;
  kits: string[];
  shipped: string[];
  formats: Record<string, string[]>;
}
export interface Names {
  purposes: string[];
  sets: string[];
  nets: string[];
  fills: string[];
  groups: string[];
  tags: string[];
}

export interface Part {
  paint: string;
  colour: string;
  glows: boolean;
  opacity: number;
  texture: string | null;
  corners: Floats;
  normals: Floats | null;
  tints: Floats | null;
  uvs: Floats | null;
}
export interface Finish {
  name: string;
  paint: Record<string, string>;
}

/** A model file as it stands in the world. */
export interface Posed {
  mesh: string;
  position: Triple;
  rotation: [number, number, number, number];
  scale: number;
}
export interface Item extends Posed {
  id: string;
  prop: string;
  mount: "floor" | "surface" | "wall" | "ceiling";
  parent: string | null;
  use: Point[];
  why: string | null;
  /** Its place in the order of placing. */
  order: number;
  /** Which of the room's pins it is, or -1. */
  pin: number;
  /** The designer has placed or pinned it in the scene. */
  byHand: boolean;
  middle: Point;
  facing: number;
  low: number;
  high: number;
  footprint: Point[];
  rug: boolean;
  /** A character has to walk around it. */
  obstacle: boolean;
  /** The lock that it is a key to. */
  opens: string | null;
  overhead: boolean;
  /** The wall that it, or what it rests on, hangs from; or -1. */
  wall: number;
}
export interface Omission {
  what: string;
  reason: string | null;
  unmet: boolean;
  /** How many items had been placed by then. */
  after: number;
  rejected: { corners: Point[]; low: number; high: number; why: string }[];
}
export interface Wall {
  from: Point;
  to: Point;
  inner: boolean;
  whole: Part[];
  cut: Part[];
}
export interface Room {
  id: string;
  /** A room that is left alone may have none. */
  purpose: string | null;
  outline: [Point, ...Point[]];
  holes: Point[][];
  floor: number;
  height: number;
  area: number;
  finish: Finish | null;
  ground: Part[];
  ceiling: Part[];
  /** Its stairs in a view of one storey, and in one of them all. */
  stairsApart: Part[];
  stairsWhole: Part[];
  /** What the user's own level has round it. A click there chooses no room. */
  surround: Part[];
  walls: Wall[];
  items: Item[];
  omissions: Omission[];
  walkways: Point[][];
  zones: { kind: string; corners: Point[]; item: number }[];
  anchors: { name: string; at: Triple; item: number }[];
}
export interface Scene {
  rooms: Room[];
}

/** What doors and stairs have alike. */
export interface Way {
  tags: string[];
  /** What its key is. */
  lock: string | null;
}
export interface Opening extends Way {
  kind: "door" | "window" | "passage";
  from: Point;
  to: Point;
}
export interface Stair extends Way {
  kind: "stairs" | "ramp" | "ladder" | "trapdoor";
  /** Its middle line, from the foot up. */
  line: Point[];
  width: number;
  lower: string | null;
  upper: string | null;
}
/** A part of the level itself, with its heights above the floor. */
export interface Fixture {
  corners: Point[];
  kind: "solid" | "top" | "gap";
  low: number;
  high: number;
}
/** A room as its file has it, but with every point in the plan's frame. */
export interface Drawn {
  id: string;
  purpose: string | null;
  at: Point;
  /** Degrees about "at". Its points here are turned already, and those in the file are not. */
  turn: number;
  /** The id of the room whose layout it takes. */
  repeats: string | null;
  outline: Point[];
  holes: Point[][];
  water: Point[][];
  floor: number;
  height: number;
  style: string[];
  openings: Opening[];
  fixtures: Fixture[];
  clutter: number | null;
  disorder: number | null;
  variant: number;
  pinned: boolean;
  removals: string[];
  pins: { id: string; for: string | null; at: Point; facing: number }[];
}
/** What a plan is furnished with. Paths start at the project's folder. */
export interface Settings {
  seed: number;
  purpose: string;
  kits: string[];
  recipes: string[];
  clutter: number;
  disorder: number;
  keep: string | null;
  hasLoot: boolean;
}
export interface Furnished {
  own: boolean;
  drawn: Drawn[];
  stairs: Stair[];
  settings: Settings;
  scene?: Scene;
  /** The scene as a file, if the plan does not keep just that yet. */
  unkept?: string | null;
  /** A scene's file with each room as it was before the plan's latest changes. */
  earlier?: string | null;
  /** How the kept scene was mended. */
  changes?: string[];
  /** What the files say and the scene does not obey. */
  warnings?: string[];
  fault?: Problem;
  /** The fault is in the kept scene, and not in the plan. */
  keptIsFaulty?: boolean;
  faultPlace?: { rooms: string[]; points: Point[] };
}

/** Where something that is being carried would go. Its heights are in the world. */
export interface Preview {
  refusal: string | null;
  /** The id of the item that is in its way. */
  obstacle?: string | null;
  ghost: (Posed & { room: string; footprint: Point[]; low: number; high: number }) | null;
}

/** How a model file is brought to metres and to +Z. */
export interface Model {
  mesh: string;
  size: Triple;
  scale: number;
  rotation: [number, number, number, number];
  pivot: Triple;
}
export interface Anchor {
  name: string;
  at: Triple;
  facing: number;
}
export interface Prop extends Model {
  front: number;
  name: string;
  tags: string[];
  mount: string;
  built: boolean;
  anchors: Anchor[];
  boxes: { min: Triple; max: Triple }[];
  surfaces: { centre: Triple; size: Point; round: boolean }[];
}

export interface Arc {
  from: string;
  to: string;
  kind: "moves" | "inhibits" | "makes";
  label: string[];
}
export interface Firing {
  transition: number;
  tokens: (string | null)[][];
  items: number;
}
export interface Net {
  places: string[];
  transitions: { name: string; chance: number }[];
  arcs: Arc[];
  stages: { scene: Scene; runs: { room: string; on: string; firings: Firing[] }[] }[];
}

export type LootKind = "shared" | "unique" | "unseen";
export type LootWish = Record<LootKind | "overlap" | "fov" | "range" | "seed", number>;
export interface LootInScene {
  items: (Posed & { id: string; kind: LootKind; room: string })[];
  unmet: string[];
}
export interface Loot {
  /** The level is a furnished plan of Decorum's own, which can hold the settings. */
  own: boolean;
  /** Its ends are in the plan's frame, and null unless someone has chosen them. */
  wanted: LootWish & Record<"from" | "to", Point | null> & Record<"fromFloor" | "toFloor", number | null>;
  level: { open: Point[][]; ground: Point[][]; from: Point; to: Point };
  layout?: {
    note: string;
    unmet: string[];
    paths: { id: string; pieces: Point[][]; length: number; seen: Point[][] }[];
    items: { id: string; kind: LootKind; at: Point; seenBy: string[] }[];
  };
  fault?: Problem;
}

/** `plants` has six numbers for each: x, y, z, facing, scale and species. */
export interface Tile {
  id: string;
  at: Point;
  heights: Floats;
  normals: Floats;
  colours: Floats;
  plants: Floats;
}
export interface World {
  version: string;
  /** If not, it has only the tiles and the houses' meshes that changed since the version that was asked from. */
  whole: boolean;
  milliseconds: number;
  size: Point;
  tileSize: number;
  cells: number;
  water: number | null;
  tiles: Tile[];
  problems: string[];
  species: (Model & { colour: string })[];
  roads: { id: string; width: number; points: Triple[]; changed: boolean }[];
  houses: { id: string; at: Point; changed: boolean; parts: Part[] | null }[];
  places: { id: string; houses: number; at: Triple }[];
}
