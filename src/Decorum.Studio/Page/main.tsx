import { signal } from "@preact/signals";
import { type ComponentType, render } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { Empty, count } from "./controls/fields";
import { Trouble, status } from "./controls/shared";
import { KitView } from "./kit/KitView";
import { LootView } from "./loot/LootView";
import type { Names } from "./model";
import { NetsView } from "./nets/NetsView";
import {
  attempt,
  held,
  history,
  keepAsCopy,
  offline,
  project,
  reload,
  sceneKeptBy,
  travel,
  trouble,
  unsaved,
  watch,
} from "./project/files";
import { problemOf, waiting } from "./project/server";
import { choose, resetFurnishing, sources } from "./project/settings";
import { useAnswer } from "./project/useAnswer";
import { planInView, save, sceneState } from "./rooms/keeping";
import { RoomsView } from "./rooms/RoomsView";
import { RecipesView } from "./text/RecipesView";
import { WorldView } from "./world/WorldView";

const views: Record<string, ComponentType<{ names?: Names }>> = {
  Rooms: RoomsView,
  Recipes: RecipesView,
  Nets: NetsView,
  Kit: KitView,
  Loot: LootView,
  World: WorldView,
};
/** The view that opens each kind of file. */
const viewOf = { plan: "rooms", recipes: "recipes", kit: "kit", level: "loot", world: "world" };
const hash = signal(location.hash);
const hashOf = (view: string): string => `#${view.toLowerCase()}`;
const current = (): string => Object.keys(views).find((name) => hashOf(name) === hash.value) ?? "Rooms";

function View({ name }: { name: string }) {
  const Shown = views[name]!;
  const names = useAnswer<Names>(sources(), "names").value;
  const [error, retry] = useErrorBoundary();
  if (!error) return <Shown names={names} />;
  return (
    <Empty>
      <p role="alert">This view could not be drawn: {problemOf(error).message}</p>
      <button onClick={retry}>Try again</button>
    </Empty>
  );
}

const Header = () => (
  <header>
    <h1>
      <img src="icon.svg" alt="" width={22} height={22} />
      Decorum Studio
    </h1>
    <nav aria-label="Views">
      {Object.keys(views).map((name) => (
        <a key={name} href={hashOf(name)} aria-current={name === current() ? "page" : undefined}>
          {name}
        </a>
      ))}
    </nav>
    <button disabled={history.value.undo.length === 0} aria-keyshortcuts="Control+Z" onClick={() => travel("undo")}>
      Undo
    </button>
    <button disabled={history.value.redo.length === 0} aria-keyshortcuts="Control+Y" onClick={() => travel("redo")}>
      Redo
    </button>
    <button
      class="main"
      disabled={unsaved.value.length === 0 && !["unkept", "stranded"].includes(sceneState.value)}
      aria-keyshortcuts="Control+S"
      onClick={() => void save()}
    >
      Save
    </button>
  </header>
);

const Banners = () => (
  <aside aria-label="Notices">
    <Trouble problem={offline.value} />
    <div class="toast">
      <Trouble
        problem={offline.value ? null : trouble.value}
        onClose={() => {
          trouble.value = null;
        }}
      />
    </div>
    {[...held.value]
      .filter(([, file]) => file.conflict)
      .map(([path]) => (
        <div key={path} class="banner" role="alert">
          <p>{path} has changed on disk, and Studio has unsaved changes to it. Nothing has been overwritten.</p>
          <button onClick={() => void attempt(() => keepAsCopy(path))}>Save mine as a copy</button>
          <button onClick={() => void attempt(() => reload(path))}>Discard mine</button>
        </div>
      ))}
  </aside>
);

/** With the file of the scene on screen, whose text has yet to catch up with a change to its plan. */
function unsavedPaths(): string[] {
  const paths = unsaved.value.map(([path]) => path);
  const scene = sceneState.value === "unkept" ? sceneKeptBy(planInView.value ?? "") : undefined;
  return scene ? [...new Set([...paths, scene])] : paths;
}

function savedNote(): string {
  const paths = unsavedPaths();
  if (paths.length > 0) return `${count(paths.length, "file")} unsaved: ${paths.join(", ")}`;
  const notes = {
    kept: "All saved",
    unkept: "This scene is not saved yet",
    faulty: "This plan's scene cannot be kept",
    stranded: "This scene is no longer saved",
    foreign: "To save this scene, make an editable copy",
  };
  return notes[sceneState.value];
}

const Footer = () => (
  <footer>
    <span>{project.value?.name}</span>
    <span role="status">{waiting.value > 0 ? "Working…" : status.value}</span>
    <span>{savedNote()}</span>
    <a href="licences.txt" target="_blank">
      Licences
    </a>
  </footer>
);

const Main = () => <main>{project.value && <View key={current()} name={current()} />}</main>;

function takeShortcut(event: KeyboardEvent): void {
  const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : "";
  // A field that is being typed in has an undo of its own.
  const typing = (event.target as Element).matches("input:not([type=range], [type=checkbox])");
  if (key === "s") {
    void save();
    event.preventDefault();
  } else if ((key === "z" || key === "y") && !typing) {
    travel(key === "z" && !event.shiftKey ? "undo" : "redo");
    event.preventDefault();
  }
}

addEventListener("hashchange", () => {
  hash.value = location.hash;
  status.value = "";
});
addEventListener("beforeunload", (event) => {
  if (unsaved.value.length > 0 || sceneState.value === "stranded") event.preventDefault();
});
addEventListener("keydown", takeShortcut);
// The main area is marked outside the render, so that starting a request redraws nothing.
waiting.subscribe((pending) => document.querySelector("main")?.setAttribute("aria-busy", String(pending > 0)));

await watch();
const first = project.value?.files.find((file) => file.path === project.value?.first);
resetFurnishing();
if (first && first.kind !== "scene") {
  choose(viewOf[first.kind], first.path);
  hash.value ||= `#${viewOf[first.kind]}`;
}
render(
  <>
    <Header />
    <Banners />
    <Main />
    <Footer />
  </>,
  document.body,
);
