package org.necessity.bytecode.java.load;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.Optional;
import java.util.function.Supplier;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Position;

/**
 * One private copy of a subject's classes, with static state of its own, for one thread at a time.
 */
public final class Sandbox {
  private final SubjectLoader loader;
  private final Guard guard;

  /** Errors that have no place of their own are reported at {@code imported}. */
  public Sandbox(InstrumentedClasses classes, Position imported) {
    loader = new SubjectLoader(classes, imported);
    guard = loader.get();
    Watchdog.watch(guard);
  }

  public Guard guard() {
    return guard;
  }

  /** The class of a binary name, from the class path or the JDK, not yet initialised. */
  public Optional<Class<?>> find(String name, Position at) {
    try {
      return Optional.of(Class.forName(name, false, loader));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    } catch (LinkageError e) {
      throw loader.explain(e, at);
    }
  }

  /** Runs reflection, which loads the classes that members mention and may miss one. */
  public <T> T linking(Position at, Supplier<T> reflection) {
    try {
      return reflection.get();
    } catch (LinkageError | TypeNotPresentException e) {
      throw loader.explain(e, at);
    }
  }

  /** Runs a class's static initialiser, if it has not run. */
  public void initialise(Class<?> type, Position at) {
    Guard.Observation<Optional<Throwable>> attempt =
        () -> {
          try {
            Class.forName(type.getName(), true, loader);
            return Optional.empty();
          } catch (Error failure) {
            return Optional.of(failure);
          }
        };
    try {
      Optional<Throwable> failure = guard.observe(attempt, Optional.empty());
      if (failure.isPresent()) {
        throw loader.explain(failure.get(), at);
      }
    } catch (Unobservable e) {
      throw new BadInputException(
          at,
          "the static initialiser of " + type.getName() + " hangs, exits or exhausts memory",
          "import only classes that do not use it");
    }
  }

  Class<?> define(String name, byte[] classFile) {
    return loader.define(name, classFile);
  }

  /**
   * The form that {@link Guard#call} takes: all arguments boxed in one array, the receiver first.
   */
  public static MethodHandle spread(MethodHandle target) {
    int count = target.type().parameterCount();
    return target.asType(MethodType.genericMethodType(count)).asSpreader(Object[].class, count);
  }
}
