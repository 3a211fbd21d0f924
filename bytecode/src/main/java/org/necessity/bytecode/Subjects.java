package org.necessity.bytecode;

import java.nio.file.Path;
import java.util.List;
import org.necessity.bytecode.java.JavaSubject;
import org.necessity.bytecode.loo.LooSubject;
import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.referee.LooReferee;
import org.necessity.runtime.syntax.LooModule;

/**
 * Makes a loaded module ready to be attacked. Bad input is refused with a {@link
 * org.necessity.runtime.source.BadInputException}.
 */
public final class Subjects {
  private Subjects() {}

  /** The subject of a module whose imports, if it has any, are in those jars and folders. */
  public static Subject of(LooModule module, List<Path> classpath) {
    return module.imports().isEmpty() ? compile(module) : JavaSubject.of(module, classpath);
  }

  /** The subject of a module whose imports, if it has any, come from a class loader. */
  public static Subject of(LooModule module, ClassLoader loader) {
    return module.imports().isEmpty() ? compile(module) : JavaSubject.of(module, loader);
  }

  private static Subject compile(LooModule module) {

    return new LooSubject(new LooReferee(module));
  }
}
