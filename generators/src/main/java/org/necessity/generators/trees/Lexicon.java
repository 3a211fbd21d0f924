package org.necessity.generators.trees;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.necessity.bytecode.subject.Catalog;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Machine;
import org.necessity.bytecode.subject.Operation;
import org.necessity.bytecode.subject.Probes;
import org.necessity.bytecode.subject.Subject;
import org.necessity.bytecode.subject.World;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Type;

/**
 * The words of a subject. A type is a number: the index of one of the catalog's kinds or, counting
 * on from those, of a class of the client.
 */
final class Lexicon {
  private static final int MOST_LITERALS = 64;

  private final Catalog catalog;
  private final List<List<Expr>> literals = new ArrayList<>();
  private final List<List<Operation>> producers = new ArrayList<>();
  private final List<List<Operation>> methods = new ArrayList<>();
  private final List<Operation> receiverless = new ArrayList<>();
  private final List<Integer> carried = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();

  Lexicon(Subject subject) {
    catalog = subject.catalog();
    Machine machine = subject.start(new World(catalog), new Probes(), callback -> false);
    for (int kind = 0; kind < catalog.kinds().size(); kind++) {
      List<Expr> written = new ArrayList<>();
      int count = isNumeric(kind) ? 0 : Math.min(MOST_LITERALS, machine.literals(kind));
      for (int i = 0; i < count; i++) {
        written.add(machine.writeLiteral(kind, i));
      }
      literals.add(written);
      producers.add(new ArrayList<>());
      methods.add(new ArrayList<>());
    }
    for (ClassDecl type : subject.referee().module().classes()) {
      taken.add(type.name());
    }
    for (Operation operation : catalog.operations()) {
      taken.add(operation.name());
      (operation.receiver() == Kind.NONE ? receiverless : methods.get(operation.receiver()))
          .add(operation);
      if (operation.result() != Kind.NONE) {
        producers.get(operation.result()).add(operation);
        carry(operation.result());
      }
      carry(operation.receiver());
    }
    for (Operation callback : catalog.callbacks()) {
      taken.add(callback.name());
      callback.params().forEach(this::carry);
    }
    carry(Kind.OBJECT);
  }

  /** A kind counts once for each use, so the busiest ones are drawn most. */
  private void carry(int kind) {
    if (kind != Kind.NONE && kind(kind).sort() != Kind.Sort.LITERAL) {
      carried.add(kind);
    }
  }

  Catalog catalog() {
    return catalog;
  }

  Kind kind(int type) {
    return catalog.kinds().get(isOwn(type) ? Kind.OBJECT : type);
  }

  /** The type of the client's class with an index. */
  int own(int index) {
    return catalog.kinds().size() + index;
  }

  boolean isOwn(int type) {
    return type >= catalog.kinds().size();
  }

  boolean isNumeric(int type) {
    return kind(type).sort() == Kind.Sort.INTEGER || kind(type).sort() == Kind.Sort.BOOLEAN;
  }

  Type type(int type) {
    if (type == Kind.NONE) {
      return Type.Basic.VOID;
    }
    return isOwn(type) ? new Type.Named(unused("Agent" + (type - own(-1)))) : kind(type).type();
  }

  /** A name that the subject has no use for. */
  String unused(String wanted) {
    return taken.contains(wanted) ? unused(wanted + "_") : wanted;
  }

  /** The kinds that are worth a field or a parameter. */
  List<Integer> carried() {
    return carried;
  }

  /** The values other than null, numbers and booleans that a client can write for a type. */
  List<Expr> literals(int type) {
    return isOwn(type) ? List.of() : literals.get(type);
  }

  List<Operation> producers(int type) {
    return isOwn(type) ? List.of() : producers.get(type);
  }

  List<Operation> methods(int type) {
    return isOwn(type) ? List.of() : methods.get(type);
  }

  List<Operation> receiverless() {
    return receiverless;
  }
}
