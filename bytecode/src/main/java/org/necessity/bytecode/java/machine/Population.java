package org.necessity.bytecode.java.machine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Action;
import org.necessity.bytecode.java.heap.Census;
import org.necessity.bytecode.java.heap.Containers;
import org.necessity.bytecode.java.heap.Snapshot;
import org.necessity.bytecode.java.load.Guard;
import org.necessity.bytecode.java.load.Parts;
import org.necessity.bytecode.java.spec.CompiledSpec;
import org.necessity.bytecode.java.spec.Scout;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.World;

/**
 * The objects of the search's present run, each with its one {@link JavaRef}, and who holds them.
 */
final class Population implements Snapshot {
  private final Inventory inventory;
  private final World world;
  private final Guard guard;
  private final Census objects = new Census();
  private final Containers containers;
  private final Scout scout;
  private final boolean seesBirths;
  private final List<JavaRef> opening = new ArrayList<>();
  private final IdentityHashMap<Class<?>, JavaRef.Species> species = new IdentityHashMap<>();

  /** What the specs range over before any step: what static fields lead to. */
  private @Nullable List<Object> natives;

  /** How many of the guard's births are known to be in the census, or to be garbage. */
  private int births;

  Population(Inventory inventory, World world) {
    this.inventory = inventory;
    this.world = world;
    guard = inventory.api.guard();
    containers = new Containers(guard);
    scout = new Scout(inventory.api, inventory.specs, this, this::adopt);
    seesBirths = scout.seesBirths();
  }

  void reset() {
    objects.clear();
    containers.clear();
    opening.clear();
    if (natives == null) {
      scout.survey();
      natives = IntStream.range(0, objects.size()).mapToObj(objects::get).toList();
    }
    for (int i = 0; i < natives.size(); i++) {
      adopt(natives.get(i));
    }
    scout.pin();
    births = guard.births();
  }

  JavaRef adopt(Object object) {
    JavaRef known = find(object);
    return known != null ? known : adoptNew(object);
  }

  JavaRef adoptNew(Object object) {
    JavaRef.Species known = species.get(object.getClass());
    return add(
        object, known != null ? known : species.computeIfAbsent(object.getClass(), this::study));
  }

  /** Takes in a literal that was passed, if a variable ranges over such values. */
  void noteLiteral(Object value) {
    if (scout.wants(value)) {
      adopt(value);
    }
  }

  JavaRef add(Object object, JavaRef.Species of) {
    JavaRef ref = new JavaRef(object, of);
    objects.add(object);
    world.add(ref);
    births += of.counted() ? 1 : 0;
    if (of.opens()) {
      opening.add(ref);
    }
    return ref;
  }

  @Nullable JavaRef find(Object object) {
    int index = objects.indexOf(object);
    return index < 0 ? null : (JavaRef) world.all().get(index);
  }

  private JavaRef.Species study(Class<?> type) {
    boolean cursor = Containers.isCursor(type);
    return new JavaRef.Species(
        inventory.shapeOf(type),
        StringUtils.substringBefore(type.getName(), "$$Lambda").hashCode(),
        cursor || Parts.of(type).isContainer(),
        cursor,
        inventory.specs.stream()
            .flatMap(CompiledSpec::sought)
            .anyMatch(ranged -> ranged.isAssignableFrom(type)));
  }

  /**
   * Looks for what the subject's last writes brought into the specs' range.
   *
   * @param settled whether no call is under way, so that what can't be found now never will be
   */
  void update(boolean settled) {
    if (!seesBirths || births != guard.births()) {
      scout.survey();
      births = settled ? guard.births() : births;
    }
    scout.pin();
  }

  @Override
  public Census objects() {
    return objects;
  }

  @Override
  public Containers containers() {
    return containers;
  }

  @Override
  public boolean isExternal(Object object) {
    JavaRef ref = find(object);
    return ref != null && ref.shape.external;
  }

  @Override
  public boolean hasAccess(Object external, Object held) {
    JavaRef holder = Objects.requireNonNull(find(external));
    return reaches(held, ref -> world.access(holder, ref));
  }

  @Override
  public boolean isInside(Object object) {
    return !reaches(object, this::isHeld);
  }

  private boolean isHeld(Ref ref) {
    Call next = world.pending;
    return ref.holders() != 0
        || (next != null && next.caller != null && world.access(next.caller, ref));
  }

  private boolean reaches(Object object, Predicate<Ref> held) {
    JavaRef ref = find(object);
    boolean reached = ref != null && held.test(ref);
    for (int i = 0; !reached && i < opening.size(); i++) {
      reached = held.test(opening.get(i)) && containers.gives(opening.get(i).object, object);
    }
    return reached;
  }

  @Override
  public @Nullable Invocation next() {
    Call next = world.pending;
    Action action = next == null ? null : inventory.actions.get(next.operation);
    if (next == null
        || action == null
        || action.form() != Action.Form.CALL
        || !(next.caller instanceof JavaRef caller)) {
      return null;
    }
    List<@Nullable Object> args = new ArrayList<>();
    for (int i = 0; i < action.params().size(); i++) {
      args.add(Link.argument(next, i, action.param(i)));
    }
    return new Invocation(caller.object, Link.unwrap(next.receiver), action.name(), args);
  }
}
