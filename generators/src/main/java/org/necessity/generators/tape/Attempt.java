package org.necessity.generators.tape;

import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Machine;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Probes;
import org.necessity.bytecode.subject.World;

/** The operation that a move performs, and what it has done to the state that it began in. */
final class Attempt {
  final Call call;

  /** The move's flags. */
  long flags;

  private final Player player;
  private final Machine machine;
  private final World world;
  private final Probes probes;
  private final Tape played;
  private Outcome outcome = Outcome.DONE;
  private int mark;
  private int holders;
  private int objects;
  private int moves;
  private int features;

  Attempt(Player player) {
    this.player = player;
    call = new Call(player.repertoire.arity);
    machine = player.machine;
    world = player.world;
    probes = player.probes;
    played = player.played;
  }

  void begin(long moveFlags) {
    flags = moveFlags;
    mark = machine.mark();
    holders = world.holderMark();
    objects = world.all().size();
    moves = played.size;
    features = probes.features();
  }

  /**
   * Runs the call as one step, and says whether it was futile: it gave nothing, did nothing and
   * showed nothing new, so the run can go on as if it was never made.
   */
  boolean run() {
    Tally tally = player.tally;
    tally.steps++;
    call.refResult = null;
    call.intResult = 0;
    Outcome ended = player.over ? Outcome.ABANDONED : machine.perform(call);
    outcome = ended;
    tally.record(call.operation, ended);
    if (ended.stuck()) {
      return recover() && probes.features() == features;
    }
    return !wrote()
        && call.refResult == null
        && call.intResult == 0
        && world.all().size() == objects
        && !calledBack()
        && probes.features() == features;
  }

  /**
   * Takes a stuck call back, or else ends the run. Says whether another such call is affordable.
   */
  private boolean recover() {
    player.over |= calledBack() || !machine.reversible();
    if (Tally.costly(outcome)) {
      player.tally.rest(call.operation, outcome);
      // A run that was kept for this move would pay for it each time that it is played.
      player.news.ignore();
    }
    if (!player.over) {
      machine.undo(mark);
      world.truncate(objects);
    }
    return !player.over && !Tally.costly(outcome);
  }

  Outcome outcome() {
    return outcome;
  }

  boolean wrote() {
    return machine.mark() != mark;
  }

  boolean calledBack() {
    return played.size != moves;
  }

  boolean changedState() {
    return wrote() || world.all().size() != objects || world.holderMark() != holders;
  }

  /** A number for the state that it began in. It grows with every change in a run. */
  int age() {
    return mark + holders + objects;
  }
}
