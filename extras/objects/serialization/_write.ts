import { isObject } from "../../../internal/kind.ts";
import type { Enum } from "../../enums/enum.ts";
import type { Class } from "../classes.ts";
import type { ClassList } from "./_classes.ts";
import * as format from "./_format.ts";
import { Output } from "./_output.ts";
import { explain, type Frame, Refusal, refuseCycle, refuseHidden, takeApart } from "./_parts.ts";
import { hiddenState, shapeOf } from "./_shape.ts";

interface Job extends Frame {
  /** The instance whose saved state is the one child. */
  readonly saved: object | undefined;
}

/** Writes `root`, and adds the classes that it meets to `classes`. */
export function write(root: unknown, classes: ClassList): Uint8Array<ArrayBuffer> {
  const output = new Output();
  const numbers = new Map<object, number>();
  const beingSaved = new Set<object | undefined>();
  const stack: Job[] = [{ children: [root], itemCount: 1, next: 0, saved: undefined }];

  function nameOf(prototype: object, isOptional = false): string | null {
    if (!classes.byPrototype.has(prototype)) {
      const type: Class | undefined = prototype.constructor;
      const problem = type?.prototype === prototype
        ? classes.add({ type })
        : "its prototype belongs to no class";
      if (problem && isOptional) return null;
      if (problem) throw new Refusal(problem);
    }
    return classes.byPrototype.get(prototype)!.name;
  }

  /** Writes what comes before the children of `value`, and pushes the job that writes those. */
  function begin(value: object): void {
    const prototype = Object.getPrototypeOf(value);
    const entry = classes.find(prototype);
    if (entry?.save) {
      output.count(format.SAVED);
      output.primitive(entry.name);
      beingSaved.add(value);
      stack.push({ children: [entry.save(value)], itemCount: 1, next: 0, saved: value });
      return;
    }
    const shape = shapeOf(prototype);
    const { type, builtin, derived, copiedAs = prototype } = shape;
    if (type === "Enum") {
      output.count(format.ENUM_MEMBER);
      output.primitive(nameOf((value as Enum).getEnumClass().prototype));
      output.primitive((value as Enum).name);
      return;
    }
    const hidden = hiddenState(value, shape);
    if (hidden) refuseHidden(hidden);
    const { children, itemCount } = takeApart(value, builtin);
    const propertyCount = (children.length - itemCount) / 2;
    // The class of a date may be that of a fake timer, which is no reason to refuse the date.
    const isJustDate = type === "Date" && propertyCount === 0;
    const className = derived ? nameOf(copiedAs, isJustDate) : prototype === null ? false : null;
    const head = builtin.head(value as never);
    if (className === null && type === "Object" && itemCount === 0) {
      output.count(format.PLAIN_OBJECT);
      output.count(propertyCount);
    } else if (className === null && type === "Array" && head[0] === itemCount && !propertyCount) {
      output.count(format.PLAIN_ARRAY);
      output.count(itemCount);
    } else {
      output.count(format.RECORD);
      output.primitive(type);
      output.primitive(className);
      output.count(head.length);
      for (const part of head) output.literal(part);
      output.count(itemCount);
      output.count(propertyCount);
    }
    stack.push({ children, itemCount, next: 0, saved: undefined });
  }

  try {
    for (let job = stack[0]; job; job = stack[stack.length - 1]) {
      if (job.next === job.children.length) {
        if (job.saved) beingSaved.delete(job.saved);
        stack.pop();
        continue;
      }
      const child = job.children[job.next++];
      if (!isObject(child)) {
        output.primitive(child);
        continue;
      }
      const number = numbers.get(child);
      if (number === undefined) {
        numbers.set(child, numbers.size);
        begin(child);
      } else {
        if (beingSaved.has(child)) refuseCycle();
        output.count(format.OBJECT_REFERENCE);
        output.count(number);
      }
    }
    return output.finish();
  } catch (thrown) {
    throw explain("serialize", stack, thrown);
  }
}
