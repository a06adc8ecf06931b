/**
 * The entry point of `extras/digester`.
 *
 * @module
 */
export {};
