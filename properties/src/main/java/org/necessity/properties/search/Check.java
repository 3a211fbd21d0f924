package org.necessity.properties.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Spec;

/** One bounded search of a module, from saved findings to confirmed and shrunk results. */
public final class Check {
  private final Subject subject;
  private final List<Spec> specs;
  private final Settings settings;
  private final Map<String, SpecResult> violated = new ConcurrentHashMap<>();
  private final Map<String, Long> unconfirmed = new ConcurrentHashMap<>();
  private final Map<String, Long> flaky = new ConcurrentHashMap<>();
  private final AtomicLongArray steps;
  private final Thread owner = Thread.currentThread();
  private long started;
  private volatile boolean failed;

  /** With a budget of steps alone and one worker, the seed decides the findings. */
  public record Settings(long seed, Budget budget, int workers) {
    public Settings {
      Validate.isTrue(workers > 0, "a search needs a worker");
    }
  }

  private Check(Subject subject, List<Spec> specs, Settings settings) {
    this.subject = subject;
    this.specs = specs;
    this.settings = settings;
    steps = new AtomicLongArray(settings.workers());
  }

  /**
   * Searches until the budget is spent or every spec is violated.
   *
   * @param savedFindings replayed first, whatever the budget
   * @param seeds clients for the search to build on
   */
  public static ModuleResult run(
      Subject subject,
      List<Spec> specs,
      Settings settings,
      List<Client> savedFindings,
      List<Client> seeds) {
    return new Check(subject, specs, settings).run(savedFindings, seeds);
  }

  private ModuleResult run(List<Client> savedFindings, List<Client> seeds) {
    for (Spec spec : specs) {
      savedFindings.stream()
          .sorted(Comparator.comparingInt(Client::size))
          .flatMap(client -> Findings.replay(subject, spec, client).stream())
          .findFirst()
          .ifPresent(finding -> violated.put(spec.name(), violation(finding, 0, 0)));
    }
    Set<String> saved = Set.copyOf(violated.keySet());
    started = System.nanoTime();
    Effort effort = standing().isEmpty() ? Effort.NONE : search(seeds);
    long millis = millis();
    List<SpecResult> results = new ArrayList<>();
    for (Spec spec : specs) {
      SpecResult found = violated.get(spec.name());
      if (found == null) {

        results.add(result(spec, effort.verdictOn(spec.name()), null, effort.steps(), millis));
      } else {
        results.add(saved.contains(spec.name()) ? found : shrunk(found));
      }
    }
    return new ModuleResult(subject, settings.seed(), List.copyOf(results), effort);
  }

  private SpecResult shrunk(SpecResult found) {
    Finding raw = Objects.requireNonNull(found.finding());
    Finding least = Findings.minimise(subject, raw.spec(), raw.client()).orElse(raw);
    return violation(least, found.steps(), found.millis());
  }

  private Effort search(List<Client> seeds) {
    List<CompletableFuture<Effort>> others = new ArrayList<>();
    for (int worker = 1; worker < settings.workers(); worker++) {
      int number = worker;
      others.add(
          CompletableFuture.supplyAsync(
              () -> work(number, seeds),
              task -> new Thread(task, "necessity-worker-" + number).start()));
    }
    Effort effort = work(0, seeds);
    for (CompletableFuture<Effort> other : others) {
      try {
        effort = effort.plus(other.join());
      } catch (CompletionException failure) {
        throw ExceptionUtils.asRuntimeException(failure.getCause());
      }
    }
    return effort;
  }

  private Effort work(int worker, List<Client> seeds) {
    try {
      return explore(worker, seeds);
    } catch (RuntimeException | Error failure) {
      failed = true;
      throw failure;
    }
  }

  private Effort explore(int worker, List<Client> seeds) {
    GuidedExplorer explorer =
        new GuidedExplorer(subject, settings.seed() + worker * 0x632BE59BD9B4E019L);
    long total = settings.budget().steps();
    long share = total / settings.workers() + (worker < total % settings.workers() ? 1 : 0);
    explorer.watch(standing());
    for (int i = 0; i < seeds.size() && explorer.steps() < share / 2 && !outOfTime(2); i++) {
      explorer.absorb(seeds.get(i));
    }
    // However short the time, and however slow the start, a verdict rests on some steps.
    BooleanSupplier late =
        () -> failed || owner.isInterrupted() || (explorer.steps() > 0 && outOfTime(1));
    while (!standing().isEmpty() && !late.getAsBoolean()) {
      int known = violated.size();
      explorer.watch(standing());
      Optional<Explorer.Suspect> suspect =
          explorer.explore(
              share - explorer.steps(),
              () -> {
                steps.lazySet(worker, explorer.steps());
                return violated.size() != known || late.getAsBoolean();
              });
      steps.set(worker, explorer.steps());
      if (suspect.isPresent()) {
        examine(suspect.get().spec(), suspect.get().client());
      } else if (explorer.steps() >= share) {
        break;
      }
    }
    return explorer.effort();
  }

  private void examine(Spec spec, Client client) {
    long stepsSoFar = IntStream.range(0, steps.length()).mapToLong(steps::get).sum();
    long millis = millis();
    Optional<Finding> finding = Findings.replay(subject, spec, client);
    if (finding.isPresent()) {
      violated.putIfAbsent(spec.name(), violation(finding.get(), stepsSoFar, millis));
      return;
    }
    boolean upheld = subject.referee().upholds(client, spec);
    (upheld ? flaky : unconfirmed).merge(spec.name(), 1L, Long::sum);
  }

  private Set<String> standing() {
    return specs.stream()
        .map(Spec::name)
        .filter(name -> !violated.containsKey(name))
        .collect(Collectors.toSet());
  }

  private boolean outOfTime(int divisor) {
    Duration time = settings.budget().time();
    return time != null && millis() >= time.toMillis() / divisor;
  }

  private long millis() {
    return (System.nanoTime() - started) / 1_000_000;
  }

  private SpecResult violation(Finding finding, long stepsTaken, long millis) {
    return result(finding.spec(), SpecResult.Verdict.VIOLATED, finding, stepsTaken, millis);
  }

  private SpecResult result(
      Spec spec,
      SpecResult.Verdict verdict,
      @Nullable Finding finding,
      long stepsTaken,
      long millis) {
    return new SpecResult(
        spec,
        verdict,
        finding,
        stepsTaken,
        millis,
        unconfirmed.getOrDefault(spec.name(), 0L),
        flaky.getOrDefault(spec.name(), 0L));
  }
}
