/**
 * Reads the catalog files of Commons Chain. It is apart from `extras/chain` because it loads an XML
 * parser.
 *
 * @example
 * ```ts
 * import { CatalogFactory } from "@commons-ts/lang/extras/chain";
 * import { ConfigParser } from "@commons-ts/lang/extras/chain/config";
 * import { assertEquals } from "@std/assert";
 *
 * new ConfigParser().parse('<catalog name="shop"><chain name="checkout"/></catalog>');
 * assertEquals(CatalogFactory.getInstance().getCatalog("shop")?.getNames(), ["checkout"]);
 * ```
 *
 * @module
 */
export type { Lookup } from "../../../internal/named_values.ts";
export type { Nullable } from "../../../internal/nullable.ts";
export type { Catalog, CatalogFactory, Command, CommandLike, Filter, Result } from "../mod.ts";
export {
  DigesterError,
  type EntityResolver,
  type Locator,
  ParseError,
  type XmlContent,
} from "../../digester/mod.ts";
export { type CommandClass, ConfigParser, type ConfigParserOptions } from "./_config_parser.ts";
