// Lets `wren conform` run the spec suite on the playground's interpreter, by the protocol in
// `docs/batch.md`. Its argument is the path of the WebAssembly.

import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { createInterface } from "node:readline";
import { execute } from "../wasi.js";

const interpreter = new WebAssembly.Module(readFileSync(process.argv[2]));

for await (const line of createInterface({ input: process.stdin })) {
  /** @type {{ folder: string, file: string, stdin: string, marker: string }} */
  const { folder, file, stdin, marker } = JSON.parse(line);

  // The modules that a test imports are in a `_lib` folder beside it.
  const library = posix.join(posix.dirname(file), "_lib");
  const names = existsSync(join(folder, library)) ? readdirSync(join(folder, library), { recursive: true, encoding: "utf8" }) : [];
  const paths = [file, ...names.filter((name) => name.endsWith(".wren")).map((name) => posix.join(library, name))];
  const files = Object.fromEntries(paths.map((path) => [path, [...readFileSync(join(folder, path))]]));

  const exitCode = execute(interpreter, { task: "run", path: file, files, input: stdin, plainErrors: true }, (stream, bytes) => {
    (stream === 1 ? process.stdout : process.stderr).write(bytes.slice());
  });
  process.stdout.write(`${marker} ${exitCode}\n`);
  process.stderr.write(`${marker}\n`);
}
