/**
 * Our side of `java/DigesterFixtures.java`, and a digester on Java's side that opens no address.
 *
 * @module
 */
import { hashCode } from "@commons-ts/lang/builder";
import { type Attributes, Digester, type RuleActions } from "@commons-ts/lang/extras/digester";
import { type Expression, JavaClass, variable, withValue } from "../../expression.ts";

export const PACKAGE = "org.apache.commons.digester3";
export const javaDigester: JavaClass = new JavaClass(`${PACKAGE}.Digester`);
export const fixtures: JavaClass = new JavaClass("DigesterFixtures");

/** The digester and the log inside {@linkcode withDigester}. */
export const [DIGESTER, LOG] = [variable(0), variable(1)];

/** External entities and DTDs, by the last part of their system identifier. */
export type Files = [name: string, content: string][];

/** Runs `setUp`, and gives the value of `result` and then the log. */
export function withDigester(files: Files, setUp: unknown[], result: unknown): Expression {
  const quiet = new JavaClass("org.apache.commons.logging.impl.NoOpLog").call("new()");
  const steps = [
    DIGESTER.call("setLogger(Log)", quiet),
    DIGESTER.call("setEntityResolver(EntityResolver)", fixtures.call("resolver(Map)", files)),
    ...setUp,
    [result, LOG],
  ];
  return withValue(
    new JavaClass("ArrayList").call("new()"),
    () => withValue(javaDigester.call("new()"), () => steps),
  ).call("getLast()");
}

/** Our counterpart of {@linkcode withDigester}. */
export function ourDigester(files: Files): Digester {
  return new Digester().setEntityResolver((_, systemId) =>
    new Map(files).get(systemId.slice(systemId.lastIndexOf("/") + 1))
  );
}

export function javaParse(xml: string): Expression {
  const reader = new JavaClass("java.io.StringReader").call("new(String)", xml);
  return DIGESTER.call("parse(Reader)", reader);
}

export function javaTrace(label: string, probe: unknown = null): Expression {
  return new JavaClass("DigesterFixtures$Trace")
    .call("new(List,String,Supplier)", LOG, label, probe);
}

export function trace(log: unknown[], label: string, probe?: () => unknown): RuleActions {
  return {
    begin(namespace, name, attributes): void {
      const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}=${value}`);
      log.push(`${label}<${namespace} ${name}${pairs.join("")}`);
      if (probe) log.push(probe());
    },
    body: (_namespace, _name, text) => log.push(`${label}:${text}`),
    end: (_namespace, name) => log.push(`${label}>${name}`),
    finish: () => log.push(`${label}.`),
  };
}

export class Item {
  name = "";
  active = false;
  #count = 0;
  readonly #calls: string[] = [];

  getCount(): number {
    return this.#count;
  }
  setCount(count: number): void {
    this.#count = count;
  }

  add(other: unknown): void {
    this.#calls.push(`add ${other}`);
  }
  touch(...args: unknown[]): void {
    this.#calls.push(`touch${args.join()}`);
  }
  pair(first: unknown, second: unknown): void {
    this.#calls.push(`pair ${first} ${second}`);
  }
  typed(count: number, active: boolean): void {
    this.#calls.push(`typed ${count} ${active}`);
  }
  toString(): string {
    const parts = [`${this.name}`, this.#count, this.active, ...this.#calls];
    const text = `${this instanceof Special ? "Special" : "Item"}(${parts.join(";")})`;
    return text.length > 200 ? `#${hashCode(text)}` : text;
  }
}

export class Special extends Item {}

export function factory({ name }: Attributes): Item {
  if (name === undefined) throw new TypeError("No name");
  const item = new Item();
  item.name = name;
  return item;
}
