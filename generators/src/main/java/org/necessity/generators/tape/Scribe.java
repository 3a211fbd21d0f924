package org.necessity.generators.tape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Catalog;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Machine;
import org.necessity.bytecode.subject.Operation;
import org.necessity.bytecode.subject.Ref;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Type;

/**
 * Writes a run down as a client while it is played.
 *
 * <p>On a tape every external object can use whatever any of them holds. In a program a reference
 * has to travel: {@code main} stores it in an attacker before the call whose callback needs it, and
 * fetches what a callback was given. The result is faithful rather than short.
 */
final class Scribe {
  private final Catalog catalog;
  private final boolean[] numeric;
  private final Machine machine;
  private final Hand hand;
  private final Predicate<String> isClassName;
  private final Map<Ref, AttackerDraft> attackers = new LinkedHashMap<>();
  private final Frame main = new Frame(null, new ArrayList<>());
  private final Deque<Frame> callbacks = new ArrayDeque<>();

  /** {@code main}, or one invocation of a callback. */
  private static final class Frame {
    final @Nullable Ref attacker;
    final List<Stmt> body;
    final Map<Ref, String> locals = new LinkedHashMap<>();
    int names;

    /** Writes the operation under way, given the variable for its result. */
    @Nullable Function<@Nullable String, Stmt> pending;

    /** What a callback returns if the run ends before it does. */
    @Nullable Expr answer;

    Frame(@Nullable Ref attacker, List<Stmt> body) {
      this.attacker = attacker;
      this.body = body;
    }

    String declare(Ref ref) {
      String name = "v" + ++names;
      locals.put(ref, name);
      return name;
    }
  }

  Scribe(Player player, Predicate<String> isClassName) {
    catalog = player.repertoire.catalog;
    numeric = player.repertoire.numeric;
    machine = player.machine;
    hand = player.hand;
    this.isClassName = isClassName;
  }

  Client finish() {
    keep(List.copyOf(main.locals.values()));
    return new Client(
        attackers.values().stream().map(AttackerDraft::finish).toList(), List.copyOf(main.body));
  }

  void made(Ref ref, int attacker) {
    String className = Type.OBJECT.name();
    if (attacker >= 0) {
      className = "Attacker" + (attackers.size() + 1);
      while (isClassName.test(className)) {
        className += "x";
      }
      String supertype = catalog.attackers().get(attacker).supertype();
      attackers.put(ref, new AttackerDraft(className, catalog, supertype));
    }
    main.body.add(Operation.plain(className).write(main.declare(ref), null, List.of()));
  }

  /** Gets the operands of a call into variables. Nothing more is written if it is undone. */
  void prepare(Call call, long[] cells, int at) {
    Frame frame = top();
    Operation operation = catalog.operations().get(call.operation);
    Ref caller = Objects.requireNonNull(call.caller);
    boolean direct = caller == self(frame);
    List<Param> params = new ArrayList<>();
    List<Expr> passed = new ArrayList<>();
    Function<Ref, Expr> naming =
        ref -> {
          if (direct || ref == caller) {
            return direct ? reach(frame, ref) : Syntax.THIS;
          }
          passed.add(reach(frame, ref));
          String name = AttackerDraft.parameter(params.size());
          params.add(new Param(name, typeOf(ref)));
          return Syntax.variable(name);
        };
    Expr receiver = call.receiver == null ? null : naming.apply(call.receiver);
    List<Expr> args = new ArrayList<>();
    for (int i = 0; i < operation.params().size(); i++) {
      args.add(
          call.refs[i] instanceof Ref ref
              ? naming.apply(ref)
              : literal(operation.params().get(i), cells[at + Move.ARGS + i]));
    }
    Function<@Nullable String, Stmt> statement =
        result -> operation.notation().write(result, receiver, List.copyOf(args));
    if (direct) {
      frame.pending = statement;
      return;
    }
    Expr proxy = reach(frame, caller);
    frame.pending =
        result -> {
          String helper =
              result == null
                  ? draft(caller)
                      .helper("act", params, Type.Basic.VOID, List.of(statement.apply(null)))
                  : draft(caller)
                      .helper(
                          "act",
                          params,
                          catalog.kinds().get(operation.result()).type(),
                          List.of(statement.apply("got"), Syntax.returns(Syntax.variable("got"))));
          return Syntax.call(result, proxy, helper, List.copyOf(passed));
        };
  }

  /** Writes the prepared call. */
  void performed(@Nullable Ref kept) {
    Frame frame = top();
    boolean named = kept != null && kept != self(frame) && !frame.locals.containsKey(kept);
    String result = kept != null && named ? frame.declare(kept) : null;
    frame.body.add(Objects.requireNonNull(frame.pending).apply(result));
    if (kept != null) {
      retain(frame, kept);
    }
  }

