package org.necessity.runtime.referee;

import java.util.List;
import java.util.Optional;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Spec;

/** The authority on a module's clients: slow and exact. Safe to use from several threads. */
public interface Referee {
  LooModule module();

  /** Why a client may not run against the module; empty if it may. */
  List<Diagnostic> check(Client client);

  /** Runs a client that passed {@link #check}, and gives its earliest violation of the spec. */
  Optional<Violation> judge(Client client, Spec spec);

  /** Whether a client may run, and breaks the spec. */
  default boolean upholds(Client client, Spec spec) {
    return check(client).isEmpty() && judge(client, spec).isPresent();
  }

  /** Judges a client for a caller that has many to try, and must know what each one costs. */
  default Hearing hear(Client client, Spec spec) {
    return new Hearing(judge(client, spec).isPresent(), client.size());
  }

  /**
   * Judges a client that is about to be reported. A module whose runs can differ overrides this to
   * run it again from nothing.
   */
  default Optional<Violation> confirm(Client client, Spec spec) {
    return judge(client, spec);
  }

  /** The states of a violating run, up to the violation's last, for a report to show. */
  List<Scene> narrate(Client client, Spec spec);

  /** Runs a client that passed {@link #check} as far as it goes. */
  Ending ending(Client client);

  /** For a Java subject, the source of a plain JUnit test that shows the violation. */
  default Optional<String> javaTest(Client client, Spec spec) {
    return Optional.empty();
  }
}
