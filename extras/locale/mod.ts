/**
 * The entry point of `extras/locale`.
 *
 * @module
 */
export {};
