package org.necessity.bytecode.java.load;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.necessity.bytecode.subject.Subject;

/** Numbers the probes of one subject, as its classes are instrumented. */
public final class Sites {
  private final AtomicInteger branches = new AtomicInteger();
  private final AtomicInteger comparisons = new AtomicInteger();
  private final Queue<Subject.Line> lines = new ConcurrentLinkedQueue<>();

  int branch() {
    return branches.getAndIncrement();
  }

  public int comparison() {
    return comparisons.getAndIncrement();
  }

  void line(String file, int number, int site) {
    lines.add(new Subject.Line(file, number, site));
  }

  /** The lines of the imported classes loaded so far. */
  public List<Subject.Line> lines() {
    return List.copyOf(lines);
  }
}
