/**
 * `EventListenerSupport`: a list of listeners that is typed by their interface.
 *
 * @example
 * ```ts
 * import { EventListenerSupport } from "@commons-ts/lang/extras/event";
 * import { assertEquals } from "@std/assert";
 *
 * const listeners = EventListenerSupport.create<{ onSave(name: string): void }>();
 * const saved: string[] = [];
 * listeners.addListener({ onSave: (name) => saved.push(name) });
 * listeners.fire().onSave("notes.txt");
 * assertEquals(saved, ["notes.txt"]);
 * ```
 *
 * @module
 */
export type { Dispatcher, ReservedName } from "./dispatcher.ts";
export {
  type AddListenerOptions,
  EventListenerSupport,
  type FireOptions,
} from "./event_listener_support.ts";
