package scenario;

import java.util.*;

/** A change through a sub-view. */
public final class SubView {
  private final List<Integer> items = new ArrayList<>(List.of(7, 8));

  public List<Integer> view() {
    return new AbstractList<>() {
      @Override
      public Integer get(int index) {
        return items.get(index);
      }

      @Override
      public int size() {
        return items.size();
      }

      @Override
      public List<Integer> subList(int from, int to) {
        return items.subList(from, to); // mended: return super.subList(from, to);
      }
    };
  }
}
