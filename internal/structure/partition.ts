/**
 * A walk remembers a pair of objects only when comparing it took more steps than this. Comparing a
 * cheaper pair again costs a constant, so time stays linear while small data needs no bookkeeping.
 */
export const WORTH_REMEMBERING = 64;

/**
 * Groups of objects that are taken to be equal (union-find). Remembering groups rather than pairs
 * keeps two cycles of different lengths from taking the product of their lengths to compare.
 */
export class Partition {
  readonly #parents = new Map<object, object>();

  /** Returns whether both are in one group. */
  joins(a: object, b: object): boolean {
    return this.#find(a) === this.#find(b);
  }

  /** Merges the groups of `a` and `b`. */
  join(a: object, b: object): void {
    const first = this.#find(a);
    const second = this.#find(b);
    if (first !== second) this.#parents.set(first, second);
  }

  #find(member: object): object {
    for (let parent; (parent = this.#parents.get(member));) {
      const grandparent = this.#parents.get(parent);
      if (!grandparent) return parent;
      this.#parents.set(member, grandparent);
      member = grandparent;
    }
    return member;
  }
}
