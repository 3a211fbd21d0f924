package org.necessity.properties.campaign;

import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.necessity.bytecode.subject.Subject;
import org.necessity.properties.search.ModuleResult;

/**
 * What a campaign says of its modules, in the order given.
 *
 * @param interrupted whether it was told to stop before its budget was spent
 * @param faults what ended the search of some modules early; the others went on
 */
public record CampaignResult(Progress last, boolean interrupted, List<Fault> faults) {
  /** An exception or error in the search of one module. */
  public record Fault(Subject subject, Throwable cause) {
    /** Throws the cause in the caller's thread. */
    public void rethrow() {
      throw ExceptionUtils.asRuntimeException(cause);
    }
  }

  public List<ModuleResult> modules() {
    return last.modules();
  }
}
