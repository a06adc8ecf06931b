import { detach } from "../../internal/detach.ts";
import { replaceEach } from "../../internal/text_buffer.ts";
import { skipAlternatives, skipContentModel } from "./_content_model.ts";
import { DtdInput } from "./_dtd_input.ts";
import type { Entities, ExternalId } from "./_entities.ts";
import { Malformed } from "./_error.ts";
import { LITERAL, NAME, NAME_TOKEN, PUBLIC_ID, SPACE } from "./_grammar.ts";

/** What a DTD says about an attribute, as far as it changes the values that rules see. */
interface AttributeDeclaration {
  /** Set for every type but `CDATA`, whose spaces alone are kept as they are. */
  tokenized: boolean;
  fallback: string | null;
}

const MAX_LENGTH = 10_000_000;
const TOKENIZED_TYPE = /ID(?:REFS?)?|ENTIT(?:Y|IES)|NMTOKENS?/y;

/**
 * Reads a DOCTYPE, which saxes hands over as plain text, by the grammar of XML 1.0. It keeps the
 * entities and the attribute defaults. Nothing is validated.
 */
export class Doctype {
  /** The public identifier of the external DTD. */
  readonly publicId: string | null;
  private readonly entities: Entities;
  private readonly attributes = new Map<string, Map<string, AttributeDeclaration>>();

  /** `text` is what stands between `<!DOCTYPE` and the last `>`. */
  constructor(text: string, entities: Entities) {
    if (text.length > MAX_LENGTH) {
      throw new Malformed(`the DOCTYPE is longer than the limit of ${MAX_LENGTH} characters`);
    }
    this.entities = entities;
    const input = new DtdInput(text, false, entities);
    readName(input);
    const external = input.skipSpace() ? readExternalId(input) : null;
    this.publicId = external?.publicId ?? null;
    input.skipSpace();
    if (input.take("[")) {
      this.readDeclarations(input);
      input.expect("]", 'a declaration or "]"');
      input.skipSpace();
    }
    if (!input.isAtEnd) input.fail('expected ">"');
    if (external) this.readWhole(new DtdInput(entities.resolve(external) ?? "", true, entities));
  }

  /** Adds the defaults to the attributes of an element. */
  complete(element: string, attributes: Record<string, string>): void {
    for (const [name, { tokenized, fallback }] of this.attributes.get(element) ?? []) {
      const value = attributes[name] ?? fallback;
      if (!(name in attributes)) this.entities.countExpansion(1 + (fallback?.length ?? 0));
      if (value === null) continue;
      attributes[name] = tokenized ? collapse(value) : value;
    }
  }

  /** Reads an external DTD or a parameter entity, which holds only whole declarations. */
  private readWhole(input: DtdInput): void {
    this.readDeclarations(input);
    if (!input.isAtEnd) input.fail("expected a declaration");
  }

  /** Reads for as long as declarations come. */
  private readDeclarations(input: DtdInput): void {
    let openSections = 0;
    while (true) {
      input.skipSpace();
      if (input.enterEntity(false)) {
        this.readWhole(input);
        input.leaveEntity();
      } else if (input.take("<!--")) skipComment(input);
      else if (input.take("<?")) skipInstruction(input);
      else if (!input.isInDocument && input.take("<![")) openSections += enterSection(input);
      else if (openSections > 0 && input.take("]]>")) openSections--;
      else if (!this.readDeclaration(input)) break;
    }
    if (openSections > 0) input.fail('expected a declaration or "]]>"');
  }

  private readDeclaration(input: DtdInput): boolean {
    if (input.take("<!ENTITY")) this.readEntity(input);
    else if (input.take("<!ATTLIST")) this.readAttributes(input);
    else if (input.take("<!ELEMENT")) {
      readName(input);
      input.expectSeparator();
      skipContentModel(input);
    } else if (input.take("<!NOTATION")) {
      readName(input);
      input.expectSeparator();
      if (!readExternalId(input, true)) input.fail("expected SYSTEM or PUBLIC");
    } else return false;
    input.skipSeparator();
    input.expect(">");
    return true;
  }

