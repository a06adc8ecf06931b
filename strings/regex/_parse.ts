import { anchor } from "./_anchors.ts";
import { type CharSet, range } from "./_char_set.ts";
import { parseCharEscape, parseClass } from "./_parse_chars.ts";
import { LINE_TERMINATORS, type Scanner } from "./_scanner.ts";

/** A repetition. `mode` is Java's suffix: greedy, `?` for reluctant, `+` for possessive. */
export interface Repeat {
  kind: "repeat";
  body: Node;
  min: number;
  max: number;
  mode: "" | "?" | "+";
}

/** A part of a pattern. Flags are already applied to the `source` of the leaves. */
export type Node =
  | { kind: "char" | "anchor"; source: string }
  | { kind: "lineBreak" }
  | { kind: "reference"; group: number }
  | { kind: "sequence" | "choice"; parts: Node[] }
  | { kind: "capture"; group: number; name: string | undefined; body: Node }
  | { kind: "group" | "atomic"; body: Node }
  | { kind: "look"; opener: string; body: Node }
  | Repeat;

/** A parsed pattern. */
export interface Syntax {
  root: Node;
  groupCount: number;
  groupNames: Map<string, number>;
}

const MAX_COUNT = 2_147_483_647;

/** Parses a whole pattern in Java's syntax. */
export function parse(scanner: Scanner): Syntax {
  const groupNames = new Map<string, number>();
  let groupCount = 0;

  function parseChoice(): Node {
    const parts = [parseSequence()];
    while (scanner.skip("|")) parts.push(parseSequence());
    return parts.length === 1 ? parts[0] : { kind: "choice", parts };
  }

  function parseSequence(): Node {
    const parts: Node[] = [];
    while (!"|)".includes(scanner.peek())) {
      const atom = parseAtom();
      if (atom) parts.push(parseQuantifier(scanner, atom));
    }
    return { kind: "sequence", parts };
  }

  /** Gives `null` for a group that only sets flags. */
  function parseAtom(): Node | null {
    const { flags } = scanner;
    const char = scanner.take("a character");
    if ("*+?".includes(char)) scanner.fail(`"${char}" has nothing to repeat`);
    if (char === "{") scanner.unsupported('a "{" with nothing to repeat');
    switch (char) {
      case "(":
        return scanner.nested(parseGroup);
      case "[":
        return charNode(parseClass(scanner));
      case "\\":
        return parseEscape();
      case "^":
      case "$":
        return { kind: "anchor", source: anchor(char, flags) };
      case ".": {
        const excluded = flags.has("s") ? "" : flags.has("d") ? "\\n" : LINE_TERMINATORS;
        return { kind: "char", source: `[^${excluded}]` };
      }
    }
    return charNode(char.codePointAt(0)!);
  }

  function parseGroup(): Node | null {
    const outerFlags = scanner.flags;
    const parseBody = (): Node => {
      const body = parseChoice();
      if (!scanner.skip(")")) scanner.fail('expected ")" at the end');
      scanner.flags = outerFlags;
      return body;
    };
    const special = scanner.skip("?");
    const name = special ? scanner.match(/<([A-Za-z][A-Za-z\d]*)>/y)?.[1] : undefined;
    if (name) {
      if (groupNames.has(name)) scanner.fail(`two groups are named "${name}"`);
      groupNames.set(name, groupCount + 1);
    }
    if (name || !special) return { kind: "capture", group: ++groupCount, name, body: parseBody() };
    const opener = scanner.match(/<?[=!]/y)?.[0];
    if (opener) return { kind: "look", opener, body: parseBody() };
    if (scanner.match(/>/y)) return { kind: "atomic", body: parseBody() };
    const [, on, off = "", end] = scanner.match(/([dimsuxU]*)(?:-([dimsuxU]*))?([:)])/y) ??
      scanner.unsupported(`a group that starts with "(?${scanner.peekRaw()}"`);
    const flags = new Set([...outerFlags, ...on.replace("U", "Uu")]);
    for (const flag of off.replace("U", "Uu")) flags.delete(flag);
    scanner.flags = flags;
    return end === ":" ? { kind: "group", body: parseBody() } : null;
  }

  function parseEscape(): Node {
    if (scanner.match(/R/y)) return { kind: "lineBreak" };
    if (scanner.match(/b\{g/y)) scanner.unsupported("the grapheme boundary \\b{g}");
    const symbol = scanner.match(/[AZzbB]/y)?.[0];
    if (symbol) return { kind: "anchor", source: anchor(symbol, scanner.flags) };
    const reference = scanner.match(/[1-9]|k<([A-Za-z\d]+)>/y);
    if (!reference) return charNode(parseCharEscape(scanner));
    if (scanner.flags.has("i")) scanner.unsupported("a back reference that ignores case");
    const [digit, name] = reference;
    if (name) {
      const group = groupNames.get(name) ?? scanner.fail(`no group is named "${name}"`);
      return { kind: "reference", group };
    }
    let group = Number(digit);
    while (/\d/.test(scanner.peek()) && Number(group + scanner.peek()) <= groupCount) {
      group = Number(group + scanner.take("a digit"));
    }
    return { kind: "reference", group };
  }

  function charNode(chars: number | CharSet): Node {
    const { source } = typeof chars === "number" ? range(scanner.flags, chars) : chars;
    return { kind: "char", source };
  }

  const root = parseChoice();
  if (scanner.peek()) scanner.fail('a ")" closes no group');
  return { root, groupCount, groupNames };
}

function parseQuantifier(scanner: Scanner, body: Node): Node {
  let min = 0;
  let max = Infinity;
  if (scanner.skip("?")) max = 1;
  else if (scanner.skip("+")) min = 1;
  else if (scanner.skip("{")) {
    const [, least, most = least] = scanner.match(/(\d+)(?:,(\d*))?\}/y) ??
      scanner.fail('expected a count such as {2} or {2,5} after "{"');
    min = Number(least);
    if (most) max = Number(most);
    if (max < min || Number(most || least) > MAX_COUNT) scanner.fail("a count is out of range");
  } else if (!scanner.skip("*")) return body;
  const mode = scanner.skip("?") ? "?" : scanner.skip("+") ? "+" : "";
  return { kind: "repeat", body, min, max, mode };
}
