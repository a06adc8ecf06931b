/** Returns Java's `String.hashCode`. */
export function hashString(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

/** Returns Java's `Long.hashCode` of the low 64 bits of `value`. */
export function hashLong(value: bigint): number {
  return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
}

let scratch: DataView | undefined;

/** Returns Java's `Double.hashCode`. */
export function hashDouble(value: number): number {
  // Java folds every NaN into one bit pattern; an engine may keep others.
  if (Number.isNaN(value)) return 0x7ff80000;
  scratch ??= new DataView(new ArrayBuffer(8));
  scratch.setFloat64(0, value);
  return scratch.getInt32(0) ^ scratch.getInt32(4);
}
