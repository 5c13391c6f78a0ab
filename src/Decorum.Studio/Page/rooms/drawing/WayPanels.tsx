/** The fields of the chosen door, window or stair. */
import { Amount, Check, Pick, Words } from "../../controls/fields";
import type { Drawn, Opening, Stair, Way } from "../../model";
import { distance, round } from "../../points";
import { type Path, put } from "../../project/splice";
import { actionsOf } from "../actions";
import type { Session } from "../session";
import { RoomShape } from "./shapeEdits";

/** In metres. */
const leastWidth = 0.4;
const tagLabels = { entrance: "The way in", exit: "The way out", secret: "Secret" };

function WayFields({ session, path, way }: { session: Session; path: Path; way: Way }) {
  const setLock = (key: string | undefined): void =>
    session.change((text) => {
      const locked = put(text, [...path, "lock"], key);
      return key ? locked : put(locked, [...path, "keys"], undefined);
    });
  const setTag = (tag: string, on: boolean): void =>
    session.change((text) => {
      const tags = on ? [...way.tags, tag] : way.tags.filter((other) => other !== tag);
      // "entrance: true" is another way to write that tag.
      return put(put(text, [...path, "tags"], tags[0] && tags), [...path, "entrance"], undefined);
    });
  return (
    <>
      <Check label="Locked" on={way.lock !== null} onSwitch={(on) => setLock(on ? "key" : undefined)} />
      {way.lock && <Words label="Its key" value={way.lock} onEnter={(key) => setLock(key || undefined)} />}
      {Object.entries(tagLabels).map(([tag, label]) => (
        <Check key={tag} label={label} on={way.tags.includes(tag)} onSwitch={(on) => setTag(tag, on)} />
      ))}
    </>
  );
}

const Delete = ({ session, noun }: { session: Session; noun: string }) => (
  <button aria-keyshortcuts="Delete" onClick={actionsOf(session)?.delete}>
    Delete {noun}
  </button>
);

export function OpeningPanel({ session, room, opening }: { session: Session; room: Drawn; opening: Opening }) {
  const index = room.openings.indexOf(opening);
  const path = ["rooms", session.index, "openings", index];
  const shape = new RoomShape(room, session.index);
  // Its sill and its top were those of the kind that it was.
  const setKind = (kind: string): void =>
    session.change((text) => {
      const fields = Object.entries({ kind, sill: undefined, top: undefined });
      return fields.reduce((now, [key, value]) => put(now, [...path, key], value), text);
    });
  if (room.repeats) return <p class="dim">This room repeats "{room.repeats}". Change its openings there.</p>;
  return (
    <>
      <Pick label="Kind" value={opening.kind} options={["door", "window", "passage"]} onPick={setKind} />
      <Amount
        label="Width"
        least={leastWidth}
        value={round(distance(opening.from, opening.to), 0.01)}
        onEnter={(width) => session.apply((text) => shape.resizeOpening(text, index, width))}
      />
      {opening.kind !== "window" && <WayFields session={session} path={path} way={opening} />}
      <Delete session={session} noun={opening.kind} />
    </>
  );
}

export function StairPanel({ session, stair }: { session: Session; stair: Stair }) {
  const path = ["stairs", session.stairs.indexOf(stair)];
  const write = (steps: Path, value: unknown): void => session.change((text) => put(text, [...path, ...steps], value));
  const rooms: (string | [string, string])[] = [["", "outside the level"], ...session.drawn.map((room) => room.id)];
  return (
    <>
      <Pick
        label="Kind"
        value={stair.kind}
        options={["stairs", "ramp", "ladder", "trapdoor"]}
        onPick={(kind) => write(["kind"], kind)}
      />
      <Amount label="Width" least={leastWidth} value={stair.width} onEnter={(width) => write(["width"], width)} />
      <Pick
        label="Up from"
        value={stair.lower ?? ""}
        options={rooms}
        onPick={(id) => write(["rooms", 0], id || null)}
      />
      <Pick label="Up to" value={stair.upper ?? ""} options={rooms} onPick={(id) => write(["rooms", 1], id || null)} />
      <WayFields session={session} path={path} way={stair} />
      <Delete session={session} noun={stair.kind} />
    </>
  );
}
