package org.necessity.properties.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.necessity.corpus.Corpus;
import org.necessity.properties.search.ModuleResult;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.source.Position;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class JUnitXmlTest {
  @Test
  void eachSpecIsACaseAndUsersTextStaysText(@TempDir Path folder) throws Exception {
    ModuleResult result = new Door().campaign(Door.SOURCE, Door.steps(50_000), new Corpus(folder));
    Diagnostic error = new Diagnostic(Position.of("a\"<&]]>\0\uD800.loo"), "</error>", "");

    String text = JUnitXml.of(List.of(result), List.of(error));

    Document xml =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(text)));
    XPath path = XPathFactory.newDefaultInstance().newXPath();
    assertThat(path.evaluate("concat(//testsuite/@tests, '/', //testsuite/@failures)", xml))
        .isEqualTo("3/2");
    assertThat(path.evaluate("//testcase[@name='Shut']/failure", xml)).contains(".unlock(4711)");
    assertThat(path.evaluate("count(//testcase[@name='Sane'][not(*)])", xml)).isEqualTo("1");
    assertThat(path.evaluate("//testcase[error/@message='</error>']/@name", xml))
        .isEqualTo("a\"<&]]>??.loo");
  }
}
