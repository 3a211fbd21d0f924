package org.necessity.cluster;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Takes a Java subject's class path to the executors. The jars travel as plain files, so that they
 * never mix with Spark's own classes.
 */
final class SubjectJars {
  private SubjectJars() {}

  /** Hands each entry to Spark, a folder as a jar, and gives the names that executors know. */
  static List<String> ship(List<Path> classpath, Path scratch, JavaSparkContext spark)
      throws IOException {
    List<String> names = new ArrayList<>();
    for (Path entry : classpath) {
      String name = "loo-subject-" + names.size() + ".jar";
      Path jar = scratch.resolve(name);
      if (Files.isDirectory(entry)) {
        zip(entry, jar);
      } else {
        Files.copy(entry, jar);
      }
      spark.addFile(jar.toUri().toString());
      names.add(name);
    }
    return List.copyOf(names);
  }

  /** The class path on an executor. */
  static List<Path> receive(List<String> names) {
    return names.stream().map(SparkFiles::get).map(Path::of).toList();
  }

  private static void zip(Path folder, Path jar) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = folder.relativize(file).toString();
        out.putNextEntry(new ZipEntry(name.replace(File.separatorChar, '/')));
        Files.copy(file, out);
      }
    }
  }
}
