import { bindMethods } from "../../internal/bind.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { STATE, stateful } from "../../internal/state.ts";
import { escapeXml10, unescapeXml } from "../escape/xml.ts";
import { decodeBase64, decodeUrl, encodeBase64, encodeUrl } from "./_codecs.ts";
import { StrLookup, type Variables } from "./lookup.ts";

let instance: StringLookupFactory | undefined;

/**
 * Makes the lookups of Commons Text that only compute. For those that read the host, such as `env`,
 * `file` and `date`, give an interpolator your own record or function under that prefix.
 *
 * @example
 * ```ts
 * import { StringLookupFactory } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * const lookup = StringLookupFactory.INSTANCE.interpolatorStringLookup({ user: "ada" });
 * assertEquals(lookup.lookup("user"), "ada");
 * assertEquals(lookup.lookup("base64Decoder:YWRh"), "ada");
 * ```
 */
export class StringLookupFactory {
  /** The prefix of the Base64 decoder. */
  static readonly KEY_BASE64_DECODER: "base64Decoder" = "base64Decoder";
  /** The prefix of the Base64 encoder. */
  static readonly KEY_BASE64_ENCODER: "base64Encoder" = "base64Encoder";
  /** The prefix of the URL decoder. */
  static readonly KEY_URL_DECODER: "urlDecoder" = "urlDecoder";
  /** The prefix of the URL encoder. */
  static readonly KEY_URL_ENCODER: "urlEncoder" = "urlEncoder";
  /** The prefix of the XML decoder. */
  static readonly KEY_XML_DECODER: "xmlDecoder" = "xmlDecoder";
  /** The prefix of the XML encoder. */
  static readonly KEY_XML_ENCODER: "xmlEncoder" = "xmlEncoder";

  private constructor() {}

  /** The one factory. */
  static get INSTANCE(): StringLookupFactory {
    return instance ??= new StringLookupFactory();
  }

  /** Reads `variables` on each call, as `StringLookup.mapLookup` does. */
  mapStringLookup(variables: Nullable<Variables>): StrLookup {
    return StrLookup.mapLookup(variables);
  }

  /** Asks `read` for each value. An absent `read` defines nothing. */
  functionStringLookup(read: Nullable<(name: string) => unknown>): StrLookup {
    return StrLookup.mapLookup(read);
  }

  /** Defines nothing. */
  nullStringLookup(): StrLookup {
    return StrLookup.noneLookup();
  }

  /** Decodes the name from Base64, as ISO-8859-1. A malformed name is undefined. */
  base64DecoderStringLookup(): StrLookup {
    return StrLookup.mapLookup(decodeBase64);
  }

  /** Does what `base64DecoderStringLookup()` does. */
  base64StringLookup(): StrLookup {
    return this.base64DecoderStringLookup();
  }

  /** Encodes the name in Base64, as ISO-8859-1: any other character becomes `?`. */
  base64EncoderStringLookup(): StrLookup {
    return StrLookup.mapLookup(encodeBase64);
  }

  /** Decodes the name as a value of an HTML form. A stray `%` is a `RangeError`. */
  urlDecoderStringLookup(): StrLookup {
    return StrLookup.mapLookup(decodeUrl);
  }

  /** Encodes the name as a value of an HTML form, in which a space is `+`. */
  urlEncoderStringLookup(): StrLookup {
    return StrLookup.mapLookup(encodeUrl);
  }

  /** Decodes the name with `unescapeXml`. */
  xmlDecoderStringLookup(): StrLookup {
    return StrLookup.mapLookup(unescapeXml);
  }

  /** Encodes the name with `escapeXml10`. */
  xmlEncoderStringLookup(): StrLookup {
    return StrLookup.mapLookup(escapeXml10);
  }

  /** Sets the encoders and decoders in `lookups`, under their prefixes in lower case. */
  addDefaultStringLookups(lookups: Nullable<Map<string, Variables>>): void {
    lookups?.set("base64", this.base64StringLookup())
      .set("base64decoder", this.base64DecoderStringLookup())
      .set("base64encoder", this.base64EncoderStringLookup())
      .set("urldecoder", this.urlDecoderStringLookup())
      .set("urlencoder", this.urlEncoderStringLookup())
      .set("xmldecoder", this.xmlDecoderStringLookup())
      .set("xmlencoder", this.xmlEncoderStringLookup());
  }

  /** Reads `prefix:name` from the encoders and decoders, and any other name from `fallback`. */
  interpolatorStringLookup(fallback?: Nullable<Variables>): StrLookup;
  /**
   * Reads `prefix:name` from the one of `lookups` that has the prefix, in any case. If there is
   * none or it has no value, `fallback` is asked for the name without the prefix.
   */
  interpolatorStringLookup(
    lookups: Nullable<Readonly<Record<string, Variables>> | ReadonlyMap<string, Variables>>,
    fallback: Nullable<Variables>,
    addDefaultLookups: boolean,
  ): StrLookup;
  interpolatorStringLookup(
    ...args: [Nullable<Variables>?, Nullable<Variables>?, boolean?]
  ): StrLookup {
    const [lookups, fallback, addDefaultLookups] = args.length > 1 ? args : [null, args[0], true];
    const byPrefix = new Map<string, StrLookup>();
    const entries = lookups && Symbol.iterator in lookups
      ? lookups as ReadonlyMap<string, Variables>
      : Object.entries(lookups ?? {});
    for (const [prefix, variables] of entries) {
      byPrefix.set(prefix.toLowerCase(), StrLookup.mapLookup(variables));
    }
    if (addDefaultLookups) this.addDefaultStringLookups(byPrefix);
    return new Interpolator(byPrefix, StrLookup.mapLookup(fallback));
  }
}

class Interpolator extends StrLookup {
  declare readonly [STATE]: {
    readonly byPrefix: ReadonlyMap<string, StrLookup>;
    readonly fallback: StrLookup;
  };
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  constructor(byPrefix: ReadonlyMap<string, StrLookup>, fallback: StrLookup) {
    super();
    this[STATE] = { byPrefix, fallback };
    bindMethods(this, ["lookup"]);
  }

  lookup(variable: string): string | null {
    const colon = variable.indexOf(":");
    const name = variable.slice(colon + 1);
    const prefixed = colon < 0
      ? null
      : this[STATE].byPrefix.get(variable.slice(0, colon).toLowerCase());
    return prefixed?.lookup(name) ?? this[STATE].fallback.lookup(name);
  }
}
