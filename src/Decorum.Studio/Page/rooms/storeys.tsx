/** The storeys of a plan, of which one is shown at a time. */
import { signal } from "@preact/signals";
import { Pick } from "../controls/fields";
import type { Drawn } from "../model";
import { round } from "../points";
import { isOnStorey } from "./drawing/newRoom";
import { metres } from "./drawing/planMarks";
import { type Session, choice } from "./session";

/** Metres between a ceiling and the floor that is drawn over it. */
const slab = 0.2;
/** The height of the storey that was last looked at, and the file that it is of. */
const picked = signal<{ file?: string; floor: number }>({ floor: 0 });

/** The lowest floor of each, from the bottom up. */
function storeysOf(rooms: Drawn[]): number[] {
  const storeys: number[] = [];
  for (const room of rooms.toSorted((a, b) => a.floor - b.floor))
    if (!storeys.some((floor) => isOnStorey(room, floor))) storeys.push(room.floor);
  return storeys;
}

/** That of the chosen room, or else the one that was in view. */
export function storeyOf({ file, shape, drawn }: Session): number {
  const storeys = storeysOf(drawn);
  const wanted = shape?.floor ?? (picked.value.file === file ? picked.value.floor : (storeys[0] ?? 0));
  return storeys.find((floor) => isOnStorey({ floor: wanted }, floor)) ?? wanted;
}

export function stayOn(file: string | undefined, floor: number): void {
  picked.value = { file, floor };
}

export function roomsBelow(rooms: Drawn[], storey: number): Drawn[] {
  const below = storeysOf(rooms).findLast((floor) => floor < storey);
  return below === undefined ? [] : rooms.filter((room) => isOnStorey(room, below));
}

export function StoreyPicker({ session }: { session: Session }) {
  const { file, drawn, editable } = session;
  const storeys = storeysOf(drawn);
  const above = round(Math.max(...drawn.map((room) => room.floor + room.height)) + slab);
  const offered = new Set([...storeys, storeyOf(session), ...(editable && drawn.length > 0 ? [above] : [])]);
  const nameOf = (floor: number): string => `${storeys.includes(floor) ? "at" : "new, at"} ${metres(floor)}`;
  if (offered.size < 2) return null;
  return (
    <Pick
      label="Storey"
      value={String(storeyOf(session))}
      options={[...offered].map((floor): [string, string] => [String(floor), nameOf(floor)])}
      onPick={(floor) => {
        choice.value = {};
        stayOn(file, Number(floor));
      }}
    />
  );
}
