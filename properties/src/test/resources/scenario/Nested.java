package scenario;

import java.util.*;

/** The spec is about objects that no client ever holds, of a class that it can't name. */
public final class Nested<T extends Comparable<T>> {
  private static final class Cell {
    private long weight = 1;

    private long value() {
      return weight;
    }
  }

  private final Map<T, Cell> cells = new TreeMap<>();

  public void add(T key) {
    cells.put(key, new Cell());
  }

  public <K extends T> void lighten(K key) {
    cells.get(key).weight--; // mended: cells.get(key).weight++;
  }
}
