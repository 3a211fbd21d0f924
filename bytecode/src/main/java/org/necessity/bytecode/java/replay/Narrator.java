package org.necessity.bytecode.java.replay;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Api;
import org.necessity.bytecode.java.heap.Census;
import org.necessity.bytecode.java.load.Parts;
import org.necessity.bytecode.java.load.Unobservable;
import org.necessity.bytecode.java.spec.CompiledSpec;
import org.necessity.bytecode.java.spec.Term;
import org.necessity.runtime.referee.Scene;
import org.necessity.runtime.referee.Violation;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Param;

/** Runs a violating client again, and describes its states under the violation's binding. */
public final class Narrator implements Onlooker {
  private static final int MOST_THINGS = 24;
  private static final int MOST_ELEMENTS = 8;

  private final Reading reading;
  private final Judge.Breach breach;
  private List<Object> binding;
  private final Nicknames names;
  private final List<Scene> scenes = new ArrayList<>();
  private final Map<String, String> bindings = new LinkedHashMap<>();

  /** Worded at the next state, when a result has got its variable's name. */
  private final List<Function<Stage, Scene.Message>> messages = new ArrayList<>();

  private final Deque<Exchange> open = new ArrayDeque<>();

  /** A call under way. Until it has a receiver, it goes to the class that its text names. */
  private static final class Exchange {
    final @Nullable Object sender;
    @Nullable Object receiver;
    boolean creates;

    Exchange(@Nullable Object sender, @Nullable Object receiver) {
      this.sender = sender;
      this.receiver = receiver;
    }
  }

  /** A violation, and the states that lead to it. */
  public record Story(Violation violation, List<Scene> scenes) {}

  private Narrator(Reading reading, Judge.Breach breach, Nicknames names) {
    this.reading = reading;
    this.breach = breach;
    binding = breach.binding();
    this.names = names;
  }

  public static Story tell(Api api, Client client, CompiledSpec spec, Judge.Breach breach) {
    Nicknames rehearsed = new Nicknames();
    new ClientRun(api, client, new Narrator(new Reading(spec, client), breach, rehearsed)).run();
    Narrator narrator = new Narrator(new Reading(spec, client), breach, new Nicknames(rehearsed));
    new ClientRun(api, client, narrator).run();
    return new Story(
        new Violation(breach.from(), breach.to(), Collections.unmodifiableMap(narrator.bindings)),
        List.copyOf(narrator.scenes));
  }

  @Override
  public boolean visit(Stage stage) {
    reading.arrive(stage);
    names.meet(stage);
    if (stage.moment().index() == breach.from().index()) {
      binding = reading.refresh(binding);
    }
    boolean bound = reading.bind(binding);
    scenes.add(scene(stage, bound));
    messages.clear();
    if (stage.steps < breach.to().index()) {
      return true;
    }
    for (Param param : reading.spec().spec().params()) {
      reading.spec().ranges().stream()
          .filter(range -> range.variable().name().equals(param.name()))
          .forEach(
              range ->
                  bindings.put(
                      param.name(), names.show(range.variable().value(reading.env()), stage)));
    }
    return false;
  }

  private Scene scene(Stage stage, boolean bound) {
    List<Object> shown = new ArrayList<>();
    stage.stack().forEach(frame -> shown.add(frame.self));
    Map<String, String> values = new LinkedHashMap<>();
    if (bound) {
      reading.spec().shown().forEach((text, term) -> values.put(text, read(term, stage)));
    }
    for (int i = 0; i < stage.objects().size(); i++) {
      shown.add(stage.objects().get(i));
    }
    return new Scene(
        stage.moment(),
        stage.stack().stream().map(frame -> names.show(frame.self, stage)).toList(),
        messages.stream().map(message -> message.apply(stage)).toList(),
        things(shown, stage),
        Collections.unmodifiableMap(values),
        bound && reading.from(),
        bound && reading.to(),
        bound && reading.necessary());
  }

  private String read(Term term, Stage stage) {
    try {
      return names.show(term.value(reading.env()), stage);
    } catch (Unobservable e) {
      return "unknown";
    }
  }

