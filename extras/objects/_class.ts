/** A class with instances of type `T`, even an abstract one or one whose constructor is private. */
export interface Class<T = unknown> {
  /** What the instances inherit from. */
  readonly prototype: T;
  /** The name in the declaration, or `""`. */
  readonly name: string;
}
