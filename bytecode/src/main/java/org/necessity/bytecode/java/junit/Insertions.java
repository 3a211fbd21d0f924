package org.necessity.bytecode.java.junit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Action;
import org.necessity.bytecode.java.api.TypeNames;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/**
 * What the test adds to the client: names for the objects that its assertions need, and the
 * assertions.
 */
final class Insertions {
  /** Those that were asked for. Each has a name, unless it is a variable of {@code main}. */
  private final IdentityHashMap<Object, Code> captured = new IdentityHashMap<>();

  private final List<Insertion> all = new ArrayList<>();
  private final Client client;
  private final Recording recording;
  private final JavaText java;
  private final ClientExpressions expressions;
  private final Set<Object> topLevel = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The variables of {@code main} that assertions use as they are, by their statements. */
  final IdentityHashMap<Stmt, Code> borrowed = new IdentityHashMap<>();

  /** Whether an object was asked for that no code can reach. */
  boolean incomplete;

  /**
   * A line to run at one visit.
   *
   * @param variable what it defines; null for a plain statement
   * @param value given the code of what the statement before gave
   */
  record Insertion(Point.Visit when, @Nullable Code variable, UnaryOperator<Code> value) {}

  Insertions(Client client, Recording recording, JavaText java, ClientExpressions expressions) {
    this.client = client;
    this.recording = recording;
    this.java = java;
    this.expressions = expressions;
    topLevel.addAll(client.main());
    topLevel.add(client);
  }

  boolean isTopLevel(Point point) {
    return topLevel.contains(point.syntax());
  }

  List<Insertion> all() {
    return all;
  }

  List<Insertion> at(Point point) {
    return all.stream().filter(insertion -> insertion.when().point().equals(point)).toList();
  }

  Code define(Point.Visit when, String wish, Class<?> type, UnaryOperator<Code> value) {
    Code variable = Code.atom(java.fresh(wish), type);
    all.add(new Insertion(when, variable, given -> java.convert(value.apply(given), type)));
    return variable;
  }

  void add(Point.Visit when, String statement) {
    all.add(new Insertion(when, null, given -> Code.atom(statement, void.class)));
  }

  /** A variable that holds the object from the first moment that it can be had. */
  Code capture(Object object, String wish, Class<?> declared) {
    Recording.Origin origin = recording.origins.get(object);
    Code known = captured.get(object);
    if (known != null || origin == null) {
      incomplete |= known == null;
      return Objects.requireNonNullElse(known, Code.NULL);
    }
    Class<?> type = TypeNames.nearestAccessible(declared);
    Code code;
    if (origin instanceof Recording.Part part) {
      Code path = path(part);
      code = define(origin.when(), wish, type, given -> path);
    } else if (origin instanceof Recording.Local local) {
      code =
          define(
              origin.when(),
              wish,
              type,
              given ->
                  Code.atom(
                      local.name().equals("this") ? "this" : java.spell(local.name()),
                      Object.class));
    } else {
      code =
          borrow(origin.when().point(), wish)
              .orElseGet(() -> define(origin.when(), wish, type, given -> given));
    }
    captured.put(object, code);
    return code;
  }

  private Code path(Recording.Part part) {
    Object holder = part.holder();
    java.lang.reflect.Field field = part.field();
    Code from;
    if (holder == null) {
      from = java.classLiteral(Objects.requireNonNull(field).getDeclaringClass());
    } else if (!captured.containsKey(holder)
        && recording.origins.get(holder) instanceof Recording.Part outer
        && outer.when().equals(part.when())) {
      from = path(outer);
    } else {
      from = capture(holder, "holder", Object.class);
    }
    return field != null
        ? java.call(Helper.READ, Object.class, from, java.literal(field.getName()))
        : java.call(Helper.ELEMENTS, List.class, from)
            .select(".get(" + part.index() + ")", Object.class);
  }

  /**
   * The variable of a statement of {@code main}: a new one, or one whose name means nothing else.
   */
  private Optional<Code> borrow(Point point, String wish) {
    Stmt statement = (Stmt) point.syntax();
    List<Expr> parts = Trees.expressions(statement);
    Action action = recording.actions.get(parts.get(parts.size() - 1));
    if (action == null || !isTopLevel(point)) {
      return Optional.empty();
    }
    Class<?> type = ClientExpressions.resultOf(action);
    if (statement instanceof Stmt.Eval) {
      borrowed.put(statement, Code.atom(java.fresh(wish), type));
    } else if (parts.get(0) instanceof Expr.Var variable
        && expressions.definitions(variable.name()) == 1) {
      borrowed.put(statement, Code.atom(java.spell(variable.name()), type));
    }
    return Optional.ofNullable(borrowed.get(statement));
  }

  /**
   * How many statements of {@code main} come before the last top-level line that defines something.
   */
  int preparation() {
    Stream<Point> defining =
        all.stream()
            .filter(insertion -> insertion.variable() != null)
            .map(insertion -> insertion.when().point());
    return Stream.concat(
            defining, borrowed.keySet().stream().map(statement -> new Point(statement, true)))
        .filter(this::isTopLevel)
        .mapToInt(this::position)
        .max()
        .orElse(0);
  }

  /** How many statements of {@code main} come before a top-level point. */
  int position(Point point) {
    List<Stmt> main = client.main();
    return IntStream.range(0, main.size())
            .filter(i -> new Point(main.get(i), point.after()).equals(point))
            .findFirst()
            .orElse(main.size())
        + (point.after() ? 1 : 0);
  }
}
