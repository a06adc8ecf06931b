import { quote } from "../../internal/quote.ts";
import type { Entities, ExternalId } from "./_entities.ts";
import { Malformed } from "./_error.ts";

/** What a DTD says about an attribute, as far as it changes the values that rules see. */
interface AttributeDeclaration {
  /** Set for every type but `CDATA`: runs of spaces shrink to one, and the outer ones go. */
  tokenized: boolean;
  fallback: string | null;
}

const SKIPPED = /\s+|<!--[^]*?-->|<\?[^]*?\?>/;
const KEPT = /"[^"]*"|'[^']*'|<!\[|\]\]>|<![A-Z]+|%[^\s%;]+;|[^\s"'<>()[\]%]+|[>()[\]%]/;

/**
 * Reads the entities and attribute defaults of a DOCTYPE, which saxes hands over as plain text.
 * Nothing is validated.
 */
export class Doctype {
  /** The public identifier of the external DTD. */
  readonly publicId: string | null;
  private readonly entities: Entities;
  private readonly attributes = new Map<string, Map<string, AttributeDeclaration>>();
  /** The tokens of the declaration or the section heading that is being read. */
  private pending: string[] = [];
  /** How many `<![IGNORE[` sections, and sections inside them, are open. */
  private ignored = 0;

  /** `text` is what stands between `<!DOCTYPE` and the last `>`. */
  constructor(text: string, entities: Entities) {
    this.entities = entities;
    const [, ...tokens] = tokenize(text);
    const start = tokens.includes("[") ? tokens.indexOf("[") : tokens.length;
    const external = start > 0 ? externalId(tokens.slice(0, start)) : null;
    this.publicId = external?.publicId ?? null;
    this.read(tokens.slice(start + 1, -1));
    if (external) this.read(tokenize(entities.resolve(external) ?? ""));
    if (this.pending.length > 0) throw malformed(this.pending);
  }

  /** Adds the defaults to the attributes of an element. */
  complete(element: string, attributes: Record<string, string>): void {
    for (const [name, { tokenized, fallback }] of this.attributes.get(element) ?? []) {
      const value = attributes[name] ?? fallback;
      if (!(name in attributes)) this.entities.countExpansion(1 + (fallback?.length ?? 0));
      if (value === null) continue;
      attributes[name] = tokenized ? value.split(" ").filter(Boolean).join(" ") : value;
    }
  }

  private read(tokens: Iterable<string>): void {
    for (const token of tokens) {
      if (this.ignored > 0) {
        if (token === "<![") this.ignored++;
        if (token === "]]>") this.ignored--;
      } else if (token[0] === "%" && token !== "%") {
        this.entities.expand(token.slice(0, -1), (text) => this.read(tokenize(text)));
      } else if (token === ">" || token === "[") {
        this.declare(this.pending);
        this.pending = [];
      } else if (token !== "]]>") this.pending.push(token);
    }
  }

  private declare(tokens: string[]): void {
    const [keyword, name] = tokens;
    if (keyword === "<!ENTITY") this.declareEntity(tokens);
    else if (keyword === "<!ATTLIST") this.declareAttributes(tokens);
    else if (keyword === "<![" && name === "IGNORE") this.ignored = 1;
    else if (!["<!ELEMENT", "<!NOTATION", "<!["].includes(keyword)) throw malformed(tokens);
  }

  private declareEntity(tokens: string[]): void {
    const isParameter = tokens[1] === "%";
    const [name, ...value] = tokens.slice(isParameter ? 2 : 1);
    if (value.length === 0) throw malformed(tokens);
    // An unparsed entity, such as an image, cannot be referred to in text.
    if (value.at(-2) === "NDATA") return;
    this.entities.declare(
      (isParameter ? "%" : "&") + name,
      value.length === 1 && isLiteral(value[0])
        ? this.entities.entityValue(value[0].slice(1, -1))
        : externalId(value),
    );
  }

  private declareAttributes(tokens: string[]): void {
    const declared = this.attributes.get(tokens[1]) ?? new Map<string, AttributeDeclaration>();
    this.attributes.set(tokens[1], declared);
    for (let i = 2; i < tokens.length; i++) {
      const name = tokens[i];
      const tokenized = tokens[i + 1] !== "CDATA";
      while (!isLiteral(tokens[i]) && tokens[i] !== "#IMPLIED" && tokens[i] !== "#REQUIRED") {
        if (++i === tokens.length) throw malformed(tokens);
      }
      const fallback = isLiteral(tokens[i])
        ? this.entities.attributeValue(tokens[i].slice(1, -1))
        : null;
      if (!declared.has(name)) declared.set(name, { tokenized, fallback });
    }
  }
}

function* tokenize(text: string): Generator<string> {
  const token = new RegExp(`${SKIPPED.source}|(${KEPT.source})`, "y");
  while (token.lastIndex < text.length) {
    const start = token.lastIndex;
    const found = token.exec(text);
    if (!found) throw malformed([text.slice(start)]);
    if (found[1]) yield found[1];
  }
}

function isLiteral(token: string): boolean {
  return token[0] === '"' || token[0] === "'";
}

function externalId(tokens: string[]): ExternalId {
  const [keyword, ...literals] = tokens;
  const count = keyword === "PUBLIC" ? 2 : keyword === "SYSTEM" ? 1 : -1;
  if (literals.length !== count || !literals.every(isLiteral)) throw malformed(tokens);
  const [systemId, publicId] = literals.reverse().map((literal) => literal.slice(1, -1));
  return { publicId: publicId?.trim().replace(/\s+/g, " ") ?? null, systemId };
}

function malformed(tokens: string[]): Malformed {
  return new Malformed(`the DOCTYPE is malformed at ${quote(tokens.join(" ") || ">")}`);
}
