package dev.proxylint.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.proxylint.api.Place;
import dev.proxylint.api.Related;
import dev.proxylint.api.Related.Role;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class FormatTest {
  private static final String AWKWARD = "</script><b a=\"&\">100%s\n::error::\033[2J\u202E";
  private static final String SHOWN = "</script><b a=\"&\">100%s␊::error::␛[2J\uFFFD";

  @TempDir Path folder;
  private Result result;

  @BeforeEach
  void findOneWithAwkwardText() throws IOException {
    Path file = folder.resolve("my src/A,%&.java");
    AtomicFile.write(file, ("void place()\nrun(); // " + AWKWARD).getBytes(StandardCharsets.UTF_8));
    result =
        Samples.result(
            Samples.finding(
                RuleId.SELF_INVOKED_ASYNC,
                new Place(file, 2, 1, 3),
                AWKWARD,
                "abc",
                new Related(new Place(file, 1, 6, 5), "starts", Role.ENTRY),
                new Related(new Place(file, 1, 1, 4), "see [it](1) {0}", Role.CAUSE),
                new Related(new Place(file, 3, 1, 2), "writes", Role.EFFECT)));
  }

  @Test
  void jsonKeepsTheContract() throws IOException {
    JsonNode json = json(Format.JSON);
    assertThat(texts(json, "/version", "/summary/files", "/summary/errors"))
        .containsExactly("1", "3", "1");
    assertThat(
            texts(
                json.at("/findings/0"),
                "/rule",
                "/severity",
                "/path",
                "/line",
                "/column",
                "/message",
                "/fingerprint"))
        .containsExactly("SelfInvokedAsync", "error", "my src/A,%&.java", "2", "1", AWKWARD, "abc");
    assertThat(texts(json.at("/findings/0/related/0"), "/path", "/line", "/message"))
        .containsExactly("my src/A,%&.java", "1", "starts");
  }

  @Test
  void sarifFitsItsSchema() throws IOException {
    Schema schema;
    try (InputStream in = getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(in);
    }
    String sarif = write(Format.SARIF);
    assertThat(schema.validate(sarif, InputFormat.JSON)).isEmpty();
    assertThat(schema.validate(sarif.replace("\"note\"", "\"info\""), InputFormat.JSON))
        .isNotEmpty();
    result = new Result(List.of(), 0, List.of("a rule failed"), List.of(), Map.of());
    assertThat(schema.validate(write(Format.SARIF), InputFormat.JSON)).isEmpty();
    assertThat(texts(json(Format.SARIF), "/runs/0/invocations/0/executionSuccessful"))
        .containsExactly("false");
  }

  @Test
  void sarifHasHelpFlowFingerprintAndFix() throws IOException {
    JsonNode run = json(Format.SARIF).at("/runs/0");
    JsonNode found = run.at("/results/0");
    assertThat(
            texts(
                run.at("/tool/driver/rules").get(found.get("ruleIndex").asInt()),
                "/id",
                "/help/markdown"))
        .containsExactly("SelfInvokedAsync", RuleId.SELF_INVOKED_ASYNC.page());
    assertThat(found.get("codeFlows").findValuesAsText("startLine")).containsExactly("1", "2", "3");
    assertThat(
            texts(
                found,
                "/locations/0/physicalLocation/artifactLocation/uri",
                "/partialFingerprints/proxylint~1v1",
                "/relatedLocations/1/message/text",
                "/fixes/0/artifactChanges/0/replacements/0/insertedContent/text"))
        .containsExactly("my%20src/A%2C%25%26.java", "abc", "see \\[it\\](1) {{0}}", "self.");
  }

  @Test
  void gitLabGetsItsRequiredFields() throws IOException {
    assertThat(
            texts(
                json(Format.GITLAB).get(0),
                "/description",
                "/check_name",
                "/fingerprint",
                "/severity",
                "/location/path",
                "/location/lines/begin"))
        .containsExactly(
            AWKWARD + "; it joins; fix: move it",
            "SelfInvokedAsync",
            "abc",
            "critical",
            "my src/A,%&.java",
            "2");
  }

  @Test
  void gitHubGetsOneCommandAFinding() throws IOException {
    assertThat(write(Format.GITHUB))
        .hasLineCount(1)
        .startsWith(
            "::error file=my src/A%2C%25&.java,line=2,col=1,endColumn=4,title=SelfInvokedAsync::")
        .contains("100%25s%0A::error::");
  }

  @Test
  void checkstyleXmlParses() throws Exception {
    Element error = (Element) xml(write(Format.CHECKSTYLE)).getElementsByTagName("error").item(0);
    assertThat(((Element) error.getParentNode()).getAttribute("name"))
        .isEqualTo("my src/A,%&.java");
    assertThat(Stream.of("line", "severity", "source", "message").map(error::getAttribute))
        .containsExactly(
            "2", "error", "proxylint.SelfInvokedAsync", SHOWN + "; it joins; fix: move it");
  }

  @Test
  void htmlKeepsTextAsTextAndDrawsThePath() throws IOException {
    assertThat(write(Format.HTML))
        .containsOnlyOnce("</script>")
        .doesNotContain("<b a=", " src=", "<link")
        .contains("&lt;/script&gt;&lt;b a=&quot;&amp;&quot;&gt;100%s", "<mark>run</mark>")
        .containsSubsequence("#step-entry", "#step-around-proxy", "#step-effect", "#step-cause");
  }

  @Test
  void htmlDrawsNoBypassForAPlainCallAndGuessesNoOrder() throws IOException {
    Path file = folder.resolve("A.java");
    result =
        Samples.result(
            Samples.finding(
                RuleId.SWALLOWED_ROLLBACK,
                new Place(file, 2, 1, 1),
                "m",
                "1",
                new Related(new Place(file, 1, 1, 1), "starts", Role.ENTRY),
                new Related(new Place(file, 5, 1, 1), "calls", Role.DIRECT_CALL),
                new Related(new Place(file, 9, 1, 1), "throws", Role.EFFECT)));
    assertThat(write(Format.HTML))
        .doesNotContain("#step-around-proxy")
        .containsSubsequence(
            "<main>", "#step-finding", "</ol>", "#step-entry", "#step-direct", "#step-effect");
  }

  @ParameterizedTest
  @EnumSource(names = {"TEXT", "CHECKSTYLE", "GITHUB", "HTML"})
  void controlCharactersAreShownAndNotObeyed(Format format) throws IOException {
    assertThat(write(format)).doesNotContain("\033", "\u202E", "\n::error::");
  }

  @ParameterizedTest
  @EnumSource
  void everyRulePageIsRendered(RuleId rule) throws Exception {
    Document page = xml("<div>" + RulePages.html(rule) + "</div>");
    assertThat(page.getElementsByTagName("h1").item(0).getTextContent()).isEqualTo(rule.id());
    assertThat(page.getElementsByTagName("a").getLength()).isZero();
    assertThat(RulePages.text(rule))
        .startsWith(rule.id() + "\n===")
        .doesNotContain("```", "\n## ", "| ---");
  }

  @Test
  void pageTextLaysOutListsTablesAndCode() {
    assertThat(
            RulePages.text(
                "See [`it`](x.md).\n\n1. one\n2. two\n\n| A | B |\n| - | - |\n| a | b |\n\n```java\nrun();\n```\n"))
        .isEqualTo("See `it`.\n\n1. one\n2. two\n\n- a\n    B: b\n\n    run();\n");
  }

  private String write(Format format) throws IOException {
    StringWriter out = new StringWriter();
    format.write(new Report(result, folder, null, false), out);
    return out.toString();
  }

  private JsonNode json(Format format) throws IOException {
    return new ObjectMapper().readTree(write(format));
  }

  private static Stream<String> texts(JsonNode json, String... pointers) {
    return Stream.of(pointers).map(pointer -> json.at(pointer).asText());
  }

  private static Document xml(String text) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(text)));
  }
}
