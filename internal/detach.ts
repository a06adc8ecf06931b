/** V8 copies a shorter slice by itself. */
const SHORTEST_VIEW = 13;

/**
 * Returns `text` in memory of its own. Engines keep a slice as a view of the whole string, and a
 * concatenation as a tree of its parts. Slicing a concatenation makes them copy it into one piece.
 */
export function detach(text: string): string {
  return text.length < SHORTEST_VIEW ? text : ` ${text}`.slice(1);
}
