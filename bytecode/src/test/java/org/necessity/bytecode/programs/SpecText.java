package org.necessity.bytecode.programs;

import static org.necessity.bytecode.programs.Outline.BOOL;
import static org.necessity.bytecode.programs.Outline.INT;
import static org.necessity.bytecode.programs.Outline.OBJECT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.necessity.bytecode.programs.Outline.Field;
import org.necessity.bytecode.programs.Outline.Method;
import org.necessity.bytecode.programs.Outline.Variable;

/** Writes one random spec or ghost. */
final class SpecText extends Terms {
  private final Outline outline;

  /** The judge tries every binding, so quantifiers are rationed. */
  private int quantifiers = 2;

  SpecText(Dice dice, Outline outline) {
    super(dice, outline.classes());
    this.outline = outline;
  }

  String ghost(Outline.Blueprint owner, Method ghost) {
    quantifiers = 0;
    scope.add(new Variable("this", owner.name()));
    scope.addAll(ghost.params());
    return "ghost " + ghost.signature() + " = " + of(ghost.result(), 2);
  }

  String spec(String name) {
    List<String> params = new ArrayList<>(List.of(declare(classes.get(0).name())));
    if (dice.percent(60)) {
      params.add(declare(dice.percent(15) ? BOOL : anyReference()));
    }
    if (dice.percent(20)) {
      return "spec %s(%s) always %s".formatted(name, String.join(", ", params), of(BOOL, 3));
    }
    String from = of(BOOL, 3);
    String to = "";
    if (dice.percent(50)) {
      String term = place(classes.get(0), classes.get(0).fields().get(0), 0, 0);
      params.add(declare(INT));
      String pinned = scope.get(scope.size() - 1).name();
      if (dice.percent(70)) {
        from = term + " == " + pinned + " && " + from;
        to = term + " != " + pinned + " && ";
      } else {
        to = term + " == " + pinned + " && ";
      }
    }
    String form =
        dice.pick(List.of("next %s onlyIf %s", "to %s onlyIf %s", "to %s onlyThrough %s"));
    return "spec %s(%s) from %s ".formatted(name, String.join(", ", params), from)
        + form.formatted(to + of(BOOL, 2), of(BOOL, 3));
  }

  private String declare(String type) {
    String name = fresh("x");
    scope.add(new Variable(name, type));
    return name + ": " + type + (Outline.isReference(type) && dice.percent(20) ? "?" : "");
  }

  @Override
  List<Outline.Blueprint> readable() {
    return classes;
  }

  @Override
  boolean fits(String found, String wanted) {
    return found.equals(wanted) || (wanted.equals(OBJECT) && Outline.isReference(found));
  }

  @Override
  void addForms(String type, int depth, List<Supplier<String>> forms) {
    for (Outline.Blueprint owner : classes) {
      for (Method ghost : owner.ghosts()) {
        if (fits(ghost.result(), type) && hasReceiver(owner) && mayUse(ghost)) {
          forms.add(
              () ->
                  receiver(owner.name(), depth)
                      + "."
                      + ghost.name()
                      + arguments(ghost.params(), depth));
        }
      }
      for (Field field : owner.fields()) {
        if (type.equals(INT) && field.type().equals(INT) && !field.keys().isEmpty()) {
          forms.add(() -> "sum(" + place(owner, field, field.keys().size() - 1, depth) + ")");
        }
      }
    }
    if (type.equals(BOOL)) {
      String predicate = dice.pick(List.of("inside", "inside", "internal", "external"));
      String operand = dice.percent(85) ? OBJECT : anyType();
      forms.add(() -> format(predicate + "(%s)", depth, operand));
      forms.add(() -> format("access(%s, %s)", depth, OBJECT, operand));
      forms.add(() -> calls(party(), depth));
      forms.addAll(Collections.nCopies(quantifiers, () -> quantified(depth)));
    }
  }

  /** A ghost seldom uses another, since few such chains would end. */
  private boolean mayUse(Method ghost) {
    return !scope.get(0).name().equals("this") || (ghost.params().isEmpty() && dice.percent(40));
  }

  private String party() {
    return dice.percent(50) ? "_" : simple(OBJECT);
  }

  private String calls(String caller, int depth) {
    Outline.Blueprint owner = dice.pick(classes);
    boolean external = !outline.externals().isEmpty() && dice.percent(10);
    Method method = dice.pick(external ? outline.externals() : owner.methods());
    String receiver = external || dice.percent(50) ? "_" : receiver(owner.name(), 0);
    String arguments =
        method.params().stream()
            .map(param -> dice.percent(60) ? "_" : of(param.type(), depth - 1))
            .collect(Collectors.joining(", "));
    return "calls(%s, %s.%s(%s))".formatted(caller, receiver, method.name(), arguments);
  }

  /** Mostly in the shapes for which the compiler has a plan with no loop. */
  private String quantified(int depth) {
    quantifiers--;
    int outer = scope.size();
    String type = dice.percent(30) ? anyType() : anyReference();
    String equal = of(type, 1);
    List<String> variables = new ArrayList<>(List.of(declare(type)));
    String name = scope.get(outer).name();
    String guard = name + " == " + equal;
    if (Outline.isReference(type)) {
      guard =
          switch (dice.between(0, 5)) {
            case 0 -> guard;
            case 1 -> "external(%s) && access(%s, %s)".formatted(name, name, of(OBJECT, 1));
            case 2 -> "external(%s) && %s".formatted(name, calls(name, depth));
            case 3 -> calls(party(), depth);
            default -> of(BOOL, depth + 1);
          };
    }
    if (quantifiers > 0 && dice.percent(25)) {
      quantifiers--;
      variables.add(declare(anyReference()));
    }
    String rest = dice.percent(30) ? "true" : of(BOOL, depth);
    scope.subList(outer, scope.size()).clear();
    String pattern =
        dice.percent(35)
            ? "forall %s.[%s -> !%s]"
            : type.equals(INT) || dice.percent(75)
                ? "exists %s.[%s && %s]"
                : "exists %s.[%s || %s]";
    return pattern.formatted(String.join(", ", variables), guard, rest);
  }
}