  /** Describes the given objects and, while there is room, those that they refer to. */
  private List<Scene.Thing> things(List<Object> roots, Stage stage) {
    Census shown = new Census();
    roots.stream()
        .filter(root -> !Nicknames.isPlain(root) && shown.indexOf(root) < 0)
        .forEach(shown::add);
    List<Scene.Thing> things = new ArrayList<>();
    for (int i = 0; i < shown.size(); i++) {
      Object object = shown.get(i);
      List<Scene.Slot> slots = new ArrayList<>();
      contents(object, stage)
          .forEach(
              (label, value) -> {
                if (value != null
                    && !Nicknames.isPlain(value)
                    && shown.indexOf(value) < 0
                    && shown.size() < MOST_THINGS) {
                  shown.add(value);
                }
                slots.add(
                    new Scene.Slot(
                        label,
                        names.show(value, stage),
                        !Nicknames.isPlain(value) && shown.indexOf(value) >= 0));
              });
      things.add(
          new Scene.Thing(
              names.show(object, stage),
              Nicknames.className(object, stage),
              stage.isExternal(object),
              List.copyOf(slots)));
    }
    return List.copyOf(things);
  }

  @SuppressWarnings("ReferenceEquality") // Objects of a run go by identity.
  private Map<String, @Nullable Object> contents(Object object, Stage stage) {
    Map<String, @Nullable Object> contents = new LinkedHashMap<>();
    stage.actor(object).ifPresent(actor -> contents.putAll(actor.fields()));
    stage.stack().stream()
        .filter(frame -> frame.self == object)
        .forEach(frame -> contents.putAll(frame.live()));
    Parts parts = Parts.of(object.getClass());
    for (Field field : parts.fields()) {
      contents.putIfAbsent(field.getName(), Parts.read(field, object));
    }
    if (object.getClass().isArray()) {
      IntStream.range(0, Math.min(Array.getLength(object), MOST_ELEMENTS))
          .forEach(i -> contents.put("[" + i + "]", Array.get(object, i)));
    } else if (parts.isContainer()) {
      List<@Nullable Object> elements = Parts.elements(object, stage.api.guard());
      int stride = object instanceof Map || object instanceof Map.Entry ? 2 : 1;
      for (int i = 0;
          i + stride <= Math.min(elements.size(), MOST_ELEMENTS * stride);
          i += stride) {
        contents.put(
            "[" + (stride == 1 ? i : names.show(elements.get(i), stage)) + "]",
            elements.get(i + stride - 1));
      }
    }
    return contents;
  }

  @Override
  public void sent(
      Object sender, @Nullable Object receiver, String member, List<@Nullable Object> args) {
    Exchange exchange = new Exchange(sender, receiver);
    exchange.creates = member.startsWith("new ");
    call(exchange, member, args);
  }

  @Override
  public void calledBack(Object attacker, String method, List<@Nullable Object> args) {
    Exchange cause = open.peek();
    call(new Exchange(cause == null ? null : cause.receiver, attacker), method, args);
  }

  private void call(Exchange exchange, String member, List<@Nullable Object> args) {
    open.push(exchange);
    messages.add(
        stage ->
            new Scene.Message(
                party(exchange.sender, stage),
                party(exchange.receiver, stage),
                args.stream()
                    .map(arg -> names.show(arg, stage))
                    .collect(Collectors.joining(", ", member + "(", ")")),
                false));
  }

  @Override
  public void returned(Optional<Object> result, boolean threw) {
    Exchange exchange = open.pop();
    if (exchange.creates && exchange.receiver == null && !threw) {
      exchange.receiver = result.orElse(null);
    }
    messages.add(
        stage ->
            new Scene.Message(
                party(exchange.receiver, stage),
                party(exchange.sender, stage),
                result
                    .map(
                        value ->
                            threw
                                ? "throws " + value.getClass().getSimpleName()
                                : names.show(value, stage))
                    .orElse(""),
                true));
  }

  /** Static code has no object, so the module stands in for one. */
  private String party(@Nullable Object object, Stage stage) {
    return object == null ? "module" : names.show(object, stage);
  }
}
