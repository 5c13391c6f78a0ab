import { useEffect, useState } from "preact/hooks";
import { Empty, Group, Pick, count } from "../controls/fields";
import { Export, Trouble, allKits, kitName, status } from "../controls/shared";
import type { Problem, Prop } from "../model";
import { attempt, create, open, pathsOf } from "../project/files";
import { ask } from "../project/server";
import { choose, chosenFor, kits, sources } from "../project/settings";
import { useAnswer } from "../project/useAnswer";
import { loadMeshes } from "../three/meshes";
import { ImportModels } from "./ImportModels";
import { PropPanel } from "./PropPanel";
import { Thumbnail } from "./Thumbnail";

async function fetchKit(request: object): Promise<{ file: string; props: Prop[] }> {
  const { file } = request as { file: string };
  if (pathsOf("kit").includes(file)) await open(file);
  return { file, ...(await ask<{ props: Prop[] }>("kit", request)) };
}

async function withMesh(request: object): Promise<Prop> {
  const prop = request as Prop;
  await loadMeshes([prop.mesh]);
  return prop;
}

function whyNoProps(all: Prop[] | undefined, problem: Problem | undefined): string {
  if (!all) return problem ? "" : "Reading the kit…";
  if (all.length > 0) return "No prop answers this query.";
  return "This kit has no props. Import a folder of models.";
}

export function KitView() {
  const file = allKits().find((kit) => kit === chosenFor("kit")) ?? pathsOf("kit")[0] ?? allKits().at(-1)!;
  const request = { ...sources(), file };
  const own = pathsOf("kit").includes(file);
  const [query, setQuery] = useState("");
  const [name, setName] = useState<string>();
  const kit = useAnswer(request, fetchKit);
  const all = kit.value?.file === file ? kit.value.props : undefined;
  const found = useAnswer<{ names: string[] }>(query.trim() === "" ? null : { ...request, text: query }, "search");
  const props = all?.filter((prop) => found.value?.names.includes(prop.name) ?? true);
  const wanted = all?.find((prop) => prop.name === name) ?? props?.[0];
  const shown = useAnswer(wanted ?? null, withMesh);
  const copy = async (): Promise<void> => {
    const { text } = await ask<{ text: string }>("copy", request);
    const path = create(`${kitName(file)}.yaml`, "kit", text);
    kits.value = kits.value.map((other) => (other === file ? path : other));
    choose("kit", path);
  };
  useEffect(() => {
    status.value = props ? `${props.length} of ${count(all!.length, "prop")}` : "";
  });
  return (
    <>
      <div class="panel">
        <Group title="Browse">
          <Pick
            label="Kit"
            value={file}
            options={allKits().map((other): [string, string] => [other, kitName(other)])}
            onPick={(to) => choose("kit", to)}
          />
          <input
            type="search"
            aria-label="Tag query"
            placeholder="seat & !rich"
            value={query}
            onInput={(event) => setQuery(event.currentTarget.value)}
          />
          <p class={found.problem ? "bad" : "dim"}>
            {found.problem?.message ?? "Search by name, or join tags with & (and), | (or) and ! (not)."}
          </p>
          {!own && file !== "starter" && <button onClick={() => void attempt(copy)}>Make an editable copy</button>}
        </Group>
        <ImportModels />
        <Export subject="kit" request={request} />
      </div>
      <div class="centre">
        <div class="bar" />
        <div class="panes">
          {props?.length ? (
            <div class="tiles props" role="group" aria-label="Props">
              {props.map((prop) => (
                <button
                  key={prop.name}
                  aria-pressed={prop === wanted}
                  title={prop.tags.join(", ")}
                  onClick={() => setName(prop.name)}
                >
                  <Thumbnail prop={prop} />
                  <span>{prop.name}</span>
                </button>
              ))}
            </div>
          ) : (
            <Empty>
              <p>{whyNoProps(all, kit.problem)}</p>
            </Empty>
          )}
          <Trouble problem={kit.problem ?? shown.problem} />
        </div>
      </div>
      {shown.value && <PropPanel prop={shown.value} file={own ? file : undefined} />}
    </>
  );
}
