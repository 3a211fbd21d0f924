package org.necessity.bytecode.loo.support;

import java.util.List;

/**
 * What {@code calls} can see of an operation.
 *
 * @param selector stands for a method's name and arity; negative for a constructor
 * @param kinds for each argument {@link Kind#INT}, {@link Kind#BOOL} or {@link Kind#OBJECT}
 */
public record CallPattern(int selector, List<Integer> kinds) {}
