import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isInk, isMagenta, isRed } from "./pixels";
import { bedroom, differing, expect, test } from "./studio";

test("with no file it opens on the examples, lit and cut away", async ({ studio }) => {
  await studio.open(null, { XDG_DATA_HOME: studio.outside });
  await expect(studio.page.getByRole("status")).toHaveText(/^6 rooms, \d{3} items$/);
  expect(existsSync(join(studio.outside, "Decorum/examples/valley.yaml"))).toBe(true);
  expect((await studio.pixels(studio.canvas(), isInk)).count).toBeGreaterThan(60_000);
  // What hangs on a wall that is cut down is not drawn, so turning the camera changes the count.
  const counts = new Set<string | null>();
  for (let turn = 0; turn < 3; turn++) {
    counts.add(await studio.canvas().getAttribute("data-items"));
    for (let i = 0; i < 8; i++) await studio.canvas().press("ArrowLeft");
    await studio.settled();
  }
  expect(counts.size).toBeGreaterThan(1);
  await studio.accessible();
});

test("seed, dials, purpose and kit each change what is drawn", async ({ studio }) => {
  await studio.open(studio.write("a.yaml", bedroom.replace("    purpose: bedroom\n", "")));
  await studio.pick("Purpose", "bedroom");
  const first = await studio.drawn();
  const picture = await studio.canvas().screenshot();
  await studio.press("Next seed");
  expect(await studio.changedSince(first)).not.toEqual([]);
  expect((await studio.canvas().screenshot()).equals(picture)).toBe(false);
  await studio.fill("Seed", 0);
  expect(await studio.changedSince(first)).toEqual([]);
  await studio.fill("Disorder", 1);
  expect(await studio.changedSince(first)).not.toEqual([]);
  await studio.fill("Disorder", 0.2);
  expect(await studio.changedSince(first)).toEqual([]);
  await studio.fill("Clutter", 0);
  expect(Object.keys(await studio.drawn()).length).toBeLessThan(Object.keys(first).length / 2);
  await studio.pick("Purpose", "snug");
  const snug = await studio.drawn();
  await studio.field("kit.yaml").click();
  await expect(studio.button("Lay out again")).toBeVisible();
  await studio.settled();
  expect((await studio.changedSince(snug)).filter((id) => id in snug)).toEqual([]);
  await studio.press("Lay out again");
  await expect(studio.page.locator('[data-prop="fireside-chair"]').first()).toBeAttached();
  expect(await studio.save("a.yaml")).toMatchObject({
    clutter: 0,
    furnish: { seed: 0, purpose: "snug", kits: ["starter", "kit.yaml"], recipes: ["recipes.yaml"] },
  });
});

test("nine seeds differ, and a click takes one", async ({ studio }) => {
  await studio.open(studio.write("a.yaml", bedroom));
  await studio.press("Nine seeds");
  await expect(studio.page.locator("canvas[data-drawn]")).toHaveCount(9);
  const pictures = await studio.page
    .locator("canvas")
    .evaluateAll((all) => all.map((film) => (film as HTMLCanvasElement).toDataURL()));
  expect(new Set(pictures).size).toBe(9);
  await studio.accessible();
  await studio.press("Seed 5");
  await expect(studio.field("Seed")).toHaveValue("5");

  // The tile of the seed in use is the scene as it is, so a click on it rearranges nothing.
  await studio.pick("Room", "guest");
  await studio.pick("Item", "guest/bed");
  await studio.press("Delete item");
  const edited = await studio.drawn();
  await studio.press("Nine seeds");
  await studio.press("Seed 5");
  expect(await studio.changedSince(edited)).toEqual([]);
});

