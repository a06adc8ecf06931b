/**
 * Stops commands that look each other up in a circle.
 *
 * @module
 */

import { checkContext } from "./_context.ts";

const MAX_DEPTH = 500;

let depth = 0;
/** Asynchronous runs take turns, so each context has its own count. */
const asyncDepths = /* @__PURE__ */ new WeakMap<object, number>();

/** Calls `run` one level deeper. */
export function nested<T>(run: () => T): T {
  checkDepth(depth);
  depth++;
  try {
    return run();
  } finally {
    depth--;
  }
}

/** Awaits `run` one level deeper. */
export async function nestedAsync<T>(context: object, run: () => T | PromiseLike<T>): Promise<T> {
  checkContext(context);
  const outer = asyncDepths.get(context) ?? 0;
  checkDepth(outer);
  asyncDepths.set(context, outer + 1);
  try {
    return await run();
  } finally {
    asyncDepths.set(context, asyncDepths.get(context)! - 1);
  }
}

function checkDepth(current: number): void {
  if (current < MAX_DEPTH) return;
  throw new RangeError(`Cannot run a command: chains and lookups nest over ${MAX_DEPTH} deep`);
}
