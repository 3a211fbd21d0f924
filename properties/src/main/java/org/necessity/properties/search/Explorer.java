package org.necessity.properties.search;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Spec;

/** One worker's search of one subject. It is deterministic, and for one thread at a time. */
public interface Explorer {
  /** Watches only these specs from now on. At first it watches all. */
  void watch(Set<String> specs);

  /**
   * Searches for at most {@code steps} more steps, or until a monitor suspects a violation.
   *
   * @param stop asked between runs, many times a second
   */
  Optional<Suspect> explore(long steps, BooleanSupplier stop);

  /** The runs that reached something new since the last call, without those that were absorbed. */
  List<Discovery> takeDiscoveries();

  /** Runs another worker's discovery, and keeps it if it reaches something new here. */
  boolean absorb(Discovery discovery);

  /**
   * Runs a saved client as far as moves can follow it, and keeps it if it reaches something new.
   */
  boolean absorb(Client client);

  /** A snapshot of the work so far. */
  Effort effort();

  /** A client that a monitor believes to break a spec: neither confirmed nor shrunk. */
  record Suspect(Spec spec, Client client) {}
}
