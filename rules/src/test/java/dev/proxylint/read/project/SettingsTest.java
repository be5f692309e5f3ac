package dev.proxylint.read.project;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SettingsTest extends OnDisk {
  private String values(String file, String text) {
    write(file, text);
    assertThat(problems()).isEmpty();
    return read().settings().get(0).values().toString();
  }

  @Test
  void properties() {
    assertThat(
            values(
                "application-dev.properties",
                "\uFEFFa=1\r\na = 2 \r\nb: x\\\r\n  \\u00e9\r\n#---\r\na 3"))
        .isEqualTo("{a=[2, 3], b=[xé]}");
  }

  @Test
  void yamlIsFlattened() {
    assertThat(
            values(
                "application.yml",
                """
        base: &base {x: 1, y: 2}
        spring:
          aop.auto:\tfalse
          list: [a, b]
          copy:
            <<: *base
            y: !custom 3
        ---
        spring.aop.auto: true
        """))
        .isEqualTo(
            "{base.x=[1], base.y=[2], spring.aop.auto=[false, true], spring.list=[a, b], spring.copy.y=[3], spring.copy.x=[1]}");
  }

  @Test
  void yamlMayHoldPlaceholdersAndTemplates() {
    assertThat(
            values(
                "bootstrap.yaml",
                """
        a: @project.version@
        {{- if .Values.b }}
        b: {{ .Values.b | default "x: y" }}
        {{- end }}
        c: [${C:1}]
        """))
        .isEqualTo("{a=[@project.version@], b=[{{ .Values.b | default \"x: y\" }}], c=[${C:1}]}");
  }

  @Test
  void validYamlIsNotTakenForATemplate() {
    assertThat(values("application.yml", "a: \"${A:user=\\\"me\\\"}\""))
        .isEqualTo("{a=[${A:user=\"me\"}]}");
    assertThat(values("application.yml", "a: [\"${\", b] # }")).isEqualTo("{a=[${, b]}");
  }

  @Test
  void lombokConfig() {
    assertThat(values("lombok.config", "# x = 1\na += A\na += B\na += C\na -= B\nb = 1\nb = 2"))
        .isEqualTo("{a=[A, C], b=[2]}");
  }

  @Test
  void springFactories() {
    assertThat(values("META-INF/spring.factories", "k=\\\n a.A,\\\n a.B"))
        .isEqualTo("{k=[a.A, a.B]}");
  }

  @Test
  void imports() {
    write("a/other.imports", "no");
    assertThat(values("META-INF/spring/x.imports", "# all\na.A # first\n\na.B"))
        .isEqualTo("{a.A=[], a.B=[]}");
  }

  @Test
  void faultsComeWithPlaceAndCause() {
    StringBuilder aliases = new StringBuilder("a0: &a0 [x]\n");
    for (int i = 1; i < 60; i++) {
      aliases.append("a%s: &a%1$s [*a%2$s, *a%2$s]\n".formatted(i, i - 1));
    }
    write("application-a.yml", "a: 1\n  b: 2");
    write("application-b.yml", aliases.toString());
    write("application-c.yml", "a: " + "[".repeat(100_000));
    write("application-d.properties", "# C:\\users\npath=C:\\users");
    write("application-e.properties", "a=1\n<<<<<<< HEAD\n=======\n>>>>>>> b");
    write("application-f.yml", "a: 1\nb: \u0001");
    assertThat(problems())
        .satisfiesExactly(
            problem -> assertThat(problem).startsWith("application-a.yml:2:4 malformed YAML"),
            problem -> assertThat(problem).endsWith("too many values"),
            problem -> assertThat(problem).endsWith("nested more than 100 deep"),
            problem -> assertThat(problem).startsWith("application-d.properties:2:8 "),
            problem -> assertThat(problem).endsWith(":2:1 a merge conflict starts here"),
            problem ->
                assertThat(problem)
                    .endsWith(":2:4 malformed YAML: the character U+0001 is not allowed"));
  }
}
