package org.necessity.cli;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Spec;
import picocli.CommandLine.Option;

/** {@code --spec}. It remembers the specs that it has seen, to tell a name that no module has. */
final class SpecOption {
  @Option(
      names = "--spec",
      paramLabel = "NAME",
      split = ",",
      description = "Only this spec. May be repeated.")
  List<String> names = new ArrayList<>();

  private final Set<String> seen = new LinkedHashSet<>();

  /** The chosen specs of a module, in its order: all of them, if none was named. */
  List<Spec> in(LooModule module) {
    module.specs().forEach(spec -> seen.add(spec.name()));
    return module.specs().stream().filter(spec -> all() || wanted().contains(spec.name())).toList();
  }

  /** Chooses this spec, unless the user has named any. */
  void defaultTo(String name) {
    names = all() ? List.of(name) : names;
  }

  boolean all() {
    return names.isEmpty();
  }

  /** Refuses a name that none of the modules passed to {@link #in} has. */
  void requireFound() {
    for (String name : wanted()) {
      if (!seen.contains(name)) {
        String some = seen.stream().limit(20).collect(Collectors.joining(", "));
        throw Problems.refusal(
            "--spec",
            "there is no spec `" + name + "`",
            seen.isEmpty() ? "" : "the specs are " + some + (seen.size() > 20 ? ", ..." : ""));
      }
    }
  }

  private List<String> wanted() {
    return names.stream().map(name -> Normalizer.normalize(name, Normalizer.Form.NFC)).toList();
  }
}
