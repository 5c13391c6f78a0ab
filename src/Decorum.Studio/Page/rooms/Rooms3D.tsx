import { useLayoutEffect, useMemo } from "preact/hooks";
import { Box3 } from "three";
import type { Item, Room } from "../model";
import { discard } from "../three/meshes";
import { useStage } from "../three/useStage";
import { type Walk, Walker } from "../three/Walker";
import type { Aim } from "./carrying";
import { isOnStorey } from "./drawing/newRoom";
import { type Marked, useMarks } from "./marks";
import { aimAt, dragItem } from "./pointing";
import { RoomsModel } from "./RoomsModel";

interface Props extends Marked {
  rooms: Room[];
  /** The camera frames the rooms again when this changes. */
  subject: string;
  /** An item to frame, in place of the rooms. */
  focus?: Item;
  /** The id of a room to frame, each time that `nth` changes. All are framed if it is none of them. */
  framed?: { room: string; nth: number };
  /** While it is given, the camera is someone who walks. */
  walk?: Walk;
  shows?: (item: Item, room: Room) => boolean;
  onChoose?: (room?: Room, item?: Item) => void;
  /** Hears where the chosen item is being dragged, or with `placing` where the pointer is. */
  onAim?: (aim: Aim, done: boolean) => void;
  /** A click places something, and chooses nothing. */
  placing?: boolean;
}

/** Metres in view around the item that is framed. */
const focusMargin = 0.25;

export function Rooms3D(props: Props) {
  const { rooms, subject, focus, framed, walk, shows, chosen = [], onChoose, onAim, placing } = props;
  const [stage, pane] = useStage("3D view", true);
  const model = useMemo(() => new RoomsModel(rooms), [rooms]);
  const marks = useMarks(rooms, props);
  useLayoutEffect(() => {
    if (rooms.length > 0) stage?.scene.add(model).cover(model.box);
    stage?.draw();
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
    stage?.walk(walk && new Walker(walk.start(), walk.ground));
  }, [stage, walk !== undefined, framed?.nth]);
  useLayoutEffect(() => {
    if (!stage) return;
    if (walk && stage.walker) stage.walker.ground = walk.ground;
    // The furniture of one storey would cast its shadows through the floor on to the next.
    stage.scene.sun.castShadow = rooms.every((room) => isOnStorey(room, rooms[0]!.floor)) || !walk;
    const picked = model.items.find(({ item }) => chosen.includes(item));
    stage.prepare = () => {
      const toEye = stage.camera.position.clone().sub(stage.controls.target);
      marks.showAround(walk ? stage.camera.position.y : undefined);
      const changed = model.cutAway(walk ? null : toEye, shows);
      stage.canvas.dataset.items = String(model.items.filter(({ object }) => object.visible).length);
      return changed;
    };
    const place = (event: PointerEvent, done: boolean): void => {
      const aim = aimAt(stage, model, event);
      if (aim) onAim?.(aim, done);
    };
    stage.onHover = (event) => placing && place(event, false);
    stage.onClick = (event) => {
      if (placing) return place(event, true);
      const object = stage.hit(event, [model])?.object.parent;
      const found = model.items.find((entry) => entry.object === object);
      const floorOf = object ? model.floors.get(object) : undefined;
      onChoose?.(found?.room ?? floorOf, found?.item);
    };
    stage.onPress = (down) =>
      !placing && onAim !== undefined && picked !== undefined && dragItem(stage, model, picked, down, onAim);
  });
  // Most changes to the page change nothing here, and a frame is dear where there is no graphics card.
  const shownItems = model.items.map(({ item, room }) => Number(shows?.(item, room))).join("");
  useLayoutEffect(() => {
    stage?.scene.add(marks);
    stage?.draw(false);
    return () => discard(marks);
  }, [stage, marks]);
  useLayoutEffect(() => stage?.draw(false), [shownItems]);
  return pane;
}
