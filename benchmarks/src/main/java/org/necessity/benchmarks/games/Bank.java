package org.necessity.benchmarks.games;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The paper's banks, against: a balance never falls once its password was out of reach. */
final class Bank implements Game {
  /** How a password is set. */
  enum Version {
    CHECKED(0, 0, 1, 3, 3),
    OVERWRITE(0, 0, 1, 3, 2),
    INIT_AND_OVERWRITE(0, 0, 1, 3, 2, 2);

    @SuppressWarnings("ImmutableEnumChecker") // Never written.
    private final int[] arities;

    Version(int... arities) {
      this.arities = arities;
    }
  }

  private static final class Password {}

  private static final class Account {
    long balance;
    @Nullable Password pwd;

    /** For the check: the greatest balance that it had while nobody held its password. */
    long guarded = Long.MIN_VALUE;
  }

  private final Version version;
  private final List<Account> accounts = new ArrayList<>();
  private final List<Password> held = new ArrayList<>();
  private int statements;

  Bank(Version version) {
    this.version = version;
  }

  @Override
  public int[] arities() {
    return version.arities;
  }

  @Override
  public boolean takesNumbers() {
    return false;
  }

  @Override
  public int statements() {
    return statements;
  }

  /** A move that has no account to work on makes one, so that every move is a step. */
  @Override
  public boolean play(int move, long a, long b, long c) {
    statements++;
    if (move == 1 || (move == 2 && held.isEmpty())) {
      keep(held, new Password());
    } else if (move == 2) {
      held.remove((int) a % held.size());
      statements--;
    } else if (move == 0 || accounts.isEmpty()) {
      keep(accounts, new Account());
    } else if (move == 3) {
      transfer(account(a), account(b), password(c));
    } else if (move == 5) {
      set(account(a), null, password(b));
    } else if (version == Version.CHECKED) {
      set(account(a), password(b), password(c));
    } else {
      account(a).pwd = password(b);
    }
    return check();
  }

  private static <T> void keep(List<T> kept, T made) {
    if (kept.size() == PICKS) {
      kept.remove(0);
    }
    kept.add(made);
  }

  private Account account(long pick) {
    return accounts.get((int) pick % accounts.size());
  }

  private @Nullable Password password(long pick) {
    return pick == 0 || held.isEmpty() ? null : held.get((int) pick % held.size());
  }

  private static void transfer(Account from, Account to, @Nullable Password given) {
    if (from.pwd == given) {
      from.balance -= 100;
      to.balance += 100;
    }
  }

  private static void set(Account account, @Nullable Password old, @Nullable Password fresh) {
    if (account.pwd == old) {
      account.pwd = fresh;
    }
  }

  private boolean check() {
    for (Account account : accounts) {
      if (account.balance < account.guarded) {
        return false;
      } else if (account.pwd != null && !held.contains(account.pwd)) {
        account.guarded = account.balance;
      }
    }
    return true;
  }
}
