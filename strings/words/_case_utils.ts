/**
 * The member of Java's `CaseUtils`.
 *
 * @module
 */
export { toCamelCase } from "./case.ts";
