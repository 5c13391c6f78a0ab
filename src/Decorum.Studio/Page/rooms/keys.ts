/** The keys of the Rooms view. */
import { arrows, stepsWithShift } from "../controls/dragging";
import { add, times } from "../points";
import { type Action, actionOfKey } from "./actions";
import { dropAll, itemGrid, propInHand } from "./carrying";
import { tool } from "./drawing/tools";
import { closePalette, palette } from "./Palette";
import { type Session, choice } from "./session";

const actionKeys: Record<string, Action> = { p: "pin", r: "reroll", t: "turn", c: "duplicate", Delete: "delete" };

/** Lets go of one thing: what is in hand, the palette, the tool, a part for its room, or the room. */
function letGo({ item, opening, shape }: Session): void {
  if (propInHand.value) dropAll();
  else if (palette.value) closePalette();
  else if (tool.value !== "Select") tool.value = "Select";
  else choice.value = item || opening || choice.value.leftOver ? { room: shape?.id } : {};
}

export function takeKey(session: Session, event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const isTyping = (event.target as Element).matches("input, select");
  if (event.key === "Escape" && (!isTyping || palette.value)) letGo(session);
  const action = actionKeys[event.key];
  if (action && !isTyping && !event.repeat) actionOfKey(session, action)?.();
}

/** In the plan, the arrows move the chosen item. Says whether they did. */
export function nudge({ editable, room, item, edit }: Session, event: KeyboardEvent): boolean {
  const way = arrows[event.key];
  if (!way || !editable || !room || !item) return false;
  const at = add(item.middle, times(way, event.shiftKey ? stepsWithShift * itemGrid : itemGrid));
  void edit({ kind: "move", item: item.id, at, height: room.floor + item.low, snaps: false });
  return true;
}
