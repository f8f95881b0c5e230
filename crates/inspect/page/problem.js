// Draws a diagnostic, given in the form that `--error-format json` prints.

import { make, prose } from "./dom.js";

/**
 * @typedef {{ offset: number, line: number, column: number }} Position
 * @typedef {{ start: Position, end: Position }} Span
 * @typedef {{ function: string, path: string, line: number, span: Span, omitted_after: number }} Frame
 *
 * @typedef {object} Problem
 * @property {string} code
 * @property {string} kind
 * @property {string} message
 * @property {string} path
 * @property {number} line
 * @property {Span} span
 * @property {string | null} label
 * @property {{ span: Span, message: string }[]} related
 * @property {string | null} help
 * @property {Frame[]} trace
 */

/** A message can be any string of the program's, so it may be huge. */
const MAX_MESSAGE = 4000;

/**
 * @param {Problem} problem
 * @param {Node | string} place Says where it is.
 * @returns {HTMLElement}
 */
export function drawProblem({ code, kind, message, label, related, help }, place) {
  const words = message.length > MAX_MESSAGE ? `${message.slice(0, MAX_MESSAGE)}…` : message;
  const box = make("div", `problem ${kind}`, make("p", "", make("strong", "", words), " ", make("small", "", `${code} `, place)));
  if (label) box.append(make("p", "", "Here: ", ...prose(label.split("`"))));
  for (const it of related) box.append(make("p", "", `Line ${it.span.start.line}: `, ...prose(it.message.split("`"))));
  if (help) box.append(make("p", "help", make("b", "", "Help: "), ...prose(help.split("`"))));
  return box;
}
