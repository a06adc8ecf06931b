import { fact } from "./_host.ts";
import type { RuntimeName } from "./types.ts";

/** The runtime or the browser, or `null` if it is not one that is recognized. */
export const RUNTIME_NAME: RuntimeName | null = /* @__PURE__ */ fact("runtime");

/** The version of the runtime or the browser, such as `"20.19.0"`; `null` on workerd. */
export const RUNTIME_VERSION: string | null = /* @__PURE__ */ fact("version");

/** Whether the code runs in a browser, on a page or in a worker. */
export const IS_BROWSER: boolean = /* @__PURE__ */ fact("isBrowser");

/**
 * Tells whether the code runs on `runtime` at `version` or later. Only as many numbers count as
 * `version` has. Another runtime or an unknown version gives `false`.
 *
 * @throws {RangeError} If `version` is not numbers joined by dots.
 *
 * @example
 * ```ts
 * import { isRuntimeVersionAtLeast, RUNTIME_NAME } from "@commons-ts/lang/extras/system";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isRuntimeVersionAtLeast("deno", "2.0"), RUNTIME_NAME === "deno");
 * ```
 */
export function isRuntimeVersionAtLeast(runtime: RuntimeName, version: string): boolean {
  return compareWith(runtime, version) >= 0;
}

/**
 * Tells whether the code runs on `runtime` at `version` or earlier. Only as many numbers count as
 * `version` has, so 20.19.0 is at most `"20"`. Another runtime or an unknown version gives `false`.
 *
 * @throws {RangeError} If `version` is not numbers joined by dots.
 *
 * @example
 * ```ts
 * import { isRuntimeVersionAtMost } from "@commons-ts/lang/extras/system";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isRuntimeVersionAtMost("node", "16"), false);
 * ```
 */
export function isRuntimeVersionAtMost(runtime: RuntimeName, version: string): boolean {
  return compareWith(runtime, version) <= 0;
}

/** Gives `NaN` where the two cannot be compared. */
function compareWith(runtime: RuntimeName, version: string): number {
  if (typeof version !== "string" || !/^\d+(\.\d+)*$/.test(version)) {
    throw new RangeError(`Cannot use "${version}" as version: expected numbers joined by dots`);
  }
  const actual = fact("runtime") === runtime && fact("version")?.split(".");
  if (!actual) return NaN;
  // `parseInt` stops at the suffix of a version such as 2.1.0-rc.1.
  return version.split(".").map((part, i) => parseInt(actual[i] ?? "0") - +part).find(Boolean) ?? 0;
}
