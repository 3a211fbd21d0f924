package org.necessity.bytecode.java.load;

import org.jspecify.annotations.Nullable;

/** Whoever plays the attackers of a sandbox. */
@FunctionalInterface
public interface Callbacks {
  /** The answer for a method that the attacker leaves as it inherited it. */
  Object INHERITED = new Object();

  /** The answer that ends the run. */
  Object ABANDON = new Object();

  /** The boxed result of an attacker's method, by the method's index in the catalog. */
  @Nullable Object answer(Object attacker, int callback, @Nullable Object[] args);
}
