// The program's modules: a row of tabs, and a dialog for adding or renaming one. All of them share
// one editor, and each keeps its own selection and history.

import { byId, make } from "../../inspect/page/dom.js";
import { MAX_FILES, isModulePath } from "./address.js";

/** @typedef {import("./address.js").File} File */

export class Files {
  /** @type {{ path: string, state: import("@codemirror/state").EditorState }[]} */
  modules = [];
  index = 0;
  dialog = /** @type {HTMLDialogElement} */ (byId("naming"));
  name = /** @type {HTMLInputElement} */ (byId("name"));
  /** The index of the module that the dialog is naming, which is one past the end for a new one. */
  named = 0;

  /**
   * @param {import("./editor.js").Editor} editor
   * @param {() => void} onChange Told when another module is open, or the modules are not the same.
   */
  constructor(editor, onChange) {
    this.editor = editor;
    this.onChange = onChange;
    byId("add").addEventListener("click", () => this.askName(this.modules.length));
    byId("rename").addEventListener("click", () => this.askName(this.index));
    byId("cancel").addEventListener("click", () => this.dialog.close());
    this.name.addEventListener("input", () => this.name.setCustomValidity(this.objection()));
    this.dialog.addEventListener("submit", () => this.takeName());
  }

  /** @returns {File[]} */
  get all() {
    return this.modules.map(({ path, state }, at) => ({ path, text: at === this.index ? this.editor.text : state.doc.toString() }));
  }

  /** @returns {File} The one in the editor. */
  get current() {
    return { path: this.modules[this.index].path, text: this.editor.text };
  }

  /**
   * @param {File[]} files
   * @returns {void}
   */
  load(files) {
    this.modules = files.map(({ path, text }) => ({ path, state: this.editor.stateOf(text) }));
    this.show(0);
  }

  /**
   * @param {string} path
   * @returns {void}
   */
  open(path) {
    this.modules[this.index].state = this.editor.view.state;
    this.show(this.modules.findIndex((it) => it.path === path));
    this.onChange();
  }

  /**
   * @param {number} index
   * @returns {void}
   */
  show(index) {
    this.index = index;
    this.editor.view.setState(this.modules[index].state);
    const tabs = this.modules.map(({ path }, at) => {
      const tab = Object.assign(make("button", "", path), { type: "button", ariaPressed: String(at === index) });
      tab.addEventListener("click", () => {
        this.open(path);
        this.editor.view.focus();
      });
      return tab;
    });
    byId("files").replaceChildren(...tabs);
    byId("remove").hidden = index === 0;
    byId("add").hidden = this.modules.length >= MAX_FILES;
  }

  /**
   * @param {number} index
   * @returns {void}
   */
  askName(index) {
    this.named = index;
    this.name.value = this.modules[index]?.path ?? "";
    this.name.setCustomValidity("");
    this.dialog.showModal();
    this.name.select();
  }

  /** @returns {string} The path that is typed in the dialog. */
  get typedPath() {
    return this.name.value.trim().replace(/^\.\//, "").replace(/(\.wren)?$/, ".wren");
  }

  /** @returns {string} What is wrong with that path, if anything. */
  objection() {
    if (!isModulePath(this.typedPath)) return "Use letters, digits, - and _, with / between folders.";
    const isTaken = this.modules.some(({ path }, at) => path === this.typedPath && at !== this.named);
    return isTaken ? "Another module has that name." : "";
  }

  /** @returns {void} */
  takeName() {
    const path = this.typedPath;
    this.modules[this.named] = { state: this.modules[this.named]?.state ?? this.editor.stateOf(""), path };
    this.open(path);
  }
}
