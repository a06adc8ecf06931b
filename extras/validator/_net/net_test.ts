import { assert, assertEquals, assertFalse, assertStrictEquals, assertThrows } from "@std/assert";
import { domainToASCII } from "node:url";
import { fc } from "../../../scripts/testing/fast_check.ts";
import {
  DomainValidator,
  EmailValidator,
  InetAddressValidator,
  RegexValidator,
  UrlValidator,
} from "../mod.ts";
import { toAscii } from "./idn.ts";

/** Asserts the verdicts, which are Java's, so that a failure lists the texts that got the other. */
function assertVerdicts({ isValid }, valid, invalid) {
  assertEquals(valid.filter((text) => !isValid(text)), []);
  assertEquals(invalid.filter(isValid), []);
}

Deno.test("domains", () => {
  const longest = "abcdefghi.".repeat(25) + "com";
  assertVerdicts(
    DomainValidator.getInstance(),
    ["a.com.", "A.COM", "a--b.com", "1.com", longest, `${"a".repeat(63)}.com`],
    ["com", "a..com", "-a.com", "a-.com", "a_b.com", " a.com", `a${longest}`, "a.localhost", null],
  );
  assertVerdicts(DomainValidator.getInstance(true), ["a", "1", "a.localhost"], [
    "a.",
    "1.2",
    "a.b",
  ]);
});

Deno.test("international domains follow IDNA 2003", () => {
  assertVerdicts(
    DomainValidator.getInstance(),
    [
      "ß.de",
      "a.РФ",
      "é.com。",
      "a.ｃｏｍ",
      "☃.com",
      "א1א.com",
      `${"é".repeat(57)}.com`,
      `${"a".repeat(63)}.рф`,
    ],
    [
      "😀.com",
      "a\u00adb.com",
      "é-.com",
      "xn--é.com",
      "אa.com",
      "א1.com",
      "a.ıo",
      `${"é".repeat(58)}.com`,
    ],
  );
});

Deno.test("Punycode agrees with the host's", () => {
  const label = fc.string({ unit: fc.constantFrom(..."abéü中文я𠀀"), minLength: 1, maxLength: 12 });
  fc.assert(fc.property(label, (text) => assertEquals(toAscii(text), domainToASCII(text))));
});

Deno.test("a validator's own overrides add and remove top-level domains", () => {
  const genericPlus = ["Internal", "corp"];
  const domains = DomainValidator.getInstance(false, { genericPlus, countryCodeMinus: ["de"] });
  genericPlus.push("later");
  assertVerdicts(domains, ["a.internal", "a.org"], ["a.de", "a.later"]);
  assertEquals(domains.getOverrides("genericPlus"), ["corp", "internal"]);
  assert(new EmailValidator(false, false, domains).isValid("a@b.corp"));
  assert(new UrlValidator(null, null, 0, domains).isValid("http://b.corp/"));
  assertFalse(DomainValidator.getInstance().isValid("a.internal"));
});

Deno.test("an override for the whole program must come before the first validator", async () => {
  const { DomainValidator } = await import("./domain_validator.ts?unused");
  DomainValidator.updateTLDOverride("genericPlus", "Corp", "home");
  DomainValidator.updateTLDOverride("genericMinus", ["zip"]);
  assertEquals(DomainValidator.getTLDEntries("genericPlus"), ["corp", "home"]);
  assertVerdicts(DomainValidator.getInstance(), ["a.corp"], ["a.zip"]);
  assertVerdicts(DomainValidator.getInstance(false, { genericMinus: [] }), ["a.corp", "a.zip"], []);
  assertThrows(() => DomainValidator.updateTLDOverride("genericPlus"), Error, "once a validator");
});

Deno.test("email addresses", () => {
  assertVerdicts(
    EmailValidator.getInstance(),
    [
      '"a@b".c@x.com',
      "a\\@b@x.com",
      "é@x.com",
      "a@[1.1.1.1]",
      "a@[IPv6:::1]",
      `${"a".repeat(64)}@x.com`,
    ],
    [
      "a@x.com.",
      "a..b@x.com",
      "a b@x.com",
      "a@[::1]",
      "a@com",
      "@x.com",
      `${"a".repeat(65)}@x.com`,
    ],
  );
  assertVerdicts(EmailValidator.getInstance(false, true), ["a@com", "a@рф"], ["a@.com", "a@ogr"]);
  assertStrictEquals(EmailValidator.getInstance(), EmailValidator.getInstance(false, false));
});

