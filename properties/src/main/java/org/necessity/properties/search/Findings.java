package org.necessity.properties.search;

import java.util.Optional;
import org.necessity.bytecode.subject.Subject;
import org.necessity.generators.shrink.Shrinker;
import org.necessity.generators.shrink.Shrunk;
import org.necessity.runtime.Loo;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;

/** Turns clients into findings. Only a client that the referee confirms becomes one. */
public final class Findings {
  private Findings() {}

  /** Judges a client as it is. Empty if it may not run, or does not break the spec. */
  public static Optional<Finding> replay(Subject subject, Spec spec, Client client) {
    return confirm(subject.referee(), spec, client, "");
  }

  /**
   * Shrinks a client that breaks the spec. Empty if it may not run, does not break the spec, or
   * does not do so when run again from nothing.
   */
  public static Optional<Finding> minimise(Subject subject, Spec spec, Client client) {
    Referee referee = subject.referee();
    if (!referee.upholds(client, spec)) {
      return Optional.empty();
    }
    Shrunk shrunk =
        Shortcuts.improve(
            subject, spec, Shrinker.of(subject).shrink(client, spec, new Rivals(subject, spec)));
    Optional<Finding> finding = confirm(referee, spec, shrunk.client(), shrunk.minimality());
    // A Java subject may let a shrunk client pass by luck, and the original is still worth having.
    return finding.isPresent() ? finding : replay(subject, spec, client);
  }

  /** What is judged is the text that the user will see, read back. */
  private static Optional<Finding> confirm(
      Referee referee, Spec spec, Client client, String minimality) {
    String text = Printer.print(client);
    Client parsed = Loo.parseClient(new Source(spec.name() + ".client.loo", text));
    if (!referee.check(parsed).isEmpty()) {
      return Optional.empty();
    }
    return referee
        .confirm(parsed, spec)
        .map(violation -> new Finding(spec, parsed, text, violation, minimality));
  }
}
