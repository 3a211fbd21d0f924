package org.necessity.runtime.referee;

/**
 * Whether a client breaks a spec, and what it took to find out.
 *
 * @param effort in units of about one interpreted statement; the same on every machine
 */
public record Hearing(boolean violated, long effort) {}
