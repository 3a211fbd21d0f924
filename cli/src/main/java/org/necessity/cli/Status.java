package org.necessity.cli;

import org.necessity.properties.search.ModuleResult;
import org.necessity.properties.search.SpecResult;

/** How a command ended. Where several apply, the later one wins. */
enum Status {
  OK(0),
  INCONCLUSIVE(3),
  VIOLATED(1),
  BAD_INPUT(2),
  FAULT(4);

  private final int code;

  Status(int code) {
    this.code = code;
  }

  /** The process's exit status. */
  int code() {
    return code;
  }

  Status and(Status other) {
    return compareTo(other) >= 0 ? this : other;
  }

  static Status of(ModuleResult result) {
    Status status = OK;
    for (SpecResult spec : result.specs()) {
      status =
          status.and(
              switch (spec.verdict()) {
                case VIOLATED -> VIOLATED;
                case VACUOUS -> INCONCLUSIVE;
                case UNREFUTED -> OK;
              });
    }
    return status;
  }
}
