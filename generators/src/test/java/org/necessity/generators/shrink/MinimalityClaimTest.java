package org.necessity.generators.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.programs.RandomModule;
import org.necessity.bytecode.subject.Catalog;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Operation;
import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Stmt;

/**
 * The exhaustive search skips many clients. Here clients are drawn with no such cleverness, and
 * none of them may be shorter than the shortest that it finds.
 */
class MinimalityClaimTest {
  private static final int MODULES = Integer.getInteger("modules", 10);
  private static final int DRAWS = 150;
  private static final int LONGEST = 3;
  private static final Position AT = Position.NONE;

  private record Variable(Expr name, int kind) {}

  @Test
  void noDrawnClientIsShorterThanTheShortestFound() {
    int compared = 0;
    for (int seed = 0; seed < MODULES; seed++) {
      Subject subject = Subjects.of(new RandomModule(seed).module(), List.<Path>of());
      Referee referee = subject.referee();
      Random random = new Random(seed);
      List<Client> drawn =
          Stream.generate(() -> draw(subject.catalog(), random))
              .limit(DRAWS)
              .filter(client -> referee.check(client).isEmpty())
              .sorted(Comparator.comparingInt(Client::size))
              .toList();
      for (Spec spec : referee.module().specs()) {
        Optional<Client> attack =
            drawn.stream().filter(client -> referee.hear(client, spec).violated()).findFirst();
        if (attack.isPresent()) {
          assertThat(shortest(subject, spec, attack.get().size()))
              .as("module %d, %s, %s", seed, spec.name(), Printer.print(attack.get()))
              .isPresent();
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(MODULES / 4);
  }

  private static Optional<Client> shortest(Subject subject, Spec spec, int most) {
    Client longer = Bench.client("main { " + "new Object() ".repeat(most + 1) + "}");
    Oracle oracle = Oracle.breaking(subject.referee(), spec);
    oracle.allow(Long.MAX_VALUE);
    Draft draft = new Draft(new Vocabulary(subject), longer);
    return new Exhaustion(subject, spec, oracle, draft, Scope.of(draft)).search();
  }

  private static Client draw(Catalog catalog, Random random) {
    List<Variable> scope = new ArrayList<>(List.of(new Variable(new Expr.This(AT), Kind.OBJECT)));
    List<Stmt> main = new ArrayList<>();
    int size = 1 + random.nextInt(LONGEST);
    for (int tries = 0; main.size() < size && tries < 100; tries++) {
      Operation operation = pick(catalog.operations(), random);
      List<Expr> receivers = ofKind(scope, operation.receiver());
      if (scope.size() > 1 && random.nextInt(20) == 0) {
        main.add(new Stmt.Keep(AT, List.of("x" + (1 + random.nextInt(scope.size() - 1)))));
      } else if (operation.receiver() == Kind.NONE || !receivers.isEmpty()) {
        Expr receiver = receivers.isEmpty() ? null : pick(receivers, random);
        List<Expr> args =
            operation.params().stream().map(kind -> pick(values(scope, kind), random)).toList();
        String result = isReference(operation.result()) ? "x" + scope.size() : null;
        main.add(operation.notation().write(result, receiver, args));
        if (result != null) {
          scope.add(new Variable(new Expr.Var(AT, result), operation.result()));
        }
      }
    }
    return new Client(List.of(), main);
  }

  private static boolean isReference(int kind) {
    return kind != Kind.NONE && kind != Kind.INT && kind != Kind.BOOL;
  }

  private static List<Expr> values(List<Variable> scope, int kind) {
    if (!isReference(kind)) {
      return kind == Kind.INT ? Choices.integers(List.of(0L, 1L)) : Choices.booleans();
    }
    List<Expr> values = new ArrayList<>(ofKind(scope, kind));
    values.add(new Expr.NullLit(AT));
    return values;
  }

  private static List<Expr> ofKind(List<Variable> scope, int kind) {
    return scope.stream()
        .filter(variable -> kind == Kind.OBJECT || variable.kind() == kind)
        .map(Variable::name)
        .toList();
  }

  private static <T> T pick(List<T> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }
}
