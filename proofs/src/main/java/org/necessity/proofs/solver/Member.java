package org.necessity.proofs.solver;

import java.util.ArrayList;
import java.util.List;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Type;

/** A method or a constructor, with its class. */
public record Member(ClassDecl owner, MethodDecl method) {
  /**
   * Those that a client can run, default constructors included. No client ever holds a confined
   * object.
   */
  public static List<Member> entries(LooModule module) {
    return all(module).stream()
        .filter(member -> !member.owner.confined() && !member.method.internal())
        .toList();
  }

  /** Every constructor and method, whoever can run it. */
  static List<Member> all(LooModule module) {
    List<Member> members = new ArrayList<>();
    for (ClassDecl type : module.classes()) {
      members.add(new Member(type, type.constructorOrDefault()));
      type.methods().forEach(method -> members.add(new Member(type, method)));
    }
    return members;
  }

  public String name() {
    return method.signature().name();
  }

  public List<Param> params() {
    return method.signature().params();
  }

  public Type.Named type() {
    return new Type.Named(owner.name());
  }

  public boolean isConstructor() {
    return name().equals(Signature.CONSTRUCTOR);
  }

  /** The type of what the client gets; a method with no result is taken to give {@code null}. */
  public Type result() {
    Type declared = method.signature().result();
    return isConstructor() ? type() : declared == Type.Basic.VOID ? Type.OBJECT : declared;
  }

  @Override
  public String toString() {
    return isConstructor() ? "new " + owner.name() : owner.name() + "." + name();
  }
}
