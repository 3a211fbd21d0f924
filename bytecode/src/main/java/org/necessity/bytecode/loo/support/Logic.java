package org.necessity.bytecode.loo.support;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.LongList;
import org.necessity.bytecode.subject.Probes;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.World;
import org.necessity.runtime.interpret.StepLimits;

/** What compiled assertions share: the state beyond the fields, and the bounds on ghosts. */
public final class Logic {
  public final World world;
  public final Probes probes;
  public final Exact exact = new Exact();

  private final LiveVariables variables;
  private final int[] selectors;
  private final int[][] argumentKinds;
  private boolean valueless;
  private boolean undecided;
  private int ghostFuel;
  private final long[] uses = new long[StepLimits.DEPTH + 1];
  private long reads;

  /** {@code patterns} has one for each operation that can be pending. */
  public Logic(Run run, List<CallPattern> patterns) {
    world = run.world;
    probes = run.probes;
    variables = run.variables;
    selectors = new int[patterns.size()];
    argumentKinds = new int[patterns.size()][];
    for (int i = 0; i < selectors.length; i++) {
      List<Integer> kinds = patterns.get(i).kinds();
      selectors[i] = patterns.get(i).selector();
      argumentKinds[i] = new int[kinds.size()];
      for (int argument = 0; argument < kinds.size(); argument++) {
        argumentKinds[i][argument] = kinds.get(argument);
      }
    }
  }

  /** The answer depends on an object's integer or boolean fields. */
  public void readScalars(Ref object) {
    reads |= object.scalarBit();
  }

  /** The answer depends on an object's other fields, or on who holds it. */
  public void read(Ref object) {
    reads |= object.changeBit();
  }

  /** The answer depends on those bits of the masks of {@link Changes}. */
  public void readBits(long bits) {
    reads |= bits;
  }

  long takeReads() {
    long taken = reads;
    reads = 0;
    return taken;
  }

  /** The next statement, if it calls that method. */
  public @Nullable Call pending(int selector) {
    Call call = world.pending;
    return call != null && selectors[call.operation] == selector ? call : null;
  }

  public boolean hasKind(Call call, int argument, int kind) {
    return argumentKinds[call.operation][argument] == kind;
  }

  /** Adds an argument of the next statement, if that is a call and it is an integer. */
  public void addArgument(int argument, LongList out) {
    Call call = world.pending;
    if (call != null
        && argument < argumentKinds[call.operation].length
        && hasKind(call, argument, Kind.INT)) {
      out.add(exact.of(call.ints[argument]));
    }
  }

  public static boolean isExternal(@Nullable Ref ref) {
    return ref != null && ref.shape.external;
  }

  public static boolean isInternal(@Nullable Ref ref) {
    return ref != null && !ref.shape.external;
  }

  /** Whether some external object has access to a value. */
  public boolean isExposed(@Nullable Ref held) {
    if (held == null) {
      return true;
    }
    read(held);
    if (held.holders() != 0) {
      return true;
    }
    Call call = world.pending;
    return call != null && call.caller != null && world.access(call.caller, held);
  }

  /** Whether a holder has access to a value, the fields of the module's objects aside. */
  public boolean access(@Nullable Ref holder, @Nullable Object held) {
    if (holder == null) {
      return false;
    }
    if (held instanceof Ref object) {
      read(object);
    }
    if (holder.shape.external && (!(held instanceof Ref object) || world.access(holder, object))) {
      return true;
    }
    return variables.give(holder, held)
        || (holder instanceof ClientObject client && client.holds(held));
  }

  /** The entry of an exact integer in a map, or -1. */
  public int find(Table table, long key) {
    return exact.fits(key) ? table.find(exact.plain(key), null) : -1;
  }

  /**
   * Pays for the use of a ghost, {@code depth} uses deep counting from 1; false if it can't. Then
   * no use has a value, up to and with the outermost.
   *
   * @param use a hash of the ghost, its receiver and its arguments
   */
  public boolean enterGhost(int depth, int depthLimit, long use) {
    if (depth == 1) {
      ghostFuel = StepLimits.FUEL;
    } else if (ghostFuel < 0) {
      return false;
    }
    uses[depth - 1] = use;
    if (depth > depthLimit || --ghostFuel < 0) {
      ghostFuel = -1;
      // A use that needs itself truly has no value. Any other might have one, further on.
      undecided |= Arrays.stream(uses, 0, depth).distinct().count() == depth;
    }
    return ghostFuel >= 0;
  }

  public static long mix(long hash, long value) {
    return (Long.rotateLeft(hash, 29) + value) * 0x9E3779B97F4A7C15L;
  }

  /** A product was too long to keep. */
  public void tooLong() {
    undecided = true;
  }

  /** An assertion begins. */
  public void ask() {
    undecided = false;
  }

  /** Its answer or, if it went past a limit, the one that raises no suspicion. */
  public boolean answer(boolean found, boolean harmless) {
    return undecided ? harmless : found;
  }

  /** The ghost that is returning has no value. */
  public void noValue() {
    valueless = true;
  }

  /** Whether the ghost that just returned had no value. */
  public boolean hadNoValue() {
    boolean had = valueless || ghostFuel < 0;
    valueless = false;
    return had;
  }
}
