/** A test of one code point. */
export type CodeTest = (code: number) => boolean;

/** Finds each half of a pair that stands alone: with the `u` flag, a whole pair is one character. */
export const LONE_SURROGATE = /[\ud800-\udfff]/gu;

/** Tells whether a UTF-16 unit is the first half of a surrogate pair. */
export function isHighSurrogate(unit: number): boolean {
  return unit >> 10 === 0x36;
}

/** Tells whether a UTF-16 unit is the second half of a surrogate pair. */
export function isLowSurrogate(unit: number): boolean {
  return unit >> 10 === 0x37;
}

/** Tells whether `index` lies between the halves of a surrogate pair. */
export function splitsPair(text: string, index: number): boolean {
  return index > 0 && text.codePointAt(index - 1)! > 0xffff;
}

/**
 * Like `slice` with indexes from 0 up, but leaves out a surrogate pair that an edge would split.
 */
export function sliceWhole(text: string, start: number, end: number): string {
  return text.slice(
    splitsPair(text, start) ? start + 1 : start,
    splitsPair(text, end) ? end - 1 : end,
  );
}

/** Returns the index of the first code point that fails `test`, or the length if none does. */
export function skipWhile(text: string, test: CodeTest): number {
  let index = 0;
  while (index < text.length) {
    const unit = text.charCodeAt(index);
    const code = isHighSurrogate(unit) ? text.codePointAt(index)! : unit;
    if (!test(code)) break;
    index += code > 0xffff ? 2 : 1;
  }
  return index;
}

/** Returns the index after the last code point that fails `test`, or 0 if none does. */
export function skipBackWhile(text: string, test: CodeTest): number {
  let end = text.length;
  while (end > 0) {
    const unit = text.charCodeAt(end - 1);
    const isPair = isLowSurrogate(unit) && splitsPair(text, end - 1);
    if (!test(isPair ? text.codePointAt(end - 2)! : unit)) break;
    end -= isPair ? 2 : 1;
  }
  return end;
}

/** Builds a string from the code point that `codeAt` gives for each index; -1 adds nothing. */
export function buildText(count: number, codeAt: (index: number) => number): string {
  let text = "";
  for (let index = 0; index < count;) {
    // Batches stay far below the limit on a call's arguments.
    const codes: number[] = [];
    for (const end = Math.min(count, index + 4096); index < end; index++) {
      const code = codeAt(index);
      if (code >= 0) codes.push(code);
    }
    text += String.fromCodePoint(...codes);
  }
  return text;
}
