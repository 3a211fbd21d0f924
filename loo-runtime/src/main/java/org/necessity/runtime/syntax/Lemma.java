package org.necessity.runtime.syntax;

import java.util.List;
import java.util.Set;
import org.necessity.runtime.source.Position;

/**
 * A named judgment with its proof.
 *
 * @param later the parameters marked {@code later}, which also range over objects yet to be made
 */
public record Lemma(
    Position at,
    String name,
    List<Param> params,
    Set<String> later,
    Judgment judgment,
    Proof proof) {}
