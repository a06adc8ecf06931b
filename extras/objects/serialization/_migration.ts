import { STATE, STATEFUL } from "../../../internal/state.ts";

/**
 * Version 0.1.0 stored the library's own objects with their state as ordinary fields. This makes
 * the state of such an object from them. In a user's subclass the fields also stay where they are,
 * because the bytes do not tell which are the subclass's own.
 */
export function migrateFields(stored: object): void {
  const type = Object.getPrototypeOf(stored)?.constructor;
  if (!type?.[STATEFUL] || STATE in stored) return;
  const state = { ...stored };
  if (Object.hasOwn(type, STATEFUL)) {
    for (const name of Object.keys(state)) Reflect.deleteProperty(stored, name);
  }
  Object.assign(stored, { [STATE]: state });
}
