import type { Class } from "../classes.ts";

/** A class, with the name it is stored under or its own way of being stored. */
export interface ClassEntry<T = unknown, State = unknown> {
  /** The class. The entry applies to its direct instances, not to those of subclasses. */
  readonly type: Class<T>;
  /** The name in the bytes. The default is the class's own, which a minifier may change. */
  readonly name?: string | undefined;
  /** Returns the value that is stored in place of the instance's properties. It needs `load`. */
  save?(instance: T): State;
  /** Makes an instance from a copy of what `save` returned. */
  load?(state: State): T;
}

/** The options of `serialize`, `deserialize` and `roundtrip`. */
export interface SerializationOptions {
  /**
   * The classes that may be revived. Writing needs only those that have a `name` or `save`. A class
   * that is listed under several names is written with the first and read from any.
   */
  readonly classes?: readonly (Class | ClassEntry)[] | undefined;
}

/** The options of the deep `clone`. */
export interface CloneOptions extends SerializationOptions {
  /** Picks objects that the copy refers to as they are, such as a connection or a cache. */
  readonly share?: ((value: object) => boolean) | undefined;
}
