package org.necessity.cli.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.necessity.proofs.kernel.Forms.ANY;
import static org.necessity.proofs.kernel.Forms.binary;
import static org.necessity.proofs.kernel.Forms.variable;
import static org.necessity.runtime.source.Position.NONE;
import static org.necessity.runtime.syntax.Operator.EQ;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.necessity.bytecode.programs.RandomModule;
import org.necessity.proofs.kernel.Forms;
import org.necessity.proofs.kernel.Kernel;
import org.necessity.proofs.kernel.Leaves;
import org.necessity.proofs.kernel.Refusal;
import org.necessity.proofs.kernel.Setting;
import org.necessity.proofs.solver.Scope;
import org.necessity.runtime.check.Checker;
import org.necessity.runtime.interpret.Bindings;
import org.necessity.runtime.interpret.Evaluator;
import org.necessity.runtime.interpret.Instance;
import org.necessity.runtime.interpret.Interpreter;
import org.necessity.runtime.interpret.Null;
import org.necessity.runtime.interpret.State;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.ProofPrinter;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/**
 * The solver's picture of a module against the interpreter. Each step of a random client is
 * described as fully as assertions can, and the kernel must fail to prove that no such step exists.
 * {@code -Daudit.modules=300} runs it at length.
 */
class ObservedStepsTest {
  private static final int STEPS_PER_MODULE = 8;
  private static final int MOST_OBJECTS = 10;

  @Test
  void noObservedStepIsProvedImpossible() {
    int steps = 0;
    long first = Long.getLong("audit.seed", 0);
    for (long seed = first; seed < first + Integer.getInteger("audit.modules", 3); seed++) {
      RandomModule random = new RandomModule(seed);
      try (Kernel kernel = new Kernel(random.module())) {
        steps += attack(kernel, random.client(seed), new Random(seed));
      }
    }
    System.out.println(steps + " observed steps, none proved impossible");
    assertThat(steps).isPositive();
  }

  private static int attack(Kernel kernel, Client client, Random random) {
    List<State> states = Interpreter.run(kernel.module(), client).states();
    List<Integer> starts =
        IntStream.range(0, states.size() - 1)
            .filter(i -> states.get(i).objects().size() <= MOST_OBJECTS)
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(starts, random);
    starts.sort(Comparator.comparing(i -> states.get(i + 1).exchanges().isEmpty()));
    List<Integer> chosen = starts.subList(0, Math.min(starts.size(), STEPS_PER_MODULE));
    for (int i : chosen) {
      Description words = new Description(kernel.module(), states.get(i), random);
      Claim impossible =
          Forms.next(words.of(states.get(i)), words.of(states.get(i + 1)), Forms.FALSE);
      Setting at = new Setting(kernel, Scope.of(words.params, Set.of()));
      at.check(impossible);
      assertThatThrownBy(
              () -> Leaves.step(at, impossible, List.of()),
              "%s%n%s%nstep %d: %s",
              Printer.print(kernel.module()),
              Printer.print(client),
              i,
              ProofPrinter.print(impossible))
          .isInstanceOf(Refusal.class);
    }
    return chosen.size();
  }

  /** What can be said of a state, with a parameter for each object of an earlier one. */
  private static final class Description {
    final List<Param> params = new ArrayList<>();
    private final LooModule module;
    private final Evaluator evaluator;
    private final List<Instance> objects;
    private final List<Expr> terms = new ArrayList<>();
    private Bindings bindings = Bindings.NONE;

    Description(LooModule module, State start, Random random) {
      this.module = module;
      this.evaluator = new Evaluator(module);
      this.objects = start.objects();
      for (Instance object : objects) {
        bind(
            "obj" + object.id(),
            object.external() ? Type.OBJECT : new Type.Named(object.className()),
            object);
      }
      for (Spec spec : module.specs()) {
        Map<String, Expr> values = new HashMap<>();
        spec.params().forEach(param -> values.put(param.name(), anyValue(param.type(), random)));
        spec.claim()
            .assertions()
            .forEach(assertion -> collect(Trees.substitute(assertion, values)));
      }
    }

