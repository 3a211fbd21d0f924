package org.necessity.generators.tape;

/** Looks at the visible states of a run. A method that answers true ends the run. */
public interface Watcher {
  /** Sees nothing. */
  Watcher BLIND =
      new Watcher() {
        @Override
        public void begin() {}

        @Override
        public boolean arrived(int cause, boolean changed) {
          return false;
        }

        @Override
        public boolean seesCalls() {
          return false;
        }

        @Override
        public boolean seesEnd() {
          return false;
        }

        @Override
        public boolean leaving() {
          return false;
        }

        @Override
        public void left() {}
      };

  /** A run starts. */
  void begin();

  /**
   * A state was reached, and its next statement is not yet known.
   *
   * @param cause the operation that led here, or a negative number
   * @param changed whether it differs from the state before
   */
  boolean arrived(int cause, boolean changed);

  /** Whether it needs {@link #leaving} and {@link #left}. */
  boolean seesCalls();

  /** Whether this run is to show it the state after {@code main}, which then holds nothing. */
  boolean seesEnd();

  /** The next statement is known. If that gets stuck, this is asked again with another. */
  boolean leaving();

  /** That statement did not get stuck. */
  void left();
}
