/** Options of every reflection form. */
export interface ReflectionOptions {
  /** Properties to leave out of the object itself. Objects nested in it keep theirs. */
  readonly exclude?: readonly PropertyKey[] | undefined;
}

/** Options of `EqualsBuilder.reflectionEquals`. */
export interface ReflectionEqualsOptions extends ReflectionOptions {
  /**
   * Java's `testRecursive`: nested objects are compared by their properties even if they have an
   * `equals` method, and `exclude` applies at every depth. The default is `false`.
   */
  readonly recursive?: boolean | undefined;
}

/** Options of `HashCodeBuilder.reflectionHashCode`. */
export interface ReflectionHashCodeOptions extends ReflectionOptions {
  /** The odd number to start from. The default is 17. */
  readonly initial?: number | undefined;
  /** The odd number to multiply by before each property is added. The default is 37. */
  readonly multiplier?: number | undefined;
}
