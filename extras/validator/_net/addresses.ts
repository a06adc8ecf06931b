/**
 * The text forms of IP addresses.
 *
 * @module
 */

/** Four times a number up to 255, then a dot that is not the end, or else the end. */
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;
/** The address, a zone without white space, and the length of a prefix. */
const IPV6_PARTS = /^([\da-f:.]{2,45})(?:%[^\t-\r %/]+)?(?:\/(\d{1,3}))?$/i;
const HEX_GROUPS = /^[\da-f]{1,4}(?::[\da-f]{1,4})*$/i;
const IPV6_GROUPS = 8;
const IPV6_BITS = 128;

/** Tells whether `text` is four numbers up to 255, with dots and without leading zeros. */
export function isIpv4(text: string): boolean {
  return IPV4.test(text);
}

/** Tells whether `text` is an IPv6 address, perhaps with a `%zone` and a `/prefix` length. */
export function isIpv6(text: string): boolean {
  const [, address, bits = 0] = IPV6_PARTS.exec(text) ?? [];
  if (!address || Number(bits) > IPV6_BITS) return false;
  const last = address.lastIndexOf(":") + 1;
  // An IPv4 address at the end stands for two groups.
  const hex = isIpv4(address.slice(last)) ? `${address.slice(0, last)}0:0` : address;
  const halves = hex.split("::");
  const written = halves.filter(Boolean).join(":");
  if (written && !HEX_GROUPS.test(written)) return false;
  const count = written.split(":").length;
  return halves.length === 1 ? count === IPV6_GROUPS : halves.length === 2 && count < IPV6_GROUPS;
}
