package org.necessity.bytecode.loo;

import java.util.List;
import org.necessity.bytecode.loo.support.Logic;
import org.necessity.bytecode.loo.support.Run;
import org.necessity.bytecode.loo.support.Table;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.Shape;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Type;

/**
 * The JVM's names for the parts of a Loo program.
 *
 * <p>The JVM takes any Loo name as it is. No Loo name has a {@code $}, so a prefix that ends in one
 * keeps members apart from each other and from Java's, and our own classes apart from the module's.
 *
 * <p>Besides its own parameters, a method takes the {@link Run}, its caller, and the number of
 * frames on the stack. A ghost takes the {@link Logic} and the number of ghosts under way.
 */
final class Layout {
  static final String MODULE_PACKAGE = "loo/module/";
  static final String CLIENT_PACKAGE = "loo/client/";
  static final String MACHINE = MODULE_PACKAGE + "$Machine";

  /** The superclass of the module's classes, whose members only their package can use. */
  static final String INTERNAL = MODULE_PACKAGE + "$Internal";

  static final String REF = name(Ref.class);
  static final String HOLDS = "holds";
  static final String HOLDS_DESCRIPTOR = "(Ljava/lang/Object;)Z";

  static final String ACCESS = "access";
  static final String ACCESS_DESCRIPTOR =
      "(" + Logic.class.descriptorString() + Ref.class.descriptorString() + "Ljava/lang/Object;)Z";
  static final String ALLOCATOR_DESCRIPTOR = "(" + Shape.class.descriptorString() + ")V";

  /** The static method that makes an object and runs its constructor. */
  static final String FACTORY = "new$";

  private final Typing typing;

  Layout(Typing typing) {
    this.typing = typing;
  }

  static String name(Class<?> javaClass) {
    return javaClass.getName().replace('.', '/');
  }

  static String spec(int index) {
    return MODULE_PACKAGE + "$Spec" + index;
  }

  static String field(String name) {
    return "f$" + name;
  }

  static String reader(String field) {
    return "read$" + field;
  }

  static String writer(String field) {
    return "write$" + field;
  }

  static String method(String name) {
    return "m$" + name;
  }

  static String ghost(String name) {
    return "g$" + name;
  }

  String className(String name) {
    return name.equals(Type.OBJECT.name())
        ? REF
        : (typing.isInternal(name) ? MODULE_PACKAGE : CLIENT_PACKAGE) + name;
  }

  /** The class of a type's values, if they are objects. */
  String className(Type type) {
    return type instanceof Type.Named named
        ? className(named.name())
        : type instanceof Type.MapOf ? name(Table.class) : REF;
  }

  String descriptor(Type type) {
    return type == Type.INT
        ? "J"
        : type == Type.BOOL ? "Z" : type == Type.Basic.VOID ? "V" : "L" + className(type) + ";";
  }

  String methodDescriptor(List<Param> params, Type result) {
    return descriptor(Run.class.descriptorString() + Ref.class.descriptorString(), params, result);
  }

  String ghostDescriptor(Signature ghost) {
    return descriptor(Logic.class.descriptorString(), ghost.params(), ghost.result());
  }

  String writerDescriptor(Type field) {
    return "(" + Run.class.descriptorString() + descriptor(field) + ")V";
  }

  private String descriptor(String context, List<Param> params, Type result) {
    StringBuilder text = new StringBuilder("(").append(context).append('I');
    for (Param param : params) {
      text.append(descriptor(param.type()));
    }
    return text.append(')').append(descriptor(result)).toString();
  }
}
