package org.necessity.runtime.syntax;

import java.util.List;
import org.necessity.runtime.source.Position;

/** A named Necessity specification. */
public record Spec(Position at, String name, List<Param> params, Claim claim) {}
