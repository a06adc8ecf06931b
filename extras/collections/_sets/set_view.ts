import { refusal } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { AbstractSet } from "../_base/set.ts";
import type { KeyStore, SetStore } from "../_stores/store.ts";
import { HashedSet } from "./hashed_set.ts";

/** A set whose items live elsewhere. Copies of it are `HashedSet`s. */
export class SetView<T> extends AbstractSet<T> {
  private readonly identity: boolean;

  constructor(store: SetStore<T>, identity: boolean) {
    super(store);
    this.identity = identity;
  }

  protected like<U>(items: Iterable<U>): HashedSet<U> {
    return new HashedSet(items, { identity: this.identity });
  }

  protected recipe(): Recipe {
    const args = () => [[...this], { identity: this.identity }];
    return { type: HashedSet, name: "HashedSet", args };
  }

  /** As an own method, this tells `clone` that the class is no user's subclass. */
  protected override "~recipe"(): Recipe {
    return this.recipe();
  }
}

/** Returns a live set of the keys of `store`, which refuses changes. */
export function keySetOf<K>(store: KeyStore<K>, identity: boolean): ReadonlySet<K> {
  const refuse = (action: string) => (): never => {
    throw refusal(action, "the view is unmodifiable");
  };
  return new SetView({
    get size() {
      return store.size;
    },
    has: (key) => store.has(key),
    keys: () => store.keys(),
    add: refuse("add"),
    delete: refuse("delete"),
    clear: refuse("clear"),
  }, identity);
}
