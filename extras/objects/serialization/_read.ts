import { quote } from "../../../internal/quote.ts";
import { entryOf } from "../../enums/_members.ts";
import { type Builtin, builtinNamed } from "./_builtins.ts";
import type { ClassList, NamedEntry } from "./_classes.ts";
import * as format from "./_format.ts";
import { Input } from "./_input.ts";
import { migrateFields } from "./_migration.ts";
import {
  assemble,
  create,
  describe,
  fillNow,
  type LateFills,
  type Parts,
  UNFINISHED,
} from "./_parts.ts";
import { shapeOf } from "./_shape.ts";

/** An object whose children are being read. */
interface Job extends Parts {
  readonly childCount: number;
  /** The name of the type or class, for errors. */
  readonly label: string;
  /** The object's place in the order of appearance. */
  readonly number: number;
  /** The unfilled object, or the entry whose `load` will make it. */
  readonly target: object;
  readonly builtin: Builtin | undefined;
}

/** Reads one envelope. The only code of the caller's that it runs is what a `load` calls. */
export class Reader {
  readonly #input: Input;
  readonly #classes: ClassList;
  readonly #objects: unknown[] = [];
  readonly #stack: Job[] = [];
  readonly #late: LateFills = [];

  constructor(bytes: Uint8Array, classes: ClassList) {
    this.#input = new Input(bytes);
    this.#classes = classes;
  }

  read(): unknown {
    const stack = this.#stack;
    for (;;) {
      let value = this.#begin();
      // Hands the value to its parent, and finishes each object that this completes.
      for (let job = stack[stack.length - 1]; job; job = stack[stack.length - 1]) {
        const { children, itemCount, childCount } = job;
        if (value !== UNFINISHED) {
          const isKey = children.length >= itemCount && (children.length - itemCount) % 2 === 0;
          if (isKey && typeof value !== "string" && typeof value !== "symbol") {
            this.#input.malformed("a key is neither a string nor a symbol");
          }
          children.push(value);
        }
        if (children.length < childCount) break;
        value = this.#finish(stack.pop()!);
      }
      if (stack.length === 0) {
        this.#input.checkEnd();
        this.#fillNow();
        return value;
      }
    }
  }

  /** Reads a whole value, or the start of an object, for which it pushes a job. */
  #begin(): unknown {
    const input = this.#input;
    const tag = input.tag();
    switch (tag) {
      case format.OBJECT_REFERENCE: {
        const number = input.count();
        const isKnown = number < this.#objects.length && this.#objects[number] !== UNFINISHED;
        return isKnown ? this.#objects[number] : input.malformed("a reference leads nowhere");
      }
      case format.PLAIN_OBJECT:
        return this.#open("Object", {}, builtinNamed("Object"), 0, input.count());
      case format.PLAIN_ARRAY:
        return this.#open("Array", [], builtinNamed("Array"), input.count(), 0);
      case format.RECORD:
        return this.#record();
      case format.ENUM_MEMBER: {
        const { type, name: className } = this.#listed(input.string());
        const name = input.string();
        const member = entryOf(type, name)?.[1] ??
          format.refuse(`the class "${className}" has no member ${quote(name)}`);
        this.#objects.push(member);
        return member;
      }
      case format.SAVED: {
        const entry = this.#listed(input.string());
        if (!entry.load) format.refuse(`the class "${entry.name}" was saved, so it needs a load`);
        return this.#open(entry.name, entry, undefined, 1, 0);
      }
      default:
        return input.primitive(tag);
    }
  }

  #record(): unknown {
    const input = this.#input;
    const type = input.string();
    const className = this.#className(type);
    // A date with no properties of its own is whole without its class, such as a fake timer's.
    const isUnlistedDate = type === "Date" && !!className && !this.#classes.byName.has(className);
    const prototype = isUnlistedDate ? undefined : this.#prototype(type, className);
    const builtin = (prototype ? shapeOf(prototype).builtin : builtinNamed(type)) ??
      format.refuse(`the type ${quote(type)} is unknown to this release`);
    const head: unknown[] = [];
    for (let left = input.count(); left > 0; left--) head.push(input.literal());
    const itemCount = input.count();
    const propertyCount = input.count();
    if (isUnlistedDate && propertyCount > 0) this.#listed(className);
    const fits = head.map((part) => typeof part).join(" ") === builtin.signature &&
      (itemCount === 0 || builtin.fill || (type === "Array" && itemCount === head[0])) &&
      (propertyCount === 0 || builtin.keys !== "none");
    if (!fits) input.malformed(`the parts do not make a ${type}`);
    let target;
    try {
      target = create(type, builtin, head, itemCount, prototype);
    } catch (cause) {
      refuseToRebuild(type, cause);
    }
    return this.#open(type, target, builtin, itemCount, propertyCount);
  }

  /** Reads the class of a record: `undefined` for `type` itself, and `null` for no prototype. */
  #className(type: string): string | null | undefined {
    const tag = this.#input.tag();
    if (tag === format.NULL) return undefined;
    return tag === format.FALSE && type === "Object" ? null : this.#input.string(tag);
  }

  #prototype(type: string, className: string | null | undefined): object | null | undefined {
    if (className == null) return className;
    const entry = this.#listed(className);
    const prototype = entry.type.prototype as object;
    const shape = shapeOf(prototype);
    const problem = shape.type === type && type !== "Enum"
      ? shape.hidden
      : `the class is based on ${shape.type}`;
    if (problem) {
      format.refuse(`"${entry.name}" was stored as a bare ${type.slice(0, 60)}, but ${problem}`);
    }
    return prototype;
  }

  #listed(name: string): NamedEntry {
    return this.#classes.byName.get(name) ??
      format.refuse(`the class ${quote(name)} is not listed in classes`);
  }

  #open(
    label: string,
    target: object,
    builtin: Builtin | undefined,
    itemCount: number,
    propertyCount: number,
  ): typeof UNFINISHED {
    const number = this.#objects.push(builtin ? target : UNFINISHED) - 1;
    const childCount = itemCount + 2 * propertyCount;
    this.#stack.push({ children: [], itemCount, childCount, label, number, target, builtin });
    return UNFINISHED;
  }

  #finish(job: Job): unknown {
    const { target, builtin } = job;
    if (!builtin) this.#fillNow();
    try {
      if (builtin) {
        assemble(target, builtin, job, this.#late);
        if (job.label === "Object") migrateFields(target);
      } else this.#objects[job.number] = (target as NamedEntry).load!(job.children[0]);
    } catch (cause) {
      refuseToRebuild(job.label, cause);
    }
    return this.#objects[job.number];
  }

  #fillNow(): void {
    try {
      fillNow(this.#late);
    } catch (cause) {
      refuseToRebuild("collection", cause);
    }
  }
}

function refuseToRebuild(label: string, cause: unknown): never {
  format.refuse(`a stored ${label} cannot be rebuilt: ${describe(cause)}`, { cause });
}
