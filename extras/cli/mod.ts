/**
 * The entry point of `extras/cli`.
 *
 * @module
 */
export {};
