package org.necessity.runtime.syntax;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.source.Position;

/**
 * A class of a module or a client.
 *
 * @param supertype for a client of a Java subject, the type after {@code implements}
 * @param constructor null if the class has the default one
 */
public record ClassDecl(
    Position at,
    String name,
    boolean confined,
    @Nullable String supertype,
    List<FieldDecl> fields,
    List<GhostDecl> ghosts,
    @Nullable MethodDecl constructor,
    List<MethodDecl> methods) {

  public record FieldDecl(Position at, String name, Type type) {}

  public record GhostDecl(Signature signature, boolean intrnl, Expr body) {}

  public record MethodDecl(Signature signature, boolean internal, List<Stmt> body) {}

  public Optional<FieldDecl> field(String wanted) {
    for (FieldDecl field : fields) {
      if (field.name().equals(wanted)) {
        return Optional.of(field);
      }
    }
    return Optional.empty();
  }

  public Optional<GhostDecl> ghost(String wanted) {
    for (GhostDecl ghost : ghosts) {
      if (ghost.signature().name().equals(wanted)) {
        return Optional.of(ghost);
      }
    }
    return Optional.empty();
  }

  public Optional<MethodDecl> method(String wanted) {
    for (MethodDecl method : methods) {
      if (method.signature().name().equals(wanted)) {
        return Optional.of(method);
      }
    }
    return Optional.empty();
  }

  /** The declared constructor, or the public, empty one. */
  public MethodDecl constructorOrDefault() {
    return constructor != null
        ? constructor
        : new MethodDecl(
            new Signature(at, Signature.CONSTRUCTOR, List.of(), Type.Basic.VOID), false, List.of());
  }
}
