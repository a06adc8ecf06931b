/** The empty string. */
export const EMPTY = "";

/** One space. */
export const SPACE = " ";

/** A line feed. */
export const LF = "\n";

/** A carriage return. */
export const CR = "\r";

/** What a search returns when it finds nothing. */
export const INDEX_NOT_FOUND: number = -1;
