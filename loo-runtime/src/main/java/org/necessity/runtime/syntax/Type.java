package org.necessity.runtime.syntax;

import java.util.Locale;

/** The type of a value. {@code toString} gives it as Loo writes it. */
public sealed interface Type {
  Type INT = Basic.INT;
  Type BOOL = Basic.BOOL;
  Named OBJECT = new Named("Object");

  /** Types with no parts. {@code NULL} is the type of the literal, {@code VOID} of no result. */
  enum Basic implements Type {
    INT,
    BOOL,
    NULL,
    VOID;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A class, or {@code Object}. A Java subject's may be qualified and may end in {@code []}. */
  record Named(String name) implements Type {
    @Override
    public String toString() {
      return name;
    }
  }

  record MapOf(Type key, Type value) implements Type {
    @Override
    public String toString() {
      return "map<" + key + ", " + value + ">";
    }
  }

  // Static, because a default method would tie the initialisation of this interface to its
  // subtypes'.
  static boolean isReference(Type type) {
    return type instanceof Named || type == Basic.NULL;
  }
}
