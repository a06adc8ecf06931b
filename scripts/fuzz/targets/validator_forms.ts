import { lookupLocale } from "@commons-ts/lang/extras/locale";
import { Validator, ValidatorResources } from "@commons-ts/lang/extras/validator/forms";
import { escapeXml10 } from "@commons-ts/lang/strings/escape";
import type { Target } from "../target.ts";

const variable = (name: string, value: string): string =>
  `<var><var-name>${name}</var-name><var-value>${escapeXml10(value)}</var-value></var>`;

const RULES = `<form-validation><global>
<validator name="own" classname="A" method="own" msg="m" depends="integer"/>
<constant><constant-name>c</constant-name><constant-value>3</constant-value></constant></global>
<formset><form name="g"><field property="a.b[0]" depends="own,intRange" page="0">
<arg key="\${var:min}" resource="false"/><arg1 key="m"/>${variable("min", "${c}")}${
  variable("max", "9")
}
</field></form><form name="f" extends="g"><field property="n" indexedListProperty="rows"
depends="required,date,url"><msg name="date" key="m"/>${variable("datePattern", "yyyy")}
${variable("schemes", "http")}</field></form></formset>
<formset language="de"><form name="f"><field property="rows(0)" depends="requiredif"/></form></formset>
</form-validation>`;

const BEAN = { a: { b: ["2"] }, rows: [{ n: "2020" }, null] };
const OPTIONS = { methods: { own: () => true }, files: { "t.properties": "m={0}" }, messages: "t" };

/** Fails on an error that only wraps a fault of ours. */
function validate(xml: string, bean: object): void {
  try {
    const resources = new ValidatorResources(xml, OPTIONS);
    resources.check();
    const validator = new Validator(resources, "f", { locale: "de", convert: true });
    validator.validate(bean);
    validator["~standard"].validate(bean);
  } catch (error) {
    const { cause } = error as Error;
    const isFault = cause instanceof TypeError ||
      cause instanceof Error && /stack/.test(cause.message);
    throw isFault ? cause : error;
  }
}

export default [
  {
    name: "rule files",
    samples: [RULES],
    tokens: [
      ...[
        '"',
        "${",
        "}",
        "${c}",
        ",",
        "[]",
        "-1",
        "__proto__",
        "<arg key='k'/>",
        "<var/>",
        "<msg/>",
      ],
      ...[' extends="f"', ' bundle="b"', ' resource="true"', ",own", ",mask", ",validwhen"],
    ],
    errors: ["DigesterError", "ValidatorError"],
    run: (xml) => validate(xml, BEAN),
  },
  {
    name: "validwhen",
    samples: ["(*this* != null)", "((rows[].n >= 0x1F) or ((a.b[0] == 'x') and (-1 < \"y\")))"],
    tokens: [..."()[].'\"<>=!-0 ", " and ", " or ", "*this*", "null", "constructor"],
    errors: ["ValidatorError"],
    run(test): void {
      const field = `<field property="n" indexedListProperty="rows" depends="validwhen">`;
      const form = `<form name="f">${field}${variable("test", test)}</field></form>`;
      validate(`<form-validation><formset>${form}</formset></form-validation>`, BEAN);
    },
  },
  {
    name: "submitted forms",
    samples: ["a.b[0]=4&rows[0].n=2020&rows[1]=http://example.com/a&rows=1"],
    tokens: [..."[].()&=09", "rows", "__proto__", "99999999999"],
    errors: [],
    run(query): void {
      const fields = new URLSearchParams(query);
      for (const bean of [fields, Object.fromEntries(fields)]) validate(RULES, bean);
    },
  },
  {
    name: "Accept-Language",
    samples: ["de-CH, en;q=0.8, *;q=0"],
    tokens: [..."-,;=.* 01", "q=", "de"],
    errors: [],
    run: (header) => lookupLocale(header, ["en", "de"]),
  },
] satisfies Target[];
