/**
 * Java's `.properties` files: reading and writing them, `ExtendedProperties`, `MessageFormat` and
 * message bundles.
 *
 * @example
 * ```ts
 * import { parseProperties, stringifyProperties } from "@commons-ts/lang/extras/properties";
 * import { assertEquals } from "@std/assert";
 *
 * const properties = parseProperties("port : 8080");
 * assertEquals(stringifyProperties(properties.set("host", "a")), "port=8080\nhost=a\n");
 * ```
 *
 * @module
 */
export type { Nullable } from "../../internal/nullable.ts";
export type { FileContent, Files } from "../../internal/files.ts";
export type { Lookup } from "../../internal/named_values.ts";
export {
  ExtendedProperties,
  type ExtendedPropertiesOptions,
  type LoadOptions,
  type PropertyInput,
  type PropertyValue,
} from "./_extended_properties.ts";
export { MessageFormat, type MessageFormatOptions } from "./_message_format.ts";
export { parseProperties } from "./_parse.ts";
export { type BundleOptions, MissingResourceError, ResourceBundle } from "./_resource_bundle.ts";
export { type PropertyEntries, type StringifyOptions, stringifyProperties } from "./_stringify.ts";
