// Gives each object of an era its place. A tree hangs from its root, a chain runs from left to right,
// and anything else has what it holds on its right. All lengths are in rem.

import { descendants, findForest, kindOf } from "./forest.js";

/**
 * @typedef {import("./eras.js").Life} Life
 * @typedef {import("./forest.js").Family} Family
 * @typedef {{ width: number, height: number }} Size
 * @typedef {Size & { x: number, y: number }} Box
 * @typedef {Size & { boxes: (Box & { name: string })[] }} Block Its first box is its head.
 *
 * @typedef {object} Plan
 * @property {Map<string, Size>} sizes
 * @property {Map<string, import("./forest.js").Habit>} habits
 * @property {Size} room What can be seen without scrolling.
 */

/** The gaps between cards: a wide one leaves room for arrows to turn in. */
const WIDE_GAP = 2.2;
const TREE_GAP = 1.7;
const NARROW_GAP = 1.1;

/**
 * @param {Life[]} lives
 * @param {Map<string, Size>} sizes
 * @param {Size} room
 * @returns {Map<string, Box>}
 */
export function layOut(lives, sizes, room) {
  const { roots, habits } = findForest(lives);
  /** @type {(Box & { first: number, last: number })[]} */
  const taken = [];
  /** @type {Map<string, Box>} */
  const places = new Map();
  for (const root of roots) {
    const block = blockOf(root, { sizes, habits, room });
    const members = descendants(root).map((it) => it.life);
    const [first, last] = [Math.min(...members.map((it) => it.first)), Math.max(...members.map((it) => it.last))];
    // A family may have the place of one that it never meets.
    const others = taken.filter((it) => it.first <= last && first <= it.last);
    const spot = freeSpot(block, others, room, kindOf(root.life.name) === "class");
    taken.push({ ...spot, first, last });
    for (const box of block.boxes) places.set(box.name, { ...box, x: spot.x + box.x, y: spot.y + box.y });
  }
  return places;
}

/**
 * Arrows come from the left, so objects go down the left edge for as long as they stay in view.
 * Classes have no such arrows, and go along the top.
 * @param {Size} size
 * @param {Box[]} others
 * @param {Size} room
 * @param {boolean} isClass
 * @returns {Box}
 */
function freeSpot({ width, height }, others, room, isClass) {
  const xs = [0, ...others.map((it) => it.x + it.width + WIDE_GAP)].filter((x) => x === 0 || x + width <= room.width);
  const ys = [0, ...others.map((it) => it.y + it.height + NARROW_GAP)];
  /** @type {(a: Box, b: Box) => boolean} */
  const isClear = (a, b) => a.x + a.width + WIDE_GAP <= b.x || a.y + a.height + NARROW_GAP <= b.y;
  const spots = xs.flatMap((x) => ys.map((y) => ({ x, y, width, height })));
  const free = spots.filter((spot) => others.every((it) => isClear(spot, it) || isClear(it, spot)));
  const inView = isClass ? [] : free.filter(({ y }) => y + height <= room.height);
  return inView.sort((a, b) => a.x - b.x || a.y - b.y)[0] ?? free.sort((a, b) => a.y - b.y || a.x - b.x)[0];
}

/**
 * @param {Family} family
 * @param {Plan} plan
 * @returns {Block}
 */
function blockOf(family, plan) {
  /** @type {(it: Family) => string[]} */
  const branchesOf = (it) => plan.habits.get(kindOf(it.life.name))?.branches ?? [];
  const [head, { children }] = [cardBlock(family, plan), family];
  if (children.length === 0) return head;
  if (nextInChain(family, plan)) return chainBlock(family, plan);
  if (branchesOf(family).length > 0) return treeBlock(family, branchesOf(family), plan);
  const blocks = children.map((child) => blockOf(child, plan));
  const holdsTree = children.length === 1 && branchesOf(children[0]).length > 0 && family.label === "";
  if (holdsTree) {
    // The corner beside a tree's root is empty, and its holder often fits there.
    const [tree] = blocks;
    const clashes = tree.boxes.filter((box) => box.y < head.height + NARROW_GAP);
    const x = Math.max(head.width + WIDE_GAP - Math.min(...clashes.map((box) => box.x)), 0);
    return joined([[head, 0, 0], [tree, x, 0]]);
  }
  const held = inColumn(blocks, NARROW_GAP);
  const isTooWide = head.width + WIDE_GAP + held.width > plan.room.width && blocks.length === 1;
  return isTooWide ? inColumn([head, held], WIDE_GAP) : inRow([head, held]);
}

