package org.necessity.bytecode.java.machine;

import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Role;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.heap.Survey;
import org.necessity.bytecode.java.load.Callbacks;
import org.necessity.bytecode.java.load.ClassPath;
import org.necessity.bytecode.java.load.Guard;
import org.necessity.bytecode.subject.Adversary;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Machine;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Probes;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.SpecCode;
import org.necessity.bytecode.subject.World;
import org.necessity.runtime.syntax.Expr;

/** Runs the search's moves on one sandbox. Java's heap keeps no log, so nothing can be undone. */
public final class JavaMachine implements Machine {
  private final Inventory inventory;
  private final List<AtomicInteger> timeouts;
  private final Guard guard;
  private final Probes probes;
  private final Adversary adversary;
  private final Population population;
  private final Literals literals;
  private final @Nullable Link[] links;

  /** The species of a plain object, and then of each attacker. */
  private final JavaRef.Species[] externals;

  private int mark;
  private int depth;

  /** Whether the innermost step runs only the JDK's code, which burns no fuel. */
  private boolean inJdk;

  public JavaMachine(
      Inventory inventory,
      Set<Object> constants,
      List<AtomicInteger> timeouts,
      World world,
      Probes probes,
      Adversary adversary) {
    this.inventory = inventory;
    this.timeouts = timeouts;
    this.probes = probes;
    this.adversary = adversary;
    guard = inventory.api.guard();
    population = new Population(inventory, world);
    literals = new Literals(inventory, constants);
    links = new Link[inventory.actions.size()];
    externals = new JavaRef.Species[inventory.roles.size() + 1];
    for (int i = 0; i < externals.length; i++) {
      Class<?> supertype = i == 0 ? Object.class : inventory.roles.get(i - 1).supertype();
      externals[i] =
          new JavaRef.Species(inventory.externalShape(supertype), i, false, false, false);
    }
    guard.report(probes, literals::learn);
    guard.answerWith(this::answer);
  }

  @Override
  public void reset() {
    if (guard.takeWritten() || mark > 0) {
      guard.restoreStatics();
    }
    mark = 0;
    depth = 0;
    inJdk = false;
    population.reset();
  }

  @Override
  public Ref newExternal(int attacker) {
    if (attacker >= 0
        && guard.call(inventory.roles.get(attacker).creation(), new Object[0], 0) == Outcome.DONE) {
      return population.add(Objects.requireNonNull(guard.result()), externals[attacker + 1]);
    }
    return population.add(new Object(), externals[0]);
  }

  @Override
  public Outcome perform(Call call) {
    Link link = links[call.operation];
    if (link == null) {
      link =
          new Link(
              inventory.api, inventory.actions.get(call.operation), timeouts.get(call.operation));
      links[call.operation] = link;
    }
    JavaRef receiver = (JavaRef) call.receiver;
    if (receiver != null
        && (receiver.shape.external || (link.jdk && ArrayUtils.contains(call.refs, receiver)))) {
      // A client has no cause to call itself, and a container in itself only ties the JDK in knots.
      return Outcome.ABANDONED;
    }
    int features = probes.features();
    int known = population.objects().size();
    boolean onlyJdk = link.jdk && (receiver == null || ClassPath.isJdk(receiver.object.getClass()));
    boolean outerInJdk = inJdk;
    inJdk = onlyJdk;
    depth++;
    Outcome outcome = link.call(guard, call);
    depth--;
    inJdk = outerInJdk;
    if (outcome.stuck()) {
      mark++;
      return onlyJdk && receiver != null ? Outcome.ABANDONED : outcome;
    }
    Object result = outcome == Outcome.DONE ? guard.result() : null;
    call.intResult =
        result != null && Link.travelsAsInteger(link.result) ? Values.toLong(result) : 0;
    // A new object can't have been met, unless its constructor showed it to somebody.
    boolean unmet = link.creates && population.objects().size() == known;
    JavaRef returned =
        result == null || link.result.isPrimitive()
            ? null
            : unmet ? population.adoptNew(result) : hand(result);
    call.refResult = returned;
    if (link.jdk) {
      traceJdk(call, returned, outcome);
    } else {
      traceSubject(call, link.arity(), returned);
    }
    if (guard.takeWritten() || link.writes) {
      mark++;
      population.update(depth == 0);
    }
    if (probes.features() != features && literals.areUsed()) {
      learnFromHeap(Link.unwrap(receiver), result);
    }
    return outcome;
  }

  /** What the client gets of a value. A box it can write for itself. */
  private @Nullable JavaRef hand(@Nullable Object value) {
    return value == null || value instanceof Boolean || Values.isNumeric(value.getClass())
        ? null
        : population.adopt(value);
  }

