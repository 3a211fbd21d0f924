package org.necessity.generators.shrink;

import java.util.Arrays;

/** The passes, in the order in which they run: the cheapest and the most telling come first. */
enum Pass {
  PRUNE_DEAD_CODE(Stage.CUT),
  DELETE_CHUNKS(Stage.CUT),
  MERGE_OBJECTS(Stage.CUT),
  DROP_COUNTERS(Stage.CUT),
  DROP_CALLBACKS(Stage.CUT),
  FUSE_HELPERS(Stage.CUT),
  MERGE_ATTACKERS(Stage.CUT),
  MERGE_CALLS(Stage.CUT),
  CUT_OUT_MIDDLEMEN(Stage.CUT),
  TRIM_EXPRESSIONS(Stage.CUT),
  DELETE_ALIKE(Stage.REFINE),
  DELETE_NEIGHBOURS(Stage.REFINE),
  RENUMBER_INVOCATIONS(Stage.REFINE),
  TEST_COUNTERS_DIRECTLY(Stage.REFINE),
  FOLD_INTO_CREATION(Stage.REFINE),
  CLEAR_ARGUMENTS(Stage.REFINE),
  MERGE_KEEPS(Stage.REFINE),
  INLINE_INTEGERS(Stage.REFINE),
  LOWER_INTEGERS_SINGLY(Stage.REFINE),
  MOVE_STATEMENTS(Stage.REFINE),
  MERGE_TURNS(Stage.REFINE),
  FOLD_RETURNS(Stage.REFINE),

  DROP_PARAMETERS(Stage.REFINE),
  LOWER_INTEGERS_JOINTLY(Stage.REFINE),
  CLEAR_TOGETHER(Stage.ESCAPE),
  MAKE_FILLED(Stage.ESCAPE),
  LOWER_TIED_INTEGERS(Stage.ESCAPE),
  DELETE_PAIRS(Stage.ESCAPE),
  RAISE_AND_SHRINK(Stage.ESCAPE),
  SKIP_HANDOVERS(Stage.ESCAPE),
  DELEGATE_AND_SHRINK(Stage.ESCAPE),
  MAKE_ON_THE_SPOT(Stage.ESCAPE),
  SPLIT_TURNS(Stage.ESCAPE),
  RELOCATE_AND_SHRINK(Stage.ESCAPE),
  REWIRE_AND_DELETE(Stage.ESCAPE),
  HOIST_AND_DELETE(Stage.ESCAPE),
  REORDER_AND_DELETE(Stage.ESCAPE),
  REPLACE_CALL_AND_SHRINK(Stage.ESCAPE),
  REPLACE_CALL_AND_DELETE(Stage.ESCAPE);

  /** A stage starts only when those before it can do no more. */
  enum Stage {
    CUT,
    REFINE,
    /** Its passes make quadratically many proposals, and most clients give it nothing to do. */
    ESCAPE
  }

  private final Stage stage;

  Pass(Stage stage) {
    this.stage = stage;
  }

  Stage stage() {
    return stage;
  }

  // A switch and not a field, because linking this many method references delays a cold start.
  void run(Progress progress) {
    switch (this) {
      case PRUNE_DEAD_CODE -> Deletion.pruneDeadCode(progress);
      case DELETE_CHUNKS -> Deletion.deleteChunks(progress);
      case MERGE_OBJECTS -> Rewiring.mergeObjects(progress);
      case DROP_COUNTERS -> Branches.dropCounters(progress);
      case DROP_CALLBACKS -> Deletion.dropCallbacks(progress);
      case FUSE_HELPERS -> Actors.fuseHelpers(progress);
      case MERGE_ATTACKERS -> Actors.mergeAttackers(progress);
      case MERGE_CALLS -> Merging.mergeCalls(progress);
      case CUT_OUT_MIDDLEMEN -> Actors.cutOutMiddlemen(progress);
      case DELETE_ALIKE -> Deletion.deleteAlike(progress);
      case DELETE_NEIGHBOURS -> Deletion.deleteNeighbours(progress);
      case RENUMBER_INVOCATIONS -> Branches.renumberInvocations(progress);
      case TEST_COUNTERS_DIRECTLY -> Branches.testCountersDirectly(progress);
      case FOLD_INTO_CREATION -> Merging.foldIntoCreation(progress);
      case CLEAR_ARGUMENTS -> Rewiring.clearArguments(progress);
      case MERGE_KEEPS -> Merging.mergeKeeps(progress);
      case INLINE_INTEGERS -> Rewiring.inlineIntegers(progress);
      case LOWER_INTEGERS_SINGLY -> Integers.lowerSingly(progress);
      case MOVE_STATEMENTS -> Actors.moveStatements(progress);
      case MERGE_TURNS -> Branches.mergeTurns(progress);
      case FOLD_RETURNS -> Branches.foldReturns(progress);
      case TRIM_EXPRESSIONS -> Trimming.trimExpressions(progress);
      case DROP_PARAMETERS -> Helpers.dropParameters(progress);
      case LOWER_INTEGERS_JOINTLY -> Integers.lowerJointly(progress);
      case CLEAR_TOGETHER -> Tokens.clearTogether(progress);
      case MAKE_FILLED -> Factories.makeFilled(progress);
      case LOWER_TIED_INTEGERS -> Integers.lowerTied(progress);
      case DELETE_PAIRS -> Deletion.deletePairs(progress);
      case RAISE_AND_SHRINK -> Integers.raiseAndShrink(progress);
      case SKIP_HANDOVERS -> Actors.skipHandovers(progress);
      case DELEGATE_AND_SHRINK -> Actors.delegateAndShrink(progress);
      case MAKE_ON_THE_SPOT -> Callbacks.makeOnTheSpot(progress);
      case SPLIT_TURNS -> Callbacks.splitTurns(progress);
      case RELOCATE_AND_SHRINK -> Callbacks.relocateAndShrink(progress);
      case REWIRE_AND_DELETE -> Escapes.rewireAndDelete(progress);
      case HOIST_AND_DELETE -> Escapes.hoistAndDelete(progress);
      case REORDER_AND_DELETE -> Escapes.reorderAndDelete(progress);
      case REPLACE_CALL_AND_SHRINK -> Escapes.replaceCallAndShrink(progress);
      case REPLACE_CALL_AND_DELETE -> Escapes.replaceCallAndDelete(progress);
    }
  }

  /** Runs for an oracle that refuses everything, and so can't guide a bisection. */
  void runBlindly(Progress progress) {
    if (this == LOWER_INTEGERS_SINGLY) {
      Integers.lowerByFractions(progress);
    }
    run(progress);
  }

  /** Runs the passes of the stages up to one, until none of them gains anything. */
  static void settle(Progress progress, Stage last) {
    Pass[] passes = values();
    int[] idleAt = new int[passes.length];
    Arrays.fill(idleAt, -1);
    int index = 0;
    int gainsAtStart = progress.gains();
    while (index < passes.length && passes[index].stage.compareTo(last) <= 0) {
      int gains = progress.gains();
      if (idleAt[index] != gains && !progress.exhausted()) {
        passes[index].run(progress);
        idleAt[index] = gains;
      }
      Stage stage = passes[index++].stage;
      boolean endOfStage = index == passes.length || passes[index].stage != stage;
      if (endOfStage && progress.gains() != gainsAtStart) {
        index = 0;
        gainsAtStart = progress.gains();
      }
    }
  }
}
