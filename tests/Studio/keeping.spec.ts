import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Studio, bedroom, differing, expect, near, test } from "./studio";

const emptyRecipe = "empty: {place: []}\n";

const withoutPile = (ids: string[], id: string) => ids.filter((other) => !`${other}/`.startsWith(`${id}/`));

function fromCommandLine(studio: Studio, plan: string): string {
  studio.run("furnish", plan, "--format", "json", "--out", "../out");
  return readFileSync(join(studio.outside, "out/scene.json"), "utf8");
}

test("a house is drawn, rearranged by hand, saved and reloaded, and the command line gives the same", async ({
  studio,
}) => {
  const { page } = studio;
  studio.write("recipes.yaml", emptyRecipe);
  await studio.open(studio.write("house.yaml", "rooms: []\n"));
  await studio.press("Plan");
  await studio.fill("Seed", 7);
  for (const [from, to] of [
    [
      [0, 0],
      [5, 4],
    ],
    [
      [5.04, 0.03],
      [9, 4.05],
    ],
    [
      [0.03, 4.04],
      [5.05, 7.5],
    ],
  ]) {
    await studio.press("Room");
    await studio.drag(from!, to!);
  }
  const purposes = () =>
    studio
      .region("In this plan")
      .locator(".dim")
      .allTextContents()
      .then((all) => all.map((line) => line.split(",")[0]));
  await studio.key("Escape");
  const dealt = await purposes();
  const bare = await studio.drawn();

  // A new door leaves the rooms what they are, and the room that it is not in as it was.
  await studio.press("Door");
  await page.mouse.click(...(await studio.onScreen([0.05, 2])));
  await studio.settled();
  await studio.key("Escape");
  await studio.key("Escape");
  expect(await purposes()).toEqual(dealt);
  const drawn = await studio.drawn();
  expect(differing(bare, drawn).filter((id) => !id.startsWith("room-1/"))).toEqual([]);

  await studio.pick("Room", "room-2");
  await studio.pick("Its purpose", "empty");
  await studio.pick("Room", "");
  const before = await studio.drawn();
  await studio.press("Prop");
  await studio.fill("Search props", "bookcase");
  await studio.region("Palette").getByRole("group").getByRole("button").first().click();
  await page.mouse.move(...(await studio.onScreen(await studio.middle(studio.button("room-2 door 1")))));
  await expect(page.locator(".ghost")).toHaveAttribute("data-fits", "false");
  await page.mouse.move(...(await studio.onScreen([7, 0.3])));
  await expect(page.locator(".ghost")).toHaveAttribute("data-fits", "true");
  await page.mouse.click(...(await studio.onScreen([7, 0.3])));
  await studio.settled();
  await studio.press("Close");
  const [added, ...others] = await studio.changedSince(before);
  expect(others).toEqual([]);

  // It turns its back to another wall.
  await studio.drag(await studio.middle(studio.item(added!)), [8.7, 2]);
  await expect(studio.field("Facing")).toHaveValue(/^(-90|270)$/);
  await studio.press("Duplicate");
  expect(await studio.changedSince(before)).toHaveLength(2);
  const placed = await studio.drawn();

  await studio.pick("Room", "");
  const chosen = await purposes();
  await studio.press("Next seed");
  expect(await purposes()).toEqual(chosen);
  const rearranged = await studio.drawn();
  expect(differing(placed, rearranged)).not.toContain(added);
  expect(differing(placed, rearranged).length).toBeGreaterThan(20);
  await studio.key("Control+z");
  expect(await studio.changedSince(placed)).toEqual([]);
  await expect(studio.field("Seed")).toHaveValue("7");
  await studio.key("Control+y");

  const saved = await studio.save("house.yaml");
  expect(saved.furnish).toMatchObject({ seed: 8, purpose: "home", keep: "house.scene.json" });
  await page.reload();
  await studio.settled();
  await expect(page.getByText("All saved")).toBeVisible();
  expect(await studio.changedSince(rearranged)).toEqual([]);
  const made = fromCommandLine(studio, "house.yaml");
  expect(JSON.parse(made).items.length).toBeGreaterThanOrEqual(Object.keys(rearranged).length);
  expect(JSON.parse(made)).toEqual(await studio.downloadJson());
  expect(made).toBe(studio.read("house.scene.json"));
});

