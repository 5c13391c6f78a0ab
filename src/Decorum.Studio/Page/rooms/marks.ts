/** What the 3D view draws over its rooms: overlays, a box around what is chosen, loot, and what is being carried. */
import { useMemo } from "preact/hooks";
import { Group, Mesh, MeshBasicMaterial, OctahedronGeometry } from "three";
import type { Item, LootInScene, Preview, Room } from "../model";
import { posedObject } from "../three/meshes";
import { colourOf } from "./carrying";
import { layerObject } from "./layerObject";
import type { Layer } from "./overlays";
import { lootColours } from "./sceneLoot";

export interface Marked {
  layers?: (room: Room) => Layer[];
  chosen?: Item[];
  loot?: LootInScene["items"];
  preview?: Preview;
}

/** In metres. Loot is small and may be hidden, so a gem floats over it, which shows through everything. */
const gemRadius = 0.11;
const gemRise = 0.5;
const gems = Object.fromEntries(
  Object.entries(lootColours).map(([kind, color]) => [
    kind,
    new MeshBasicMaterial({ color, depthTest: false, transparent: true }),
  ]),
);

function outlinesOf(items: Item[], colour: string): Layer {
  const shapes = items.map(({ footprint, low, high }) => ({ corners: footprint, low, high }));
  return { name: "", colour, outlined: true, shapes };
}

function layersIn(room: Room, { layers, chosen = [], preview }: Marked): Layer[] {
  const picked = room.items.filter((item) => chosen.includes(item));
  const inTheWay = room.items.filter((item) => item.id === preview?.obstacle);
  return [...(layers?.(room) ?? []), outlinesOf(picked, "#1667d9"), outlinesOf(inTheWay, "#e88a00")];
}

function lootObject(loot: LootInScene["items"][number], room: Room): Group {
  const gem = new Mesh(new OctahedronGeometry(gemRadius), gems[loot.kind]);
  gem.position.set(...loot.position).y += gemRise;
  return new Group().add(posedObject(loot, room.finish), gem);
}

function ghostObject(preview: Preview, room: Room): Group {
  const ghost = preview.ghost!;
  const shapes = [{ corners: ghost.footprint, low: ghost.low - room.floor, high: ghost.high - room.floor }];
  const cage = layerObject({ name: "", colour: colourOf(preview), outlined: true, shapes }, room);
  return new Group().add(posedObject(ghost, room.finish), cage);
}

class Marks extends Group {
  private readonly ofRooms = new Map<Room, Group>();

  /** The layers are those of each room in turn. */
  constructor(rooms: Room[], layers: Layer[][], { loot = [], preview }: Marked) {
    super();
    for (const [i, room] of rooms.entries()) {
      const marks = new Group();
      for (const layer of layers[i]!) if (layer.shapes.length > 0) marks.add(layerObject(layer, room));
      for (const item of loot) if (item.room === room.id) marks.add(lootObject(item, room));
      if (preview?.ghost?.room === room.id) marks.add(ghostObject(preview, room));
      this.ofRooms.set(room, marks);
      this.add(marks);
    }
  }

  /** Marks show through everything, so someone inside the level sees only those of the storey that their eyes are in. */
  showAround(eyes: number | undefined): void {
    for (const [{ floor, height }, marks] of this.ofRooms)
      marks.visible = eyes === undefined || (eyes > floor && eyes < floor + height);
  }
}

/** They stay the same object for as long as they look the same. */
export function useMarks(rooms: Room[], marked: Marked): Marks {
  const { loot, preview } = marked;
  const layers = rooms.map((room) => layersIn(room, marked));
  return useMemo(() => new Marks(rooms, layers, marked), [rooms, JSON.stringify(layers), loot, preview]);
}
