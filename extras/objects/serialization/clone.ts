import { bindLike } from "../../../internal/bind.ts";
import { isObject } from "../../../internal/kind.ts";
import { checkCallbackOptions } from "../../../internal/options.ts";
import { STATE } from "../../../internal/state.ts";
import { SHARED } from "../../../internal/structure/protocols.ts";
import type { Builtin } from "./_builtins.ts";
import { ClassList } from "./_classes.ts";
import {
  assemble,
  create,
  explain,
  fillNow,
  type Frame,
  type LateFills,
  refuseCycle,
  refuseHidden,
  takeApart,
  UNFINISHED,
} from "./_parts.ts";
import { hiddenState, shapeOf } from "./_shape.ts";
import type { ClassEntry, CloneOptions } from "./options.ts";

/** An object whose children are being replaced by their copies. */
interface Job extends Frame {
  readonly source: object;
  /** The unfilled copy, or the entry whose `load` will make it. */
  readonly target: object;
  /** How to finish: by filling a built-in, by overwriting what was spread, or else by `load`. */
  readonly builtin: Builtin | "spread" | undefined;
}

/**
 * Returns a deep copy that keeps prototypes, cycles and shared references, at any depth. It copies
 * own enumerable properties by value and runs no constructor or setter. Only the instances of a
 * class that freezes them itself, such as `Fraction`, stay frozen.
 *
 * Primitives, `null` and `undefined` come back as they are. So do functions, members of an `Enum`,
 * Temporal values, ranges, and frozen objects that hide their state.
 *
 * @throws {SerializationError} If any other object hides its state, as a `Promise` or a class with
 * `#private` members does, and neither `classes` nor `share` covers it.
 *
 * @example
 * ```ts
 * import { SerializationUtils } from "@commons-ts/lang/extras/objects";
 * import { assert, assertStrictEquals } from "@std/assert";
 *
 * class Ring {
 *   next: Ring = this;
 * }
 * const ring = new Ring();
 * const copy = SerializationUtils.clone(ring);
 *
 * assert(copy !== ring && copy instanceof Ring);
 * assertStrictEquals(copy.next, copy);
 * ```
 */
export function clone<T>(value: T, options?: CloneOptions): T {
  const { classes: listed, share } = checkCallbackOptions(options, ["classes", "share"]);
  const classes = listed && new ClassList({ classes: listed });
  const late: LateFills = [];
  const copies = new Map<object, unknown>();
  const root = [value];
  const stack: Job[] = [
    { children: root, itemCount: 1, next: 0, source: root, target: root, builtin: undefined },
  ];

  /** Returns the copy of `source`, after pushing the job that completes it if it needs one. */
  function begin(source: object): unknown {
    if (share?.(source)) return source;
    const prototype = Object.getPrototypeOf(source);
    const entry = classes?.byPrototype.get(prototype);
    if (entry?.save) {
      const children = [entry.save(source)];
      stack.push({ children, itemCount: 1, next: 0, source, target: entry, builtin: undefined });
      return UNFINISHED;
    }
    // A spread holds the original children for a while, and a `load` must not get at those.
    if (prototype === Object.prototype && !classes) return beginPlain(source);
    if (prototype && SHARED in prototype) return source;
    const shape = shapeOf(prototype);
    const { type, builtin, copiedAs = prototype } = shape;
    if (type !== "Object" && (type === "Enum" || type.startsWith("Temporal."))) return source;
    const hidden = hiddenState(source, shape);
    if (hidden) return Object.isFrozen(source) ? source : refuseHidden(hidden);
    const { children, itemCount } = takeApart(source, builtin);
    const target = create(type, builtin, builtin.head(source as never), itemCount, copiedAs);
    if (type === "Object" && STATE in source) bindLike(source, target);
    if (children.length > 0 || builtin.fill) {
      stack.push({ children, itemCount, next: 0, source, target, builtin });
    }
    return target;
  }

  /** The commonest case. A spread copies the properties at once, which leaves only the objects. */
  function beginPlain(source: object): object {
    const target: Record<PropertyKey, unknown> = { ...source };
    let children: unknown[] | undefined;
    for (const key in target) {
      const child = target[key];
      if (typeof child === "object" && Object.hasOwn(target, key)) {
        (children ??= []).push(key, child);
      }
    }
    for (const key of Object.getOwnPropertySymbols(target)) {
      (children ??= []).push(key, target[key]);
    }
    if (children) {
      stack.push({ children, itemCount: 0, next: 0, source, target, builtin: "spread" });
    }
    return target;
  }

  try {
    for (let job = stack[0];; job = stack[stack.length - 1]) {
      if (job.next < job.children.length) {
        const child = job.children[job.next++];
        if (!isObject(child)) continue;
        let copy = copies.get(child);
        if (copy === UNFINISHED) refuseCycle();
        if (copy === undefined) copies.set(child, copy = begin(child));
        job.children[job.next - 1] = copy;
        continue;
      }
      if (stack.length === 1) {
        fillNow(late);
        return root[0];
      }
      stack.pop();
      if (job.builtin === "spread") {
        const { children, target } = job;
        for (let i = 0; i < children.length; i += 2) {
          (target as Record<string, unknown>)[children[i] as string] = children[i + 1];
        }
      } else if (job.builtin) {
        const { source, target } = job;
        assemble(target, job.builtin, job, late);
        if (Object.isFrozen(source) && shapeOf(Object.getPrototypeOf(source)).freezes) {
          Object.freeze(target);
        }
      } else {
        fillNow(late);
        const parent = stack[stack.length - 1];
        const loaded = (job.target as ClassEntry).load!(job.children[0]);
        copies.set(job.source, parent.children[parent.next - 1] = loaded);
      }
    }
  } catch (thrown) {
    throw explain("clone", stack, thrown);
  }
}