test("rooms are drawn, and corners, walls, doors and windows are dragged", async ({ studio }) => {
  await studio.open(studio.write("a.yaml", bedroom));
  await studio.press("Plan");
  await studio.pick("Room", "guest");
  // The door goes along its wall, the window to the next wall, and a wall inwards.
  await studio.drag([10, 23.45], [10, 21.45]);
  await studio.drag([12.3, 20], [15, 21.1]);
  await studio.drag([12.5, 24.4], [12.5, 24]);
  expect((await studio.save("a.yaml")).rooms[0]).toMatchObject({
    size: [5, 4],
    openings: [
      { from: [0, 1], to: [0, 1.9] },
      { from: [5, 0.5], to: [5, 1.7] },
    ],
  });
  // A corner is dragged, a window is added, and a room is drawn where zooming out makes space.
  await studio.drag([15, 24], [14, 24]);
  await studio.press("Window");
  await studio.page.mouse.click(...(await studio.onScreen([12.5, 20.1])));
  await studio.settled();
  await studio.page.locator("svg.map").press("-");
  await studio.page.locator("svg.map").press("-");
  await studio.press("Room");
  await studio.drag([8, 20], [10, 23]);
  const [guest, added] = (await studio.save("a.yaml")).rooms;
  expect(guest.outline).toEqual([
    [0, 0],
    [5, 0],
    [4, 4],
    [0, 4],
  ]);
  expect(guest.openings[2]).toEqual({ kind: "window", from: [1.9, 0], to: [3.1, 0] });
  expect(added).toMatchObject({ id: "room-2", at: [8, 20], size: [2, 3] });
  await expect(studio.page.locator('[data-item^="room-2/"]').first()).toBeAttached();
  expect(studio.read("a.yaml").match(/#.*/g)).toEqual(bedroom.match(/#.*/g));
  await studio.accessible();
});

test("a shape that is not valid is reported and can be undone", async ({ studio }) => {
  await studio.open(studio.write("a.yaml", bedroom));
  await studio.pick("Room", "guest");
  const before = await studio.drawn();
  await studio.drag([15, 24.4], [12, 19.8]);
  await expect(studio.page.getByRole("alert")).toContainText("crosses itself");
  await studio.accessible();
  await studio.key("Control+z");
  expect(await studio.changedSince(before)).toEqual([]);
});

test("a pin of the plan that finds no place is reported, and can be taken out", async ({ studio }) => {
  await studio.open(studio.write("a.yaml", `${bedroom}    items: [{id: stray, prop: stool, at: [30, 1]}]\n`));
  await studio.pick("Room", "guest");
  await expect(studio.region("Warnings")).toContainText(/guest: unmet stray: .*move the pin/);
  await studio.press("Unpin stray");
  await expect(studio.region("Did not fit")).not.toContainText("stray");
  expect((await studio.save("a.yaml")).rooms[0].items).toBeUndefined();
});

test("an item is chosen and dragged in the 3D view", async ({ studio }) => {
  studio.write("recipes.yaml", "bedroom: {place: [{what: =block, at: centre}]}");
  studio.write("kit.yaml", 'colours: {hot: "#ff0000"}\nprops: {block: {parts: box hot 1 1 1}}');
  await studio.open(studio.write("a.yaml", bedroom), {}, "--kit", studio.path("kit.yaml"));
  const red = () => studio.pixels(studio.canvas(), isRed);
  const { at } = await red();
  await studio.page.mouse.click(...at);
  await expect(studio.region("Selection")).toContainText("(recipes.yaml:1:19) asks for =block; it is in the centre");
  await studio.sweep(at, [at[0] + 50, at[1]]);
  expect((await red()).at[0] - at[0]).toBeGreaterThan(40);
  await studio.key("Control+z");
  expect(Math.abs((await red()).at[0] - at[0])).toBeLessThan(2);
});

test("items are copied and deleted, and rooms rearranged and pinned, from the keyboard, with undo", async ({
  studio,
}) => {
  await studio.open("plan.yaml");
  const roomsOf = (ids: string[]) => [...new Set(ids.map((id) => id.split("/")[0]))];
  const first = await studio.drawn();
  await studio.pick("Room", "snug");
  await studio.pick("Item", "snug/floor-lamp");
  await studio.canvas().focus();
  await studio.key("c");
  const copied = await studio.drawn();
  expect(differing(first, copied)).toEqual(["snug/floor-lamp.2"]);
  await studio.key("Delete");
  expect(await studio.changedSince(first)).toEqual([]);
  await studio.key("Control+z");
  expect(await studio.changedSince(copied)).toEqual([]);
  await studio.key("Control+y");

  await studio.key("Escape");
  await studio.key("r");
  expect(roomsOf(await studio.changedSince(first))).toEqual(["snug"]);
  const rearranged = await studio.drawn();
  await studio.key("p");
  await studio.press("Next seed");
  expect(roomsOf(await studio.changedSince(rearranged))).toEqual(["kitchen"]);
  await studio.button("Move snug").focus();
  await studio.key("Shift+ArrowLeft");
  await studio.button("snug door 1").focus();
  await studio.key("ArrowUp");
  expect((await studio.save("plan.yaml")).rooms[0]).toMatchObject({
    seed: 0,
    variant: 1,
    at: [-0.5, 0],
    openings: [{ from: [5, 3.1] }, {}],
  });
  await studio.key("Escape");
  await studio.press("Delete room");
  expect((await studio.save("plan.yaml")).rooms.map((room: { id: string }) => room.id)).toEqual(["kitchen"]);
});

test("overlays, rejected poses and the replay say why", async ({ studio }) => {
  const recipes = `bedroom:
  place:
    - {what: bed, required: true}
    - {what: wardrobe, must: {near: centre, distance: 0.01}}
    - {what: desk}
`;
  studio.write("recipes.yaml", recipes);
  await studio.open(studio.write("a.yaml", bedroom));
  for (const name of ["Claims", "Keep-clear areas", "Walkways", "Anchors", "Use points"]) {
    const before = await studio.canvas().screenshot();
    await studio.field(name).check();
    await expect(studio.page.locator(`[data-layer="${name}"] path`).first()).toHaveAttribute("d", /^M\d/);
    expect((await studio.canvas().screenshot()).equals(before), name).toBe(false);
    await studio.field(name).uncheck();
  }
  await studio.pick("Room", "guest");
  await studio
    .region("Did not fit")
    .getByRole("button", { name: /wardrobe.*broke a relation/ })
    .click();
  expect(await studio.page.locator('[data-layer="Rejected poses"] path').count()).toBeGreaterThan(5);
  expect((await studio.pixels(studio.canvas(), isMagenta)).count).toBeGreaterThan(500);
  await studio.accessible();

  for (const [step, items, caption] of [
    [0, [], "The empty room"],
    [1, ["guest/bed"], 'the rule "bed"'],
    [2, ["guest/bed"], "wardrobe is left out"],
    [3, ["guest/bed", "guest/desk"], 'the rule "desk"'],
  ] as const) {
    await studio.fill("Replay", step);
    expect(Object.keys(await studio.drawn()).sort()).toEqual(items);
    await expect(studio.canvas()).toHaveAttribute("data-items", String(items.length));
    await expect(studio.page.locator(".caption")).toContainText(caption);
  }
  await studio.pick("Item", "guest/desk");
  await studio.press("Open the rule");
  await expect(studio.page.locator(".cm-activeLine")).toHaveText("- {what: desk}");
});

test("another editor's level is shown, and can be copied into a plan", async ({ studio }) => {
  await studio.open(studio.example("inn.tmx"));
  const rooms = await studio.page.locator("[data-room]").evaluateAll((all) => all.map((room) => room.dataset.room));
  await expect(studio.button("Door")).toHaveCount(0);
  await expect(studio.page.getByText("To save this scene, make an editable copy")).toBeVisible();
  const items = await studio.drawn();
  await studio.press("Make an editable copy");
  await expect(studio.button("Door")).toBeVisible();
  expect(await studio.changedSince(items)).toEqual([]);
  expect((await studio.save("inn.yaml")).rooms.map((room: { id: string }) => room.id)).toEqual(rooms);
  expect(rooms.length).toBeGreaterThan(2);
});

test("every format downloads as the command line writes it", async ({ studio }) => {
  await studio.open(studio.write("a.yaml", bedroom));
  await studio.fill("Seed", 3);
  const formats = /Any of ([a-z,]+)/.exec(studio.run("furnish", "--help"))![1]!;
  expect(await studio.field("Format").locator("option").allTextContents()).toEqual(formats.split(","));
  await studio.save("a.yaml");
  studio.run("furnish", "a.yaml", "--format", formats, "--out", "../out");
  for (const format of formats.split(",")) {
    const { name, bytes } = await studio.download(format);
    if (format === "tscn") expect(bytes.toString("latin1")).toMatch(/^PK.*props\/.*scene\.tscn.*shell\.glb/s);
    else expect(bytes.equals(readFileSync(join(studio.outside, "out", name))), name).toBe(true);
  }
});

test("a key that has no effect and an id that no item has are warned of", async ({ studio }) => {
  studio.write("recipes.yaml", "bedroom: {place: {what: bed, length: 2}}");
  await studio.open(studio.write("a.yaml", `${bedroom}    remove: [bde]\n`));
  await expect(studio.page.getByText(/recipes.yaml:1:30: warning: "length" has no effect here/)).toBeVisible();
  await expect(studio.page.getByText(/"remove" names "bde", and no item has that id/)).toBeVisible();
});

const prefabs = `rooms:
  - id: first
    purpose: bedroom
    at: [10, 20]
    turn: 90
    size: [5, 4]
    openings:
      - { kind: door, from: [1, 0], to: [1.9, 0] }
  - { id: second, repeat: first, at: [16, 15] }
`;

test("a turned room is edited in its own frame, and one that repeats another refuses", async ({ studio }) => {
  await studio.open(studio.write("a.yaml", prefabs));
  await studio.press("Plan");
  await studio.pick("Room", "first");
  // A quarter turn takes the room's [x, z] to [10 + z, 20 - x].
  await studio.drag([10, 18.55], [10, 16.55]);
  await studio.drag([14, 17.5], [14.5, 17.5]);
  const edited = (await studio.save("a.yaml")).rooms;
  expect(edited[0]).toMatchObject({ size: [5, 4.5], openings: [{ from: [3, 0], to: [3.9, 0] }] });

  await studio.pick("Room", "second");
  await studio.press("Add a window");
  await expect(studio.page.getByText('"second" repeats the shape of "first"')).toBeVisible();
  await expect(studio.page.getByText("All saved")).toBeVisible();
});
