package org.necessity.proofs.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/**
 * One frame of a symbolic run: it follows a body in the interpreter's order, with the calls in it
 * written out. The middle rounds of a loop and a recursive call are replaced by any change that
 * their text allows.
 */
final class Execution {
  private static final int LARGEST_BODY = 4000;

  private final Vocabulary words;
  private final Smt smt;
  private final Progress run;
  private final Allowance allowance;
  private final @Nullable Execution below;
  private final Member member;
  private final Term self;
  private final Term caller;
  private final Map<String, Value> locals = new LinkedHashMap<>();
  private Term result;

  private record Place(Slot slot, List<Term> path) {}

  private Execution(
      Progress run, @Nullable Execution below, Member member, Term self, Term caller) {
    this.words = run.heap.words;
    this.smt = words.smt;
    this.run = run;
    this.allowance =
        below == null ? new Allowance("`" + member + "`", LARGEST_BODY) : below.allowance;
    this.below = below;
    this.member = member;
    this.self = self;
    this.caller = caller;
    this.result = smt.initial(Sort.of(member.result()));
  }

  /** The steps that a client's use of an entry consists of: just one, if it makes no callback. */
  static List<Transition> steps(Member entry, State before) {
    Vocabulary words = before.heap.words;
    Progress run = new Progress(entry, before);
    List<Value> args = new ArrayList<>();
    for (Param param : entry.params()) {
      Value arg = before.argument(args.size(), param.type());
      run.require(arg.defined());
      if (param.type() instanceof Type.Named type) {
        run.require(arg.term().isNull().or(words.isA(arg.term(), type.name())));
      } else if (param.type() == Type.INT) {
        run.require(arg.term().fitsLong());
      }
      args.add(words.value(param.type(), arg.term()));
    }
    Term self = before.receiver();
    if (entry.isConstructor()) {
      run.require(before.callsNoMethod());
      self = allocate(run, entry.owner().name());
    } else {
      run.require(before.callsMethod(entry.name(), args.size()));
      run.require(self.isNull().not().and(words.isA(self, entry.owner().name())));
    }
    return run.finish(new Execution(run, null, entry, self, before.self).body(args));
  }

  private static Term allocate(Progress run, String className) {
    Vocabulary words = run.heap.words;
    Term made = words.smt.fresh(Sort.REF);
    Term ofClass =
        words.typing.isInternal(className) ? words.isA(made, className) : words.isExternal(made);
    run.require(made.isNull().not().and(run.heap.exists(made).not()).and(ofClass));
    run.heap = run.heap.allocate(run.reached, made);
    return made;
  }

  private Value body(List<Value> args) {
    for (int i = 0; i < args.size(); i++) {
      Param param = member.params().get(i);
      locals.put(param.name(), words.value(param.type(), args.get(i).term()));
    }
    Term entered = run.reached;
    block(member.method().body());
    run.reached = entered;
    return words.value(member.result(), member.isConstructor() ? self : result);
  }

  private void block(List<Stmt> block) {
    Set<String> outer = Set.copyOf(locals.keySet());
    block.forEach(statement -> allowance.spend(() -> statement(statement)));
    locals.keySet().retainAll(outer);
  }

  /** Runs a statement, and gives whether control passes to the next. */
  private Term statement(Stmt statement) {
    if (statement instanceof Stmt.Assign s) {
      assign(s);
    } else if (statement instanceof Stmt.Eval s) {
      evaluate(s.expr());
    } else if (statement instanceof Stmt.Require s) {
      run.require(evaluate(s.condition()).term());
    } else if (statement instanceof Stmt.Return s) {
      if (s.value() != null) {
        Term value = evaluate(s.value()).term();
        result = run.reached.choose(value, result);
      }
      run.reached = smt.no;
    } else if (statement instanceof Stmt.If s) {
      branch(evaluate(s.condition()).term(), () -> block(s.then()), () -> block(s.otherwise()));
    } else if (statement instanceof Stmt.While s) {
      loop(s);
    }
    return run.reached;
  }

