/**
 * Opens a log, and unpacks it if it is compressed.
 *
 * @module
 */
import { Buffer } from "node:buffer";
import { resolve } from "node:path";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";

/** The name of standard input. */
export const STDIN = "-";

/** The bytes that it takes to tell a compression or an encoding. */
const SIGNATURE_LENGTH = 4;

const GZIP = "1f8b";
const OTHER_COMPRESSIONS = { bzip2: "425a683", xz: "fd377a58", zstd: "28b52ffd", zip: "504b0304" };

/** Yields the content of a file or of standard input. The first piece has its whole signature. */
export async function* readBytes(file: string): AsyncGenerator<Uint8Array> {
  const { readable } = file === STDIN ? Deno.stdin : await Deno.open(fromCallersFolder(file));
  const [start, bytes] = await peek(readable.values());
  const signature = Buffer.from(start.subarray(0, SIGNATURE_LENGTH)).toString("hex");
  for (const [name, prefix] of Object.entries(OTHER_COMPRESSIONS)) {
    if (signature.startsWith(prefix)) throw new Error(`it is packed with ${name}: unpack it first`);
  }
  if (!signature.startsWith(GZIP)) return yield* bytes;
  // `DecompressionStream` stops after the first of several joined members. Errors come out of the
  // stream that `pipeline` returns, so its callback has nothing to do.
  const unpacked = pipeline(Readable.from(bytes), createGunzip({ chunkSize: 65_536 }), () => {});
  try {
    yield* (await peek(unpacked[Symbol.asyncIterator]()))[1];
  } catch (error) {
    throw new Error(`its gzip data is damaged or cut short (${(error as Error).message})`);
  }
}

/** Returns the start of a stream, which a pipe may give a byte at a time, and all of the stream. */
async function peek(
  chunks: AsyncIterableIterator<Uint8Array>,
): Promise<[start: Uint8Array, all: AsyncGenerator<Uint8Array>]> {
  let start = new Uint8Array();
  while (start.length < SIGNATURE_LENGTH) {
    const { done, value } = await chunks.next();
    if (done) break;
    start = Buffer.concat([start, value]);
  }
  async function* all(): AsyncGenerator<Uint8Array> {
    yield start;
    yield* chunks;
  }
  return [start, all()];
}

/** `npm start` runs in the project's folder, and names the one that it was typed in as INIT_CWD. */
function fromCallersFolder(path: string): string {
  const { state } = Deno.permissions.querySync({ name: "env", variable: "INIT_CWD" });
  return resolve(state === "granted" && Deno.env.get("INIT_CWD") || ".", path);
}
