import { assert } from "@std/assert";

const MAX_KEPT_BYTES = 8 * 2 ** 20;

function heapSize(): number {
  (globalThis as unknown as { gc(): void }).gc();
  const { heapUsed, external } = Deno.memoryUsage();
  return heapUsed + external;
}

/** Returns what `make` gives, after checking that it keeps next to nothing alive. */
export async function keepingLittle<T>(make: () => T | Promise<T>): Promise<T> {
  const before = heapSize();
  const result = await make();
  const kept = heapSize() - before;
  assert(kept < MAX_KEPT_BYTES, `${kept} bytes are kept`);
  return result;
}
