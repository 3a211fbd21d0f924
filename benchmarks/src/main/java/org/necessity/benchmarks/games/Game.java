package org.necessity.benchmarks.games;

import java.util.function.Supplier;

/** One run of a subject, with a check of its spec after every move. */
public interface Game {
  /** Arguments that pick an object are below this. */
  int PICKS = 4;

  /** The number of arguments of each kind of move, three at most. */
  int[] arities();

  /** Whether arguments are any integers, rather than picks. */
  boolean takesNumbers();

  /** Makes a move, and says whether the spec still holds. */
  boolean play(int move, long a, long b, long c);

  /** The statements that a Loo client needs for the moves so far. */
  int statements();

  static Supplier<Game> named(String name) {
    return switch (name) {
      case "bank-b" -> () -> new Bank(Bank.Version.INIT_AND_OVERWRITE);
      case "bank-bad" -> () -> new Bank(Bank.Version.OVERWRITE);
      case "bank-c", "bank-good" -> () -> new Bank(Bank.Version.CHECKED);
      case "vault" -> Vault::new;
      default -> throw new IllegalArgumentException("there is no game " + name);
    };
  }
}
