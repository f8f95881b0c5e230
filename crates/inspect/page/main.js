// The page's one piece of state is the index of the current step. This file changes it in answer
// to buttons, keys and clicks, and has every pane show it.

import { connectArrows } from "./arrows.js";
import { byId } from "./dom.js";
import { moves, toLine, toNode } from "./moves.js";
import { anchorAt, modules, sceneAt, stepAt, stepCount } from "./recording.js";
import { SourcePane } from "./source.js";
import { drawState } from "./state.js";
import { showOutput, tell, tellError } from "./story.js";
import { TreePane } from "./tree.js";

/** @type {Record<string, string>} Page Up and Page Down are what a presenter's remote sends. */
const KEYS = {
  ArrowRight: "forward",
  ArrowLeft: "back",
  PageDown: "forward",
  PageUp: "back",
  ArrowDown: "over",
  ArrowUp: "out",
  ShiftArrowRight: "over",
  ShiftArrowLeft: "back-over",
  Home: "first",
  End: "last",
};

const slider = /** @type {HTMLInputElement} */ (byId("slider"));
const picker = /** @type {HTMLSelectElement} */ (byId("modules"));
const usualHint = byId("hint").textContent;
let current = 0;
let zoom = 1;

/** @type {SourcePane} */
const source = new SourcePane(
  (line) => runTo(toLine(current, source.module, line)),
  (place) => tree.point(place),
);

/** @type {TreePane} */
const tree = new TreePane(
  (place) => runTo(toNode(current, place)),
  (place) => {
    source.point(place);
    if (place) source.scrollTo(place);
  },
);

/**
 * @param {number} index
 * @returns {void}
 */
function goTo(index) {
  current = index;
  const [step, scene] = [stepAt(index), sceneAt(index)];
  const isLast = index === stepCount - 1;
  const waiting = scene.fibers.flatMap((fiber) => fiber.calls.flatMap((call) => call.place ?? []));
  tree.show(step.place.module, step.place);
  // Highlighting a whole module as it starts or ends would not help the reader.
  const [, , , , start, end] = modules[step.place.module].nodes[0];
  const isModule = step.kind !== "value" && step.place.start === start && step.place.end === end;
  source.show(anchorAt(index), isModule ? null : step.place, isModule ? undefined : step.value, waiting);
  drawState(scene, sceneAt(Math.max(index - 1, 0)), step);
  tell(step);
  if (isLast) tellError();
  showOutput(step.outputs, isLast);
  showPosition(step.place.module);
}

/**
 * @param {number} module
 * @returns {void}
 */
function showPosition(module) {
  slider.value = String(current + 1);
  picker.selectedIndex = module;
  byId("hint").textContent = usualHint;
  byId("count").textContent = `Step ${current + 1} of ${stepCount}`;
  for (const id of Object.keys(moves)) {
    const limit = id === "first" || id.startsWith("back") ? 0 : stepCount - 1;
    byId(id).ariaDisabled = String(current === limit);
  }
}

/**
 * @param {number | undefined} index
 * @returns {void}
 */
function runTo(index) {
  if (index === undefined) byId("hint").textContent = "Nothing runs there.";
  else goTo(index);
}

/**
 * @param {number} module
 * @returns {void}
 */
function browse(module) {
  source.open(module);
  tree.show(module, null);
}

/** @returns {void} */
function followLink() {
  const number = Math.trunc(Number(location.hash.slice(1))) || 1;
  goTo(Math.min(Math.max(number, 1), stepCount) - 1);
}

/** @returns {void} */
function connectSteps() {
  slider.max = String(stepCount);
  slider.addEventListener("input", () => goTo(slider.valueAsNumber - 1));
  for (const [id, move] of Object.entries(moves)) {
    byId(id).addEventListener("click", () => goTo(move(current)));
  }
  addEventListener("hashchange", followLink);
  addEventListener("keydown", (event) => {
    const move = moves[KEYS[(event.shiftKey ? "Shift" : "") + event.key]];
    if (!move || event.altKey || event.ctrlKey || event.metaKey || event.target === picker) return;
    event.preventDefault();
    goTo(move(current));
  });
}

/** @returns {void} */
function connectSettings() {
  const root = document.documentElement;
  for (const [id, factor] of Object.entries({ larger: 1.125, smaller: 1 / 1.125 })) {
    byId(id).addEventListener("click", () => {
      zoom = Math.min(Math.max(zoom * factor, 0.6), 2.5);
      root.style.setProperty("--zoom", String(zoom));
    });
  }
  byId("theme").addEventListener("click", () => {
    const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    root.style.colorScheme = (root.style.colorScheme || preferred) === "dark" ? "light" : "dark";
  });
  for (const { path } of modules) picker.add(new Option(path));
  picker.addEventListener("change", () => {
    picker.blur();
    if (stepCount > 0 && picker.selectedIndex === anchorAt(current).module) goTo(current);
    else browse(picker.selectedIndex);
  });
}

document.title = `${modules[0].path} · Wren trace`;
connectSettings();
connectArrows();
if (stepCount > 0) {
  connectSteps();
  followLink();
} else {
  browse(0);
  tellError();
  showOutput(0, true);
  showPosition(0);
  byId("count").textContent = "No steps";
}
