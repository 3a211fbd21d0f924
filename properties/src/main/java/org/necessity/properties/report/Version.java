package org.necessity.properties.report;

/** The release of Necessity. */
public final class Version {
  /** As in the root {@code pom.xml}; a test holds the two together. */
  public static final String CURRENT = "0.1.0";

  private Version() {}
}
