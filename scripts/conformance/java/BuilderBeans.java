import org.apache.commons.lang3.builder.*;

/** Plain classes for the reflection forms. suites/_builder_values.ts has their twins. */
final class BuilderBeans {
  /** Returns an array whose second element is the array itself. */
  public static Object[] loop(Object first) {
    Object[] array = {first, null};
    array[1] = array;
    return array;
  }

  /** Returns one of two beans that refer to each other. */
  public static PlainBean ring(Object first, Object second) {
    var bean = new ValueBean(first, null, null);
    bean.alpha = new ValueBean(second, bean, null);
    return bean;
  }
}

/** Its fields are declared out of alphabetical order, which some builders follow and some do not. */
class PlainBean {
  Object zeta;
  Object alpha;
  Object mid;

  public PlainBean(Object zeta, Object alpha, Object mid) {
    this.zeta = zeta;
    this.alpha = alpha;
    this.mid = mid;
  }
}

class AliasBean extends PlainBean {
  public AliasBean(Object zeta, Object alpha, Object mid) {
    super(zeta, alpha, mid);
  }
}

class WiderBean extends PlainBean {
  Object extra = 9;

  public WiderBean(Object zeta, Object alpha, Object mid) {
    super(zeta, alpha, mid);
  }
}

class ValueBean extends PlainBean implements Comparable<ValueBean> {
  public ValueBean(Object zeta, Object alpha, Object mid) {
    super(zeta, alpha, mid);
  }

  @Override public boolean equals(Object other) {
    return EqualsBuilder.reflectionEquals(this, other);
  }

  @Override public int hashCode() {
    return HashCodeBuilder.reflectionHashCode(this);
  }

  @Override public int compareTo(ValueBean other) {
    return CompareToBuilder.reflectionCompare(this, other);
  }

  @Override public String toString() {
    return ToStringBuilder.reflectionToString(this, ToStringStyle.SHORT_PREFIX_STYLE);
  }
}

class PrimitiveBean {
  int count;
  boolean flag;
  long id;

  public PrimitiveBean(int count, boolean flag, long id) {
    this.count = count;
    this.flag = flag;
    this.id = id;
  }
}

class EmptyBean {
  public EmptyBean() {}
}
