/**
 * Commons Chain: commands that work on a context in turn, with filters and catalogs. Catalog files
 * are read by `extras/chain/config`.
 *
 * @example
 * ```ts
 * import { ChainBase } from "@commons-ts/lang/extras/chain";
 * import { assertEquals } from "@std/assert";
 *
 * const chain = new ChainBase<string[]>()
 *   .addCommand({
 *     execute: (log) => void log.push("open"),
 *     postprocess: (log) => void log.push("close"),
 *   })
 *   .addCommand((log) => void log.push("work"));
 *
 * const log: string[] = [];
 * await chain.executeAsync(log);
 * assertEquals(log, ["open", "work", "close"]);
 * ```
 *
 * @module
 */
export type { Nullable } from "../../internal/nullable.ts";
export {
  type Catalog,
  CatalogBase,
  CatalogFactory,
  CatalogFactory as CatalogFactoryBase,
} from "./_catalog.ts";
export { type Chain, ChainBase } from "./_chain_base.ts";
export {
  type Command,
  type CommandLike,
  CONTINUE_PROCESSING,
  execute,
  executeAsync,
  type Filter,
  PROCESSING_COMPLETE,
  type Result,
} from "./_command.ts";
export { CopyCommand, RemoveCommand } from "./_context_commands.ts";
export { DispatchCommand, DispatchLookupCommand } from "./_dispatch.ts";
export { LookupCommand } from "./_lookup_command.ts";
