/**
 * Checks of what rules are told about a document: its text, attributes, entities and namespaces.
 *
 * @module
 */
import {
  ExtendedBaseRules,
  MultiVariableExpander,
  VariableSubstitutor,
} from "@commons-ts/lang/extras/digester";
import { getBytes } from "@commons-ts/lang/strings";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, lambda, variable, withValue } from "../../expression.ts";
import { type Check, check } from "../../suite.ts";
import {
  DIGESTER,
  type Files,
  fixtures,
  javaParse,
  javaTrace,
  ourDigester,
  PACKAGE,
  trace,
  withDigester,
} from "./_fixtures.ts";

interface Vocabulary {
  elements: string[];
  attributes: string[];
  values: string[];
  texts: string[];
}

const PLAIN: Vocabulary = {
  elements: ["a", "b", "c-d", "é"],
  attributes: ["x", "y", "__proto__"],
  values: ["1", " ", "\t", "\r\n", "é", "&amp;", "&#10;", "&#x1F600;", ">", "'"],
  texts: ["t", " ", "\r\n", "\r", "ü", "&lt;", "&#13;", "<![CDATA[<&]]>", "<!-- c -->", "<?p q?>"],
};

const WITH_ENTITIES: Vocabulary = {
  elements: ["a", "b"],
  attributes: ["x", "y"],
  values: ["1", "  ", "&e;", "&f;"],
  texts: ["t", "&e;", "&f;", "&g;"],
};

const WITH_NAMESPACES: Vocabulary = {
  elements: ["a", "a", "p:a", "p:b", "q:b"],
  attributes: ["x", "p:y", "xml:lang", "xmlns", "xmlns:p", "xmlns:q", "xmlns:q"],
  values: ["u", "v"],
  texts: ["t"],
};

const WITH_VARIABLES: Vocabulary = {
  elements: ["a"],
  attributes: ["x", "y"],
  values: ["1", "${a}", "#{a}", "${b}", "$", "}"],
  texts: ["t", "${a}", "#{a}", "${b}", "${c}", "$", "{a}", "#"],
};

const DECLARATIONS = [
  '<!ENTITY e "E">',
  '<!ENTITY e " 1\n&#10;2 ">',
  "<!ENTITY e '&#38;#60;&amp;\"'>",
  '<!ENTITY f "[&e;]">',
  "<!ENTITY f \"<b x='&e;'>&e;</b>\">",
  '<!ENTITY f "&g;">',
  '<!ENTITY g "&f;">',
  '<!ENTITY g "<b>">',
  '<!ENTITY g SYSTEM "part.xml">',
  '<!ENTITY g PUBLIC "-//P//EN" "absent.xml">',
  "<!ENTITY % p \"<!ENTITY e 'P'>\">%p;",
  '<!ENTITY % q SYSTEM "more.dtd">%q;',
  '<!ATTLIST b x CDATA "&#65; d" z CDATA #IMPLIED>',
  '<!ATTLIST a y NMTOKENS #IMPLIED z (m|n) #FIXED "m">',
  "<!-- it's > -->",
  "<?p 'q?>",
  "<!ELEMENT b ANY>",
];

const FILES: Files = [
  ["part.xml", '<?xml version="1.0" encoding="UTF-8"?>one<b x="1">\r\n&e;</b>'],
  [
    "more.dtd",
    `<!ENTITY % type "CDATA"><!ENTITY % on "INCLUDE"><!ATTLIST a w %type; "W">
    <![IGNORE[<!ENTITY e "no">]]><![%on;[<!ENTITY e "%type;">]]>`,
  ],
];

function element(random: Random, words: Vocabulary, depth = 0): string {
  const name = random.pick(words.elements);
  const attributes = [...new Set(random.array(0, 2, () => random.pick(words.attributes)))]
    .map((key) => ` ${key}="${random.array(0, 3, () => random.pick(words.values)).join("")}"`);
  const content = random.array(
    0,
    3,
    () =>
      depth < 2 && random.chance(0.4)
        ? element(random, words, depth + 1)
        : random.pick(words.texts),
  ).join("");
  const start = name + attributes.join("");
  return content ? `<${start}>${content}</${name}>` : `<${start}/>`;
}

function withDoctype(random: Random): string {
  const external = random.pick(["", "", ' SYSTEM "more.dtd"', ' PUBLIC "-//A//EN" "absent.dtd"']);
  const declarations = random.array(0, 4, () => random.pick(DECLARATIONS)).join("\n");
  const rest = '<!ENTITY f "F"><!ENTITY g "G">' +
    (external.includes("more") ? "" : DECLARATIONS[0]);
  return `<!DOCTYPE a${external} [${declarations}${rest}]>${element(random, WITH_ENTITIES)}`;
}

function damaged(random: Random): string {
  const xml = element(random, PLAIN);
  const at = random.int(0, xml.length);
  return xml.slice(0, at) + random.pick(["", ...'<>&"/= \0', "]]>", "<a>"]) +
    xml.slice(at + random.int(0, 1));
}

