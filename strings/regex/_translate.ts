import { type Node, parse, type Repeat } from "./_parse.ts";
import type { Scanner } from "./_scanner.ts";

/** A pattern as `RegExp` source, and where its groups went. */
export interface Translation {
  source: string;
  /**
   * The `RegExp`'s number for each of Java's groups, from group 0. It is `null` for a group whose
   * final text may differ, because the two engines keep and reset captures by different rules.
   */
  groups: (number | null)[];
  groupNames: Map<string, number>;
  /** Whether any group has another number in the `RegExp`. */
  renumbersGroups: boolean;
}

/** A translated node, with the facts that decide whether both engines will treat it alike. */
interface Piece {
  source: string;
  /** Bounds on the length of a match, in code points. */
  min: number;
  max: number;
  /** Whether it tries every way of matching something before it matches nothing. */
  emptyLast: boolean;
  /** Whether it has a choice or a variable count, `\R` aside. */
  branches: boolean;
  hasLineBreak: boolean;
}

const LINE_BREAK = "[\\n-\\r\\x85\\u2028\\u2029]";

/** Finds the character classes in the source of an anchor. */
const CLASSES = /\[[^\]]*\]|\\p\{\w+\}/g;

/**
 * Translates a pattern in Java's syntax, refusing whatever would match differently. The source of
 * each set of characters passes through `writeClass`.
 */
export function translate(
  scanner: Scanner,
  writeClass: (source: string) => string = (source) => source,
): Translation {
  const { root, groupCount, groupNames } = parse(scanner);
  /** The `RegExp`'s number for each group met so far. Atomic groups take numbers too. */
  const numbers = [0];
  let numbersUsed = 0;
  /** The groups that every path to the current node has set. */
  const certain = [0];
  const unreliable = new Set<number>();
  /** Groups that Java does not clear when it backtracks out of them. */
  const leaky = new Set<number>();
  let lookbehinds = 0;

  function emit(node: Node): Piece {
    switch (node.kind) {
      case "char":
        return leaf(writeClass(node.source), 1, 1);
      case "anchor":
        return leaf(node.source.replace(CLASSES, writeClass), 0, 0);
      case "lineBreak":
        return { ...leaf(`(?:\\r\\n|${LINE_BREAK})`, 1, 2), hasLineBreak: true };
      case "reference":
        // Java fails on a group that is not set, where JavaScript matches the empty string.
        if (!certain.includes(node.group) || unreliable.has(node.group)) {
          scanner.unsupported(`a back reference to group ${node.group}, which may be unset,`);
        }
        return leaf(`(?:\\${numbers[node.group]})`, 0, Infinity);
      case "sequence":
        return sequence(node.parts.map(emit));
      case "choice":
        return choice(node.parts.map((part) => optionally(() => emit(part))));
      case "group":
        return wrap("(?:", emit(node.body));
      case "capture": {
        numbers[node.group] = ++numbersUsed;
        const body = emit(node.body);
        certain.push(node.group);
        return wrap(node.name ? `(?<${node.name}>` : "(", body);
      }
      case "atomic":
        return atomic(() => emit(node.body));
      case "look":
        return look(node.opener, node.body);
      case "repeat":
        return node.mode === "+" ? atomic(() => repeat(node)) : repeat(node);
    }
  }

  /** Emits something that a match may skip, so its groups are not certain afterwards. */
  function optionally(emitBody: () => Piece): Piece {
    const known = certain.length;
    const body = emitBody();
    certain.length = known;
    return body;
  }

  function markGroups(marks: Set<number>, first: number): void {
    for (let group = first; group < numbers.length; group++) marks.add(group);
  }

  /** A lookahead never backtracks, so matching its capture again makes an atomic group. */
  function atomic(emitBody: () => Piece): Piece {
    if (lookbehinds > 0) scanner.unsupported("an atomic or possessive part in a lookbehind");
    const firstGroup = numbers.length;
    const number = ++numbersUsed;
    const body = emitBody();
    markGroups(leaky, firstGroup);
    return { ...body, source: `(?:(?=(${body.source}))\\${number})`, emptyLast: true };
  }

  function look(opener: string, node: Node): Piece {
    const behind = Number(opener.startsWith("<"));
    const firstGroup = numbers.length;
    lookbehinds += behind;
    const body = emit(node);
    lookbehinds -= behind;
    if (behind && body.max === Infinity) scanner.unsupported("a lookbehind of unbounded length");
    // Java reads a lookbehind forwards and JavaScript backwards.
    const differs = opener.endsWith("!") || (behind && (body.branches || body.hasLineBreak));
    markGroups(differs ? unreliable : leaky, firstGroup);
    return leaf(`(?${opener}${body.source})`, 0, 0);
  }

  function repeat({ body: node, min, max, mode }: Repeat): Piece {
    const firstGroup = numbers.length;
    // Java does not backtrack into one round of a repeated \R, nor of a possessive repetition.
    const emitRound = (): Piece =>
      node.kind === "lineBreak"
        ? leaf(`(?:\\r\\n|(?!\\r\\n)${LINE_BREAK})`, 1, 2)
        : mode === "+" && min > 1 && node.kind !== "char"
        ? atomic(() => emit(node))
        : emit(node);
    const body = min === 0 ? optionally(emitRound) : emitRound();
    const lazy = mode === "?" ? "?" : "";
    const piece: Piece = {
      source: counted(body.source, node.kind === "char", min, max) + lazy,
      min: body.min * min,
      max: body.max && max && body.max * max,
      emptyLast: body.min * min > 0 || (body.emptyLast && !lazy),
      branches: body.branches || min < max,
      hasLineBreak: body.hasLineBreak,
    };
    // JavaScript rejects a round that matches nothing, where Java accepts it and leaves the loop.
    if (min === 0 && max === 1) {
      if (body.min > 0) return piece;
      return { ...piece, source: lazy ? `(?:|${body.source})` : `(?:${body.source}|)` };
    }
    if (lookbehinds > 0 && body.branches) {
      scanner.unsupported("a repeated group of varying length in a lookbehind");
    }
    if (body.min === 0 && (!body.emptyLast || min > 1)) {
      scanner.unsupported("this repetition of a group that can match the empty string");
    }
    if (body.hasLineBreak && !body.branches) scanner.unsupported("\\R in a repeated group");
    const keepsLastRound = node.kind === "capture" && body.min > 0 && lookbehinds === 0;
    markGroups(unreliable, firstGroup + Number(keepsLastRound));
    return piece;
  }

  const { source } = emit(root);
  const groups = Array.from({ length: groupCount + 1 }, (_, group) => {
    const differs = unreliable.has(group) || (leaky.has(group) && !certain.includes(group));
    return differs ? null : numbers[group];
  });
  return { source, groups, groupNames, renumbersGroups: numbers[groupCount] !== groupCount };
}

