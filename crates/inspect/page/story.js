// The words on the page: what just happened, and what the program has printed so far.

import { byId, make, prose } from "./dom.js";
import { drawProblem } from "./problem.js";
import { exitCode, output, problems } from "./recording.js";

/** @typedef {import("./recording.js").Step} Step */

/** Laying out more than this much of the output would slow every step. */
const MAX_OUTPUT_SHOWN = 20_000;
const MAX_PROBLEMS_SHOWN = 50;

/**
 * @param {Step[]} steps Those since the last stop, ending with this one.
 * @returns {Step | undefined} The lookup that this stop is about: its own, or that of the call that
 * it starts, if that went beyond the receiver's class.
 */
export function lookupOf(steps) {
  const [step, before] = steps.toReversed();
  if (step.tried.length > 0) return step;
  const isNotable = step.kind === "call" && (before?.kind === "super-lookup" || before?.tried.length > 1);
  return isNotable ? before : undefined;
}

/**
 * @param {Step} step
 * @param {Step | undefined} lookup
 * @returns {void}
 */
export function tell(step, lookup) {
  const reason = lookup && lookup !== step ? [...prose(lookup.sentence), " "] : [];
  byId("story").dataset.kind = step.kind;
  byId("sentence").replaceChildren(...reason, ...prose(step.sentence));
  const tried = lookup?.tried ?? [];
  const found = step.kind === "failed-lookup" ? -1 : tried.length - 1;
  const classes = tried.map((name, at) => (at === found ? make("li", "found", `${name} ✓`) : make("li", "", `${name} ✗`)));
  byId("search").replaceChildren(...classes);
}

/**
 * @param {boolean} isOver Whether to say how the run ended, if it was by an error or by `Process.exit`.
 * @returns {void}
 */
export function tellEnding(isOver) {
  const shown = isOver ? problems.slice(0, MAX_PROBLEMS_SHOWN) : [];
  byId("error").replaceChildren(...shown.map((it) => drawProblem(it, `${it.path}:${it.line}`)));
  if (isOver && exitCode !== null) byId("sentence").replaceChildren(`The program exits with code ${exitCode}.`);
  if (shown.length > 0) byId("story").dataset.kind = "abort";
}

/**
 * @param {number} before How many pieces of output there were at the last stop.
 * @param {number} now
 * @returns {void}
 */
export function showOutput(before, now) {
  /** @type {(from: number, to: number) => string} */
  const printed = (from, to) => {
    const text = output.slice(Math.max(to - MAX_OUTPUT_SHOWN, from), to).join("");
    return text.length > MAX_OUTPUT_SHOWN ? `…${text.slice(-MAX_OUTPUT_SHOWN)}` : text;
  };
  byId("output").replaceChildren(printed(0, before), make("span", "now", printed(before, now)));
  byId("console").scrollTop = byId("console").scrollHeight;
}
