// Conversions between bytes and text.

/**
 * @param {Uint8Array} bytes
 * @returns {string} Base64, in the alphabet that is safe in an address.
 */
export function toBase64(bytes) {
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(text).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/**
 * @param {string} base64 In either alphabet.
 * @returns {Uint8Array<ArrayBuffer>}
 */
export function fromBase64(base64) {
  const text = atob(base64.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/**
 * @param {string} text
 * @returns {Promise<Uint8Array>}
 */
export async function deflate(text) {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/**
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {number} limit It fails rather than give more bytes than this.
 * @returns {Promise<ArrayBuffer>}
 */
export function inflate(bytes, limit) {
  const counter = new TransformStream({
    transform(chunk, next) {
      limit -= chunk.length;
      if (limit < 0) throw new Error("There is too much of it.");
      next.enqueue(chunk);
    },
  });
  const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream("deflate")).pipeThrough(counter);
  return new Response(stream).arrayBuffer();
}

/**
 * The interpreter counts the bytes of UTF-8, and the editor counts the units of UTF-16.
 * @param {string} text
 * @returns {(offset: number) => number} Turns the one count into the other.
 */
export function indexesIn(text) {
  const bytes = new TextEncoder().encode(text);
  const indexes = new Uint32Array(bytes.length + 1);
  bytes.forEach((byte, at) => {
    const units = byte >= 0xf0 ? 2 : byte >> 6 === 0b10 ? 0 : 1;
    indexes[at + 1] = indexes[at] + units;
  });
  // The interpreter drops a byte-order mark before it counts.
  const skipped = text.startsWith("\ufeff") ? 3 : 0;
  return (offset) => indexes[Math.min(offset + skipped, bytes.length)];
}
