package org.necessity.bytecode.java.junit;

import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.apache.commons.lang3.ClassUtils;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.TypeNames;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.load.ClassPath;
import org.necessity.runtime.syntax.Operator;

/**
 * Writes Java for one test: names, literals and conversions, noting the imports and helpers used.
 */
final class JavaText {
  private static final Pattern JDK_CLASS = Pattern.compile("\\bjava\\.[a-z.]+[A-Z]\\w*");

  final Set<Helper> helpers = EnumSet.noneOf(Helper.class);

  /** From each simple name in use to the class that it means; empty for one of the test's own. */
  private final Map<String, Optional<Class<?>>> simpleNames = new HashMap<>();

  private final Map<String, String> spellings = new HashMap<>();
  private final Set<String> identifiers = new HashSet<>(Set.of("java", "org", "Test"));

  JavaText() {
    simpleNames.put("Test", Optional.empty());
    Stream.of(Object.class, String.class, Class.class, Number.class, Throwable.class)
        .forEach(this::name);
  }

  /** The same legal identifier each time, for a name in the client. */
  String spell(String name) {
    return spellings.computeIfAbsent(name, this::fresh);
  }

  /** The variable of every catch clause. */
  String thrown() {
    return spellings.computeIfAbsent("", key -> fresh("thrown"));
  }

  /** A legal identifier like this one that nothing else has. */
  String fresh(String wish) {
    String stem = wish.replaceAll("[^A-Za-z0-9_]", "_");
    String name = stem;
    for (int number = 2;
        !SourceVersion.isName(name) || name.matches("var|yield|record") || !identifiers.add(name);
        number++) {
      name = (stem.matches("[0-9].*") ? "_" : "") + stem + number;
    }
    simpleNames.putIfAbsent(name, Optional.empty());
    return name;
  }

  String name(Class<?> type) {
    if (type.isArray()) {
      return name(type.getComponentType()) + "[]";
    } else if (type.isPrimitive()) {
      return type.getName();
    } else if (type.isMemberClass()) {
      return name(type.getDeclaringClass()) + "." + type.getSimpleName();
    }
    boolean mine =
        simpleNames
            .computeIfAbsent(type.getSimpleName(), key -> Optional.of(type))
            .equals(Optional.of(type));
    return mine ? type.getSimpleName() : type.getName();
  }

  String typeOf(Code code) {
    return code.own() != null ? code.own() : name(code.type());
  }

