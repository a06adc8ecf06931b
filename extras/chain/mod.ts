/**
 * The entry point of `extras/chain`.
 *
 * @module
 */
export {};