Deno.test("IP addresses", () => {
  assertVerdicts(
    InetAddressValidator.getInstance(),
    [
      "0.0.0.0",
      "::",
      "1:2:3:4:5:6:7::",
      "1:2:3:4:5::1.2.3.4",
      "::1%a/64",
      `${"ffff:".repeat(6)}255.255.255.255`,
    ],
    ["00.0.0.0", "256.0.0.0", "1.1.1.1\n", "1.1.1.1/8", ":::", "1:2:3:4::5:6:7:8", "::1/129"],
  );
});

Deno.test("unlike in Java, an absent text or a blank group is just not valid", () => {
  assertVerdicts(InetAddressValidator.getInstance(), [], [null, undefined, "1: :2::"]);
  assertFalse(DomainValidator.getInstance().isValidTld(null));
});

Deno.test("URLs", () => {
  const at = (rests) => rests.map((rest) => `http://${rest}`);
  assertVerdicts(
    UrlValidator.getInstance(),
    at(["x.com:", "u:@x.com:65535", "[::1]:80", "x.com/a/..", "x.com?é[]", "é.com:80", "1.1.1.1"]),
    at([
      "x.com:65536",
      "x.com//",
      "x.com/%2e%2e/",
      "x.com/é",
      "x.com?%",
      "x.com#a#b",
      "x.com/[",
      "u]@x.com",
      "[1::2::3]",
      "",
    ]),
  );
});

Deno.test("an international user and host are converted only up to 2,048 characters", () => {
  const url = (last) => `http://${"é.".repeat(1020)}${last}@x.com`;
  assertVerdicts(UrlValidator.getInstance(), [url("uu")], [url("uuu")]);
});

Deno.test("every constructor of UrlValidator finds its arguments", () => {
  const { ALLOW_LOCAL_URLS, NO_FRAGMENTS, ALLOW_2_SLASHES } = UrlValidator;
  const hosts = new RegexValidator("a_b");
  assertVerdicts(new UrlValidator(NO_FRAGMENTS + ALLOW_2_SLASHES), ["ftp://x.com//"], [
    "ftp://x.com#",
  ]);
  assertVerdicts(new UrlValidator(["FILE"]), ["file:///a", "file://#a"], [
    "http://x.com",
    "file://c:/a",
    "file://",
    "file:#a",
  ]);
  assertVerdicts(new UrlValidator(null, ALLOW_LOCAL_URLS), ["http://a"], ["http://a_b"]);
  assertVerdicts(new UrlValidator(hosts, ALLOW_LOCAL_URLS), ["http://a", "http://a_b"], []);
  assertVerdicts(new UrlValidator(["ws"], hosts), ["ws://a_b"], ["http://a_b", "ws://a"]);
});

Deno.test("a subclass can tighten one part", () => {
  class WithoutQuery extends UrlValidator {
    isValidQuery(query) {
      return query === null;
    }
  }
  assertVerdicts(new WithoutQuery(), ["http://x.com/"], ["http://x.com/?"]);
});

Deno.test("where any authority or user is allowed, the syntax around it still counts", () => {
  const urls = new UrlValidator(new RegexValidator(".*"), 0);
  assertVerdicts(urls, ["http://[::1]:2147483647"], [
    "http://[::1]:2147483648",
    "http://[x]",
    "http://[x",
  ]);
  class AnyUser extends EmailValidator {
    isValidUser() {
      return true;
    }
  }
  assertVerdicts(new AnyUser(false), [" @x.com"], ["@x.com"]);
});

Deno.test("a wrong argument is an error that names it", () => {
  const local = DomainValidator.getInstance(true);
  assertThrows(() => EmailValidator.getInstance().isValid(5), TypeError, "the text to validate");
  assertThrows(() => EmailValidator.getInstance({ allowLocal: true }), TypeError, "allowLocal");
  assertThrows(() => new EmailValidator(false, false, local), RangeError, "allows local names");
  assertThrows(() => new EmailValidator(false, false, {}), TypeError, "domainValidator");
  assertThrows(() => new UrlValidator("https"), TypeError, "an array of schemes");
  assertThrows(() => local.getOverrides("GENERIC_PLUS"), RangeError, "genericPlus");
  assertThrows(() => DomainValidator.getInstance(false, { genericPlus: "a" }), TypeError, "array");
});
