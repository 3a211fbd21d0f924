package org.necessity.bytecode.loo;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/**
 * What all the parts of one compilation share.
 *
 * @param showsFrames whether {@code access} can ask about the module's own frames, which it can
 *     only while they wait for a callback
 */
record Unit(Typing typing, Layout layout, Border border, Sites sites, boolean showsFrames) {
  static Unit of(Typing typing, Border border) {
    LooModule module = typing.module();
    boolean showsFrames = !module.externalMethods().isEmpty() && asksAccess(assertions(module));
    return new Unit(typing, new Layout(typing), border, new Sites(), showsFrames);
  }

  /** The same, for code that is no frame of the Loo program. */
  Unit withoutFrames() {
    return new Unit(typing, layout, border, sites, false);
  }

  private static List<Expr> assertions(LooModule module) {
    List<Expr> assertions = new ArrayList<>();
    for (Spec spec : module.specs()) {
      assertions.addAll(List.of(spec.claim().from(), spec.claim().to(), spec.claim().necessary()));
    }
    for (ClassDecl type : module.classes()) {
      for (ClassDecl.GhostDecl ghost : type.ghosts()) {
        assertions.add(ghost.body());
      }
    }
    return assertions;
  }

  private static boolean asksAccess(List<Expr> assertions) {
    for (Expr assertion : assertions) {
      if (assertion instanceof Expr.Access || asksAccess(Trees.children(assertion))) {
        return true;
      }
    }
    return false;
  }

  /** The declaration of a type that is a class, but not {@code Object}. */
  ClassDecl classOf(Type type) {
    return Objects.requireNonNull(typing.classNamed(((Type.Named) type).name()));
  }
}
