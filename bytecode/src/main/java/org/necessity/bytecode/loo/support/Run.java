package org.necessity.bytecode.loo.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Adversary;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Probes;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.Shape;
import org.necessity.bytecode.subject.World;
import org.necessity.runtime.interpret.StepLimits;

/**
 * What compiled methods share during a run. Each gets it as an argument, so that one set of classes
 * serves every worker.
 *
 * <p>A method that gets stuck says why in {@link #stuck} and returns at once, and so does each
 * caller on seeing that.
 */
public final class Run {
  /** The shape of external objects that have methods: the adversary answers for them. */
  public static final Shape ATTACKER = new Shape(new int[] {Kind.OBJECT}, new int[0], true);

  static final Shape PLAIN = new Shape(new int[] {Kind.OBJECT}, new int[0], true);

  public final World world;
  public final Probes probes;
  public final LiveVariables variables = new LiveVariables();
  public @Nullable Outcome stuck;

  final Journal journal = new Journal();
  private final List<Shape> shapes;
  private final Adversary adversary;
  private final int callbackArity;

  /** One for each level of callbacks within callbacks. */
  private final List<Call> callbacks = new ArrayList<>();

  private int nesting;
  private int fuel;

  /** The number of frames under the next operation. */
  int depth;

  @Nullable Stage stage;

  /** {@code shapes} has those of the module's classes, in the order of their declaration. */
  public Run(
      World world, Probes probes, Adversary adversary, List<Shape> shapes, int callbackArity) {
    this.world = world;
    this.probes = probes;
    this.adversary = adversary;
    this.shapes = shapes;
    this.callbackArity = callbackArity;
  }

  public Shape shape(int classIndex) {
    return shapes.get(classIndex);
  }

  /** Where the compiled client runs, if this is the run of one. */
  public Stage stage() {
    return Objects.requireNonNull(stage);
  }

  /** Makes an external object that has no members. */
  public Ref newObject() {
    Ref made = new Ref(PLAIN);
    world.add(made);
    return made;
  }

  void reset() {
    journal.clear();
    variables.clear();
    nesting = 0;
    depth = 0;
    stuck = null;
  }

  public void startStep() {
    fuel = StepLimits.FUEL;
  }

  /** Pays for entering the body of a method or a loop; false if it can't. */
  public boolean burn() {
    return --fuel >= 0;
  }

  /** Tells the search that a field has one of a few abstract values. */
  void noteState(int probe, int form) {
    probes.state(probe * 1024L + form);
  }

  /** A call to an external method, for the caller to fill with arguments and {@link #send}. */
  public Call callback(int index, Ref caller, Ref receiver) {
    if (nesting == callbacks.size()) {
      callbacks.add(new Call(callbackArity));
    }
    Call call = callbacks.get(nesting);
    call.operation = index;
    call.caller = caller;
    call.receiver = receiver;
    call.intResult = 0;
    call.refResult = null;
    Arrays.fill(call.refs, null);
    return call;
  }

  /** Runs a callback, whose frame makes {@code frames} in all. */
  public void send(Call call, int frames) {
    if (call.receiver == null || call.receiver.shape != ATTACKER) {
      stuck = Outcome.TYPE;
    } else if (frames > StepLimits.DEPTH) {
      stuck = Outcome.FUEL;
    } else {
      int outerDepth = depth;
      depth = frames;
      nesting++;
      try {
        if (!adversary.answer(call) && stuck == null) {
          stuck = Outcome.ABANDONED;
        }
      } finally {
        nesting--;
        depth = outerDepth;
      }
      startStep();
    }
  }
}
