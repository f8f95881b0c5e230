// The recorded run, which is in the page as JSON. It is made of tables that refer to one another by
// index (`src/trace/page/table.rs`), and these functions look a step's parts up as they are needed.

import { byId } from "./dom.js";

/**
 * @typedef {[offset: number, style: string, text: string]} Piece
 * @typedef {[depth: number, role: string | null, kind: string, text: string, start: number, end: number]} TreeNode
 * @typedef {{ path: string, lines: [offset: number, pieces: Piece[]][], nodes: TreeNode[] }} Module
 * @typedef {{ output: string[], error: string }} Summary
 *
 * @typedef {object} Tables
 * @property {string[]} texts
 * @property {number[][]} phrases
 * @property {[module: number, start: number, end: number][]} places
 * @property {[label: number, value: number, isObject: number][]} rows
 * @property {[title: number, note: number, rows: number[], leftOut: number][]} cards
 * @property {[name: number, state: number, status: number, calls: [number, number | null][], isDeeper: number][]} fibers
 * @property {number[][]} lists
 * @property {[modules: number, fibers: number, objects: number, leftOut: number][]} scenes
 *
 * @typedef {[kind: number, depth: number, place: number, sentence: number, detail: number, scene: number, outputs: number]} Moment
 *
 * @typedef {{ module: number, start: number, end: number }} Place
 * @typedef {{ label: string, value: string, isObject: boolean }} Row
 * @typedef {{ title: string, note: string, rows: Row[], leftOut: number }} Card
 * @typedef {{ card: Card, place: Place | null }} Call
 * @typedef {{ name: string, state: string, status: string[], calls: Call[], isDeeper: boolean }} Fiber
 * @typedef {{ modules: Card[], fibers: Fiber[], objects: Card[], leftOut: number }} Scene
 *
 * @typedef {object} Step
 * @property {string} kind
 * @property {Place} place
 * @property {string[]} sentence
 * @property {string[]} tried The classes that a lookup tried.
 * @property {string | undefined} value
 * @property {number} outputs How many pieces of output have been printed.
 */

/** @type {[Summary, Module[], Tables, Moment[]]} */
const [summary, listings, tables, moments] = JSON.parse(byId("recording").textContent ?? "");

export const modules = listings;
export const { output, error } = summary;
export const stepCount = moments.length;

/**
 * @param {number} index
 * @returns {Step}
 */
export function stepAt(index) {
  const [kindId, , place, sentence, detail, , outputs] = moments[index];
  const kind = tables.texts[kindId];
  const isLookup = kind.endsWith("lookup");
  return {
    kind,
    place: readPlace(place),
    sentence: readPhrase(sentence),
    tried: isLookup ? readPhrase(detail) : [],
    value: isLookup ? undefined : readPhrase(detail)[0],
    outputs,
  };
}

/**
 * @param {number} index
 * @returns {number} How many calls the step is inside.
 */
export function depthAt(index) {
  return moments[index][1];
}

/**
 * @param {number} index
 * @returns {Place} A call is at the start of its function, and a return or a switch at the end.
 */
export function anchorAt(index) {
  const place = readPlace(moments[index][2]);
  const isAtEnd = ["return", "switch"].includes(tables.texts[moments[index][0]]);
  return isAtEnd ? { ...place, start: Math.max(place.start, place.end - 1) } : place;
}

/**
 * @param {number} index
 * @returns {Scene}
 */
export function sceneAt(index) {
  const [cards, fibers, objects, leftOut] = tables.scenes[moments[index][5]];
  return {
    modules: tables.lists[cards].map(readCard),
    fibers: tables.lists[fibers].map(readFiber),
    objects: tables.lists[objects].map(readCard),
    leftOut,
  };
}

/**
 * @param {Place} place
 * @returns {number} The index of the line on which it starts.
 */
export function lineOf({ module, start }) {
  const lines = modules[module].lines;
  let [low, high] = [0, lines.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (lines[middle][0] <= start) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * @param {number} id
 * @returns {string[]}
 */
function readPhrase(id) {
  return tables.phrases[id].map((text) => tables.texts[text]);
}

/**
 * @param {number} id
 * @returns {Place}
 */
function readPlace(id) {
  const [module, start, end] = tables.places[id];
  return { module, start, end };
}

/**
 * @param {number} id
 * @returns {Card}
 */
function readCard(id) {
  const [title, note, rowIds, leftOut] = tables.cards[id];
  const rows = rowIds.map((row) => {
    const [label, value, isObject] = tables.rows[row];
    return { label: tables.texts[label], value: tables.texts[value], isObject: isObject === 1 };
  });
  return { title: tables.texts[title], note: tables.texts[note], rows, leftOut };
}

/**
 * @param {number} id
 * @returns {Fiber} Its calls are outermost first.
 */
function readFiber(id) {
  const [name, state, status, calls, isDeeper] = tables.fibers[id];
  return {
    name: tables.texts[name],
    state: tables.texts[state],
    status: readPhrase(status),
    calls: calls
      .map(([card, place]) => ({ card: readCard(card), place: place === null ? null : readPlace(place) }))
      .reverse(),
    isDeeper: isDeeper === 1,
  };
}
