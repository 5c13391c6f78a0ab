/** What the pointer aims at in the 3D view. */
import { follow } from "../controls/dragging";
import type { Point } from "../model";
import { add, sub } from "../points";
import type { Stage } from "../three/Stage";
import type { Aim } from "./carrying";
import type { RoomsModel } from "./RoomsModel";

type Shown = RoomsModel["items"][number];

/** The floor, wall or surface under the pointer, looking through one item if that is given. */
export function aimAt(stage: Stage, model: RoomsModel, event: PointerEvent, through?: Shown): Aim | undefined {
  const others = model.children.filter((object) => object !== through?.object);
  const point = stage.hit(event, others)?.point;
  return point && { at: [point.x, point.z], height: point.y, snaps: !event.altKey };
}

/** Follows a drag that starts on an item, and says whether this one does. */
export function dragItem(
  stage: Stage,
  model: RoomsModel,
  shown: Shown,
  down: PointerEvent,
  onAim: (aim: Aim, done: boolean) => void,
): boolean {
  const { item, room, object } = shown;
  const grip = stage.hit(down, [object])?.point;
  if (!grip) return false;
  const toMiddle: Point = sub(item.middle, [grip.x, grip.z]);
  const underside = room.floor + item.low;

  /** Furniture slides at its own height. */
  const slide = (event: PointerEvent): Aim => {
    const to = stage.at(event, grip.y) ?? grip;
    return { at: add([to.x, to.z], toMiddle), height: underside, snaps: !event.altKey };
  };
  /** A small or a hung thing goes to the surface or the wall that is pointed at. */
  const point = (event: PointerEvent): Aim => {
    const aim = aimAt(stage, model, event, shown);
    if (!aim) return slide(event);
    return item.mount === "wall" ? { ...aim, height: aim.height! + underside - grip.y } : aim;
  };
  const aimOf = item.mount === "surface" || item.mount === "wall" ? point : slide;
  follow(down, (event, done) => onAim(aimOf(event), done));
  return true;
}
