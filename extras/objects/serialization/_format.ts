/**
 * The envelope and the tags of the byte format, which docs/serialization-format.md specifies. Stored data
 * depends on every number here.
 *
 * @module
 */
import { SerializationError } from "./error.ts";

export const UNDEFINED = 0x00;
export const NULL = 0x01;
export const FALSE = 0x02;
export const TRUE = 0x03;
export const INTEGER = 0x04;
export const NEGATIVE_INTEGER = 0x05;
export const FLOAT = 0x06;
export const BIGINT = 0x07;
export const NEGATIVE_BIGINT = 0x08;
export const UTF8 = 0x09;
export const UTF16 = 0x0a;
export const BYTES = 0x0b;
export const STRING_REFERENCE = 0x0c;
export const SYMBOL = 0x0d;
export const OBJECT_REFERENCE = 0x10;
export const PLAIN_OBJECT = 0x11;
export const PLAIN_ARRAY = 0x12;
export const RECORD = 0x13;
export const ENUM_MEMBER = 0x14;
export const SAVED = 0x15;

/** The signature, the version and the length of the payload. */
export const HEADER_SIZE = 9;
export const CHECKSUM_SIZE = 4;

/** `\x89CTS`. No UTF-8 text starts with that first byte. */
const SIGNATURE = 0x89435453;
const VERSION = 1;

/** Fills in the header and the checksum, for which `bytes` has room around its payload. */
export function seal(bytes: Uint8Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = bytes.length - CHECKSUM_SIZE;
  view.setUint32(0, SIGNATURE);
  view.setUint8(4, VERSION);
  view.setUint32(5, end - HEADER_SIZE, true);
  view.setUint32(end, crc32(bytes, end), true);
}

/** Throws unless `bytes` is exactly one undamaged envelope of a known version. */
export function checkSeal(bytes: Uint8Array): void {
  const { length } = bytes;
  if (length === 0) refuse("the input is empty");
  if (bytes.subarray(0, 4).some((byte, i) => byte !== (SIGNATURE >>> 24 - 8 * i & 0xff))) {
    const isJava = bytes[0] === 0xac && bytes[1] === 0xed;
    refuse(`the input was not written by serialize${isJava ? ", but by Java serialization" : ""}`);
  }
  if (length > 4 && bytes[4] !== VERSION) {
    refuse(`the input has format version ${bytes[4]}, and this release reads version ${VERSION}`);
  }
  if (length < HEADER_SIZE) refuse(`the input is cut short inside its header, at byte ${length}`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, length);
  const end = HEADER_SIZE + view.getUint32(5, true);
  const size = end + CHECKSUM_SIZE;
  if (length < size) refuse(`the input is cut short: it has ${length} of ${size} bytes`);
  if (length > size) refuse(`the input has ${length} bytes, but the value ends after ${size}`);
  if (view.getUint32(end, true) !== crc32(bytes, end)) {
    refuse("the input is damaged: its checksum does not match");
  }
}

/** Refuses the input of `deserialize`. */
export function refuse(reason: string, options?: ErrorOptions): never {
  throw new SerializationError(`Cannot deserialize: ${reason}`, options);
}

let crcTable: Int32Array | undefined;

/** The CRC-32 of zlib and PNG, over the bytes before `end`. */
function crc32(bytes: Uint8Array, end: number): number {
  const table = crcTable ??= Int32Array.from({ length: 256 }, (_, entry) => {
    for (let bit = 0; bit < 8; bit++) entry = entry >>> 1 ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  });
  let crc = -1;
  for (let i = 0; i < end; i++) crc = crc >>> 8 ^ table[(crc ^ bytes[i]) & 0xff];
  return ~crc >>> 0;
}
