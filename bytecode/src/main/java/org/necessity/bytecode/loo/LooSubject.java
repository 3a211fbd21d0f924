package org.necessity.bytecode.loo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.necessity.bytecode.loo.support.CallPattern;
import org.necessity.bytecode.loo.support.Logic;
import org.necessity.bytecode.loo.support.Run;
import org.necessity.bytecode.subject.Adversary;
import org.necessity.bytecode.subject.Catalog;
import org.necessity.bytecode.subject.Machine;
import org.necessity.bytecode.subject.Probes;
import org.necessity.bytecode.subject.Subject;
import org.necessity.bytecode.subject.World;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.integers.Choice;
import org.necessity.runtime.integers.IntegerPlan;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.LooModule;

/** A Loo module and its specs, compiled once to JVM classes. */
public final class LooSubject implements Subject {
  private final Referee referee;
  private final Border border;
  private final Catalog catalog;
  private final List<Line> lines;
  private final List<List<Choice>> plans = new ArrayList<>();
  private final GeneratedClasses classes;

  /**
   * Compiles the module of a referee. It must have passed the checker.
   *
   * @throws BadInputException if a part of it is too large for the JVM
   */
  public LooSubject(Referee referee) {
    this.referee = referee;
    LooModule module = referee.module();
    border = new Border(module);
    Unit unit = Unit.of(new Typing(module), border);
    Map<String, byte[]> files = new HashMap<>();
    for (ClassDecl type : module.classes()) {
      new ClassCompiler(unit, type, Layout.INTERNAL).compile().addTo(files);
    }
    for (int index = 0; index < module.specs().size(); index++) {
      plans.add(IntegerPlan.of(unit.typing(), module.specs().get(index)));
      new SpecCompiler(unit, index, plans.get(index)).compile().addTo(files);
    }
    MachineCompiler machine = new MachineCompiler(unit);
    machine.superclass().addTo(files);
    machine.machine().addTo(files);
    classes = new GeneratedClasses(LooSubject.class.getClassLoader(), files);
    catalog = border.catalog(unit.sites());
    lines = unit.sites().lines();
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
  public List<Choice> integerPlan(int spec) {
    return plans.get(spec);
  }

  @Override
  public List<Line> lines() {
    return lines;
  }

  @Override
  public Machine start(World world, Probes probes, Adversary adversary) {
    return start(newRun(world, probes, adversary), border.patterns());
  }

  Run newRun(World world, Probes probes, Adversary adversary) {
    return new Run(world, probes, adversary, border.shapes(), border.maxArity());
  }

  /** A machine for whose assertions the operations with those patterns can be pending. */
  Machine start(Run run, List<CallPattern> patterns) {
    Logic logic = new Logic(run, patterns);
    return classes.instantiate(Layout.MACHINE, Machine.class, run, logic);
  }

  Border border() {
    return border;
  }

  GeneratedClasses classes() {
    return classes;
  }
}