    private Expr bind(String name, Type type, Object value) {
      params.add(new Param(NONE, name, type, value == Null.NULL));
      bindings = bindings.with(name, type, value);
      terms.add(variable(name));
      return variable(name);
    }

    private Expr anyValue(Type type, Random random) {
      List<Object> options =
          new ArrayList<>(
              type == Type.INT
                  ? List.of(-1L, 0L, 1L, 2L)
                  : type == Type.BOOL ? List.of(true, false) : List.of(Null.NULL));
      objects.stream()
          .filter(object -> type.equals(Type.OBJECT) || object.className().equals(type.toString()))
          .forEach(options::add);
      return bind("arg" + params.size(), type, options.get(random.nextInt(options.size())));
    }

    private void collect(Expr expr) {
      if (Checker.assertion(module, binary(expr, EQ, expr), params).isEmpty()) {
        terms.add(expr);
      }
      Trees.children(expr).forEach(this::collect);
    }

    Expr of(State state) {
      List<Expr> asked = new ArrayList<>(terms);
      List<Expr> facts = new ArrayList<>();
      Expr isOld = Forms.FALSE;
      for (Instance object : objects) {
        Expr name = name(object).orElseThrow();
        isOld = Forms.or(isOld, binary(variable("any"), EQ, name));
        facts.add(Forms.inside(name));
        facts.add(new Expr.External(NONE, name));
        for (Instance other : objects) {
          facts.add(new Expr.Access(NONE, name, name(other).orElseThrow()));
          facts.add(binary(name, EQ, name(other).orElseThrow()));
        }
        if (!object.external()) {
          members(state, object, name, asked, facts);
        }
      }
      facts.add(Forms.forall(List.of(new Param("any", Type.OBJECT)), isOld));
      for (Expr term : asked) {
        facts.add(
            binary(
                term, EQ, evaluator.value(term, state, bindings).flatMap(this::name).orElse(term)));
      }
      List<Expr> truths = new ArrayList<>();
      for (Expr fact : facts) {
        if (evaluator.holds(fact, state, bindings)) {
          truths.add(fact);
        } else if (evaluator.fails(fact, state, bindings)) {
          truths.add(Forms.not(fact));
        }
      }
      return all(truths);
    }

    private void members(
        State state, Instance object, Expr name, List<Expr> asked, List<Expr> facts) {
      for (ClassDecl.FieldDecl field : object.fieldDeclarations()) {
        Expr place = new Expr.Field(NONE, name, field.name());
        if (!(field.type() instanceof Type.MapOf map)) {
          asked.add(place);
          continue;
        } else if (map.value() == Type.INT) {
          asked.add(new Expr.Sum(NONE, place));
        }
        for (List<Object> keys : state.entries(object, field.name()).keySet()) {
          if (keys.stream().allMatch(key -> name(key).isPresent())) {
            asked.add(
                keys.stream()
                    .map(key -> name(key).orElseThrow())
                    .reduce(place, (at, key) -> new Expr.Index(NONE, at, key)));
          }
        }
      }
      for (ClassDecl.MethodDecl method :
          module.classNamed(object.className()).orElseThrow().methods()) {
        Signature signature = method.signature();
        facts.add(
            new Expr.Calls(
                NONE,
                ANY,
                name,
                signature.name(),
                Collections.nCopies(signature.params().size(), ANY)));
      }
    }

    private Optional<Expr> name(Object value) {
      if (value instanceof Instance object) {
        return Optional.of(variable("obj" + object.id())).filter(name -> objects.contains(object));
      } else if (value instanceof Long number) {
        return Optional.of(new Expr.IntLit(NONE, number));
      } else if (value instanceof Boolean truth) {
        return Optional.of(new Expr.BoolLit(NONE, truth));
      }
      return Optional.of(Forms.NULL).filter(name -> value == Null.NULL);
    }

    /** A balanced conjunction, as a chain would be too deep. */
    private static Expr all(List<Expr> parts) {
      int half = parts.size() / 2;
      return half == 0
          ? parts.get(0)
          : Forms.and(all(parts.subList(0, half)), all(parts.subList(half, parts.size())));
    }
  }
}
