package org.necessity.properties.jqwik;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.apache.commons.lang3.Validate;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Subject;
import org.necessity.generators.shrink.Shrinker;
import org.necessity.generators.tape.RandomClients;
import org.necessity.generators.trees.ClientTrees;
import org.necessity.runtime.Loo;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Spec;

/**
 * The clients of one module, for jqwik to draw and to shrink.
 *
 * <pre>{@code
 * @Provide
 * Arbitrary<HostileClient> clients() {
 *   return ClientArbitraries.of("src/test/loo/bank.loo").clients();
 * }
 *
 * @Property
 * void robust(@ForAll("clients") HostileClient client) {
 *   client.assertRespects("RobustB");
 * }
 * }</pre>
 *
 * <p>A client depends only on the numbers that jqwik draws, so its seeds repeat. Instances are
 * immutable and can be shared between tests.
 */
public final class ClientArbitraries {
  private static final int DEFAULT_MOVES = 40;

  private final Subject subject;

  private ClientArbitraries(Subject subject) {
    this.subject = subject;
  }

  /**
   * Loads a module. The Java classes that it imports, if any, come from the test's class path.
   *
   * @param file relative to the working directory
   * @throws BadInputException if the module can't be read or has errors
   */
  public static ClientArbitraries of(String file) {
    return of(Path.of(file));
  }

  /** Like {@link #of(String)}. */
  public static ClientArbitraries of(Path file) {
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(),
            ClientArbitraries.class.getClassLoader());
    return of(Subjects.of(Loo.load(file), loader));
  }

  public static ClientArbitraries of(Subject subject) {
    return new ClientArbitraries(subject);
  }

  /** Call sequences of up to about 40 moves. */
  public Arbitrary<HostileClient> clients() {
    return clients(DEFAULT_MOVES);
  }

  /**
   * Call sequences, made of the same moves as those of {@code loo check}. Each is tried out as it
   * is drawn, so it passes on the objects that it gets and leaves out calls that get stuck.
   */
  public Arbitrary<HostileClient> clients(int moves) {
    Validate.isTrue(moves > 0, "a client needs at least one move, not %d", moves);
    return arbitrary(random -> new RandomClients(subject, random.nextLong()).next(moves));
  }

  /** Whole external modules: classes with fields, constructors, helpers and callbacks. */
  public Arbitrary<HostileClient> externalModules() {
    return arbitrary(ClientTrees.of(subject)::next);
  }

  private Arbitrary<HostileClient> arbitrary(Function<Random, Client> draw) {
    Shrinker shrinker = Shrinker.of(subject);
    List<Spec> specs = subject.referee().module().specs();
    return Arbitraries.fromGenerator(
        random -> new ShrinkableClient(subject, shrinker.rename(draw.apply(random)), specs));
  }
}
