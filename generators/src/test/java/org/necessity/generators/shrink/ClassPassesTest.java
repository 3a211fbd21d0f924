package org.necessity.generators.shrink;

import org.junit.jupiter.api.Test;

/** Each pass over classes, helpers and callbacks, on a client that needs just that pass. */
class ClassPassesTest {
  private static final Bench POLL =
      Bench.of(
          """
          class Poll {
            field voted: map<Object, bool>
            field votes: int
            method vote(weight: int) { require !this.voted[caller] && weight > 0 && weight < 4
              this.voted[caller] := true this.votes += weight }
          }
          spec Few(p: Poll) always p.votes < 3
          """);

  private static final Bench TILL =
      Bench.of(
          """
          external method price(): int
          class Till {
            field takings: int
            method ask(item: Object) { item.price() }
            method sell(item: Object) { require item.price() > 0 this.takings += item.price() }
          }
          spec NeverInDebt(t: Till) always t.takings >= 0
          """);

  private static final Bench DOOR =
      Bench.of(
          """
          external method show(key: Key)
          class Key { field used: bool  method use() { this.used := true } }
          class Door { method knock(guest: Object) { guest.show(new Key()) } }
          spec Unused(k: Key) always !k.used
          """);

  @Test
  void inlinesAHelperWhoseIdentityDoesNotMatter() {
    POLL.assertTurns(
        """
        class A { field poll: Poll
          method set(p: Poll) { this.poll := p }
          method go(n: int) { p := this.poll p.vote(n) } }
        main { p := new Poll() a := new A() a.set(p) a.go(3) }
        """,
        "main { poll := new Poll() poll.vote(3) }",
        Pass.MERGE_ATTACKERS);
  }

  @Test
  void attackersThatDoAlikeShareAConstructor() {
    POLL.assertTurns(
        """
        class A { method a(p: Poll) { p.vote(1) } }
        class B { method b(p: Poll) { p.vote(2) } }
        main { a := new A() b := new B() p := new Poll() a.a(p) b.b(p) }
        """,
        """
        class Attacker { constructor(poll: Poll, number: int) { poll.vote(number) } }
        main { poll := new Poll() new Attacker(poll, 1) new Attacker(poll, 2) }
        """,
        Pass.FUSE_HELPERS);
  }

  @Test
  void dropsParametersThatNeverVary() {
    POLL.assertTurns(
        """
        class A { constructor(unused: bool, p: Poll, n: int) { p.vote(n) } }
        main { p := new Poll() new A(false, p, 2) new A(true, p, 2) }
        """,
        """
        class Attacker { constructor(poll: Poll) { poll.vote(2) } }
        main { poll := new Poll() new Attacker(poll) new Attacker(poll) }
        """,
        Pass.DROP_PARAMETERS);
  }

  @Test
  void countsInvocationsAnewAndAnswersInOneStatement() {
    TILL.assertTurns(
        """
        class A { field n: int
          method price(): int { turn := this.n this.n += 1 if turn == 1 { return 1 } return -1 } }
        main { t := new Till() a := new A() t.ask(a) t.sell(a) }
        """,
        """
        class Attacker { field calls: int
          method price(): int { this.calls += 1 return if this.calls == 1 then 1 else -1 } }
        main { till := new Till() attacker := new Attacker() till.sell(attacker) }
        """,
        Pass.RENUMBER_INVOCATIONS,
        Pass.TEST_COUNTERS_DIRECTLY,
        Pass.FOLD_RETURNS);
  }

  @Test
  void oneBranchServesTurnsThatDoTheSame() {
    TILL.assertTurns(
        """
        class A { field n: int
          method price(): int { this.n += 1
            if this.n == 1 { return 1 } else if this.n == 2 { return 1 } return -1 } }
        main { t := new Till() a := new A() t.ask(a) t.sell(a) }
        """,
        """
        class Attacker { field calls: int
          method price(): int { this.calls += 1 if this.calls <= 2 { return 1 } return -1 } }
        main { till := new Till() attacker := new Attacker() till.ask(attacker) till.sell(attacker) }
        """,
        Pass.MERGE_TURNS);
  }

  @Test
  void dropsACounterThatIsNotNeeded() {
    DOOR.assertTurns(
        """
        class A { field n: int  method show(k: Key) { this.n += 1 if this.n == 1 { k.use() } } }
        main { d := new Door() a := new A() d.knock(a) }
        """,
        """
        class Attacker { method show(key: Key) { key.use() } }
        main { door := new Door() attacker := new Attacker() door.knock(attacker) }
        """,
        Pass.DROP_COUNTERS,
        Pass.DELETE_CHUNKS);
  }

  @Test
  void usesWhatACallbackIsGivenOnTheSpot() {
    DOOR.assertTurns(
        """
        class A { field key: Key
          method show(k: Key) { this.key := k }
          method get(): Key { return this.key } }
        main { d := new Door() a := new A() d.knock(a) k := a.get() k.use() }
        """,
        """
        class Attacker { method show(key: Key) { key.use() } }
        main { door := new Door() attacker := new Attacker() door.knock(attacker) }
        """,
        Pass.RELOCATE_AND_SHRINK);
  }

  @Test
  void namesAvoidKeywordsAndTheModulesOwnNames() {
    Bench.of(
            """
            external method ping()
            class Attacker {}
            class Keep { field hit: bool  method doPoke() {}
              method poke(o: Object, p: URLPool, a: Attacker) { o.ping() this.hit := true } }
            class URLPool {}
            spec Quiet(k: Keep) always !k.hit
            """)
        .assertTurns(
            """
            class A { method ping() {}
              method go(k: Keep) { p := new URLPool() a := new Attacker() k.poke(this, p, a) } }
            main { k := new Keep() a := new A() a.go(k) }
            """,
            """
            class Attacker2 { method ping() {}
              method doPoke2(theKeep: Keep) { urlPool := new URLPool() attacker := new Attacker()
                theKeep.poke(this, urlPool, attacker) } }
            main { theKeep := new Keep() attacker := new Attacker2() attacker.doPoke2(theKeep) }
            """);
  }
}
