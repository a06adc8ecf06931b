import { quote } from "../../../internal/quote.ts";
import { type Files, MessageFormat, ResourceBundle } from "../../properties/mod.ts";
import type { ValidatorAction } from "./_action.ts";
import type { Field, Msg } from "./_field.ts";

/** Where the texts come from. */
export interface MessageSources {
  files: Files;
  /** The base names of the main bundles. The first that has a key counts. */
  messages: readonly string[];
  /** The base name of each other bundle. */
  bundles: Readonly<Record<string, string>>;
  escape: boolean;
}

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
  readonly locale: string;
  private readonly sources: MessageSources;
  private readonly bundles = new Map<string, ResourceBundle>();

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
    throw new RangeError(noSuchKey(found.getValue()));
  }

  /**
   * Returns the finished message for a field that failed a rule. `warn` hears of each key that the
   * bundles lack, unless there are none.
   */
  describe(field: Field, action: ValidatorAction, warn?: (cause: string) => void): string {
    const own = field.getMessage(action.getName());
    if (own && !own.isResource()) return own.getKey();
    const bundle = own?.getBundle() ?? null;
    const args = field.getArgs(action.getName());
    const find = (name: string | null, key: string): string | null => {
      const text = this.find(name, key);
      if (text === null && key && this.baseNames(name).length > 0) warn?.(noSuchKey(key));
      return text;
    };
    const pattern = find(bundle, own?.getKey() || action.getMsg() || "");
    const textOf = (arg: Msg | null | undefined): string | null =>
      !arg ? null : arg.isResource() ? find(arg.getBundle() ?? bundle, arg.getKey()) : arg.getKey();

    if (pattern !== null) {
      const escaped = this.sources.escape ? pattern.replaceAll("'", "''") : pattern;
      return new MessageFormat(escaped, { locale: this.locale })
        .format(args.map((arg) => arg && (textOf(arg) ?? arg.getKey())));
    }
    // Only the first argument is shown, but the others will be once the message is there.
    if (warn) args.forEach(textOf);
    const problem = (FALLBACKS.get(action.getMsg() ?? "") ?? "is not valid")
      .replace(/\{(\w+)\}/g, (_, name) => this.variable(field, name) ?? "?");
    return `${textOf(args[0]) ?? field.getProperty()} ${problem}.`;
  }

  private find(name: string | null, key: string): string | null {
    const { bundles, locale } = this;
    for (const baseName of this.baseNames(name)) {
      if (!bundles.has(baseName)) {
        bundles.set(baseName, ResourceBundle.getBundle(baseName, this.sources.files, { locale }));
      }
      const bundle = bundles.get(baseName)!;
      if (bundle.containsKey(key)) return bundle.getString(key);
    }
    return null;
  }

  private baseNames(name: string | null): readonly string[] {
    const { messages, bundles } = this.sources;
    if (name !== null && Object.hasOwn(bundles, name)) return [bundles[name]];
    if (name === null || messages.length === 0) return messages;
    throw new RangeError(`the bundle ${quote(name)} is not in the option "bundles"`);
  }
}

function noSuchKey(key: string): string {
  return `no bundle has the key ${quote(key)}`;
}