  /** Replaces the qualified names of the JDK's classes by imported ones. */
  String importing(String source) {
    return JDK_CLASS
        .matcher(source)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(name(ClassPath.jdkClass(found.group()).orElseThrow())));
  }

  SortedSet<String> imports() {
    return simpleNames.values().stream()
        .flatMap(Optional::stream)
        .filter(type -> !Set.of("", "java.lang").contains(type.getPackageName()))
        .map(Class::getName)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  Code call(Helper helper, Class<?> result, Code... args) {
    need(helper);
    return Code.atom(helper.method + "(" + Code.list(List.of(args)) + ")", result);
  }

  private void need(Helper helper) {
    if (helpers.add(helper)) {
      helper.needs().forEach(this::need);
    }
  }

  Code classLiteral(Class<?> type) {
    return TypeNames.isAccessible(type)
        ? Code.atom(name(type) + ".class", Class.class)
        : call(Helper.CLASS, Class.class, literal(type.getName()));
  }

  /** A string, a boolean, an enum constant, null, or a number as a primitive. */
  Code literal(@Nullable Object value) {
    if (value == null) {
      return Code.NULL;
    } else if (value instanceof String text) {
      return Code.atom(
          text.chars().mapToObj(JavaText::escape).collect(Collectors.joining("", "\"", "\"")),
          String.class);
    } else if (value instanceof Enum<?> constant) {
      Class<?> type = constant.getDeclaringClass();
      return TypeNames.isAccessible(type)
          ? Code.atom(name(type) + "." + constant.name(), type)
          : call(Helper.READ, Object.class, classLiteral(type), literal(constant.name()));
    } else if (value instanceof Boolean) {
      return Code.atom(value.toString(), boolean.class);
    } else if (Values.isInteger(value)) {
      long number = Values.toLong(value);
      return number == (int) number
          ? new Code("" + number, int.class, null, Code.PREFIX)
          : new Code(number + "L", long.class, null, Code.PREFIX);
    }
    double number = ((Number) value).doubleValue();
    String text =
        Double.isFinite(number)
            ? "" + number
            : "Double."
                + (Double.isNaN(number)
                    ? "NaN"
                    : number > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY");
    return new Code(text, double.class, null, Code.PREFIX);
  }

  /** Java reads a Unicode escape before it reads the string, so ASCII's controls go in octal. */
  private static String escape(int c) {
    if (c == '"' || c == '\\' || c == '\n') {
      return "\\" + (c == '\n' ? 'n' : (char) c);
    }
    return c < ' '
        ? String.format(Locale.ROOT, "\\%03o", c)
        : c > '~' ? String.format(Locale.ROOT, "\\u%04x", c) : Character.toString(c);
  }

  /** The code, changed as little as will let it be assigned to a type. */
  Code convert(Code code, Class<?> to) {
    Class<?> from = code.type();
    if (from == Void.class) {
      return code;
    } else if (!from.isPrimitive()) {
      return to.isPrimitive() ? unbox(code, to) : to.isAssignableFrom(from) ? code : cast(code, to);
    } else if (to.isPrimitive()) {
      return ClassUtils.isAssignable(from, to) ? code : cast(code, to);
    }
    Class<?> boxed =
        Objects.requireNonNullElse(
            ClassUtils.wrapperToPrimitive(to), Values.isIntegral(from) ? int.class : from);
    return from == boxed ? code : cast(code, boxed);
  }

  /** The code with exactly that static type. */
  Code exactly(Code code, Class<?> to) {
    Code converted = convert(code, to);
    return converted.type() == to && converted.own() == null ? converted : cast(converted, to);
  }

  private Code unbox(Code code, Class<?> to) {
    Class<?> primitive = ClassUtils.wrapperToPrimitive(code.type());
    if (primitive != null) {
      return convert(cast(code, primitive), to);
    }
    return to == boolean.class || to == char.class
        ? cast(code, to)
        : convert(code, Number.class).select("." + to.getName() + "Value()", to);
  }

  Code cast(Code code, Class<?> to) {
    Class<?> from = code.type();
    boolean plausible =
        from.isPrimitive()
            || to.isPrimitive()
            || from == Void.class
            || to.isAssignableFrom(from)
            || (code.own() == null && from.isAssignableFrom(to));
    return Code.prefixed("(" + name(to) + ") ", plausible ? code : cast(code, Object.class), to);
  }

  /** A receiver, cast to the type that has the member unless its own type has it just so. */
  Code receiver(Code code, Class<?> owner) {
    boolean specialised =
        owner.getTypeParameters().length > 0 && code.type().getTypeParameters().length == 0;

    return specialised || code.type() == Void.class ? exactly(code, owner) : convert(code, owner);
  }

  /** Arguments, cast so that {@code javac} picks this member of {@code site} and accepts them. */
  List<Code> arguments(Class<?> site, Executable member, List<Code> args, List<Class<?>> params) {
    Executable[] siblings = member instanceof Method ? site.getMethods() : site.getConstructors();
    boolean overloaded =
        Arrays.stream(siblings)
            .filter(other -> !other.isSynthetic() && other.getName().equals(member.getName()))
            .anyMatch(
                other ->
                    other.isVarArgs()
                        || (other.getParameterCount() == args.size()
                            && !Arrays.equals(
                                other.getParameterTypes(), member.getParameterTypes())));
    List<Code> converted = new ArrayList<>();
    for (int i = 0; i < args.size(); i++) {
      Code arg = args.get(i);
      java.lang.reflect.Type declared = member.getGenericParameterTypes()[i];
      // A raw type or an erased bound is accepted whatever the type arguments are.
      boolean inferred =
          (declared instanceof TypeVariable<?> && params.get(i) != Object.class)
              || declared instanceof GenericArrayType;
      boolean generic =
          declared instanceof ParameterizedType
              && arg.own() == null
              && arg.type().getTypeParameters().length == 0;
      boolean exact = overloaded || ((inferred || generic) && arg.type() != Void.class);
      converted.add(exact ? exactly(arg, params.get(i)) : convert(arg, params.get(i)));
    }
    return converted;
  }

  /**
   * Whether a generic overload takes the same arguments, so that no cast can choose between them.
   */
  static boolean mayBeAmbiguous(Class<?> site, Method method) {
    return method.getTypeParameters().length > 0
        && Arrays.stream(site.getMethods())
            .filter(other -> !other.isSynthetic() && other.getName().equals(method.getName()))
            .filter(other -> !Arrays.equals(other.getParameterTypes(), method.getParameterTypes()))
            .filter(
                other ->
                    ClassUtils.isAssignable(
                        method.getParameterTypes(), other.getParameterTypes(), false))
            .anyMatch(
                other ->
                    Arrays.stream(other.getGenericParameterTypes())
                        .anyMatch(ParameterizedType.class::isInstance));
  }

  /** A call that Java's source can't express. */
  Code reflectively(Method method, Code receiver, List<Code> args) {
    List<Code> types = Arrays.stream(method.getParameterTypes()).map(this::classLiteral).toList();
    return call(
        Helper.INVOKE,
        Object.class,
        classLiteral(method.getDeclaringClass()),
        literal(method.getName()),
        Code.atom("new Class<?>[] {" + Code.list(types) + "}", Object.class),
        receiver,
        Code.atom("new Object[] {" + Code.list(args) + "}", Object.class));
  }

  /** {@code ==} or {@code !=}, as Loo means them. */
  Code equation(Code left, Operator operator, Code right) {
    boolean plain =
        (left.type().isPrimitive()
                && right.type().isPrimitive()
                && (left.type() == boolean.class) == (right.type() == boolean.class))
            || ((left.type() == Void.class || right.type() == Void.class)
                && !left.type().isPrimitive()
                && !right.type().isPrimitive());
    if (plain) {
      return Code.binary(left, operator, right, boolean.class);
    }
    Code same = call(Helper.SAME, boolean.class, left, right);
    return operator == Operator.EQ ? same : same.not();
  }

  /** Arithmetic in {@code long}, unless it is on fractions. */
  Code arithmetic(Code left, Operator operator, Code right, Class<?> type) {
    Code other = convert(right, type);
    return Code.binary(
        other.type() == type ? convert(left, type) : exactly(left, type), operator, other, type);
  }
}
