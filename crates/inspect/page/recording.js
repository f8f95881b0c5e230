// The recorded run, which is in the page as JSON. It is made of tables that refer to one another by
// index (`src/trace/page/table.rs`), and these functions look a step's parts up as they are needed.

import { byId } from "./dom.js";

/**
 * @typedef {[offset: number, style: string, text: string]} Piece
 * @typedef {[depth: number, role: string | null, kind: string, text: string, start: number, end: number]} TreeNode
 * @typedef {{ path: string, lines: [offset: number, pieces: Piece[]][], nodes: TreeNode[] }} Module
 * @typedef {{ output: string[], exitCode: number | null, problems: import("./problem.js").Problem[] }} Summary
 *
 * @typedef {object} Tables
 * @property {string[]} texts
 * @property {number[][]} phrases
 * @property {[module: number, start: number, end: number][]} places
 * @property {[label: number, value: number, kind: Row["kind"], owner: number][]} rows
 * @property {[title: number, note: number, rows: number[], leftOut: number][]} cards
 * @property {[statement: number, awaited: number, result: number][]} works
 * @property {[card: number, place: number | null, work: number | null][]} calls
 * @property {[name: number, state: number, status: number, calls: number[], isDeeper: number][]} fibers
 * @property {number[][]} lists
 * @property {[modules: number, fibers: number, objects: number, leftOut: number][]} scenes
 * @property {[kind: number, isStop: number, place: number, sentence: number, value: number, tried: number, used: number, skipped: number | null][]} captions
 *
 * @typedef {[caption: number, depth: number, scene: number, work: number | null, outputs: number]} Moment
 *
 * @typedef {{ module: number, start: number, end: number }} Place
 * @typedef {{ label: string, value: string, kind: "plain" | "object" | "method", owner: string }} Row
 * @typedef {{ title: string, note: string, rows: Row[], leftOut: number }} Card
 * @typedef {{ statement: string[], awaited: string[], result: string }} Work Code and values by turns.
 * @typedef {{ card: Card, place: Place | null, work: Work | null }} Call The step has the running call's place and work.
 * @typedef {{ name: string, state: string, status: string[], calls: Call[], isDeeper: boolean }} Fiber
 * @typedef {{ modules: Card[], fibers: Fiber[], objects: Card[], leftOut: number }} Scene
 *
 * @typedef {object} Step
 * @property {string} kind
 * @property {Place} place
 * @property {string[]} sentence
 * @property {string} value Empty if it has none.
 * @property {string[]} tried The classes that a lookup tried.
 * @property {string[]} used The card, the owner and the label of a row that it reads or sets.
 * @property {Place | null} skipped The branch that a condition ruled out.
 * @property {Work | null} work
 * @property {number} outputs How many pieces of output have been printed.
 */

/** @type {[Summary, Module[], Tables, Moment[]]} */
const [summary, listings, tables, moments] = JSON.parse(byId("recording").textContent ?? "");

export const modules = listings;
export const { output, exitCode, problems } = summary;
export const stepCount = moments.length;

/**
 * @param {number} index
 * @returns {Step}
 */
export function stepAt(index) {
  const [caption, , , work, outputs] = moments[index];
  const [kind, , place, sentence, value, tried, used, skipped] = tables.captions[caption];
  return {
    kind: tables.texts[kind],
    place: readPlace(place),
    sentence: readPhrase(sentence),
    value: tables.texts[value],
    tried: readPhrase(tried),
    used: readPhrase(used),
    skipped: skipped === null ? null : readPlace(skipped),
    work: readWork(work),
    outputs,
  };
}

/**
 * @param {number} index
 * @returns {boolean} Whether one stops there when stepping by statement.
 */
export function isStopAt(index) {
  return index === 0 || index === stepCount - 1 || tables.captions[moments[index][0]][1] === 1;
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
 * @returns {Place}
 */
export function placeAt(index) {
  return readPlace(tables.captions[moments[index][0]][2]);
}

/**
 * @param {number} index
 * @returns {Scene}
 */
export function sceneAt(index) {
  const [cards, fibers, objects, leftOut] = tables.scenes[moments[index][2]];
  return {
    modules: tables.lists[cards].map(readCard),
    fibers: tables.lists[fibers].map(readFiber),
    objects: tables.lists[objects].map(readCard),
    leftOut,
  };
}

/**
 * @param {number} index
 * @returns {number[]} The ids of the heap's cards. Steps with the same heap give the same array.
 */
export function heapAt(index) {
  return tables.lists[tables.scenes[moments[index][2]][2]];
}

/**
 * @param {number} id
 * @returns {string}
 */
export function titleOfCard(id) {
  return tables.texts[tables.cards[id][0]];
}

/**
 * @param {number} id
 * @returns {Card}
 */
export function readCard(id) {
  const [title, note, rowIds, leftOut] = tables.cards[id];
  const rows = rowIds.map((row) => {
    const [label, value, kind, owner] = tables.rows[row];
    return { label: tables.texts[label], value: tables.texts[value], kind, owner: tables.texts[owner] };
  });
  return { title: tables.texts[title], note: tables.texts[note], rows, leftOut };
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
 * @param {number | null} id
 * @returns {Work | null}
 */
function readWork(id) {
  if (id === null) return null;
  const [statement, awaited, result] = tables.works[id];
  return { statement: readPhrase(statement), awaited: readPhrase(awaited), result: tables.texts[result] };
}

/**
 * @param {number} id
 * @returns {Call}
 */
function readCall(id) {
  const [card, place, work] = tables.calls[id];
  return { card: readCard(card), place: place === null ? null : readPlace(place), work: readWork(work) };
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
    calls: calls.map(readCall).reverse(),
    isDeeper: isDeeper === 1,
  };
}
