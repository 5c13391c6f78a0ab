import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Box3, type Camera, Vector3 } from "three";
import { follow } from "../controls/dragging";
import { Choices, Dial, Empty, Group, Pick, Typed, count } from "../controls/fields";
import { Export, Kits, Seed, Trouble, status } from "../controls/shared";
import type { Point, Problem, Triple, World } from "../model";
import { clamp, snap } from "../points";
import { create, edit, pathsOf } from "../project/files";
import { ask } from "../project/server";
import { choose, fileFor, seed, sources } from "../project/settings";
import { append, set } from "../project/splice";
import { useAnswer } from "../project/useAnswer";
import { discard, loadMeshes, loadTextures } from "../three/meshes";
import type { Stage } from "../three/Stage";
import { useStage } from "../three/useStage";
import { WorldModel } from "./WorldModel";

const tools = ["Fly", "Raise", "Lower"] as const;
const above = new Vector3(0.25, 0.75, 1).normalize();
const template = `format: decorum-world
version: 1
size: [1000, 1000]
terrain: {heights: 0..80, scale: 700}
places:
  village: {at: [400, 500], houses: 10}
  gate: {at: [990, 600]}
`;
/** Margins under 1 crop the corners of what is framed. */
const worldMargin = 0.97;
const placeMargin = 0.8;
/** The metres around a place that are framed on flying there. */
const placeSize = new Vector3(170, 20, 170);
/** Over a flag's foot, in units of its scale. */
const labelHeight = 1.5;
const squareMetresPerKm = 1e6;

/** A low, strong sun, which shows slopes without the cost of shadows. */
function lightOutdoors({ scene, renderer }: Stage): void {
  scene.sun.castShadow = false;
  scene.sun.intensity = 2.3;
  scene.sun.position.set(-1, 0.9, 0.3);
  scene.sky.intensity = 1.2;
  renderer.setClearColor("#dbe6ee");
}

/** Puts each place's label over its flag, or hides it if that is behind the camera. */
function placeLabels(labels: HTMLElement | null, model: WorldModel, camera: Camera): void {
  [...model.flags.keys()].forEach((marker, i) => {
    const label = labels?.children[i] as HTMLElement | undefined;
    if (!label) return;
    const top = marker.position.clone().setY(marker.position.y + labelHeight * marker.scale.y);
    const { x, y, z } = top.project(camera);
    label.style.left = `${50 + 50 * x}%`;
    label.style.top = `${50 - 50 * y}%`;
    label.style.display = z < 1 ? "" : "none";
  });
}

function worldNote({ size, roads, houses }: World, plants: number): string {
  const area = ((size[0] * size[1]) / squareMetresPerKm).toFixed(2);
  return `${area} km², ${count(plants, "plant")}, ${count(roads.length, "road")}, ${count(houses.length, "house")}`;
}

function recomputedNote(world: World | undefined, problem: Problem | undefined): string {
  if (!world) return problem ? "Nothing." : "Building the world…";
  const time = `${world.milliseconds.toFixed(0)} ms`;
  if (world.whole) return `The whole world, in ${time}. After an edit, what it redid is shown in orange.`;
  const tiles = count(world.tiles.length, "tile");
  const roads = count(world.roads.filter((road) => road.changed).length, "road");
  const houses = count(world.houses.filter((house) => house.changed).length, "house");
  return `${tiles}, ${roads} and ${houses}, in ${time}. The tiles and roads are shown in orange.`;
}

