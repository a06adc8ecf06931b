import {
  DomainValidator,
  EmailValidator,
  InetAddressValidator,
  RegexValidator,
  type TldList,
  type TldOverride,
  UrlValidator,
} from "@commons-ts/lang/extras/validator";
import type { Random } from "../../../testing/random.ts";
import { args, bool } from "../../generators.ts";
import { check, type Difference, StaticChecks } from "../../suite.ts";
import { method, nearMiss, only, receiver, routine, run, suite } from "./_routines.ts";

const [DOMAIN, EMAIL, INET, URL] = ["Domain", "Email", "InetAddress", "Url"]
  .map((name) => routine(`${name}Validator`));

const TLDS = [
  ..."com com com org de uk COM Info museum arpa localhost localdomain internal c0m x".split(" "),
  ..."рф РФ 中国 xn--p1ai XN--FIQS8S مصر ｃｏｍ ıo".split(" "),
];
const SCRIPTS = [
  "bücheré",
  "ßẞςΣİı",
  "примерЯ",
  "中文ー한",
  "אב1-",
  "مصر٣ـ",
  "e\u0301\u0345ﬁ⒈™Ⴀ",
  "☃😀𝐚",
];
const SLIPS = [
  ...`..--__@@::/\\"'%#?[](),;<>+~|^ \t\n\0\x7f\x85\xa0é。．：＠－\u00ad\u200d\u2028\ud83d`,
  ...["..", "xn--", "%2", "%41", "0", "a"],
];

function label(random: Random): string {
  if (random.chance(0.85)) return run(random, "abcxyzAZ0189-", 1, 3) + run(random, "ae1", 0, 2);
  return random.pick([
    () => run(random, [...random.pick(SCRIPTS)], 1, 5),
    () => run(random, [...random.pick(SCRIPTS)], 1, 5),
    () => run(random, [...random.pick(SCRIPTS) + "ab"], 1, 5),
    () => {
      const around = random.pick(["", "a", "א"]);
      return around + String.fromCodePoint(random.int(0x80, random.pick([0x3400, 0x1ffff]))) +
        around;
    },
    () => random.chance() ? "a".repeat(random.int(62, 64)) : run(random, "éü中яabcde", 20, 45),
  ])();
}

function domain(random: Random): string {
  if (random.chance(0.01)) return "abcdefghi.".repeat(24) + "a".repeat(random.int(8, 10)) + ".com";
  if (random.chance(0.1)) return random.pick([label(random), random.pick(TLDS)]);
  return [...random.array(1, 2, label), random.pick(TLDS)].join(".");
}

function ipv4(random: Random): string {
  return random.array(4, 4, () => random.pick([0, 1, 9, 10, 99, 192, 249, 255, 255, 256])).join(
    ".",
  );
}

function ipv6(random: Random): string {
  const groups = random.array(8, 8, () => run(random, "019afAF", 1, 4));
  if (random.chance(0.25)) groups.splice(6, 2, ipv4(random));
  const from = random.int(0, groups.length);
  const short = `${groups.slice(0, from).join(":")}::${
    groups.slice(from + random.int(0, 8)).join(":")
  }`;
  return (random.chance(0.25) ? groups.join(":") : short) +
    (random.chance(0.15) ? random.pick(["%eth0", "%25en", "%1", "/64", "/128", "%a/129"]) : "");
}

function email(random: Random): string {
  const word = (): string =>
    random.chance(0.8)
      ? run(random, [..."abcXY019+-_'", "é", "!#$%&*/=?^`{|}~", "\\@", "\\ "], 1, 4)
      : `"${run(random, [..."ab @.\\", '\\"'], 0, 4)}"`;
  const user = random.chance(0.03)
    ? "u".repeat(random.int(63, 65))
    : random.array(1, 2, word).join(".");
  const literal = random.pick(["", "IPv6:", "ipv6:"]) + random.pick([ipv4, ipv6])(random);
  return `${user}@${random.chance(0.85) ? domain(random) : `[${literal}]`}`;
}