const twoRooms = `${bedroom}  - {id: spare, purpose: empty, at: [15, 20], size: [3, 4.4], openings: [{kind: door, from: [0, 3], to: [0, 3.9]}]}
`;

test("each edit touches one item and what rests on it", async ({ studio }) => {
  studio.write("recipes.yaml", emptyRecipe);
  await studio.open(studio.write("a.yaml", twoRooms));
  await studio.press("Plan");
  await expect(studio.page.getByText("This scene is not saved yet")).toBeVisible();
  const first = await studio.drawn();
  const id = "guest/bed/nightstand";
  await studio.pick("Room", "guest");
  await studio.pick("Item", id);
  await studio.press("Pin item");
  await expect(studio.item(id)).toHaveClass(/pinned/);
  expect(await studio.changedSince(first)).toEqual([]);

  for (const button of ["Re-roll item", "Delete item"]) {
    await studio.press(button);
    const changed = await studio.changedSince(first);
    expect(changed, button).toContain(id);
    expect(withoutPile(changed, id), button).toEqual([]);
    await studio.key("Control+z");
  }

  await studio.pick("Item", id);
  await studio.press("Swap");
  const offered = await studio.region("Palette").getByRole("group").getByRole("button").allTextContents();
  expect(offered[0]).toMatch(/nightstand/);
  expect(offered.indexOf("side-table")).toBeGreaterThan(0);
  expect(offered.indexOf("side-table")).toBeLessThan(offered.indexOf("double-bed"));
  await studio.fill("Search props", "=stool");
  await studio.press("stool");
  await expect(studio.item(id)).toHaveAttribute("data-prop", /^stool/);
  await studio.key("Control+z");

  await studio.fill("X", 16.5);
  const moved = await studio.drawn();
  const [crossed, ...load] = Object.keys(moved)
    .filter((other) => other.startsWith("spare/"))
    .sort();
  expect((await studio.middle(studio.item(crossed!)))[0]).toBeCloseTo(16.5, 1);
  expect(load.length).toBeGreaterThan(0);
  expect(withoutPile(withoutPile(differing(first, moved), id), crossed!)).toEqual([]);
  await studio.fill("X", 40);
  await expect(studio.page.getByRole("alert")).toContainText("there is no room at");
  await expect(studio.field("X")).toHaveValue("16.5");
  // The next drag has its own answer. It starts at an edge, since a lamp stands in the middle.
  const { x, y, height } = (await studio.item(crossed!).boundingBox())!;
  await studio.page.mouse.move(x + 5, y + height / 2);
  await studio.page.mouse.down();
  await studio.page.mouse.move(...(await studio.onScreen(await studio.middle(studio.item("guest/bed")))));
  await expect(studio.item("guest/bed")).toHaveClass(/obstacle/);
  await expect(studio.page.locator(".caption")).toContainText(/does not fit there.*bed/);
  await studio.page.mouse.move(...(await studio.onScreen([16.5, 22])));
  await expect(studio.page.locator(".caption")).toContainText("It fits here");
  await expect(studio.page.getByRole("alert")).toHaveCount(0);
  await studio.page.mouse.up();
  await studio.settled();
  await studio.key("Control+z");

  await studio.pick("Room", "spare");
  await studio.press("Marker");
  await studio.press("enemy-marker");
  await studio.page.mouse.click(...(await studio.onScreen([16, 21])));
  await studio.settled();
  await studio.press("Close");
  expect(await studio.middle(studio.item("spare/enemy-marker"))).toEqual(near([16, 21]));

  const at = await studio.middle(studio.item(crossed!));
  await studio.pick("Room", "spare");
  await studio.pick("Its purpose", "study");
  const study = await studio.drawn();
  await studio.press("Rearrange around my pins");
  const changed = await studio.changedSince(study);
  expect(changed.length).toBeGreaterThan(3);
  expect(changed.filter((other) => other.startsWith("guest/"))).toEqual([]);
  expect(await studio.middle(studio.item(crossed!))).toEqual(near(at));
  await studio.accessible();
});

