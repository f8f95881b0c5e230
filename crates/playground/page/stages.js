// Turns what `wren tokens`, `ast` and `resolve` print with `--json` into rows for a list.

import { nodeItem } from "../../inspect/page/rows.js";
import { indexesIn } from "./bytes.js";

/**
 * @typedef {import("../../inspect/page/problem.js").Span} Span
 * @typedef {import("../../inspect/page/rows.js").Stretch} Stretch
 * @typedef {import("../../inspect/page/rows.js").Item & { related?: Stretch[] }} Item It may have declarations to mark too.
 * @typedef {(span: Span) => Stretch} Locate
 *
 * @typedef {{ kind: string, text: string, value: string | number | null, span: Span }} Token
 * @typedef {{ parent: number | null, role: string | null, kind: string, text: string, span: Span }} SyntaxNode
 * @typedef {{ name: string, role: string, kind: string, span: Span, declaration: Span | null }} Name
 * @typedef {{ name: string, span: Span, uses_this: boolean, captures: { name: string, declaration: Span }[] }} Closure
 */

const MAX_TEXT = 60;

/**
 * @param {"tokens" | "tree" | "bindings"} stage
 * @param {string} json
 * @param {string} source
 * @returns {Item[]} Their stretches count as the editor does.
 */
export function itemsOf(stage, json, source) {
  const index = indexesIn(source);
  /** @type {Locate} */
  const locate = ({ start, end }) => ({ start: index(start.offset), end: index(end.offset) });
  /** @type {{ tokens: Token[], nodes: SyntaxNode[], names: Name[], closures: Closure[] }} */
  const { tokens, nodes, names, closures } = JSON.parse(json);
  if (stage === "tokens") return tokens.map((token) => tokenItem(token, locate));
  if (stage === "tree") return treeItems(nodes, locate);
  const items = [...names.map((it) => nameItem(it, locate)), ...closures.map((it) => closureItem(it, locate))];
  return items.sort((a, b) => a.start - b.start);
}

/**
 * @param {Token} token
 * @param {Locate} locate
 * @returns {Item}
 */
function tokenItem({ kind, text, value, span }, locate) {
  /** @type {(text: string) => string} */
  const short = (text) => text.slice(0, MAX_TEXT).replaceAll("\n", "\\n") + (text.length > MAX_TEXT ? "…" : "");
  const meaning = value === null || JSON.stringify(value) === text ? "" : `  value: ${short(JSON.stringify(value))}`;
  return { ...locate(span), indent: 0, cells: [lineCell(span), ["kind wide", kind], ["", short(text)], ["role", meaning]] };
}

/**
 * @param {SyntaxNode[]} nodes
 * @param {Locate} locate
 * @returns {Item[]}
 */
function treeItems(nodes, locate) {
  /** @type {number[]} */
  const depths = [];
  return nodes.map((node, at) => {
    depths[at] = node.parent === null ? 0 : depths[node.parent] + 1;
    return nodeItem({ ...node, ...locate(node.span), depth: depths[at] });
  });
}

/**
 * @param {Name} name
 * @param {Locate} locate
 * @returns {Item}
 */
function nameItem({ name, role, kind, span, declaration }, locate) {
  const isUse = role === "use";
  const meaning = `${isUse ? "" : "declares a "}${kind.replaceAll("-", " ")}`;
  const origin = declaration && `, ${kind.endsWith("field") ? "first used" : "declared"} on line ${declaration.start.line}`;
  const fromCore = kind === "module-variable" ? ", from the core library" : "";
  return {
    ...locate(span),
    indent: 0,
    cells: [lineCell(span), ["wide", name], [kind === "undefined" ? "invalid" : "kind", meaning], ["role", isUse ? (origin ?? fromCore) : ""]],
    related: declaration && isUse ? [locate(declaration)] : [],
  };
}

/**
 * @param {Closure} closure
 * @param {Locate} locate
 * @returns {Item}
 */
function closureItem({ name, span, uses_this, captures }, locate) {
  const isBlock = name.endsWith(" block argument");
  const captured = [...(uses_this && isBlock ? ["this"] : []), ...captures.map((it) => it.name)];
  return {
    ...locate(span),
    indent: 0,
    cells: [lineCell(span), ["wide", isBlock ? "{ … }" : name], ["keyword", isBlock ? "closure" : "method"], ["role", ` that captures ${captured.join(", ") || "nothing"}`]],
    related: captures.map((it) => locate(it.declaration)),
  };
}

/**
 * @param {Span} span
 * @returns {[string, string]}
 */
function lineCell(span) {
  return ["role narrow", String(span.start.line)];
}
