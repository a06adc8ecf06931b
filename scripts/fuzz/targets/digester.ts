import {
  Digester,
  DigesterError,
  ExtendedBaseRules,
  MultiVariableExpander,
  VariableSubstitutor,
} from "@commons-ts/lang/extras/digester";
import type { Target } from "../target.ts";

const DECLARATIONS =
  `<!ENTITY % t "CDATA"><!ENTITY % p "<!ENTITY g '&#60;b/>'>">%p;<!-- c --><?p q?>
<!ELEMENT a (b?,(c|d)*)><!ELEMENT b (#PCDATA|c)*><!NOTATION n PUBLIC "p">`;
const DTD = `${DECLARATIONS}
<![IGNORE[<!X>]]><![INCLUDE[<!ATTLIST a x %t; "&#65;" y (m|n) #IMPLIED>]]>`;

/** A rule has nothing to throw here but a `RangeError`, so any other cause is a fault of ours. */
function read(xml: string | Uint8Array, external: string, namespaceAware: boolean): void {
  const digester = new Digester().setRules(new ExtendedBaseRules())
    .setNamespaceAware(namespaceAware)
    .setEntityResolver(() => external)
    .setSubstitutor(new VariableSubstitutor(new MultiVariableExpander().addSource("$", { v: 1 })))
    .addFactoryCreate("*", () => ({ n: 0 }))
    .addSetProperties("*")
    .addBeanPropertySetter("*");
  try {
    const root = digester.parse(xml);
    if (Object.getPrototypeOf(root) !== Object.prototype) throw new Error("A prototype changed");
  } catch (error) {
    if (!(error instanceof DigesterError) || error.errorOffset > xml.length) throw error;
    const { cause } = error;
    if (cause && !(cause instanceof RangeError && cause.message.startsWith("Cannot"))) throw cause;
  }
}

const TOKENS = [
  ..."<>()|&;%\"'[]:/\r\0",
  ..."<a> </a> &e; &f; &g; %p; &#x0; <![CDATA[ ]]> <!-- --> ${v} ${ __proto__ xmlns:p".split(" "),
  "<!ENTITY e '&f;&f;'>",
  "<![IGNORE[",
];

export default [
  {
    name: "XML documents",
    samples: [
      '<?xml version="1.0" encoding="ISO-8859-1"?><a n="1" xmlns:p="u"><p:b>\xe9${v}</p:b></a>',
      '<!DOCTYPE a [<!ENTITY e "t"><!ENTITY f "<b x=\'&e;\'>&e;</b>">]><a y="&e;">&f;</a>',
      `<!DOCTYPE a PUBLIC "p" "s" [${DECLARATIONS}]><a>&g;<![CDATA[<]]></a>`,
      "\xff\xfe<\0a\0/\0>\0",
    ],
    tokens: TOKENS,
    errors: [],
    run(xml, random): void {
      const content = random.chance() ? xml : Uint8Array.from(xml, (char) => char.charCodeAt(0));
      read(content, "", random.chance());
    },
  },
  {
    name: "external DTDs",
    samples: [DTD],
    tokens: TOKENS,
    errors: [],
    run: (dtd) => read('<!DOCTYPE a SYSTEM "s"><a y=" m ">&g;</a>', dtd, false),
  },
] satisfies Target[];
