export { EqualsBuilder } from "./equals_builder.ts";
export { HashCodeBuilder } from "./hash_code_builder.ts";
export type {
  ReflectionEqualsOptions,
  ReflectionHashCodeOptions,
  ReflectionOptions,
} from "./options.ts";
export { deepEquals, hashCode } from "./values.ts";
