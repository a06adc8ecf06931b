/**
 * The entry point of `extras/validator`.
 *
 * @module
 */
export {};
