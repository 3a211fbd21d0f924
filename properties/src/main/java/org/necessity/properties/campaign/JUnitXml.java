package org.necessity.properties.campaign;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.necessity.properties.report.Palette;
import org.necessity.properties.report.TextReport;
import org.necessity.properties.search.ModuleResult;
import org.necessity.properties.search.SpecResult;
import org.necessity.runtime.source.Diagnostic;

/** Results in the XML that CI servers read: a suite for each module, and a case for each spec. */
final class JUnitXml {
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  private final XMLStreamWriter xml;

  /** A test: passed if {@code outcome} is empty, else a "failure" or an "error". */
  private record Case(String name, long millis, String outcome, String message, String details) {}

  private JUnitXml(XMLStreamWriter xml) {
    this.xml = xml;
  }

  /**
   * The document.
   *
   * @param errors what kept modules from being searched; they must not pass for green
   */
  static String of(List<ModuleResult> modules, List<Diagnostic> errors) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      JUnitXml document = new JUnitXml(xml);
      xml.writeStartDocument("UTF-8", "1.0");
      document.start(0, "testsuites");
      for (ModuleResult module : modules) {
        document.suite(
            module.subject().referee().module().name(),
            module.specs().stream().map(spec -> caseOf(module, spec)).toList());
      }
      if (!errors.isEmpty()) {
        document.suite("errors", errors.stream().map(JUnitXml::caseOf).toList());
      }
      document.end(0);
      xml.close();
    } catch (XMLStreamException impossible) {
      throw new IllegalStateException(impossible);
    }
    return text + "\n";
  }

  private static Case caseOf(ModuleResult module, SpecResult spec) {
    String name = spec.spec().name();
    return spec.verdict() == SpecResult.Verdict.UNREFUTED
        ? new Case(name, spec.millis(), "", "", "")
        : new Case(
            name,
            spec.millis(),
            "failure",
            name + " is " + spec.verdict().word(),
            TextReport.of(module, spec, Palette.PLAIN));
  }

  private static Case caseOf(Diagnostic error) {
    return new Case(error.at().toString(), 0, "error", error.message(), error.render());
  }

  private void suite(String name, List<Case> cases) throws XMLStreamException {
    start(1, "testsuite");
    attribute("name", name);
    attribute("tests", cases.size());
    attribute("failures", cases.stream().filter(test -> test.outcome().equals("failure")).count());
    attribute("errors", cases.stream().filter(test -> test.outcome().equals("error")).count());
    attribute("time", seconds(cases.stream().mapToLong(Case::millis).max().orElse(0)));
    for (Case test : cases) {
      start(2, "testcase");
      attribute("classname", name);
      attribute("name", test.name());
      attribute("time", seconds(test.millis()));
      if (!test.outcome().isEmpty()) {
        xml.writeStartElement(test.outcome());
        attribute("message", test.message());
        xml.writeCharacters(legal(test.details()));
        xml.writeEndElement();
      }
      xml.writeEndElement();
    }
    end(1);
  }

  private void start(int depth, String element) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(element);
  }

  private void end(int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeEndElement();
  }

  private void attribute(String name, Object value) throws XMLStreamException {
    xml.writeAttribute(name, legal(value.toString()));
  }

  private static BigDecimal seconds(long millis) {
    return BigDecimal.valueOf(millis, 3);
  }

  /** XML has no way to write most control characters, even escaped. */
  private static String legal(String text) {
    return NOT_XML.matcher(text).replaceAll("?");
  }
}
