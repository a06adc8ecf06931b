/** Data whose shape is hard on a walk, for the tests of every builder. */
import {
  CompareToBuilder,
  EqualsBuilder,
  HashCodeBuilder,
  ToStringBuilder,
  ToStringStyle,
} from "../mod.ts";

/** Returns `leaf` wrapped `depth` times. */
export function nest(depth: number, leaf: unknown, wrap: (inner: unknown) => unknown): unknown {
  let value = leaf;
  for (let i = 0; i < depth; i++) value = wrap(value);
  return value;
}

/** Ways to put a value inside another. */
export const WRAPPERS: ((inner: unknown) => unknown)[] = [
  (inner) => [inner],
  (inner) => ({ inner }),
  (inner) => new Set([1, inner]),
  (inner) => new Map([["key", inner]]),
  (inner) => new Map([[inner, 1]]),
];

/** Ways to put a value inside another twice, which doubles the paths to it. */
export const DOUBLERS: ((inner: unknown) => unknown)[] = [
  (inner) => [inner, inner],
  (inner) => ({ a: inner, b: inner }),
  (inner) => new Set([[inner], { inner }]),
  (inner) => new Map([[1, inner], [2, inner]]),
  (inner) => new Link(inner, inner),
];

/** Returns the first of a cycle of objects, one for each of `values`. */
export function ring(values: unknown[], make = (value: unknown): object => ({ value })): object {
  const nodes = values.map(make);
  nodes.forEach((node, i) => Object.assign(node, { next: nodes[(i + 1) % nodes.length] }));
  return nodes[0];
}

/** A class whose four methods all call the reflection forms. */
export class Link {
  value: unknown;
  next: unknown;

  constructor(value: unknown, next: unknown = null) {
    this.value = value;
    this.next = next;
  }

  equals(other: unknown): boolean {
    return EqualsBuilder.reflectionEquals(this, other);
  }

  hashCode(): number {
    return HashCodeBuilder.reflectionHashCode(this);
  }

  compareTo(other: unknown): number {
    return CompareToBuilder.reflectionCompare(this, other);
  }

  toString(): string {
    return ToStringBuilder.reflectionToString(this, ToStringStyle.SHORT_PREFIX_STYLE);
  }
}

/** A class with no visible state and no methods. */
export class Secret {
  readonly #value: number;

  constructor(value: number) {
    this.#value = value;
  }

  get value(): number {
    return this.#value;
  }
}

/** A class with no visible state that answers for itself. */
export class Money extends Secret {
  equals(other: unknown): boolean {
    return other instanceof Money && other.value === this.value;
  }

  hashCode(): number {
    return this.value;
  }

  compareTo(other: Money): number {
    return this.value - other.value;
  }

  override toString(): string {
    return `$${this.value}`;
  }
}
