import { signal } from "@preact/signals";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Empty, Group, Pick, Stepper, count } from "../controls/fields";
import { Export, Seed, Trouble, status } from "../controls/shared";
import type { Firing, Item, Names, Net, Problem, Room } from "../model";
import { ask } from "../project/server";
import { fileFor, furnishing } from "../project/settings";
import { useAnswer } from "../project/useAnswer";
import { Rooms3D } from "../rooms/Rooms3D";
import { loadScene } from "../three/meshes";
import { NetGraph } from "./NetGraph";

const chosen = signal("laid-table");

async function fetchNet(request: object): Promise<Net> {
  const net = await ask<Net>("net", request);
  await Promise.all(net.stages.map((stage) => loadScene(stage.scene)));
  return net;
}

/** The items that the firing at a step placed. */
function madeAt(step: number, firings: Firing[], room: Room | undefined): Item[] {
  if (!room || step <= 0) return [];
  return room.items.filter((item) => item.order >= firings[step - 1]!.items && item.order < firings[step]!.items);
}

function captionOf(net: Net, firing: Firing, step: number, made: Item[]): string {
  if (step === 0) return "The start: a token for every anchor.";
  const placed = made.length > 0 ? made.map((item) => item.prop).join(" and ") : "nothing";
  return `${net.transitions[firing.transition]?.name} fires, and places ${placed}.`;
}

function whyNoRun(net: Net | undefined, problem: Problem | undefined): string {
  if (!net) return problem ? "" : "Running the net…";
  return (
    "This net does not run in the open plan, nor in a test room: something important has no place. " +
    "Try another seed or kit."
  );
}

/** How many tokens there are of each anchor, as in "2 seat, 1 plain". */
function tally(tokens: (string | null)[] = []): string {
  const kinds = [...new Set(tokens)].map((anchor) => {
    const alike = tokens.filter((other) => other === anchor);
    return `${alike.length} ${anchor ?? "plain"}`;
  });
  return kinds.join(", ") || "empty";
}

const Tokens = ({ net, firing }: { net: Net; firing: Firing }) => (
  <Group title="Tokens">
    <ul>
      {net.places.map((name, i) => (
        <li key={name}>
          <b>{name}</b> <span class="dim">{tally(firing.tokens[i])}</span>
        </li>
      ))}
    </ul>
  </Group>
);

export function NetsView({ names }: { names?: Names }) {
  const request = { ...furnishing(), file: fileFor("rooms", "plan") ?? "", net: chosen.value };
  const { value: net, problem } = useAnswer(request, fetchNet);
  const [which, setWhich] = useState(0);
  // Infinity stands for the last firing, however many there are.
  const [wanted, setStep] = useState(Infinity);
  const runs = net?.stages.flatMap(({ scene, runs: all }) => all.map((run) => ({ ...run, scene }))) ?? [];
  const run = runs[which] ?? runs[0];
  const last = (run?.firings.length ?? 1) - 1;
  const step = Math.min(wanted, last);
  const firing = run?.firings[step];
  const rooms = useMemo(() => run?.scene.rooms.filter((room) => room.id === run.room) ?? [], [run?.scene, run?.room]);
  const made = madeAt(step, run?.firings ?? [], rooms[0]);
  useEffect(() => {
    status.value = net ? `${count(net.places.length, "place")}, ${count(net.transitions.length, "transition")}` : "";
  }, [net]);
  return (
    <>
      <div class="panel">
        <Group title="Run a net">
          <Pick
            label="Net"
            value={chosen.value}
            options={names?.nets ?? [chosen.value]}
            onPick={(name) => {
              chosen.value = name;
              setWhich(0);
              setStep(Infinity);
            }}
          />
          {runs.length > 0 && (
            <Pick
              label="Where"
              value={String(runs.indexOf(run!))}
              options={runs.map((other, i): [string, string] => [String(i), other.on])}
              onPick={(i) => setWhich(Number(i))}
            />
          )}
          <Seed />
          <p class="dim">Runs in the open plan come first, then those in test rooms.</p>
        </Group>
        {firing && <Tokens net={net!} firing={firing} />}
        <Export subject="net" request={request} />
      </div>
      <div class="centre">
        <div class="panes">
          {net && <NetGraph net={net} firing={firing} />}
          {run ? (
            <Rooms3D
              rooms={rooms}
              subject={run.on}
              focus={rooms[0]?.items.find((item) => item.id === run.on)}
              shows={(item) => item.order < firing!.items && !item.overhead}
              chosen={made}
            />
          ) : (
            <div class="pane">
              <Empty>
                <p>{whyNoRun(net, problem)}</p>
              </Empty>
            </div>
          )}
          <Trouble problem={problem} />
        </div>
        <Stepper
          label="Firing"
          value={step}
          last={last}
          onStep={setStep}
          caption={firing ? captionOf(net!, firing, step, made) : ""}
        />
      </div>
    </>
  );
}
