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
    return fields.stream().filter(field -> field.name().equals(wanted)).findFirst();
  }

  public Optional<GhostDecl> ghost(String wanted) {
    return ghosts.stream().filter(ghost -> ghost.signature().name().equals(wanted)).findFirst();
  }

  public Optional<MethodDecl> method(String wanted) {
    return methods.stream().filter(method -> method.signature().name().equals(wanted)).findFirst();
  }

  /** The declared constructor, or the public, empty one. */
  public MethodDecl constructorOrDefault() {
    return constructor != null
        ? constructor
        : new MethodDecl(
            new Signature(at, Signature.CONSTRUCTOR, List.of(), Type.Basic.VOID), false, List.of());
  }
}
