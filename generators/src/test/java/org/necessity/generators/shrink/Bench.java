package org.necessity.generators.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;

/** A module written in a test, whose first spec is the one to break. */
record Bench(Subject subject) {
  static Bench of(String declarations) {
    LooModule module = Loo.load(new Source("bench.loo", "module Bench\n" + declarations));
    return new Bench(Subjects.of(module, List.<Path>of()));
  }

  static Client client(String declarations) {
    return Loo.parseClient(new Source("bench.client.loo", "client\n" + declarations));
  }

  Spec spec() {
    return subject.referee().module().specs().get(0);
  }

  boolean isBrokenBy(Client client) {
    assertThat(subject.referee().check(client)).as(Printer.print(client)).isEmpty();
    return subject.referee().judge(client, spec()).isPresent();
  }

  Shrunk shrink(String attack) {
    assertThat(isBrokenBy(client(attack))).as("the attack works").isTrue();
    return Shrinker.of(subject).shrink(client(attack), spec());
  }

  /** Runs only some passes, once each, and compares the result with its names made readable. */
  void assertTurns(String attack, String expected, Pass... passes) {
    assertThat(isBrokenBy(client(attack))).as("the attack works").isTrue();
    Oracle oracle = Oracle.breaking(subject.referee(), spec());
    oracle.allow(Long.MAX_VALUE);
    Progress progress = new Progress(new Vocabulary(subject), oracle, client(attack));
    for (Pass pass : passes) {
      pass.run(progress);
    }
    assertThat(Printer.print(Naming.of(progress.best())))
        .isEqualTo(Printer.print(client(expected)));
  }
}
