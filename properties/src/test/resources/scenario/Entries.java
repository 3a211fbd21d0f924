package scenario;

import java.util.*;

/** A change through Map.Entry.setValue. */
public final class Entries {
  private final Map<String, Long> limits = new TreeMap<>(Map.of("daily", 100L));

  public Set<Map.Entry<String, Long>> entries() {
    return Collections.unmodifiableSet(limits.entrySet()); // mended: return Collections.unmodifiableMap(limits).entrySet();
  }
}
