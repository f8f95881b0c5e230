// Runs the program: plainly, for its output, or traced, for the stepper.

import { byId, make } from "../../inspect/page/dom.js";
import { look } from "../../inspect/page/look.js";
import { Engine } from "./engine.js";
import { drawProblems, drawRemark } from "./report.js";

/**
 * @typedef {import("./address.js").Program} Program
 * @typedef {import("./engine.js").Answer} Answer
 */

const BUDGETS = { steps: 1e9, memory: 192 << 20, depth: 1_100_000 };
const MAX_EVENTS = 20_000;

/** Laying out more of the output than this would make the page slow. */
const MAX_OUTPUT_SHOWN = 40_000;

export class Runner {
  engine = new Engine();
  printed = "";
  isDrawPending = false;
  /** @type {HTMLIFrameElement | null} */
  stepper = null;

  /** @param {import("./files.js").Files} files */
  constructor(files) {
    this.files = files;
  }

  /**
   * @param {Program} program
   * @returns {Promise<void>}
   */
  async run(program) {
    const answer = await this.ask("run", program, (output) => this.print(output));
    if (answer) this.conclude(answer);
  }

  /**
   * The stepper is the very page that `wren trace --html` writes, in a frame of its own.
   * @param {Program} program
   * @returns {Promise<boolean>} False if there is no run to step through, only errors in the output.
   */
  async trace(program) {
    this.stepper = null;
    byId("stepper").replaceChildren(make("p", "hint", "Recording the run…"));
    const answer = await this.ask({ trace: { maxEvents: MAX_EVENTS } }, program, () => {});
    if (!answer) return true;
    if (answer.exitCode === null || answer.problems.some(({ kind }) => kind === "compile")) {
      this.conclude(answer);
      return false;
    }
    this.setStatus("", false);
    const frame = document.createElement("iframe");
    frame.sandbox.add("allow-scripts");
    Object.assign(frame, { title: "Stepper", srcdoc: answer.output });
    frame.addEventListener("load", () => {
      this.shareLook();
      frame.focus();
    });
    byId("stepper").replaceChildren((this.stepper = frame));
    return true;
  }

  /** @returns {void} */
  stop() {
    if (!this.engine.settle) return;
    this.engine.stop();
    this.setStatus("Stopped.", false);
    if (!this.stepper) byId("stepper").replaceChildren(make("p", "hint", "Stopped."));
  }

  /** @returns {void} */
  shareLook() {
    this.stepper?.contentWindow?.postMessage({ look }, "*");
  }

  /**
   * @param {import("./wasi.js").Request["task"]} task
   * @param {Program} program
   * @param {(output: string) => void} onOutput
   * @returns {Promise<Answer | null>}
   */
  ask(task, { files, input }, onOutput) {
    this.printed = "";
    this.drawOutput();
    byId("ending").replaceChildren();
    this.setStatus("Running…", true);
    const texts = Object.fromEntries(files.map(({ path, text }) => [path, text]));
    // A person who types one line of input will not think to end it.
    const lines = input === "" || input.endsWith("\n") ? input : `${input}\n`;
    return this.engine.ask({ task, path: files[0].path, files: texts, input: lines, budgets: BUDGETS }, onOutput);
  }

  /**
   * @param {Answer} answer
   * @returns {void}
   */
  conclude({ problems, remarks, exitCode }) {
    this.drawOutput();
    byId("ending").replaceChildren(...drawProblems(problems, this.files), ...remarks.map(drawRemark));
    byId("console").scrollTop = byId("ending").offsetTop - byId("console").clientHeight / 3;
    const hasFailed = exitCode !== 0 && problems.length + remarks.length > 0;
    this.setStatus(hasFailed ? "It failed." : exitCode ? `It exited with code ${exitCode}.` : "Finished.", false);
  }

  /**
   * @param {string} output
   * @returns {void}
   */
  print(output) {
    this.printed += output;
    if (this.isDrawPending) return;
    this.isDrawPending = true;
    requestAnimationFrame(() => this.isDrawPending && this.drawOutput());
  }

  /** @returns {void} */
  drawOutput() {
    const excess = this.printed.length - MAX_OUTPUT_SHOWN;
    const note = excess > 0 ? [make("span", "hint", `[${excess} earlier characters are not shown.]\n`)] : [];
    byId("output").replaceChildren(...note, this.printed.slice(-MAX_OUTPUT_SHOWN));
    byId("console").scrollTop = byId("console").scrollHeight;
    this.isDrawPending = false;
  }

  /**
   * @param {string} words
   * @param {boolean} isRunning
   * @returns {void}
   */
  setStatus(words, isRunning) {
    byId("status").textContent = words;
    byId("stop").ariaDisabled = String(!isRunning);
  }
}
