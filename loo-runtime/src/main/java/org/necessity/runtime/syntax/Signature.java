package org.necessity.runtime.syntax;

import java.util.List;
import org.necessity.runtime.source.Position;

/** The name, parameters and result ({@code VOID} for none) of a method or a constructor. */
public record Signature(Position at, String name, List<Param> params, Type result) {
  /** The name of every constructor: a keyword, so no method has it. */
  public static final String CONSTRUCTOR = "constructor";
}