function url(random: Random): string {
  const maybe = (probability: number, ...parts: string[]): string =>
    random.chance(probability) ? random.pick(parts) : "";
  const host = random.pick([domain, domain, domain, domain, ipv4, () => `[${ipv6(random)}]`]);
  const authority = maybe(0.15, "u@", "u:p@", "u:@", "a%40b:c!@", "é@") + host(random) +
    maybe(0.25, ":80", ":8443", ":", ":65535", ":65536", ":080", ":2147483648");
  const segments = [
    "/a",
    "/b.html",
    "/x",
    "/",
    "/..",
    "/.",
    "/%2e%2E",
    "%2F",
    "/a;b=c",
    "/%20",
    "/~",
  ];
  return random.pick(["http", "http", "https", "https", "ftp", "HTTP", "file", "git+ssh"]) +
    (random.chance(0.9) ? `://${authority}` : random.pick([":", "://"])) +
    run(random, segments, 0, 3) + maybe(0.3, "?", "?a=b&c=d", "?q=é", "?a[]=1", "?%20") +
    maybe(0.15, "#", "#top", "#a/b?c");
}

type Overrides = [list: TldOverride, tlds: string[]][];

const OVERRIDES = ["generic", "countryCode", "local"]
  .flatMap((list) => [`${list}Plus`, `${list}Minus`]) as TldOverride[];
const LISTS: TldList[] = ["generic", "countryCode", "infrastructure", "local"];

function arrayType(list: string): string {
  return list.replace(/[A-Z]/g, "_$&").toUpperCase() +
    (LISTS.some((one) => one === list) ? "_RO" : "");
}

function overrides(random: Random): Overrides {
  return random.chance(0.7) ? [] : random.array(1, 3, () => [
    random.pick(OVERRIDES),
    random.array(0, 3, () => random.pick(["com", "DE", "internal", "x", "localhost", "arpa"])),
  ]);
}

const domains = receiver<[boolean, Overrides]>({
  generate: args(bool, overrides),
  java: (allowLocal, lists) =>
    lists.length === 0 ? DOMAIN.call("getInstance(boolean)", allowLocal) : DOMAIN.call(
      "getInstance(boolean,List)",
      allowLocal,
      lists.map(([list, tlds]) =>
        routine("DomainValidator$Item").call("new(ArrayType,String[])", arrayType(list), tlds)
      ),
    ),
  ours: (allowLocal, lists) => DomainValidator.getInstance(allowLocal, Object.fromEntries(lists)),
});

const emails = receiver<[boolean, boolean]>({
  generate: args(bool, bool),
  java: (...settings) => EMAIL.call("getInstance(boolean,boolean)", ...settings),
  ours: EmailValidator.getInstance,
});

const urls = receiver({
  generate: (random: Random): [string[] | null, string | null, number, boolean] => {
    const options = random.int(0, 15);
    return [
      random.pick([null, null, null, ["HTTP", "file"], []]),
      random.pick([null, null, null, ".*", "[a-z_]+(:\\d+)?"]),
      options,
      options >= UrlValidator.ALLOW_LOCAL_URLS !== random.chance(0.01),
    ];
  },
  java: (schemes, authority, options, allowLocal) =>
    URL.call(
      "new(String[],RegexValidator,long,DomainValidator)",
      schemes,
      authority && routine("RegexValidator").call("new(String)", authority),
      options,
      DOMAIN.call("getInstance(boolean)", allowLocal),
    ),
  ours: (schemes, authority, options, allowLocal) =>
    new UrlValidator(
      schemes,
      authority ? new RegexValidator(authority) : null,
      options,
      DomainValidator.getInstance(allowLocal),
    ),
});

const addresses = only(INET.call("getInstance()"), InetAddressValidator.getInstance);
const anyDomain = nearMiss(domain, SLIPS);
const anyEmail = nearMiss(email, SLIPS);
const anyUrl = nearMiss(url, SLIPS);
const anyTld = nearMiss((random) => random.pick(["", "", "."]) + random.pick(TLDS), ".。 a");
const anyAddress = nearMiss(
  (random) => random.pick([ipv4, ipv6, ipv6])(random),
  "::..01fg%/ -+\n٣",
);

const absentText: Difference = {
  input: "`isValidTld(null)`, `InetAddressValidator.isValid(null)` and their like",
  java: "`NullPointerException`",
  ours: "`false`",
  reason: "documented",
  test: "extras/validator/_net/net_test.ts",
  covers: ({ args, java, ours }) =>
    args[1] === null && java.throws === "TypeError" && ours.value === false,
};

