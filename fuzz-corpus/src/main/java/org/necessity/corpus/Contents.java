package org.necessity.corpus;

import java.util.List;

/**
 * What was read, in the order of the files' names.
 *
 * @param problems the files and folders that could not be read; they are left as they are
 */
public record Contents(List<Entry> entries, List<Problem> problems) {}
