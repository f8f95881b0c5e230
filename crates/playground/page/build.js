// Writes the playground as one file, `target/playground/index.html`. It takes the path of the
// interpreter, built to WebAssembly; `just playground` builds that and then runs this.

import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { deflateSync } from "node:zlib";
import { buildSync } from "esbuild";

/** @typedef {import("./address.js").Program} Program */

const here = dirname(fileURLToPath(import.meta.url));
const workspace = join(here, "../../..");
const EXAMPLE_FOLDERS = { "To step through": "docs/examples", "From the tour": "docs/tour/programs" };
const FIRST_EXAMPLE = "search tree";

/** @type {Set<string>} The folders of the packages that have been bundled. */
const packages = new Set();

/**
 * @param {string} entry
 * @returns {string} A script or a style sheet, with all that it imports.
 */
function bundle(entry) {
  const { outputFiles, metafile } = buildSync({
    entryPoints: [join(here, entry)],
    absWorkingDir: workspace,
    bundle: true,
    minify: true,
    charset: "utf8",
    write: false,
    metafile: true,
  });
  for (const path of Object.keys(metafile.inputs)) {
    const [folder] = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path) ?? [];
    if (folder) packages.add(folder);
  }
  return outputFiles[0].text;
}

/** @returns {string} The licences of the bundled packages, which ask to go wherever their code does. */
function licences() {
  const texts = [...packages].map((folder) => readFileSync(join(workspace, folder, "LICENSE"), "utf8"));
  return [`This page includes ${[...packages].map((it) => it.split("node_modules/").at(-1)).join(", ")}.`, ...new Set(texts)].join("\n\n");
}

/**
 * @param {string} folder
 * @param {string} main
 * @returns {Program} With the files that it imports, and the input that its `// stdin:` comments give.
 */
function readProgram(folder, main) {
  const paths = new Set([main]);
  const files = [];
  for (const path of paths) {
    const text = readFileSync(join(folder, path), "utf8");
    files.push({ path, text });
    for (const [, name] of text.matchAll(/^import "(\.[^"]*)"/gm)) paths.add(posix.join(posix.dirname(path), `${name}.wren`));
  }
  const lines = [...files[0].text.matchAll(/^\/\/ stdin: (.*\n)/gm)];
  files[0].text = files[0].text.replace(/^\/\/ stdin: .*\n/gm, "");
  return { files, input: lines.map(([, line]) => line).join(""), view: "output" };
}

/** @returns {{ group: string, name: string, program: Program }[]} */
function examples() {
  const all = Object.entries(EXAMPLE_FOLDERS).flatMap(([group, path]) => {
    const folder = join(workspace, path);
    const names = readdirSync(folder).filter((name) => name.endsWith(".wren")).sort();
    return names.map((file) => ({ group, name: basename(file, ".wren").replaceAll("_", " "), program: readProgram(folder, file) }));
  });
  return all.sort((a, b) => Number(b.name === FIRST_EXAMPLE) - Number(a.name === FIRST_EXAMPLE));
}

/**
 * @param {string} attributes
 * @param {string} text
 * @returns {string}
 */
function script(attributes, text) {
  if (/<\/script|<!--/i.test(text)) throw new Error(`<script ${attributes}> cannot hold its text.`);
  return `<script ${attributes}>${text}</script>`;
}

const interpreter = deflateSync(readFileSync(process.argv[2]), { level: 9 }).toString("base64");
const scripts = [
  script('type="text/plain" id="interpreter"', interpreter),
  script('type="text/plain" id="worker"', bundle("worker.js")),
  script('type="application/json" id="example-programs"', JSON.stringify(examples()).replaceAll("<", "\\u003c")),
  script('type="module"', bundle("main.js")),
  script('type="text/plain" id="licences"', licences()),
];
const page = readFileSync(join(here, "index.html"), "utf8")
  .replace('<link rel="stylesheet" href="playground.css">', () => `<style>${bundle("playground.css")}</style>`)
  .replace('<script type="module" src="main.js"></script>', () => scripts.join("\n"));

const out = join(workspace, "target/playground/index.html");
mkdirSync(dirname(out), { recursive: true });
writeFileSync(out, page);
console.log(`Wrote ${out}, ${(Buffer.byteLength(page) / 1e6).toFixed(2)} MB.`);
