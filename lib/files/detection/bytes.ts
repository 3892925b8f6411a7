// Detection also runs in browsers, so it reads plain bytes and uses nothing of Node's `Buffer`.

/** For reading numbers. A position outside the bytes throws a `RangeError`. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** One character for each byte from `start` to `end`. */
export function latin1(bytes: Uint8Array, start = 0, end = bytes.length): string {
  return bytes.subarray(start, end).reduce((text, byte) => text + String.fromCharCode(byte), '');
}

/** Two digits for each byte from `start` to `end`. */
export function hex(bytes: Uint8Array, start: number, end: number): string {
  return bytes.subarray(start, end).reduce((text, byte) => text + byte.toString(16).padStart(2, '0'), '');
}