/** Engines repeat a bare class without using their stack, but V8 only if the loop has no count. */
function counted(source: string, isClass: boolean, min: number, max: number): string {
  if (!isClass) return `(?:${source}){${min},${max === Infinity ? "" : max}}`;
  if (max < Infinity) return `${source}{${min},${max}}`;
  return min > 1 ? `${source}{${min}}${source}*` : source + (min === 1 ? "+" : "*");
}

function leaf(source: string, min: number, max: number): Piece {
  return { source, min, max, emptyLast: true, branches: false, hasLineBreak: false };
}

function wrap(opener: string, body: Piece): Piece {
  return { ...body, source: `${opener}${body.source})` };
}

function sequence(parts: Piece[]): Piece {
  const min = parts.reduce((sum, part) => sum + part.min, 0);
  return {
    source: parts.map(({ source }) => source).join(""),
    min,
    max: parts.reduce((sum, part) => sum + part.max, 0),
    emptyLast: min > 0 || parts.every(({ emptyLast }) => emptyLast),
    branches: parts.some(({ branches }) => branches),
    hasLineBreak: parts.some(({ hasLineBreak }) => hasLineBreak),
  };
}

function choice(parts: Piece[]): Piece {
  return {
    source: parts.map(({ source }) => source).join("|"),
    min: parts.reduce((least, part) => Math.min(least, part.min), Infinity),
    max: parts.reduce((most, part) => Math.max(most, part.max), 0),
    emptyLast: parts.every((part, i) => i < parts.length - 1 ? part.min > 0 : part.emptyLast),
    branches: true,
    hasLineBreak: parts.some(({ hasLineBreak }) => hasLineBreak),
  };
}
