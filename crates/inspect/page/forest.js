// Finds the shape of a heap. Each object gets at most one parent, which makes the heap a forest, and
// each kind of object is judged to form chains, to branch, or neither.

import { lastingLinks, rowKeys } from "./eras.js";

/**
 * @typedef {import("./eras.js").Life} Life
 * @typedef {import("./eras.js").Link} Link
 * @typedef {{ life: Life, label: string, children: Family[] }} Family `label` is its parent's row.
 *
 * @typedef {object} Habit How the objects of one class hold others.
 * @property {string | undefined} next The field that leads along a chain, as in a linked list.
 * @property {string[]} branches The fields that lead down a tree, from left to right.
 */

/**
 * @param {string} name
 * @returns {string} `Node` for `Node#3`, and `class` for any class.
 */
export function kindOf(name) {
  return name.split(/[# ]/)[0];
}

/**
 * @param {Life[]} lives
 * @returns {{ roots: Family[], habits: Map<string, Habit> }} The roots are oldest first.
 */
export function findForest(lives) {
  const links = linksAmong(lives);
  const unclaimed = new Map(lives.map((life) => [life.name, life]));
  /** @type {(name: string, label: string) => Family[]} Depth first, so that a chain stays whole. */
  const claim = (name, label) => {
    const life = unclaimed.get(name);
    if (!life) return [];
    unclaimed.delete(name);
    return [{ life, label, children: (links.get(name) ?? []).flatMap((link) => claim(link.to, link.label)) }];
  };
  // Objects that nothing holds go first, the longest-lived leading. Only cycles are left after them.
  const held = new Set([...links.values()].flat().map((link) => link.to));
  const free = lives.filter(({ name }) => !held.has(name)).sort((a, b) => b.last - b.first - (a.last - a.first));
  const roots = [...free, ...lives].flatMap(({ name }) => claim(name, ""));
  return { roots: roots.sort((a, b) => a.life.first - b.life.first), habits: habitsIn(roots, lives) };
}

/**
 * @param {Life[]} lives
 * @returns {Map<string, Link[]>} A class is given its subclasses. No other link leads to a class.
 */
function linksAmong(lives) {
  /** @type {Map<string, Link[]>} */
  const links = new Map(lives.map(({ name }) => [name, []]));
  for (const life of lives) {
    for (const { label, to } of lastingLinks(life)) {
      if (kindOf(to) !== "class") links.get(life.name)?.push({ label, to });
      else if (label === "is") links.get(to)?.push({ label, to: life.name });
    }
  }
  return links;
}

/**
 * @param {Family[]} roots
 * @param {Life[]} lives
 * @returns {Map<string, Habit>} By kind.
 */
function habitsIn(roots, lives) {
  /** @type {Map<string, Map<string, Set<string>>>} For each kind and field, the kinds of its children. */
  const fields = new Map();
  for (const { name } of lives) if (isInstance(name)) fields.set(kindOf(name), new Map());
  for (const { life, children } of roots.flatMap(descendants)) {
    const own = fields.get(kindOf(life.name));
    for (const { label, life: child } of children.filter((it) => isInstance(it.life.name))) {
      own?.set(label, (own.get(label) ?? new Set()).add(kindOf(child.name)));
    }
  }
  const order = lives.flatMap(rowKeys);
  return new Map(
    [...fields].map(([kind, own]) => {
      const recurring = [...own].filter(([, kinds]) => kinds.has(kind));
      const isChain = recurring.length === 1 && recurring[0][1].size === 1;
      const branches = [...own.keys()].sort((a, b) => order.indexOf(a) - order.indexOf(b));
      return [kind, { next: isChain ? recurring[0][0] : undefined, branches: isChain || own.size < 2 ? [] : branches }];
    }),
  );
}

/**
 * @param {Family} family
 * @returns {Family[]} Itself first.
 */
export function descendants(family) {
  return [family, ...family.children.flatMap(descendants)];
}

/**
 * @param {string} name
 * @returns {boolean}
 */
function isInstance(name) {
  return !["class", "List", "Map", "Fn", "cell"].includes(kindOf(name));
}
