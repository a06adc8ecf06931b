// The specifier is inline so that this file also works by URL, with no import map.
// deno-lint-ignore no-import-prefix
import { SaxesParser } from "npm:saxes@6.0.0";

/** A start tag. Its attributes have no prototype. */
export interface Tag {
  name: string;
  attributes: Record<string, string>;
}

/** What we use of saxes. Declaring it here keeps the types of saxes out of our declarations. */
export interface Saxes {
  readonly line: number;
  readonly column: number;
  readonly position: number;
  ENTITIES: Record<string, string>;
  on(event: "opentag" | "closetag" | "opentagstart", handler: (tag: Tag) => void): void;
  on(event: "text" | "cdata" | "doctype", handler: (text: string) => void): void;
  makeError(message: string): Error;
  write(text: string): unknown;
  close(): unknown;
}

/** Creates a parser for a document, or for the content of an entity. */
export function createSaxes(fragment: boolean): Saxes {
  return new SaxesParser({ fragment });
}
