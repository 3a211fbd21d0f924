package org.necessity.generators.tape;

import org.necessity.bytecode.subject.Call;

/** Decides the moves of one run, and has the {@link Player} play them. */
interface Script {
  void main();

  /** Plays a callback's body, up to its return or the end of the run. */
  void answer(Call callback);
}