  private void traceSubject(Call call, int arity, @Nullable JavaRef returned) {
    for (int i = 0; i < arity; i++) {
      Object arg = call.refs[i];
      if (arg instanceof JavaRef given) {
        lend(given, -1 - call.operation);
      } else if (arg != null) {
        population.noteLiteral(arg);
      }
    }
    if (returned != null) {
      returned.share(1 + call.operation);
    }
  }

  /** The subject may now keep what the client can still change, which is worth building on. */
  private void lend(JavaRef given, int through) {
    if (given.origin == 0
        && given.shape.operations.length > 0
        && ClassPath.isJdk(given.object.getClass())) {
      boolean empty = given.object.getClass().isArray() && Array.getLength(given.object) == 0;
      probes.state((through * 8191L + given.species.hash() + (empty ? 1 : 0)) << 10);
    }
    given.share(through);
  }

  /** The JDK has no probes, so each new use of something that the subject shares counts as new. */
  private void traceJdk(Call call, @Nullable JavaRef returned, Outcome outcome) {
    if (!(call.receiver instanceof JavaRef receiver)) {
      return;
    }
    if (returned != null) {
      returned.share(receiver.origin);
      if (returned.species.cursor()) {
        population.containers().opened(returned.object, receiver.object);
      }
    }
    if (receiver.origin != 0) {
      // Each class of object that a call leads on to is a family of features; so are all the rest.
      long family = receiver.origin * 8191L + receiver.species.hash();
      if (returned != null && returned.origin == receiver.origin) {
        family = family * 8191 + returned.species.hash();
      }
      probes.state(
          (family << 10) + ((call.operation * 2 + (outcome == Outcome.DONE ? 0 : 1)) & 1023));
    }
  }

  private void learnFromHeap(@Nullable Object receiver, @Nullable Object result) {
    Survey.Visitor learner =
        (object, holder, field, index) -> {
          literals.learn(object);
          if (field == null
              ? (holder instanceof Map && index % 2 == 0)
              : field.getName().equals("key")) {
            literals.learnKey(object);
          }
        };
    new Survey(guard, learner).from(receiver).from(result).walk();
    if (result != null) {
      literals.learn(result);
    }
  }

  private @Nullable Object answer(Object attacker, int index, @Nullable Object[] args) {
    JavaRef self = population.find(attacker);
    if (self == null || !self.shape.external) {
      // It is under construction, or was left over from another run where statics can't be reset.
      return Callbacks.INHERITED;
    }
    int role = self.species.hash() - 1;
    Role.Callback callback = inventory.roles.get(role).callbacks().get(index);
    if (!callback.writable()) {
      return Callbacks.INHERITED;
    }
    Call call = new Call(args.length);
    call.operation = inventory.firstCallback[role] + index;
    call.receiver = self;
    int origin = 1 + links.length + call.operation;
    for (int i = 0; i < args.length; i++) {
      Object arg = args[i];
      JavaRef given = hand(arg);
      call.refs[i] = given;
      call.ints[i] =
          arg != null && Link.travelsAsInteger(callback.params().get(i).raw())
              ? Values.toLong(arg)
              : 0;
      if (given != null) {
        given.share(origin);
      }
    }
    mark++;
    population.update(false);
    if (!adversary.answer(call) || misleadsJdk(callback, call)) {
      return Callbacks.ABANDON;
    } else if (call.refResult instanceof JavaRef returned) {
      lend(returned, -origin);
    }
    Class<?> result = callback.result().raw();
    Object answer =
        Link.travelsAsInteger(result)
            ? Values.fromLong(call.intResult, result)
            : Link.unwrap(call.refResult);
    return answer == null ? Values.zero(result) : answer;
  }

  /** A container of the JDK makes room for as many elements as an attacker claims to have. */
  private boolean misleadsJdk(Role.Callback callback, Call answered) {
    return inJdk && callback.name().equals("size") && answered.intResult > Inventory.LARGEST_INDEX;
  }

  @Override
  public SpecCode spec(int index) {
    return new JavaSpecCode(inventory.specs.get(index), inventory, population);
  }

  @Override
  public int mark() {
    return mark;
  }

  @Override
  public boolean reversible() {
    return false;
  }

  @Override
  public void undo(int earlier) {
    throw new UnsupportedOperationException("a Java heap can't be wound back");
  }

  @Override
  public void travel(int earlier) {
    undo(earlier);
  }

  @Override
  public int literals(int kind) {
    return literals.count(kind);
  }

  @Override
  public Object literal(int kind, int index) {
    return literals.get(kind, index);
  }

  @Override
  public Expr writeLiteral(int kind, int index) {
    return literals.write(kind, index);
  }

  @Override
  public int readLiteral(int kind, Expr written) {
    return literals.read(kind, written);
  }
}
