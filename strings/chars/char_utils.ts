/**
 * Java's `CharUtils`. A character is a string of one UTF-16 unit.
 *
 * @module
 */
export type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
export * from "./classify.ts";
export * from "./convert.ts";
