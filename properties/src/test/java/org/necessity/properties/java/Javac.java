package org.necessity.properties.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.necessity.runtime.syntax.Spec;

/** Compiles subjects and emitted tests, and runs those tests. */
final class Javac {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager FILES =
      COMPILER.getStandardFileManager(null, null, null);
  private static final Pattern TOP_LEVEL =
      Pattern.compile("(?m)(?:^|; )(?:\\w+ )*(?:class|interface|enum|record) (\\w+)");

  private Javac() {}

  /**
   * Compiles into a new folder under {@code scratch}, and gives that with the class path after it.
   */
  static synchronized List<Path> compile(Path scratch, List<Path> classpath, List<String> sources)
      throws IOException {
    Path out = Files.createTempDirectory(scratch, "classes");
    List<Path> all = Stream.concat(Stream.of(out), classpath.stream()).toList();
    DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
    List<String> options =
        List.of(
            "-proc:none", "-d", out.toString(), "-cp", StringUtils.join(all, File.pathSeparator));
    boolean compiled =
        COMPILER
            .getTask(null, FILES, errors, options, null, sources.stream().map(Javac::unit).toList())
            .call();
    assertThat(compiled)
        .as(
            "%s",
            errors.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .toList())
        .isTrue();
    return all;
  }

  private static String className(String source) {
    Matcher name = TOP_LEVEL.matcher(source);
    assertThat(name.find()).as(source).isTrue();
    return name.group(1);
  }

  private static JavaFileObject unit(String source) {
    return new SimpleJavaFileObject(
        URI.create("string:///" + className(source) + ".java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return source;
      }
    };
  }

  static List<String> sourcesIn(Path folder) throws IOException {
    List<String> sources = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).sorted().toList()) {
        sources.add(Files.readString(file));
      }
    }
    return sources;
  }

  /** An emitted test, compiled with nothing but the subject and JUnit's API. */
  record EmittedTest(String source, Path classes) {
    static List<EmittedTest> compile(Path scratch, List<Path> subject, List<String> sources)
        throws IOException, URISyntaxException {
      List<Path> classpath = new ArrayList<>(subject);
      classpath.add(
          Path.of(Test.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
      Path classes = Javac.compile(scratch, classpath, sources).get(0);
      return sources.stream().map(source -> new EmittedTest(source, classes)).toList();
    }

    /** What it throws when it runs against those classes, freshly loaded. */
    Optional<Throwable> run(List<Path> subject) throws IOException, ReflectiveOperationException {
      List<URL> urls = new ArrayList<>(List.of(classes.toUri().toURL()));
      for (Path entry : subject) {
        urls.add(entry.toUri().toURL());
      }
      try (URLClassLoader loader =
          new URLClassLoader(urls.toArray(URL[]::new), Test.class.getClassLoader())) {
        var constructor = loader.loadClass(className(source)).getDeclaredConstructor();
        Method test =
            Arrays.stream(constructor.getDeclaringClass().getDeclaredMethods())
                .filter(method -> method.isAnnotationPresent(Test.class))
                .findFirst()
                .orElseThrow();
        constructor.setAccessible(true);
        test.setAccessible(true);
        test.invoke(constructor.newInstance());
        return Optional.empty();
      } catch (InvocationTargetException e) {
        return Optional.of(e.getCause());
      }
    }

    void assertFails(List<Path> subject, Spec spec)
        throws IOException, ReflectiveOperationException {
      assertThat(run(subject).orElse(null))
          .as(source)
          .isInstanceOf(AssertionError.class)
          .hasMessageStartingWith("violated: spec " + spec.name());
    }
  }
}
