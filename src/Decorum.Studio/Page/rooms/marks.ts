/** What the 3D view draws over its rooms: overlays, a box around what is chosen, loot, and what is being carried. */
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

function outlinesOf(chosen: Item[], room: Room): Layer {
  const shapes = room.items
    .filter((item) => chosen.includes(item))
    .map(({ footprint, low, high }) => ({ corners: footprint, low, high }));
  return { name: "", colour: "#1667d9", outlined: true, shapes };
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

export function marksOf(rooms: Room[], { layers, chosen = [], loot = [], preview }: Marked): Group {
  const marks = new Group();
  for (const room of rooms) {
    for (const layer of [...(layers?.(room) ?? []), outlinesOf(chosen, room)])
      if (layer.shapes.length > 0) marks.add(layerObject(layer, room));
    for (const item of loot) if (item.room === room.id) marks.add(lootObject(item, room));
    if (preview?.ghost?.room === room.id) marks.add(ghostObject(preview, room));
  }
  return marks;
}
