package org.necessity.bytecode.java.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.StringUtils;
import org.necessity.bytecode.java.load.ClassFacts;
import org.necessity.bytecode.java.load.ClassPath;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.source.Problems;
import org.necessity.runtime.source.Spelling;
import org.necessity.runtime.syntax.LooModule;

/**
 * A module's imports, looked up on the class path. It loads nothing, and all sandboxes share it.
 */
public final class Imports {
  private static final int MOST_HELPERS = 40;

  private final ClassPath classPath;
  private final SortedMap<String, Position> classes = new TreeMap<>();
  private final Set<String> jdkClasses = new TreeSet<>();
  private final Set<Object> constants = new LinkedHashSet<>();
  private final Set<String> helpers = new TreeSet<>();

  public Imports(LooModule module, ClassPath classPath) {
    this.classPath = classPath;
    Problems problems = new Problems();
    for (LooModule.Import line : module.imports()) {
      if (line.name().endsWith(".*")) {
        addPackage(StringUtils.substringBeforeLast(line.name(), "."), line.at(), problems);
      } else {
        addClass(line.name(), line.at(), problems);
      }
    }
    if (problems.isEmpty() && classes.isEmpty()) {
      problems.report(
          module.imports().get(0).at(),
          "the module imports only classes of the JDK, which is not tested",
          "import a class of your own that uses them");
    }
    problems.throwIfAny();
    helpers.stream()
        .filter(name -> !classes.containsKey(name) && ClassPath.jdkClass(name).isEmpty())
        .limit(MOST_HELPERS)
        .forEach(
            name ->
                facts(name, module.at()).ifPresent(facts -> constants.addAll(facts.constants())));
  }

  private void addPackage(String name, Position at, Problems problems) {
    SortedSet<String> found = classPath.classesIn(name);
    if (found.isEmpty() && !name.startsWith("java.")) {
      problems.report(
          at,
          "there is no class of package `" + name + "` on the class path",
          "check its name, and give the folder or jar of the compiled classes with `--classpath`");
    }
    // Under JUnit the tests share the package. Sorted, a class comes before those nested in it.
    Set<String> tests = new HashSet<>();
    for (String each : found) {
      if (tests.contains(StringUtils.substringBefore(each, "$"))
          || facts(each, at).map(ClassFacts::isTest).orElse(false)) {
        tests.add(each);
      } else {
        add(each, at);
      }
    }
  }

  private void addClass(String written, Position at, Problems problems) {
    for (String name : binaryNames(written)) {
      if (ClassPath.jdkClass(name).isPresent()) {
        jdkClasses.add(name);
        return;
      } else if (classPath.has(name)) {
        add(name, at);
        classPath.classesIn(ClassUtils.getPackageName(name)).stream()
            .filter(other -> other.startsWith(name + "$"))
            .forEach(nested -> add(nested, at));
        return;
      }
    }
    String home = ClassUtils.getPackageName(written);
    List<String> neighbours =
        classPath.classesIn(home).stream().map(ClassUtils::getShortClassName).toList();
    problems.report(
        at,
        "there is no class `" + written + "` on the class path",
        classPath.classesIn(written).isEmpty()
            ? Spelling.suggest(
                ClassUtils.getShortClassName(written),
                neighbours,
                "check its name, and give the folder or jar of the compiled classes with `--classpath`")
            : "for the whole package, write `import " + written + ".*`");
  }

  private void add(String name, Position at) {
    classes.putIfAbsent(name, at);
    facts(name, at)
        .ifPresent(
            facts -> {
              constants.addAll(facts.constants());
              helpers.addAll(facts.uses());
            });
  }

  private Optional<ClassFacts> facts(String name, Position at) {
    try {
      return classPath.read(name).map(ClassFacts::of);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new BadInputException(
          at,
          "the class file of " + name + " is damaged or too new: " + e.getMessage(),
          "compile it again");
    }
  }

  /** The classes that a dotted name may mean: {@code a.B.C}, then {@code a.B$C}, and so on. */
  static List<String> binaryNames(String written) {
    List<String> names = new ArrayList<>(List.of(written));
    StringBuilder name = new StringBuilder(written);
    for (int dot = name.lastIndexOf("."); dot >= 0; dot = name.lastIndexOf(".")) {
      name.setCharAt(dot, '$');
      names.add(name.toString());
    }
    return names;
  }

  /** The binary names of the classes under test, each with the import that brought it in. */
  SortedMap<String, Position> classes() {
    return classes;
  }

  /** Classes of the JDK that were imported for the sake of their simple names. */
  Set<String> jdkClasses() {
    return jdkClasses;
  }

  public boolean contains(String binaryName) {
    return classes.containsKey(binaryName);
  }

  /** The numbers and strings in the imported classes, and then in those that they use. */
  public Set<Object> constants() {
    return Collections.unmodifiableSet(constants);
  }
}
