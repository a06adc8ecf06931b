/**
 * The text forms of IP addresses.
 *
 * @module
 */

/** Four times a number up to 255, then a dot that is not the end, or else the end. */
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;
/** The same at the end of an IPv6 address, where it stands for two groups. */
const IPV4_TAIL = /:([\d.]+)$/;
/** A zone without white space, and the length of a prefix. */
const IPV6_SUFFIX = /^(?:%[^\t-\r %/]+)?(?:\/(\d{1,3}))?$/;
/** Groups of hexadecimal digits with colons between them, and perhaps one `::` among them. */
const IPV6 =
  /^(?:[\da-f]{1,4}(?::[\da-f]{1,4}){0,7})?(?:::(?:[\da-f]{1,4}(?::[\da-f]{1,4}){0,6})?)?$/i;
const MAX_IPV6_LENGTH = 45;
const IPV6_GROUPS = 8;
const IPV6_BITS = 128;

/** Tells whether `text` is four numbers up to 255, with dots and without leading zeros. */
export function isIpv4(text: string): boolean {
  return IPV4.test(text);
}

/** Tells whether `text` is an IPv6 address, perhaps with a `%zone` and a `/prefix` length. */
export function isIpv6(text: string): boolean {
  if (isHexadecimal(text)) return true;
  const end = text.search(/[%/]|$/);
  const suffix = end <= MAX_IPV6_LENGTH && IPV6_SUFFIX.exec(text.slice(end));
  if (!suffix || Number(suffix[1] ?? 0) > IPV6_BITS) return false;
  return isHexadecimal(
    text.slice(0, end).replace(IPV4_TAIL, (tail, ipv4) => isIpv4(ipv4) ? ":0:0" : tail),
  );
}

function isHexadecimal(address: string): boolean {
  if (!IPV6.test(address)) return false;
  let groups = 0;
  for (let i = 0; i < address.length; i++) {
    if (address[i] !== ":" && (i === 0 || address[i - 1] === ":")) groups++;
  }
  return address.includes("::") ? groups < IPV6_GROUPS : groups === IPV6_GROUPS;
}