function Landscape({ file }: { file: string }) {
  const [stage, pane] = useStage("World");
  const model = useMemo(() => new WorldModel(), []);
  const labels = useRef<HTMLDivElement>(null);
  const [tool, setTool] = useState<(typeof tools)[number]>("Fly");
  const [radius, setRadius] = useState(70);
  const [amount, setAmount] = useState(20);
  const request = { ...sources(), file, seed: seed.value };
  // Each answer is a patch on the last, so every one is applied, even if the page never shows it.
  const { value: world, problem } = useAnswer(request, async (body) => {
    const patch = await ask<World>("world", { ...body, version: model.version });
    await Promise.all([
      loadMeshes(patch.species.map((species) => species.mesh)),
      loadTextures(patch.houses.flatMap((house) => house.parts ?? [])),
    ]);
    model.apply(patch);
    return patch;
  });
  const sculpt = (at: Vector3): void => {
    const stroke = { [tool.toLowerCase()]: amount, at: snap([at.x, at.z], 1), radius };
    void edit(file, (text) => append(text, ["sculpt"], stroke));
  };
  const move = (id: string, [x, z]: Point): void => {
    const [width, depth] = world!.size;
    const at = snap([clamp(x, 0, width), clamp(z, 0, depth)], 1);
    void edit(file, (text) => set(text, ["places", id, "at"], at));
  };
  const flyTo = (at: Triple): void =>
    stage?.look(new Box3().setFromCenterAndSize(new Vector3(...at), placeSize), above, placeMargin);

  useLayoutEffect(() => {
    if (!stage) return;
    lightOutdoors(stage);
    stage.scene.add(model);
    return () => discard(model);
  }, [stage]);
  useLayoutEffect(() => {
    if (world) stage?.look(new Box3().setFromObject(model), above, worldMargin);
  }, [stage, world?.size.join()]);
  useLayoutEffect(() => {
    if (!stage) return;
    stage.prepare = () => {
      model.viewFrom(stage.camera.position);
      stage.camera.updateMatrixWorld();
      placeLabels(labels.current, model, stage.camera);
      return false;
    };
    stage.onClick = (event) => {
      const hit = tool !== "Fly" && stage.hit(event, model.ground);
      if (hit) sculpt(hit.point);
    };
    stage.onPress = (down) => {
      const marker = stage.hit(down, [...model.flags.keys()])?.object.parent;
      const place = marker && model.flags.get(marker);
      if (!place) return false;
      follow(down, (event, done) => {
        marker.position.copy(stage.hit(event, model.ground)?.point ?? marker.position);
        stage.draw(false);
        if (done) move(place.id, [marker.position.x, marker.position.z]);
      });
      return true;
    };
    stage.draw(false);
  });
  useEffect(() => {
    status.value = world ? worldNote(world, model.plants) : "";
  }, [world]);

  return (
    <>
      <div class="panel">
        <Group title="Build">
          <Pick label="File" value={file} options={pathsOf("world")} onPick={(to) => choose("world", to)} />
          <Seed />
        </Group>
        <Group title="Sculpt">
          <Choices label="Tool" value={tool} options={tools} onPick={setTool} />
          <Dial label="Radius" value={radius} min={10} max={600} step={10} onTurn={setRadius} />
          <Dial label="Metres" value={amount} min={1} max={150} step={1} onTurn={setAmount} />
          <button disabled={tool === "Fly"} onClick={() => stage && sculpt(stage.controls.target)}>
            Sculpt the middle of the view
          </button>
          <p class="dim">Click the ground to sculpt it, and drag a pin to move its place. W, A, S and D fly.</p>
        </Group>
        <Kits />
        <Export subject="world" request={request} />
      </div>
      <div class="centre">
        <div class="panes">
          {pane}
          <div class="labels" ref={labels} aria-hidden="true">
            {world?.places.map((place) => (
              <span key={place.id}>{place.id}</span>
            ))}
          </div>
          <Trouble problem={problem} />
        </div>
      </div>
      <div class="panel wide">
        <Group title="Recomputed">
          <p>{recomputedNote(world, problem)}</p>
        </Group>
        {world && (
          <Group title="Places">
            {world.places.map(({ id, at: [x, y, z] }) => (
              <div key={id} class="row tight">
                <button class="name" title="Fly there" onClick={() => flyTo([x, y, z])}>
                  {id}
                </button>
                <Typed
                  label={`${id} x`}
                  value={x}
                  least={0}
                  most={world.size[0]}
                  onEnter={(text) => move(id, [Number(text), z])}
                />
                <Typed
                  label={`${id} z`}
                  value={z}
                  least={0}
                  most={world.size[1]}
                  onEnter={(text) => move(id, [x, Number(text)])}
                />
              </div>
            ))}
            {world.places.length === 0 && <p class="dim">This world has no places. Add some in the Recipes view.</p>}
            {world.problems.map((line) => (
              <p key={line} class="bad">
                {line}
              </p>
            ))}
          </Group>
        )}
      </div>
    </>
  );
}

export function WorldView() {
  const file = fileFor("world", "world");
  return file ? (
    <Landscape key={file} file={file} />
  ) : (
    <Empty>
      <p>This project has no world yet. A world is a terrain with forests, roads and villages.</p>
      <button class="main" onClick={() => choose("world", create("world.yaml", "world", template))}>
        New world
      </button>
    </Empty>
  );
}
