// The worker in which the interpreter runs, so that no program can hold up the page. Its first
// message is the compiled interpreter, and each one after that is a request.

import { execute } from "./wasi.js";

/**
 * @typedef {{ exitCode: number | null, errors: string }} Ending It has no exit code if it was cut short.
 * @typedef {{ output: string, ending?: Ending }} News
 */

/** A program's output is passed on as it comes, at first. After so many messages it goes in batches. */
const PROMPT_MESSAGES = 4000;
const BATCH_MILLISECONDS = 100;

const MAX_OUTPUT_BYTES = 1 << 20;

/** @type {WebAssembly.Module} */
let interpreter;

addEventListener("message", ({ data }) => {
  if (data instanceof WebAssembly.Module) interpreter = data;
  else answer(data);
});

/**
 * @param {import("./wasi.js").Request} request
 * @returns {void}
 */
function answer(request) {
  const texts = { output: "", errors: "" };
  const decoders = { output: new TextDecoder("utf-8", { ignoreBOM: true }), errors: new TextDecoder() };
  let [written, messages, lastSent] = [0, 0, 0];

  /** @type {(ending?: Ending) => void} */
  const send = (ending) => {
    postMessage({ output: texts.output, ending });
    [texts.output, lastSent] = ["", performance.now()];
  };

  /** @type {(stream: number, bytes: Uint8Array) => void} */
  const write = (stream, bytes) => {
    const name = stream === 1 ? "output" : "errors";
    const isPrinted = request.task === "run" && stream === 1;
    const kept = isPrinted ? bytes.subarray(0, MAX_OUTPUT_BYTES - written) : bytes;
    texts[name] += decoders[name].decode(kept, { stream: true });
    if (!isPrinted) return;
    written += kept.length;
    if (kept.length < bytes.length) throw new Error("it printed more than a megabyte");
    if (messages++ < PROMPT_MESSAGES || performance.now() > lastSent + BATCH_MILLISECONDS) send();
  };

  try {
    const exitCode = execute(interpreter, request, write);
    texts.output += decoders.output.decode();
    send({ exitCode, errors: texts.errors });
  } catch (thrown) {
    const reason = thrown instanceof Error ? thrown.message : thrown;
    send({ exitCode: null, errors: `${texts.errors}\nThe program was stopped: ${reason}.` });
  }
}
