package org.necessity.properties.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.necessity.properties.search.Finding;
import org.necessity.runtime.Loo;
import org.necessity.runtime.referee.Ending;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Spec;

/**
 * What one given client does to a module's specs.
 *
 * @param findings one for each spec that the client breaks
 * @param millis the time that judging took
 */
public record Replay(
    Referee referee, List<Spec> specs, List<Finding> findings, Ending ending, long millis) {

  /**
   * Runs a client as it is written, so that reports point into the reader's own lines.
   *
   * @throws BadInputException if it is not a client of the referee's module
   */
  public static Replay of(Referee referee, List<Spec> specs, Source text) {
    Client client = Loo.parseClient(text);
    List<Diagnostic> errors = referee.check(client);
    if (!errors.isEmpty()) {
      throw new BadInputException(errors);
    }
    long start = System.nanoTime();
    List<Finding> findings = new ArrayList<>();
    for (Spec spec : specs) {
      referee
          .confirm(client, spec)
          .ifPresent(found -> findings.add(new Finding(spec, client, text.text(), found, "")));
    }
    long millis = Duration.ofNanos(System.nanoTime() - start).toMillis();
    return new Replay(referee, specs, List.copyOf(findings), referee.ending(client), millis);
  }

  Optional<Finding> finding(Spec spec) {
    return findings.stream().filter(found -> found.spec().name().equals(spec.name())).findFirst();
  }

  /** Where and why the run was stuck; empty if it reached its end. */
  String stuck() {
    Position at = ending.stuckAt();
    return at == null ? "" : "The client is stuck at " + at + ": " + ending.reason() + ".";
  }
}
