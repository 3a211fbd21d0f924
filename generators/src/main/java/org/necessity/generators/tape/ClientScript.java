package org.necessity.generators.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Catalog;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Operation;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.RefList;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/**
 * Follows a saved client with moves. It knows the forms that generated clients have, and skips any
 * other statement: a seed has only to lead somewhere useful.
 */
final class ClientScript implements Script {
  private static final int DEEPEST = 64;

  private final Player player;
  private final Templates templates;
  private final Client client;
  private final Catalog catalog;
  private final Map<Ref, Instance> instances = new HashMap<>();
  private int depth;
  private int statementsLeft = 4 * Tape.LIMIT;

  private record Instance(ClassDecl type, Map<String, Object> fields) {}

  /** A value is a {@link Ref}, or the literal that writes it. */
  private static final class Frame {
    final Ref self;
    final Map<String, Object> locals = new HashMap<>();
    @Nullable Object returned;

    Frame(Ref self) {
      this.self = self;
    }
  }

  ClientScript(Player player, Templates templates, Client client) {
    this.player = player;
    this.templates = templates;
    this.client = client;
    catalog = player.repertoire.catalog;
  }

  @Override
  public void main() {
    Map<String, Integer> lastRead = new HashMap<>();
    for (int i = 0; i < client.main().size(); i++) {
      for (String name : Trees.reads(client.main().get(i))) {
        lastRead.put(name, i);
      }
    }
    Frame frame = new Frame(player.running());
    for (int i = 0; i < client.main().size(); i++) {
      run(frame, List.of(client.main().get(i)));
      int done = i;
      frame.locals.keySet().removeIf(name -> lastRead.getOrDefault(name, -1) <= done);
      dropAllBut(frame.locals.values());
    }
  }

  private void dropAllBut(Collection<Object> locals) {
    Set<Object> live = new HashSet<>(locals);
    instances.values().forEach(instance -> live.addAll(instance.fields().values()));
    RefList held = player.hand.pool(Kind.OBJECT);
    for (int i = held.size() - 1; i > 0 && !player.over; i--) {
      if (held.get(i).actorBit() == 0 && !live.contains(held.get(i))) {
        player.play(open(Move.DROP, held.get(i).id()));
      }
    }
  }

  @Override
  public void answer(Call callback) {
    Operation operation = catalog.callbacks().get(callback.operation);
    List<Object> args = new ArrayList<>();
    for (int i = 0; i < operation.params().size(); i++) {
      args.add(value(operation.params().get(i), callback.ints[i], callback.refs[i]));
    }
    Object result = invoke(player.running(), operation.name(), args);
    if (!player.over) {
      int at = open(Move.RETURN, 0);
      if (operation.result() != Kind.NONE) {
        player.played.cells[at + Move.ARGS] = code(operation.result(), result).orElse(Move.NULL);
      }
      player.leave(at, callback);
    }
  }

  private Object invoke(Ref receiver, String name, List<Object> args) {
    Instance instance = instances.get(receiver);
    if (instance == null || depth == DEEPEST) {
      return Syntax.NULL;
    }
    ClassDecl.MethodDecl method =
        instance.type().method(name).orElse(instance.type().constructor());
    if (method == null || !method.signature().name().equals(name)) {
      return Syntax.NULL;
    }
    Frame frame = new Frame(receiver);
    List<Param> params = method.signature().params();
    for (int i = 0; i < Math.min(params.size(), args.size()); i++) {
      frame.locals.put(params.get(i).name(), args.get(i));
    }
    depth++;
    run(frame, method.body());
    depth--;
    return frame.returned == null ? Syntax.NULL : frame.returned;
  }

  private void run(Frame frame, List<Stmt> block) {
    for (Stmt statement : block) {
      if (player.over || frame.returned != null || statementsLeft-- <= 0) {
        return;
      }
      if (statement instanceof Stmt.If branch) {
        boolean taken =
            evaluate(frame, branch.condition()) instanceof Expr.BoolLit is && is.value();
        run(frame, taken ? branch.then() : branch.otherwise());
      } else if (statement instanceof Stmt.Return exit) {
        frame.returned = exit.value() == null ? Syntax.NULL : evaluate(frame, exit.value());
      } else if (statement instanceof Stmt.Eval eval) {
        execute(frame, statement, eval.expr());
      } else if (statement instanceof Stmt.Assign assign) {
        assign(frame, assign);
      }
    }
  }

  private void assign(Frame frame, Stmt.Assign assign) {
    Object value =
        assign.update() == null
            ? execute(frame, assign, assign.value())
            : evaluate(
                frame,
                new Expr.Binary(assign.at(), assign.update(), assign.place(), assign.value()));
    Instance self = instances.get(frame.self);
    if (assign.place() instanceof Expr.Var variable) {
      frame.locals.put(variable.name(), value);
    } else if (self != null
        && assign.place() instanceof Expr.Field field
        && field.target() instanceof Expr.This) {
      self.fields().put(field.name(), value);
    }
  }

