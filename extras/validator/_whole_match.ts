import { compile } from "../../strings/regex/compile.ts";

/** Compiles `pattern` for matches of a whole text. */
export function wholeMatcher(
  pattern: string | RegExp,
): { test(text: string): boolean; groups(text: string): (string | null)[] | null } {
  const { regex, groups } = compile(pattern, false);
  const whole = new RegExp(`(?:${regex.source})(?![^])`, `${regex.flags}y`);
  return {
    test(text): boolean {
      whole.lastIndex = 0;
      return whole.test(text);
    },
    groups(text): (string | null)[] | null {
      whole.lastIndex = 0;
      const match = whole.exec(text);
      return match && (groups?.map((n) => match[n!]) ?? match).slice(1).map((x) => x ?? null);
    },
  };
}
