import { toCodes } from "./_lexer.ts";
import { NO_MATCH } from "./_slots.ts";

interface Node {
  /** The first of a linked list. Every case of a letter has an edge, so matching folds nothing. */
  edges: Edge | null;
  /** What the name that ends here stands for, or `NO_MATCH`. */
  value: number;
}

interface Edge {
  readonly code: number;
  readonly node: Node;
  readonly next: Edge | null;
}

/** The spaces that CLDR versions and engines use for one another. */
export const SPACES = " \u00a0\u202f";

/** Finds the longest of a set of names at an index of a text, in any case. */
export class NameTrie {
  /** The index after the last match. */
  end = 0;
  readonly #root: Node = { edges: null, value: NO_MATCH };
  readonly #tag: string;

  /** The locale `tag` decides how the dotted and dotless i pair up. */
  constructor(tag: string) {
    this.#tag = tag;
  }

  /** Adds a name, unless it is empty or is there already. */
  add(name: string, value: number): void {
    let node = this.#root;
    for (const char of name.split("")) {
      const lower = char.toLowerCase()[0];
      const forms = SPACES.includes(char) ? SPACES : lower.toUpperCase()[0] + lower + char +
        (lower === "i"
          ? char.toLocaleUpperCase(this.#tag) + char.toLocaleLowerCase(this.#tag)
          : "");
      const child = follow(node, forms.charCodeAt(0)) ?? { edges: null, value: NO_MATCH };
      for (const code of toCodes(forms)) {
        if (!follow(node, code)) node.edges = { code, node: child, next: node.edges };
      }
      node = child;
    }
    if (name && node.value === NO_MATCH) node.value = value;
  }

  /** Returns the value of the longest name at `index` and sets `end`, or returns `NO_MATCH`. */
  match(text: string, index: number): number {
    let value = NO_MATCH;
    this.end = index;
    for (let node: Node | null = this.#root; index < text.length;) {
      node = follow(node, text.charCodeAt(index++));
      if (node === null) break;
      if (node.value !== NO_MATCH) {
        value = node.value;
        this.end = index;
      }
    }
    return value;
  }
}

function follow(node: Node, code: number): Node | null {
  let edge = node.edges;
  while (edge !== null && edge.code !== code) edge = edge.next;
  return edge === null ? null : edge.node;
}
