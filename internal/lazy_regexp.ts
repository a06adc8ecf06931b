/**
 * Returns a function that gives one regular expression, made on first use. It is for those with a
 * Unicode property: V8 loads the property's table as soon as it parses such a literal, even in a
 * function that never runs, which adds up to a millisecond each to a cold start.
 */
export function lazyRegExp(source: string, flags: string): () => RegExp {
  let made: RegExp | undefined;
  return () => made ??= new RegExp(source, flags);
}