  private void branch(Term condition, Runnable then, Runnable otherwise) {
    Term before = run.reached;
    Term taken = before.and(condition);
    Term skipped = before.and(condition.not());
    run.reached = taken;
    then.run();
    Term afterThen = run.reached;
    run.reached = skipped;
    otherwise.run();
    boolean neitherReturns = afterThen == taken && run.reached == skipped;
    run.reached = neitherReturns ? before : afterThen.or(run.reached);
  }

  /** Runs a round if the test holds. */
  private void round(Stmt.While loop, Runnable before, Runnable after) {
    Runnable body =
        () -> {
          before.run();
          block(loop.body());
          after.run();
        };
    branch(evaluate(loop.condition()).term(), body, () -> {});
  }

  /** The first round and the last are followed exactly, and those between them are skipped. */
  private void loop(Stmt.While loop) {
    Runnable last = () -> round(loop, () -> skipRounds(loop), () -> test(loop, false));
    round(loop, () -> {}, last);
  }

  private void skipRounds(Stmt.While loop) {
    run.approximate(
        "the loop at " + loop.at(), words.effects.of(member.owner(), List.of(loop)), self);
    forgetLocals(loop.body());
    // The test has just been passed, and unless it has effects, repeating it does no harm.
    if (!Effects.runsCode(loop.condition())) {
      test(loop, true);
    }
  }

  private void test(Stmt.While loop, boolean outcome) {
    run.require(evaluate(loop.condition()).term().is(smt.truth(outcome)));
  }

  private void forgetLocals(List<Stmt> block) {
    for (Stmt statement : block) {
      if (statement instanceof Stmt.Assign assign && assign.place() instanceof Expr.Var local) {
        Value old = locals.get(local.name());
        if (old != null) {
          setLocal(local.name(), run.anyValue(old.type()));
        }
      }
      Trees.blocks(statement).forEach(this::forgetLocals);
    }
  }

  private void assign(Stmt.Assign assign) {
    if (assign.place() instanceof Expr.Var local) {
      setLocal(local.name(), assigned(assign, () -> evaluate(local).term()));
    } else {
      Place place = place(assign.place());
      Term value = assigned(assign, () -> run.heap.read(place.slot(), place.path())).term();
      run.heap = run.heap.write(run.reached, place.slot(), place.path(), value);
    }
  }

  private Value assigned(Stmt.Assign assign, Supplier<Term> old) {
    Operator update = assign.update();
    return update == null
        ? evaluate(assign.value())
        : arithmetic(old.get(), update, evaluate(assign.value()).term());
  }

  private void setLocal(String name, Value value) {
    Value old = locals.get(name);
    locals.put(
        name,
        old == null
            ? words.value(Typing.ofLocal(value.type()), value.term())
            : words.value(old.type(), run.reached.choose(value.term(), old.term())));
  }

  private Place place(Expr expr) {
    if (expr instanceof Expr.Index entry) {
      Place map = place(entry.target());
      Term key = evaluate(entry.key()).term();
      return new Place(map.slot(), Stream.concat(map.path().stream(), Stream.of(key)).toList());
    }
    Expr.Field field = (Expr.Field) expr;
    Value object = evaluate(field.target());
    run.require(object.term().isNull().not());
    return new Place(words.slot(member.type(), field.name()), List.of(object.term()));
  }

  private Value evaluate(Expr expr) {
    return allowance.spend(() -> value(expr));
  }

