// Puts the playground together: the editor and its modules on one side, a view of them on the other.

import { byId, findAll } from "../../inspect/page/dom.js";
import { connectLook, look, setLook } from "../../inspect/page/look.js";
import { connectPanes } from "../../inspect/page/panes.js";
import { recall, remember, save, withStorage } from "./address.js";
import { Editor } from "./editor.js";
import { Files } from "./files.js";
import { Inspector } from "./inspector.js";
import { Runner } from "./runner.js";

/** @typedef {import("./address.js").Program} Program */

/** @type {{ group: string, name: string, program: Program }[]} The first is what a newcomer sees. */
const examples = JSON.parse(byId("example-programs").textContent ?? "");
const picker = /** @type {HTMLSelectElement} */ (byId("examples"));
const input = /** @type {HTMLTextAreaElement} */ (byId("input"));
const tabs = findAll("#views button");

/** @type {Editor} */
const editor = new Editor(byId("editor"), changed, (at) => inspector.pointAt(at));
const files = new Files(editor, changed);
const inspector = new Inspector(files);
const runner = new Runner(files);
let view = "output";

/** @returns {Program} */
function program() {
  return { files: files.all, input: input.value, view };
}

/** @returns {void} */
function changed() {
  byId("notice").hidden = true;
  remember(program());
  inspector.refresh();
}

/**
 * Shows a view, and runs the program if the view is of a run.
 * @param {string} name
 * @returns {Promise<void>}
 */
async function openView(name) {
  showView(name);
  if (view === "output") await runner.run(program());
  else if (view === "steps" && !(await runner.trace(program())) && view === "steps") showView("output");
}

/**
 * @param {string} name
 * @returns {void}
 */
function showView(name) {
  const tab = tabs.find((it) => it.dataset.view === name) ?? tabs[0];
  view = tab.dataset.view ?? "";
  for (const it of tabs) it.ariaPressed = String(it === tab);
  inspector.stage = view === "tokens" || view === "tree" || view === "bindings" ? view : null;
  inspector.list.show([], null);
  inspector.refresh();
  byId("view-title").textContent = tab.textContent;
  byId("view-hint").textContent = tab.title;
  byId("stage").hidden = !inspector.stage;
  byId("console").hidden = view !== "output";
  byId("stepper").hidden = view !== "steps";
  byId("panes").hidden = view === "steps";
  byId("edit").hidden = view !== "steps";
  byId("run").hidden = view === "steps";
}

/**
 * @param {Program} loaded
 * @returns {void}
 */
function load(loaded) {
  runner.stop();
  files.load(loaded.files);
  input.value = loaded.input;
  /** @type {HTMLDetailsElement} */ (byId("input-box")).open = loaded.input !== "";
  byId("notice").hidden = true;
  openView(loaded.view);
}

/**
 * Goes on to another program, in such a way that the browser's Back button returns to this one.
 * @param {Program} next
 * @returns {Promise<void>}
 */
async function moveOnTo(next) {
  await save(program(), "replaceState");
  await save(next, "pushState");
  load(next);
}

/** @returns {Promise<void>} */
async function followAddress() {
  const recalled = await recall().catch(() => undefined);
  load(recalled ?? examples[0].program);
  if (recalled === undefined) notify("The program in this link is damaged, perhaps because the link was cut short. Here is an example instead.");
}

/**
 * @param {string} words
 * @returns {void}
 */
function notify(words) {
  Object.assign(byId("notice"), { hidden: false, textContent: words });
}

/** @returns {Promise<void>} */
async function share() {
  await save(program(), "replaceState");
  try {
    await navigator.clipboard.writeText(location.href);
    notify("A link to this program is on the clipboard.");
  } catch {
    notify("The address of this page holds the program. Copy it to share the program.");
  }
}

/** @returns {void} */
function connectExamples() {
  for (const label of new Set(examples.map(({ group }) => group))) {
    const options = examples.flatMap(({ group, name }, at) => (group === label ? [new Option(name, String(at))] : []));
    picker.appendChild(Object.assign(document.createElement("optgroup"), { label })).append(...options);
  }
  picker.addEventListener("change", () => {
    if (picker.value) moveOnTo({ ...examples[Number(picker.value)].program, view });
  });
  picker.addEventListener("blur", () => (picker.value = ""));
}

/** @returns {void} */
function connectControls() {
  /** @type {(name: string) => void} */
  const choose = (name) => {
    openView(name);
    remember(program());
  };
  for (const tab of tabs) tab.addEventListener("click", () => choose(tab.dataset.view ?? ""));
  byId("run").addEventListener("click", () => choose("output"));
  byId("edit").addEventListener("click", () => {
    choose("output");
    editor.view.focus();
  });
  byId("stop").addEventListener("click", () => runner.stop());
  byId("share").addEventListener("click", share);
  byId("remove").addEventListener("click", () => moveOnTo({ ...program(), files: files.all.toSpliced(files.index, 1) }));
  input.addEventListener("input", changed);
  addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) choose(event.shiftKey ? "steps" : "output");
  });
  addEventListener("hashchange", followAddress);
  // An old browser, say, may be unable to start the interpreter.
  addEventListener("unhandledrejection", ({ reason }) => notify(`The playground could not go on. ${reason}`));
}

connectPanes();
setLook(JSON.parse(withStorage((storage) => storage.getItem("look")) ?? "{}"));
connectLook(() => {
  withStorage((storage) => storage.setItem("look", JSON.stringify(look)));
  runner.shareLook();
});
connectExamples();
connectControls();
followAddress();
