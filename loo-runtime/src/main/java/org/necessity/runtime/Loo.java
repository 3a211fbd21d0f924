package org.necessity.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.check.Checker;
import org.necessity.runtime.check.NullLocals;
import org.necessity.runtime.parse.FileParser;
import org.necessity.runtime.parse.ModuleReader;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.source.SourceFiles;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.LooModule;

/** Reads modules and clients. Every method refuses bad input with a {@link BadInputException}. */
public final class Loo {
  private Loo() {}

  /**
   * Reads a module and what it includes, and checks it. A module with imports is only parsed, since
   * its types are in class files.
   */
  public static LooModule load(Path file) {
    return load(read(file));
  }

  /** Loads a module whose includes are on disk, relative to the source's name. */
  public static LooModule load(Source main) {
    return load(main, SourceFiles::readIncluded);
  }

  /**
   * Loads a module whose includes come from elsewhere.
   *
   * @param includes from an include's path, resolved against the name of the source that includes
   *     it, to its text; null if there is none
   */
  public static LooModule load(Source main, Function<String, @Nullable Source> includes) {
    LooModule module = ModuleReader.read(main, includes);
    if (!module.imports().isEmpty()) {
      return module;
    }
    LooModule resolved = NullLocals.resolve(module);
    List<Diagnostic> errors = Checker.check(resolved);
    if (!errors.isEmpty()) {
      throw new BadInputException(errors);
    }
    return resolved;
  }

  /** Parses a client. The referee of a module says whether it may run against that module. */
  public static Client parseClient(Source source) {
    return FileParser.client(source);
  }

  /** Decodes a file, in any of the encodings that editors save. */
  public static Source read(Path file) {
    return SourceFiles.read(file);
  }

  /**
   * Whether a file is meant as a module, well formed or not, rather than a client or a fragment.
   */
  public static boolean isModule(Path file) {
    return FileParser.isModule(read(file));
  }
}
