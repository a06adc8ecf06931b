/**
 * The member of Java's `CaseUtils`, with its counterparts for snake and kebab case.
 *
 * @module
 */
export { toCamelCase, toKebabCase, toSnakeCase } from "./case.ts";
