package org.necessity.runtime.parse;

import java.util.ArrayList;
import java.util.List;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Lemma;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Proof;
import org.necessity.runtime.syntax.Proofs;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Spec;

/** What the files of a module or a client declare, in the order read. */
final class Declarations {
  final List<LooModule.Import> imports = new ArrayList<>();
  final List<ClassDecl> classes = new ArrayList<>();
  final List<Signature> externalMethods = new ArrayList<>();
  final List<Spec> specs = new ArrayList<>();
  final List<Lemma> lemmas = new ArrayList<>();
  final List<Proof> proofs = new ArrayList<>();

  int count() {
    return imports.size()
        + classes.size()
        + externalMethods.size()
        + specs.size()
        + lemmas.size()
        + proofs.size();
  }

  LooModule toModule(Token name, List<Source> sources) {
    return new LooModule(
        name.at(),
        name.text(),
        List.copyOf(imports),
        List.copyOf(classes),
        List.copyOf(externalMethods),
        List.copyOf(specs),
        List.copyOf(sources),
        new Proofs(List.copyOf(lemmas), List.copyOf(proofs)));
  }
}
