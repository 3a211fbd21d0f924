package org.necessity.properties.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.necessity.bytecode.loo.LooSubject;
import org.necessity.properties.search.Effort;
import org.necessity.properties.search.ModuleResult;
import org.necessity.properties.search.SpecResult;
import org.necessity.runtime.Loo;
import org.necessity.runtime.referee.LooReferee;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.LooModule;

class DiligenceTest {
  @Test
  void aModuleThatWasNeverSearchedIsNotBlamedForIt() {
    LooModule module =
        Loo.load(
            new Source("m.loo", "module M class C { field n: int } spec S(c: C) always c.n == 0"));
    SpecResult spec =
        new SpecResult(module.specs().get(0), Effort.NONE.verdictOn("S"), null, 0, 0, 0, 0);
    ModuleResult result =
        new ModuleResult(new LooSubject(new LooReferee(module)), 1, List.of(spec), Effort.NONE);

    assertThat(new Diligence(result).of(spec))
        .isEqualTo("never put to the test: the run ended before any search of this module");
  }
}
