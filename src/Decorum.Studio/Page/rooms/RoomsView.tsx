import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { Empty, Stepper } from "../controls/fields";
import { Trouble, status } from "../controls/shared";
import type { Item, Names, Preview, Room } from "../model";
import { kits } from "../project/settings";
import { type Aim, carry, propInHand, usePreview } from "./carrying";
import { decisionsOf } from "./decisions";
import { isOnStorey } from "./drawing/newRoom";
import { tool, toolHints } from "./drawing/tools";
import { walkThrough } from "./footing";
import { refurnish } from "./FurnishFields";
import { Inspector } from "./Inspector";
import { planInView, sceneState, stranded } from "./keeping";
import { takeKey } from "./keys";
import { NineSeeds } from "./NineSeeds";
import { layersOf } from "./overlays";
import { Palette, palette } from "./Palette";
import { PlanView } from "./PlanView";
import { Rooms3D } from "./Rooms3D";
import { useSceneLoot } from "./sceneLoot";
import { type Session, choice, chooseRoom, framed, roomsNote, usePlan } from "./session";
import { Settings, alone, ceilings, newPlan, shown } from "./Settings";
import { roomsBelow, stayOn, storeyOf } from "./storeys";
import { Toolbar, mode, showsPlan } from "./Toolbar";

const rescueNote = "Or press Save, which writes the scene on screen to a new file.";

/** What can be done now. */
function hintFor(session: Session, preview?: Preview): string {
  const { room, item, value, editable, drawn } = session;
  if (preview) return preview.refusal ?? "It fits here. Hold Alt to keep it off the walls.";
  if (propInHand.value) return `Click where the ${propInHand.value} goes, or press Esc.`;
  if (palette.value) return "Pick a prop.";
  if (mode.value === "Walk") return "W, A, S and D to walk. Drag, or use the arrow keys, to look around.";
  if (tool.value !== "Select") return toolHints[tool.value];
  if (item && editable) return "Drag it anywhere in the level. Only it moves, with what rests on it.";
  if (room) return `Drag back to see ${room.id} furnished a decision at a time.`;
  if (value?.drawn.length === 0) return "The plan is empty. Pick the Room tool, and drag out a room.";
  const storey = storeyOf(session);
  if (value && !drawn.some((other) => isOnStorey(other, storey)))
    return "This storey is empty. A room that you draw over the head of some stairs is joined to them.";
  return "Choose a room to replay it.";
}

function stateOf(session: Session): typeof sceneState.value {
  const { value, editable } = session;
  if (value && !editable) return "foreign";
  if (session.stranded) return "stranded";
  if (value?.keptIsFaulty) return "faulty";
  return value?.unkept ? "unkept" : "kept";
}

/** Tells the rest of the page which scene is on screen, and whether it is saved. */
function useAnnouncing(session: Session): void {
  const { file, value, editable } = session;
  useLayoutEffect(() => {
    planInView.value = editable ? file : undefined;
    sceneState.value = stateOf(session);
    stranded.value = session.stranded;
    return () => {
      stranded.value = undefined;
      planInView.value = undefined;
      sceneState.value = "kept";
    };
  }, [value]);
  useLayoutEffect(() => {
    if (value?.settings.keep) kits.value = value.settings.kits;
  }, [value?.settings.kits.join()]);
  useEffect(() => {
    status.value = value?.scene ? roomsNote(value.scene.rooms) : "";
  });
}

export function RoomsView({ names }: { names?: Names }) {
  const session = usePlan();
  const { file, value, scene, drawn, shape, room, item } = session;
  const [replay, setReplay] = useState<{ room?: Room; step: number }>({ step: 0 });
  const preview = usePreview(session);
  const loot = useSceneLoot(session);
  useAnnouncing(session);

  const storey = storeyOf(session);
  const walking = mode.value === "Walk";
  const only = alone.value ? shape?.id : undefined;
  const planSubject = [file, only, value !== undefined].join();
  const subject = [planSubject, storey].join();
  const keep = (other: { id: string; floor: number }): boolean =>
    only === undefined ? isOnStorey(other, storey) : other.id === only;
  const rooms = useMemo(() => scene?.rooms.filter((other) => walking || keep(other)) ?? [], [scene, subject, walking]);
  const sheet = { session, floor: storey, rooms: drawn.filter(keep), below: roomsBelow(drawn, storey) };
  const start = shape ?? sheet.rooms[0] ?? drawn[0];
  const walk = walking && start ? walkThrough(drawn, session.stairs, rooms, start) : undefined;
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
  const placing = propInHand.value !== undefined;
  const shows = (other: Item, within: Room): boolean =>
    other.order < placed(within) && (!other.overhead || lamps || other === (decision?.item ?? item));
  const layers = (within: Room) => layersOf(within, named, placed(within), within === room ? omission : undefined);
  const aim = (to: Aim, done: boolean): void => carry(session, placing ? undefined : item, to, done);
  const shared = { rooms, subject, shows, layers, preview, loot: loot.items };

  useLayoutEffect(() => {
    const key = (event: KeyboardEvent): void => takeKey(session, event);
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
  return (
    <>
      <Settings session={session} names={names} />
      <div class="centre">
        <Toolbar session={session} />
        <div class="panes">
          {mode.value === "Nine seeds" && value && (
            <NineSeeds
              request={session.request!}
              keep={keep}
              subject={subject}
              seed={value.settings.seed}
              onPick={(seed) => {
                if (seed !== value.settings.seed) void refurnish(session, { seed });
                mode.value = "Both";
              }}
            />
          )}
          {mode.value !== "Plan" && mode.value !== "Nine seeds" && (
            <Rooms3D
              {...shared}
              chosen={marked ? [marked] : []}
              onChoose={(within, other) => {
                if (within && !other && !walking) chooseRoom(within.id, "3D");
                else choice.value = { room: within?.id, item: other?.id };
              }}
              framed={framed.value["3D"]}
              walk={walk}
              onAim={session.editable && !decision ? aim : undefined}
              placing={placing}
            />
          )}
          {showsPlan() && <PlanView {...shared} subject={planSubject} sheet={sheet} />}
          <Trouble problem={session.problem} note={session.stranded && rescueNote} />
        </div>
        {mode.value !== "Nine seeds" && (
          <Stepper
            label="Replay"
            value={decision ? replay.step : lastStep}
            last={lastStep}
            onStep={(step) => setReplay({ room, step })}
            caption={decision?.caption ?? hintFor(session, preview)}
          />
        )}
      </div>
      {palette.value && session.editable ? (
        <Palette session={session} />
      ) : (
        <Inspector session={session} purposes={names?.purposes ?? []} lootUnmet={loot.unmet} />
      )}
    </>
  );
}
