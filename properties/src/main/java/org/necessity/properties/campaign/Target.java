package org.necessity.properties.campaign;

import java.util.List;
import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.syntax.Spec;

/** A module, and those of its specs that a campaign attacks. */
public record Target(Subject subject, List<Spec> specs) {
  public Target {
    specs = List.copyOf(specs);
  }

  /** A module with all its specs. */
  public static Target of(Subject subject) {
    return new Target(subject, subject.referee().module().specs());
  }
}
