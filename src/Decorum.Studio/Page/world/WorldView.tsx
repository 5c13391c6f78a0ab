import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Box3, Vector3 } from "three";
import { Choices, Dial, Empty, Group, Pick, Typed, count } from "../controls/fields";
import { follow } from "../controls/Map";
import { Export, Kits, Seed, Trouble, status } from "../controls/shared";
import type { Point, World } from "../model";
import { snap } from "../points";
import { create, edit, pathsOf } from "../project/files";
import { ask } from "../project/server";
import { choose, fileFor, seed, sources } from "../project/settings";
import { append, set } from "../project/splice";
import { useAnswer } from "../project/useAnswer";
import { discard, loadMeshes, loadTextures } from "../three/meshes";
import { useStage } from "../three/Stage";
import { WorldModel } from "./WorldModel";

const tools = ["Fly", "Raise", "Lower"] as const,
  above = new Vector3(0.25, 0.75, 1).normalize();
const template =
  "format: decorum-world\nversion: 1\nsize: [1000, 1000]\nterrain: {heights: 0..80, scale: 700}\nplaces:\n  village: {at: [400, 500], houses: 10}\n  gate: {at: [990, 600]}\n";

function Landscape({ file }: { file: string }) {
  const [stage, pane] = useStage("World"),
    model = useMemo(() => new WorldModel(), []),
    labels = useRef<HTMLDivElement>(null);
  const [tool, setTool] = useState<(typeof tools)[number]>("Fly"),
    [radius, setRadius] = useState(70),
    [amount, setAmount] = useState(20),
    request = { ...sources(), file, seed: seed.value };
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
  const sculpt = (at: Vector3): void =>
    void edit(file, (text) =>
      append(text, ["sculpt"], { [tool.toLowerCase()]: amount, at: snap([at.x, at.z], 1), radius }),
    );
  const move = (id: string, [x, z]: Point): void =>
    void edit(file, (text) =>
      set(
        text,
        ["places", id, "at"],
        snap([Math.min(Math.max(x, 0), world!.size[0]), Math.min(Math.max(z, 0), world!.size[1])], 1),
      ),
    );

  useLayoutEffect(() => {
    if (!stage) return;
    stage.scene.sun.castShadow = false;
    stage.scene.sun.intensity = 2.3;
    stage.scene.sky.intensity = 1.2;
    stage.scene.add(model).sun.position.set(-1, 0.9, 0.3);
    stage.renderer.setClearColor("#dbe6ee");
    return () => discard(model);
  }, [stage]);
  useLayoutEffect(() => {
    if (world) stage?.look(new Box3().setFromObject(model), above, 0.97);
  }, [stage, world?.size.join()]);
  useLayoutEffect(() => {
    if (!stage) return;
    stage.prepare = () => {
      model.viewFrom(stage.camera.position);
      stage.camera.updateMatrixWorld();
      [...model.flags.keys()].forEach((marker, i) => {
        const { x, y, z } = marker.position
            .clone()
            .setY(marker.position.y + 1.5 * marker.scale.y)
            .project(stage.camera),
          label = labels.current?.children[i] as HTMLElement | undefined;
        if (label)
          Object.assign(label.style, { left: `${50 + 50 * x}%`, top: `${50 - 50 * y}%`, display: z < 1 ? "" : "none" });
      });
      return false;
    };
    stage.onClick = (event) => {
      const hit = tool !== "Fly" && stage.hit(event, model.ground);
      if (hit) sculpt(hit.point);
    };
    stage.onPress = (down) => {
      const marker = stage.hit(down, [...model.flags.keys()])?.object.parent,
        place = marker && model.flags.get(marker);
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
    status.value = world
      ? `${((world.size[0] * world.size[1]) / 1e6).toFixed(2)} km², ${count(model.plants, "plant")}, ${count(world.roads.length, "road")}, ${count(world.houses.length, "house")}`
      : "";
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
          <p>
            {!world
              ? problem
                ? "Nothing."
                : "Building the world…"
              : world.whole
                ? `The whole world, in ${world.milliseconds.toFixed(0)} ms. After an edit, what it redid is shown in orange.`
                : `${count(world.tiles.length, "tile")}, ${count(world.roads.filter((road) => road.changed).length, "road")} and ${count(world.houses.filter((house) => house.changed).length, "house")}, in ${world.milliseconds.toFixed(0)} ms. The tiles and roads are shown in orange.`}
          </p>
        </Group>
        {world && (
          <Group title="Places">
            {world.places.map(({ id, at: [x, y, z] }) => (
              <div key={id} class="row tight">
                <button
                  class="name"
                  title="Fly there"
                  onClick={() =>
                    stage?.look(
                      new Box3().setFromCenterAndSize(new Vector3(x, y, z), new Vector3(170, 20, 170)),
                      above,
                      0.8,
                    )
                  }
                >
                  {id}
                </button>
                <Typed label={`${id} x`} value={x} onEnter={(text) => move(id, [Number(text), z])} />
                <Typed label={`${id} z`} value={z} onEnter={(text) => move(id, [x, Number(text)])} />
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
