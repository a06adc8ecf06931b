import { remember } from "../../../internal/bounded_cache.ts";
import { quote } from "../../../internal/quote.ts";
import { type Files, MessageFormat, ResourceBundle } from "../../properties/mod.ts";
import type { ValidatorAction } from "./_action.ts";
import type { Field, Msg } from "./_field.ts";

/** Where the texts come from. */
export interface MessageSources {
  files: Files;
  /** The base name of the main bundle. */
  messages: string | null;
  /** The base name of each other bundle. */
  bundles: Readonly<Record<string, string>>;
  escape: boolean;
}

const MAX_CACHED_FORMATS = 1000;

/** What follows the field's label where the bundles have no message. `{name}` is a variable. */
const FALLBACKS = /* @__PURE__ */ new Map([
  ["errors.required", "is required"],
  ["errors.minlength", "needs at least {minlength} characters"],
  ["errors.maxlength", "takes at most {maxlength} characters"],
  ["errors.byte", "must be a whole number from -128 to 127"],
  ["errors.short", "must be a whole number from -32768 to 32767"],
  ["errors.integer", "must be a whole number"],
  ["errors.long", "must be a whole number"],
  ["errors.float", "must be a number"],
  ["errors.double", "must be a number"],
  ["errors.range", "must be from {min} to {max}"],
  ["errors.date", "must be a date"],
  ["errors.creditcard", "must be a card number"],
  ["errors.email", "must be an email address"],
  ["errors.url", "must be a URL"],
]);

/** The texts of one locale. Each bundle is read when it is first needed. */
export class Messages {
  private readonly sources: MessageSources;
  private readonly locale: string;
  private readonly bundles = new Map<string, ResourceBundle>();
  private readonly formats = new Map<string, MessageFormat>();

  constructor(sources: MessageSources, locale: string) {
    this.sources = sources;
    this.locale = locale;
  }

  /** Returns the value of a field's variable, or `null` if it has none of that name. */
  variable(field: Field, name: string): string | null {
    const found = field.getVar(name);
    if (!found?.isResource()) return found?.getValue() ?? null;
    const value = this.find(found.getBundle(), found.getValue());
    if (value !== null) return value;
    throw new RangeError(`no bundle has the key ${quote(found.getValue())} for ${this.locale}`);
  }

  /** Returns the finished message for a field that failed a rule. */
  describe(field: Field, action: ValidatorAction): string {
    const own = field.getMessage(action.getName());
    if (own && !own.isResource()) return own.getKey();
    const bundle = own?.getBundle() ?? null;
    const args = field.getArgs(action.getName());
    const textOf = (arg: Msg): string | null =>
      arg.isResource() ? this.find(arg.getBundle() ?? bundle, arg.getKey()) : arg.getKey();

    const pattern = this.find(bundle, own?.getKey() || action.getMsg() || "");
    if (pattern !== null) {
      return this.format(pattern, args.map((arg) => arg && (textOf(arg) ?? arg.getKey())));
    }
    const problem = (FALLBACKS.get(action.getMsg() ?? "") ?? "is not valid")
      .replace(/\{(\w+)\}/g, (_, name) => this.variable(field, name) ?? "?");
    return `${(args[0] && textOf(args[0])) ?? field.getProperty()} ${problem}.`;
  }

  private format(pattern: string, values: unknown[]): string {
    let format = this.formats.get(pattern);
    if (!format) {
      const escaped = this.sources.escape ? pattern.replaceAll("'", "''") : pattern;
      format = new MessageFormat(escaped, { locale: this.locale });
      remember(this.formats, MAX_CACHED_FORMATS, pattern, format);
    }
    return format.format(values);
  }

  private find(name: string | null, key: string): string | null {
    const { files, messages, bundles } = this.sources;
    if (name !== null && messages !== null && !Object.hasOwn(bundles, name)) {
      throw new RangeError(`the bundle ${quote(name)} is not in the option "bundles"`);
    }
    const baseName = name !== null && Object.hasOwn(bundles, name) ? bundles[name] : messages;
    if (baseName === null) return null;
    if (!this.bundles.has(baseName)) {
      this.bundles.set(
        baseName,
        ResourceBundle.getBundle(baseName, files, { locale: this.locale }),
      );
    }
    const bundle = this.bundles.get(baseName)!;
    return bundle.containsKey(key) ? bundle.getString(key) : null;
  }
}