const javaTraceAll = (probe: unknown = null): unknown[] => [
  DIGESTER.call("setRules(Rules)", new JavaClass(`${PACKAGE}.ExtendedBaseRules`).call("new()")),
  DIGESTER.call("addRule(String,Rule)", "*", javaTrace("", probe)),
];

function traced(): [digester: ReturnType<typeof ourDigester>, log: unknown[]] {
  return [ourDigester(FILES).setRules(new ExtendedBaseRules()), []];
}

function events(name: string, generate: (random: Random) => string, ...fixed: string[]): Check {
  return check({
    name,
    fixed: fixed.map((xml): [string] => [xml]),
    generate: (random): [string] => [generate(random)],
    java: (xml) => withDigester(FILES, javaTraceAll(), javaParse(xml)),
    ours(xml): unknown {
      const [digester, log] = traced();
      return [digester.addRule("*", trace(log, "")).parse(xml), log];
    },
  });
}

const VARIABLES: [string, string][] = [["a", "<A>"], ["b", "${a}#{a}"]];

export const DOCUMENT_CHECKS: Check[] = [
  events("well-formed documents", (random) => element(random, PLAIN)),
  events("damaged documents", damaged, "", "<a/><a/>", '<a x="1" x="2"/>'),
  events("DOCTYPE", withDoctype, '<!DOCTYPE a SYSTEM "absent.dtd"><a>&nbsp;</a>'),
  check<[xml: string, charset: string]>({
    name: "encodings",
    fixed: [['<?xml version="1.0" encoding="windows-1252"?><a>\x80\x9f</a>', "ISO-8859-1"]],
    generate(random): [xml: string, charset: string] {
      const charset = random.pick(["UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "ISO-8859-1"]);
      const declared = charset === "ISO-8859-1" && random.chance()
        ? random.pick(["UTF-8", "US-ASCII", "latin1", "windows-1251", "ISO-8859-15", "no-such"])
        : charset;
      const mark = charset !== "UTF-16" && charset[0] === "U" && random.chance() ? "\ufeff" : "";
      const text = random.pick(["a", "\x80ä", "¤ÿ", "€\u{1f600}"]);
      return [`${mark}<?xml version="1.0" encoding="${declared}"?><a>${text}</a>`, charset];
    },
    java: (xml, charset) =>
      withDigester(
        [],
        javaTraceAll(),
        DIGESTER.call("parse(InputStream)", fixtures.call("bytes(String,Charset)", xml, charset)),
      ),
    ours(xml, charset): unknown {
      const [digester, log] = traced();
      return [digester.addRule("*", trace(log, "")).parse(getBytes(xml, charset)), log];
    },
  }),
  check({
    name: "namespaces",
    generate: (random): [xml: string, aware: boolean] => [
      `<r xmlns:p="w">${element(random, WITH_NAMESPACES)}</r>`,
      random.chance(0.9),
    ],
    java: (xml, aware) =>
      withDigester([], [
        DIGESTER.call("setNamespaceAware(boolean)", aware),
        javaTraceAll(lambda([
          DIGESTER.call("getNamespaceAware()"),
          DIGESTER.call("getMatch()"),
          DIGESTER.call("getCurrentElementName()"),
          DIGESTER.call("findNamespaceURI(String)", "q"),
          DIGESTER.call("getCurrentNamespaces()").call("get(Object)", ""),
          DIGESTER.call("getDocumentLocator()").call("getColumnNumber()"),
        ])),
      ], javaParse(xml)),
    ours(xml, aware): unknown {
      const [digester, log] = traced();
      const probe = (): unknown => [
        digester.getNamespaceAware(),
        digester.getMatch(),
        digester.getCurrentElementName(),
        digester.findNamespaceURI("q"),
        digester.getCurrentNamespaces().get("") ?? null,
        digester.getDocumentLocator()?.column,
      ];
      return [
        digester.setNamespaceAware(aware).addRule("*", trace(log, "", probe)).parse(xml),
        log,
      ];
    },
  }),
  check({
    name: "variables",
    generate: (random): [xml: string, markers: string[], inText: boolean] => [
      element(random, WITH_VARIABLES),
      random.array(1, 2, () => random.pick(["$", "$", "#", ""])),
      random.chance(0.8),
    ],
    java(xml, markers, inText): unknown {
      const substitutor = withValue(
        new JavaClass(`${PACKAGE}.substitution.MultiVariableExpander`).call("new()"),
        (expander) => [
          markers.map((marker) => expander.call("addSource(String,Map)", marker, VARIABLES)),
          new JavaClass(`${PACKAGE}.substitution.VariableSubstitutor`)
            .call("new(VariableExpander,VariableExpander)", expander, inText ? variable(0) : null),
        ],
      ).call("getLast()");
      const setUp = [DIGESTER.call("setSubstitutor(Substitutor)", substitutor), javaTraceAll()];
      return withDigester([], setUp, javaParse(xml));
    },
    ours(xml, markers, inText): unknown {
      const [digester, log] = traced();
      const expander = new MultiVariableExpander();
      for (const marker of markers) expander.addSource(marker, new Map(VARIABLES));
      digester.setSubstitutor(new VariableSubstitutor(expander, inText ? expander : null));
      return [digester.addRule("*", trace(log, "")).parse(xml), log];
    },
  }),
];
