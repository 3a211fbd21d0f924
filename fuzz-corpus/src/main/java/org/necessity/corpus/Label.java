package org.necessity.corpus;

import org.jspecify.annotations.Nullable;

/**
 * What an entry is for.
 *
 * @param module the name in the module's header
 * @param origin the module's file, relative to the corpus and with {@code /}; empty if unknown. It
 *     tells apart modules that have the same name.
 * @param spec the spec that a finding broke; null for a seed
 * @param unshrunk whether it is a finding saved before shrinking, to be replaced by the shrunk one
 */
public record Label(String module, String origin, @Nullable String spec, boolean unshrunk) {
  public boolean isFinding() {
    return spec != null;
  }
}
