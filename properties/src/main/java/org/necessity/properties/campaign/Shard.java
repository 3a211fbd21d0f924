package org.necessity.properties.campaign;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One of several campaigns that divide the modules among them, counted from 1.
 *
 * <p>Modules are dealt out in turn. When they run out before the shards do, they are dealt again,
 * and the shards that share a module search it with different seeds.
 */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  public Shard {
    if (index < 1 || index > count) {
      throw refuse(index + "/" + count);
    }
  }

  /** Reads {@code 2/4}. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw refuse(text);
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  private static IllegalArgumentException refuse(String text) {
    return new IllegalArgumentException(
        "'" + text + "' is not a shard: write I/N, with I from 1 to N, such as 2/4");
  }

  /** This shard's part of the modules, which every shard must list in the same order. */
  public <T> List<T> of(List<T> modules) {
    int hands = Math.min(count, modules.size());
    return IntStream.range(0, modules.size())
        .filter(i -> i % hands == (index - 1) % hands)
        .mapToObj(modules::get)
        .toList();
  }

  /** This shard's seed, given the one that all shards were started with. */
  public long seed(long common) {
    return common + index - 1;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