const blankGroup: Difference = {
  input: '`InetAddressValidator.isValid("1: :2::")`',
  java: "`true`: a blank group counts as `::`",
  ours: "`false`",
  reason: "documented",
  test: "extras/validator/_net/net_test.ts",
  covers: ({ args, java, ours }) =>
    /(^|:)[^!-\uffff]+(:|%|\/|\]|$)/.test(args[1] as string) && java.value === true &&
    ours.value === false,
};

export default [
  suite(DOMAIN, DomainValidator, {
    differences: [absentText],
    checks: [
      method(domains, "isValid(String)", anyDomain),
      {
        ...method(
          only(DOMAIN.call("getInstance()"), DomainValidator.getInstance),
          "isValid(String)",
          anyDomain,
        ),
        name: "getInstance()",
      },
      ...["", "Generic", "CountryCode", "Infrastructure", "Local"]
        .map((kind) => method(domains, `isValid${kind}Tld(String)`, anyTld, [[false, []], null])),
      method(domains, "isAllowLocal()"),
      check({
        name: "getOverrides(ArrayType)",
        generate: (
          random,
        ): [unknown[], TldOverride] => [domains.generate(random), random.pick(OVERRIDES)],
        java: (settings, list) =>
          domains.java(...settings).call("getOverrides(ArrayType)", arrayType(list)),
        ours: (settings, list) => (domains.ours(...settings) as DomainValidator).getOverrides(list),
      }),
      check({
        name: "getTLDEntries(ArrayType)",
        once: true,
        generate: () => [],
        java: () =>
          [...LISTS, ...OVERRIDES].map((list) =>
            DOMAIN.call("getTLDEntries(ArrayType)", arrayType(list))
          ),
        ours: () => [...LISTS, ...OVERRIDES].map(DomainValidator.getTLDEntries),
      }),
      check({
        name: "updateTLDOverride(ArrayType,String[]), too late",
        once: true,
        generate: () => [],
        java: () => [
          DOMAIN.call("getInstance()"),
          DOMAIN.call("updateTLDOverride(ArrayType,String[])", "GENERIC_PLUS", ["x"]),
        ],
        ours: () => [
          DomainValidator.getInstance(),
          DomainValidator.updateTLDOverride("genericPlus", "x"),
        ],
      }),
    ],
  }),
  suite(EMAIL, EmailValidator, {
    differences: [blankGroup],
    sampleSize: 50,
    checks: [
      method(emails, "isValid(String)", anyEmail),
      check({
        name: "getInstance() and getInstance(boolean)",
        generate: anyEmail,
        java: (text) =>
          [EMAIL.call("getInstance()"), EMAIL.call("getInstance(boolean)", true)]
            .map((validator) => validator.call("isValid(String)", text)),
        ours: (text) =>
          [EmailValidator.getInstance(), EmailValidator.getInstance(true)].map(({ isValid }) =>
            isValid(text)
          ),
      }),
    ],
  }),
  suite(INET, InetAddressValidator, {
    differences: [absentText, blankGroup],
    sampleSize: 20,
    checks: ["", "Inet4Address", "Inet6Address"]
      .map((kind) => method(addresses, `isValid${kind}(String)`, anyAddress, [[], "1: :2::"])),
  }),
  suite(URL, UrlValidator, {
    differences: [{
      input: "a URL whose user, host and port are over 2,048 characters and not all ASCII",
      java: "may be valid",
      ours: "not valid",
      reason: "limit",
      test: "extras/validator/_net/net_test.ts",
    }],
    sampleSize: 50,
    checks: [
      ...["ALLOW_ALL_SCHEMES", "ALLOW_2_SLASHES", "NO_FRAGMENTS", "ALLOW_LOCAL_URLS"]
        .map((name) => new StaticChecks(URL, UrlValidator).field(name)),
      method(urls, "isValid(String)", anyUrl),
      {
        ...method(
          only(URL.call("getInstance()"), UrlValidator.getInstance),
          "isValid(String)",
          anyUrl,
        ),
        name: "getInstance()",
      },
    ],
  }),
];
