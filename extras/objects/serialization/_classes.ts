import { wrongType } from "../../../internal/checks.ts";
import { checkCallbackOptions, checkOptions } from "../../../internal/options.ts";
import type { Class } from "../classes.ts";
import type { ClassEntry, SerializationOptions } from "./options.ts";

/** An entry whose name is settled. */
export type NamedEntry = ClassEntry & { readonly name: string };

/** Finds the entry that a class has when the caller gives none. */
type Defaults = (prototype: unknown) => ClassEntry | undefined;

/** The classes that one call knows, by prototype and by stored name. */
export class ClassList {
  readonly byPrototype = new Map<unknown, NamedEntry>();
  readonly byName = new Map<string, NamedEntry>();
  readonly #defaults: Defaults | undefined;

  constructor(options: SerializationOptions | undefined, defaults?: Defaults) {
    this.#defaults = defaults;
    const classes = checkCallbackOptions(options, ["classes"]).classes ?? [];
    if (!Array.isArray(classes)) {
      throw wrongType(classes, "classes", "an array");
    }
    for (const listed of classes) {
      const entry = typeof listed === "function" ? { type: listed as Class } : listed as ClassEntry;
      if (typeof entry?.type !== "function" || !entry.type.prototype) {
        throw new TypeError("Cannot use an item of classes: expected a class or { type: a class }");
      }
      checkOptions(entry, ["type", "name", "save", "load"]);
      if (entry.save && !entry.load) {
        throw new TypeError(`Cannot list the class "${entry.type.name}": it has save but no load`);
      }
      const problem = this.add(entry);
      if (problem) throw new RangeError(`Cannot list a class: ${problem}`);
    }
  }

  /** Returns the entry for `prototype`: a listed one, or else its default, which it adds. */
  find(prototype: unknown): NamedEntry | undefined {
    const entry = !this.byPrototype.has(prototype) && this.#defaults?.(prototype);
    if (entry) this.add(entry);
    return this.byPrototype.get(prototype);
  }

  /** Adds `entry`, or returns the reason why it cannot be added. */
  add(entry: ClassEntry): string | undefined {
    const { type } = entry;
    const standard = this.#defaults?.(type.prototype);
    const { name = standard?.name ?? type.name } = entry;
    if (typeof name !== "string" || !name) {
      return "the class has no name, so give it one in classes";
    }
    if ((this.byName.get(name)?.type ?? type) !== type) {
      return `two classes are called "${name}", so give one another name in classes`;
    }
    // The original stays the prototype, so that `save` and `load` may be inherited methods.
    const original = entry.load ? entry : standard ?? entry;
    const named: NamedEntry = Object.create(original, { name: { value: name } });
    if (!this.byName.has(name)) this.byName.set(name, named);
    if (!this.byPrototype.has(type.prototype)) this.byPrototype.set(type.prototype, named);
    return undefined;
  }
}
