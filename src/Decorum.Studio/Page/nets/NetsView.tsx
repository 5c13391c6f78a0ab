import { signal } from "@preact/signals";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Empty, Group, Pick, Stepper, count } from "../controls/fields";
import { Export, Seed, Trouble, status } from "../controls/shared";
import type { Names, Net } from "../model";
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

export function NetsView({ names }: { names?: Names }) {
  const request = { ...furnishing(), file: fileFor("rooms", "plan") ?? "", net: chosen.value },
    { value: net, problem } = useAnswer(request, fetchNet);
  const [which, setWhich] = useState(0),
    [wanted, setStep] = useState(Infinity);
  const runs = net?.stages.flatMap(({ scene, runs: all }) => all.map((run) => ({ ...run, scene }))) ?? [],
    run = runs[which] ?? runs[0];
  const last = (run?.firings.length ?? 1) - 1,
    step = Math.min(wanted, last),
    firing = run?.firings[step];
  const rooms = useMemo(() => run?.scene.rooms.filter((room) => room.id === run.room) ?? [], [run?.scene, run?.room]);
  const made =
    rooms[0]?.items.filter(
      (item) => step > 0 && item.order >= run!.firings[step - 1]!.items && item.order < firing!.items,
    ) ?? [];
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
        {firing && (
          <Group title="Tokens">
            <ul>
              {net!.places.map((name, i) => (
                <li key={name}>
                  <b>{name}</b>{" "}
                  <span class="dim">
                    {[...new Set(firing.tokens[i])]
                      .map(
                        (anchor) =>
                          `${firing.tokens[i]!.filter((other) => other === anchor).length} ${anchor ?? "plain"}`,
                      )
                      .join(", ") || "empty"}
                  </span>
                </li>
              ))}
            </ul>
          </Group>
        )}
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
                <p>
                  {net
                    ? "This net does not run in the open plan, nor in a test room: something important has no place. Try another seed or kit."
                    : problem
                      ? ""
                      : "Running the net…"}
                </p>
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
          caption={
            !firing
              ? ""
              : step === 0
                ? "The start: a token for every anchor."
                : `${net!.transitions[firing.transition]?.name} fires${made.length > 0 ? `, and places ${made.map((item) => item.prop).join(" and ")}` : ", and places nothing"}.`
          }
        />
      </div>
    </>
  );
}
