package org.necessity.runtime.syntax;

import java.util.List;
import java.util.Optional;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.source.Source;

/**
 * A module with its includes merged in.
 *
 * @param sources the module's own file, then each file that it includes
 */
public record LooModule(
    Position at,
    String name,
    List<Import> imports,
    List<ClassDecl> classes,
    List<Signature> externalMethods,
    List<Spec> specs,
    List<Source> sources,
    Proofs proofs) {

  /** A module with no proofs. */
  public LooModule(
      Position at,
      String name,
      List<Import> imports,
      List<ClassDecl> classes,
      List<Signature> externalMethods,
      List<Spec> specs,
      List<Source> sources) {
    this(at, name, imports, classes, externalMethods, specs, sources, Proofs.NONE);
  }

  /** A Java class by its qualified name, or a package by a name that ends in {@code .*}. */
  public record Import(Position at, String name) {}

  public Optional<ClassDecl> classNamed(String wanted) {
    for (ClassDecl type : classes) {
      if (type.name().equals(wanted)) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  public Optional<Signature> externalMethod(String wanted) {
    for (Signature method : externalMethods) {
      if (method.name().equals(wanted)) {
        return Optional.of(method);
      }
    }
    return Optional.empty();
  }

  public Optional<Spec> spec(String wanted) {
    for (Spec spec : specs) {
      if (spec.name().equals(wanted)) {
        return Optional.of(spec);
      }
    }
    return Optional.empty();
  }
}
