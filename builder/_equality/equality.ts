/**
 * Structural equality. Two values are equal when no path through them leads to a difference, so
 * cycles and shared parts compare as the trees that they unfold to.
 *
 * @module
 */
import { isObject, isPlainObject } from "../../internal/kind.ts";
import { Fingerprints } from "../../internal/structure/fingerprint.ts";
import {
  comparedKindOf,
  type Elements,
  elementsOf,
  fieldKeys,
  type Fields,
  hasEquals,
  haveRelatedClasses,
  haveSameClass,
  isField,
  type Kind,
  kindOf,
  symbolKeys,
  unbox,
} from "../../internal/structure/kinds.ts";
import { OwnCalls, PairMemo } from "../../internal/structure/nesting.ts";
import { Partition, WORTH_REMEMBERING } from "../../internal/structure/partition.ts";
import { NO_SCOPE, type Scope, usesEquals } from "../../internal/structure/scope.ts";
import { canPair, FIRST_DEPTH, type Group, splitGroup } from "./matching.ts";

/** Pairs below this depth are put off, which bounds the stack and is where cycles are caught. */
const DIRECT_DEPTH = 12;

let ownCalls: OwnCalls<boolean> | undefined;

/** Returns `a.equals(b)`, or `false` if `b` has no such method to agree with it. */
export function callEquals(a: object, b: object): boolean {
  ownCalls ??= new OwnCalls("equals methods", true);
  return hasEquals(b) &&
    ownCalls.call(a, b, () => Boolean((a as { equals(other: unknown): unknown }).equals(b)));
}

/** Compares the properties of the two objects of `scope`, whatever their `equals` would say. */
export function reflectEquality(scope: Scope): boolean {
  const { left, right } = scope;
  if (!isObject(left) || !isObject(right)) return arePrimitivesEqual(left, right);
  return left === right || new Equality(scope).testRoots(left, right);
}

function arePrimitivesEqual(a: unknown, b: unknown): boolean {
  return Object.is(unbox(a), unbox(b));
}

/** What the trials within one comparison have in common. */
interface Matching {
  readonly fingerprints: Fingerprints;
  /** These look past `equals` methods: objects with the same properties are likely to be equal. */
  readonly hints: Fingerprints;
  readonly collections: PairMemo<boolean>;
}

/**
 * A series of comparisons that share what they have proved, so the values must not change
 * meanwhile. The verdict is a conjunction: a pair can count as equal at once and be checked later.
 */
export class Equality {
  readonly #scope: Scope;
  #matching: Matching | undefined;
  #equal: Partition | undefined;
  #pending: (() => boolean)[] | undefined;
  #steps = 0;

  constructor(scope: Scope = NO_SCOPE, matching?: Matching) {
    this.#scope = scope;
    this.#matching = matching;
  }

  /** Returns whether `a` and `b` are equal. */
  test(a: unknown, b: unknown): boolean {
    return this.#settle(this.#values(a, b, 0));
  }

  /** Returns whether the two objects of the scope have equal contents. */
  testRoots(left: object, right: object): boolean {
    if (hasEquals(left) && kindOf(left) === "hidden") {
      // Only its `equals` can see anything, unless that method is what is asking.
      return !ownCalls?.has(left, right) && callEquals(left, right);
    }
    return this.#settle(this.#objects(left, right, 0, true));
  }

  #settle(equal: boolean): boolean {
    while (equal && this.#pending?.length) equal = this.#pending.pop()!();
    if (!equal) this.#equal = this.#pending = undefined;
    return equal;
  }

  #assume(a: object, b: object): void {
    (this.#equal ??= new Partition()).join(a, b);
  }

  #putOff(a: object, b: object): true {
    this.#assume(a, b);
    (this.#pending ??= []).push(() =>
      usesEquals(a, this.#scope) ? callEquals(a, b) : this.#objects(a, b, 0)
    );
    return true;
  }

