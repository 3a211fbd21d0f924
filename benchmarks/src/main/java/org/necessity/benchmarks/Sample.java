package org.necessity.benchmarks;

import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Measurements of one thing, in ascending order. */
record Sample(List<Double> values) {
  static <T> Sample of(Collection<T> items, ToDoubleFunction<T> measure) {
    return new Sample(items.stream().mapToDouble(measure).sorted().boxed().toList());
  }

  double median() {
    int count = values.size();
    return count == 0 ? Double.NaN : (values.get((count - 1) / 2) + values.get(count / 2)) / 2;
  }

  double most() {
    return values.isEmpty() ? Double.NaN : values.get(values.size() - 1);
  }

  String range() {
    String most = Sheet.number(most());
    String least = values.isEmpty() ? most : Sheet.number(values.get(0));
    return least.equals(most) ? most : least + " to " + most;
  }
}
