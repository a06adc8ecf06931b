interface Node<Value> {
  /** The first of a linked list. Every form of a letter has an edge, so matching folds nothing. */
  edges: Edge<Value> | null;
  /** What the name that ends here stands for. */
  value: Value | null;
}

interface Edge<Value> {
  readonly code: number;
  readonly node: Node<Value>;
  readonly next: Edge<Value> | null;
}

/** The spaces that CLDR versions and engines use for one another. */
export const SPACES = " \u00a0\u202f";

/** Finds the longest of a set of names at an index of a text. */
export class NameTrie<Value> {
  /** The index after the last match. */
  end = 0;
  readonly #root: Node<Value> = { edges: null, value: null };
  readonly #caseTag: string | null;

  /** With a locale, which decides how the dotted and dotless i pair up, names match in any case. */
  constructor(caseTag: string | null) {
    this.#caseTag = caseTag;
  }

  /** Adds a name, unless it is empty or is there already. */
  add(name: string, value: Value): void {
    let node = this.#root;
    for (const char of name.split("")) {
      const forms = this.#formsOf(char);
      const child = follow(node, forms.charCodeAt(0)) ?? { edges: null, value: null };
      for (const form of forms.split("")) {
        const code = form.charCodeAt(0);
        if (!follow(node, code)) node.edges = { code, node: child, next: node.edges };
      }
      node = child;
    }
    if (name) node.value ??= value;
  }

  /** Returns the value of the longest name at `index` and sets `end`, or returns `null`. */
  match(text: string, index: number): Value | null {
    let value = null;
    this.end = index;
    for (let node: Node<Value> | null = this.#root; index < text.length;) {
      node = follow(node, text.charCodeAt(index++));
      if (node === null) break;
      if (node.value !== null) {
        value = node.value;
        this.end = index;
      }
    }
    return value;
  }

  /** Returns the characters that match `char`. All of them have the same first one. */
  #formsOf(char: string): string {
    if (SPACES.includes(char)) return SPACES;
    const tag = this.#caseTag;
    if (tag === null) return char;
    const lower = char.toLowerCase()[0];
    const local = lower === "i" ? char.toLocaleUpperCase(tag) + char.toLocaleLowerCase(tag) : "";
    return lower.toUpperCase()[0] + lower + char + local;
  }
}

function follow<Value>(node: Node<Value>, code: number): Node<Value> | null {
  let edge = node.edges;
  while (edge !== null && edge.code !== code) edge = edge.next;
  return edge === null ? null : edge.node;
}
