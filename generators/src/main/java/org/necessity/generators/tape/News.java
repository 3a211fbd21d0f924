package org.necessity.generators.tape;

import java.util.ArrayList;
import java.util.List;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Feature;
import org.necessity.bytecode.subject.Probes;
import org.necessity.bytecode.subject.Ref;

/** What a run is the first to reach, and the abstract states that only the player can see. */
final class News {
  /** Where each sort of state starts, well clear of a subject's own. */
  private static final long CALLBACKS = 1L << 40;

  private static final long RESULTS = 2L << 40;
  private static final long HOLDERS = 3L << 40;
  private static final long REENTRIES = 4L << 40;
  private static final long ALIASES = 5L << 40;

  /** The states of one family, as {@link Probes#state} has it. */
  private static final long FAMILY = 1024;

  final List<Novelty> novelties = new ArrayList<>();

  /** How many moves had been played when the last new thing was seen; 0 if there was none. */
  int lastMove;

  private final Probes probes;
  private int features;

  News(Probes probes) {
    this.probes = probes;
  }

  void begin() {
    novelties.clear();
    lastMove = 0;
    ignore();
  }

  /** Credits what the probes found since the last time to this many moves; false if nothing. */
  boolean note(int moves) {
    if (probes.features() == features) {
      return false;
    }
    List<Feature> found = probes.news();
    for (int i = found.size() - (probes.features() - features); i < found.size(); i++) {
      novelties.add(new Novelty(found.get(i), moves));
    }
    features = probes.features();
    lastMove = moves;
    return true;
  }

  /** Credits it to nobody. */
  void ignore() {
    features = probes.features();
  }

  void calledBack(int callback, int depth) {
    probes.state(CALLBACKS + callback * FAMILY + Math.min(depth, 3));
  }

  void got(int operation, Ref result) {
    probes.state(RESULTS + operation * FAMILY + (result.shape.kinds[0] & (FAMILY - 1)));
  }

  void passed(Ref ref) {
    probes.state(HOLDERS + ref.shape.kinds[0] * FAMILY + (ref.holders() & 15));
  }

  /** Each operation that takes effect in the middle of another is a chance of re-entrancy. */
  void reentered(int outer, int inner, int depth) {
    probes.state(REENTRIES + (outer * 4096L + inner) * FAMILY + Math.min(depth, 2));
  }

  /**
   * Notes which arguments of a call that wrote something are null, and which repeat the object next
   * to them. A branch is often first reached by comparing null with null, which says little of what
   * it can do.
   */
  void wrote(Call call, int arity) {
    int pattern = 0;
    Object previous = call.receiver;
    for (int i = arity - 1; i >= 0; i--) {
      Object argument = call.refs[i];
      pattern = pattern * 3 + (argument == null ? 0 : argument == previous ? 1 : 2);
      previous = argument == null ? previous : argument;
    }
    probes.state(ALIASES + call.operation * FAMILY + (pattern & (FAMILY - 1)));
  }
}
