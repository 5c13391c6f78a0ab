/** Any file of the project as text, beside the rooms that it shapes. */
import { useEffect, useMemo } from "preact/hooks";
import { Empty, Pick } from "../controls/fields";
import { Seed, Trouble, status } from "../controls/shared";
import type { Kind, Names } from "../model";
import { attempt, create, held, isText, open, pathsOf } from "../project/files";
import { choose, fileFor, sources } from "../project/settings";
import { useAnswer } from "../project/useAnswer";
import { Rooms3D } from "../rooms/Rooms3D";
import { choice, roomsNote, usePlan } from "../rooms/session";
import { Editor } from "./Editor";

const kinds: Kind[] = ["recipes", "plan", "kit", "world"];
const template = `# A recipe with the name of a shipped one replaces it. Ctrl+Space offers keys and tags.
format: decorum-recipes
version: 1
my-room:
  place:
    - {what: table, at: centre, with: {what: chair, at: around}}
`;
const newRecipes = (): void => choose("recipes", create("recipes.yaml", "recipes", template));

export function RecipesView({ names }: { names?: Names }) {
  const paths = kinds.flatMap((kind) => pathsOf(kind)).filter(isText);
  const path = [fileFor("recipes", ...kinds) ?? "", ...paths].find(isText);
  const kind = kinds.find((other) => pathsOf(other).includes(path ?? ""));
  const session = usePlan(true);
  const text = held.value.get(path ?? "")?.text;
  const checked = useAnswer(path && kind ? { ...sources(), file: path, subject: kind } : null, "check");
  const problem = checked.problem ?? session.problem;
  const rooms = useMemo(
    () => session.scene?.rooms.filter((room) => !session.shape || room.id === session.shape.id) ?? [],
    [session.scene, session.shape?.id],
  );
  useEffect(() => {
    if (path && text === undefined) void attempt(() => open(path));
  }, [path, text === undefined]);
  useEffect(() => {
    status.value = roomsNote(rooms);
  }, [rooms]);

  if (!path || !kind)
    return (
      <Empty>
        <p>This project has no recipes of its own yet, so its rooms follow the shipped ones.</p>
        <button class="main" onClick={newRecipes}>
          New recipe file
        </button>
      </Empty>
    );
  return (
    <div class="centre">
      <div class="bar">
        <Pick label="File" value={path} options={paths} onPick={(to) => choose("recipes", to)} />
        <button onClick={newRecipes}>New recipe file</button>
        <span class="gap" />
        {session.file && (
          <>
            <Pick label="Preview" value={session.file} options={pathsOf("plan")} onPick={(to) => choose("rooms", to)} />
            <Pick
              label="Room"
              value={session.shape?.id ?? ""}
              options={[["", "all"], ...new Set(session.drawn.map((room) => room.id))]}
              onPick={(room) => {
                choice.value = { room };
              }}
            />
            <Seed />
          </>
        )}
      </div>
      <div class="panes">
        {text === undefined ? (
          <Empty>
            <p>Opening {path}…</p>
          </Empty>
        ) : (
          <Editor path={path} kind={kind} text={text} problem={problem} names={names} />
        )}
        {session.file ? (
          <Rooms3D rooms={rooms} subject={[session.file, session.shape?.id].join()} />
        ) : (
          <div class="pane">
            <Empty>
              <p>Draw a plan in the Rooms view to see your recipes at work.</p>
            </Empty>
          </div>
        )}
        <Trouble problem={problem} />
      </div>
    </div>
  );
}
