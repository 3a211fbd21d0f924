package org.necessity.bytecode.subject;

/**
 * Something that a run was the first to reach.
 *
 * @param family what it is a degree of: one branch, one side of a comparison, or one field
 * @param index its place in the table of its sort
 * @param level for a branch its count, and for a comparison its closeness
 * @param major whether it is the first of a branch, or of an outcome of a comparison
 */
public record Feature(Sort sort, long family, int index, long level, boolean major) {
  /** The probe that saw it. */
  public enum Sort {
    BRANCH,
    CLOSENESS,
    STATE
  }
}
