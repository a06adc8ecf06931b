/**
 * The entry point of `extras/discovery`.
 *
 * @module
 */
export {};
