package org.necessity.bytecode.programs;

import static org.necessity.bytecode.programs.Outline.BOOL;
import static org.necessity.bytecode.programs.Outline.INT;
import static org.necessity.bytecode.programs.Outline.OBJECT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.necessity.bytecode.programs.Outline.Field;
import org.necessity.bytecode.programs.Outline.Variable;

/** Writes random expressions of a given type. Subclasses add what only code or only specs have. */
abstract class Terms {
  /** The ends of the range, and a member of the band that assertions use for their codes. */
  private static final List<Long> EXTREMES =
      List.of(Long.MAX_VALUE, Long.MIN_VALUE, 1L << 32, 0x9E3779B9_00000001L);

  final Dice dice;

  /** The classes that can be named here. */
  final List<Outline.Blueprint> classes;

  final List<Variable> scope = new ArrayList<>();
  private int names;

  Terms(Dice dice, List<Outline.Blueprint> classes) {
    this.dice = dice;
    this.classes = classes;
  }

  /** The classes whose fields can be read here. */
  abstract List<Outline.Blueprint> readable();

  /** Adds the ways to get a value of a type that are special to this place. */
  abstract void addForms(String type, int depth, List<Supplier<String>> forms);

  final String fresh(String prefix) {
    return prefix + names++;
  }

  final String anyType() {
    return Outline.type(dice, classes.stream().map(Outline.Blueprint::name).toList());
  }

  final String anyReference() {
    return dice.percent(40) ? OBJECT : dice.pick(classes).name();
  }

  boolean fits(String found, String wanted) {
    return found.equals(wanted)
        || (wanted.equals(OBJECT)
            && classes.stream().anyMatch(type -> type.name().equals(found) && !type.confined()));
  }

  /** A variable or a literal. */
  final String simple(String type) {
    List<Variable> usable = scope.stream().filter(each -> fits(each.type(), type)).toList();
    if (!usable.isEmpty() && dice.percent(Outline.isReference(type) ? 92 : 55)) {
      return dice.pick(usable).name();
    } else if (type.equals(INT)) {
      return Long.toString(dice.percent(8) ? dice.pick(EXTREMES) : dice.between(-2, 4));
    }
    return type.equals(BOOL) ? String.valueOf(dice.percent(50)) : "null";
  }

  final String of(String type, int depth) {
    if (depth <= 0 || dice.percent(15)) {
      return simple(type);
    }
    int inner = depth - 1;
    List<Supplier<String>> forms = new ArrayList<>();
    for (Outline.Blueprint owner : readable()) {
      for (Field field : owner.fields()) {
        if (fits(field.type(), type) && hasReceiver(owner)) {
          forms.add(() -> place(owner, field, field.keys().size(), inner));
        }
      }
    }
    if (dice.percent(30)) {
      forms.add(() -> format("(if %s then %s else %s)", inner, BOOL, type, type));
    }
    if (type.equals(INT)) {
      String operator = dice.pick(List.of("+", "+", "-", "-", "*", "*", "/", "%%"));
      forms.add(
          () -> format(dice.percent(10) ? "(-(%s))" : "(%s " + operator + " %s)", inner, INT, INT));
    } else if (type.equals(BOOL)) {
      addTests(inner, forms);
    } else {
      forms.add(() -> simple(type));
      if (dice.percent(15)) {
        forms.add(() -> "(" + of(OBJECT, inner) + " as " + type + ")");
      }
    }
    addForms(type, inner, forms);
    return dice.pick(forms).get();
  }

  private void addTests(int depth, List<Supplier<String>> forms) {
    String order = dice.pick(List.of("<", "<=", ">", ">=", "==", "!="));
    String compared = anyType();
    forms.add(() -> format("(%s " + order + " %s)", depth, INT, INT));
    forms.add(
        () -> format(dice.percent(50) ? "(%s == %s)" : "(%s != %s)", depth, compared, compared));
    forms.add(
        () -> format("(%s " + dice.pick(List.of("&&", "||", "->")) + " %s)", depth, BOOL, BOOL));
    forms.add(
        () ->
            dice.percent(70)
                ? format("(!%s)", depth, BOOL)
                : "(" + of(OBJECT, depth) + " : " + anyReference() + ")");
  }

  /** Fills a pattern with expressions of those types. */
  final String format(String pattern, int depth, String... types) {
    return pattern.formatted(Arrays.stream(types).map(type -> of(type, depth)).toArray());
  }

  /** Most receivers should be objects, or little would ever run. */
  final boolean hasReceiver(Outline.Blueprint owner) {
    return dice.percent(10) || scope.stream().anyMatch(each -> each.type().equals(owner.name()));
  }

  /** An expression whose static type is exactly that class. */
  final String receiver(String className, int depth) {
    List<Variable> usable = scope.stream().filter(each -> each.type().equals(className)).toList();
    return !usable.isEmpty() && dice.percent(90)
        ? dice.pick(usable).name()
        : "(" + of(className, depth) + " as " + className + ")";
  }

  /** A field with that many of its keys. */
  final String place(Outline.Blueprint owner, Field field, int keys, int depth) {
    StringBuilder place = new StringBuilder(receiver(owner.name(), depth) + "." + field.name());
    field.keys().stream().limit(keys).forEach(key -> place.append("[" + of(key, depth) + "]"));
    return place.toString();
  }

  final String arguments(List<Variable> params, int depth) {
    return params.stream()
        .map(param -> of(param.type(), depth))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
