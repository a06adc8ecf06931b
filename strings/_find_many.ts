import type { UnitReader } from "./_find.ts";

/**
 * Tells whether looking for each of `searches` in turn could cost more than a fixed multiple of the
 * text's length.
 */
export function isLongList(searches: readonly (string | null)[]): boolean {
  let total = 0;
  for (const search of searches) total += search?.length ?? 0;
  return total > 256;
}

/**
 * Returns, for each index of `text`, the position in `searches` of the first one that starts there,
 * or -1. Absent and empty ones never match.
 *
 * This is the Aho-Corasick automaton, built on the reversed strings and run from the end of the
 * text, so that it reports where matches start.
 */
export function matchesByIndex(
  text: string,
  searches: readonly (string | null)[],
  unitAt: UnitReader,
): Int32Array {
  // State 0 is the root. Keying edges by unit first keeps every key a small integer.
  const edges = new Map<number, Map<number, number>>();
  const fallback = [0];
  const winner = [-1];
  const advance = (state: number, unit: number): number => {
    const targets = edges.get(unit);
    if (!targets) return 0;
    for (;; state = fallback[state]) {
      const target = targets.get(state);
      if (target || state === 0) return target ?? 0;
    }
  };

  // All strings grow by one unit per round, so every shallower state is complete when it is needed.
  let growing = searches.flatMap((search, position) =>
    search ? [{ search, position, state: 0 }] : []
  );
  for (let depth = 1; growing.length > 0; depth++) {
    for (const item of growing) {
      const unit = unitAt(item.search, item.search.length - depth);
      const targets = edges.get(unit) ?? new Map<number, number>();
      if (!targets.has(item.state)) {
        const shorter = depth === 1 ? 0 : advance(fallback[item.state], unit);
        edges.set(unit, targets.set(item.state, fallback.length));
        fallback.push(shorter);
        winner.push(winner[shorter]);
      }
      const state = item.state = targets.get(item.state)!;
      if (depth === item.search.length && (winner[state] < 0 || item.position < winner[state])) {
        winner[state] = item.position;
      }
    }
    growing = growing.filter(({ search }) => search.length > depth);
  }

  const matches = new Int32Array(text.length);
  for (let i = text.length - 1, state = 0; i >= 0; i--) {
    state = advance(state, unitAt(text, i));
    matches[i] = winner[state];
  }
  return matches;
}
