/**
 * The lists that `indexedListProperty` names.
 *
 * @module
 */
import { isObject } from "../../../internal/kind.ts";
import {
  isFile,
  isKeyed,
  isSubmitted,
  MISSHAPEN,
  parsePath,
  type PathStep,
  type Reader,
  readerOf,
  type Submitted,
  toItems,
} from "./_bean.ts";
import type { Form } from "./_form.ts";

/** An item of a list, with the index that the input gives it. */
export interface Row {
  index: number;
  item: unknown;
}

/** A list as a form names it. */
export interface List {
  name: string;
  path: PathStep[];
  read: Reader;
  /** Set if its fields name no property of an item: their `property` is empty, or the list's. */
  holdsValues: boolean;
  /** Set if its fields all name the same property. Struts then takes an item of text for it. */
  takesText: boolean;
}

/** Describes the list `name` of a form. */
export function listOf(form: Form, name: string): List {
  const path = parsePath(name);
  const properties = form.getFields().filter((field) => field.getIndexedListProperty() === name)
    .map((field) => field.getProperty());
  const holdsValues = properties.every((it) => it === "" || it === name || it === path.at(-1));
  const takesText = new Set(properties).size === 1;
  return { name, path, read: readerOf(name), holdsValues, takesText };
}

/** Prepares the reading of `property` from an item. */
export function itemReader({ holdsValues, takesText }: List, property: string): Reader {
  const read = readerOf(property);
  if (holdsValues) return (item) => isObject(item) ? read(item) ?? item : item;
  return (item) => takesText && typeof item === "string" ? item : read(item);
}

/** Returns the rows of a list. What is no list gives one row that is `MISSHAPEN`. */
export function getRows(bean: object, { name, read }: List): Row[] {
  const items = isSubmitted(bean) ? bean.getAll(name) : itemsOf(read(bean)) ?? [MISSHAPEN];
  const rows = items.map((item, index): Row => ({ index, item }));
  for (const { index, item } of getFlatRows(bean, name)) {
    // A second spelling of an index would leave open which of the two the caller goes on to use.
    rows.push({ index, item: index <= (rows.at(-1)?.index ?? -1) ? MISSHAPEN : item });
  }
  return rows;
}

function itemsOf(value: unknown): unknown[] | null {
  if (value == null) return [];
  // Parsers hand over a name that was submitted once as its one value.
  if (typeof value === "string" || isFile(value)) return [value];
  const isList = isObject(value) && Symbol.iterator in value && !isKeyed(value);
  return isList ? toItems(value as Iterable<unknown>) : null;
}

/** Gathers the rows that names such as `lines[0].price` and `tags[0]` spell. Gaps take no room. */
function getFlatRows(bean: object, list: string): Row[] {
  const rows: Row[] = [];
  const records = new Map<number, Map<string, unknown>>();
  for (const [name, value] of isKeyed(bean) ? bean : Object.entries(bean)) {
    if (typeof name !== "string" || !name.startsWith(list)) continue;
    const [, digits, property] = /^\[(\d+)\](?:\.([^]*))?$/.exec(name.slice(list.length)) ?? [];
    if (digits === undefined) continue;
    const index = Number(digits);
    if (`${index}` !== digits) rows.push({ index, item: MISSHAPEN });
    else if (property === undefined) rows.push({ index, item: value });
    else {
      const record = records.get(index) ?? new Map<string, unknown>();
      if (!record.has(property)) records.set(index, record.set(property, value));
    }
  }
  for (const [index, item] of records) rows.push({ index, item });
  return rows.sort((a, b) => a.index - b.index);
}

/** A submitted form searches all of its names for each `get`. The result finds one at once. */
export function withIndex(form: Submitted): Submitted {
  const entries = [...form];
  const firstValues = new Map([...entries].reverse());
  return {
    get: (name) => firstValues.get(name) ?? null,
    getAll: (name) => form.getAll(name),
    [Symbol.iterator]: () => entries.values(),
  };
}
