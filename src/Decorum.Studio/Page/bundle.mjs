// Bundles the page into artifacts/page, with the licences of the libraries in it. Run it from the repository's root.
// It exits with 3 for a mistake in the page, and with another code when the packages cannot be had.
import { execSync } from "node:child_process";
import { readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";

const mistakeInPage = 3;
/** Milliseconds by which a file's time may be off, since some file systems round it. */
const clockSlack = 2000;

/** @param {string} path */
const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changed("node_modules/.package-lock.json") < changed("package-lock.json") - clockSlack) {
  execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund --fetch-retries=1", { stdio: "inherit" });
}

// Not imported at the top, since it may only now have been installed.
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
}).catch(() => process.exit(mistakeInPage));

/**
 * The folder of the package that a bundled file is from, or nothing for a file of the page's own.
 * @param {string} path
 */
const packageOf = (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [];

/** @param {string} folder */
function licencesIn(folder) {
  const name = folder.replace(/.*node_modules\//, "");
  return readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map((file) => `${name}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`);
}

const libraries = [...new Set(Object.keys(metafile.inputs).flatMap(packageOf))].sort();
writeFileSync("artifacts/page/licences.txt", libraries.flatMap(licencesIn).join("\n\n"));
