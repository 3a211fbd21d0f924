package org.necessity.runtime.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.source.Problems;
import org.necessity.runtime.source.Spelling;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Names;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Type;

/** Where the checker stands: in whose text, in which class, and with which variables in scope. */
final class Context {
  enum Mode {
    MODULE,
    CLIENT,
    ASSERTION
  }

  /** The type of what has an error already. It fits anywhere, so one slip gives one message. */
  static final Type UNKNOWN = new Type.Named("?");

  final Typing typing;
  final Problems problems;
  final Mode mode;
  final @Nullable ClassDecl owner;
  final Map<String, Type> scope = new LinkedHashMap<>();

  /** The bodies that have been searched for {@code caller}, and whether it is in them. */
  final IdentityHashMap<List<Stmt>, Boolean> mentionsCaller = new IdentityHashMap<>();

  Context(Typing typing, Problems problems, Mode mode, @Nullable ClassDecl owner) {
    this.typing = typing;
    this.problems = problems;
    this.mode = mode;
    this.owner = owner;
  }

  @SuppressWarnings("ReferenceEquality") // UNKNOWN is a sentinel.
  static boolean isUnknown(Type type) {
    return type == UNKNOWN;
  }

  void report(Position at, String message, String remedy) {
    problems.report(at, message, remedy);
  }

  /** Reports an error in an expression, and gives the type to go on with. */
  Type refuse(Position at, String message, String remedy) {
    report(at, message, remedy);
    return UNKNOWN;
  }

  /** Suggestions take time, and are wasted once no more errors will be shown. */
  String suggest(String written, Collection<String> known, String otherwise) {
    return problems.isFull() ? otherwise : Spelling.suggest(written, known, otherwise);
  }

  /** Checks the name that a declaration introduces. */
  void name(Position at, String name) {
    if (Names.isKeyword(name)) {
      report(at, "`" + name + "` is a keyword, so it can't be a name", "choose another name");
    } else if (name.indexOf('$') >= 0) {
      report(at, "`$` is only for the names of Java subjects", "choose another name");
    }
  }

  /** Brings parameters or quantified variables into scope. */
  void declare(List<Param> params, boolean mayAddNull) {
    Set<String> seen = new HashSet<>();
    for (Param param : params) {
      name(param.at(), param.name());
      if (!seen.add(param.name())) {
        report(param.at(), "`" + param.name() + "` is declared twice", "rename one of them");
      } else if (param.orNull() && !(mayAddNull && Type.isReference(param.type()))) {
        report(
            param.at(),
            "`?` goes only on a class, in a spec's parameters or a quantifier",
            "leave it out");
      }
      scope.put(param.name(), valueType(param.at(), param.type()));
    }
  }

  /** Checks a written type that must not be a map. */
  Type valueType(Position at, Type type) {
    if (type instanceof Type.MapOf) {
      return refuse(
          at,
          "a map can only be a field, or the value of such a map",
          "wrap it in a class, and use that");
    }
    return type instanceof Type.Named named ? classType(at, named.name()) : type;
  }

  /** Checks a written class name. */
  Type classType(Position at, String name) {
    ClassDecl declared = typing.classNamed(name);
    if (declared != null && declared.confined() && mode == Mode.CLIENT) {
      return refuse(at, "`" + name + "` is confined, so a client can't name it", "");
    } else if (declared != null) {
      return new Type.Named(name);
    } else if (name.equals(Type.OBJECT.name())) {
      return Type.OBJECT;
    }
    return refuse(at, "there is no class `" + name + "`", remedyForClass(name));
  }

  private String remedyForClass(String name) {
    if (name.endsWith("[]")) {
      return "arrays are only for Java subjects; use a field of type `map<int, T>`";
    } else if (name.contains(".")) {
      return "qualified names are only for Java subjects; to use a member after a cast, write `(x as C).f`";
    }
    List<String> known = new ArrayList<>();
    for (ClassDecl type : typing.classes()) {
      known.add(type.name());
    }
    known.addAll(List.of("Object", "int", "bool"));
    return switch (name) {
      case "int", "bool" -> "only a class can stand here";
      case "boolean", "Boolean" -> "write `bool`";
      case "long", "Long", "Integer", "Int", "uint", "uint256", "nat" -> "write `int`";
      case "address", "any" -> "write `Object`";
      case "String", "string" -> "Loo has no strings: use an object for a secret, or an `int`";
      default -> suggest(name, known, "");
    };
  }

  /** A declared type, or {@link #UNKNOWN} if the declaration has an error. */
  Type declared(Type type) {
    boolean missing =
        type instanceof Type.Named
            && typing.classOf(type) == null
            && !Typing.same(type, Type.OBJECT);
    return missing ? UNKNOWN : type;
  }

  /**
   * Checks that a value may be used where another type is wanted. Every flow of a value in code
   * comes through here, which is what keeps confined objects from becoming an {@code Object}.
   */
  void convert(Position at, Type found, Type wanted) {
    if (isUnknown(found) || isUnknown(declared(wanted)) || Typing.same(found, wanted)) {
      return;
    }
    boolean references = Type.isReference(found) && Type.isReference(wanted);
    if (references && Typing.same(wanted, Type.OBJECT)) {
      if (mode != Mode.ASSERTION && typing.isConfined(found)) {
        report(
            at,
            "`" + found + "` is confined, so it can't be used as an `Object`",
            "keep it in variables, fields and parameters of type `" + found + "`");
      }
    } else if (references && Typing.same(found, Type.OBJECT)) {
      if (mode != Mode.CLIENT) {
        report(at, mismatch(found, wanted), "cast it with `as " + wanted + "`");
      }
    } else if (!references || found != Type.Basic.NULL) {
      report(
          at,
          mismatch(found, wanted),
          wanted != Type.BOOL
              ? ""
              : found == Type.INT ? "compare it, as in `!= 0`" : "compare it, as in `!= null`");
    }
  }

  private static String mismatch(Type found, Type wanted) {
    return "expected `" + wanted + "`, found `" + found + "`";
  }
}
