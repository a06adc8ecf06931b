import { type Node, parse, type Repeat } from "./_parse.ts";
import type { Scanner } from "./_scanner.ts";
import type { Term } from "./_linear/term.ts";

/** A pattern as `RegExp` source and as a tree, and where its groups went. */
export interface Translation {
  source: string;
  term: Term;
  /** The `RegExp`'s number for each named group. */
  termNames: Map<string, number>;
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
  term: Term;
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

/** Translates a pattern in Java's syntax, refusing whatever would match differently. */
export function translate(scanner: Scanner): Translation {
  const { root, groupCount, groupNames } = parse(scanner);
  /** The `RegExp`'s number for each group met so far. Atomic groups take numbers too. */
  const numbers = [0];
  let numbersUsed = 0;
  const bodies: Piece[] = [];
  /** Equal classes share a term, which keeps a long pattern small in the cache. */
  const classes = new Map<string, Piece>();
  /** The groups that every path to the current node has set. */
  const certain = [0];
  const unreliable = new Set<number>();
  /** Groups that Java does not clear when it backtracks out of them. */
  const leaky = new Set<number>();
  let lookbehinds = 0;

  function emit(node: Node): Piece {
    switch (node.kind) {
      case "char":
        if (!classes.has(node.source)) classes.set(node.source, char(node.source));
        return classes.get(node.source)!;
      case "anchor":
        return anchor(node.source);
      case "lineBreak":
        return { ...lineBreak(char(LINE_BREAK)), hasLineBreak: true };
      case "reference": {
        // Java fails on a group that is not set, where JavaScript matches the empty string.
        if (!certain.includes(node.group) || unreliable.has(node.group)) {
          scanner.unsupported(`a back reference to group ${node.group}, which may be unset,`);
        }
        const group = numbers[node.group];
        const { min, max } = bodies[node.group];
        return leaf(`(?:\\${group})`, { kind: "reference", group, min, max }, 0, Infinity);
      }
      case "sequence":
        return sequence(node.parts.map(emit));
      case "choice":
        return choice(node.parts.map((part) => optionally(() => emit(part))));
      case "group":
        return wrap("(?:", emit(node.body));
      case "capture": {
        const group = numbers[node.group] = ++numbersUsed;
        const body = bodies[node.group] = emit(node.body);
        certain.push(node.group);
        const term: Term = { kind: "capture", group, body: body.term };
        return { ...wrap(node.name ? `(?<${node.name}>` : "(", body), term };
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
    return {
      ...body,
      source: `(?:(?=(${body.source}))\\${number})`,
      term: { kind: "atomic", body: { kind: "capture", group: number, body: body.term } },
      emptyLast: true,
    };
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
    return leaf(`(?${opener}${body.source})`, { kind: "look", opener, body: body.term }, 0, 0);
  }

  function repeat({ body: node, min, max, mode }: Repeat): Piece {
    const firstGroup = numbers.length;
    // A group around the whole round is set anew by each, so it needs no clearing.
    const firstNumber = numbersUsed + (node.kind === "capture" && mode !== "+" ? 2 : 1);
    // Java does not backtrack into one round of a repeated \R, nor of a possessive repetition.
    const emitRound = (): Piece =>
      node.kind === "lineBreak"
        ? lineBreak(sequence([anchor("(?!\\r\\n)"), char(LINE_BREAK)]))
        : mode === "+" && min > 1 && node.kind !== "char"
        ? atomic(() => emit(node))
        : emit(node);
    const body = min === 0 ? optionally(emitRound) : emitRound();
    const lazy = mode === "?" ? "?" : "";
    const piece: Piece = {
      source: counted(body.source, node.kind === "char", min, max) + lazy,
      term: {
        kind: "loop",
        body: body.term,
        min,
        max,
        lazy: mode === "?",
        mayBeEmpty: body.min === 0,
        clears: Array.from({ length: numbersUsed + 1 - firstNumber }, (_, i) => firstNumber + i),
      },
      min: body.min * min,
      max: body.max && max && body.max * max,
      emptyLast: body.min * min > 0 || (body.emptyLast && !lazy),
      branches: body.branches || min < max,
      hasLineBreak: body.hasLineBreak,
    };
    // JavaScript rejects a round that matches nothing, where Java accepts it and leaves the loop.
    if (min === 0 && max === 1) {
      if (body.min > 0) return piece;
      const { source, term } = choice(lazy ? [sequence([]), body] : [body, sequence([])]);
      return { ...piece, source: `(?:${source})`, term };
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

  const { source, term } = emit(root);
  const groups = Array.from({ length: groupCount + 1 }, (_, group) => {
    const differs = unreliable.has(group) || (leaky.has(group) && !certain.includes(group));
    return differs ? null : numbers[group];
  });
  const termNames = new Map(Array.from(groupNames, ([name, group]) => [name, numbers[group]]));
  const renumbersGroups = numbers[groupCount] !== groupCount;
  return { source, term, termNames, groups, groupNames, renumbersGroups };
}

/** Engines repeat a bare class without using their stack, but V8 only if the loop has no count. */
function counted(source: string, isClass: boolean, min: number, max: number): string {
  if (!isClass) return `(?:${source}){${min},${max === Infinity ? "" : max}}`;
  if (max < Infinity) return `${source}{${min},${max}}`;
  return min > 1 ? `${source}{${min}}${source}*` : source + (min === 1 ? "+" : "*");
}

function leaf(source: string, term: Term, min: number, max: number): Piece {
  return { source, term, min, max, emptyLast: true, branches: false, hasLineBreak: false };
}

function char(source: string): Piece {
  return leaf(source, { kind: "char", source }, 1, 1);
}

function anchor(source: string): Piece {
  return leaf(source, { kind: "anchor", source }, 0, 0);
}

/** A CRLF, or else `single`. */
function lineBreak(single: Piece): Piece {
  const { source, term } = choice([sequence([char("\\r"), char("\\n")]), single]);
  return leaf(`(?:${source})`, term, 1, 2);
}

function wrap(opener: string, body: Piece): Piece {
  return { ...body, source: `${opener}${body.source})` };
}

function sequence(parts: Piece[]): Piece {
  const min = parts.reduce((sum, part) => sum + part.min, 0);
  return {
    source: parts.map(({ source }) => source).join(""),
    term: parts.length === 1
      ? parts[0].term
      : { kind: "sequence", parts: parts.map(({ term }) => term) },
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
    term: { kind: "choice", parts: parts.map(({ term }) => term) },
    min: parts.reduce((least, part) => Math.min(least, part.min), Infinity),
    max: parts.reduce((most, part) => Math.max(most, part.max), 0),
    emptyLast: parts.every((part, i) => i < parts.length - 1 ? part.min > 0 : part.emptyLast),
    branches: true,
    hasLineBreak: parts.some(({ hasLineBreak }) => hasLineBreak),
  };
}
