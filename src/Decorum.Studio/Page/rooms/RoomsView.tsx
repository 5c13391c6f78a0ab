import { signal } from "@preact/signals";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Choices, Empty, Stepper } from "../controls/fields";
import { Trouble, status } from "../controls/shared";
import type { Item, Names, Point, Room } from "../model";
import { add, snap } from "../points";
import { type Action, actionOfKey } from "./actions";
import { decisionsOf } from "./decisions";
import { isOnStorey } from "./drawing/newRoom";
import { tool, toolHints, tools } from "./drawing/tools";
import { footingIn, stanceIn } from "./footing";
import { Inspector } from "./Inspector";
import { itemGrid } from "./itemEdits";
import { NineSeeds } from "./NineSeeds";
import { layersOf } from "./overlays";
import { PlanView } from "./PlanView";
import { Rooms3D } from "./Rooms3D";
import { type Session, choice, chooseRoom, framed, roomsNote, usePlan } from "./session";
import { Settings, alone, ceilings, newPlan, shown } from "./Settings";
import { StoreyPicker, roomsBelow, stayOn, storeyOf } from "./storeys";

const modes = ["3D", "Plan", "Both", "Walk", "Nine seeds"] as const;
const mode = signal<(typeof modes)[number]>("Both");

const walkHint = "W, A, S and D to walk. Drag, or use the arrow keys, to look around.";
const actionKeys: Record<string, Action> = { p: "pin", r: "reroll", Delete: "delete" };

/** Whether a key is meant for a field or is a shortcut of the whole page. */
const isForOthers = (event: KeyboardEvent): boolean =>
  event.ctrlKey || event.metaKey || event.altKey || (event.target as Element).matches("input, select, .cm-content");

function replayHint({ room, value }: Session): string {
  if (mode.value === "Walk") return walkHint;
  if (tool.value !== "Select") return toolHints[tool.value];
  if (room) return `Drag back to see ${room.id} furnished a decision at a time.`;
  if (value?.drawn.length === 0) return "The plan is empty. Pick the Room tool, and drag out a room.";
  return "Choose a room to replay it.";
}

export function RoomsView({ names }: { names?: Names }) {
  const session = usePlan();
  const { file, value, scene, drawn, shape, room, item } = session;
  const [replay, setReplay] = useState<{ room?: Room; step: number }>({ step: 0 });

  const storey = storeyOf(session);
  const walking = mode.value === "Walk";
  const only = alone.value ? shape?.id : undefined;
  const subject = [file, only, storey, value !== undefined].join();
  const keep = (other: { id: string; floor: number }): boolean =>
    only === undefined ? isOnStorey(other, storey) : other.id === only;
  const rooms = useMemo(() => scene?.rooms.filter((other) => walking || keep(other)) ?? [], [scene, subject, walking]);
  const sheet = { session, floor: storey, rooms: drawn.filter(keep), below: roomsBelow(drawn, storey) };
  const start = shape ?? sheet.rooms[0] ?? drawn[0];
  const walk =
    walking && start ? { start: () => stanceIn(start, drawn), footing: footingIn(drawn, session.stairs) } : undefined;
  useEffect(() => {
    if (shape) stayOn(file, storey);
  }, [shape?.id, storey]);

  const decisions = room ? decisionsOf(room) : [];
  const lastStep = Math.max(0, decisions.length - 1);
  // The last step is the finished room, which is shown and edited as usual.
  const replaying = replay.room === room && replay.step < lastStep;
  const decision = replaying ? decisions[replay.step] : undefined;
  const { item: marked, omission } = decision ?? session;
  const placed = (within: Room): number => (within === room && decision ? decision.placed : Infinity);
  // Read here, since the 3D view calls these functions in an effect, which subscribes to no signal.
  const lamps = ceilings.value || walking;
  const named = shown.value;
  const shows = (other: Item, within: Room): boolean =>
    other.order < placed(within) && (!other.overhead || lamps || other === (decision?.item ?? item));
  const layers = (within: Room) => layersOf(within, named, placed(within), within === room ? omission : undefined);
  const canMove = room && item && session.editable && !decision;
  const moveItem = canMove ? (by: Point) => session.move(room, item, add(item.middle, snap(by, itemGrid))) : undefined;

  useEffect(() => {
    status.value = value?.scene ? roomsNote(value.scene.rooms) : "";
    const key = (event: KeyboardEvent): void => {
      if (isForOthers(event)) return;
      const action = actionKeys[event.key];
      if (action && !event.repeat) actionOfKey(session, action)?.();
      if (event.key !== "Escape") return;
      tool.value = "Select";
      // From a part to its room, and from a room to nothing.
      choice.value = item || session.opening || choice.value.leftOver ? { room: shape?.id } : {};
    };
    addEventListener("keydown", key);
    return () => removeEventListener("keydown", key);
  });

  if (!file)
    return (
      <Empty>
        <p>This project has no plan yet. A plan is the empty rooms, which you can draw here.</p>
        <button class="main" onClick={newPlan}>
          New plan
        </button>
      </Empty>
    );
  const planned = mode.value === "Plan" || mode.value === "Both";
  return (
    <>
      <Settings session={session} names={names} />
      <div class="centre">
        <div class="bar">
          <Choices
            label="View"
            value={mode.value}
            options={modes}
            onPick={(to) => {
              mode.value = to;
            }}
          />
          <StoreyPicker session={session} />
          <span class="gap" />
          {planned && session.editable && (
            <Choices
              label="Tool"
              value={tool.value}
              options={tools}
              onPick={(to) => {
                tool.value = to;
              }}
            />
          )}
        </div>
        <div class="panes">
          {mode.value === "Nine seeds" && (
            <NineSeeds
              request={session.request!}
              keep={keep}
              subject={subject}
              onPick={() => {
                mode.value = "Both";
              }}
            />
          )}
          {(mode.value === "3D" || mode.value === "Both" || walking) && (
            <Rooms3D
              rooms={rooms}
              subject={subject}
              shows={shows}
              layers={layers}
              chosen={marked ? [marked] : []}
              onChoose={(within, other) => {
                if (within && !other && !walking) chooseRoom(within.id, "3D");
                else choice.value = { room: within?.id, item: other?.id };
              }}
              framed={framed.value["3D"]}
              walk={walk}
              onMove={moveItem}
            />
          )}
          {planned && <PlanView sheet={sheet} rooms={rooms} subject={subject} shows={shows} layers={layers} />}
          <Trouble problem={session.problem} />
        </div>
        {mode.value !== "Nine seeds" && (
          <Stepper
            label="Replay"
            value={decision ? replay.step : lastStep}
            last={lastStep}
            onStep={(step) => setReplay({ room, step })}
            caption={decision?.caption ?? replayHint(session)}
          />
        )}
      </div>
      <Inspector session={session} purposes={names?.purposes ?? []} />
    </>
  );
}
