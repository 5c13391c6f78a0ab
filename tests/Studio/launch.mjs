/** Starts the built command and a browser. CHROMIUM names the browser if it is not on the PATH. */
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

export const repository = resolve(import.meta.dirname, "../..");
export const decorum = join(repository, "artifacts/bin/Decorum.Cli/release/decorum.dll");

const onPath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "chrome.exe"].map((name) => join(folder, name)))
  .find(existsSync);
export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? onPath ?? "chromium (not on the PATH; set CHROMIUM)",
  args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic", "--disable-background-networking"],
};

/**
 * @param {string[]} args
 * @param {Record<string, string>} env
 * @returns {Promise<{ url: string, child: import("node:child_process").ChildProcess }>}
 */
export function serve(args, env = {}) {
  const child = spawn("dotnet", [decorum, "studio", ...args, "--no-open"], {
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "inherit"],
  });
  return new Promise((started, failed) => {
    child.stdout.on("data", (text) => {
      const url = /http:\S+/.exec(String(text))?.[0];
      if (url) started({ url, child });
    });
    child.on("exit", (code) => failed(new Error(`Studio exited with ${code}`)));
  });
}

/**
 * Waits until no request is in flight and the last has been drawn.
 * @param {import("@playwright/test").Page} page
 */
export const settled = (page) =>
  page.evaluate(async () => {
    // One answer may start the next request a frame or two later.
    const calmFrames = 4;
    // In milliseconds.
    const busyPause = 25;
    let calm = 0;
    while (calm < calmFrames) {
      const idle = document.querySelector("main")?.ariaBusy === "false";
      calm = idle ? calm + 1 : 0;
      // Asking for frames all the while would take time from the server that is being waited for.
      await new Promise((wake) => (idle ? requestAnimationFrame(wake) : setTimeout(wake, busyPause)));
    }
  });
