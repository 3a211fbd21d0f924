package org.necessity.runtime.interpret;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.FieldDecl;
import org.necessity.runtime.syntax.Type;

/** An object of one run. A {@link State} tells what its fields hold. */
public final class Instance {
  private final int id;
  private final @Nullable ClassDecl type;
  private final boolean external;
  private final Map<String, Place> fields = new HashMap<>(4);
  private @Nullable String variable;
  private boolean namedByMain;

  Instance(int id, @Nullable ClassDecl type, boolean external) {
    this.id = id;
    this.type = type;
    this.external = external;
    for (FieldDecl field : fieldDeclarations()) {
      fields.put(field.name(), Place.field(field.type()));
    }
  }

  /** Its place in the order of creation. The receiver of {@code main} is 0. */
  public int id() {
    return id;
  }

  public String className() {
    return type == null ? Type.OBJECT.name() : type.name();
  }

  public boolean external() {
    return external;
  }

  public List<FieldDecl> fieldDeclarations() {
    return type == null ? List.of() : type.fields();
  }

  /** The first variable of {@code main} to hold it or, failing that, the first of the client. */
  public Optional<String> variable() {
    return Optional.ofNullable(variable);
  }

  void noteVariable(String name, boolean ofMain) {
    if (variable == null || (ofMain && !namedByMain)) {
      variable = name;
      namedByMain = ofMain;
    }
  }

  @Nullable ClassDecl type() {
    return type;
  }

  /** Null if the class has no such field. */
  @Nullable Place field(String name) {
    return fields.get(name);
  }

  Collection<Place> fields() {
    return fields.values();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public String toString() {
    return className() + "#" + id;
  }
}
