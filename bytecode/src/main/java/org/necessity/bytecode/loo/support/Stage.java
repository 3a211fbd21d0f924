package org.necessity.bytecode.loo.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Adversary;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Changes;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.World;

/**
 * Where a compiled client runs. At each visible state it puts into the {@link World} what the
 * search would: who holds what, and the call that comes next.
 */
public final class Stage implements Adversary {
  /** Marks what is held by objects that came too late for a bit of their own. */
  private static final int CROWD = Integer.MIN_VALUE;

  private final BooleanSupplier audience;
  private final Call next;
  private @Nullable Run run;

  /** {@code audience} sees each visible state, and says whether the run goes on. */
  public Stage(int maxArity, BooleanSupplier audience) {
    this.audience = audience;
    next = new Call(maxArity);
  }

  public void host(Run hosted) {
    run = hosted;
    hosted.stage = this;
  }

  /** The call that the next statement makes, for the client to fill with arguments. */
  public Call announce(int pattern, Ref caller, @Nullable Ref receiver) {
    next.operation = pattern;
    next.caller = caller;
    next.receiver = receiver;
    Arrays.fill(next.refs, null);
    Objects.requireNonNull(run).world.pending = next;
    return next;
  }

  /** Shows a visible state; false if the run ends there. */
  public boolean show() {
    Run hosted = Objects.requireNonNull(run);
    World world = hosted.world;
    List<Ref> actors = new ArrayList<>();
    for (int i = 0; i < world.externals().size(); i++) {
      Ref external = world.externals().get(i);
      if (i == 0 || external instanceof ClientObject) {
        world.appoint(external, actors.size() < Integer.SIZE - 1 ? 1 << actors.size() : 0);
        actors.add(external);
      }
    }
    for (int i = 0; i < world.all().size(); i++) {
      Ref object = world.all().get(i);
      world.setHolders(object, holders(hosted, actors, object));
    }
    if (actors.size() >= Integer.SIZE) {
      world.touch(Changes.EVERYTHING);
    }
    boolean goesOn = audience.getAsBoolean();
    world.pending = null;
    hosted.startStep();
    return goesOn;
  }

  private static int holders(Run run, List<Ref> actors, Ref object) {
    int holders = 0;
    for (Ref actor : actors) {
      if (run.variables.give(actor, object)
          || (actor instanceof ClientObject client && client.holds(object))) {
        holders |= actor.actorBit() == 0 ? CROWD : actor.actorBit();
      }
    }
    return holders;
  }

  @Override
  public boolean answer(Call callback) {
    Run hosted = Objects.requireNonNull(run);
    ((ClientObject) Objects.requireNonNull(callback.receiver))
        .answer(hosted, callback, hosted.depth);
    return hosted.stuck == null;
  }
}
