package org.necessity.generators.shrink;

import java.util.function.Predicate;
import org.necessity.generators.shrink.Draft.Block;
import org.necessity.generators.shrink.Draft.Site;
import org.necessity.generators.shrink.Staging.Style;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Signature;

/** A script, and the way of {@link Staging} it under which its attack still works. */
final class Production {
  private final Progress progress;
  private final Script script;

  /** Whether the attack survives its actors being made as late as they can be. */
  private boolean late = true;

  private Style style = Style.NESTED;

  private Production(Progress progress, Script script) {
    this.progress = progress;
    this.script = script;
  }

  /**
   * Lets a pass try the script of each block that calls the client's own code.
   *
   * @param attempt whether it made a gain; if so, it gets that block again
   */
  static void ofEachBlock(Progress progress, Predicate<Production> attempt) {
    int index = 0;
    while (index < progress.best().blocks().size() && !progress.exhausted()) {
      Draft draft = progress.best();
      Block block = draft.blocks().get(index);
      if (!startsScript(draft, block)
          || !attempt.test(new Production(progress, Inlining.of(draft, block)))) {
        index++;
      }
    }
  }

  /** A helper's own calls are part of the script of whoever calls it. */
  private static boolean startsScript(Draft draft, Block block) {
    Signature signature = block.signature();
    if (signature != null && !draft.vocabulary().isCallback(signature.name())) {
      return false;
    }
    for (Site site : block.sites()) {
      if (Helpers.calledAt(draft, site) != null) {
        return true;
      }
    }
    return false;
  }

  Progress progress() {
    return progress;
  }

  Script script() {
    return script;
  }

  /** Finds the tightest way to write the script that keeps the attack, if work is left. */
  boolean calibrate() {
    if (!progress.admits(staged(script))) {
      style = Style.FLAT;
      if (!progress.admits(staged(script))) {
        late = false;
      }
    }
    return !progress.exhausted();
  }

  /** A changed script, written in that way. */
  Client staged(Script changed) {
    return Staging.of(late ? changed.withLateBirths() : changed, style);
  }
}
