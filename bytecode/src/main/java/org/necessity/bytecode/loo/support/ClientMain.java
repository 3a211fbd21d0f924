package org.necessity.bytecode.loo.support;

import org.necessity.bytecode.subject.Ref;

/** A compiled client's {@code main} block. */
public abstract class ClientMain {
  protected ClientMain() {}

  /** Runs it, with {@code self} as {@code this}. */
  public abstract void run(Ref self, Run run);
}
