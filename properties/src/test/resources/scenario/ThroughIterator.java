package scenario;

import java.util.*;

/** A change through an iterator. */
public final class ThroughIterator implements Iterable<String> {
  private final List<String> names = new ArrayList<>(List.of("x", "y"));

  @Override
  public Iterator<String> iterator() {
    return names.iterator(); // mended: return List.copyOf(names).iterator();
  }
}
