import { useLayoutEffect, useMemo } from "preact/hooks";
import { Box3, Group, Vector3 } from "three";
import { follow } from "../controls/dragging";
import type { Item, Point, Room } from "../model";
import { discard } from "../three/meshes";
import { useStage } from "../three/useStage";
import { type Footing, type Stance, Walker } from "../three/Walker";
import { isOnStorey } from "./drawing/newRoom";
import { layerObject } from "./layerObject";
import type { Layer } from "./overlays";
import { RoomsModel } from "./RoomsModel";

interface Props {
  rooms: Room[];
  /** The camera frames the rooms again when this changes. */
  subject: string;
  /** An item to frame, in place of the rooms. */
  focus?: Item;
  /** The id of a room to frame, each time that `nth` changes. All are framed if it is none of them. */
  framed?: { room: string; nth: number };
  /** While it is given, the camera is someone who walks. */
  walk?: { start: () => Stance; footing: Footing };
  shows?: (item: Item, room: Room) => boolean;
  layers?: (room: Room) => Layer[];
  chosen?: Item[];
  onChoose?: (room?: Room, item?: Item) => void;
  /** Hears that the chosen item was dragged. */
  onMove?: (by: Point) => void;
}

/** Metres in view around the item that is framed. */
const focusMargin = 0.25;

function outlinesOf(chosen: Item[], room: Room): Layer {
  const shapes = room.items
    .filter((item) => chosen.includes(item))
    .map(({ footprint, low, high }) => ({ corners: footprint, low, high }));
  return { name: "", colour: "#1667d9", outlined: true, shapes };
}

/** The overlays of every room, and a box around each chosen item. */
function marksOf(rooms: Room[], layers: Props["layers"], chosen: Item[]): Group {
  const marks = new Group();
  for (const room of rooms) {
    for (const layer of [...(layers?.(room) ?? []), outlinesOf(chosen, room)])
      if (layer.shapes.length > 0) marks.add(layerObject(layer, room));
  }
  return marks;
}

export function Rooms3D({ rooms, subject, focus, framed, walk, shows, layers, chosen = [], onChoose, onMove }: Props) {
  const [stage, pane] = useStage("3D view", true);
  const model = useMemo(() => new RoomsModel(rooms), [rooms]);
  useLayoutEffect(() => {
    if (rooms.length > 0) stage?.scene.add(model).cover(model.box);
    return () => discard(model);
  }, [stage, model]);
  useLayoutEffect(() => {
    if (rooms.length === 0) return;
    const near = model.items.find(({ item }) => item === focus);
    stage?.look(near ? new Box3().setFromObject(near.object).expandByScalar(focusMargin) : model.box);
  }, [stage, subject, rooms.length > 0]);
  useLayoutEffect(() => {
    if (framed && rooms.length > 0) stage?.closeIn(model.boxes.get(framed.room) ?? model.box);
  }, [stage, framed?.nth]);
  useLayoutEffect(() => {
    stage?.walk(walk && new Walker(walk.start(), walk.footing));
  }, [stage, walk !== undefined, framed?.nth]);
  useLayoutEffect(() => {
    if (!stage) return;
    if (walk && stage.walker) stage.walker.footing = walk.footing;
    // The furniture of one storey would cast its shadows through the floor on to the next.
    stage.scene.sun.castShadow = rooms.every((room) => isOnStorey(room, rooms[0]!.floor)) || !walk;
    const marks = marksOf(rooms, layers, chosen);
    const picked = model.items.find(({ item }) => chosen.includes(item));
    stage.prepare = () => {
      const toEye = stage.camera.position.clone().sub(stage.controls.target);
      const changed = model.cutAway(walk ? null : toEye, shows);
      stage.canvas.dataset.items = String(model.items.filter(({ object }) => object.visible).length);
      return changed;
    };
    stage.onClick = (event) => {
      const object = stage.hit(event, [model])?.object.parent;
      const found = model.items.find((entry) => entry.object === object);
      const floorOf = object ? model.floors.get(object) : undefined;
      onChoose?.(found?.room ?? floorOf, found?.item);
    };
    stage.onPress = (down) => {
      if (!onMove || !picked) return false;
      const grip = stage.hit(down, [picked.object])?.point;
      if (!grip) return false;
      follow(down, (event, done) => {
        const by = stage.at(event, grip.y)?.sub(grip) ?? new Vector3();
        picked.object.position.set(...picked.item.position).add(by);
        stage.draw();
        if (done) onMove([by.x, by.z]);
      });
      return true;
    };
    stage.scene.add(marks);
    stage.draw();
    return () => discard(marks);
  });
  return pane;
}
