/**
 * Compiled Java classes as the module.
 *
 * <p>{@link org.necessity.bytecode.java.JavaSubject} is the way in. The packages below are its
 * parts, public only for each other, and each depends only on those before it: {@code load}, {@code
 * api}, {@code heap}, {@code spec}, {@code machine}, {@code replay}, {@code junit}.
 */
@NullMarked
package org.necessity.bytecode.java;

import org.jspecify.annotations.NullMarked;
