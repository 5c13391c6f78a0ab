// Bundles the page into artifacts/page, with the licences of the libraries in it. Run it from the repository's root.
// It exits with 3 for a mistake in the page, and with another code when the packages cannot be had.
import { execSync } from "node:child_process";
import { readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";

/** @param {string} path */
const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changed("node_modules/.package-lock.json") < changed("package-lock.json") - 2000) {
  execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund --fetch-retries=1", { stdio: "inherit" });
}

const { build } = await import("esbuild");
const page = "src/Decorum.Studio/Page";
const { metafile } = await build({
  entryPoints: {
    studio: `${page}/main.tsx`,
    style: `${page}/style.css`,
    index: `${page}/index.html`,
    icon: `${page}/icon.svg`,
  },
  loader: { ".html": "copy", ".svg": "copy" },
  outdir: "artifacts/page",
  bundle: true,
  minify: true,
  format: "esm",
  metafile: true,
}).catch(() => process.exit(3));

const libraries = new Set(
  Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
);
writeFileSync(
  "artifacts/page/licences.txt",
  [...libraries]
    .sort()
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((file) => /^licen[cs]e/i.test(file))
        .map((file) => `${folder.replace(/.*node_modules\//, "")}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`),
    )
    .join("\n\n"),
);
