import { existsSync, readFileSync, readdirSync, symlinkSync } from "node:fs";
import { request } from "node:http";
import { bedroom, expect, test, withoutSettings } from "./studio";

function send(url: string, headers: Record<string, string>, body?: object): Promise<{ status?: number; text: string }> {
  const options = { method: body ? "POST" : "GET", headers: { "content-type": "application/json", ...headers } };
  return new Promise((done, failed) => {
    const sent = request(url, options, async (response) => {
      const chunks = await response.toArray();
      done({ status: response.statusCode, text: chunks.join("") });
    });
    sent.on("error", failed);
    sent.end(body && JSON.stringify(body));
  });
}

test("it listens on 127.0.0.1 alone, and refuses a foreign Host or Origin", async ({ studio }) => {
  await studio.start("plan.yaml", { ASPNETCORE_URLS: "http://127.0.0.2:0" });
  const { port } = new URL(studio.url);
  const status = async (headers: Record<string, string>) =>
    (await send(`${studio.url}api/project`, headers, {})).status;
  await expect(send(`http://127.0.0.2:${port}/`, {})).rejects.toThrow("ECONNREFUSED");
  expect(await status({})).toBe(200);
  expect(await status({ host: `localhost:${port}`, origin: `http://localhost:${port}` })).toBe(200);
  const foreign: Record<string, string>[] = [
    { host: `other.example:${port}` },
    { host: "127.0.0.1:1" },
    { origin: "http://other.example" },
    { origin: "null" },
    { origin: "http://127.0.0.1:1" },
    { "sec-fetch-site": "cross-site" },
  ];
  for (const headers of foreign) expect(await status(headers), JSON.stringify(headers)).toBe(403);
  expect(await status({ "content-type": "text/plain" })).toBe(400);
  expect((await send(studio.url, { host: "other.example" })).status).toBe(403);
  expect(() => studio.run("studio", "plan.yaml", "--no-open", "--port", port)).toThrow(/is taken/);
});

test("it reads and writes nothing outside the project", async ({ studio }) => {
  studio.write("../secret.yaml", bedroom.replace("guest", "hush"));
  studio.write("other.json", "{}");
  symlinkSync(studio.outside, studio.path("link"));
  await studio.start("plan.yaml");
  const ask = async (route: string, body: object) =>
    JSON.parse((await send(`${studio.url}api/${route}`, {}, body)).text);
  for (const file of ["../secret.yaml", studio.path("../secret.yaml"), "link/secret.yaml", "..\\secret.yaml"]) {
    for (const route of ["open", "rooms", "loot", "kit", "world"])
      expect(await ask(route, { file }), `${route} ${file}`).toEqual({
        problem: expect.objectContaining({
          message: expect.stringMatching(/outside the project|edits only|no such file/),
        }),
      });
    expect(await ask("save", { file: file.replace("secret", "new"), text: "x" })).toHaveProperty("problem");
  }
  for (const file of ["run.sh", ".git/x.yaml", "other.json", "models/teapot.glb"])
    expect(await ask("save", { file, text: "x" }), file).toHaveProperty("problem");
  const drafts = {
    "w.yaml": "size: [99, 99]\nterrain: {heights: 0..9, map: ../secret.yaml}",
    "k.yaml": "models: ..\nprops: {teapot: {}}",
  };
  expect((await ask("world", { file: "w.yaml", drafts })).problem.message).toContain("outside the project");
  expect((await ask("kit", { file: "k.yaml", drafts })).problem.message).toContain("outside the project");
  expect(readdirSync(studio.outside).sort()).toEqual(["project", "secret.yaml"]);
});

test("saving keeps the encoding and the line ends, and leaves no other file", async ({ studio }) => {
  const windows = (text: string) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le");
  await studio.open(studio.write("a.yaml", windows(bedroom)));
  const files = readdirSync(studio.folder);
  await studio.pick("Room", "guest");
  await studio.press("Rearrange around my pins");
  await studio.press("Save");
  const settings =
    "furnish:\n  seed: 0\n  purpose: home\n  kits: [starter]\n  recipes: [recipes.yaml]\n  keep: a.scene.json\n";
  expect(readFileSync(studio.path("a.yaml")).equals(windows(`${bedroom}    variant: 1\n${settings}`))).toBe(true);
  expect(readdirSync(studio.folder).sort()).toEqual([...files, "a.scene.json"].sort());
});

test("a file that changed on disk is never overwritten", async ({ studio }) => {
  await studio.open(studio.write("a.yaml", bedroom));
  await studio.pick("Room", "guest");
  await studio.press("Rearrange around my pins");
  const theirs = bedroom.replace("bedroom", "study");
  studio.write("a.yaml", theirs);
  await studio.key("Control+s");
  await expect(studio.page.getByRole("alert")).toContainText("a.yaml has changed on disk");
  expect(studio.read("a.yaml")).toBe(theirs);
  expect(existsSync(studio.path("a-mine.yaml"))).toBe(false);
  await studio.accessible();
  await studio.press("Save mine as a copy");
  await expect(studio.item("guest/desk")).toBeAttached();
  expect(studio.read("a.yaml")).toBe(theirs);
  expect(withoutSettings(studio.read("a-mine.yaml"))).toBe(`${bedroom}    variant: 1\n`);
  expect(studio.run("furnish", "a-mine.yaml", "--format", "json", "--out", "../out")).toContain(
    "a-mine.scene.json is kept",
  );
  expect(existsSync(studio.path("a.scene.json"))).toBe(false);
});

test("names from files are shown as text", async ({ studio }) => {
  const name = "<img src=x onerror=alert(1)>";
  studio.write("kit.yaml", `props: {"${name}": {size: [1, 1, 1]}}`);
  await studio.open(studio.write("a.yaml", bedroom.replace("id: guest", `id: "${name}"`)));
  await expect(studio.page.locator("svg.map text")).toHaveText(name);
  await studio.view("Kit");
  await expect(studio.region("Prop details")).toContainText(name);
  await expect(studio.page.locator("main img")).toHaveCount(0);
});

test.describe(() => {
  test.use({ allowed: /Failed to load resource/ });
  test("it says when it is busy, and when the server has gone", async ({ studio }) => {
    await studio.open("plan.yaml");
    let release: (() => void) | undefined;
    await studio.page.route("**/api/rooms", (route) => {
      release = () => void route.continue();
    });
    await studio.button("Next seed").click();
    await expect(studio.page.getByRole("status")).toHaveText("Working…");
    await expect.poll(() => release).toBeDefined();
    release!();
    await expect(studio.page.getByRole("status")).toContainText("2 rooms");
    studio.stop();
    await expect(studio.page.getByRole("alert")).toContainText("does not answer");
  });
});
