package org.necessity.bytecode.java.replay;

import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Api;
import org.necessity.bytecode.java.load.Unobservable;
import org.necessity.bytecode.java.spec.CompiledSpec;
import org.necessity.bytecode.java.spec.Range;
import org.necessity.runtime.integers.Choice;
import org.necessity.runtime.referee.Moment;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Client;

/** Watches a run for the earliest violation of one spec, keeping the obligations that are open. */
public final class Judge implements Onlooker {
  /** The most values that are carried for one integer from state to state. */
  private static final int MOST_CARRIED = 48;

  private final CompiledSpec spec;
  private final Claim.Form form;
  private final Reading reading;

  /** By the index of an integer's range; empty unless some integer is pinned by the later state. */
  private final Map<Integer, Set<@Nullable Object>> carried;

  private final Map<List<Object>, Moment> open = new LinkedHashMap<>();
  private @Nullable Breach breach;

  /**
   * A violation.
   *
   * @param binding for each of the spec's ranges, as {@link Reading#bind} takes it
   */
  public record Breach(Moment from, Moment to, List<Object> binding) {}

  private Judge(Reading reading, Map<Integer, Set<@Nullable Object>> carried) {
    this.reading = reading;
    this.carried = carried;
    spec = reading.spec();
    form = spec.spec().claim().form();
  }

  /**
   * Runs a client. A Java heap can't be wound back, so where the later state pins an integer, one
   * run gathers its values and the next tries them from the start.
   */
  public static Optional<Breach> judge(Api api, Client client, CompiledSpec spec) {
    Map<Integer, Set<@Nullable Object>> carried = new HashMap<>();
    long passes = 1 + spec.ranges().stream().filter(Range::looksAhead).count();
    for (int i = 0; passes > 1 && i < spec.ranges().size(); i++) {
      if (spec.ranges().get(i).isInteger()) {
        carried.put(i, new LinkedHashSet<>());
      }
    }
    Breach found = null;
    for (int pass = 0; pass < passes; pass++) {
      Judge judge = new Judge(new Reading(spec, client), carried);
      new ClientRun(api, client, judge).run();
      found = judge.breach;
    }
    return Optional.ofNullable(found);
  }

  @Override
  public boolean visit(Stage stage) {
    reading.arrive(stage);
    Moment now = stage.moment();
    for (Iterator<Map.Entry<List<Object>, Moment>> each = open.entrySet().iterator();
        each.hasNext(); ) {
      Map.Entry<List<Object>, Moment> obligation = each.next();
      reading.bind(obligation.getKey());
      boolean excused = form == Claim.Form.TO_ONLY_THROUGH && reading.necessary();
      if (!excused && reading.to()) {
        breach = new Breach(obligation.getValue(), now, obligation.getKey());
        return false;
      } else if (excused || form == Claim.Form.NEXT_ONLY_IF) {
        each.remove();
      }
    }
    return !start(0, now);
  }

  /**
   * Tries the present state as the start under every binding; true if that alone is a violation.
   */
  private boolean start(int depth, Moment now) {
    if (depth < spec.ranges().size()) {
      for (Object value : values(depth)) {
        reading.env().bind(spec.ranges().get(depth).variable(), value);
        if (start(depth + 1, now)) {
          return true;
        }
      }
    } else if (reading.from() && !reading.necessary()) {
      if (form != Claim.Form.NEXT_ONLY_IF && reading.to()) {
        breach = new Breach(now, now, reading.binding());
        return true;
      } else if (form != Claim.Form.ALWAYS) {
        open.putIfAbsent(reading.binding(), now);
      }
    }
    return false;
  }

  private Collection<@Nullable Object> values(int depth) {
    Range range = spec.ranges().get(depth);
    Set<@Nullable Object> earlier = carried.get(depth);
    try {
      List<@Nullable Object> here = range.values(reading.env(), Choice.When.START);
      if (earlier == null) {
        return here;
      }
      Set<@Nullable Object> all = new LinkedHashSet<>(here);
      all.addAll(range.values(reading.env(), Choice.When.LATER));
      all.stream().limit(Math.max(0, MOST_CARRIED - earlier.size())).forEach(earlier::add);
      all.addAll(earlier);
      return all;
    } catch (Unobservable e) {
      return List.of();
    }
  }
}
