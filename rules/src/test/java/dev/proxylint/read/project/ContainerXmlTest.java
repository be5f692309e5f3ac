package dev.proxylint.read.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.model.Site;
import dev.proxylint.model.XmlElement;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContainerXmlTest extends OnDisk {
  private XmlElement only() {
    assertThat(problems()).isEmpty();
    assertThat(read().xmlFiles()).hasSize(1);
    return read().xmlFiles().get(0).root();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void placesAreThoseOfTheTagNames(String lineEnd) {
    Path file =
        write(
            "a.xml",
            """
        <?xml version="1.0"?>
        <!-- <bean/> --><beans xmlns="http://www.springframework.org/schema/beans"
            xmlns:p="http://www.springframework.org/schema/p" xmlns:tx="urn:tx">
        \t<bean id="😀>"
              p:dao-ref="dao"> a &amp; <![CDATA[<b>]]> </bean><?pi <c ?><tx:advice
          />
        </beans>
        """
                .replace("\n", lineEnd));
    XmlElement beans = only();
    assertThat(beans.descendants())
        .extracting(XmlElement::site)
        .containsExactly(
            new Site(file, 2, 18, 5), new Site(file, 4, 3, 4), new Site(file, 5, 66, 9));
    assertThat(beans.children().get(0).attributes())
        .isEqualTo(Map.of("id", "😀>", "p:dao-ref", "dao"));
    assertThat(beans.children().get(0).text()).isEqualTo("a & <b>");
    assertThat(beans.children("advice"))
        .extracting(XmlElement::namespace)
        .containsExactly("urn:tx");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1251", "KOI8-R"})
  void declaredEncodingIsHonoured(String name) {
    write(
        "a.xml",
        ("<?xml version='1.0' encoding='" + name + "'?><beans id='заказ'/>")
            .getBytes(Charset.forName(name)));
    assertThat(only().attribute("id")).isEqualTo("заказ");
  }

  @Test
  void neitherDtdNorEntityIsLoaded() {
    Path other = write("other.txt", "loaded");
    write(
        "a.xml",
        """
        <!DOCTYPE beans SYSTEM "%s" [
          <!-- it's --> <!ENTITY other SYSTEM "%1$s"> <!ENTITY inner "]>">
        ]>
        <beans id="&inner;">&other;</beans>
        """
            .formatted(other.toUri()));
    assertThat(only().text()).isEqualTo("&other;");
    assertThat(only().attribute("id")).isEqualTo("&inner;");
    assertThat(only().site().line()).isEqualTo(4);
  }

  @Test
  void otherXmlIsNeverReported() {
    write("logback.xml", "<configuration><beans>");
    write("empty.xml", "");
    write("noise.xml", new byte[500]);
    write("coffee.xml", "<beans xmlns='urn:coffee'/>");
    write("late.xml", "<!--" + " licence".repeat(5000) + "--><web-app/>");
    assertThat(only().name()).isEqualTo("web-app");
  }

  @Test
  void emptyBeansXmlStillMarksABeanArchive() {
    write("META-INF/beans.xml", "");
    assertThat(only().name()).isEqualTo("beans");
  }

  @Test
  void mapperKeepsOnlyItsStatementsNamesAndIds() {
    write(
        "a.xml",
        "<mapper namespace='a.Orders'><update id='save' timeout='1'>update <if/></update></mapper>");
    XmlElement update = only().children().get(0);
    assertThat(only().attribute("namespace")).isEqualTo("a.Orders");
    assertThat(update)
        .isEqualTo(
            new XmlElement("", "update", Map.of("id", "save"), List.of(), "", update.site()));
  }

  @Test
  void faultsComeWithPlaceAndCause() {
    write("a.xml", "<beans>\r<bean>\r</beans>");
    write("b.xml", "<beans>\n<tx:advice/></beans>");
    write("c.xml", "<beans>" + "<a>".repeat(100_000));
    write("d.xml", "<beans/>");
    assertThat(problems()).hasSize(3);
    assertThat(problems().get(0)).startsWith("a.xml:3:").contains("malformed XML", "bean");
    assertThat(problems().get(1))
        .startsWith("b.xml:2:")
        .endsWith("no xmlns:tx declares the prefix tx");
    assertThat(problems().get(2)).endsWith("nested more than 500 deep");
    assertThat(read().xmlFiles()).hasSize(1);
  }
}
