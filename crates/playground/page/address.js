// Keeps the program in the page's address, so that a link shares it and a reload loses nothing.
// It goes after the `#`, which a browser never sends to a server.

import { deflate, fromBase64, inflate, toBase64 } from "./bytes.js";

/**
 * @typedef {{ path: string, text: string }} File
 * @typedef {{ files: File[], input: string, view: string }} Program Its first file is the one that runs.
 */

const PREFIX = "#wren=";
const VERSION = 1;
const MAX_BYTES = 4 << 20;
export const MAX_FILES = 50;

/** Browsers allow only so many changes of address a second, so one waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 400;

let timer = 0;
let latest = 0;

/**
 * @param {string} path
 * @returns {boolean}
 */
export function isModulePath(path) {
  return path.length <= 100 && /^([\p{L}\p{N}_-][\p{L}\p{N}_.-]*\/)*[\p{L}\p{N}_-][\p{L}\p{N}_.-]*\.wren$/u.test(path);
}

/**
 * Puts the program in the address soon. Until then the tab keeps it as a draft.
 * @param {Program} program
 * @returns {void}
 */
export function remember(program) {
  withStorage((storage) => storage.setItem("draft", JSON.stringify({ address: location.href, program })));
  clearTimeout(timer);
  latest++;
  timer = window.setTimeout(() => save(program, "replaceState"), PAUSE_MILLISECONDS);
}

/**
 * @param {Program} program
 * @param {"replaceState" | "pushState"} how After a push, Back returns to the program before.
 * @returns {Promise<void>}
 */
export async function save(program, how) {
  clearTimeout(timer);
  const ticket = ++latest;
  const address = PREFIX + toBase64(await deflate(JSON.stringify({ version: VERSION, ...program })));
  if (ticket !== latest && how === "replaceState") return;
  history[how](null, "", address);
  if (ticket === latest) withStorage((storage) => storage.removeItem("draft"));
}

/** @returns {Promise<Program | null>} The address's program, if it has one. It fails if that is damaged. */
export async function recall() {
  clearTimeout(timer);
  latest++;
  const draft = JSON.parse(withStorage((storage) => storage.getItem("draft")) ?? "null");
  if (draft?.address === location.href) return checked(draft.program);
  if (!location.hash.startsWith(PREFIX)) return null;
  const bytes = await inflate(fromBase64(location.hash.slice(PREFIX.length)), MAX_BYTES);
  return checked(JSON.parse(new TextDecoder().decode(bytes)));
}

/**
 * Anyone can make a link, so nothing is taken from one but strings, each for its own purpose.
 * @param {{ files?: unknown, input?: unknown, view?: unknown }} data
 * @returns {Program}
 */
function checked({ files, input, view }) {
  /** @type {(file: File) => boolean} */
  const isFile = (file) => typeof file.path === "string" && isModulePath(file.path) && typeof file.text === "string";
  if (!Array.isArray(files) || files.length === 0 || files.length > MAX_FILES || !files.every(isFile)) {
    throw new Error("That is not a program.");
  }
  return {
    files: files.map(({ path, text }) => ({ path, text })),
    input: typeof input === "string" ? input : "",
    view: typeof view === "string" ? view : "",
  };
}

/**
 * Uses the tab's storage. A browser may refuse it, and then only the last moment's typing is at risk.
 * @template T
 * @param {(storage: Storage) => T} use
 * @returns {T | null}
 */
export function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}
