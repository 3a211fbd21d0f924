package org.necessity.bytecode.java.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.source.Source;

/** Where a subject's class files are. It only reads them: no class is loaded through it. */
public final class ClassPath {
  private static final String SUFFIX = ".class";

  private final ClassLoader resources;

  public ClassPath(ClassLoader resources) {
    this.resources = resources;
  }

  /** The given folders and jars, and nothing else. */
  public static ClassPath of(List<Path> entries) {
    URL[] urls = new URL[entries.size()];
    for (int i = 0; i < urls.length; i++) {
      Path entry = entries.get(i);
      try {
        if (!Files.isDirectory(entry)) {
          new ZipFile(entry.toFile()).close();
        }
        urls[i] = entry.toUri().toURL();
      } catch (IOException e) {
        throw new BadInputException(
            new Position(new Source(entry.toString(), ""), 0, 0),
            Files.exists(entry)
                ? "this class path entry is neither a folder nor a jar"
                : "this class path entry does not exist",
            "give the folders and jars that hold the compiled classes");
      }
    }
    return new ClassPath(new URLClassLoader(urls, null));
  }

  public static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /** The JDK's class of this binary name. */
  public static Optional<Class<?>> jdkClass(String name) {
    try {
      Class<?> found = Class.forName(name, false, ClassLoader.getPlatformClassLoader());
      return isJdk(found) ? Optional.of(found) : Optional.empty();
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      return Optional.empty();
    }
  }

  ClassLoader resources() {
    return resources;
  }

  public boolean has(String binaryName) {
    return resources.getResource(fileOf(binaryName)) != null;
  }

  public Optional<byte[]> read(String binaryName) {
    URL url = resources.getResource(fileOf(binaryName));
    if (url == null) {
      return Optional.empty();
    }
    try {
      URLConnection connection = url.openConnection();
      // The JDK's cache of open jars would go on serving a jar that has since been rebuilt.
      connection.setUseCaches(false);
      try (InputStream in = connection.getInputStream()) {
        return Optional.of(in.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + url, e);
    }
  }

  /** The binary names of a package's classes, nested ones included. */
  public SortedSet<String> classesIn(String packageName) {
    String folder = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
    SortedSet<String> names = new TreeSet<>();
    try {
      for (Path place : places(folder)) {
        for (String file : filesIn(place, folder)) {
          if (file.endsWith(SUFFIX) && !file.contains("/") && !file.contains("-")) {
            String name = folder + file.substring(0, file.length() - SUFFIX.length());
            names.add(name.replace('/', '.'));
          }
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new BadInputException(
          Position.NONE, "cannot list package " + packageName + ": " + e.getMessage(), "");
    }
    return names;
  }

  /** The package's own folders, and the jars that may hold it. */
  private Set<Path> places(String folder) throws IOException, URISyntaxException {
    Set<Path> places = new LinkedHashSet<>();
    for (URL url : Collections.list(resources.getResources(folder))) {
      URL file = url.openConnection() instanceof JarURLConnection jar ? jar.getJarFileURL() : url;
      if (file.getProtocol().equals("file")) {
        places.add(Path.of(file.toURI()));
      }
    }
    // A jar need not have entries for its folders.
    if (resources instanceof URLClassLoader listed) {
      for (URL url : listed.getURLs()) {
        if (url.getProtocol().equals("file") && Files.isRegularFile(Path.of(url.toURI()))) {
          places.add(Path.of(url.toURI()));
        }
      }
    }
    return places;
  }

  private static List<String> filesIn(Path place, String folder) throws IOException {
    if (Files.isDirectory(place)) {
      try (Stream<Path> files = Files.list(place)) {
        return files.map(file -> file.getFileName().toString()).toList();
      }
    }
    try (ZipFile jar = new ZipFile(place.toFile())) {
      return jar.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.startsWith(folder))
          .map(name -> name.substring(folder.length()))
          .toList();
    }
  }

  static String fileOf(String binaryName) {
    return binaryName.replace('.', '/') + SUFFIX;
  }
}