  void enter(Ref attacker, Call callback) {
    Frame frame = new Frame(attacker, draft(attacker).invoke(callback.operation));
    callbacks.push(frame);
    Operation operation = catalog.callbacks().get(callback.operation);
    for (int i = 0; i < operation.params().size(); i++) {
      if (callback.refs[i] instanceof Ref given
          && !numeric[operation.params().get(i)]
          && (given.holders() & attacker.actorBit()) != 0) {
        frame.locals.put(given, AttackerDraft.parameter(i));
        retain(frame, given);
      }
    }
    int kind = operation.result();
    if (kind != Kind.NONE) {
      boolean literal =
          catalog.kinds().get(kind).sort() == Kind.Sort.LITERAL && machine.literals(kind) > 0;
      frame.answer = literal(kind, numeric[kind] ? 0 : literal ? Move.literal(0) : Move.NULL);
    }
  }

  void returns(Call callback, long code) {
    Frame frame = top();
    int kind = catalog.callbacks().get(callback.operation).result();
    if (kind != Kind.NONE) {
      frame.answer =
          !numeric[kind] && callback.refResult instanceof Ref ref
              ? reach(frame, ref)
              : literal(kind, code);
    }
  }

  void exit() {
    Frame frame = callbacks.pop();
    if (frame.answer != null) {
      frame.body.add(Syntax.returns(frame.answer));
    }
  }

  void dropped(Ref ref, boolean ownStep) {
    for (Ref attacker : attackers.keySet()) {
      forget(attacker, ref);
    }
    String name = main.locals.remove(ref);
    if (name != null && ownStep) {
      keep(List.of(name));
    }
  }

  /** Brings an attacker and {@code main} in line with who now holds an object. */
  void passed(Ref attacker, Ref ref) {
    Expr value = reach(main, ref);
    if ((ref.holders() & attacker.actorBit()) == 0) {
      forget(attacker, ref);
    } else if (!draft(attacker).stored.containsKey(ref)) {
      store(attacker, ref, value);
    }
    if (!Hand.has(ref)) {
      main.locals.remove(ref);
    }
  }

  private void keep(List<String> names) {
    if (!names.isEmpty()) {
      main.body.add(new Stmt.Keep(Position.NONE, names));
    }
  }

  /** An attacker stores whatever it gets during a callback, since its locals end with it. */
  private void retain(Frame frame, Ref ref) {
    if (frame.attacker != null
        && ref.actorBit() == 0
        && !draft(frame.attacker).stored.containsKey(ref)) {
      Expr value = reach(frame, ref);
      frame.body.add(Syntax.assign(Syntax.field(fieldFor(frame.attacker, ref).name()), value));
    }
  }

  /** An expression for a held object in a frame, after any statements that bring it there. */
  private Expr reach(Frame frame, Ref ref) {
    if (ref == self(frame)) {
      return Syntax.THIS;
    }
    if (!frame.locals.containsKey(ref)) {
      Ref owner = frame.attacker;
      if (owner != null
          && !draft(owner).stored.containsKey(ref)
          && (ref == self(main) || main.locals.containsKey(ref))) {
        store(owner, ref, reach(main, ref));
      }
      if (owner != null && draft(owner).stored.containsKey(ref)) {
        Expr field = Syntax.field(fieldFor(owner, ref).name());
        frame.body.add(Syntax.assign(Syntax.variable(frame.declare(ref)), field));
      } else {
        Ref keeper = keeperOf(ref);
        Expr receiver = reach(frame, keeper);
        String getter = draft(keeper).getter(fieldFor(keeper, ref));
        frame.body.add(Syntax.call(frame.declare(ref), receiver, getter, List.of()));
      }
    }
    return Syntax.variable(Objects.requireNonNull(frame.locals.get(ref)));
  }

  private Ref keeperOf(Ref ref) {
    return attackers.keySet().stream()
        .filter(attacker -> draft(attacker).stored.containsKey(ref))
        .findFirst()
        .orElseThrow();
  }

  private void store(Ref attacker, Ref ref, Expr value) {
    String setter = draft(attacker).setter(fieldFor(attacker, ref));
    main.body.add(Syntax.call(null, reach(main, attacker), setter, List.of(value)));
  }

  private void forget(Ref attacker, Ref ref) {
    if (draft(attacker).stored.containsKey(ref)) {
      store(attacker, ref, Syntax.NULL);
      draft(attacker).stored.remove(ref);
    }
  }

  private ClassDecl.FieldDecl fieldFor(Ref attacker, Ref ref) {
    AttackerDraft draft = draft(attacker);
    return draft.stored.computeIfAbsent(ref, key -> draft.addField("held", typeOf(ref)));
  }

  private Expr literal(int kind, long code) {
    if (numeric[kind]) {
      return Syntax.number(catalog.kinds().get(kind), code);
    }
    return code >= Move.NULL ? Syntax.NULL : machine.writeLiteral(kind, (int) Move.literal(code));
  }

  private Type typeOf(Ref ref) {
    AttackerDraft draft = attackers.get(ref);
    return draft != null
        ? new Type.Named(draft.name)
        : catalog.kinds().get(ref.shape.kinds[0]).type();
  }

  private AttackerDraft draft(Ref attacker) {
    return Objects.requireNonNull(attackers.get(attacker));
  }

  private Frame top() {
    return callbacks.isEmpty() ? main : callbacks.element();
  }

  private Ref self(Frame frame) {
    return frame.attacker != null ? frame.attacker : hand.actors.get(0);
  }
}
