package org.necessity.corpus;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;

/**
 * The text of an entry's file: a Loo client between two comments.
 *
 * <pre>
 * // necessity-corpus {"format":1,"kind":"finding","module":"Bank","origin":"../b.loo","spec":"S"}
 * client
 * ...
 * // end
 * </pre>
 *
 * <p>Every format starts with the same marker and an object with {@code format}, so that a release
 * can tell a newer entry from a damaged one. Unknown keys are ignored: adding one needs no new
 * format. The last line tells a truncated entry from one that no longer compiles. Nothing in the
 * text depends on when or by which run it was written, so two git branches that save the same
 * finding do not conflict.
 */
final class EntryFormat {
  private static final int FORMAT = 1;
  private static final String MARKER = "// necessity-corpus ";
  private static final String END = "// end";
  private static final String FINDING = "finding";
  private static final String SEED = "seed";
  private static final JsonMapper JSON =
      JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private EntryFormat() {}

  static String write(Label label, String client) {
    ObjectNode header = JSON.createObjectNode();
    header.put("format", FORMAT);
    header.put("kind", label.isFinding() ? FINDING : SEED);
    header.put("module", label.module());
    header.put("origin", label.origin());
    if (label.isFinding()) {
      header.put("spec", label.spec());
    }
    if (label.unshrunk()) {
      header.put("unshrunk", true);
    }
    try {
      return MARKER + JSON.writeValueAsString(header) + "\n" + client.strip() + "\n" + END + "\n";
    } catch (JsonProcessingException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Undoes what git and editors do to a file: a byte-order mark, and other line endings. */
  static String normalise(String content) {
    String unmarked = content.startsWith("\uFEFF") ? content.substring(1) : content;
    return unmarked.replace("\r\n", "\n").replace('\r', '\n');
  }

  static Entry read(Path file, String content) throws CorpusException {
    if (!content.startsWith(MARKER) && !MARKER.startsWith(content)) {
      throw new CorpusException(
          file, "not a corpus entry: it does not start with '" + MARKER.strip() + "'");
    }
    int lineEnd = content.indexOf('\n');
    if (lineEnd < 0) {
      throw truncated(file);
    }
    Label label = label(file, content.substring(MARKER.length(), lineEnd));
    String body = content.substring(lineEnd).stripTrailing();
    if (!body.endsWith("\n" + END)) {
      throw truncated(file);
    }
    return new Entry(file, label, body.substring(1, body.length() - END.length()));
  }

  private static CorpusException truncated(Path file) {
    return new CorpusException(file, "truncated: its last line is not '" + END + "'");
  }

  private static Label label(Path file, String line) throws CorpusException {
    JsonNode header;
    try {
      header = JSON.readTree(line);
    } catch (JsonProcessingException malformed) {
      throw new CorpusException(file, "damaged: its first line does not hold valid JSON");
    }
    JsonNode format = header.path("format");
    if (!format.isInt() || format.intValue() < 1) {
      throw new CorpusException(file, "damaged: its first line gives no format number");
    }
    if (format.intValue() > FORMAT) {
      throw new CorpusException(
          file,
          "written in format %s, and this release reads up to format %s: upgrade Necessity to use it"
              .formatted(format.intValue(), FORMAT));
    }
    String kind = required(file, header, "kind");
    if (!kind.equals(FINDING) && !kind.equals(SEED)) {
      throw new CorpusException(file, "damaged: its kind is neither finding nor seed");
    }
    return new Label(
        required(file, header, "module"),
        header.path("origin").asText(""),
        kind.equals(FINDING) ? required(file, header, "spec") : null,
        kind.equals(FINDING) && header.path("unshrunk").booleanValue());
  }

  private static String required(Path file, JsonNode header, String key) throws CorpusException {
    JsonNode value = header.path(key);
    if (!value.isTextual() || value.textValue().isEmpty()) {
      throw new CorpusException(file, "damaged: its first line gives no " + key);
    }
    return value.textValue();
  }
}
