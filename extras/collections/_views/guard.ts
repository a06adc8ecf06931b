/**
 * The one mechanism behind the unmodifiable, fixed-size, predicated and transformed views: a proxy
 * that knows by name which methods change a collection, and which of their arguments go into it.
 *
 * @module
 */
import { deepEquals } from "../../../builder/values.ts";
import { wrongType } from "../../../internal/checks.ts";
import { hasMethods, isMap, isSet, listEntries, listItems, refusal } from "../_base/checks.ts";
import { AbstractCollection, type Recipe } from "../_base/collection.ts";
import { AbstractMap } from "../_base/map.ts";
import { changed } from "../_base/state.ts";
import type { BidiMap } from "../_maps/bidi_map.ts";
import { HashedMap } from "../_maps/hashed_map.ts";
import { MultiKey } from "../_maps/multi_key.ts";
import { SetView } from "../_sets/set_view.ts";
import { tableOf } from "../_stores/table.ts";
import { elementTraps, type Rules } from "./rules.ts";

type Method = (...args: unknown[]) => unknown;

const CALL: unique symbol = /* @__PURE__ */ Symbol("call");

interface View {
  /** Calls a method of the collection under the view's rules. */
  [CALL](name: string, args: unknown[]): unknown;
}

let standIns: Record<string, Method> | undefined;

/** Methods that may change the size. Removal needs no more than a name here. */
const RESIZING = [
  ...["add", "addAll", "offer", "insert", "insertAll", "setCount", "put", "addComposited"],
  ...["clear", "delete", "poll", "remove", "removeAt", "removeAll", "retainAll", "removeIf"],
  ...["removeOccurrences", "retainOccurrences", "removeMapping", "removeValue"],
  ...["removeComposited", "push", "unshift", "splice", "pop", "shift"],
];
/** Methods that change a collection and may keep its size. */
const REPLACING = ["set", "putAll", "fill", "sort", "reverse", "copyWithin"];
/** Methods that return another way to change the collection. */
const DERIVING = [
  ...["headMap", "tailMap", "subMap", "prefixMap", "headSet", "tailSet", "subSet"],
  "inverseBidiMap",
];

/** A native `Map` as one of ours. Comparisons would find nothing in a proxy of the map itself. */
class MapView<K, V> extends AbstractMap<K, V> {
  constructor(map: Map<K, V>) {
    super(map);
  }

  "~recipe"(): Recipe {
    return { type: HashedMap, name: "HashedMap", args: () => [[...this], { identity: true }] };
  }
}

/** Returns a view of `collection` under `rules`. */
export function guard<C>(collection: C, rules: Rules): C {
  if (Array.isArray(collection)) {
    return new Proxy(collection, { ...methodTrap(rules), ...elementTraps(rules) }) as C;
  }
  if (collection instanceof AbstractCollection) {
    return new Proxy(collection, methodTrap(rules)) as C;
  }
  if (isMap(collection)) return guard(new MapView(collection), rules) as C;
  if (isSet(collection)) return guard(new SetView(collection, true), rules) as C;
  throw wrongType(collection, "collection", "an array, a map, a set or another collection");
}

/** Tells whether the items of `collection` are pairs of key and value. */
export function isKeyed(collection: unknown): boolean {
  return isMap(collection) || hasMethods(collection, "containsMapping");
}

/** Other methods run on the proxy, so the changes that they make by these come through here. */
function methodTrap(rules: Rules): ProxyHandler<object> {
  return {
    get(target, name, view) {
      if (name === CALL) {
        return (name: string, args: unknown[]) => call(target, view, name, args, rules);
      }
      const member = Reflect.get(target, name, view);
      if (typeof member !== "function" || typeof name !== "string") return member;
      const isGuarded = RESIZING.includes(name) || REPLACING.includes(name) ||
        derives(target, name);
      return isGuarded ? standIn(name) : member;
    },
  };
}

/** All views share one function for a name, because Deno's `assertEquals` compares methods too. */
function standIn(name: string): Method {
  standIns ??= {};
  return standIns[name] ??= function (this: View, ...args) {
    return this[CALL](name, args);
  };
}

function derives(target: object, name: string): boolean {
  // A composite's clone has the same parts.
  return DERIVING.includes(name) || (name === "clone" && "addComposited" in target);
}

function call(target: object, view: View, name: string, args: unknown[], rules: Rules): unknown {
  const methods = target as Record<string, Method>;
  if (derives(target, name)) {
    const swapped = { ...rules, key: rules.item, item: rules.key };
    return guard(methods[name](...args), name === "inverseBidiMap" ? swapped : rules);
  }
  const result = methods[name](...admit(target, name, args, rules));
  // The call went past any reactive proxy around the view, which must learn of it.
  if (view instanceof AbstractCollection) changed(view);
  return result === target ? view : result;
}

/** Returns the arguments to pass on. All are checked before the collection gets any. */
function admit(target: object, name: string, args: unknown[], rules: Rules): unknown[] {
  const { limit, key, item } = rules;
  if (limit === "unmodifiable" || (limit && RESIZING.includes(name))) {
    throw refusal(name, `the view is ${limit}`);
  }
  if (limit && isKeyed(target) && wouldResize(target, name, args)) {
    throw new RangeError(
      `Cannot ${name}: the view is ${limit}, and this would add or remove a key`,
    );
  }
  const [first, second] = args;
  const items = (list: unknown) => listItems(list as unknown[]).map((it) => item(it));
  switch (name) {
    case "add":
    case "offer":
    case "setCount":
    case "fill":
      return [item(first), ...args.slice(1)];
    case "addAll":
      return [items(first)];
    case "insert":
      return [first, item(second)];
    case "insertAll":
      return [first, items(second)];
    case "set":
    case "put":
      return [isKeyed(target) ? key(keyOf(args)) : first, item(args.at(-1))];
    case "putAll":
      if (args.length > 1) return [key(first), items(second)];
      return [listEntries(first as []).map((entry) => [key(entry[0]), item(entry[1])])];
    case "push":
    case "unshift":
      return items(args);
    case "splice":
      return [...args.slice(0, 2), ...items(args.slice(2))];
    case "addComposited":
      throw refusal(name, "the view could not check the new part");
    default:
      return args;
  }
}

function wouldResize(target: object, name: string, args: unknown[]): boolean {
  if (!isMap(target)) return true;
  // An iterator can be read only once, so its list takes its place.
  if (name === "putAll") args[0] = listEntries(args[0] as []);
  const entries = name === "set" ? [[keyOf(args), args.at(-1)]] : args[0] as unknown[][];
  if (entries.some(([key]) => !target.has(key))) return true;
  if (!hasMethods(target, "inverseBidiMap")) return false;
  // Taking the value of another key removes that key.
  const bidi = target as BidiMap<unknown, unknown>;
  return tableOf(entries.map((entry) => entry[1])).size < entries.length ||
    entries.some(([key, value]) =>
      bidi.containsValue(value) && !deepEquals(bidi.getKey(value), key)
    );
}

/** Returns the key among the arguments of `set`, of which a `MultiKeyMap` takes more than two. */
function keyOf(args: unknown[]): unknown {
  return args.length > 2 ? new MultiKey(...args.slice(0, -1)) : args[0];
}
