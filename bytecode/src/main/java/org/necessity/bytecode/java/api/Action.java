package org.necessity.bytecode.java.api;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.load.ClassPath;
import org.necessity.bytecode.java.load.Sandbox;

/**
 * What one statement of a client does in Java.
 *
 * @param owner the type through which the client uses it
 * @param member null for what arrays can do
 * @param spread how many of the last parameters are packed into the array of a variable-arity
 *     member, or -1
 */
public record Action(
    Form form,
    Class<?> owner,
    String name,
    List<JavaType> params,
    JavaType result,
    @Nullable Member member,
    int spread) {

  /** The shape of the statement. */
  public enum Form {
    NEW,
    CALL,
    GET,
    SET,
    LOAD,
    STORE
  }

  /** The most arguments that are passed one by one to a variable-arity member. */
  private static final int MOST_SPREAD = 3;

  private static final JavaType INDEX = JavaType.of(int.class);
  private static final JavaType VOID = JavaType.of(void.class);

  /** A method or a constructor and, if its arity is variable, the short forms of it. */
  static List<Action> of(Class<?> owner, Executable member) {
    JavaType context = JavaType.of(owner);
    List<JavaType> params =
        Arrays.stream(member.getGenericParameterTypes()).map(context::resolve).toList();
    Form form = member instanceof Method ? Form.CALL : Form.NEW;
    String name = form == Form.CALL ? member.getName() : "";
    JavaType result =
        member instanceof Method method ? context.resolve(method.getGenericReturnType()) : context;
    List<Action> forms =
        new ArrayList<>(List.of(new Action(form, owner, name, params, result, member, -1)));
    for (int count = 0; member.isVarArgs() && count <= MOST_SPREAD; count++) {
      List<JavaType> spread = new ArrayList<>(params);
      spread.addAll(Collections.nCopies(count, spread.remove(params.size() - 1).component()));
      forms.add(new Action(form, owner, name, List.copyOf(spread), result, member, count));
    }
    return forms;
  }

  /** The read of a field and, unless it is final, the write. */
  static List<Action> of(Class<?> owner, Field field) {
    JavaType type = JavaType.of(owner).resolve(field.getGenericType());
    Action get = new Action(Form.GET, owner, field.getName(), List.of(), type, field, -1);
    return Modifier.isFinal(field.getModifiers())
        ? List.of(get)
        : List.of(
            get, new Action(Form.SET, owner, field.getName(), List.of(type), VOID, field, -1));
  }

  /** What an array can do. One of references is read as an {@code Object[]}. */
  static List<Action> ofArray(Class<?> array) {
    JavaType element = JavaType.of(array.getComponentType());
    Action store = new Action(Form.STORE, array, "", List.of(INDEX, element), VOID, null, -1);
    return element.raw().isPrimitive() || array == Object[].class
        ? List.of(
            store,
            new Action(Form.LOAD, array, "", List.of(INDEX), element, null, -1),
            new Action(Form.GET, array, "length", List.of(), INDEX, null, -1))
        : List.of(store);
  }

  /** {@code new T[](a, b, ..)}. */
  public static Action newArray(Class<?> array, int length) {
    List<JavaType> elements = Collections.nCopies(length, JavaType.of(array.getComponentType()));
    return new Action(Form.NEW, array, "", elements, JavaType.of(array), null, -1);
  }

  public boolean hasReceiver() {
    return form != Form.NEW && (member == null || !Modifier.isStatic(member.getModifiers()));
  }

  public Class<?> param(int index) {
    return params.get(index).raw();
  }

  public boolean matches(Form wantedForm, String wantedName, int arity) {
    return form == wantedForm && params.size() == arity && name.equals(wantedName);
  }

  /** Whether it runs none of the subject's code, except through what it is given or called on. */
  public boolean isJdk() {
    return member == null || ClassPath.isJdk(member.getDeclaringClass());
  }

  /** What an action of a subtype hides it by. */
  List<Object> signature() {
    return List.of(form, name, params.stream().map(JavaType::raw).toList());
  }

  MethodHandle link() {
    try {
      MethodHandle direct = member == null ? arrayHandle() : memberHandle(member).asFixedArity();
      return Sandbox.spread(
          spread < 0 ? direct : direct.asCollector(direct.type().lastParameterType(), spread));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot link " + member, e);
    }
  }

  private MethodHandle arrayHandle() {
    return switch (form) {
      case NEW -> MethodHandles.identity(owner).asCollector(owner, params.size());
      case LOAD -> MethodHandles.arrayElementGetter(owner);
      case STORE -> MethodHandles.arrayElementSetter(owner);
      default -> MethodHandles.arrayLength(owner);
    };
  }

  private MethodHandle memberHandle(Member target) throws ReflectiveOperationException {
    // A public member may be inherited from a class that is not public.
    boolean opened = ((AccessibleObject) target).trySetAccessible();
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    if (target instanceof Method method) {
      return opened || !hasReceiver()
          ? lookup.unreflect(method)
          : lookup.findVirtual(
              owner,
              name,
              MethodType.methodType(method.getReturnType(), method.getParameterTypes()));
    } else if (target instanceof Field field) {
      return form == Form.GET ? lookup.unreflectGetter(field) : lookup.unreflectSetter(field);
    }
    return lookup.unreflectConstructor((Constructor<?>) target);
  }
}
