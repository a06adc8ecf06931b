import { checkInteger, checkType } from "../internal/checks.ts";
import { checkOptions } from "../internal/options.ts";
import { quote } from "../internal/quote.ts";
import { STATE, stateful } from "../internal/state.ts";

/** Everything that a {@linkcode ToStringStyle} decides. The defaults are those of `DEFAULT_STYLE`. */
export interface ToStringSettings {
  /** Whether the text starts with the class name. The default is `true`. */
  readonly useClassName: boolean;
  /** Whether `@` and a number that identifies the object follow. The default is `true`. */
  readonly useIdentityHashCode: boolean;
  /** Whether each value is preceded by its name. The default is `true`. */
  readonly useFieldNames: boolean;
  /** Comes before the fields. The default is `"["`. */
  readonly contentStart: string;
  /** Comes after the fields. The default is `"]"`. */
  readonly contentEnd: string;
  /** Comes between a name and its value. The default is `"="`. */
  readonly fieldNameValueSeparator: string;
  /** Comes between fields. The default is `","`. */
  readonly fieldSeparator: string;
  /** Whether the separator also comes before the first field. The default is `false`. */
  readonly fieldSeparatorAtStart: boolean;
  /** Whether the separator also comes after the last field. The default is `false`. */
  readonly fieldSeparatorAtEnd: boolean;
  /** Opens an array. The default is `"{"`. */
  readonly arrayStart: string;
  /** Comes between elements. The default is `","`. */
  readonly arraySeparator: string;
  /** Closes an array. The default is `"}"`. */
  readonly arrayEnd: string;
  /** Whether the elements of arrays are printed, not summarized. The default is `true`. */
  readonly arrayContentDetail: boolean;
  /** Whether `append` prints objects and strings rather than a summary. The default is `true`. */
  readonly defaultFullDetail: boolean;
  /** Stands for `null` and `undefined`. The default is `"<null>"`. */
  readonly nullText: string;
  /** Comes before the size in the summary of a collection. The default is `"<size="`. */
  readonly sizeStartText: string;
  /** Comes after that size. The default is `">"`. */
  readonly sizeEndText: string;
  /** Comes before the class name in the summary of any other value. The default is `"<"`. */
  readonly summaryObjectStartText: string;
  /** Comes after that class name. The default is `">"`. */
  readonly summaryObjectEndText: string;
  /**
   * Whether nested objects are printed by their properties rather than by their `toString`, or a
   * function that says so for each. The default is `false`.
   */
  readonly recursive: boolean | ((value: object) => boolean);
  /** If not empty, fields and elements get a line each, with this per level. The default is `""`. */
  readonly indent: string;
  /**
   * If positive: once the text of an object has this length, the objects and collections that
   * remain in it are printed as `...<truncated>`, and so is the rest of a collection after its first
   * 100 items. The default is 0.
   */
  readonly maxOutputLength: number;
  /**
   * Gives the text of a value, or nothing to leave it to the style. It is asked about every value
   * that is present, at every depth, with the name of the nearest field. The default is `null`.
   */
  readonly formatValue:
    | ((value: unknown, fieldName: string | null) => string | null | undefined)
    | null;
  /** Whether the text is JSON, which fixes all punctuation. The default is `false`. */
  readonly json: boolean;
}

/** The settings in which a style departs from the defaults. */
export type ToStringStyleOptions = {
  readonly [Name in keyof ToStringSettings]?: ToStringSettings[Name] | undefined;
};

const DEFAULTS: ToStringSettings = {
  useClassName: true,
  useIdentityHashCode: true,
  useFieldNames: true,
  contentStart: "[",
  contentEnd: "]",
  fieldNameValueSeparator: "=",
  fieldSeparator: ",",
  fieldSeparatorAtStart: false,
  fieldSeparatorAtEnd: false,
  arrayStart: "{",
  arraySeparator: ",",
  arrayEnd: "}",
  arrayContentDetail: true,
  defaultFullDetail: true,
  nullText: "<null>",
  sizeStartText: "<size=",
  sizeEndText: ">",
  summaryObjectStartText: "<",
  summaryObjectEndText: ">",
  recursive: false,
  indent: "",
  maxOutputLength: 0,
  formatValue: null,
  json: false,
};

const NAMES = /* @__PURE__ */ Object.keys(DEFAULTS) as (keyof ToStringSettings)[];

const JSON_PUNCTUATION: Partial<ToStringSettings> = {
  useClassName: false,
  useIdentityHashCode: false,
  useFieldNames: true,
  contentStart: "{",
  contentEnd: "}",
  fieldSeparator: ",",
  fieldSeparatorAtStart: false,
  fieldSeparatorAtEnd: false,
  arrayStart: "[",
  arraySeparator: ",",
  arrayEnd: "]",
  nullText: "null",
};

