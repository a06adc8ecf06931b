// The parameters of Punycode, under the names that RFC 3492 gives them.
const BASE = 36;
const T_MIN = 1;
const T_MAX = 26;
const SKEW = 38;
const DAMP = 700;
const INITIAL_BIAS = 72;
const INITIAL_N = 128;
const DIGITS = "abcdefghijklmnopqrstuvwxyz0123456789";

/** Returns the Punycode of a short label, without `xn--`. */
export function punycode(label: string): string {
  const codes = Array.from(label, (char) => char.codePointAt(0)!);
  const ascii = label.replace(/[\x80-\uffff]/g, "");
  const others = [...new Set(codes)].filter((code) => code >= INITIAL_N).sort((a, b) => a - b);
  let output = ascii && `${ascii}-`;
  let placed = ascii.length;
  let bias = INITIAL_BIAS;
  let reached = INITIAL_N;
  // How many pairs of a code point and a position a decoder passes over before the next insertion.
  let skipped = 0;
  for (const current of others) {
    skipped += (current - reached) * (placed + 1);
    for (const code of codes) {
      if (code < current) skipped++;
      if (code !== current) continue;
      output += variableLength(skipped, bias);
      bias = nextBias(Math.floor(skipped / (placed === ascii.length ? DAMP : 2)), ++placed);
      skipped = 0;
    }
    skipped++;
    reached = current + 1;
  }
  return output;
}

/** Writes a number from its lowest digit up. A digit below its threshold is the last. */
function variableLength(value: number, bias: number): string {
  let digits = "";
  for (let k = BASE;; k += BASE) {
    const threshold = Math.min(Math.max(k - bias, T_MIN), T_MAX);
    if (value < threshold) return digits + DIGITS[value];
    digits += DIGITS[threshold + (value - threshold) % (BASE - threshold)];
    value = Math.floor((value - threshold) / (BASE - threshold));
  }
}

function nextBias(damped: number, placed: number): number {
  let expected = damped + Math.floor(damped / placed);
  let bias = 0;
  for (; expected > (BASE - T_MIN) * T_MAX / 2; bias += BASE) {
    expected = Math.floor(expected / (BASE - T_MIN));
  }
  return bias + Math.floor((BASE - T_MIN + 1) * expected / (expected + SKEW));
}
