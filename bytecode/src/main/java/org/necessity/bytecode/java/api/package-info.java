/** What a client may do with Java classes: the types it can name and the members it can use. */
@NullMarked
package org.necessity.bytecode.java.api;

import org.jspecify.annotations.NullMarked;
