package org.necessity.properties.report;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/**
 * How the reader of a report runs the attack again.
 *
 * @param folder the name of the finding's folder
 * @param testFile the name of the JUnit test in it
 * @param jars what a Java subject needs on the class path
 */
record Reproduction(String folder, String testFile, long seed, List<ClasspathEntry> jars) {
  /** A test's class path also holds its frameworks, which would bury the command. */
  private static final int MOST_IN_COMMAND = 4;

  String command() {
    String classpath = jars.stream().map(ClasspathEntry::name).collect(Collectors.joining(":"));
    String option = jars.size() > MOST_IN_COMMAND ? "\"$CLASSPATH\"" : ShellCommand.word(classpath);
    return ShellCommand.of("replay", Path.of(folder))
        + (jars.isEmpty() ? "" : " --classpath " + option);
  }

  List<String> needs() {
    return jars.stream().map(ClasspathEntry::describe).toList();
  }

  String credit() {
    return "Found by Necessity " + Version.CURRENT + " with seed " + seed + ".";
  }
}
