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
    return classes.stream().filter(type -> type.name().equals(wanted)).findFirst();
  }

  public Optional<Signature> externalMethod(String wanted) {
    return externalMethods.stream().filter(method -> method.name().equals(wanted)).findFirst();
  }

  public Optional<Spec> spec(String wanted) {
    return specs.stream().filter(spec -> spec.name().equals(wanted)).findFirst();
  }
}
