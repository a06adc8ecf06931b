/**
 * The entry point of `extras/chain/config`.
 *
 * @module
 */
export {};
