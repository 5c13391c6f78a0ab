import { expect, test } from "./studio";

const cottage = `# Ask before changing sizes.
rooms:
  - id: hall   # the way in
    purpose: living-room
    size: [ 4.50, 4.00 ]   # as in the blockout
    water: {from: [-1, -1], to: [1, 1]}
    openings:
      - {kind: door, from: [4.5, 2.8], to: [4.5, 3.7]}   # creaks
  - id: study
    purpose: study
    at: [4.5, 0]
    outline:
      - [0, 0]      # NW
      - [3.03, 0]   # NE
      - [3.03, 4]   # SE
      - [0, 4]      # SW
`;

test("shared walls move together, rooms snap, fields change them, and comments stay", async ({ studio }) => {
  await studio.open(studio.write("a.yaml", cottage));
  await studio.press("Plan");
  await expect(studio.page.locator(".water")).toBeVisible();
  await studio.page.locator("svg.map").press("-");
  await studio.page.locator("svg.map").press("-");
  await studio.page.locator("svg.map").press("-");

  // The study ends at 7.53, which is off the grid.
  await studio.press("Room");
  await studio.page.mouse.move(...(await studio.onScreen([4.56, 4.07])));
  await studio.page.mouse.down();
  await studio.page.mouse.move(...(await studio.onScreen([7.6, 6])), { steps: 2 });
  await expect(studio.page.locator(".sizes text")).toHaveText(["3.03 m", "2 m", "3.03 m", "2 m"]);
  await studio.page.mouse.up();
  await studio.settled();
  await studio.fill("Name", "larder");
  await expect(studio.page.locator('[data-item^="larder/"]').first()).toBeAttached();
  await studio.fill("Height", 2.2);
  await studio.fill("Style", "poor");
  await studio.fill("Depth", 2.5);

  await studio.pick("Room", "hall");
  await studio.drag([4.5, 2], [5, 2]);
  await studio.button("hall door 1").click({ force: true });
  await studio.fill("Width", 1.1);
  await studio.field("Locked").click();
  await studio.settled();
  const [hall, study, larder] = (await studio.save("a.yaml")).rooms;
  expect(hall).toMatchObject({ size: [5, 4], openings: [{ from: [5, 2.7], to: [5, 3.8], lock: "key" }] });
  expect([study.outline[0], study.outline[3]]).toEqual([
    [0.5, 0],
    [0.5, 4],
  ]);
  expect(larder).toMatchObject({ id: "larder", at: [4.5, 4], size: [3.03, 2.5], height: 2.2, style: ["poor"] });
  // Its door is in the wall that it shares.
  expect(larder.openings[0].from[1]).toBe(0);

  await studio.pick("Room", "hall");
  await studio.drag([0, 4], [0.6, 4]);
  expect((await studio.save("a.yaml")).rooms[0].outline[3]).toEqual([0.6, 4]);
  expect(studio.read("a.yaml").match(/#.*/g)).toEqual(cottage.match(/#.*/g));
});

test("a mistake is marked while the scene stands, and a second Delete spares the room", async ({ studio }) => {
  await studio.open(studio.write("a.yaml", cottage));
  const before = await studio.drawn();
  await studio.pick("Room", "study");
  await studio.button("Move study").focus();
  await studio.key("Shift+ArrowLeft");
  await expect(studio.page.getByRole("alert")).toContainText("overlaps");
  await expect(studio.page.locator(".mistake path")).toHaveCount(2);
  expect(await studio.changedSince(before)).toEqual([]);
  expect(Number(await studio.canvas().getAttribute("data-items"))).toBeGreaterThan(10);
  await studio.key("Control+z");

  await studio.pick("Item", "study/desk");
  await studio.canvas().focus();
  await studio.key("Delete");
  await studio.key("Delete");
  await expect(studio.item("study/desk")).toHaveCount(0);
  await studio.button("hall door 1").focus();
  await studio.key("Delete");
  await studio.key("Delete");
  await expect(studio.page.locator(".opening")).toHaveCount(0);
  await expect(studio.page.locator("[data-room]")).toHaveCount(2);
});

test("stairs are drawn to a new storey and walked up, and furniture is in the way", async ({ studio }) => {
  const plan =
    "rooms:\n  - {id: hall, purpose: living-room, size: [4, 7], openings: [{kind: door, from: [0.5, 0], to: [1.5, 0]}]}\n";
  studio.write("recipes.yaml", "empty: {place: []}\n");
  await studio.open(studio.write("a.yaml", plan));
  await studio.press("Stairs");
  await studio.drag([1.3, 1.5], [1.3, 5.5]);
  await studio.page.locator("svg.map").press("-");
  const view = await studio.page.locator("svg.map").getAttribute("viewBox");
  await studio.pick("Storey", "2.8");
  await expect(studio.button("stairs 1")).toBeVisible();
  await expect(studio.page.locator("svg.map")).toHaveAttribute("viewBox", view!);
  await studio.press("Room");
  await studio.drag([0.05, 0.05], [4.05, 6.95]);
  await studio.fill("Name", "loft");
  const saved = await studio.save("a.yaml");
  expect(saved.stairs).toEqual([{ from: [1.3, 1.5], to: [1.3, 5.5], rooms: ["hall", "loft"] }]);
  expect(saved.rooms[1]).toMatchObject({ at: [0, 0], size: [4, 7], floor: 2.8 });

  // The loft has only a bookcase, with its back to the wall ahead of the stairs.
  await studio.pick("Its purpose", "empty");
  await studio.press("Prop");
  await studio.fill("Search props", "=bookcase");
  await studio.press("bookcase");
  await studio.page.mouse.click(...(await studio.onScreen([1, 6.8])));
  await studio.settled();
  await studio.press("Close");
  const depth = await studio.item("loft/bookcase").evaluate((path: SVGGraphicsElement) => path.getBBox().height);

  await studio.pick("Room", "hall");
  await studio.press("Walk");
  const eye = async () => (await studio.canvas().getAttribute("data-eye"))!.split(",").map(Number);
  expect(await eye()).toEqual([1, 1.65, 0.5]);
  // The walker faces the room's middle, at 18 degrees to the stairs. A drag turns by a fifth of a degree a pixel.
  await studio.page.mouse.move(700, 300);
  await studio.page.mouse.down();
  await studio.page.mouse.move(792, 300);
  await studio.page.mouse.up();
  await studio.page.keyboard.down("w");
  // They stop a hand's length short of it.
  await expect.poll(async () => (await eye())[2]).toBeGreaterThan(7 - depth - 0.25);
  await studio.settled();
  await studio.page.keyboard.up("w");
  await studio.key("w");
  expect((await eye())[2]).toBeLessThan(7 - depth - 0.1);
  // Without it, the far wall stops them.
  await studio.key("Control+z");
  await studio.page.keyboard.down("w");
  await expect.poll(async () => (await eye())[2]).toBeGreaterThan(6.7);
  await studio.page.keyboard.up("w");
  expect((await eye())[1]).toBeCloseTo(2.8 + 1.65);
});
