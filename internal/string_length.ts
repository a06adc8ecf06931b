/** The longest string that V8 holds. Other engines allow more, but get the same limit. */
const MAX_STRING_LENGTH = 2 ** 29 - 24;

/** Throws a `RangeError` that names the limit if a string cannot have `length` units. */
export function checkStringLength(length: number): void {
  if (length > MAX_STRING_LENGTH) {
    throw new RangeError(
      `Cannot build a string of ${length} characters: the limit is ${MAX_STRING_LENGTH}`,
    );
  }
}
