/** Reads the UTF-16 unit at an index, or what stands for it in a comparison. */
export type UnitReader = (text: string, index: number) => number;

/**
 * The built-in searches can cost the product of both lengths, so they only get search strings up to
 * this long.
 */
const SHORT_SEARCH = 32;

/** Reads a unit as it is. */
export function plainUnit(text: string, index: number): number {
  return text.charCodeAt(index);
}

/** `indexOf` in linear time. */
export function findNext(text: string, search: string, from: number): number {
  if (search.length <= SHORT_SEARCH) return text.indexOf(search, from);
  const candidate = text.indexOf(search.slice(0, SHORT_SEARCH), from);
  return candidate < 0 ? -1 : scan(text, search, candidate, 1, plainUnit);
}

/** `lastIndexOf` in linear time, for a `from` of 0 or more. */
export function findPrevious(text: string, search: string, from: number): number {
  return search.length <= SHORT_SEARCH
    ? text.lastIndexOf(search, from)
    : scan(text, search, from, -1, plainUnit);
}

/**
 * Visits the matches of a non-empty `search`, overlapping ones too, that start at `from` or beyond
 * it in the direction of `step`. Returns the first that `accept` takes, or -1. This is the
 * Knuth-Morris-Pratt search, which reads each unit of `text` once.
 */
export function scan(
  text: string,
  search: string,
  from: number,
  step: 1 | -1,
  unitAt: UnitReader,
  accept?: (index: number) => boolean,
): number {
  const last = search.length - 1;
  const units: number[] = [];
  // How much of a partial match that ends at `units[i]` still stands when the next unit fails.
  const fallback: number[] = [];
  for (let i = 0, matched = 0; i <= last; i++) {
    const unit = units[i] = unitAt(search, step > 0 ? i : last - i);
    while (matched > 0 && units[matched] !== unit) matched = fallback[matched - 1];
    if (i > 0 && units[matched] === unit) matched++;
    fallback[i] = matched;
  }
  const first = step > 0 ? from : Math.min(from + last, text.length - 1);
  for (let i = first, matched = 0; i >= 0 && i < text.length; i += step) {
    const unit = unitAt(text, i);
    while (matched > 0 && units[matched] !== unit) matched = fallback[matched - 1];
    if (units[matched] === unit && matched++ === last) {
      const start = step > 0 ? i - last : i;
      if (!accept || accept(start)) return start;
      matched = fallback[last];
    }
  }
  return -1;
}
