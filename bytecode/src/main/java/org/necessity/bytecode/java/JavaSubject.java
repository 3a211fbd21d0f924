package org.necessity.bytecode.java;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.necessity.bytecode.java.api.Api;
import org.necessity.bytecode.java.api.Imports;
import org.necessity.bytecode.java.load.ClassPath;
import org.necessity.bytecode.java.load.InstrumentedClasses;
import org.necessity.bytecode.java.machine.Inventory;
import org.necessity.bytecode.java.machine.JavaMachine;
import org.necessity.bytecode.java.spec.CompiledSpec;
import org.necessity.bytecode.subject.Adversary;
import org.necessity.bytecode.subject.Catalog;
import org.necessity.bytecode.subject.Machine;
import org.necessity.bytecode.subject.Probes;
import org.necessity.bytecode.subject.Subject;
import org.necessity.bytecode.subject.World;
import org.necessity.runtime.integers.Choice;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Problems;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Trees;

/**
 * A module whose classes are compiled Java. Their code really runs: each worker, and each judge,
 * has a copy of them in a class loader of its own.
 */
public final class JavaSubject implements Subject {
  private final LooModule module;
  private final Imports imports;
  private final InstrumentedClasses classes;
  private final Inventory inventory;
  private final Catalog catalog;
  private final List<List<Choice>> plans;
  private final Referee referee;

  /** By operation, how often it has hung in the JDK or filled the heap. */
  private final List<AtomicInteger> timeouts;

  private JavaSubject(LooModule module, ClassPath classPath) {
    refuseLoo(module);
    this.module = module;
    imports = new Imports(module, classPath);
    classes = new InstrumentedClasses(classPath, imports::contains, rangedNames(module));
    Api api = new Api(imports, classes);
    List<CompiledSpec> specs = compile(api);
    plans = specs.stream().map(CompiledSpec::plan).toList();
    inventory = new Inventory(api, specs);
    catalog = inventory.catalog(imports.constants());
    timeouts = Stream.generate(AtomicInteger::new).limit(catalog.operations().size()).toList();
    referee = new JavaReferee(module, api, () -> new Api(imports, classes));
  }

  /**
   * Throws {@link BadInputException} if a spec does not fit the classes, or they can't be loaded.
   */
  public static JavaSubject of(LooModule module, List<Path> classpath) {
    return new JavaSubject(module, ClassPath.of(classpath));
  }

  /** The same with the class files that a loader has. It is not asked to load any. */
  public static JavaSubject of(LooModule module, ClassLoader loader) {
    return new JavaSubject(module, new ClassPath(loader));
  }

  private static void refuseLoo(LooModule module) {
    Problems problems = new Problems();
    String remedy = "write it in Java, or move it to a module with no `import`";
    module
        .classes()
        .forEach(
            type ->
                problems.report(
                    type.at(), "a module that imports Java can't declare a class", remedy));
    module
        .externalMethods()
        .forEach(
            method ->
                problems.report(
                    method.at(),
                    "a module that imports Java can't declare an external method",
                    remedy));
    Set<String> names = new HashSet<>();
    for (Spec spec : module.specs()) {
      if (!names.add(spec.name())) {
        problems.report(
            spec.at(), "there is already a spec `" + spec.name() + "`", "rename one of them");
      }
    }
    problems.throwIfAny();
  }

  /** The simple names of the classes that variables range over. */
  private static Set<String> rangedNames(LooModule module) {
    List<Param> variables = new ArrayList<>();
    Deque<Expr> open = new ArrayDeque<>();
    for (Spec spec : module.specs()) {
      variables.addAll(spec.params());
      open.addAll(spec.claim().assertions());
    }
    while (!open.isEmpty()) {
      Expr expr = open.poll();
      variables.addAll(
          expr instanceof Expr.Quantified quantified ? quantified.variables() : List.of());
      open.addAll(Trees.children(expr));
    }
    return variables.stream()
        .map(variable -> variable.type().toString().replaceFirst(".*[.$]", ""))
        .collect(Collectors.toSet());
  }

  private List<CompiledSpec> compile(Api api) {
    Problems problems = new Problems();
    List<CompiledSpec> specs = new ArrayList<>();
    for (Spec spec : module.specs()) {
      try {
        specs.add(api.sandbox().linking(spec.at(), () -> new CompiledSpec(api, module, spec)));
      } catch (BadInputException e) {
        e.diagnostics()
            .forEach(error -> problems.report(error.at(), error.message(), error.remedy()));
      }
    }
    problems.throwIfAny();
    return specs;
  }

  @Override
  public Referee referee() {
    return referee;
  }

  @Override
  public Catalog catalog() {
    return catalog;
  }

  @Override
  public boolean extendsKind(int kind, int other) {
    return inventory.extendsKind(kind, other);
  }

  @Override
  public List<Choice> integerPlan(int spec) {
    return plans.get(spec);
  }

  @Override
  public Machine start(World world, Probes probes, Adversary adversary) {
    Api api = new Api(imports, classes);
    return new JavaMachine(
        new Inventory(api, compile(api)), imports.constants(), timeouts, world, probes, adversary);
  }

  @Override
  public List<Line> lines() {
    return classes.sites().lines();
  }
}
