// The page's way to the interpreter. An engine has one worker, and does one thing at a time.

import { byId } from "../../inspect/page/dom.js";
import { fromBase64, inflate } from "./bytes.js";

/**
 * @typedef {import("../../inspect/page/problem.js").Problem} Problem
 *
 * @typedef {object} Answer
 * @property {string} output
 * @property {Problem[]} problems
 * @property {string[]} remarks Anything else that went wrong.
 * @property {number | null} exitCode
 */

const interpreter = inflate(fromBase64(byId("interpreter").textContent ?? ""), Infinity).then((it) => WebAssembly.compile(it));
const script = URL.createObjectURL(new Blob([byId("worker").textContent ?? ""], { type: "text/javascript" }));

export class Engine {
  /** @type {((answer: Answer | null) => void) | null} Ends the wait for the answer that is being worked on. */
  settle = null;
  worker = this.start();

  /** @returns {Promise<Worker>} */
  async start() {
    const worker = new Worker(script);
    worker.postMessage(await interpreter);
    return worker;
  }

  /**
   * Stops whatever it is doing, and does this.
   * @param {import("./wasi.js").Request} request
   * @param {(output: string) => void} onOutput Given each new piece of output.
   * @returns {Promise<Answer | null>} Nothing, if it is stopped.
   */
  ask(request, onOutput = () => {}) {
    this.stop();
    return new Promise((settle, fail) => {
      this.settle = settle;
      let all = "";
      /** @type {(event: MessageEvent<import("./worker.js").News>) => void} */
      const hear = ({ data: { output, ending } }) => {
        if (this.settle !== settle) return;
        all += output;
        onOutput(output);
        if (!ending) return;
        this.settle = null;
        settle({ output: all, exitCode: ending.exitCode, ...readErrors(ending.errors) });
      };
      this.worker.then((worker) => Object.assign(worker, { onmessage: hear }).postMessage(request), fail);
    });
  }

  /**
   * A busy worker hears no messages, so it is ended and another takes its place.
   * @returns {void}
   */
  stop() {
    if (!this.settle) return;
    this.settle(null);
    this.settle = null;
    this.worker.then((worker) => worker.terminate());
    this.worker = this.start();
  }
}

/**
 * @param {string} errors What the interpreter wrote to standard error.
 * @returns {{ problems: Problem[], remarks: string[] }}
 */
function readErrors(errors) {
  const lines = errors.split("\n").filter(Boolean);
  /** @type {(line: string) => boolean} */
  const isJson = (line) => line.startsWith("{") && line.endsWith("}");
  return {
    problems: lines.filter(isJson).flatMap((line) => JSON.parse(line).diagnostics),
    remarks: lines.filter((line) => !isJson(line)),
  };
}
