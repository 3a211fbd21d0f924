package org.necessity.cluster;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Subject;
import org.necessity.properties.campaign.Dossier;
import org.necessity.properties.campaign.Target;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Spec;

/**
 * All that an executor needs to search one module for a round. It shares no disk with the driver.
 *
 * @param sources the text of each file by its name, the module's own first
 * @param jars the names of a Java subject's jars
 */
record Briefing(
    Map<String, String> sources, List<String> jars, Set<String> standing, List<String> seeds)
    implements Serializable {

  /** An executor keeps its subjects, or each round would wait for the JIT compiler anew. */
  private static final Map<List<Object>, SoftReference<Subject>> COMPILED =
      new ConcurrentHashMap<>();

  static Briefing of(Dossier dossier, List<String> jars) {
    Map<String, String> sources = new LinkedHashMap<>();
    dossier.module().sources().forEach(source -> sources.put(source.name(), source.text()));
    return new Briefing(sources, jars, dossier.standing(), dossier.seeds());
  }

  /** The module and its standing specs, on an executor. */
  Target target() {
    List<Object> key = List.of(List.copyOf(sources.keySet()), sources, jars);
    SoftReference<Subject> known = COMPILED.get(key);
    Subject subject = known == null ? null : known.get();
    if (subject == null) {
      subject = compile();
      COMPILED.put(key, new SoftReference<>(subject));
    }
    List<Spec> specs = subject.referee().module().specs();
    return new Target(
        subject, specs.stream().filter(spec -> standing.contains(spec.name())).toList());
  }

  private Subject compile() {
    Map<String, Source> files = new LinkedHashMap<>();
    sources.forEach((name, text) -> files.put(name.replace('\\', '/'), new Source(name, text)));
    LooModule module = Loo.load(files.values().iterator().next(), files::get);
    return Subjects.of(module, SubjectJars.receive(jars));
  }
}
