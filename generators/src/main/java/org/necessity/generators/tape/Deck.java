package org.necessity.generators.tape;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Machine;
import org.necessity.bytecode.subject.Probes;
import org.necessity.bytecode.subject.Subject;
import org.necessity.bytecode.subject.World;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.LooModule;

/** Plays, varies and writes down the tapes of one subject, for one thread. It is deterministic. */
public final class Deck {
  private final Player player;
  private final Dealer dealer;
  private final TapeScript script;
  private final Mutator mutator;
  private final Sequels sequels;
  private final Tape empty;
  private final LooModule module;
  private @Nullable Templates templates;

  public Deck(Subject subject, Dice dice, Interest interest) {
    player = new Player(subject);
    dealer = new Dealer(player, dice, interest);
    script = new TapeScript(player, dealer, dice);
    mutator = new Mutator(player.repertoire, dice, interest != Interest.NONE);
    sequels = new Sequels(player.repertoire, dice);
    empty = player.repertoire.blankTape();
    module = subject.referee().module();
  }

  public Machine machine() {
    return player.machine;
  }

  public World world() {
    return player.world;
  }

  public Probes probes() {
    return player.probes;
  }

  public Tally tally() {
    return player.tally;
  }

  public void watchWith(Watcher watcher) {
    player.watcher = watcher;
  }

  /** Cuts runs short once the tally has this many steps. */
  public void allow(long totalSteps) {
    player.allowance = totalSteps;
  }

  /** Plays a run of fresh moves. */
  public void improvise(int moves) {
    play(empty, moves);
  }

  /** Plays a tape, then about {@code freshMoves} more. The tape must not be {@link #played}. */
  public void play(Tape tape, int freshMoves) {
    script.load(tape, freshMoves);
    player.run(script);
  }

  /** Like {@link #play}, but each fresh move is a call on the newest object. */
  public void playChain(Tape tape, int freshMoves) {
    dealer.chains = true;
    play(tape, freshMoves);
    dealer.chains = false;
  }

  /** Plays an edited copy of a tape, which may take moves from {@code donor}. */
  public void playVariant(Tape parent, Tape donor, int freshMoves) {
    play(mutator.mutate(parent, donor), freshMoves);
  }

  /** A copy of a tape that ends with its last move again, on a newer object. */
  public Tape sequel(Tape tape) {
    return sequels.of(tape);
  }

  /** Plays a client, as far as moves can follow it. */
  public void follow(Client client) {
    if (templates == null) {
      templates = new Templates(player.repertoire.catalog);
    }
    player.run(new ClientScript(player, templates, client));
  }

  /** The moves of the last run, good until the next. */
  public Tape played() {
    return player.played;
  }

  /** What the last run was the first to reach, in order; good until the next. */
  public List<Novelty> novelties() {
    return player.news.novelties;
  }

  /** The number of moves started so far in this run. */
  public int position() {
    return player.played.size;
  }

  /** The cells of a tape that hold integer arguments, in order. */
  public int[] integerCells(Tape tape) {
    IntStream.Builder cells = IntStream.builder();
    for (int at = 0; at < tape.size * tape.stride; at += tape.stride) {
      long what = tape.cells[at + Move.WHAT];
      if (what == Move.RETURN && answersIntegers()) {
        cells.add(at + Move.ARGS);
      }
      int[] params = what < 0 ? ArrayUtils.EMPTY_INT_ARRAY : player.repertoire.params[(int) what];
      for (int i = 0; i < params.length; i++) {
        if (isInteger(params[i])) {
          cells.add(at + Move.ARGS + i);
        }
      }
    }
    return cells.build().toArray();
  }

  private boolean answersIntegers() {
    return player.repertoire.catalog.callbacks().stream()
        .anyMatch(callback -> isInteger(callback.result()));
  }

  private boolean isInteger(int kind) {
    return kind != Kind.NONE && player.repertoire.kinds[kind].sort() == Kind.Sort.INTEGER;
  }

  /**
   * The tape without the moves that it can do without.
   *
   * @param wanted plays a tape, and says whether the run did what is wanted
   */
  public Tape trim(Tape tape, Predicate<Tape> wanted) {
    return new Reducer(player, tape, wanted).trim();
  }

  /** The simplest tape found for which {@code wanted} is true after a run. Steps go uncounted. */
  public Tape reduce(Tape tape, BooleanSupplier wanted) {
    Predicate<Tape> attempt =
        candidate -> {
          play(candidate, 0);
          return wanted.getAsBoolean();
        };
    return offTheRecord(new Reducer(player, tape, attempt)::reduce);
  }

  /** Plays a tape again, uncounted and under {@code watcher}, and gives the run as a program. */
  public Client write(Tape tape, Watcher watcher) {
    Watcher usual = player.watcher;
    Scribe scribe = new Scribe(player, name -> module.classNamed(name).isPresent());
    player.scribe = scribe;
    player.watcher = watcher;
    try {
      return offTheRecord(
          () -> {
            play(tape, 0);
            return scribe.finish();
          });
    } finally {
      player.scribe = null;
      player.watcher = usual;
    }
  }

  private <T> T offTheRecord(Supplier<T> work) {
    Tally tally = player.tally;
    long allowance = player.allowance;
    player.tally = new Tally(player.repertoire.params.length);
    player.allowance = Long.MAX_VALUE;
    try {
      return work.get();
    } finally {
      player.tally = tally;
      player.allowance = allowance;
    }
  }
}
