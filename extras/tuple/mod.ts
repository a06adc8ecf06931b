/**
 * The entry point of `extras/tuple`.
 *
 * @module
 */
export {};
