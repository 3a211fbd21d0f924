package org.necessity.bytecode.java.machine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.TypeNames;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.load.Parts;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;

/** The strings, boxes, fractions and enum constants that one worker passes, by kind. */
final class Literals {
  private static final List<Object> PLAIN = List.of("", "b", "a", 3, 2, 1, 0);
  private static final List<Object> SPECIAL = List.of(-1, false, true, 0.5);
  private static final int LONGEST_STRING = 200;

  /**
   * The size at which a pool takes no more: for a kind of one class of values, and for any other.
   */
  private static final int MOST_OF_A_CLASS = 512;

  private static final int MOST_MIXED = 64;

  private final TypeNames names;
  private final List<Class<?>> classes;
  private final List<List<Object>> pools = new ArrayList<>();
  private final int[] filled;
  private final Set<Object> known = new HashSet<>();

  Literals(Inventory inventory, Set<Object> constants) {
    names = inventory.api.names();
    classes = inventory.classes;
    for (Class<?> type : classes) {
      Set<Object> pool = new LinkedHashSet<>();
      if (type.isEnum() && TypeNames.isAccessible(type)) {
        inventory.api.sandbox().initialise(type, Position.NONE);
        pool.addAll(Parts.constants(type));
      } else if (!type.isPrimitive() || Values.isFloating(type)) {
        boolean mixed = !Values.isValueType(type);
        Stream.of(
                SPECIAL.stream().limit(mixed ? 0 : SPECIAL.size()),
                PLAIN.stream(),
                inventory.literalsOfSpecs().stream(),
                constants.stream().limit(mixed ? 4 : Long.MAX_VALUE))
            .flatMap(values -> values)
            .map(
                value ->
                    Values.convert(
                        Values.isInteger(value) ? new Values.Whole(Values.toLong(value)) : value,
                        type))
            .filter(this::isWritable)
            .limit(MOST_OF_A_CLASS / 2)
            .forEach(pool::add);
      }
      pools.add(new ArrayList<>(pool));
    }
    // Every subject has the kind Object, but few have a parameter of it.
    Set<Class<?>> taken = new HashSet<>();
    inventory.actions.forEach(action -> action.params().forEach(param -> taken.add(param.raw())));
    inventory.roles.forEach(
        role -> role.callbacks().forEach(callback -> taken.add(callback.result().raw())));
    filled =
        IntStream.range(0, pools.size())
            .filter(kind -> !pools.get(kind).isEmpty() && taken.contains(classes.get(kind)))
            .toArray();
  }

  private boolean isWritable(@Nullable Object value) {
    if (value instanceof Enum<?> constant) {
      return TypeNames.isAccessible(constant.getDeclaringClass());
    } else if (value instanceof Number number && Values.isFloating(number.getClass())) {
      return Double.isFinite(number.doubleValue());
    }
    return value != null
        && Values.isValue(value)
        && !(value instanceof String text && text.length() > LONGEST_STRING);
  }

  boolean areUsed() {
    return filled.length > 0;
  }

  /** Adds a key of one of the subject's maps. */
  void learnKey(Object key) {
    int kind = classes.indexOf(Narrowings.Key.class);
    if (kind >= 0
        && isWritable(key)
        && count(kind) < MOST_MIXED
        && !pools.get(kind).contains(key)) {
      pools.get(kind).add(key instanceof String text ? text.intern() : key);
    }
  }

  /** Adds a value that the subject has or compares with. */
  void learn(Object value) {
    if (isWritable(value) && known.size() < MOST_OF_A_CLASS * 8 && known.add(value)) {
      for (int kind : filled) {
        Class<?> type = classes.get(kind);
        List<Object> pool = pools.get(kind);
        if (type.isInstance(value)
            && pool.size() < (Values.isValueType(type) ? MOST_OF_A_CLASS : MOST_MIXED)
            && !pool.contains(value)) {
          pool.add(value instanceof String text ? text.intern() : value);
        }
      }
    }
  }

  int count(int kind) {
    return pools.get(kind).size();
  }

  Object get(int kind, int index) {
    return pools.get(kind).get(index % count(kind));
  }

  Expr write(int kind, int index) {
    Position at = Position.NONE;
    Object value = get(kind, index);
    if (value instanceof String text) {
      return new Expr.TextLit(at, text);
    } else if (value instanceof Boolean truth) {
      return new Expr.BoolLit(at, truth);
    } else if (value instanceof Enum<?> constant) {
      return new Expr.Field(at, names.expressionOf(constant.getDeclaringClass()), constant.name());
    }
    boolean integer = Values.isInteger(value);
    Expr number =
        integer
            ? new Expr.IntLit(at, Values.toLong(value))
            : new Expr.DecimalLit(at, Double.parseDouble(value.toString()));
    Class<?> type = classes.get(kind);
    boolean evident = value instanceof Integer || value instanceof Double || type.isPrimitive();
    return evident ? number : new Expr.Cast(at, number, names.nameOf(value.getClass()));
  }

  int read(int kind, Expr written) {
    Values.ofLiteral(written)
        .map(value -> Values.convert(value, classes.get(kind)))
        .ifPresent(this::learn);
    return IntStream.range(0, count(kind))
        .filter(index -> write(kind, index).equals(written))
        .findFirst()
        .orElse(-1);
  }
}
