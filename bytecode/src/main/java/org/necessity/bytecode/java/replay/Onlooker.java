package org.necessity.bytecode.java.replay;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Action;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;

/** Follows a run. */
@FunctionalInterface
public interface Onlooker {
  /** A visible state was reached. Answers whether the run goes on. */
  boolean visit(Stage stage);

  /** A client is about to use a Java member, or one of its own constructors or methods. */
  default void sent(
      Object sender, @Nullable Object receiver, String member, List<@Nullable Object> args) {}

  /** The subject is calling a method of the client. */
  default void calledBack(Object attacker, String method, List<@Nullable Object> args) {}

  /** The innermost call has ended, with a result, an exception or neither. */
  default void returned(Optional<Object> result, boolean threw) {}

  /** An expression or an assignment turned out to be this use of Java. */
  default void performed(Object syntax, Action action, boolean threw) {}

  /** A statement has ended with a value, which it may have put in a variable. */
  default void obtained(Stmt statement, @Nullable Object value) {}

  /** A call turned out to be on an object of this class of the client. */
  default void resolved(Expr expr, ClassDecl owner) {}
}
