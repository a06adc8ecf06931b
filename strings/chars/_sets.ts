import { checkTexts } from "../_arguments.ts";
import type { TextList } from "../types.ts";

/** The character codes from `low` to `high`, both included. */
export type Interval = [low: number, high: number];

/** One item of a set's definition, with `start` not above `end`. */
export type Item = [start: string, end: string, negated: boolean];

const LAST_CODE = 0xffff;

/** Returns the codes that an item stands for, as at most two ascending intervals. */
export function toIntervals(start: string, end: string, negated: boolean): Interval[] {
  const low = start.charCodeAt(0);
  const high = end.charCodeAt(0);
  if (!negated) return [[low, high]];
  const outside: Interval[] = [[0, low - 1], [high + 1, LAST_CODE]];
  return outside.filter(([from, to]) => from <= to);
}

/** Reads the distinct items of `definitions` in order: `a`, `a-e`, `^a` and `^a-e`. */
export function parseItems(definitions: TextList): Item[] {
  const items: Item[] = [];
  const seen = new Set<number>();
  for (const text of checkTexts(definitions)) {
    if (text == null) continue;
    for (let i = 0; i < text.length; i++) {
      const isRange = (at: number): boolean => text[at + 1] === "-" && at + 2 < text.length;
      // In `^-a` the caret is a bound, and at the very end it is itself.
      const negated = text[i] === "^" && (isRange(i + 1) || (!isRange(i) && i + 1 < text.length));
      if (negated) i++;
      const first = text[i];
      if (isRange(i)) i += 2;
      const item: Item = first < text[i] ? [first, text[i], negated] : [text[i], first, negated];
      const key = (item[0].charCodeAt(0) * 0x10000 + item[1].charCodeAt(0)) * 2 + Number(negated);
      if (seen.size < seen.add(key).size) items.push(item);
    }
  }
  return items;
}

/** Returns the ascending codes at which membership flips, so that members follow an odd number. */
export function toEdges(items: Item[]): number[] {
  const edges: number[] = [];
  const intervals = items.flatMap((item) => toIntervals(...item)).sort((a, b) => a[0] - b[0]);
  for (const [low, high] of intervals) {
    const last = edges.length - 1;
    if (last > 0 && low <= edges[last]) edges[last] = Math.max(edges[last], high + 1);
    else edges.push(low, high + 1);
  }
  return edges;
}

/** Tells whether the set with these `edges` holds `code`, in time logarithmic in their number. */
export function holds(edges: readonly number[], code: number): boolean {
  let passed = 0;
  for (let limit = edges.length; passed < limit;) {
    const middle = (passed + limit) >>> 1;
    if (edges[middle] <= code) passed = middle + 1;
    else limit = middle;
  }
  return passed % 2 === 1;
}
