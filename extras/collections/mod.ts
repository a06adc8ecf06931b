/**
 * The entry point of `extras/collections`.
 *
 * @module
 */
export {};
