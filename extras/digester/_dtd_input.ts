import { quote } from "../../internal/quote.ts";
import type { Entities } from "./_entities.ts";
import { Malformed } from "./_error.ts";
import { NAME, SPACE } from "./_grammar.ts";

/** A text that is being read: the DOCTYPE, the external DTD or a parameter entity. */
interface Frame {
  readonly text: string;
  index: number;
  /** Whether the text is external, or was reached through text that is. */
  readonly isExternal: boolean;
  /** Whether the text stands for a part of a declaration, so that its end is only a space. */
  readonly isInline: boolean;
  readonly outer: Frame | null;
}

/** The text of a DTD as its grammar sees it, with parameter entities in place of their references. */
export class DtdInput {
  private readonly entities: Entities;
  private frame: Frame;

  constructor(text: string, isExternal: boolean, entities: Entities) {
    this.entities = entities;
    this.frame = { text, index: 0, isExternal, isInline: false, outer: null };
  }

  get isExternal(): boolean {
    return this.frame.isExternal;
  }

  /** Whether the text at hand stands in the document itself. */
  get isInDocument(): boolean {
    return !this.frame.isExternal && this.frame.outer === null;
  }

  get isAtEnd(): boolean {
    return this.frame.index === this.frame.text.length;
  }

  /** Reads `word`, or a match of a sticky pattern, if it comes next. */
  take(word: string | RegExp): string | null {
    const { text, index } = this.frame;
    if (typeof word !== "string") word.lastIndex = index;
    const found = typeof word === "string"
      ? text.startsWith(word, index) ? word : null
      : word.exec(text)?.[0] ?? null;
    this.frame.index += found?.length ?? 0;
    return found;
  }

  /** Reads `word`, which an error calls `description`. */
  expect(word: string | RegExp, description: string = `"${word}"`): string {
    return this.take(word) ?? this.fail(`expected ${description}`);
  }

  /** Reads up to the end of the next `word`. */
  skipPast(word: string): void {
    const index = this.frame.text.indexOf(word, this.frame.index);
    if (index < 0) this.fail(`no "${word}" follows`);
    this.frame.index = index + word.length;
  }

  /** Skips the space between declarations, and tells whether there was any. */
  skipSpace(): boolean {
    let skipped = this.take(SPACE) !== null;
    while (this.isAtEnd && this.frame.isInline) {
      this.leaveEntity();
      this.take(SPACE);
      skipped = true;
    }
    return skipped;
  }

  /** Skips the space within a declaration, where each end of a parameter entity counts as some. */
  skipSeparator(): boolean {
    let skipped = this.skipSpace();
    while (this.enterEntity(true)) {
      this.skipSpace();
      skipped = true;
    }
    return skipped;
  }

  expectSeparator(): void {
    if (!this.skipSeparator()) this.fail("expected a space");
  }

  /** Goes on in the text of a parameter entity, if a reference to one comes next. */
  enterEntity(isInline: boolean): boolean {
    const outer = this.frame;
    // A "%" before a space declares an entity.
    if (!this.take(/%(?![ \t\n\r%])/y)) return false;
    if (isInline) this.checkExternal();
    const reference = `%${this.expect(NAME(), "a name")}`;
    this.expect(";");
    const isExternal = outer.isExternal || this.entities.isExternal(reference);
    this.frame = { text: this.entities.enter(reference), index: 0, isExternal, isInline, outer };
    return true;
  }

  leaveEntity(): void {
    this.entities.leave();
    this.frame = this.frame.outer!;
  }

  /** Throws unless a parameter entity may stand within a declaration here. */
  checkExternal(): void {
    if (!this.isExternal) this.fail('only an external DTD can have a "%" within a declaration');
  }

  fail(reason: string): never {
    const place = this.isAtEnd ? "its end" : quote(this.frame.text.slice(this.frame.index));
    throw new Malformed(`the DOCTYPE is malformed at ${place}: ${reason}`);
  }
}
