package dev.rasterizer.io.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.error.InputException;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlReaderTest {
  private static XmlReader open(String text) {
    return XmlReader.open(text.getBytes(UTF_8), "a.xml");
  }

  private static void assertRefused(String text, String message) {
    assertThatThrownBy(() -> open(text).skip())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void walksChildrenAndGathersText() {
    XmlReader xml = open("<a><b><c/></b><d k='v'>1<!-- & -->2<![CDATA[<&x;>]]><e>3</e></d></a>");
    assertThat(xml.nextChild()).isTrue();
    xml.skip();
    assertThat(xml.nextChild()).isTrue();
    assertThat(xml.name() + xml.attribute("k")).isEqualTo("dv");
    assertThat(xml.text()).isEqualTo("12<&x;>3");
    assertThat(xml.nextChild()).isFalse();
    assertThat(xml.nextChild()).isFalse();
  }

  @Test
  void namespacesHaveScopeAndNeedNotBeDeclared() {
    XmlReader xml =
        open("<a xmlns='1' xmlns:p='2' p:k='x' k='y'><p:b xmlns:p='3'/><p:c/><q:d q:k='z'/></a>");
    assertThat(xml.attributeCount()).isEqualTo(2);
    assertThat(xml.namespace() + xml.attribute("k") + xml.attribute("p")).isEqualTo("1ynull");
    StringBuilder seen = new StringBuilder();
    while (xml.nextChild()) {
      seen.append(xml.name()).append(xml.namespace()).append(xml.attribute("k")).append(' ');
      xml.skip();
    }
    assertThat(seen).hasToString("b3null c2null dz ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE a [<!ENTITY x 'y'>]><a>&x;</a>",
        "<!DOCTYPE a [<!ENTITY x SYSTEM 'other.txt'>]><a>&x;</a>",
        "<!DOCTYPE a [<!ENTITY % x SYSTEM 'other.dtd'>%x;]><a/>",
        "<!DOCTYPE a [<!-- ]> --><!ENTITY x 'y'><!ENTITY z '&x;&x;&x;'>]><a k='&z;'/>",
        "<!DOCTYPE a SYSTEM 'other.dtd'><a>&x;</a>"
      })
  void entitiesAreRefused(String text) {
    assertRefused(text, "never expanded");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE a><a>x</a>",
        "<!DOCTYPE a PUBLIC '-//x>' 'missing.dtd'><a>x</a>",
        "<!DOCTYPE a [<!ELEMENT a ANY><!-- <!ENTITY isn't here -->]><a>x</a>",
        "\r\n\n <?xml version='1.1' encoding='no-such'?><!-- a -- b --><a>x</a>",
        "\ufeff<a>x</a>\0\0\0",
        "<a>x</a><a>more</a>",
      })
  void whatSurroundsTheRootIsHarmless(String text) {
    assertThat(open(text).text()).isEqualTo("x");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16, UTF-16, é日",
    "UTF-16LE, UTF-8, é日",
    "UTF-16BE, UTF-16, é日",
    "UTF-8, UTF-16, é日",
    "UTF-8, ISO-8859-1, é日",
    "windows-1252, UTF-8, é€",
    "windows-1252, ISO-8859-1, é€",
    "windows-1252, UTF-16, é€",
    "windows-1251, windows-1251, куб",
    "Shift_JIS, Shift_JIS, 立方体"
  })
  void textIsDecodedAsItWasSaved(String saved, String declared, String word) {
    String text = "<?xml version=\"1.0\" encoding=\"" + declared + "\"?><a>" + word + "</a>";
    assertThat(XmlReader.open(text.getBytes(Charset.forName(saved)), "a").text()).isEqualTo(word);
  }

  @Test
  void forbiddenCharactersAndBareAmpersandsAreMended() {
    XmlReader xml = open("<a k='R&D\1&#0;&#x41;&lt;'>a\0b\uffffc & d&#1;&</a>");
    assertThat(xml.attribute("k")).isEqualTo("R&D  A<");
    assertThat(xml.text()).isEqualTo("a b c & d &");
  }

  @Test
  void limitsAreOursAndNotTheJdks() {
    open("<a>".repeat(Limits.NESTING) + "</a>".repeat(Limits.NESTING)).skip();
    assertRefused("<a>".repeat(Limits.NESTING + 1), "nested deeper than the limit");
    assertThat(open("<a>" + "&lt;".repeat(200_000) + "</a>").text()).hasSize(200_000);
    StringBuilder wide = new StringBuilder("<a");
    for (int i = 0; i < 500; i++) {
      wide.append(" k").append(i).append("=''");
    }
    assertThat(open(wide + "/>").attributeCount()).isEqualTo(500);
  }

  @Test
  void faultsNameTheirLineInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertRefused(
          "<?xml version='1.0'?>\n<a>\r\n<b></c>\n</a>",
          "a.xml:3: this is not well-formed XML: an end tag does not match its start tag, at"
              + " \"<b></c>\"");
      assertRefused("\n<a>\n<b k=1/>\n</a>", "a.xml:3: this is not well-formed XML: a tag, an");
      assertRefused("<a>\n<b>", "a.xml:2: the XML is cut short");
      assertRefused("solid cube", "this is not XML");
      assertRefused(" ", "there is no XML element");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void everyTruncationIsRefusedInSilence() {
    byte[] whole =
        "<?xml version='1.0'?><!DOCTYPE a [<!ELEMENT a ANY>]><a k='é'><![CDATA[x]]>&lt;<?p?></a>"
            .getBytes(UTF_8);
    PrintStream before = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      for (int length = 0; length < whole.length; length++) {
        byte[] cut = Arrays.copyOf(whole, length);
        assertThatThrownBy(() -> XmlReader.open(cut, "a").skip())
            .isInstanceOf(InputException.class);
      }
    } finally {
      System.setErr(before);
    }
    assertThat(printed.size()).isZero();
  }
}
