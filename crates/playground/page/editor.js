// The editor, which is CodeMirror. It has no grammar of its own: its colours and its errors come
// from the interpreter's lexer and resolver, a moment after each change.

import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentService } from "@codemirror/language";
import { lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { drawProblem } from "../../inspect/page/problem.js";

/**
 * @typedef {import("../../inspect/page/rows.js").Stretch} Stretch
 * @typedef {Stretch & { style: string }} Mark
 * @typedef {Stretch & { problem: import("../../inspect/page/problem.js").Problem }} Mistake
 */

/** A set of marks on the text, which move with it until they are replaced. */
class Layer {
  /** @type {import("@codemirror/state").StateEffectType<Mark[]>} */
  replace = StateEffect.define();

  field = StateField.define({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) => {
      const fresh = effects.find((effect) => effect.is(this.replace))?.value;
      return fresh ? toDecorations(fresh) : marks.map(changes);
    },
    provide: (field) => EditorView.decorations.from(field),
  });
}

const colours = new Layer();
const pointing = new Layer();

const WREN = {
  commentTokens: { line: "//", block: { open: "/*", close: "*/" } },
  closeBrackets: { brackets: ["(", "[", "{", '"'] },
  indentOnInput: /^\s*[}\])]$/,
};

export class Editor {
  /**
   * @param {HTMLElement} parent
   * @param {() => void} onEdit
   * @param {(at: number | null) => void} onPoint Told where the pointer or the caret is.
   */
  constructor(parent, onEdit, onPoint) {
    this.extensions = [
      [lineNumbers(), lintGutter(), EditorView.lineWrapping],
      [history(), closeBrackets(), bracketMatching(), indentOnInput(), indentService.of(indentation)],
      [colours.field, pointing.field, EditorState.languageData.of(() => [WREN])],
      // The page runs the program on this key, so it must not also make a line.
      keymap.of([{ key: "Mod-Enter", run: () => true }, indentWithTab]),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.contentAttributes.of({ "aria-label": "Program", "aria-describedby": "editor-hint", tabindex: "0" }),
      EditorView.domEventHandlers({
        mousemove: ({ clientX: x, clientY: y }, view) => onPoint(characterAt(view, x, y)),
        mouseleave: () => onPoint(null),
      }),
      EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
        if (docChanged) onEdit();
        else if (selectionSet) onPoint(state.selection.main.head);
      }),
    ];
    this.view = new EditorView({ parent });
  }

  /** @returns {string} */
  get text() {
    return this.view.state.doc.toString();
  }

  /**
   * @param {string} text
   * @returns {EditorState} A new document, with its own history.
   */
  stateOf(text) {
    return EditorState.create({ doc: text, extensions: this.extensions });
  }

  /**
   * @param {Mark[]} marks
   * @param {Mistake[]} mistakes
   * @returns {void}
   */
  showChecked(marks, mistakes) {
    /** @type {import("@codemirror/lint").Diagnostic[]} */
    const diagnostics = mistakes.map(({ start, end, problem }) => ({
      from: start,
      to: end,
      severity: problem.kind === "lint" ? "warning" : "error",
      message: problem.message,
      renderMessage: () => drawProblem(problem, ""),
    }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics), { effects: colours.replace.of(marks) });
  }

  /**
   * @param {Mark[]} marks
   * @param {boolean} scrolls Whether to bring the first of them into view.
   * @returns {void}
   */
  point(marks, scrolls) {
    const inside = marks.filter(({ end }) => end <= this.view.state.doc.length);
    const scroll = scrolls && inside.length > 0 ? [EditorView.scrollIntoView(inside[0].start)] : [];
    this.view.dispatch({ effects: [pointing.replace.of(inside), ...scroll] });
  }

  /**
   * @param {Stretch} stretch
   * @returns {void}
   */
  select({ start, end }) {
    const [anchor, head] = [start, end].map((at) => Math.min(at, this.view.state.doc.length));
    this.view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
    this.view.focus();
  }
}

/**
 * @param {Mark[]} marks
 * @returns {import("@codemirror/view").DecorationSet}
 */
function toDecorations(marks) {
  const visible = marks.filter(({ start, end }) => start < end);
  return Decoration.set(visible.map(({ start, end, style }) => Decoration.mark({ class: style }).range(start, end)), true);
}

/**
 * @param {EditorView} view
 * @param {number} x
 * @param {number} y
 * @returns {number | null} The index of the character at a point on the screen.
 */
function characterAt(view, x, y) {
  const gap = view.posAtCoords({ x, y });
  if (gap === null) return null;
  return x < (view.coordsAtPos(gap)?.left ?? x) ? gap - 1 : gap;
}

/**
 * A line is indented like the one above, more if that opens a bracket, and less if it closes one.
 * @param {import("@codemirror/language").IndentContext} context
 * @param {number} at
 * @returns {number}
 */
function indentation(context, at) {
  const { doc } = context.state;
  const [line, isNew] = [doc.lineAt(at), context.simulatedBreak !== null];
  if (!isNew && line.number === 1) return 0;
  const above = isNew ? doc.sliceString(line.from, at) : doc.line(line.number - 1).text;
  const opens = /([{[(]|\{\s*\|[^|]*\|)\s*$/.test(above);
  const closes = /^\s*[}\])]/.test(context.textAfterPos(isNew ? at : line.from));
  return Math.max(context.countColumn(above, above.search(/\S|$/)) + (Number(opens) - Number(closes)) * context.unit, 0);
}
