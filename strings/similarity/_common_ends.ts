/** Cuts off the start and end that two texts share, which never add to an edit distance. */
export function withoutCommonEnds(short: string, long: string): [string, string] {
  const surplus = long.length - short.length;
  let start = 0;
  let end = short.length;
  while (start < end && short.charCodeAt(start) === long.charCodeAt(start)) start++;
  while (start < end && short.charCodeAt(end - 1) === long.charCodeAt(end - 1 + surplus)) end--;
  return [short.slice(start, end), long.slice(start, end + surplus)];
}
