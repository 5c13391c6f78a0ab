/** The furnishing of a room as steps that can be replayed. */
import type { Item, Omission, Room } from "../model";

export interface Decision {
  /** How many items are in the room after it. */
  placed: number;
  caption: string;
  item?: Item;
  omission?: Omission;
}

/** What was placed and what was given up on, in order, after the empty room. */
export function decisionsOf(room: Room): Decision[] {
  const placings = room.items.map((item) => ({ placed: item.order + 1, item, caption: `${item.id}: ${item.why}` }));
  const omissions = room.omissions.map((omission) => ({
    placed: omission.after,
    omission,
    caption: `${omission.what} is left out: ${omission.reason}`,
  }));
  const inOrder = [...placings, ...omissions].toSorted((a, b) => a.placed - b.placed);
  return [{ placed: 0, caption: "The empty room." }, ...inOrder];
}
