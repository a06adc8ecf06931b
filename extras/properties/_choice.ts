import { printable, quote } from "../../internal/quote.ts";
import { toDouble } from "../numbers/convert.ts";

/** The text for the numbers from `limit` up to the next choice. */
export interface Choice {
  readonly limit: number;
  /** Whether the limit itself belongs to the choice before, as after `<`. */
  readonly isExclusive: boolean;
  readonly text: string;
}

/** Reads a pattern of Java's `ChoiceFormat`, such as `0#none|1#one|1<many`. */
export function parseChoices(pattern: string): Choice[] {
  const choices: Choice[] = [];
  let start: Omit<Choice, "text"> | null = null;
  let text = "";
  let isQuoted = false;
  for (const [token] of pattern.matchAll(/''|['#<\u2264|]|[^'#<\u2264|]+/g)) {
    if (token === "''") text += "'";
    else if (token === "'") isQuoted = !isQuoted;
    else if (!isQuoted && !start && "#<\u2264".includes(token)) {
      start = readLimit(text, token === "<", choices.at(-1));
      text = "";
    } else if (!isQuoted && token === "|") {
      if (!start) continue;
      choices.push({ ...start, text });
      start = null;
      text = "";
    } else text += token;
  }
  if (start) choices.push({ ...start, text });
  return choices;
}

/** Returns the last choice whose limit `value` reaches, or else the first. */
export function choose(choices: readonly Choice[], value: number): Choice {
  let index = 0;
  while (index + 1 < choices.length && reaches(value, choices[index + 1])) index++;
  return choices[index];
}

function reaches(value: number, { limit, isExclusive }: Choice): boolean {
  return isExclusive ? value > limit : value >= limit;
}

function readLimit(text: string, isAbove: boolean, previous?: Choice): Omit<Choice, "text"> {
  const limit = text === "\u221e"
    ? Infinity
    : text === "-\u221e"
    ? -Infinity
    : toDouble(text, null);
  if (limit === null) throw new RangeError(`expected a number as a limit, not ${quote(text)}`);
  const isExclusive = isAbove && Number.isFinite(limit);
  const isRepeated = limit === previous?.limit && (previous.isExclusive || !isExclusive);
  if (previous && (limit < previous.limit || isRepeated)) {
    throw new RangeError(
      `expected rising limits, but ${printable(text, 60)} follows ${previous.limit}`,
    );
  }
  return { limit, isExclusive };
}
