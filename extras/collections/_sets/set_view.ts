import { STATE } from "../../../internal/state.ts";
import { refusal } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { AbstractSet, type SetHooks } from "../_base/set.ts";
import type { State } from "../_base/state.ts";
import type { KeyStore, SetStore } from "../_stores/store.ts";
import { HashedSet } from "./hashed_set.ts";

/** A set whose items live elsewhere. Copies of it are `HashedSet`s. */
export class SetView<T> extends AbstractSet<T> {
  declare readonly [STATE]: State<SetStore<T>, SetHooks> & { identity: boolean };

  constructor(store: SetStore<T>, identity: boolean) {
    super(store, (items) => new HashedSet(items, { identity }));
    this[STATE].identity = identity;
  }

  "~recipe"(): Recipe {
    const args = () => [[...this], { identity: this[STATE].identity }];
    return { type: HashedSet, name: "HashedSet", args };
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
