import { remember } from "../../../internal/bounded_cache.ts";
import { Leaf } from "./leaf.ts";
import { allTerms, hasLargeCount, type Term } from "./term.ts";

const MAX_SHARED_LEAVES = 256;

/** A longer opening rules out little more, and can be too much for the engine to compile. */
const LONG_OPENING = 200;

/** Most patterns are made of the same few letters and classes, which take long to compile. */
let sharedLeaves: Map<string, Leaf> | undefined;

/** A translated pattern, with what all calls can share. It holds nothing of any text. */
export class Pattern {
  /** The pattern as the user wrote it. */
  readonly source: string;
  readonly root: Term;
  /** The sources of its character classes, each once. */
  readonly classes: string[];
  readonly groupNames: Map<string, number>;
  readonly groupCount: number;
  readonly hasReference: boolean;
  readonly hasLargeCount: boolean;
  /** The longest texts that the host's engine may search, and may match whole, once known. */
  readonly safeLengths: [search?: number, whole?: number] = [];
  readonly #leaves = new Map<string, Leaf>();
  #anyClass: Leaf | undefined;
  #opening: RegExp | undefined;

  constructor(source: string, root: Term, groupNames: Map<string, number>) {
    const terms = allTerms(root);
    this.source = source;
    this.root = root;
    this.classes = [
      ...new Set(terms.flatMap((term) => term.kind === "char" ? term.source : [])),
    ];
    this.groupNames = groupNames;
    this.groupCount = terms.filter(({ kind }) => kind === "capture").length;
    this.hasReference = terms.some(({ kind }) => kind === "reference");
    this.hasLargeCount = terms.some(hasLargeCount);
  }

  /** Returns the test for the source of a character class or an anchor. */
  leaf(source: string): Leaf {
    let leaf = this.#leaves.get(source);
    if (!leaf) {
      sharedLeaves ??= new Map();
      leaf = sharedLeaves.get(source) ??
        remember(sharedLeaves, MAX_SHARED_LEAVES, source, new Leaf(source));
      this.#leaves.set(source, leaf);
    }
    return leaf;
  }

  /** Returns the test for the characters that are in any of its classes. */
  anyClass(): Leaf {
    return this.#anyClass ??= new Leaf(this.classes.join("|"));
  }

  /** Returns a global `RegExp`, with no loop in it, for what every match starts with. */
  opening(): RegExp {
    return this.#opening ??= new RegExp(opening(this.root).source, "gu");
  }
}

/** `isAll` says that nothing of `term` was left out, so that what follows it can be added. */
function opening(term: Term): { source: string; isAll: boolean } {
  if ("source" in term) return { source: term.source, isAll: true };
  if (term.kind === "capture" || term.kind === "atomic") return opening(term.body);
  if (term.kind === "loop" && term.min > 0) return { ...opening(term.body), isAll: false };
  if (term.kind === "choice") {
    return {
      source: `(?:${term.parts.map((part) => opening(part).source).join("|")})`,
      isAll: false,
    };
  }
  if (term.kind !== "sequence") return { source: "", isAll: false };
  let source = "";
  for (const part of term.parts.map(opening)) {
    source += part.source;
    if (!part.isAll || source.length > LONG_OPENING) return { source, isAll: false };
  }
  return { source, isAll: true };
}
