/** Lets the XML choose the class. Only the listed classes can be created. */
export interface ObjectCreateOptions {
  /** The attribute that names the class. */
  attributeName: string;
  /** The classes by the names that the XML uses. */
  classes: Readonly<Record<string, new () => unknown>>;
}

/** The options of `addSetProperties`. */
export interface SetPropertiesOptions {
  /** The property for each attribute with another name. `null` skips the attribute. */
  aliases?: Readonly<Record<string, string | null>> | undefined;
  /** Whether an attribute with no property is skipped, as by default, or is an error. */
  ignoreMissingProperty?: boolean | undefined;
}

/** The options of `addSetNestedProperties`. */
export interface SetNestedPropertiesOptions {
  /** The property for each element with another name. `null` skips the element. */
  aliases?: Readonly<Record<string, string | null>> | undefined;
  /** Whether a child with no property is skipped. By default it is an error. */
  allowUnknownChildElements?: boolean | undefined;
  /** Whether the text is trimmed, as by default. */
  trimData?: boolean | undefined;
}

/** The options of `addSetNext`, `addSetTop` and `addSetRoot`. */
export interface LinkOptions {
  /** Whether the call is made at the start tag. By default it is made at the end tag. */
  fireOnBegin?: boolean | undefined;
}

/** The options of `addCallMethod`. */
export interface CallMethodOptions {
  /** How far below the top of the stack the target is. The bottom is -1. The default is 0. */
  targetOffset?: number | undefined;
}