  private Value value(Expr expr) {
    if (expr instanceof Expr.Var e) {
      return Objects.requireNonNull(locals.get(e.name()));
    } else if (expr instanceof Expr.This) {
      return words.value(member.type(), self);
    } else if (expr instanceof Expr.Caller) {
      return words.value(Type.OBJECT, caller);
    } else if (expr instanceof Expr.Field || expr instanceof Expr.Index) {
      Place place = place(expr);
      return words.value(place.slot().value(), run.heap.read(place.slot(), place.path()));
    } else if (expr instanceof Expr.Call e) {
      return call(e);
    } else if (expr instanceof Expr.New e) {
      return create(e);
    } else if (expr instanceof Expr.Not e) {
      return words.value(Type.BOOL, evaluate(e.operand()).term().not());
    } else if (expr instanceof Expr.Negate e) {
      return arithmetic(smt.number(0), Operator.SUB, evaluate(e.operand()).term());
    } else if (expr instanceof Expr.Binary e) {
      return binary(e);
    } else if (expr instanceof Expr.Conditional e) {
      Term condition = evaluate(e.condition()).term();
      return Vocabulary.choose(
          condition, onlyIf(condition, e.then()), onlyIf(condition.not(), e.otherwise()));
    } else if (expr instanceof Expr.Cast e) {
      Term object = evaluate(e.operand()).term();
      run.require(object.isNull().or(words.isA(object, e.className())));
      return words.value(new Type.Named(e.className()), object);
    } else if (expr instanceof Expr.ClassTest e) {
      Term object = evaluate(e.operand()).term();
      return words.value(Type.BOOL, object.isNull().not().and(words.isA(object, e.className())));
    }
    return Objects.requireNonNull(words.literal(expr));
  }

  private Value onlyIf(Term condition, Expr expr) {
    Term before = run.reached;
    run.reached = before.and(condition);
    Value value = evaluate(expr);
    run.reached = before;
    return value;
  }

  private Value binary(Expr.Binary expr) {
    Operator operator = expr.operator();
    Term left = evaluate(expr.left()).term();
    Term needsRight =
        !operator.isConnective() ? smt.yes : operator == Operator.OR ? left.not() : left;
    Term right = onlyIf(needsRight, expr.right()).term();
    return operator.isArithmetic()
        ? arithmetic(left, operator, right)
        : words.value(Type.BOOL, left.apply(operator, right));
  }

  private Value arithmetic(Term left, Operator operator, Term right) {
    if (operator == Operator.DIV || operator == Operator.MOD) {
      run.require(right.is(smt.number(0)).not());
    }
    Term exact = left.apply(operator, right);
    run.require(exact.fitsLong());
    return words.value(Type.INT, exact);
  }

  private Value call(Expr.Call call) {
    Value receiver = evaluate(call.target());
    List<Value> args = call.args().stream().map(this::evaluate).toList();
    if (receiver.type().equals(Type.OBJECT)) {
      return run.callBack(receiver, args, words.module.externalMethod(call.name()).orElseThrow());
    }
    run.require(receiver.term().isNull().not());
    ClassDecl owner = words.classOf(receiver.type());
    Member callee = new Member(owner, owner.method(call.name()).orElseThrow());
    return isRunning(callee)
        ? recurse(callee, receiver.term())
        : new Execution(run, this, callee, receiver.term(), self).body(args);
  }

  private Value create(Expr.New creation) {
    List<Value> args = creation.args().stream().map(this::evaluate).toList();
    ClassDecl owner = words.typing.classNamed(creation.className());
    if (owner == null) {
      return words.value(Type.OBJECT, allocate(run, creation.className()));
    }
    Member callee = new Member(owner, owner.constructorOrDefault());
    return isRunning(callee)
        ? recurse(callee, smt.nil)
        : new Execution(run, this, callee, allocate(run, owner.name()), self).body(args);
  }

  private boolean isRunning(Member callee) {
    return member.toString().equals(callee.toString())
        || (below != null && below.isRunning(callee));
  }

  private Value recurse(Member callee, Term receiver) {
    run.approximate("the recursion of `" + callee + "`", words.effects.of(callee), receiver);
    run.require(smt.truth(words.effects.mayReturn(callee.name())));
    return run.anyValue(callee.result());
  }
}
