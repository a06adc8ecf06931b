import { checkString } from "../../internal/checks.ts";
import { detach } from "../../internal/detach.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { checkOptions } from "../../internal/options.ts";
import { printable, quote } from "../../internal/quote.ts";
import { languageTag } from "../../internal/language_tag.ts";
import { type Candidate, candidatesOf } from "./_candidates.ts";
import type { Files } from "../../internal/files.ts";
import { lookUp } from "../../internal/named_values.ts";
import { STATE } from "../../internal/state.ts";
import { MessageFormat, type MessageFormatOptions, toPlace } from "./_message_format.ts";
import type { Place } from "./_message_printer.ts";
import { parseProperties } from "./_parse.ts";

/** The options of {@linkcode ResourceBundle.getBundle}. */
export interface BundleOptions extends MessageFormatOptions {
  /** The locale to try, before the root, if `locale` has no file: Java's default locale. */
  readonly fallbackLocale?: Nullable<string | Intl.Locale>;
}

/** Thrown when a bundle has no file at all, or lacks a key. */
export class MissingResourceError extends Error {
  /** Always `"MissingResourceError"`. */
  override name = "MissingResourceError";
}

const ROOT: Candidate = { tag: "und", suffixes: [""] };

/** The messages that each bundle has formatted, by key. */
const compiled = /* @__PURE__ */ new WeakMap<ResourceBundle, Map<string, MessageFormat>>();

/**
 * The messages for one locale. A key that `de_CH` lacks comes from `de`, and then from the root.
 *
 * @example
 * ```ts
 * import { ResourceBundle } from "@commons-ts/lang/extras/properties";
 * import { assertEquals } from "@std/assert";
 *
 * const files = {
 *   "messages.properties": "hello=Hello, {0}\nbye=Bye",
 *   "messages_de.properties": "hello=Hallo, {0}",
 * };
 * const messages = ResourceBundle.getBundle("messages", files, { locale: "de_CH" });
 * assertEquals(messages.format("hello", ["Bern"]), "Hallo, Bern");
 * assertEquals(messages.getString("bye"), "Bye");
 * ```
 */
export class ResourceBundle {
  /** @ignore */
  declare readonly [STATE]: {
    baseName: string;
    messages: Map<string, string>;
    fileLocale: string;
    place: Place;
  };

  /** Reads the files, as {@linkcode ResourceBundle.getBundle} describes. */
  protected constructor(baseName: string, files: Files, options: Nullable<BundleOptions>) {
    checkString(baseName, "baseName");
    const { locale, fallbackLocale } = checkOptions(options, [
      "locale",
      "timeZone",
      "fallbackLocale",
    ]);
    const place = toPlace(options);

    const tried: string[] = [];
    const read = ({ tag, suffixes }: Candidate): [string, Map<string, string>][] => {
      for (const suffix of suffixes) {
        const name = `${baseName.replaceAll(".", "/")}${suffix}.properties`;
        tried.push(name);
        const properties = readFile(files, name);
        if (properties) return [[tag, properties]];
      }
      return [];
    };
    let found = candidatesOf(place.locale, `${locale ?? place.locale}`).flatMap(read);
    const root = read(ROOT);
    const isServed = found.length > 0 || (place.locale === ROOT.tag && root.length > 0);
    if (!isServed && fallbackLocale != null) {
      found = candidatesOf(languageTag(`${fallbackLocale}`), `${fallbackLocale}`).flatMap(read);
    }
    found.push(...root);
    if (found.length === 0) {
      throw new MissingResourceError(
        `Cannot find the bundle ${quote(baseName)}: there is none of ${
          printable(tried.join(", "))
        }`,
      );
    }
    this[STATE] = { baseName, messages: new Map(), fileLocale: found[0][0], place };
    for (const [, properties] of found.reverse()) {
      for (const [key, message] of properties) this[STATE].messages.set(key, message);
    }
  }

  /**
   * Reads the files of `baseName` that the locale needs. For `"app.messages"` and `de_CH` they are
   * `app/messages_de_CH.properties`, `app/messages_de.properties` and `app/messages.properties`.
   *
   * @throws {MissingResourceError} If `files` has none of them.
   * @throws {RangeError} If one is malformed, or the locale or the zone is unknown.
   */
  static getBundle(
    baseName: string,
    files: Files,
    options?: Nullable<BundleOptions>,
  ): ResourceBundle {
    return new ResourceBundle(baseName, files, options);
  }

  /**
   * Returns the message for `key` as written.
   *
   * @throws {MissingResourceError} If there is none.
   */
  getString(key: string): string {
    checkString(key, "key");
    const { baseName, messages, place } = this[STATE];
    const message = messages.get(key);
    if (message !== undefined) return message;
    throw new MissingResourceError(
      `Cannot find ${quote(key)}: the bundle ${quote(baseName)} has no such key for ` +
        printable(place.locale, 60),
    );
  }

  /**
   * Formats the message for `key` as a {@linkcode MessageFormat}, in the locale that was asked for.
   *
   * @throws {MissingResourceError} If there is none.
   */
  format(key: string, values?: Nullable<readonly unknown[]>): string {
    let formats = compiled.get(this);
    if (!formats) compiled.set(this, formats = new Map());
    let format = formats.get(key);
    if (!format) {
      formats.set(detach(key), format = new MessageFormat(this.getString(key), this[STATE].place));
    }
    return format.format(values);
  }

  /** Returns whether there is a message for `key`. */
  containsKey(key: string): boolean {
    return this[STATE].messages.has(key);
  }

  /** Returns the keys of all the files. */
  keySet(): Set<string> {
    return new Set(this[STATE].messages.keys());
  }

  /** Returns the BCP 47 tag of the most specific file that was found, `"und"` for the root. */
  getLocale(): string {
    return this[STATE].fileLocale;
  }

  /** Returns the base name. */
  getBaseBundleName(): string {
    return this[STATE].baseName;
  }

  /** Returns the settings and any fields of a subclass, for `JSON.stringify`. */
  toJSON(): object {
    return { ...this[STATE], ...this };
  }
}

function readFile(files: Files, name: string): Map<string, string> | null {
  const content = lookUp(files, name, "files");
  try {
    return content === null ? null : parseProperties(content);
  } catch (error) {
    (error as Error).message += ` (in ${printable(name)})`;
    throw error;
  }
}