/**
 * A branch that is missing leaves a gap, so that a lone right child is still on the right.
 * @param {Family} family
 * @param {string[]} branches
 * @param {Plan} plan
 * @returns {Block}
 */
function treeBlock(family, branches, plan) {
  const head = cardBlock(family, plan);
  const gap = { width: 0, height: 0, boxes: [] };
  const slots = branches.map((label) => family.children.find((child) => child.label === label));
  const children = [...slots, ...family.children.filter((child) => !slots.includes(child))];
  const below = inRow(children.map((child) => (child ? blockOf(child, plan) : gap)));
  const heads = below.boxes.filter((box) => children.some((child) => child?.life.name === box.name));
  const centres = heads.map((box) => box.x + box.width / 2);
  const aside = head.width / 2 + WIDE_GAP / 2;
  const lone = centres[0] + (children[0] ? aside : -aside);
  const centre = centres.length > 1 ? (centres[0] + centres[centres.length - 1]) / 2 : lone;
  return joined([[head, centre - head.width / 2, 0], [below, 0, head.height + TREE_GAP]]);
}

/**
 * A long chain goes on to a new line, as words do. What else a link holds is below it.
 * @param {Family} first
 * @param {Plan} plan
 * @returns {Block}
 */
function chainBlock(first, plan) {
  /** @type {Block[][]} */
  const lines = [[]];
  for (let link = /** @type {Family | undefined} */ (first); link; link = nextInChain(link, plan)) {
    const next = nextInChain(link, plan);
    const held = link.children.filter((child) => child !== next).map((child) => blockOf(child, plan));
    const block = inColumn([cardBlock(link, plan), ...held], WIDE_GAP);
    const line = lines[lines.length - 1];
    if (line.length > 1 && inRow([...line, block]).width > plan.room.width) lines.push([block]);
    else line.push(block);
  }
  return inColumn(lines.map(inRow), WIDE_GAP);
}

/**
 * @param {Family} family
 * @param {Plan} plan
 * @returns {Family | undefined}
 */
function nextInChain({ life, children }, { habits }) {
  return children.find(({ label }) => label === habits.get(kindOf(life.name))?.next);
}

/**
 * @param {Family} family
 * @param {Plan} plan
 * @returns {Block}
 */
function cardBlock({ life: { name } }, { sizes }) {
  const size = sizes.get(name) ?? { width: 0, height: 0 };
  return { ...size, boxes: [{ ...size, name, x: 0, y: 0 }] };
}

/**
 * @param {Block[]} blocks
 * @returns {Block}
 */
function inRow(blocks) {
  let x = 0;
  return joined(blocks.map((block) => [block, (x += block.width + WIDE_GAP) - block.width, 0]));
}

/**
 * @param {Block[]} blocks
 * @param {number} gap
 * @returns {Block}
 */
function inColumn(blocks, gap) {
  let y = 0;
  return joined(blocks.map((block) => [block, 0, (y += block.height + gap) - block.height]));
}

/**
 * @param {[block: Block, x: number, y: number][]} parts
 * @returns {Block} All of them, moved together to touch the top and the left.
 */
function joined(parts) {
  const boxes = parts.flatMap(([block, x, y]) => block.boxes.map((box) => ({ ...box, x: box.x + x, y: box.y + y })));
  const [left, top] = [Math.min(...boxes.map((it) => it.x)), Math.min(...boxes.map((it) => it.y))];
  return {
    width: Math.max(...boxes.map((it) => it.x + it.width)) - left,
    height: Math.max(...boxes.map((it) => it.y + it.height)) - top,
    boxes: boxes.map((box) => ({ ...box, x: box.x - left, y: box.y - top })),
  };
}
