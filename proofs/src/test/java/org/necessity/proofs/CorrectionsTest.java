package org.necessity.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.LooModule;

/**
 * Where the paper's rules are unsound or fall short as printed. The rest of those cases are in
 * {@code rules.loo}, and {@code docs/proof-rules.md} lists them all.
 */
class CorrectionsTest {
  private static final String CALLS_BACK =
      """
      external method notify()
      class Door {
        field open: bool
        field knocks: int
        method knock() { this.knocks += 1; caller.notify(); this.open := true }
      }
      """;

  @Test
  void internalNeedsTheNegationOfItsEndEncapsulated() {
    // Enc(inside(k)) holds, but a client hides a key by a step of its own: it lets go of it.
    String hiding =
        """
        class Key {}
        lemma Printed(k: Key) !inside(k) => Enc(inside(k)) by EncInside1
        lemma L(k: Key) from !inside(k) next inside(k) onlyIf false by If1Internal(Printed, Hoare)
        """;
    assertThat(Modules.outcome(hiding))
        .startsWith("rejected")
        .contains("needs: !inside(k) => Enc(!inside(k))");
  }

  @Test
  void internalNeedsAPremiseForEachConstructor() {
    String lemma =
        "lemma L(a: Account, bal: int) from a.balance >= bal next a.balance < bal onlyIf false by ";
    assertThat(thieving(lemma + "If1Internal")).contains("there is no lemma for `new Account`");
    assertThat(thieving(lemma + "If1Internal(Hoare)")).contains("it fails for `new Account`");
  }

  private static String thieving(String lemma) {
    LooModule module = Modules.extended("semantics/thieving-constructor.loo", lemma);
    return Modules.outcome(Prover.check(module).ruling("L"));
  }

  @Test
  void aDefaultConstructorCountsToo() {
    String lemma =
        "class A {} lemma L from !exists a: A.[true] next exists a: A.[true] onlyIf false by If1Internal";
    assertThat(Modules.outcome(lemma)).startsWith("rejected").contains("it fails for `new A`");
  }

  @Test
  void confinedAndInternalMembersNeedNoPremise() {
    String module =
        """
        confined class Hidden { field n: int method spoil() { this.n := 1 } }
        class Shown { internal constructor() {} internal method unused() {} }
        lemma L(h: Hidden) from h.n == 0 next h.n != 0 onlyIf false by If1Internal
        """;
    assertThat(Modules.outcome(module)).isEqualTo("proved");
  }

  @Test
  void thePerMethodRulesRefuseCallbacks() {
    for (String lemma :
        List.of(
            "from !d.open next d.open onlyIf calls(_, d.knock()) by If1Internal(Hoare)",
            "from !d.open && calls(_, d.knock()) next d.open onlyIf false by If1Classical",
            "from inside(e) && calls(_, d.knock()) next !inside(e) onlyIf false by If1Inside")) {
      assertThat(Modules.outcome(CALLS_BACK + "lemma L(d: Door, e: Door) " + lemma))
          .startsWith("unknown")
          .contains("the module calls an external method");
    }
    assertThat(Modules.outcome(CALLS_BACK + "lemma L(d: Door) {true} d.knock() {d.open} by Hoare"))
        .startsWith("unknown")
        .contains("makes a callback");
  }

  @Test
  void stepSeesTheReturnFromACallback() {
    String lemma = CALLS_BACK + "lemma L(d: Door, n: int) ";
    assertThat(
            Modules.outcome(lemma + "from !d.open next d.open onlyIf calls(_, d.knock()) by Step"))
        .startsWith("unknown")
        .contains("`Door.knock` after a callback");
    assertThat(
            Modules.outcome(
                lemma + "from d.knocks == n next d.knocks != n onlyIf calls(_, d.knock()) by Step"))
        .isEqualTo("proved");
  }

  @Test
  void aCallbackInALoopIsUnknown() {
    String module =
        """
        external method tick()
        class Clock { method run(n: int) { while n > 0 { caller.tick(); n -= 1 } } }
        lemma L from true next false onlyIf false by Step
        """;
    assertThat(Modules.outcome(module)).startsWith("unknown").contains("makes a callback");
  }

  @Test
  void aWitnessForTheStartMustCoverNull() {
    String proof =
        """
        lemma Named(a: Account, p: Password%s) from a.pwd == p to !(a : Account) onlyIf false by IfClass
        lemma L(a: Account) from true to !(a : Account) onlyIf false by IfExists1(Named)
        """;
    assertThat(bank(proof.formatted("?"))).isEqualTo("proved");
    assertThat(bank(proof.formatted(""))).startsWith("rejected").contains("a.pwd == null");
  }

  @Test
  void changesMustGoThroughAnInequality() {
    String proof =
        """
        lemma One(a: Account, bal: int)
          from a.balance %s bal next a.balance < bal onlyIf !inside(a.pwd) by Step
        lemma L(a: Account, bal: int)
          from a.balance == bal to a.balance < bal onlyThrough !inside(a.pwd) by Changes(One)
        """;
    assertThat(bank(proof.formatted(">="))).isEqualTo("proved");
    assertThat(bank(proof.formatted("==")))
        .contains("`!(a.balance == bal)` does not imply `a.balance < bal`");
  }

  private static String bank(String lemmas) {
    return Modules.outcome(Prover.check(Modules.extended("paper/bank-c.loo", lemmas)).ruling("L"));
  }

  @Test
  void aClassicalForallIsNotEncapsulatedByShape() {
    assertThat(Modules.outcome("class A {} lemma L true => Enc(forall o.[!inside(o)]) by Enc"))
        .startsWith("rejected");
    assertThat(Modules.outcome("lemma L(x: Object) true => Enc(forall o.[o == x]) by EncExp"))
        .contains("depends on a quantifier");
  }

  @Test
  void aFieldOfAClassMayBeNull() {
    assertThat(bank("lemma L(a: Account) always a : Account -> a.pwd : Password by Valid"))
        .startsWith("rejected")
        .contains("a.pwd == null");
  }

  @Test
  void theKernelRefusesAModuleThatWidensAConfinedObject() {
    LooModule open = Modules.of("class P {} class A { method leak(): Object { return new P() } }");
    ClassDecl p = open.classes().get(0);
    ClassDecl confined =
        new ClassDecl(p.at(), p.name(), true, null, p.fields(), p.ghosts(), null, p.methods());
    LooModule leaky =
        new LooModule(
            open.at(),
            "Leaky",
            List.of(),
            List.of(confined, open.classes().get(1)),
            List.of(),
            List.of(),
            List.of());
    assertThatThrownBy(() -> Prover.check(leaky))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is confined");
  }
}
