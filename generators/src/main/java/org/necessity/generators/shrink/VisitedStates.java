package org.necessity.generators.shrink;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.necessity.runtime.interpret.Instance;
import org.necessity.runtime.interpret.Interpreter;
import org.necessity.runtime.interpret.Run;
import org.necessity.runtime.interpret.State;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Type;

/**
 * The states that an exhaustive search has been in. For an invariant of the heap, what can follow a
 * state does not depend on the way there, so only the first way, which is a shortest, is extended.
 */
final class VisitedStates {
  private final LooModule module;
  private final Oracle oracle;
  private final Set<String> states = new HashSet<>();

  /** The search comes by each way again for every length, and must get the same answer. */
  private final Map<String, Boolean> ways = new HashMap<>();

  VisitedStates(LooModule module, Oracle oracle) {
    this.module = module;
    this.oracle = oracle;
  }

  /**
   * Whether no way asked about before leads to the same state.
   *
   * @param holdings the objects that the client holds
   * @param created how often it has written {@code new} for each class
   */
  boolean isFirstWay(List<Stmt> main, Set<String> holdings, Map<String, Integer> created) {
    Client client = new Client(List.of(), main);
    String way = Printer.print(client);
    Boolean first = ways.get(way);
    if (first == null) {
      Run run = Interpreter.run(module, client);
      oracle.charge(client);
      oracle.charge(run.fuel() / 4);
      Map<String, Integer> news = new TreeMap<>(created);
      news.values().removeIf(count -> count == 0);
      State last = run.states().get(run.states().size() - 1);
      first = states.add(heap(last) + holdings + news);
      ways.put(way, first);
    }
    return first;
  }

  private static String heap(State state) {
    StringBuilder text = new StringBuilder();
    for (Instance object : state.objects()) {
      text.append(object.className());
      for (ClassDecl.FieldDecl field : object.fieldDeclarations()) {
        text.append(' ');
        if (field.type() instanceof Type.MapOf) {
          Set<String> entries = new TreeSet<>();
          state
              .entries(object, field.name())
              .forEach((keys, value) -> entries.add(written(keys) + written(List.of(value))));
          text.append(entries);
        } else {
          text.append(written(List.of(state.field(object, field.name()))));
        }
      }
      text.append(';');
    }
    return text.toString();
  }

  private static String written(List<Object> values) {
    StringBuilder text = new StringBuilder();
    for (Object value : values) {
      text.append(value instanceof Instance object ? "#" + object.id() : value).append(',');
    }
    return text.toString();
  }
}
