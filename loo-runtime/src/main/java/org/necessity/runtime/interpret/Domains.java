package org.necessity.runtime.interpret;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Type;

/** What the object and {@code bool} variables of an assertion range over. */
final class Domains {
  private Domains() {}

  /** Skips the {@code int} variables, which have plans. The last variable changes fastest. */
  static Iterable<Bindings> combinations(List<Param> variables, State state, Bindings outer) {
    List<Param> ranging = new ArrayList<>();
    List<List<Object>> domains = new ArrayList<>();
    for (Param variable : variables) {
      if (variable.type() != Type.INT) {
        ranging.add(variable);
        domains.add(of(variable, state));
      }
    }
    return () -> new Odometer(ranging, domains, outer);
  }

  private static List<Object> of(Param variable, State state) {
    if (!(variable.type() instanceof Type.Named type)) {
      return List.of(false, true);
    }
    List<Object> values = new ArrayList<>();
    for (Instance object : state.objects()) {
      if (Values.isInstance(object, type.name())) {
        values.add(object);
      }
    }
    if (variable.orNull()) {
      values.add(Null.NULL);
    }
    return values;
  }

  private static final class Odometer implements Iterator<Bindings> {
    private final List<Param> variables;
    private final List<List<Object>> domains;
    private final Bindings outer;
    private final int[] digits;
    private boolean finished;

    Odometer(List<Param> variables, List<List<Object>> domains, Bindings outer) {
      this.variables = variables;
      this.domains = domains;
      this.outer = outer;
      this.digits = new int[variables.size()];
      this.finished = domains.contains(List.of());
    }

    @Override
    public boolean hasNext() {
      return !finished;
    }

    @Override
    public Bindings next() {
      if (finished) {
        throw new NoSuchElementException();
      }
      Bindings bindings = outer;
      for (int i = 0; i < digits.length; i++) {
        Param variable = variables.get(i);
        bindings = bindings.with(variable.name(), variable.type(), domains.get(i).get(digits[i]));
      }
      int place = digits.length - 1;
      while (place >= 0 && ++digits[place] == domains.get(place).size()) {
        digits[place--] = 0;
      }
      finished = place < 0;
      return bindings;
    }
  }
}
