package scenario;

import java.util.*;

/** Every level is copied but the last. */
public final class Deep {
  private final Map<String, List<Date>> dates = Map.of("due", List.of(new Date(5)));

  public Optional<Map<String, List<Date>>> all() {
    Map<String, List<Date>> copy = new TreeMap<>();
    dates.forEach((name, list) -> copy.put(name, list.stream().map(Deep::copy).toList()));
    return Optional.of(copy);
  }

  private static Date copy(Date date) {
    return date; // mended: return new Date(date.getTime());
  }
}
