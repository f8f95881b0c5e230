// Runs the interpreter, which is a WASI program, on one request. It is given its three standard
// streams, a clock and random numbers. Every other system call fails, so it can reach nothing else.

/**
 * The same as in `src/request.rs`.
 * @typedef {object} Request
 * @property {"run" | "check" | "tokens" | "tree" | "bindings" | { trace: { maxEvents: number } }} task
 * @property {string} path
 * @property {Record<string, string | number[]>} files
 * @property {string | number[]} input
 * @property {{ steps: number, memory: number, depth: number }} [budgets]
 * @property {boolean} [plainErrors]
 */

/** WASI's numbers for how a call went. */
const [SUCCESS, BAD_DESCRIPTOR, NOT_IMPLEMENTED] = [0, 8, 52];

/** Thrown through the program when it exits. */
class Exit {
  /** @param {number} code */
  constructor(code) {
    this.code = code;
  }
}

/**
 * @param {WebAssembly.Module} module
 * @param {Request} request
 * @param {(stream: number, bytes: Uint8Array) => void} write Given standard output (1) and error (2).
 * @returns {number} The exit code.
 */
export function execute(module, request, write) {
  let unread = new TextEncoder().encode(JSON.stringify(request, wellFormed));
  const memory = () => /** @type {WebAssembly.Memory} */ (instance.exports.memory).buffer;
  const words = () => new DataView(memory());

  /**
   * Reading and writing are given a list of buffers, and say how many bytes they moved.
   * @type {(list: number, count: number, moved: number, move: (buffer: Uint8Array) => number) => number}
   */
  const transfer = (list, count, moved, move) => {
    let total = 0;
    for (let entry = list >>> 0; count > 0; count--, entry += 8) {
      total += move(new Uint8Array(memory(), words().getUint32(entry, true), words().getUint32(entry + 4, true)));
    }
    words().setUint32(moved >>> 0, total, true);
    return SUCCESS;
  };

  /** @type {Record<string, (...numbers: number[]) => number>} An address is unsigned, hence `>>> 0`. */
  const calls = {
    fd_read: (_, list, count, moved) =>
      transfer(list, count, moved, (buffer) => {
        const chunk = unread.subarray(0, buffer.length);
        buffer.set(chunk);
        unread = unread.subarray(chunk.length);
        return chunk.length;
      }),
    fd_write: (stream, list, count, moved) =>
      transfer(list, count, moved, (buffer) => {
        if (buffer.length > 0) write(stream, buffer);
        return buffer.length;
      }),
    clock_time_get: (_clock, _precision, time) => {
      words().setBigUint64(time >>> 0, BigInt(Math.round(performance.now() * 1e6)), true);
      return SUCCESS;
    },
    random_get: (start, length) => {
      crypto.getRandomValues(new Uint8Array(memory(), start >>> 0, length));
      return SUCCESS;
    },
    environ_sizes_get: (count, size) => {
      for (const address of [count, size]) words().setUint32(address >>> 0, 0, true);
      return SUCCESS;
    },
    // This answer tells the C library that it has no folders.
    fd_prestat_get: () => BAD_DESCRIPTOR,
    proc_exit: (code) => {
      throw new Exit(code);
    },
  };

  /** @type {WebAssembly.Imports} */
  const imports = {};
  for (const { module: from, name } of WebAssembly.Module.imports(module)) {
    (imports[from] ??= {})[name] = calls[name] ?? (() => NOT_IMPLEMENTED);
  }
  const instance = new WebAssembly.Instance(module, imports);
  try {
    /** @type {() => void} */ (instance.exports._start)();
    return 0;
  } catch (thrown) {
    if (thrown instanceof Exit) return thrown.code;
    throw thrown;
  }
}

/**
 * Replaces half a surrogate pair, which a string in JavaScript may have and one in Rust may not.
 * @param {string} _key
 * @param {unknown} value
 * @returns {unknown}
 */
function wellFormed(_key, value) {
  return typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\ufffd") : value;
}
