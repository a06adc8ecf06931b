import { CatalogFactory } from "@commons-ts/lang/extras/chain";
import { ConfigParser, DigesterError } from "@commons-ts/lang/extras/chain/config";
import {
  DefaultParser,
  HelpFormatter,
  Option,
  Options,
  ParseError,
} from "@commons-ts/lang/extras/cli";
import { DiscoverClass } from "@commons-ts/lang/extras/discovery";
import {
  ExtendedProperties,
  MessageFormat,
  parseProperties,
  stringifyProperties,
} from "@commons-ts/lang/extras/properties";
import type { Target } from "../target.ts";

const OPTIONS = new Options()
  .addOption("v", "verbose", false, null)
  .addOption(null, "version", false, null)
  .addOption(Option.builder("n").longOpt("count").hasArg().converter(Number).get())
  .addOption(Option.builder("D").numberOfArgs(2).valueSeparator().get())
  .addOption(Option.builder("l").hasArgs().optionalArg().valueSeparator(",").get());

const PROPERTIES = [
  "# c\na = 1\r\nb:x\\\n  y\nc\\ d \\u00e9\\t",
  "a = x, y\\, z\nb = ${a}/${c}\nc = ${d}\ninclude = other\nd = c:\\\\e",
];
const PROPERTY_TOKENS = [
  ..."=: #!\\\n\r,}\ufeff",
  "\\u",
  "\\\n",
  "${",
  "${b}",
  "\xff\xfe",
  "\xef\xbb\xbf",
];

const LOOKUP = "org.apache.commons.chain.generic.LookupCommand";

function checkSame(before: Iterable<unknown>, after: Iterable<unknown>): void {
  if (JSON.stringify([...before]) !== JSON.stringify([...after])) {
    throw new Error("What was written reads back as something else");
  }
}

export default [
  {
    name: "command lines",
    samples: ["-vn 3 --count=-4 -Dk=v -l a,b c -- -x", '--verb -D k "v" file'],
    tokens: [...'-=, "vnDl', "--", " -", "--ver", "-1e3"],
    errors: [],
    run(text, random): void {
      const args = text.split(" ");
      try {
        new DefaultParser().parse(OPTIONS, args, random.pick(["throw", "stop", "skip"] as const))
          .getParsedOptionValues("n");
      } catch (error) {
        if (!(error instanceof ParseError && error.errorOffset < args.length)) throw error;
      }
    },
  },
  {
    name: "help text",
    samples: ["Print the name of each file\nthat is read,\tand its size"],
    tokens: [..." \t\n\r", "word"],
    errors: [],
    run(text, random): void {
      const width = random.int(2, 30);
      const wrapped = new HelpFormatter({ width }).renderWrappedText(text, random.int(0, 35));
      if (wrapped.split("\n").some((line) => line.length > width)) {
        throw new Error("A line is too long");
      }
      // Java's idea of a blank includes the control characters.
      const visible = (all: string): string => all.replace(/[^!-\uffff]|\s/g, "");
      if (visible(wrapped) !== visible(text)) throw new Error("Text was lost");
    },
  },
  {
    name: "properties",
    samples: PROPERTIES,
    tokens: PROPERTY_TOKENS,
    errors: ["RangeError"],
    run(text, random): void {
      const bytes = Uint8Array.from(text, (char) => char.charCodeAt(0));
      const properties = parseProperties(random.chance() ? text : bytes);
      const file = stringifyProperties(properties, { escapeUnicode: random.chance() });
      checkSame(properties, parseProperties(new TextEncoder().encode(file)));
    },
  },
  {
    name: "extended properties",
    samples: PROPERTIES,
    tokens: PROPERTY_TOKENS,
    errors: ["RangeError"],
    run(text): void {
      const properties = new ExtendedProperties(text, { includes: { other: "e = 1" } });
      properties.interpolated();
      checkSame(properties, new ExtendedProperties(properties.save()));
    },
  },
  {
    name: "message patterns",
    samples: [
      "It''s '{'{0}: {0,number,#,##0.0} {1,date,yyyy} {1,time,short}",
      "{0,choice,-1#less|0#none|0<{0,choice,1#one'|'2#{0,number,percent}}}",
    ],
    tokens: [..."{}',#<|01\u221e\u2264", "''", "{0,choice,0#", ",number,", ",date,"],
    errors: ["RangeError"],
    run(pattern, random): void {
      const number = random.pick([0, 1, -2.5, 1e12]);
      new MessageFormat(pattern, { locale: "de" }).format([number, number]);
    },
  },
  {
    name: "services files",
    samples: ["# c\nGone\r\n Map # x\n"],
    tokens: [..."#\n\r ", "Map", "__proto__", "constructor"],
    errors: ["DiscoveryError"],
    run(text): void {
      const found = new DiscoverClass({ loader: { Map }, resources: () => text }).find("S");
      if (found !== Map) throw new Error("Found a class that the loader does not have");
    },
  },
  {
    name: "catalog files",
    samples: [
      `<catalog><define name="l" className="${LOOKUP}"/><chain name="a"><l name="b" optional="true"/></chain><chain name="b"/></catalog>`,
    ],
    tokens: [
      "<chain>",
      "</chain>",
      '<l name="a"/>',
      "<catalog/>",
      ' commands="x"',
      ' __proto__="x"',
      ' frozen="1"',
    ],
    errors: ["RangeError"],
    run(xml): void {
      const catalogFactory = new CatalogFactory();
      try {
        new ConfigParser({ catalogFactory }).parse(xml);
      } catch (error) {
        // What a rule threw is judged by itself.
        if (error instanceof DigesterError && error.cause === undefined) return;
        throw (error as Error).cause ?? error;
      }
      catalogFactory.getCommand("a")?.execute({});
    },
  },
] satisfies Target[];
