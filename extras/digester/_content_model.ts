import type { DtdInput } from "./_dtd_input.ts";
import { NAME } from "./_grammar.ts";

const REPETITION = /[?*+]/y;

/** Reads what an `<!ELEMENT` allows as content. Nothing is validated, so only its form matters. */
export function skipContentModel(input: DtdInput): void {
  if (input.take(/EMPTY|ANY/y)) return;
  input.expect("(", 'EMPTY, ANY or "("');
  input.skipSeparator();
  if (input.take("#PCDATA")) skipMixed(input);
  else skipChildren(input);
}

/** Reads the rest of `(#PCDATA)` or `(#PCDATA | a | b)*`. */
function skipMixed(input: DtdInput): void {
  input.skipSeparator();
  if (input.take(/\)\*?/y)) return;
  input.expect("|", '"|" or ")"');
  skipAlternatives(input, NAME());
  input.expect("*");
}

/** Reads `a | b)`. */
export function skipAlternatives(input: DtdInput, word: RegExp): void {
  do {
    input.skipSeparator();
    input.expect(word, "a name");
    input.skipSeparator();
  } while (input.take("|"));
  input.expect(")", '"|" or ")"');
}

/** Reads the rest of `(a, (b | c)*)`, to any depth. */
function skipChildren(input: DtdInput): void {
  // The separator of each open group, which is unknown until its second item.
  const separators: (string | null)[] = [null];
  while (true) {
    input.skipSeparator();
    if (input.take("(")) {
      separators.push(null);
      continue;
    }
    input.expect(NAME(), 'a name or "("');
    input.take(REPETITION);
    input.skipSeparator();
    while (input.take(")")) {
      input.take(REPETITION);
      separators.pop();
      if (separators.length === 0) return;
      input.skipSeparator();
    }
    const known = separators.pop();
    separators.push(input.expect(known ?? /[|,]/y, `${known ? `"${known}"` : '"|", ","'} or ")"`));
  }
}
