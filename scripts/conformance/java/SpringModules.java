import java.util.*;
import org.apache.commons.validator.*;
import org.springframework.validation.FieldError;
import org.springframework.validation.MapBindingResult;

/** Runs Commons Validator with the rules of Spring Modules. */
public final class SpringModules {
  /** Gives the verdicts on the form {@code f}, and the fields that were rejected. */
  public static List<Object> validate(String file, Object bean) throws Exception {
    var errors = new MapBindingResult(new HashMap<>(), "f");
    var validator = new Validator(Struts.resources(new String[] {file}), "f");
    validator.setParameter(Validator.BEAN_PARAM, bean);
    validator.setParameter("org.springframework.validation.Errors", errors);
    var verdicts = Struts.verdicts(validator.validate());
    var rejected = new ArrayList<String>();
    for (Object error : errors.getFieldErrors()) rejected.add(((FieldError) error).getField());
    return List.of(verdicts, rejected);
  }
}
