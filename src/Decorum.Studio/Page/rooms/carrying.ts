/** An item that is being dragged, or a prop from the palette: where it would go, and whether it fits there. */
import { signal } from "@preact/signals";
import type { Item, Point, Preview } from "../model";
import { snap } from "../points";
import { trouble } from "../project/files";
import { ask } from "../project/server";
import { useAnswer } from "../project/useAnswer";
import { loadMeshes } from "../three/meshes";
import type { Edit } from "./keeping";
import type { Session } from "./session";

/** The metres by which a carried thing moves. */
export const itemGrid = 0.05;

/** Where the pointer would have something. */
export interface Aim {
  at: Point;
  /** In the world. It picks the storey and the shelf. */
  height?: number;
  room?: string;
  snaps: boolean;
}

/** The prop that the next click adds. */
export const propInHand = signal<string | undefined>(undefined);
/** The edit that letting go would make. */
const intended = signal<Edit | undefined>(undefined);
/** Counts the times that something was dropped, which tells an old answer from a new one. */
let drops = 0;

export function dropAll(): void {
  drops++;
  propInHand.value = undefined;
  intended.value = undefined;
}

/** Aims an item, or else the prop in hand. It stays in view where it was put until the scene has caught up. */
export function carry(session: Session, item: Item | undefined, aim: Aim, done: boolean): void {
  const what: Edit = item ? { kind: "move", item: item.id } : { kind: "add", prop: propInHand.value };
  const edit = { ...what, ...aim, at: snap(aim.at, itemGrid) };
  if (!session.editable || !(item ?? propInHand.value)) return;
  // Why the last drop was refused would be taken for the answer to this one.
  trouble.value = null;
  intended.value = edit;
  if (done) void session.edit(edit).then((made) => (made || item) && dropAll());
}

async function fetchPreview(request: object): Promise<Preview & { drops: number }> {
  const asked = drops;
  const preview = await ask<Preview>("preview", request);
  await loadMeshes(preview.ghost ? [preview.ghost.mesh] : []);
  return { ...preview, drops: asked };
}

export function usePreview({ request }: Session): Preview | undefined {
  const edit = intended.value;
  const { value } = useAnswer(edit && request ? { ...request, edit } : null, fetchPreview);
  return edit && value?.drops === drops ? value : undefined;
}

export const colourOf = ({ refusal }: Preview): string => (refusal ? "#e5243b" : "#12a150");
