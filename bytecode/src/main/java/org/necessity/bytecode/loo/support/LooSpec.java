package org.necessity.bytecode.loo.support;

import org.necessity.bytecode.subject.SpecCode;

/** A compiled spec. Its generated subclass has the assertions. */
public abstract class LooSpec implements SpecCode {
  private final Logic logic;

  protected LooSpec(Logic logic) {
    this.logic = logic;
  }

  protected final Logic logic() {
    return logic;
  }

  @Override
  public final boolean tracksReads() {
    return true;
  }

  @Override
  public final long takeReads() {
    return logic.takeReads();
  }
}
