// Shows errors, each with a link to its place in the editor and to those of its stack trace.

import { make } from "../../inspect/page/dom.js";
import { drawProblem } from "../../inspect/page/problem.js";
import { indexesIn } from "./bytes.js";

/** @typedef {import("../../inspect/page/problem.js").Problem} Problem */

const MAX_PROBLEMS = 50;

/**
 * @param {Problem[]} problems
 * @param {import("./files.js").Files} files
 * @returns {HTMLElement[]}
 */
export function drawProblems(problems, files) {
  const boxes = problems.slice(0, MAX_PROBLEMS).map((problem) => {
    const box = drawProblem(problem, linkTo(problem, files));
    const frames = problem.trace.flatMap((frame) => [
      make("li", "", make("code", "", frame.function), " at ", linkTo(frame, files)),
      ...(frame.omitted_after > 0 ? [make("li", "", `… ${frame.omitted_after} more calls`)] : []),
    ]);
    if (frames.length > 1) box.append(make("p", "", "Stack, innermost call first:"), make("ul", "", ...frames));
    return box;
  });
  const rest = problems.length - boxes.length;
  return rest > 0 ? [...boxes, drawRemark(`There are ${rest} more errors.`)] : boxes;
}

/**
 * @param {string} words
 * @returns {HTMLElement}
 */
export function drawRemark(words) {
  return make("div", "problem", make("p", "", words));
}

/**
 * @param {Pick<Problem, "path" | "line" | "span">} place
 * @param {import("./files.js").Files} files
 * @returns {HTMLElement}
 */
function linkTo({ path, line, span }, files) {
  const isOurs = () => files.modules.some((it) => it.path === path);
  if (!isOurs()) return make("span", "", `${path}:${line}`);
  const link = Object.assign(make("button", "link", `${path}:${line}`), { type: "button" });
  link.addEventListener("click", () => {
    if (!isOurs()) return;
    if (files.current.path !== path) files.open(path);
    const index = indexesIn(files.current.text);
    files.editor.select({ start: index(span.start.offset), end: index(span.end.offset) });
  });
  return link;
}
