package org.necessity.bytecode.java.junit;

import java.lang.reflect.Field;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Action;
import org.necessity.bytecode.java.api.Api;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.heap.Survey;
import org.necessity.bytecode.java.replay.Frame;
import org.necessity.bytecode.java.replay.Stage;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;

/**
 * What a run did at each place in the client, and where a test can first lay hands on each object.
 */
final class Recording {
  final IdentityHashMap<Object, Action> actions = new IdentityHashMap<>();
  final IdentityHashMap<Expr, ClassDecl> owners = new IdentityHashMap<>();
  final Set<Object> threw = Collections.newSetFromMap(new IdentityHashMap<>());
  final Set<Stmt> started = Collections.newSetFromMap(new IdentityHashMap<>());
  final Map<Point, Integer> visits = new HashMap<>();
  final IdentityHashMap<Object, Origin> origins = new IdentityHashMap<>();

  /** Whether one place meant two different things, which one line of Java can't say. */
  boolean polymorphic;

  private final Api api;

  /** How an object is first had, and when. */
  sealed interface Origin {
    Point.Visit when();
  }

  /** As what the statement just before gave. */
  record Result(Point.Visit when) implements Origin {}

  /** In a variable, or as {@code this}. */
  record Local(Point.Visit when, String name) implements Origin {}

  /** As in {@link Survey.Visitor#reached}. */
  record Part(Point.Visit when, @Nullable Object holder, @Nullable Field field, int index)
      implements Origin {}

  Recording(Api api) {
    this.api = api;
  }

  private Point.Visit count(Point point) {
    return new Point.Visit(point, visits.merge(point, 1, Integer::sum));
  }

  Point.Visit arrive(Stage stage) {
    Frame frame = stage.frame();
    Point.Visit now =
        count(new Point(Objects.requireNonNullElse(stage.upcoming(), frame.source()), false));
    origins.putIfAbsent(frame.self(), new Local(now, "this"));
    frame.variables().forEach((name, value) -> note(value, new Local(now, name)));
    Survey survey =
        new Survey(
            api.guard(),
            (object, holder, field, index) -> note(object, new Part(now, holder, field, index)));
    for (int i = 0; i < stage.objects().size(); i++) {
      Object known = stage.objects().get(i);
      survey.from(origins.containsKey(known) ? known : null);
    }
    survey.walk().fromStatics(api.imported()).walk();
    return now;
  }

  void obtained(Stmt statement, @Nullable Object value) {
    note(value, new Result(count(new Point(statement, true))));
  }

  private void note(@Nullable Object value, Origin origin) {
    if (!Values.isValue(value) || value instanceof Enum) {
      origins.putIfAbsent(value, origin);
    }
  }

  void performed(Object syntax, Action action, boolean thrown) {
    Action earlier = actions.putIfAbsent(syntax, api.original(action));
    polymorphic |= earlier != null && !earlier.equals(api.original(action));
    if (thrown) {
      threw.add(syntax);
    }
  }

  void resolved(Expr expr, ClassDecl owner) {
    ClassDecl earlier = owners.putIfAbsent(expr, owner);
    polymorphic |= earlier != null && !earlier.equals(owner);
  }
}
