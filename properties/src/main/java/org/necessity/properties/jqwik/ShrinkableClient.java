package org.necessity.properties.jqwik;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.necessity.bytecode.subject.Subject;
import org.necessity.generators.shrink.Shrinker;
import org.necessity.generators.shrink.Simplicity;
import org.necessity.properties.search.Finding;
import org.necessity.properties.search.Findings;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Spec;

/**
 * Feeds jqwik's shrinking with ours. Only jqwik knows what the property tests, so it is offered
 * first the minimal client for each spec that this one breaks, and then every single proposal of
 * the shrinker's passes.
 */
final class ShrinkableClient implements Shrinkable<HostileClient> {
  private final Subject subject;
  private final Client client;
  private final List<Spec> untried;

  /**
   * A client that may be shrunk.
   *
   * @param untried the specs whose minimal client jqwik has not been offered yet
   */
  ShrinkableClient(Subject subject, Client client, List<Spec> untried) {
    this.subject = subject;
    this.client = client;
    this.untried = untried;
  }

  @Override
  public HostileClient value() {
    return new HostileClient(subject, client);
  }

  @Override
  public Stream<Shrinkable<HostileClient>> shrink() {
    return Stream.concat(
        IntStream.range(0, untried.size()).boxed().flatMap(this::minimal),
        Shrinker.of(subject)
            .proposals(client)
            .map(proposal -> new ShrinkableClient(subject, proposal, List.of())));
  }

  private Stream<Shrinkable<HostileClient>> minimal(int spec) {
    List<Spec> later = untried.subList(spec + 1, untried.size());
    return Findings.minimise(subject, untried.get(spec), client).stream()
        .map(Finding::client)
        .filter(least -> Simplicity.of(least).compareTo(Simplicity.of(client)) < 0)
        .map(least -> new ShrinkableClient(subject, least, later));
  }

  @Override
  public ShrinkingDistance distance() {
    return ShrinkingDistance.of(Simplicity.of(client).measures());
  }
}
