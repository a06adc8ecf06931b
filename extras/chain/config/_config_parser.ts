import { type Lookup, lookUp } from "../../../internal/named_values.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkOptions } from "../../../internal/options.ts";
import { printable, quote } from "../../../internal/quote.ts";
import { STATE } from "../../../internal/state.ts";
import {
  type Attributes,
  Digester,
  type EntityResolver,
  ExtendedBaseRules,
  type XmlContent,
} from "../../digester/mod.ts";
import { type Catalog, CatalogBase, CatalogFactory } from "../_catalog.ts";
import { type Chain, ChainBase } from "../_chain_base.ts";
import { type Command, isCommand } from "../_command.ts";
import { CopyCommand, RemoveCommand } from "../_context_commands.ts";
import { DispatchLookupCommand } from "../_dispatch.ts";
import { LookupCommand } from "../_lookup_command.ts";

/** The class of a command that a file may name. */
export type CommandClass<C extends object = object> = new () => Command<C>;

/** The options of a {@linkcode ConfigParser}. */
export interface ConfigParserOptions<C extends object = object> {
  /** The class for each `className`. Those of Commons Chain itself are known. */
  classes?: Nullable<Lookup<CommandClass<C>>>;
  /** Receives the catalogs, and serves the file's lookups. The default is the shared factory. */
  catalogFactory?: Nullable<CatalogFactory<C>>;
  /** Supplies the external entities that a file uses. Nothing is fetched. */
  entityResolver?: Nullable<EntityResolver>;
}

const CHAIN_BASE = "org.apache.commons.chain.impl.ChainBase";
const BUILT_IN: Record<string, CommandClass> = {
  [CHAIN_BASE]: ChainBase,
  "org.apache.commons.chain.generic.CopyCommand": CopyCommand,
  "org.apache.commons.chain.generic.DispatchLookupCommand": DispatchLookupCommand,
  "org.apache.commons.chain.generic.LookupCommand": LookupCommand,
  "org.apache.commons.chain.generic.RemoveCommand": RemoveCommand,
};

/** Takes the commands inside an element, each with its `name` attribute. */
type Holder<C extends object> = (command: Command<C>, name: string | undefined) => void;

/**
 * Reads catalog files: `<catalog>`, `<chain>`, `<command className>` and `<define>`. The attributes
 * of a command go to its setters or fields.
 *
 * @example
 * ```ts
 * import { CatalogFactory } from "@commons-ts/lang/extras/chain";
 * import { ConfigParser } from "@commons-ts/lang/extras/chain/config";
 * import { assertEquals } from "@std/assert";
 *
 * class Stop {
 *   execute = () => true;
 * }
 * const catalogFactory = new CatalogFactory();
 * new ConfigParser({ classes: { "app.Stop": Stop }, catalogFactory })
 *   .parse('<catalog><command name="stop" className="app.Stop"/></catalog>');
 * assertEquals(catalogFactory.getCommand("stop")?.execute({}), true);
 * ```
 */
export class ConfigParser<C extends object = object> {
  /** @ignore */
  declare readonly [STATE]: ConfigParserOptions<C> & {
    /** The class of each element that a `<define>` has added, in this file or an earlier one. */
    defined: Map<string, string | undefined>;
  };

  /** Creates a parser. */
  constructor(options?: Nullable<ConfigParserOptions<C>>) {
    const { classes, catalogFactory, entityResolver } = checkOptions(options, [
      "classes",
      "catalogFactory",
      "entityResolver",
    ]);
    this[STATE] = {
      classes,
      catalogFactory,
      entityResolver,
      defined: new Map(),
    };
  }

  /**
   * Adds a file's commands to the catalogs that it names, creating those that do not exist.
   *
   * @throws {DigesterError} If the XML is malformed, names an unknown class, or has a command that
   * nothing can hold. No catalog changes then.
   */
  parse(xml: XmlContent): void;
  /** Also reads commands outside any `<catalog>`, and adds those to `catalog`. */
  parse(catalog: Catalog<C>, xml: XmlContent): void;
  parse(...args: [XmlContent] | [Catalog<C>, XmlContent]): void {
    const [outer, xml] = args.length === 2 ? args : [null, args[0]];
    const { classes, catalogFactory, entityResolver } = this[STATE];
    const factory = catalogFactory ?? CatalogFactory.getInstance();
    const defined = new Map(this[STATE].defined);
    // The catalogs change only once the whole file has been read.
    const changes: (() => unknown)[] = [];
    const inCatalog = (catalog: () => Catalog<C>): Holder<C> => (command, name) => {
      if (name !== undefined) changes.push(() => catalog().addCommand(name, command));
    };
    const holders = [outer ? inCatalog(() => outer) : refuse("outside a <catalog>")];

    const digester = new Digester().setRules(new ExtendedBaseRules());
    const begin = (_namespace: string, element: string, attributes: Attributes): void => {
      const { name, className } = attributes;
      let holder = holders.at(-1)!;
      let command: Command<C> | undefined;
      if (element === "catalog") {
        changes.push(() => openCatalog(factory, name));
        holder = inCatalog(() => openCatalog(factory, name));
      } else if (element === "define") {
        if (name !== undefined) defined.set(name, className);
      } else if (element === "chain" || element === "command" || defined.has(element)) {
        const byDefault = element === "chain" ? CHAIN_BASE : undefined;
        command = create(classes, defined.get(element) ?? className ?? byDefault, factory);
        holder(command, name);
        holder = inChain(command);
      }
      holders.push(holder);
      // Attributes go to the top of the stack. A plain chain has no settings, only state.
      digester.push(command && command.constructor !== ChainBase ? command : {});
    };
    const end = (): void => {
      holders.pop();
      digester.pop();
    };
    digester.setEntityResolver(entityResolver)
      .addRule("*", { begin, end })
      .addSetProperties("*")
      .parse(xml);

    for (const change of changes) change();
    this[STATE].defined = defined;
  }
}

function openCatalog<C extends object>(
  factory: CatalogFactory<C>,
  name: string | undefined,
): Catalog<C> {
  let catalog = factory.getCatalog(name);
  if (catalog) return catalog;
  catalog = new CatalogBase();
  if (name === undefined) factory.setCatalog(catalog);
  else factory.addCatalog(name, catalog);
  return catalog;
}

function inChain<C extends object>(parent: Partial<Chain<C>>): Holder<C> {
  return parent.addCommand
    ? (command) => parent.addCommand!(command)
    : refuse("in one that is no chain");
}

function refuse(where: string): () => never {
  return () => {
    throw new RangeError(`Cannot add a command ${where}`);
  };
}

/** Makes a command of the class with that name. */
function create<C extends object>(
  classes: ConfigParserOptions<C>["classes"],
  className: string | undefined,
  factory: CatalogFactory<C>,
): Command<C> {
  if (className === undefined) {
    throw new RangeError("Cannot create a command without a className");
  }
  const type = lookUp(classes ?? {}, className, "classes") ??
    lookUp(BUILT_IN, className, "");
  if (!type) {
    throw new RangeError(
      `Cannot create "${printable(className, 200)}": it is not in the option "classes"`,
    );
  }
  const command = new type();
  if (!isCommand(command)) {
    throw new TypeError(`Cannot use ${quote(className)}: it has no execute method`);
  }
  if (command instanceof LookupCommand) command.setCatalogFactory(factory);
  return command;
}
