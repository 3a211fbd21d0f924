package org.necessity.bytecode.subject;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a client can do to a subject. Kinds, operations and callbacks go by their index here.
 *
 * @param kinds the types of parameters and results, starting with {@link Kind#BUILT_IN}
 * @param callbacks the methods that the subject may call on an attacker; the receiver's kind is the
 *     type that declares it
 * @param attackers the classes that a client can write; empty if attackers can change nothing
 * @param constants the integers in the subject's code and specs
 * @param usesCaller whether it can matter which external object makes a call
 */
public record Catalog(
    List<Kind> kinds,
    List<Operation> operations,
    List<Operation> callbacks,
    List<Attacker> attackers,
    List<Long> constants,
    boolean usesCaller) {

  /**
   * A class that a client can write.
   *
   * @param supertype the Java type that it implements; null for Loo
   * @param callbacks the callbacks that it must implement, or for Loo may
   */
  public record Attacker(Shape shape, @Nullable String supertype, List<Integer> callbacks) {}
}
