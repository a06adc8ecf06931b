/**
 * The entry point of `strings/similarity`.
 *
 * @module
 */
export {};