test("loot shows in the scene, and its settings are saved for the command line", async ({ studio }) => {
  studio.write("recipes.yaml", emptyRecipe);
  await studio.open(
    studio.write(
      "a.yaml",
      twoRooms.replace("to: [0, 3.9]}]}", "to: [0, 3.9]}, {kind: door, from: [3, 1], to: [3, 1.9], tags: exit}]}"),
    ),
  );
  await studio.view("Loot");
  await studio.fill("Shared", 2);
  await studio.fill("Unique", 0);
  await studio.view("Rooms");
  expect((await studio.save("a.yaml")).furnish.loot).toEqual({ shared: 2, unique: 0, unseen: 1 });
  studio.run("loot", "a.yaml", "--out", "../out");
  const { items } = JSON.parse(readFileSync(join(studio.outside, "out/loot.json"), "utf8"));
  expect(items.length).toBeGreaterThan(1);
  await expect(studio.page.locator("[data-loot]")).toHaveCount(items.length);
  for (const { id, position } of items)
    expect(await studio.middle(studio.page.locator(`[data-loot="${id}"]`))).toEqual(near([position[0], position[2]]));

  // Two rooms in a row have one path, which sees too much to hide eight things.
  await studio.view("Loot");
  await studio.fill("Unseen", 8);
  await studio.view("Rooms");
  await expect(studio.region("Warnings")).toContainText("In the Loot view:");
  await expect(studio.region("Warnings")).not.toContainText("--");
});

test("furniture that holds a key can be deleted, and the key gets another place", async ({ studio }) => {
  const plan = `rooms:
  - id: hall
    purpose: porch
    size: [4, 4]
    openings: [{kind: door, from: [0, 1], to: [0, 1.9], tags: entrance}, {kind: door, from: [4, 1], to: [4, 1.9], lock: key}]
  - {id: vault, purpose: empty, at: [4, 0], size: [3, 4]}
`;
  studio.write("recipes.yaml", `${emptyRecipe}porch: {place: [{what: =side-table, fill: none}]}\n`);
  await studio.open(studio.write("a.yaml", plan));
  await studio.press("Plan");
  await studio.pick("Room", "hall");
  await studio.pick("Item", "hall/side-table");
  await expect(studio.region("Selection")).toContainText("lies on it");
  await studio.press("Delete item");
  await expect(studio.page.getByRole("alert")).toHaveCount(0);
  expect(Object.values(await studio.drawn())).toEqual([expect.stringMatching(/^\S*key/)]);

  // The key itself stays, and stays chosen.
  await studio.pick("Item", Object.keys(await studio.drawn())[0]!);
  await studio.press("Delete item");
  await expect(studio.page.getByRole("alert")).toContainText("is the key to");
  await expect(studio.button("Delete item")).toBeVisible();
});

test("someone who walks sees the marks of their own storey only", async ({ studio }) => {
  const tower = `rooms:
  - {id: cellar, purpose: empty, size: [4, 9], openings: [{kind: door, from: [1.5, 0], to: [2.5, 0]}]}
  - {id: loft, purpose: empty, size: [4, 9], floor: 2.8, items: [{prop: stool, at: [2, 8]}]}
`;
  studio.write("recipes.yaml", emptyRecipe);
  await studio.open(studio.write("a.yaml", tower));
  await studio.press("Walk");
  // Overlays show through everything, as gems do.
  const changesView = async () => {
    const before = await studio.canvas().screenshot();
    await studio.field("Claims").check();
    await studio.settled();
    const after = await studio.canvas().screenshot();
    await studio.field("Claims").uncheck();
    return !after.equals(before);
  };
  await studio.canvas().blur();
  expect(await changesView()).toBe(false);
  await studio.pick("Room", "loft");
  await studio.canvas().blur();
  expect(await changesView()).toBe(true);
});

