import { checkPresent, checkType, wrongType } from "../../internal/checks.ts";
import { isObject } from "../../internal/kind.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { quote } from "../../internal/quote.ts";
import { fieldsOf } from "../../internal/state.ts";
import { type Fields, kindOf, unbox } from "../../internal/structure/kinds.ts";
import { keySet, readExclude } from "../_arguments.ts";
import type { ReflectionToStringOptions } from "../options.ts";
import { type ToStringSettings, ToStringStyle } from "../to_string_style.ts";
import { isPrimitiveInJava, printedKeys, Printer } from "./printer.ts";
import { identityText, isJsonStructure } from "./text.ts";

/** Returns `style` after checking that it is one. */
export function checkStyle(style: unknown): ToStringStyle {
  if (style instanceof ToStringStyle) return style;
  throw wrongType(style, "style", "a ToStringStyle");
}

/** The outermost object of a text: the one whose fields are added one by one. */
export class ObjectText {
  private readonly object: unknown;
  private readonly printer: Printer;

  constructor(object: unknown, settings: ToStringSettings) {
    this.object = object;
    this.printer = new Printer(settings);
    if (object !== null || settings.json) this.printer.startObject(object);
  }

  /** Adds a field. Without `fullDetail`, the style decides. */
  addValue(name: unknown, value: unknown, fullDetail: boolean | undefined): void {
    const printer = this.printer;
    const field = this.checkName(name);
    if (fullDetail != null) checkType(fullDetail, "fullDetail", "boolean");
    if (fullDetail === false && printer.settings.json) {
      throw new TypeError(
        `Cannot summarize the field ${quote(field!)}: a JSON style needs full detail`,
      );
    }
    const detail = fullDetail ?? (printer.settings.defaultFullDetail || isPrimitiveInJava(value));
    printer.run(this.object, () => {
      printer.startField(field);
      printer.value(value, field, detail);
    });
  }

  /** Adds a field whose number has a notation of its own. */
  addNumber(name: unknown, value: number, print: (value: number) => string): void {
    const printer = this.printer;
    const field = this.checkName(name);
    printer.run(this.object, () => {
      printer.startField(field);
      printer.value(value, field, true, print);
    });
  }

  /** Adds the class name and identity of `value`, which Java follows with no separator. */
  addIdentity(value: unknown): void {
    checkPresent(value, "object");
    this.printer.startField(this.checkName(null));
    this.printer.output.write(identityText(value));
    this.omitSeparator();
  }

  /** Lets the next field follow the last one directly. */
  omitSeparator(): void {
    if (!this.printer.settings.json) this.printer.owesSeparator = false;
  }

  /** Adds what `text` has between its outermost brackets. */
  addFieldsOf(text: string): void {
    const printer = this.printer;
    const { contentStart, contentEnd, fieldSeparatorAtStart, json } = printer.settings;
    const opening = text.indexOf(contentStart);
    const start = opening + contentStart.length;
    const end = text.lastIndexOf(contentEnd);
    if (opening < 0 || end <= start) return;
    let fields = text.slice(start, end);
    if (json && !isJsonStructure(`{${fields}}`)) return this.addValue("super", text, true);
    if (json || printer.settings.indent) {
      // The line breaks inside the brackets are already there.
      fields = fields.trim();
      if (!fields) return;
    }
    printer.output.write((fieldSeparatorAtStart ? "" : printer.owedSeparator()) + fields);
    printer.owesSeparator = true;
  }

  /** Returns the whole text. */
  finish(printer: Printer = this.printer): string {
    const { json, nullText } = printer.settings;
    if (this.object !== null || (json && printer.owesSeparator)) {
      return printer.output.toString() + printer.objectEnd();
    }
    return json ? nullText : printer.output.toString() + printer.owedSeparator() + nullText;
  }

  /** Returns the whole text, with the state of the object after the fields that were added. */
  finishWithFields(options: Nullable<ReflectionToStringOptions>): string {
    const exclude = readExclude(options, ["exclude", "include", "excludeNullValues", "style"]);
    const include = keySet(options?.include, "include");
    for (const key of include ?? []) {
      if (exclude?.has(key)) {
        throw new RangeError(
          `Cannot print ${quote(String(key))}: it is both included and excluded`,
        );
      }
    }
    const object = unbox(this.object);
    if (object === null) return this.finish();
    const kind = isObject(object) ? kindOf(object) : "boxed";
    let printer = this.printer.fork();
    if (kind !== "record" && kind !== "error" && kind !== "hidden") {
      // JSON has no value without a name: it stands alone, or takes one to join other fields.
      const { json } = printer.settings;
      const standsAlone = json && !printer.owesSeparator;
      if (standsAlone) printer = new Printer(printer.settings);
      else printer.startField(json ? "value" : null);
      printer.run(
        object,
        () =>
          isObject(object)
            ? printer.contents(object, kind, null)
            : printer.value(object, null, true),
      );
      if (standsAlone) return printer.output.toString();
    }
    if (isObject(object)) {
      const fields = fieldsOf(object) as Fields;
      const keys = printedKeys(fields, kind).filter((key) =>
        !exclude?.has(key) && (!include || include.has(key)) &&
        !(options?.excludeNullValues && fields[key] == null)
      );
      printer.run(object, () => printer.fields(fields, keys));
    }
    return this.finish(printer);
  }

  private checkName(name: unknown): string | null {
    if (name != null) checkType(name, "a field name", "string");
    else if (this.printer.settings.json) {
      throw new TypeError("Cannot append a value without a name: a JSON style needs one");
    }
    return name as string ?? null;
  }
}
