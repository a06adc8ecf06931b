import { bindMethods } from "../../../internal/bind.ts";
import { checkType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { STATE, stateful } from "../../../internal/state.ts";
import { isText } from "../_arguments.ts";
import { isIpv4, isIpv6 } from "./addresses.ts";
import { checkAgreement } from "./local.ts";
import { DomainValidator } from "./domain_validator.ts";

const MAX_USER_LENGTH = 64;
/** The usual user name, which spares the full grammar. */
const PLAIN_USER = /^[\w+-]+(?:\.[\w+-]+)*$/;
/** Words with dots between them, each either in quotes or with a `\` before special characters. */
const USER = /^(?:(?:(?:\\.|[^ ()<>@,;:\\".[\]])+|"(?:\\"|[^"])*")(?:\.(?!$)|$))+$/;
const UNPRINTABLE = /[^ -~\xa0-\u2027\u202a-\uffff]/;
const ADDRESS_LITERAL = /^\[(ipv6:)?(.*)\]$/i;

/** The shared validators, by their two settings. */
const instances: EmailValidator[] = [];

/**
 * Checks the form of an email address, and that its top-level domain exists. Nothing is looked up
 * or sent. The text is not trimmed, and an absent or empty one is not valid.
 *
 * @example
 * ```ts
 * import { EmailValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const { isValid } = EmailValidator.getInstance();
 * assertEquals(["info@example.org", "info@example.ogr"].map(isValid), [true, false]);
 * assertEquals(EmailValidator.getInstance(true).isValid("root@localhost"), true);
 * ```
 */
export class EmailValidator {
  /** @ignore */
  declare readonly [STATE]: {
    readonly allowTld: boolean;
    readonly domainValidator: DomainValidator;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  /**
   * Creates a validator, perhaps with a list of top-level domains of its own.
   *
   * @throws {RangeError} If `domainValidator` has another `allowLocal`.
   */
  constructor(
    allowLocal: boolean = false,
    allowTld: boolean = false,
    domainValidator: DomainValidator = DomainValidator.getInstance(allowLocal),
  ) {
    this[STATE] = {
      allowTld: checkType(allowTld, "allowTld", "boolean"),
      domainValidator: checkAgreement(domainValidator, allowLocal),
    };
    bindMethods(this, ["isValid"]);
  }

  /**
   * Returns a shared validator. `allowLocal` admits hosts such as `localhost`, and `allowTld` a
   * top-level domain on its own, as in `info@org`.
   */
  static getInstance(allowLocal: boolean = false, allowTld: boolean = false): EmailValidator {
    const index = 2 * +checkType(allowLocal, "allowLocal", "boolean") +
      +checkType(allowTld, "allowTld", "boolean");
    return instances[index] ??= new EmailValidator(allowLocal, allowTld);
  }

  /** Tells whether `email` is a user name, an `@`, and a domain or an IP address in brackets. */
  isValid(email: Nullable<string>): boolean {
    if (!isText(email) || email.endsWith(".")) return false;
    const at = email.lastIndexOf("@");
    return at > 0 && this.isValidUser(email.slice(0, at)) &&
      this.isValidDomain(email.slice(at + 1));
  }

  /** Checks the part before the last `@`. A subclass may override it. */
  protected isValidUser(user: string): boolean {
    return user.length <= MAX_USER_LENGTH &&
      (PLAIN_USER.test(user) || (!UNPRINTABLE.test(user) && USER.test(user)));
  }

  /** Checks the part after the last `@`. A subclass may override it. */
  protected isValidDomain(domain: string): boolean {
    const { domainValidator, allowTld } = this[STATE];
    const literal = domain.startsWith("[") && ADDRESS_LITERAL.exec(domain);
    if (literal) return literal[1] ? isIpv6(literal[2]) : isIpv4(literal[2]);
    return domainValidator.isValid(domain) ||
      (allowTld && !domain.startsWith(".") &&
        domainValidator.isValidTld(domain));
  }
}
