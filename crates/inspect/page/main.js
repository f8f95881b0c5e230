// The stepper's state is a route through the run and a position on it. This file changes them in
// answer to buttons, keys and clicks, and has every pane show the result.

import { connectArrows } from "./arrows.js";
import { byId } from "./dom.js";
import { commandFor } from "./keys.js";
import { connectLook, setLook } from "./look.js";
import { byExpression, byStatement, moves, toLine, toNode } from "./moves.js";
import { connectPanes } from "./panes.js";
import { modules, placeAt, sceneAt, stepAt, stepCount } from "./recording.js";
import { RowList, nodeItem } from "./rows.js";
import { SourcePane } from "./source.js";
import { drawState } from "./state.js";
import { lookupOf, showOutput, tell, tellEnding } from "./story.js";

/** One statement may take any number of steps, and only the last of them are marked. */
const MAX_STEPS_MARKED = 200;

const slider = /** @type {HTMLInputElement} */ (byId("slider"));
const picker = /** @type {HTMLSelectElement} */ (byId("modules"));
const usualHint = byId("hint").textContent;
const trees = modules.map(({ nodes }) =>
  nodes.map(([depth, role, kind, text, start, end]) => nodeItem({ depth, role, kind, text, start, end })),
);
let route = byStatement;
let position = 0;

/** @type {SourcePane} */
const source = new SourcePane(
  (line) => runTo(route, toLine(route, position, source.module, line)),
  (place) => tree.point(place),
);

/** @type {RowList<import("./rows.js").Item>} */
const tree = new RowList(
  byId("tree"),
  (node) => runTo(byExpression, toNode(route[position], { ...node, module: source.module })),
  (node) => {
    const place = node && { ...node, module: source.module };
    source.point(place);
    if (place) source.scrollTo(place);
  },
);

/**
 * @param {import("./moves.js").Route} newRoute
 * @param {number} newPosition
 * @returns {void}
 */
function goTo(newRoute, newPosition) {
  [route, position] = [newRoute, newPosition];
  const [index, earlier] = [route[position], route[position - 1]];
  const step = stepAt(index);
  const waiting = sceneAt(index).fibers.flatMap((fiber) => fiber.calls.flatMap((call) => call.place ?? []));
  tell(step, lookupOf(latestSteps()));
  tellEnding(index === stepCount - 1);
  showPosition(step.place.module);
  tree.show(trees[step.place.module], step.place);
  source.show(step, waiting);
  showState();
  showOutput(position === 0 ? 0 : stepAt(earlier).outputs, step.outputs);
}

/** @returns {void} */
function showState() {
  const steps = latestSteps();
  drawState(route[position], route[position - 1] ?? 0, steps, lookupOf(steps));
}

/** @returns {import("./recording.js").Step[]} Those since the last stop, ending with this one. */
function latestSteps() {
  const first = Math.max(route[position - 1] ?? -1, route[position] - MAX_STEPS_MARKED) + 1;
  return byExpression.slice(first, route[position] + 1).map(stepAt);
}

/**
 * @param {number} module
 * @returns {void}
 */
function showPosition(module) {
  slider.max = String(route.length);
  slider.value = String(position + 1);
  picker.selectedIndex = module;
  byId("hint").textContent = usualHint;
  byId("count").textContent = stepCount > 0 ? `Step ${position + 1} of ${route.length}` : "No steps";
  byId("by-statement").ariaPressed = String(route === byStatement);
  byId("by-expression").ariaPressed = String(route === byExpression);
  for (const id of Object.keys(moves)) {
    const limit = id === "first" || id.startsWith("back") ? 0 : route.length - 1;
    byId(id).ariaDisabled = String(position >= route.length || position === limit);
  }
}

/**
 * @param {import("./moves.js").Route} newRoute
 * @param {number | undefined} newPosition
 * @returns {void}
 */
function runTo(newRoute, newPosition) {
  if (newPosition === undefined) byId("hint").textContent = "Nothing runs there.";
  else goTo(newRoute, newPosition);
}

/**
 * Changes to another route, at this step or the first one after it.
 * @param {import("./moves.js").Route} newRoute
 * @returns {void}
 */
function takeRoute(newRoute) {
  goTo(newRoute, newRoute.findIndex((index) => index >= route[position]));
}

/**
 * @param {number} module
 * @returns {void}
 */
function browse(module) {
  source.open(module);
  tree.show(trees[module], null);
}

/**
 * `#55` is step 55 by expression, and `#s12` is step 12 by statement.
 * @returns {void}
 */
function followLink() {
  const [, prefix, number] = /^#(s?)(\d+)$/.exec(location.hash) ?? ["", "s", "1"];
  const linked = prefix ? byStatement : byExpression;
  goTo(linked, Math.min(Math.max(Number(number), 1), linked.length) - 1);
}

/** @returns {void} */
function connectSteps() {
  slider.addEventListener("input", () => goTo(route, slider.valueAsNumber - 1));
  for (const [id, move] of Object.entries(moves)) {
    byId(id).addEventListener("click", () => goTo(route, move(route, position)));
  }
  byId("by-statement").addEventListener("click", () => takeRoute(byStatement));
  byId("by-expression").addEventListener("click", () => takeRoute(byExpression));
  addEventListener("hashchange", followLink);
  addEventListener("keydown", (event) => {
    const command = commandFor(event);
    if (!command) return;
    event.preventDefault();
    if (command === "pace") takeRoute(route === byStatement ? byExpression : byStatement);
    else goTo(route, moves[command](route, position));
  });
  // The heap is laid out for the room that it has. A change in the size of the type resizes the pane too.
  new ResizeObserver(showState).observe(byId("state-pane"));
}

/** @returns {void} */
function connectSettings() {
  connectLook(() => {});
  // In the playground this page is in a frame, and takes its look from the page around it.
  addEventListener("message", ({ data, source: sender }) => {
    if (sender !== parent || !data?.look) return;
    setLook(data.look);
    byId("look").hidden = true;
  });
  for (const { path } of modules) picker.add(new Option(path));
  picker.addEventListener("change", () => {
    if (stepCount > 0 && picker.selectedIndex === placeAt(route[position]).module) goTo(route, position);
    else browse(picker.selectedIndex);
  });
}

/**
 * A short program leaves more room for its output.
 * @returns {void}
 */
function fitSource() {
  const lines = Math.max(...modules.map((it) => it.lines.length));
  const share = Math.min(Math.max(12 + 3 * lines, 50), 84);
  byId("source-pane").style.flexGrow = String(share);
  byId("output-pane").style.flexGrow = String(100 - share);
}

document.title = `${modules[0].path} · Wren trace`;
fitSource();
connectPanes();
connectSettings();
connectArrows();
if (stepCount > 0) {
  connectSteps();
  followLink();
} else {
  browse(0);
  tellEnding(true);
  showPosition(0);
}