test("a damaged scene is reported, and is not overwritten", async ({ studio }) => {
  studio.write("a.scene.json", '{"format": "decorum-scene", "rooms": [');
  await studio.open(studio.write("a.yaml", `${bedroom}furnish: {keep: a.scene.json}\n`));
  await expect(studio.page.getByRole("alert")).toContainText("a.scene.json");
  await expect(studio.page.getByRole("alert")).not.toContainText("--");
  await expect(studio.page.getByText("All saved")).toHaveCount(0);
  await studio.press("Start a new scene");
  await expect(studio.item("guest/bed")).toBeAttached();
  const { keep } = (await studio.save("a.yaml")).furnish;
  expect(existsSync(studio.path(keep))).toBe(true);
  expect(studio.read("a.scene.json")).toBe('{"format": "decorum-scene", "rooms": [');

  // A scene whose file is damaged while it is on screen can still be saved.
  const good = studio.read(keep);
  const cut = good.slice(0, good.length / 2);
  studio.write(keep, cut);
  await expect(studio.page.getByText("This scene is no longer saved")).toBeVisible();
  await expect(studio.button("Save")).toBeEnabled();
  expect(studio.read((await studio.save("a.yaml")).furnish.keep)).toBe(good);
  expect(studio.read(keep)).toBe(cut);
  await expect(studio.page.getByRole("alert")).toHaveCount(0);
});

const hallAndStudy = `rooms:
  - id: hall
    purpose: living-room
    size: [5, 4]
    openings: [{kind: door, from: [3.6, 4], to: [4.5, 4]}, {kind: door, from: [5, 0.3], to: [5, 1.2]}]
  - {id: study, purpose: study, at: [5, 0], size: [4, 4]}
`;

test("a slip in a drawing loses nothing once it is corrected", async ({ studio }) => {
  const { page } = studio;
  studio.write("recipes.yaml", emptyRecipe);
  await studio.open(studio.write("a.yaml", hallAndStudy));
  await studio.press("Plan");
  await studio.pick("Room", "hall");
  await studio.pick("Item", "hall/sofa");
  await studio.press("Pin item");
  await studio.pick("Item", "");
  await studio.save("a.yaml");
  const saved = studio.read("a.scene.json");
  const first = await studio.drawn();

  await studio.fill("Width", -3);
  await expect(studio.region("Selection").getByRole("alert")).toHaveText("-3 is too small. The least is 0.5.");
  await expect(studio.field("Width")).toHaveValue("5");
  await studio.fill("Width", 0.5);
  await expect(page.getByRole("alert")).toContainText("A door of 0.9 m does not fit in a wall of 0.5 m");
  await expect(page.getByText("All saved")).toBeVisible();

  await studio.fill("Width", 1);
  await expect(studio.region("Warnings")).toContainText("hall/sofa");
  await expect(page.getByText("2 files unsaved: a.yaml, a.scene.json")).toBeVisible();
  await studio.fill("Width", 5);
  expect(await studio.changedSince(first)).toEqual([]);

  // These are steps of their own, with a save between two of them.
  await studio.fill("Height", 0.6);
  await studio.fill("Depth", 1.5);
  await studio.save("a.yaml");
  await studio.fill("Height", 2.6);
  await studio.fill("Depth", 4);
  await studio.pick("Its purpose", "kitchen");
  await studio.pick("Its purpose", "living-room");
  expect(await studio.changedSince(first)).toEqual([]);
  await expect(studio.item("hall/sofa")).toHaveClass(/pinned/);
  await expect(studio.region("Warnings")).toHaveCount(0);
  await studio.save("a.yaml");
  expect(studio.read("a.scene.json")).toBe(saved);
  expect(fromCommandLine(studio, "a.yaml")).toBe(saved);

  // A room that is dragged off its neighbour takes its items along, though its wall is then no longer set back.
  await studio.pick("Room", "study");
  await page.locator("svg.map").press("-");
  const desk = await studio.middle(studio.item("study/desk"));
  const [x, z] = await studio.middle(studio.button("Move study"));
  await studio.drag([x, z], [x + 1, z + 0.5]);
  const dragged = await studio.middle(studio.item("study/desk"));
  expect(Math.hypot(dragged[0] - desk[0] - 1, dragged[1] - desk[1] - 0.5)).toBeLessThan(0.07);
  await studio.drag([x + 1, z + 0.5], [x, z]);
  expect(await studio.changedSince(first)).toEqual([]);

  // What is deleted by hand is no slip.
  await studio.pick("Room", "hall");
  await studio.pick("Item", "hall/sofa");
  await studio.press("Delete item");
  await studio.fill("Height", 2.8);
  await expect(studio.item("hall/sofa")).toHaveCount(0);
  await expect(studio.region("Warnings")).toHaveCount(0);
});
