/**
 * The entry point of `extras/properties`.
 *
 * @module
 */
export {};