function resolve(base: ToStringSettings, options: ToStringStyleOptions): ToStringSettings {
  const given = checkOptions(options, NAMES);
  const settings = { ...base };
  for (const name of NAMES) {
    const value = given[name];
    if (value === undefined) continue;
    if (name === "formatValue") {
      if (value !== null) checkType(value, name, "function");
    } else if (name !== "recursive" || typeof value !== "function") {
      checkType(value, name, typeof DEFAULTS[name] as "string");
    }
    Object.assign(settings, { [name]: value });
  }
  checkInteger(settings.maxOutputLength, "maxOutputLength");
  if (settings.json && /[^ \t]/.test(settings.indent)) {
    throw new RangeError(
      `Cannot use ${quote(settings.indent)} as indent: JSON allows spaces and tabs`,
    );
  }
  if (!settings.json) return Object.freeze(settings);
  const fieldNameValueSeparator = settings.indent ? ": " : ":";
  return Object.freeze({ ...settings, ...JSON_PUNCTUATION, fieldNameValueSeparator });
}

let builtIn: Record<string, ToStringStyle> | undefined;

function builtInStyle(name: string, options: ToStringStyleOptions): ToStringStyle {
  return (builtIn ??= {})[name] ??= new ToStringStyle(options);
}

/**
 * The layout that a `ToStringBuilder` follows. Use one of the constants, derive a style from one
 * with {@linkcode ToStringStyle.with}, or construct one from options.
 *
 * @example
 * ```ts
 * import { ToStringBuilder, ToStringStyle } from "@commons-ts/lang/builder";
 * import { assertEquals } from "@std/assert";
 *
 * const style = ToStringStyle.NO_CLASS_NAME_STYLE.with({
 *   fieldSeparator: ", ",
 *   formatValue: (_value, name) => name === "password" ? "***" : null,
 * });
 * const login = { user: "ada", password: "secret" };
 * assertEquals(ToStringBuilder.reflectionToString(login, style), "[password=***, user=ada]");
 * ```
 */
export class ToStringStyle {
  /** @ignore */
  declare readonly [STATE]: {
    /** All settings, frozen. */
    settings: ToStringSettings;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~unhashed" = true;

  /**
   * Makes a style that departs from `DEFAULT_STYLE` by `options`.
   *
   * @throws {RangeError} If an option would break a JSON style.
   * @throws {TypeError} If an option is misspelled or has the wrong type.
   */
  constructor(options: ToStringStyleOptions = {}) {
    this[STATE] = { settings: resolve(DEFAULTS, options) };
  }

  /** `Person@1f[name=Ada,age=36]` */
  static get DEFAULT_STYLE(): ToStringStyle {
    return builtInStyle("default", {});
  }

  /** Like `DEFAULT_STYLE`, with each field on a line of its own. Lines end in `\n` on every host. */
  static get MULTI_LINE_STYLE(): ToStringStyle {
    return builtInStyle("multiLine", {
      fieldSeparator: "\n  ",
      fieldSeparatorAtStart: true,
      contentEnd: "\n]",
    });
  }

  /** `Person@1f[Ada,36]` */
  static get NO_FIELD_NAMES_STYLE(): ToStringStyle {
    return builtInStyle("noFieldNames", { useFieldNames: false });
  }

  /** `Person[name=Ada,age=36]` */
  static get SHORT_PREFIX_STYLE(): ToStringStyle {
    return builtInStyle("shortPrefix", { useIdentityHashCode: false });
  }

  /** `Ada,36` */
  static get SIMPLE_STYLE(): ToStringStyle {
    return builtInStyle("simple", {
      useClassName: false,
      useIdentityHashCode: false,
      useFieldNames: false,
      contentStart: "",
      contentEnd: "",
    });
  }

  /** `[name=Ada,age=36]` */
  static get NO_CLASS_NAME_STYLE(): ToStringStyle {
    return builtInStyle("noClassName", { useClassName: false, useIdentityHashCode: false });
  }

  /** `{"name":"Ada","age":36}`, always valid JSON. Every value needs a name and full detail. */
  static get JSON_STYLE(): ToStringStyle {
    return builtInStyle("json", { json: true });
  }

  /** Returns a new style that departs from this one by `options`. It throws as the constructor does. */
  with(options: ToStringStyleOptions): ToStringStyle {
    return new ToStringStyle(resolve(this[STATE].settings, options));
  }

  /** Returns all settings, frozen. */
  getSettings(): ToStringSettings {
    return this[STATE].settings;
  }

  /** Changes settings in place, for a subclass. A builder keeps those it was made with. */
  protected configure(options: ToStringStyleOptions): void {
    this[STATE].settings = resolve(this[STATE].settings, options);
  }
}
