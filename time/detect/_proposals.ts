/**
 * Turns the shapes in a sample of lines into the few patterns that are worth trying.
 *
 * @module
 */
import type { Shape } from "./_shapes.ts";

const MAX_PROPOSALS = 6;

/**
 * Returns a proposal for each of the commonest kinds among the shapes of each line: one pattern, or
 * several that differ in the order of day, month and year.
 */
export function proposePatterns(lines: readonly Shape[][]): string[][] {
  const kinds = new Map<string, Shape[]>();
  for (const line of lines) {
    const inLine = new Set<string>();
    for (const shape of line) {
      const kind = kindOf(shape);
      if (inLine.has(kind)) continue;
      inLine.add(kind);
      if (!kinds.has(kind)) kinds.set(kind, []);
      kinds.get(kind)!.push(shape);
    }
  }
  const commonest = [...kinds.values()].sort((a, b) => b.length - a.length).slice(0, MAX_PROPOSALS);
  return commonest.filter(({ length }) => length >= commonest[0].length / 2).map(merge);
}

/** Timestamps are of one kind if they differ only in padding, in their fraction and in their zone. */
function kindOf({ orders: [pieces], beforeZone, year }: Shape): string {
  const unpadded = pieces.map((piece) =>
    piece.replace(/^([MdHhms])\1$/, "$1").replace(/^([ME])\1{3}$/, "$1$1$1").replace("[ ]", "")
  );
  return unpadded.join("") + beforeZone + year;
}

function merge(shapes: Shape[]): string[] {
  const [{ orders, beforeZone, year }] = shapes;
  const lead = mergeZones(shapes.map(({ lead }) => lead));
  const ending = mergeFractions(shapes) + beforeZone +
    mergeZones(shapes.map(({ offset }) => offset)) + mergeZones(shapes.map(({ zone }) => zone)) +
    year;
  return orders.map((pieces, order) =>
    lead + pieces.map((_, i) =>
      mergePieces(shapes.map(({ orders }) => orders[order][i]))
    ).join("") +
    ending
  );
}

/** Returns the piece that reads every one of `pieces`. */
function mergePieces(pieces: string[]): string {
  const variants = [...new Set(pieces)].sort();
  // One letter reads a number of any width. Otherwise the longer piece reads more: an optional
  // space, or the full names among which "May" passes for a short one.
  return /^\w$/.test(variants[0]) ? variants[0] : variants[variants.length - 1];
}

function mergeFractions(shapes: Shape[]): string {
  // A number after a space is a fraction if every line has it, and one line leaves no doubt.
  const isSpaced = shapes.every(({ fraction }) => fraction.startsWith(" ")) &&
    shapes.some(({ isFractionDoubtful }) => !isFractionDoubtful);
  const fractions = shapes.map(({ fraction }) =>
    isSpaced || !fraction.startsWith(" ") ? fraction : ""
  );
  const longest = fractions.reduce((a, b) => b.length > a.length ? b : a).slice(
    0,
    ".SSSSSSSSS".length,
  );
  return longest && fractions.includes("") ? `[${longest}]` : longest;
}

function mergeZones(zones: string[]): string {
  // Across a space, what few lines have is more likely a word of their message.
  const isUsual = zones.filter(Boolean).length > zones.length / 2;
  const variants = [...new Set(zones.map((zone) => isUsual || !zone.includes(" ") ? zone : ""))];
  if (variants.length === 1) return variants[0];
  return variants.filter(Boolean).sort().reverse().map((zone) => `[${zone}]`).join("");
}
