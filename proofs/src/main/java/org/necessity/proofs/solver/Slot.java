package org.necessity.proofs.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Type;

/**
 * A field of a class. A value in it is found by a path: the object, then a key for each level of
 * map.
 */
record Slot(String owner, String name, List<Type> keys, Type value) {
  static Slot of(ClassDecl owner, ClassDecl.FieldDecl field) {
    List<Type> keys = new ArrayList<>();
    Type type = field.type();
    while (type instanceof Type.MapOf map) {
      keys.add(map.key());
      type = map.value();
    }
    return new Slot(owner.name(), field.name(), List.copyOf(keys), type);
  }

  /** The sorts of the first parts of a path. */
  List<Sort> sorts(int length) {
    return Stream.concat(Stream.of(Sort.REF), keys.stream().map(Sort::of)).limit(length).toList();
  }
}
