package scenario;

import java.util.*;

/** A hostile collection keeps the array that it returned from toArray. */
public final class Frozen {
  private final Object[] items;

  public Frozen(Collection<String> source) {
    Object[] given = source.toArray();
    for (Object each : given) {
      String.class.cast(each);
    }
    items = given; // mended: items = given.clone();
  }
}
