/**
 * The entry point of `extras/validator/forms`.
 *
 * @module
 */
export {};
