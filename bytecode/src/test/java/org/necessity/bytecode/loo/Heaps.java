package org.necessity.bytecode.loo;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.loo.support.Table;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.World;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.interpret.Instance;
import org.necessity.runtime.interpret.Null;
import org.necessity.runtime.interpret.State;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.FieldDecl;
import org.necessity.runtime.syntax.Type;

/** Writes the heap of the interpreter, and that of compiled code, as the same lines of text. */
final class Heaps {
  private Heaps() {}

  static Set<String> of(State state) {
    Set<String> lines = new TreeSet<>();
    for (Instance object : state.objects()) {
      lines.add(header(object.id(), object.className(), object.external(), state.inside(object)));
      for (FieldDecl field : object.fieldDeclarations()) {
        String place = show(object) + "." + field.name();
        if (field.type() instanceof Type.MapOf) {
          state
              .entries(object, field.name())
              .forEach(
                  (keys, value) -> {
                    String path =
                        keys.stream()
                            .map(key -> "[" + show(key) + "]")
                            .collect(Collectors.joining());
                    lines.add(place + path + " = " + show(value));
                  });
        } else {
          lines.add(place + " = " + show(state.field(object, field.name())));
        }
      }
    }
    return lines;
  }

  /** It reads by reflection, so it shares no route with the compiled assertions. */
  static Set<String> of(World world, Typing typing) {
    Set<String> lines = new TreeSet<>();
    for (int id = 0; id < world.all().size(); id++) {
      Ref object = world.all().get(id);
      String name = object.getClass() == Ref.class ? "Object" : object.getClass().getSimpleName();
      lines.add(header(id, name, object.shape.external, object.holders() == 0));
      ClassDecl type = typing.classNamed(name);
      for (FieldDecl field : type == null ? List.<FieldDecl>of() : type.fields()) {
        String place = show(object) + "." + field.name();
        Object value = read(object, Layout.field(field.name()));
        if (field.type() instanceof Type.MapOf map) {
          addEntries(place, map, value, lines);
        } else {
          lines.add(place + " = " + show(value));
        }
      }
    }
    return lines;
  }

  private static void addEntries(String place, Type.MapOf map, Object table, Set<String> lines) {
    for (int entry = 0; entry < (int) read(table, "size"); entry++) {
      String path = place + "[" + show(cell(table, "codes", "keys", entry, map.key())) + "]";
      Object value = cell(table, "ints", "objects", entry, map.value());
      if (value instanceof Table) {
        addEntries(path, (Type.MapOf) map.value(), value, lines);
      } else if (value != null && !value.equals(0L) && !value.equals(false)) {
        lines.add(path + " = " + show(value));
      }
    }
  }

  private static Object cell(Object table, String ints, String objects, int entry, Type type) {
    long bits = ((long[]) read(table, ints))[entry];
    if (type == Type.BOOL) {
      return bits != 0;
    }
    return type == Type.INT ? (Object) bits : ((Object[]) read(table, objects))[entry];
  }

  private static Object read(Object owner, String field) {
    try {
      return FieldUtils.readDeclaredField(owner, field, true);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field, e);
    }
  }

  private static String header(int id, String className, boolean external, boolean inside) {
    return "#" + id + ": " + className + (external ? " external" : "") + (inside ? " inside" : "");
  }

  private static String show(@Nullable Object value) {
    if (value instanceof Instance object) {
      return "#" + object.id();
    }
    return value instanceof Ref object
        ? "#" + object.id()
        : value == Null.NULL ? "null" : String.valueOf(value);
  }
}
