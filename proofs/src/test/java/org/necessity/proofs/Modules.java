package org.necessity.proofs;

import java.nio.file.Path;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.LooModule;

/** Modules for tests. */
public final class Modules {
  public static final Path EXAMPLES = Path.of("..", "examples");

  private Modules() {}

  /** A module from its declarations. */
  public static LooModule of(String declarations) {
    return Loo.load(new Source("test.loo", "module Test\n" + declarations));
  }

  /** An example with some more declarations, which may include files beside it. */
  public static LooModule extended(String example, String declarations) {
    Source source = Loo.read(EXAMPLES.resolve(example));
    return Loo.load(new Source(source.name(), source.text() + "\n" + declarations));
  }

  /** "proved", or the verdict and the whole message. */
  public static String outcome(Ruling ruling) {
    return ruling.isProved() ? "proved" : ruling.verdict() + " " + ruling.failure().render();
  }

  /** The outcome of the lemma or spec named {@code L}. */
  public static String outcome(String declarations) {
    return outcome(Prover.check(of(declarations)).ruling("L"));
  }
}
