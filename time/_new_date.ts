/**
 * Creates the `Date`s that hot paths return.
 *
 * Recent versions of V8 look up the host's offset inside `new Date(millis)`. They remember 32 spans
 * of time, and a span grows only when a date falls within 19 days of it. Dates scattered over
 * decades therefore miss every time, which costs several times as much as all our arithmetic. One
 * pass in small steps makes a single span of the century around 2000, provided that the host's zone
 * has few transitions, as on a server in UTC. It changes no result on any engine.
 *
 * @module
 */

let created = 0;

/** Returns `new Date(epochMillis)`. */
export function newDate(epochMillis: number): Date {
  // Short-lived programs never pay for the pass. Others repeat it, as the span can be evicted.
  if ((created = (created + 1) & 0xffff) === 2048) joinCachedSpans();
  return new Date(epochMillis);
}

function joinCachedSpans(): void {
  const step = 18 * 86_400_000;
  for (let millis = Date.UTC(1950, 0); millis < Date.UTC(2050, 0); millis += step) new Date(millis);
}