  private readEntity(input: DtdInput): void {
    const { isInDocument } = input;
    input.expectSeparator();
    const isParameter = input.take("%") !== null;
    const reference = isParameter ? `%${readName(input)}` : `&${input.expect(NAME(), "a name")}`;
    input.expectSeparator();
    let value: string | ExternalId | null = readExternalId(input);
    if (value === null) {
      const literal = readLiteral(input, LITERAL, "a quoted value, SYSTEM or PUBLIC");
      if (literal.includes("%")) input.checkExternal();
      value = this.entities.entityValue(literal);
    } else if (!isParameter && input.skipSeparator() && input.take("NDATA")) {
      readName(input);
      // An unparsed entity, such as an image, cannot be referred to in text.
      value = null;
    }
    this.entities.declare(reference, { value, isInDocument });
  }

  private readAttributes(input: DtdInput): void {
    const element = readName(input);
    const declared = this.attributes.get(element) ?? new Map<string, AttributeDeclaration>();
    this.attributes.set(element, declared);
    for (let name; input.skipSeparator() && (name = input.take(NAME()));) {
      input.expectSeparator();
      const tokenized = !input.take("CDATA");
      if (tokenized && !input.take(TOKENIZED_TYPE)) skipEnumeration(input);
      input.expectSeparator();
      const fallback = input.take(/#REQUIRED|#IMPLIED/y) ? null : this.readDefault(input);
      if (!declared.has(name)) declared.set(name, { tokenized, fallback });
    }
  }

  private readDefault(input: DtdInput): string {
    if (input.take("#FIXED")) input.expectSeparator();
    const literal = readLiteral(input, LITERAL, "a quoted value, #REQUIRED or #IMPLIED");
    return this.entities.attributeValue(literal);
  }
}

/** Shrinks each run of spaces to one, and drops the outer ones. */
function collapse(text: string): string {
  return replaceEach(text, / {2,}/g, () => " ").replace(/^ | $/g, "");
}

/** Reads a space and a name. */
function readName(input: DtdInput): string {
  input.expectSeparator();
  return input.expect(NAME(), "a name");
}

function readLiteral(input: DtdInput, form: RegExp, description: string): string {
  return detach(input.expect(form, description).slice(1, -1));
}

/** Reads `SYSTEM "s"` or `PUBLIC "p" "s"`, if one comes next. A notation needs no `"s"` after `"p"`. */
function readExternalId(input: DtdInput, isNotation = false): ExternalId | null {
  const keyword = input.take(/SYSTEM|PUBLIC/y);
  if (!keyword) return null;
  let publicId = null;
  if (keyword === "PUBLIC") {
    input.expectSeparator();
    publicId = readLiteral(input, PUBLIC_ID, "a public identifier");
    publicId = collapse(replaceEach(publicId, /[\n\r]/g, () => " "));
    if (isNotation) {
      return { publicId, systemId: input.skipSeparator() && input.take(LITERAL) || "" };
    }
  }
  input.expectSeparator();
  return { publicId, systemId: readLiteral(input, LITERAL, "a quoted system identifier") };
}

function skipEnumeration(input: DtdInput): void {
  const isNotation = input.take("NOTATION") !== null;
  if (isNotation) input.expectSeparator();
  input.expect("(", "the type of an attribute");
  skipAlternatives(input, isNotation ? NAME() : NAME_TOKEN());
}

function skipComment(input: DtdInput): void {
  input.skipPast("--");
  input.expect(">", '">" after "--"');
}

function skipInstruction(input: DtdInput): void {
  if (/^xml$/i.test(input.expect(NAME(), "a name"))) {
    input.fail("an XML declaration must be at the start of a file");
  }
  if (input.take("?>")) return;
  input.expect(SPACE, "a space");
  input.skipPast("?>");
}

/** Reads the rest of `<![INCLUDE[`, or all of an ignored section. Returns how many it has opened. */
function enterSection(input: DtdInput): 0 | 1 {
  input.skipSeparator();
  const keyword = input.expect(/INCLUDE|IGNORE/y, "INCLUDE or IGNORE");
  input.skipSeparator();
  input.expect("[");
  if (keyword === "INCLUDE") return 1;
  // In there, neither quotes nor comments mean anything.
  for (let depth = 1; depth > 0;) {
    input.skipSpace();
    if (input.take("<![")) depth++;
    else if (input.take("]]>")) depth--;
    else input.expect(/[^][^<\]]*/y, '"]]>"');
  }
  return 0;
}
