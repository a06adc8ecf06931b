import { wrongType } from "../../../internal/checks.ts";
import { DomainValidator } from "./domain_validator.ts";

/** Returns `validator`, which must treat local names as the validator that is to use it does. */
export function checkAgreement(validator: DomainValidator, allowLocal: boolean): DomainValidator {
  if (!(validator instanceof DomainValidator)) {
    throw wrongType(validator, "domainValidator", "a DomainValidator");
  }
  if (validator.isAllowLocal() === allowLocal) return validator;
  throw new RangeError(
    `Cannot use a DomainValidator that ${allowLocal ? "refuses" : "allows"} local names: ` +
      `expected DomainValidator.getInstance(${allowLocal})`,
  );
}
