package org.necessity.properties.search;

import java.util.List;
import org.necessity.bytecode.subject.Subject;

/** What a search says of a module: a result for each chosen spec, in the module's order. */
public record ModuleResult(Subject subject, long seed, List<SpecResult> specs, Effort effort) {}
