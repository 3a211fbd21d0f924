package org.necessity.bytecode.java.load;

import java.io.IOException;
import java.net.URL;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Position;

/**
 * Defines instrumented copies of a subject's classes. They see the JDK, and of us only the hooks.
 */
final class SubjectLoader extends ClassLoader implements Supplier<Guard> {
  static final String ANCHOR = SubjectLoader.class.getPackageName() + ".Anchor";

  private static final byte[] ANCHOR_FILE =
      new ClassPath(SubjectLoader.class.getClassLoader()).read(ANCHOR).orElseThrow();
  private static final Map<String, Class<?>> SHARED =
      Stream.of(Guard.class, Hooks.class, Callbacks.class)
          .collect(Collectors.toMap(Class::getName, type -> type));

  private final InstrumentedClasses classes;
  private final Position imported;
  private final Guard guard = new Guard(this);

  SubjectLoader(InstrumentedClasses classes, Position imported) {
    super("subject", getPlatformClassLoader());
    this.classes = classes;
    this.imported = imported;
    // An emitted test may run with assertions on or off; the search takes the JVM's default, off.
    clearAssertionStatus();
  }

  @Override
  public Guard get() {
    return guard;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> known = SHARED.containsKey(name) ? SHARED.get(name) : findLoadedClass(name);
      if (known == null) {
        known = ClassPath.jdkClass(name).orElse(null);
      }
      return known != null ? known : findClass(name);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    // Loading is progress, however long the step has taken.
    guard.visit.advance();
    return define(
        name,
        name.equals(ANCHOR)
            ? ANCHOR_FILE
            : classes.get(name).orElseThrow(() -> new ClassNotFoundException(name)));
  }

  Class<?> define(String name, byte[] classFile) {
    return defineClass(name, classFile, 0, classFile.length);
  }

  Class<?> loaded(String name) {
    return Objects.requireNonNull(findLoadedClass(name), name);
  }

  @Override
  protected @Nullable URL findResource(String name) {
    return classes.classPath().resources().getResource(name);
  }

  @Override
  protected Enumeration<URL> findResources(String name) throws IOException {
    return classes.classPath().resources().getResources(name);
  }

  /** Says why a class could not be linked or initialised. */
  BadInputException explain(Throwable failure, Position near) {
    Position at = near.line() > 0 ? near : imported;
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    Optional<String> initialising =
        Stream.of(cause, failure.getCause() == null ? failure : failure.getCause())
            .flatMap(thrown -> Arrays.stream(thrown.getStackTrace()))
            .filter(frame -> frame.getMethodName().equals("<clinit>"))
            .map(StackTraceElement::getClassName)
            .findFirst();
    if (cause instanceof ClassNotFoundException) {
      return new BadInputException(
          at,
          "the imported classes need " + cause.getMessage() + ", which is not on the class path",
          "add the jar or folder that holds it to the class path");
    } else if (initialising.isPresent()) {
      return new BadInputException(
          at,
          "the static initialiser of " + initialising.get() + " failed: " + cause,
          "give it what it needs, or import only classes that do not use it");
    }
    return new BadInputException(
        at,
        "a class could not be linked: " + cause,
        "use the versions of Java and of the libraries that the classes were compiled for");
  }
}
