interface Node {
  /** By UTF-16 unit. Every case of a letter leads to the same node, so matching folds nothing. */
  readonly next: Map<number, Node>;
  /** What the name that ends here stands for, or `NO_MATCH`. */
  value: number;
}

/** A value that no name stands for. It is a small integer, so that no result is ever boxed. */
export const NO_MATCH = -1e9;

/** The spaces that CLDR versions and engines use for one another. */
export const SPACES = " \u00a0\u202f";

/** Finds the longest of a set of names at an index of a text, in any case. */
export class NameTrie {
  /** The index after the last match. */
  end = 0;
  readonly #root: Node = { next: new Map(), value: NO_MATCH };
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
      const child = node.next.get(forms.charCodeAt(0)) ?? { next: new Map(), value: NO_MATCH };
      for (let i = 0; i < forms.length; i++) node.next.set(forms.charCodeAt(i), child);
      node = child;
    }
    if (name && node.value === NO_MATCH) node.value = value;
  }

  /** Returns the value of the longest name at `index` and sets `end`, or returns `NO_MATCH`. */
  match(text: string, index: number): number {
    let value = NO_MATCH;
    this.end = index;
    for (let node: Node | undefined = this.#root; index < text.length && node.next.size > 0;) {
      node = node.next.get(text.charCodeAt(index++));
      if (node === undefined) break;
      if (node.value !== NO_MATCH) {
        value = node.value;
        this.end = index;
      }
    }
    return value;
  }
}
