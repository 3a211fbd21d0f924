package org.necessity.generators.shrink;

import java.util.function.Predicate;
import org.necessity.runtime.syntax.Client;

/** The simplest client found so far. Passes offer it their proposals. */
final class Progress {
  private final Oracle oracle;
  private Draft best;
  private Simplicity simplicity;
  private int gains;

  /** Starts from a client that the oracle accepts. */
  Progress(Vocabulary vocabulary, Oracle oracle, Client start) {
    this.oracle = oracle;
    this.best = new Draft(vocabulary, start);
    this.simplicity = Simplicity.of(start);
  }

  Draft best() {
    return best;
  }

  /** How many proposals have been taken. */
  int gains() {
    return gains;
  }

  /** Whether the allowed work is spent, so that no proposal will be taken. */
  boolean exhausted() {
    return oracle.workLeft() <= 0;
  }

  boolean offer(Edit edit) {
    return !exhausted() && offer(edit.client());
  }

  /** Takes a proposal, mended and pruned, if it is simpler and the oracle accepts it. */
  boolean offer(Client proposal) {
    if (exhausted()) {
      return false;
    }
    Client client = tidy(proposal);
    if (client.size() > best.sites().size()) {
      return false;
    }
    Simplicity offered = Simplicity.of(client);
    if (offered.compareTo(simplicity) >= 0 || !oracle.accepts(client)) {
      return false;
    }
    best = new Draft(best.vocabulary(), client);
    simplicity = offered;
    gains++;
    return true;
  }

  /** Whether a proposal, mended and pruned, has no more statements than the best. */
  boolean isNoLonger(Client proposal) {
    return tidy(proposal).size() <= best.sites().size();
  }

  /** Whether the oracle accepts a proposal, simpler or not. It is not taken. */
  boolean admits(Client proposal) {
    return !exhausted() && oracle.accepts(tidy(proposal));
  }

  /** A separate attempt, from a client as it is, which spends the same allowance. */
  Progress suppose(Client client) {
    return new Progress(best.vocabulary(), oracle, client);
  }

  /** Shrinks a proposal that need not be simpler, and takes the result if that is. */
  boolean pursue(Client proposal, Pass.Stage last) {
    if (exhausted()) {
      return false;
    }
    Client client = tidy(proposal);
    if (!oracle.accepts(client)) {
      return false;
    }
    Progress branch = suppose(client);
    Pass.settle(branch, last);
    return join(branch);
  }

  /** Takes the result of a separate attempt if it is simpler. */
  boolean join(Progress branch) {
    if (branch.simplicity.compareTo(simplicity) >= 0) {
      return false;
    }
    best = branch.best;
    simplicity = branch.simplicity;
    gains++;
    return true;
  }

  private Client tidy(Client proposal) {
    oracle.charge(proposal);
    Vocabulary vocabulary = best.vocabulary();
    return DeadMembers.removedFrom(Repair.of(proposal, best), vocabulary);
  }

  /**
   * Lets a pass try each statement, from the last to the first.
   *
   * @param attempt whether it made a gain at a site; if so, it gets that position again
   */
  void atEachSite(Predicate<Draft.Site> attempt) {
    int index = best.sites().size() - 1;
    while (index >= 0 && !exhausted()) {
      if (!attempt.test(best.sites().get(index))) {
        index--;
      }
      index = Math.min(index, best.sites().size() - 1);
    }
  }
}
