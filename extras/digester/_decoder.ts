import {
  checkNotMisread,
  decodeLatin1,
  detectUnicode,
  stripByteOrderMark,
  toBytes,
} from "../../internal/encoding.ts";
import { quote } from "../../internal/quote.ts";
import { Malformed } from "./_error.ts";

/** XML as text, or as the bytes of a file. */
export type XmlContent = string | Uint8Array | ArrayBuffer;

/** The XML declaration is looked for in this many leading bytes. */
const HEAD_LENGTH = 256;
const DECLARED = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)/;
// `TextDecoder` takes both of these to mean windows-1252.
const LATIN_1 = /^(iso[-_]?8859[-_]1|latin-?1|l1|cp819|ibm819)$/i;
const ASCII = /^(us-)?ascii$/i;

/** The bytes 0x80 to 0x9f of windows-1252, which some releases of Node decode as ISO-8859-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Decodes a chunk. `valid` is `false` when the text ends early, at bytes that are no character. */
type Decode = (bytes: Uint8Array, stream: boolean) => { text: string; valid: boolean };

/** Turns the chunks of a document into text, by its byte-order mark or its declared encoding. */
export class Decoder {
  private readonly write: (text: string) => void;
  private head: Uint8Array = new Uint8Array(0);
  private encoding = "";
  private decode: Decode | undefined;
  private started = false;

  constructor(write: (text: string) => void) {
    this.write = write;
  }

  push(chunk: XmlContent): void {
    if (typeof chunk !== "string") return this.pushBytes(toBytes(chunk, "XML"), true);
    this.flush();
    if (!this.started) checkNotMisread(chunk);
    this.write(this.started ? chunk : stripByteOrderMark(chunk));
    this.started ||= chunk !== "";
  }

  flush(): void {
    if (this.decode || this.head.length > 0) this.pushBytes(new Uint8Array(0), false);
  }

  private pushBytes(bytes: Uint8Array, stream: boolean): void {
    if (!this.decode) {
      if (this.head.length > 0) bytes = concat(this.head, bytes);
      if (stream && bytes.length < HEAD_LENGTH) {
        // A copy, because a source may fill the same buffer again.
        this.head = new Uint8Array(bytes);
        return;
      }
      this.encoding = detectUnicode(bytes) ?? declaredEncoding(bytes);
      this.decode = createDecode(this.encoding);
    }
    const { text, valid } = this.decode(bytes, stream);
    this.write(text);
    if (valid) return;
    throw new Malformed(
      `these bytes are not ${this.encoding.toUpperCase()}: save the file as UTF-8, or declare ` +
        'its encoding, as in <?xml version="1.0" encoding="windows-1252"?>',
    );
  }
}

/** Decodes a whole document or entity. */
export function decodeXml(content: XmlContent): string {
  let text = "";
  const decoder = new Decoder((piece) => text += piece);
  decoder.push(content);
  decoder.flush();
  return text;
}

/** Throws a `TypeError` unless `content` is text or bytes. */
export function checkContent(content: XmlContent): void {
  if (typeof content !== "string") toBytes(content, "XML");
}

function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

function declaredEncoding(bytes: Uint8Array): string {
  const name = DECLARED.exec(decodeLatin1(bytes.subarray(0, HEAD_LENGTH)))?.[1];
  // A declaration that can be read as single bytes is not in UTF-16, whatever it says.
  return !name || /^utf-?16/i.test(name) ? "utf-8" : name;
}

function createDecode(encoding: string): Decode {
  if (LATIN_1.test(encoding)) return (bytes) => ({ text: decodeLatin1(bytes), valid: true });
  if (ASCII.test(encoding)) {
    return (bytes) => {
      const end = bytes.findIndex((byte) => byte > 0x7f);
      return { text: decodeLatin1(end < 0 ? bytes : bytes.subarray(0, end)), valid: end < 0 };
    };
  }
  const lenient = createTextDecoder(encoding, false);
  if (lenient.encoding === "windows-1252") {
    const fix = (char: string): string => WINDOWS_1252[char.charCodeAt(0) - 0x80];
    return (bytes) => ({ text: decodeLatin1(bytes).replace(/[\x80-\x9f]/g, fix), valid: true });
  }
  // The strict decoder only tells that bytes are wrong. The lenient one shows where.
  const strict = createTextDecoder(encoding, true);
  return (bytes, stream) => {
    const text = lenient.decode(bytes, { stream });
    try {
      strict.decode(bytes, { stream });
      return { text, valid: true };
    } catch {
      return { text: text.slice(0, text.indexOf("\ufffd")), valid: false };
    }
  };
}

function createTextDecoder(encoding: string, fatal: boolean): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding, { fatal });
  } catch {
    throw new Malformed(`this runtime does not know the encoding ${quote(encoding)}`);
  }
}
