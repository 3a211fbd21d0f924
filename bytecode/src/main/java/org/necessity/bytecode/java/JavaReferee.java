package org.necessity.bytecode.java;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.necessity.bytecode.java.api.Api;
import org.necessity.bytecode.java.junit.TestWriter;
import org.necessity.bytecode.java.replay.ClientChecker;
import org.necessity.bytecode.java.replay.ClientRun;
import org.necessity.bytecode.java.replay.Judge;
import org.necessity.bytecode.java.replay.Narrator;
import org.necessity.bytecode.java.spec.CompiledSpec;
import org.necessity.runtime.Loo;
import org.necessity.runtime.referee.Ending;
import org.necessity.runtime.referee.Hearing;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.referee.Scene;
import org.necessity.runtime.referee.Violation;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;

/** Judges clients of Java classes, in copies of them that it keeps for the next client. */
final class JavaReferee implements Referee {
  /** How often a violation must repeat, at the same steps, to be confirmed. */
  private static final int REPEATS = 8;

  // What things cost, in the units of a Hearing.
  private static final long STATEMENT_EFFORT = 4;
  private static final long FUEL_PER_EFFORT = 200;
  private static final long TIMEOUT_EFFORT = 200_000;

  private final LooModule module;
  private final Supplier<Api> fresh;
  private final Queue<Court> idle = new ConcurrentLinkedQueue<>();

  /** One copy of the classes, with the specs that have been compiled for it. */
  private final class Court {
    final Api api;
    private final Map<Spec, CompiledSpec> specs = new HashMap<>();

    Court(Api api) {
      this.api = api;
    }

    CompiledSpec compiled(Spec spec) {
      return specs.computeIfAbsent(spec, key -> new CompiledSpec(api, module, key));
    }

    Optional<Judge.Breach> judge(Client client, Spec spec) {
      return Judge.judge(api, client, compiled(spec));
    }

    long work() {
      return api.guard().burnt() / FUEL_PER_EFFORT + TIMEOUT_EFFORT * api.guard().timeouts();
    }

    Narrator.Story explain(Client client, Spec spec, Judge.Breach breach) {
      return Narrator.tell(api, client, compiled(spec), breach);
    }
  }

  JavaReferee(LooModule module, Api first, Supplier<Api> fresh) {
    this.module = module;
    this.fresh = fresh;
    idle.add(new Court(first));
  }

  /** A court that an exception leaves is not used again. */
  private <T> T inCourt(Function<Court, T> hearing) {
    Court court = Objects.requireNonNullElseGet(idle.poll(), () -> new Court(fresh.get()));
    T result = hearing.apply(court);
    idle.add(court);
    return result;
  }

  @Override
  public LooModule module() {
    return module;
  }

  @Override
  public List<Diagnostic> check(Client client) {
    return inCourt(court -> ClientChecker.check(court.api, client));
  }

  @Override
  public Optional<Violation> judge(Client client, Spec spec) {
    return inCourt(
        court ->
            court
                .judge(client, spec)
                .map(breach -> court.explain(client, spec, breach).violation()));
  }

  @Override
  public Hearing hear(Client client, Spec spec) {
    return inCourt(
        court -> {
          long before = court.work();
          boolean violated = court.judge(client, spec).isPresent();
          return new Hearing(violated, STATEMENT_EFFORT * client.size() + court.work() - before);
        });
  }

  @Override
  public Optional<Violation> confirm(Client client, Spec spec) {
    Court court = new Court(fresh.get());
    Optional<Judge.Breach> first = court.judge(client, spec);
    Predicate<Court> agrees =
        other ->
            other.judge(client, spec).map(Judge.Breach::to).equals(first.map(Judge.Breach::to));
    // Repeats are cheap in one copy of the classes, but not all static state can be put back.
    return first
        .filter(
            breach ->
                Stream.generate(() -> court).limit(REPEATS).allMatch(agrees)
                    || Stream.generate(() -> new Court(fresh.get()))
                        .limit(REPEATS)
                        .allMatch(agrees))
        .map(breach -> court.explain(client, spec, breach).violation());
  }

  @Override
  public List<Scene> narrate(Client client, Spec spec) {
    return inCourt(
        court ->
            court
                .judge(client, spec)
                .map(breach -> court.explain(client, spec, breach).scenes())
                .orElse(List.of()));
  }

  @Override
  public Ending ending(Client client) {
    return inCourt(court -> new ClientRun(court.api, client, stage -> true).run());
  }

  @Override
  public Optional<String> javaTest(Client client, Spec spec) {
    // The writer tells statements apart by identity, and a made tree may share them.
    Client parsed = Loo.parseClient(new Source("client", Printer.print(client)));
    return inCourt(
        court ->
            court
                .judge(parsed, spec)
                .flatMap(
                    breach ->
                        TestWriter.write(
                            court.api, module.name(), parsed, court.compiled(spec), breach)));
  }
}
