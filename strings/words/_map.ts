/** What the callback of {@linkcode mapCodePoints} returns to leave a code point out. */
export const DROP = -1;

/** Replaces each code point of `text`, in order, copying unchanged runs whole. */
export function mapCodePoints(text: string, map: (code: number) => number): string {
  let output = "";
  let copied = 0;
  for (let i = 0, next; i < text.length; i = next) {
    const code = text.codePointAt(i)!;
    const mapped = map(code);
    next = i + (code > 0xffff ? 2 : 1);
    if (mapped === code) continue;
    output += text.slice(copied, i);
    if (mapped !== DROP) output += String.fromCodePoint(mapped);
    copied = next;
  }
  return output + text.slice(copied);
}
