package org.necessity.runtime.interpret;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.interpret.Frame.Standing;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Type;

/** A visible state: a view of its run at one time. The states of a run are for one thread. */
public final class State {
  private final Recording recording;
  private final int index;
  private final int objectCount;
  private final Standing top;
  private final @Nullable Position after;
  private final @Nullable Stmt next;
  private final List<Exchange> exchanges;
  private @Nullable BitSet exposed;

  /** A call that is the next statement. Its receiver may be {@code null}. */
  record Pending(Object receiver, String method, List<Object> args) {}

  State(
      Recording recording,
      Standing top,
      @Nullable Position after,
      @Nullable Stmt next,
      List<Exchange> exchanges) {
    this.recording = recording;
    this.index = recording.now();
    this.objectCount = recording.objects.size();
    this.top = top;
    this.after = after;
    this.next = next;
    this.exchanges = exchanges;
  }

  /** The number of steps before it. */
  public int index() {
    return index;
  }

  /** The statement whose step led here (for a return, the call); null at the start. */
  public @Nullable Position after() {
    return after;
  }

  /** The next statement; null at the end of a body. */
  public @Nullable Position before() {
    return next == null ? null : next.at();
  }

  /** The calls and returns of the step that led here. */
  public List<Exchange> exchanges() {
    return exchanges;
  }

  /** Every object made so far, garbage included, in the order of creation. */
  public List<Instance> objects() {
    return Collections.unmodifiableList(recording.objects.subList(0, objectCount));
  }

  /** The value of a field that is not a map. */
  public Object field(Instance object, String name) {
    return Objects.requireNonNull(object.field(name), name).read(index);
  }

  /** The entries of a map field that are not the default, each by its list of keys. */
  public Map<List<Object>, Object> entries(Instance object, String name) {
    return Objects.requireNonNull(object.field(name), name).entries(index);
  }

  /** The receivers of the frames, from {@code main} inwards. */
  public List<Instance> stack() {
    List<Instance> receivers = new ArrayList<>();
    for (Standing standing = top; standing != null; standing = standing.frame().below) {
      receivers.add(standing.frame().self);
    }
    Collections.reverse(receivers);
    return receivers;
  }

  /** The variables, in the frames of an object, that a remaining statement reads. */
  public List<Map.Entry<String, Object>> liveVariables(Instance object) {
    List<Map.Entry<String, Object>> live = new ArrayList<>();
    for (Standing standing = top; standing != null; standing = standing.frame().below) {
      if (standing.frame().self.equals(object)) {
        addLive(standing, live);
      }
    }
    return live;
  }

  private void addLive(Standing standing, List<Map.Entry<String, Object>> live) {
    for (Map.Entry<String, History> variable : standing.frame().variables.entrySet()) {
      Object value = variable.getValue().at(index);
      if (value != null && recording.reads.contain(standing.remainder(), variable.getKey())) {
        live.add(Map.entry(variable.getKey(), value));
      }
    }
  }

  /** The meaning of {@code access(holder, held)}. */
  public boolean access(Instance holder, Object held) {
    if (holder.external() && !(held instanceof Instance)) {
      return true;
    }
    for (Standing standing = top; standing != null; standing = standing.frame().below) {
      if (standing.frame().self.equals(holder) && givesAccess(standing, held)) {
        return true;
      }
    }
    return contents(holder).contains(held);
  }

  private boolean givesAccess(Standing standing, Object held) {
    for (Map.Entry<String, History> variable : standing.frame().variables.entrySet()) {
      if (held.equals(variable.getValue().at(index))
          && recording.reads.contain(standing.remainder(), variable.getKey())) {
        return true;
      }
    }
    return standing.frame().self.equals(held);
  }

  /** The meaning of {@code inside(value)}: no external object has access to it. */
  public boolean inside(Object value) {
    if (exposed == null) {
      exposed = exposedObjects();
    }
    return value instanceof Instance object && !exposed.get(object.id());
  }

  private BitSet exposedObjects() {
    List<Object> held = new ArrayList<>();
    List<Map.Entry<String, Object>> live = new ArrayList<>();
    for (Standing standing = top; standing != null; standing = standing.frame().below) {
      if (standing.frame().self.external()) {
        held.add(standing.frame().self);
        addLive(standing, live);
      }
    }
    for (Map.Entry<String, Object> variable : live) {
      held.add(variable.getValue());
    }
    for (Instance object : objects()) {
      if (object.external()) {
        held.addAll(contents(object));
      }
    }
    BitSet ids = new BitSet();
    for (Object value : held) {
      if (value instanceof Instance object) {
        ids.set(object.id());
      }
    }
    return ids;
  }

  /** What the fields of an object hold. */
  private List<Object> contents(Instance object) {
    List<Object> contents = new ArrayList<>();
    for (Place field : object.fields()) {
      if (field.type() instanceof Type.MapOf) {
        for (Map.Entry<List<Object>, Object> entry : field.entries(index).entrySet()) {
          contents.addAll(entry.getKey());
          contents.add(entry.getValue());
        }
      } else {
        contents.add(field.read(index));
      }
    }
    return contents;
  }

  /** The {@code this} of the top frame. */
  Instance self() {
    return top.frame().self;
  }

  /** Null if the next statement is not a call. */
  @Nullable Pending pending() {
    Expr expr =
        next instanceof Stmt.Eval s ? s.expr() : next instanceof Stmt.Assign s ? s.value() : null;
    if (!(expr instanceof Expr.Call call)) {
      return null;
    }
    List<Object> args = new ArrayList<>();
    for (Expr arg : call.args()) {
      args.add(operand(arg));
    }
    return new Pending(operand(call.target()), call.name(), args);
  }

  private Object operand(Expr expr) {
    Object literal = Values.literal(expr);
    return literal != null
        ? literal
        : expr instanceof Expr.Var variable ? top.frame().read(variable.name(), index) : self();
  }
}
