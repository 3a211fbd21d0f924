package org.necessity.runtime.parse;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.source.Limits;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.source.Problems;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.LooModule;

/** Parses a module together with the files that it includes, each of them once. */
public final class ModuleReader {
  private final Function<String, @Nullable Source> includes;
  private final Problems problems = new Problems();
  private final Declarations declared = new Declarations();
  private final List<Source> sources = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private final List<String> open = new ArrayList<>();

  private ModuleReader(Function<String, @Nullable Source> includes) {
    this.includes = includes;
  }

  /** The module as written, not yet checked. */
  public static LooModule read(Source main, Function<String, @Nullable Source> includes) {
    ModuleReader reader = new ModuleReader(includes);
    FileParser parser = new FileParser(main, reader.declared, reader.problems);
    Token name = parser.header();
    if (name == null) {
      throw new BadInputException(
          parser.position(),
          "a module starts with `module Name`",
          "add that line; a file without it can only be included");
    }
    reader.body(parser, main, main.name());
    reader.problems.throwIfAny();
    return reader.declared.toModule(name, reader.sources);
  }

  private void body(FileParser parser, Source source, String name) {
    sources.add(source);
    seen.add(identity(name));
    open.add(name);
    parser.moduleBody(path -> include(name, path));
    open.remove(open.size() - 1);
  }

  private void include(String includer, Token path) {
    String name;
    try {
      name =
          Path.of(includer)
              .resolveSibling(path.text().replace('\\', '/'))
              .normalize()
              .toString()
              .replace(File.separatorChar, '/');
    } catch (InvalidPathException e) {
      problems.report(path.at(), "this is not a valid path: " + e.getReason(), "");
      return;
    }
    refuseCycle(name, path.at());
    if (seen.contains(identity(name))) {
      return;
    } else if (open.size() > Limits.INCLUDE_DEPTH) {
      throw new BadInputException(
          path.at(), "includes nest deeper than the limit of " + Limits.INCLUDE_DEPTH, "");
    } else if (sources.size() == Limits.FILES) {
      throw new BadInputException(
          path.at(), "the module has more than the limit of " + Limits.FILES + " files", "");
    }
    Source source = fetch(name, path.at());
    if (source != null) {
      FileParser parser = new FileParser(source, declared, problems);
      parser.header();
      body(parser, source, name);
    }
  }

  private void refuseCycle(String name, Position at) {
    for (int i = 0; i < open.size(); i++) {
      if (identity(open.get(i)).equals(identity(name))) {
        String cycle = String.join(" -> ", open.subList(i, open.size())) + " -> " + name;
        throw new BadInputException(
            at,
            "these includes form a cycle: " + cycle,
            "remove this one: the order of declarations is free");
      }
    }
  }

  private @Nullable Source fetch(String name, Position at) {
    try {
      Source source = includes.apply(name);
      if (source == null) {
        problems.report(
            at,
            "there is no file `" + name + "` to include",
            "the path is relative to the file that includes it");
      }
      return source;
    } catch (BadInputException e) {
      Diagnostic cause = e.diagnostics().get(0);
      problems.report(at, "can't include `" + name + "`: " + cause.message(), cause.remedy());
      return null;
    }
  }

  private static String identity(String name) {
    try {
      return Path.of(name).toAbsolutePath().normalize().toString();
    } catch (InvalidPathException notAFile) {
      return name;
    }
  }
}
