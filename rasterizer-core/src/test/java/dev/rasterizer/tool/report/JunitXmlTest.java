package dev.rasterizer.tool.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class JunitXmlTest {
  /** What we write of each element; junit-10.xsd allows these, and requires no others. */
  private static final Map<String, List<String>> ATTRIBUTES =
      Map.of(
          "testsuites", List.of("name", "tests", "failures", "errors", "time"),
          "testsuite", List.of("name", "tests", "failures", "errors", "skipped", "time"),
          "testcase", List.of("name", "classname", "time"),
          "failure", List.of("message", "type"),
          "error", List.of("message", "type"),
          "skipped", List.of("message"),
          "system-err", List.of());

  private static Document parsed(Run run) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(JunitXml.of(run))));
  }

  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  @Test
  void everyElementAndAttributeIsOneThatJenkinsAllows() throws Exception {
    List<Element> all = elements(parsed(SampleResults.ofEveryKind()).getElementsByTagName("*"));
    assertThat(all).extracting(Element::getTagName).hasSameElementsAs(ATTRIBUTES.keySet());
    for (Element element : all) {
      NamedNodeMap attributes = element.getAttributes();
      assertThat(
              IntStream.range(0, attributes.getLength())
                  .mapToObj(i -> attributes.item(i).getNodeName()))
          .containsExactlyInAnyOrderElementsOf(ATTRIBUTES.get(element.getTagName()));
      assertThat(element.getAttribute("time")).matches("(\\d+\\.\\d{3})?");
    }
  }

  @Test
  void warningsAreStandardErrorAndFailOnlyAStrictRun() throws Exception {
    Document xml = parsed(SampleResults.ofEveryKind());
    List<Element> cases = elements(xml.getElementsByTagName("testcase"));
    assertThat(elements(cases.get(1).getElementsByTagName("*")))
        .extracting(element -> element.getTagName() + " " + element.getTextContent())
        .containsExactly("system-err warning: no skin.png\n");
    Element strict = elements(cases.get(2).getElementsByTagName("failure")).get(0);
    assertThat(strict.getAttribute("message")).isEqualTo("failed on warnings: no skin.png");
    assertThat(strict.getTextContent()).contains("nothing was drawn").doesNotContain("accept");
    assertThat(xml.getDocumentElement().getAttribute("failures")).isEqualTo("2");
  }

  @Test
  void whatXmlForbidsOrAReaderCannotSeeIsSpeltOut() throws Exception {
    String name = new String(new char[] {'a', 0, 0x202e, 0x200f, 0xd800, 'b', 0xffff});
    Document xml = parsed(SampleResults.run(List.of(SampleResults.changed(name, name, 1))));
    assertThat(elements(xml.getElementsByTagName("testcase")).get(0).getAttribute("name"))
        .isEqualTo("a\\u0000\\u202e\\u200f\\ud800b" + (char) 0xfffd);
    assertThat(xml.getDocumentElement().getTextContent()).matches("[ -~\\n\\x{fffd}]*");
  }
}
