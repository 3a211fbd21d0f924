package org.necessity.properties.jqwik;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Subject;
import org.necessity.properties.report.Palette;
import org.necessity.properties.report.TextReport;
import org.necessity.properties.search.Finding;
import org.necessity.properties.search.Findings;
import org.necessity.runtime.interpret.Interpreter;
import org.necessity.runtime.interpret.State;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Spelling;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;

/** A client of a module, as a property receives it. Its {@code toString} is its source. */
public final class HostileClient {
  private final Subject subject;
  private final Client client;

  HostileClient(Subject subject, Client client) {
    this.subject = subject;
    this.client = client;
  }

  public Client syntax() {
    return client;
  }

  /** The number of its statements. */
  public int size() {
    return client.size();
  }

  /**
   * Fails, with the report of {@code loo check}, if the client breaks one of the module's specs.
   *
   * @throws BadInputException if the module has no spec of that name
   */
  public void assertRespects(String spec) {
    assertRespects(named(spec));
  }

  /** Fails if the client breaks any of the module's specs. */
  public void assertRespectsAll() {
    if (module().specs().isEmpty()) {
      throw new BadInputException(module().at(), "there is no spec to test", "");
    }
    module().specs().forEach(this::assertRespects);
  }

  private void assertRespects(Spec spec) {
    Optional<Finding> finding = finding(spec);
    if (finding.isPresent()) {
      throw new AssertionError(
          TextReport.violation(subject.referee(), finding.get(), Palette.PLAIN));
    }
  }

  /**
   * Whether the client breaks one of the module's specs.
   *
   * @throws BadInputException if the module has no spec of that name
   */
  public boolean breaks(String spec) {
    return finding(named(spec)).isPresent();
  }

  /** Confirming costs more than judging, and most clients break nothing. */
  private Optional<Finding> finding(Spec spec) {
    return subject.referee().hear(client, spec).violated()
        ? Findings.replay(subject, spec, client)
        : Optional.empty();
  }

  /**
   * The visible states of the client's run, from the first up to its end or to a stuck step.
   *
   * @throws BadInputException if the module imports Java classes, whose states are not recorded
   */
  public List<State> states() {
    if (!module().imports().isEmpty()) {
      throw new BadInputException(
          module().imports().get(0).at(),
          "the states of a run are recorded only for modules written in Loo",
          "say what must hold as a spec, and use `assertRespects`");
    }
    return Interpreter.run(module(), client).states();
  }

  private Spec named(String name) {
    List<String> known = module().specs().stream().map(Spec::name).toList();
    return module()
        .spec(Normalizer.normalize(name, Normalizer.Form.NFC))
        .orElseThrow(
            () ->
                new BadInputException(
                    module().at(),
                    "there is no spec `" + name + "`",
                    Spelling.suggest(name, known, "")));
  }

  private LooModule module() {
    return subject.referee().module();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HostileClient that
        && subject.equals(that.subject)
        && client.equals(that.client);
  }

  @Override
  public int hashCode() {
    return client.hashCode();
  }

  @Override
  public String toString() {
    return Printer.print(client);
  }
}
