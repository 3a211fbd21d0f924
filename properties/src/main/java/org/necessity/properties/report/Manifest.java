package org.necessity.properties.report;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.source.Source;

/**
 * What a replay needs of {@code finding.json}. Members that it does not know are passed over.
 *
 * @param origin the module's file, as it was named where the finding was made
 * @param source the copy of that file, relative to the finding's folder
 */
record Manifest(
    String module,
    String spec,
    String origin,
    String source,
    long seed,
    List<ClasspathEntry> classpath) {
  static final String FILE = "finding.json";
  private static final int FORMAT = 1;

  Json json() {
    return new Json()
        .with("format", FORMAT)
        .with("version", Version.CURRENT)
        .with("module", module)
        .with("spec", spec)
        .with("origin", origin)
        .with("source", source)
        .with("seed", seed)
        .with("classpath", classpath.stream().map(ClasspathEntry::json).toList());
  }

  boolean hasSameSpecAs(Manifest other) {
    return module.equals(other.module) && spec.equals(other.spec) && origin.equals(other.origin);
  }

  static Manifest read(Source file) {
    JsonNode root;
    try {
      root = new ObjectMapper().readTree(file.text());
    } catch (JacksonException e) {
      int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr());
      int column = line == 0 ? 0 : e.getLocation().getColumnNr();
      throw new BadInputException(
          new Position(file, line, column), "this is not valid JSON", "get the folder again");
    }
    if (!root.path("format").isIntegralNumber()) {
      throw missing(file, "format");
    } else if (root.path("format").asDouble() > FORMAT) {
      throw new BadInputException(
          Position.of(file.name()),
          "this finding has format "
              + root.get("format")
              + ", and this release reads up to "
              + FORMAT,
          "upgrade loo");
    }
    List<ClasspathEntry> classpath = new ArrayList<>();
    for (JsonNode entry : root.path("classpath")) {
      classpath.add(
          new ClasspathEntry(
              text(file, entry, "name"), text(file, entry, "path"), text(file, entry, "sha256")));
    }
    return new Manifest(
        text(file, root, "module"),
        text(file, root, "spec"),
        root.path("origin").asText(),
        text(file, root, "source"),
        root.path("seed").asLong(),
        classpath);
  }

  private static String text(Source file, JsonNode object, String member) {
    if (!object.path(member).isTextual()) {
      throw missing(file, member);
    }
    return object.path(member).asText();
  }

  private static BadInputException missing(Source file, String member) {
    return new BadInputException(
        Position.of(file.name()),
        "`" + member + "` is missing, or has the wrong type",
        "get the folder again, or name the files: loo replay MODULE CLIENT");
  }
}