  /** Runs the call, {@code new} or other operation of a statement, or else evaluates it. */
  private Object execute(Frame frame, Stmt statement, Expr expr) {
    if (expr instanceof Expr.Call call
        && evaluate(frame, call.target()) instanceof Ref receiver
        && instances.containsKey(receiver)) {
      return invoke(receiver, call.name(), evaluate(frame, call.args()));
    }
    if (expr instanceof Expr.New creation) {
      Optional<ClassDecl> own =
          client.classes().stream()
              .filter(type -> type.name().equals(creation.className()))
              .findFirst();
      if (own.isPresent() || creation.className().equals(Type.OBJECT.name())) {
        return make(own.orElse(null), evaluate(frame, creation.args()));
      }
    }
    for (int operation : operationsFor(frame, statement)) {
      Optional<Object> result =
          templates
              .match(operation, statement)
              .flatMap(operands -> perform(frame, operation, operands));
      if (result.isPresent()) {
        return result.get();
      }
    }
    return evaluate(frame, expr);
  }

  /** The operations of the objects that a statement mentions, and those with no receiver. */
  private int[] operationsFor(Frame frame, Stmt statement) {
    int[] operations = player.repertoire.starters;
    for (String name : new TreeSet<>(Trees.reads(statement))) {
      if (frame.locals.get(name) instanceof Ref ref) {
        operations = ArrayUtils.addAll(ref.shape.operations, operations);
      }
    }
    return operations;
  }

  private Object make(@Nullable ClassDecl type, List<Object> args) {
    int attacker = -1;
    for (int i = 0; type != null && i < catalog.attackers().size(); i++) {
      attacker =
          Objects.equals(catalog.attackers().get(i).supertype(), type.supertype()) ? i : attacker;
    }
    player.result = null;
    player.play(open(Move.MAKE, attacker));
    Ref made = player.result;
    if (made != null && type != null) {
      instances.put(made, new Instance(type, new HashMap<>()));
      invoke(made, Signature.CONSTRUCTOR, args);
    }
    return made == null ? Syntax.NULL : made;
  }

  /** Plays an operation and gives its result; empty if the operands don't fit it. */
  private Optional<Object> perform(Frame frame, int operation, Map<Integer, Expr> operands) {
    int[] kinds =
        ArrayUtils.addFirst(
            player.repertoire.params[operation], player.repertoire.receivers[operation]);
    long[] codes = new long[kinds.length];
    for (int i = 0; i < kinds.length; i++) {
      Expr operand = operands.get(i);
      OptionalLong code =
          operand == null ? OptionalLong.of(0) : code(kinds[i], evaluate(frame, operand));
      if (code.isEmpty() || (i == 0 && code.getAsLong() < 0)) {
        return Optional.empty();
      }
      codes[i] = code.getAsLong();
    }
    int at = open(operation, 0);
    System.arraycopy(codes, 0, player.played.cells, at + Move.RECEIVER, codes.length);
    player.played.cells[at + Move.ACTOR] = frame.self.id();
    player.play(at);
    int kind = catalog.operations().get(operation).result();
    return Optional.of(
        kind == Kind.NONE ? Syntax.NULL : value(kind, player.call().intResult, player.result));
  }

  private int open(int what, long operand) {
    int at = player.open();
    Arrays.fill(player.played.cells, at, at + player.played.stride, 0);
    player.played.cells[at + Move.WHAT] = what;
    player.played.cells[at + Move.RECEIVER] = operand;
    return at;
  }

  private Object value(int kind, long number, @Nullable Object reference) {
    if (player.repertoire.numeric[kind]) {
      return Syntax.number(catalog.kinds().get(kind), number);
    }
    return reference instanceof Ref ref ? ref : Syntax.NULL;
  }

  private OptionalLong code(int kind, Object value) {
    if (value instanceof Ref ref) {
      return ref.hasKind(kind) ? OptionalLong.of(ref.id()) : OptionalLong.empty();
    }
    if (player.repertoire.numeric[kind]) {
      return value instanceof Expr.BoolLit truth
          ? OptionalLong.of(truth.value() ? 1 : 0)
          : number(value);
    }
    if (value instanceof Expr.NullLit) {
      return OptionalLong.of(Move.NULL);
    }
    int index = player.machine.readLiteral(kind, (Expr) value);
    return index < 0 ? OptionalLong.empty() : OptionalLong.of(Move.literal(index));
  }

  private static OptionalLong number(Object value) {
    return value instanceof Expr.IntLit literal
        ? OptionalLong.of(literal.value())
        : OptionalLong.empty();
  }

  private List<Object> evaluate(Frame frame, List<Expr> exprs) {
    return exprs.stream().map(expr -> evaluate(frame, expr)).toList();
  }

  private Object evaluate(Frame frame, Expr expr) {
    Instance self = instances.get(frame.self);
    if (expr instanceof Expr.This) {
      return frame.self;
    } else if (expr instanceof Expr.Var variable) {
      return frame.locals.getOrDefault(variable.name(), expr);
    } else if (expr instanceof Expr.Cast cast) {
      return evaluate(frame, cast.operand());
    } else if (self != null
        && expr instanceof Expr.Field field
        && field.target() instanceof Expr.This) {
      return self.fields().getOrDefault(field.name(), Syntax.NULL);
    } else if (expr instanceof Expr.Binary binary) {
      // An int field that was never written reads as null here, and counts as 0.
      long left = number(evaluate(frame, binary.left())).orElse(0);
      long right = number(evaluate(frame, binary.right())).orElse(0);
      return switch (binary.operator()) {
        case ADD -> new Expr.IntLit(expr.at(), left + right);
        case EQ -> new Expr.BoolLit(expr.at(), left == right);
        case LT -> new Expr.BoolLit(expr.at(), left < right);
        default -> expr;
      };
    }
    return expr;
  }
}
