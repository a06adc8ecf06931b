import { Pieces } from "../_pieces.ts";

/** What the callback of {@linkcode mapCodePoints} returns to leave a code point out. */
export const DROP = -1;

/** Replaces each code point of `text`, in order, copying unchanged runs whole. */
export function mapCodePoints(text: string, map: (code: number) => number): string {
  const output = new Pieces();
  let copied = 0;
  for (let i = 0, next; i < text.length; i = next) {
    const code = text.codePointAt(i)!;
    const mapped = map(code);
    next = i + (code > 0xffff ? 2 : 1);
    if (mapped === code) continue;
    output.add(text.slice(copied, i));
    if (mapped !== DROP) output.add(String.fromCodePoint(mapped));
    copied = next;
  }
  return output.finish(text.slice(copied));
}
