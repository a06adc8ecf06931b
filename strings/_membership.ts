import type { CodeTest } from "./_code_points.ts";

/** Up to this many characters, searching a set's string costs less than building a `Set`. */
const SHORT_SET = 64;

/**
 * Returns a test for the code points in `chars`. Either half of a pair is a member on its own too.
 */
export function memberOf(chars: string): CodeTest {
  if (chars.length === 1) {
    const only = chars.charCodeAt(0);
    return (code) => code === only;
  }
  if (chars.length <= SHORT_SET) {
    return (code) => {
      for (let i = 0; i < chars.length; i++) {
        if (chars.charCodeAt(i) === code) return true;
      }
      return code > 0xffff && chars.includes(String.fromCodePoint(code));
    };
  }
  const members = new Set<number>();
  for (let i = 0; i < chars.length; i++) {
    members.add(chars.charCodeAt(i)).add(chars.codePointAt(i)!);
  }
  return (code) => members.has(code);
}
