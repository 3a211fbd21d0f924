package org.necessity.properties.campaign;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.necessity.properties.search.Explorer;

/**
 * Passes what one explorer of a module learns to the others. It remembers only the latest news, so
 * its memory is bounded; an explorer that falls behind misses the oldest, which is the easiest to
 * find again.
 */
final class Exchange {
  private static final int REMEMBERED = 4096;

  private final News[] ring = new News[REMEMBERED];
  private long published;

  private record News(Reader author, Consumer<Explorer> lesson) {}

  /** One explorer's place in the news. */
  final class Reader {
    private long position;

    void publish(Consumer<Explorer> lesson) {
      synchronized (Exchange.this) {
        ring[(int) (published++ % REMEMBERED)] = new News(this, lesson);
      }
    }

    /** The next thing that another explorer learnt, or null. */
    @Nullable Consumer<Explorer> next() {
      synchronized (Exchange.this) {
        position = Math.max(position, published - REMEMBERED);
        while (position < published) {
          News news = ring[(int) (position++ % REMEMBERED)];
          if (news.author() != this) {
            return news.lesson();
          }
        }
        return null;
      }
    }
  }

  Reader join() {
    return new Reader();
  }
}
