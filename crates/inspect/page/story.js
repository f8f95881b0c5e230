// The words on the page: what just happened, and what the program has printed so far.

import { byId, make, prose } from "./dom.js";
import { error, output } from "./recording.js";

/** Laying out more than this much of the output would slow every step. */
const MAX_OUTPUT_SHOWN = 20_000;

/**
 * @param {import("./recording.js").Step} step
 * @returns {void}
 */
export function tell({ kind, sentence, tried }) {
  byId("story").dataset.kind = kind;
  byId("sentence").replaceChildren(...prose(sentence));
  const classes = tried.map((name, index) =>
    kind === "lookup" && index === tried.length - 1
      ? make("li", "found", `${name} ✓`)
      : make("li", "", `${name} ✗`),
  );
  byId("search").replaceChildren(...classes);
}

/**
 * @param {number} pieces How many pieces of output to show.
 * @param {boolean} isOver Whether to show the error that ended the run, if one did.
 * @returns {void}
 */
export function showOutput(pieces, isOver) {
  const printed = output.slice(Math.max(pieces - MAX_OUTPUT_SHOWN, 0), pieces).join("");
  const text = printed.length > MAX_OUTPUT_SHOWN ? `…${printed.slice(-MAX_OUTPUT_SHOWN)}` : printed;
  if (byId("output").textContent !== text) byId("output").textContent = text;
  byId("error").textContent = isOver ? error : "";
  byId("console").scrollTop = byId("error").offsetTop;
}

/**
 * Says how the run ended, if that was not well.
 * @returns {void}
 */
export function tellError() {
  if (!error) return;
  byId("story").dataset.kind = "abort";
  byId("sentence").append(make("div", "", "The run ends here. ", error.split("\n")[0]));
}
