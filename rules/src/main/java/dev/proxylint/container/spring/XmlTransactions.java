package dev.proxylint.container.spring;

import dev.proxylint.container.Advice;
import dev.proxylint.container.Propagation;
import dev.proxylint.container.Rollback;
import dev.proxylint.container.Terms;
import dev.proxylint.container.Transaction;
import dev.proxylint.model.XmlElement;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Transaction settings by method name: {@code tx:method}, or {@code transactionAttributes}. */
final class XmlTransactions {
  private final Map<String, Advice> byPattern = new LinkedHashMap<>();

  XmlTransactions(XmlBean bean) {
    if (bean.element().name().equals("advice")) {
      bean.element().descendants().stream()
          .filter(each -> each.name().equals("method"))
          .forEach(this::method);
      return;
    }
    List<XmlElement> tables = new ArrayList<>();
    Stream.ofNullable(bean.property("transactionAttributes")).forEach(tables::add);
    bean.beans("transactionAttributeSource")
        .forEach(source -> Stream.ofNullable(source.property("properties")).forEach(tables::add));
    for (XmlElement table : tables) {
      table.descendants().stream()
          .filter(each -> each.name().equals("prop"))
          .forEach(this::property);
    }
  }

  /** An exact name beats a pattern, and a longer pattern a shorter one. */
  @Nullable Advice adviceOf(JavaMethod method) {
    String best = byPattern.containsKey(method.name()) ? method.name() : null;
    for (String pattern : best == null ? byPattern.keySet() : Set.<String>of()) {
      if (Table.matches(pattern, method.name())
          && (best == null || best.length() <= pattern.length())) {
        best = pattern;
      }
    }
    return best == null ? null : byPattern.get(best);
  }

  private void method(XmlElement method) {
    add(
        method.attribute("name"),
        method,
        method.attribute("propagation"),
        method.attribute("read-only").equals("true"),
        SpringXml.list(method.attribute("rollback-for")),
        SpringXml.list(method.attribute("no-rollback-for")));
  }

  /** Reads {@code PROPAGATION_REQUIRED,readOnly,-Exception,+Other}. */
  private void property(XmlElement property) {
    List<String> parts = SpringXml.list(property.text());
    add(
        property.attribute("key"),
        property,
        parts.stream().filter(part -> part.startsWith("PROPAGATION_")).findFirst().orElse(""),
        parts.contains("readOnly"),
        parts.stream().filter(part -> part.startsWith("-")).map(part -> part.substring(1)).toList(),
        parts.stream()
            .filter(part -> part.startsWith("+"))
            .map(part -> part.substring(1))
            .toList());
  }

  private void add(
      String pattern,
      XmlElement element,
      String propagation,
      boolean readOnly,
      List<String> on,
      List<String> notOn) {
    Propagation known = Propagation.named(propagation);
    Rollback rollback = new Rollback(Rollback.Style.SPRING, false, List.of(), List.of(), on, notOn);
    Terms terms =
        known == null ? Terms.Plain.MAY_TRANSACT : new Transaction(known, readOnly, "", rollback);
    String name = "the transaction rule \"" + pattern + "\"";
    byPattern.put(
        pattern,
        new Advice(
            Advice.Kind.TRANSACTION,
            name,
            element.site(),
            Advice.Basis.POINTCUT,
            name,
            terms,
            false,
            ""));
  }
}
