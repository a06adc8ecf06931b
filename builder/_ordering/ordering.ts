/**
 * Walks two values until they differ.
 *
 * The walk goes depth first, which gives the familiar order, but only so far: along a cycle it would
 * never reach a difference. Below that depth it goes level by level. Both walks are total orders of
 * the trees that the values unfold to, and so is their combination, with or without cycles.
 *
 * @module
 */
import { isObject } from "../../internal/kind.ts";
import { Fingerprints } from "../../internal/structure/fingerprint.ts";
import { kindOf, unbox } from "../../internal/structure/kinds.ts";
import { nested } from "../../internal/structure/nesting.ts";
import { Partition, WORTH_REMEMBERING } from "../../internal/structure/partition.ts";
import { NO_SCOPE, type Scope } from "../../internal/structure/scope.ts";
import { Equality } from "../_equality/equality.ts";
import {
  checkOrder,
  compareArrays,
  compareObjects,
  comparePrimitives,
  type Parts,
  type Sorter,
} from "./rules.ts";

const DEPTH_FIRST_LEVELS = 32;
const FINGERPRINT_DEPTH = 8;

/** A comparison of the caller's for whatever is neither absent nor an array. */
export type LeafComparator = (a: never, b: never) => number;

/** A pair whose parts are being compared. */
interface Frame {
  readonly a: unknown;
  readonly b: unknown;
  readonly parts: Parts;
  readonly stepsBefore: number;
  index: number;
}

/** Puts the members of sets and maps in order, each collection once. */
class Members {
  /** Set if a collection was needed to sort itself, which leaves the order of its members open. */
  isUnsure = false;
  readonly #scope: Scope;
  readonly #fingerprints: Fingerprints;
  readonly #sorted = new Map<object, unknown[]>();
  readonly #sorting = new Set<object>();

  constructor(scope: Scope) {
    this.#scope = scope;
    this.#fingerprints = new Fingerprints(scope);
  }

  /** Primitives go by value, and objects by fingerprint, which needs no order of what is in them. */
  sort(collection: object): unknown[] {
    const known = this.#sorted.get(collection);
    if (known) {
      this.isUnsure ||= this.#sorting.has(collection);
      return known;
    }
    const isMap = kindOf(collection) === "map";
    const ranked = Array.from(collection as Iterable<unknown>, (member) => {
      const key = unbox(isMap ? (member as unknown[])[0] : member);
      const rank = isObject(key) ? this.#fingerprints.of(member, FINGERPRINT_DEPTH) : -(2 ** 32);
      return { member, key: isObject(key) ? null : key, rank };
    });
    type Ranked = (typeof ranked)[number];
    const roughly = (x: Ranked, y: Ranked) => x.rank - y.rank || comparePrimitives(x.key, y.key);
    this.#sorted.set(collection, ranked.sort(roughly).map(({ member }) => member));
    this.#sorting.add(collection);
    const ordering = new Ordering(this.#scope, undefined, this);
    ranked.sort((x, y) =>
      roughly(x, y) ||
      nested("sets whose members look alike", () => ordering.walk([[x.member], [y.member]]))
    );
    this.#sorting.delete(collection);
    const sorted = ranked.map(({ member }) => member);
    this.#sorted.set(collection, sorted);
    return sorted;
  }
}

/** A series of comparisons that share what they have proved. */
export class Ordering implements Sorter {
  readonly #scope: Scope;
  readonly #comparator: LeafComparator | undefined;
  #members: Members | undefined;
  #equal: Partition | undefined;

  constructor(scope: Scope = NO_SCOPE, comparator?: LeafComparator, members?: Members) {
    this.#scope = scope;
    this.#comparator = comparator;
    this.#members = members;
  }

  /** Lists the members of a set, or the entries of a map, in an order that equal ones share. */
  sort(collection: object): unknown[] {
    return (this.#members ??= new Members(this.#scope)).sort(collection);
  }

  /** Returns the order of two values. */
  compare(a: unknown, b: unknown): number {
    return this.finish(this.#step(a, b));
  }

  /** Returns the order of two values, given the result of the first step. */
  finish(start: number | Parts): number {
    if (typeof start === "number") return start;
    const order = this.walk(start);
    if (order === 0 || !this.#members?.isUnsure) return order;
    return new Equality(this.#scope).test(start[0], start[1]) ? 0 : order;
  }

  /** Returns the order of the first pair of `parts` that differs. */
  walk(parts: Parts): number {
    const order = this.#depthFirst(parts);
    if (order !== 0) this.#equal = undefined;
    return order;
  }

  #step(a: unknown, b: unknown): number | Parts {
    if (Object.is(a, b)) return 0;
    if (this.#comparator && a != null && b != null && !(Array.isArray(a) && Array.isArray(b))) {
      return checkOrder(this.#comparator(a as never, b as never), "the comparator");
    }
    a = unbox(a);
    b = unbox(b);
    if (!isObject(a) || !isObject(b)) return comparePrimitives(a, b);
    if (this.#equal?.joins(a, b) || (a === this.#scope.left && b === this.#scope.right)) return 0;
    return this.#comparator
      ? compareArrays(a as unknown[], b as unknown[])
      : compareObjects(a, b, this);
  }

  #assume(a: unknown, b: unknown): void {
    (this.#equal ??= new Partition()).join(a as object, b as object);
  }

  #depthFirst(parts: Parts): number {
    const stack: Frame[] = [{ a: null, b: null, parts, stepsBefore: 0, index: 0 }];
    for (let steps = 0;; steps++) {
      const top = stack[stack.length - 1];
      if (top.index === top.parts[0].length) {
        stack.pop();
        if (stack.length === 0) return 0;
        if (steps - top.stepsBefore > WORTH_REMEMBERING) {
          this.#assume(top.a, top.b);
          steps = top.stepsBefore;
        }
        continue;
      }
      const a = top.parts[0][top.index];
      const b = top.parts[1][top.index++];
      let next = this.#step(a, b);
      if (typeof next !== "number") {
        if (stack.length < DEPTH_FIRST_LEVELS) {
          stack.push({ a, b, parts: next, stepsBefore: steps, index: 0 });
          continue;
        }
        this.#assume(a, b);
        next = this.#breadthFirst(next);
      }
      if (next !== 0) return next;
    }
  }

  /** A pair that follows from pairs met earlier is skipped: one of those would differ sooner. */
  #breadthFirst(parts: Parts): number {
    for (let level = [parts]; level.length > 0;) {
      const below: Parts[] = [];
      for (const [left, right] of level) {
        for (let i = 0; i < left.length; i++) {
          const next = this.#step(left[i], right[i]);
          if (typeof next !== "number") {
            this.#assume(left[i], right[i]);
            below.push(next);
          } else if (next !== 0) return next;
        }
      }
      level = below;
    }
    return 0;
  }
}
