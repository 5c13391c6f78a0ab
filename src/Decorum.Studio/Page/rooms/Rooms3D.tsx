import { useLayoutEffect, useMemo } from "preact/hooks";
import { Box3, Group, Vector3 } from "three";
import { follow } from "../controls/Map";
import type { Item, Point, Room } from "../model";
import { discard } from "../three/meshes";
import { useStage } from "../three/Stage";
import type { Layer } from "./overlays";
import { RoomsModel, layerObject } from "./RoomsModel";

interface Props {
  rooms: Room[];
  /** The camera frames the rooms again when this changes. */
  subject: string;
  /** An item to frame, in place of the rooms. */
  focus?: Item;
  shows?: (item: Item, room: Room) => boolean;
  layers?: (room: Room) => Layer[];
  chosen?: Item[];
  onChoose?: (room?: Room, item?: Item) => void;
  /** Hears that the chosen item was dragged. */
  onMove?: (by: Point) => void;
}

export function Rooms3D({ rooms, subject, focus, shows, layers, chosen = [], onChoose, onMove }: Props) {
  const [stage, pane] = useStage("3D view", true),
    model = useMemo(() => new RoomsModel(rooms), [rooms]);
  useLayoutEffect(() => {
    if (rooms.length > 0) stage?.scene.add(model).cover(model.box);
    return () => discard(model);
  }, [stage, model]);
  useLayoutEffect(() => {
    const near = model.items.find(({ item }) => item === focus);
    if (rooms.length > 0) stage?.look(near ? new Box3().setFromObject(near.object).expandByScalar(0.25) : model.box);
  }, [stage, subject, rooms.length > 0]);
  useLayoutEffect(() => {
    if (!stage) return;
    const marks = new Group(),
      picked = model.items.filter(({ item }) => chosen.includes(item));
    for (const room of rooms) {
      const outline = {
        name: "",
        colour: "#1667d9",
        outlined: true,
        shapes: room.items
          .filter((item) => chosen.includes(item))
          .map(({ footprint, low, high }) => ({ corners: footprint, low, high })),
      };
      for (const layer of [...(layers?.(room) ?? []), outline])
        if (layer.shapes.length > 0) marks.add(layerObject(layer, room));
    }
    stage.prepare = () => {
      const changed = model.cutAway(stage.camera.position.clone().sub(stage.controls.target), shows);
      stage.canvas.dataset.items = String(model.items.filter(({ object }) => object.visible).length);
      return changed;
    };
    stage.onClick = (event) => {
      const object = stage.hit(event, [model])?.object.parent,
        found = model.items.find((entry) => entry.object === object);
      onChoose?.(found?.room ?? (object ? model.floors.get(object) : undefined), found?.item);
    };
    stage.onPress = (down) => {
      const grip = onMove && picked[0] && stage.hit(down, [picked[0].object])?.point;
      if (!grip) return false;
      follow(down, (event, done) => {
        const by = stage.at(event, grip.y)?.sub(grip) ?? new Vector3();
        picked[0]!.object.position.set(...picked[0]!.item.position).add(by);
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
