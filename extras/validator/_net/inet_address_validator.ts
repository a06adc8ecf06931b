import { bindMethods } from "../../../internal/bind.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { shared } from "../_shared.ts";
import { isText } from "../_arguments.ts";
import { isIpv4, isIpv6 } from "./addresses.ts";

/**
 * Checks the form of IP addresses. Absent and empty texts are not valid.
 *
 * @example
 * ```ts
 * import { InetAddressValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const { isValid } = InetAddressValidator.getInstance();
 * assertEquals(["192.0.2.1", "2001:db8::/32", "192.0.2.01"].map(isValid), [true, true, false]);
 * ```
 */
export class InetAddressValidator {
  /** Creates a validator. */
  constructor() {
    bindMethods(this, ["isValid", "isValidInet4Address", "isValidInet6Address"]);
  }

  /** Returns the shared validator. */
  static getInstance(): InetAddressValidator {
    return shared(InetAddressValidator);
  }

  /** Tells whether `address` is an IPv4 or an IPv6 address. */
  isValid(address: Nullable<string>): boolean {
    return this.isValidInet4Address(address) || this.isValidInet6Address(address);
  }

  /** Tells whether `address` is four numbers up to 255, with dots and without leading zeros. */
  isValidInet4Address(address: Nullable<string>): boolean {
    return isText(address) && isIpv4(address);
  }

  /** Tells whether `address` is an IPv6 address, perhaps with a `%zone` and a `/prefix` length. */
  isValidInet6Address(address: Nullable<string>): boolean {
    return isText(address) && isIpv6(address);
  }
}