  #values(a: unknown, b: unknown, depth: number): boolean {
    if (a === b) return a !== 0 || Object.is(a, b);
    return isObject(a) && isObject(b) ? this.#nested(a, b, depth) : arePrimitivesEqual(a, b);
  }

  #nested(a: object, b: object, depth: number): boolean {
    if (this.#equal?.joins(a, b)) return true;
    const scope = this.#scope;
    if (usesEquals(a, scope)) return this.#putOff(a, b);
    if (usesEquals(b, scope)) return false;
    if (a === scope.left && b === scope.right) return true;
    if (depth >= DIRECT_DEPTH) return this.#putOff(a, b);
    const stepsBefore = this.#steps;
    if (!this.#objects(a, b, depth + 1)) return false;
    if (this.#steps - stepsBefore > WORTH_REMEMBERING) {
      this.#assume(a, b);
      this.#steps = stepsBefore;
    }
    return true;
  }

  #objects(a: object, b: object, depth: number, isRoot = false): boolean {
    const scope = this.#scope;
    const exclude = isRoot || scope.recursive ? scope.exclude : undefined;
    const prototype = Object.getPrototypeOf(a);
    const isSameClass = prototype === Object.getPrototypeOf(b);
    // Arrays, dates and records of one class are nearly all the data there is, so they go first.
    if (isSameClass && prototype === Array.prototype) {
      return this.#elements(a as unknown[], b as unknown[], depth);
    }
    if (isSameClass && prototype === Date.prototype && !exclude) {
      return this.#builtInState(a, b, "date", depth) &&
        this.#records(a as Fields, b as Fields, Object.keys(b), depth);
    }
    const isLiteral = prototype === Object.prototype;
    if (isSameClass && !exclude && (isLiteral || kindOf(a) === "record")) {
      const keys = Object.keys(b);
      if (keys.length > 0) {
        return this.#records(a as Fields, b as Fields, keys, depth) &&
          (isLiteral && !scope.symbols || this.#symbols(a, b, depth));
      }
    }
    return this.#others(a, b, depth, exclude, isRoot);
  }

  #symbols(a: object, b: object, depth: number): boolean {
    const left = symbolKeys(a);
    const right = symbolKeys(b);
    return left.length + right.length === 0 || (!this.#scope.symbols && isPlainObject(a)) ||
      this.#fields(a, b, left, right, depth);
  }

  #others(
    a: object,
    b: object,
    depth: number,
    exclude: Scope["exclude"],
    isRoot: boolean,
  ): boolean {
    const kind = comparedKindOf(a);
    const keysOf = (value: object) => fieldKeys(value, kind, exclude, this.#scope.symbols);
    return kind === comparedKindOf(b) &&
      (isRoot ? haveRelatedClasses : haveSameClass)(a, b, kind) &&
      this.#builtInState(a, b, kind, depth) &&
      this.#fields(a, b, keysOf(a), keysOf(b), depth);
  }

  #builtInState(a: object, b: object, kind: Kind, depth: number): boolean {
    switch (kind) {
      case "array":
        return this.#elements(a as unknown[], b as unknown[], depth);
      case "binary":
        return this.#binaries(elementsOf(a), elementsOf(b));
      case "date":
        return Object.is((a as Date).getTime(), (b as Date).getTime());
      case "set":
        return this.#sets(a as Set<unknown>, b as Set<unknown>, depth);
      case "map":
        return this.#maps(a as Map<unknown, unknown>, b as Map<unknown, unknown>, depth);
      case "text":
        return String(a) === String(b);
      case "boxed":
        return arePrimitivesEqual(a, b);
      default:
        return kind !== "hidden";
    }
  }

  #elements(a: unknown[], b: unknown[], depth: number): boolean {
    if (a.length !== b.length) return false;
    this.#steps += a.length;
    for (let i = 0; i < a.length; i++) if (!this.#values(a[i], b[i], depth)) return false;
    return true;
  }

  #binaries(a: Elements, b: Elements): boolean {
    if (a.length !== b.length) return false;
    this.#steps += a.length;
    // Sharing the loop for arrays would make it polymorphic, and both several times slower.
    for (let i = 0; i < a.length; i++) if (!Object.is(a[i], b[i])) return false;
    return true;
  }

  #records(a: Fields, b: Fields, keysOfB: string[], depth: number): boolean {
    let count = 0;
    // In this exact form engines read `a` by position and drop the ownership test.
    for (const key in a) {
      if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
      if (key !== keysOfB[count++] && !isField(b, key)) return false;
      if (!this.#values(a[key], b[key], depth)) return false;
    }
    this.#steps += count;
    return count === keysOfB.length;
  }

  #fields(
    a: object,
    b: object,
    keys: PropertyKey[],
    others: PropertyKey[],
    depth: number,
  ): boolean {
    if (keys.length !== others.length) return false;
    this.#steps += keys.length;
    let lookup: Set<PropertyKey> | undefined;
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      if (key !== others[i] && !(lookup ??= new Set(others)).has(key)) return false;
      if (!this.#values((a as Fields)[key], (b as Fields)[key], depth)) return false;
    }
    return true;
  }

  #sets(a: Set<unknown>, b: Set<unknown>, depth: number): boolean {
    if (a.size !== b.size) return false;
    this.#steps += a.size;
    const left = [];
    for (const member of a) if (!b.has(member)) left.push(member);
    if (left.length === 0) return true;
    return this.#members(a, b, [left, [...b].filter((member) => !a.has(member))], depth);
  }

  #maps(a: Map<unknown, unknown>, b: Map<unknown, unknown>, depth: number): boolean {
    if (a.size !== b.size) return false;
    this.#steps += a.size;
    // Keys that are equal but not identical can take each other's place, so a lookup is final
    // only in a map where no key has such a double.
    const isLoose = (map: Map<unknown, unknown>): boolean => {
      for (const key of map.keys()) if (typeof key === "object" || key === undefined) return true;
      return false;
    };
    if (isLoose(a) || isLoose(b)) return this.#members(a, b, [[...a], [...b]], depth);
    for (const [key, value] of a) {
      if (!b.has(key) || !this.#values(value, b.get(key), depth)) return false;
    }
    return true;
  }

  /** Compares the members that `a` and `b` do not share, in any order. */
  #members(a: object, b: object, members: Group, depth: number): boolean {
    this.#assume(a, b);
    const matching = this.#matching ??= {
      fingerprints: new Fingerprints(this.#scope),
      hints: new Fingerprints({ recursive: true }),
      collections: new PairMemo("sets whose members look alike", true),
    };
    const unclear: Group[] = [];
    const pair = (x: unknown, y: unknown) => this.#values(x, y, depth);
    if (!splitGroup(members, matching.fingerprints, pair, unclear)) return false;
    if (unclear.length > 0) {
      (this.#pending ??= []).push(() =>
        matching.collections.ask(a, b, () => {
          // A wrong guess is no verdict, so it must not touch what this comparison assumes.
          const trial = new Equality(this.#scope, matching);
          const hint = (member: unknown) => matching.hints.of(member, FIRST_DEPTH);
          return unclear.every((group) => canPair(group, (x, y) => trial.test(x, y), hint));
        })
      );
    }
    return true;
  }
}
