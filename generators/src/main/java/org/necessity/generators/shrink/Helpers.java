package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.necessity.generators.shrink.Draft.Block;
import org.necessity.generators.shrink.Draft.Site;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Signature;

/** Passes over the constructors and methods that a client calls itself. */
final class Helpers {
  private Helpers() {}

  /** The client's own constructor or method that a statement calls, as far as types tell. */
  static @Nullable MethodDecl calledAt(Draft draft, Site site) {
    Expr value = Statements.value(site.statement());
    String type = value instanceof Expr.Call call ? draft.typeOf(call.target(), site.block()) : "";
    return called(draft.client().classes(), value, type);
  }

  static @Nullable MethodDecl called(
      List<ClassDecl> classes, @Nullable Expr value, String receiverType) {
    MethodDecl callee = null;
    if (value instanceof Expr.New made) {
      ClassDecl type = Classes.named(classes, made.className());
      callee = type == null ? null : type.constructorOrDefault();
    } else if (value instanceof Expr.Call call) {
      ClassDecl type = Classes.named(classes, receiverType);
      callee = type == null ? null : type.method(call.name()).orElse(null);
    }
    return callee != null
            && callee.signature().params().size() == Statements.arguments(value).size()
        ? callee
        : null;
  }

  /** Drops a parameter that is not read, or that always gets one literal or another's value. */
  static void dropParameters(Progress progress) {
    int index = 1;
    while (index < progress.best().bodies().size() && !progress.exhausted()) {
      if (!dropParameter(progress, progress.best().bodies().get(index))) {
        index++;
      }
    }
  }

  private static boolean dropParameter(Progress progress, Block body) {
    Draft draft = progress.best();
    Signature signature = Objects.requireNonNull(body.signature());
    String owner = body.self();
    List<Site> callers = new ArrayList<>();
    for (Site site : draft.sites()) {
      MethodDecl callee = calledAt(draft, site);
      if (callee != null && isSame(callee.signature(), signature)) {
        callers.add(site);
      }
    }
    if (callers.isEmpty() || draft.vocabulary().isCallback(signature.name())) {
      return false;
    }
    List<Expr> args = Statements.arguments(Statements.value(callers.get(0).statement()));
    for (int i = 0; i < args.size(); i++) {
      Edit edit = draft.edit();
      for (Site caller : callers) {
        List<Expr> fewer =
            new ArrayList<>(Statements.arguments(Statements.value(caller.statement())));
        fewer.remove(i);
        edit.replace(caller, Statements.withArguments(caller.statement(), fewer));
      }
      Param param = signature.params().get(i);
      Expr value = valueInside(callers.get(0), signature, i);
      if (value != null) {
        edit.substitute(param.name(), value);
      }
      if (progress.offer(without(edit.client(), owner, param))) {
        return true;
      }
    }
    return false;
  }

  /** No two parameters of a draft have one name. */
  private static boolean isSame(Signature first, Signature second) {
    return !first.params().isEmpty()
        && !second.params().isEmpty()
        && first.params().get(0).name().equals(second.params().get(0).name());
  }

  /** How the callee could write an argument without being given it. */
  private static @Nullable Expr valueInside(Site caller, Signature signature, int index) {
    Expr call = Statements.value(caller.statement());
    List<Expr> args = Statements.arguments(call);
    String name = Statements.nameOf(args.get(index));
    if (name == null) {
      return args.get(index);
    } else if (call instanceof Expr.Call sent && name.equals(Statements.nameOf(sent.target()))) {
      return Statements.THIS;
    }
    for (int other = 0; other < index; other++) {
      if (name.equals(Statements.nameOf(args.get(other)))) {
        return Statements.variable(signature.params().get(other).name());
      }
    }
    return null;
  }

  private static Client without(Client client, String owner, Param param) {
    ClassDecl type = Objects.requireNonNull(Classes.named(client.classes(), owner));
    List<MethodDecl> routines = new ArrayList<>();
    for (MethodDecl routine : Classes.routines(type)) {
      Signature signature = routine.signature();
      List<Param> params = new ArrayList<>(signature.params());
      params.removeIf(other -> other.name().equals(param.name()));
      routines.add(Classes.routine(signature.name(), params, signature.result(), routine.body()));
    }
    return Classes.replace(client, Classes.withRoutines(type, routines));
  }
}
