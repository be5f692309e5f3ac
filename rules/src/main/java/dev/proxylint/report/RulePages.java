package dev.proxylint.report;

import dev.proxylint.api.RuleId;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** A rule's page of the manual, for places that do not show Markdown. */
public final class RulePages {
  private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());

  private RulePages() {}

  /** An HTML fragment that is also well-formed XML. It starts with the title as {@code h1}. */
  public static String html(RuleId rule) {
    return html(rule.page());
  }

  static String html(String markdown) {
    return HtmlRenderer.builder()
        .extensions(EXTENSIONS)
        .escapeHtml(true)
        .build()
        .render(parse(markdown));
  }

  /** Plain text for a terminal, wrapped, with examples indented. */
  public static String text(RuleId rule) {
    return text(rule.page());
  }

  static String text(String markdown) {
    return PageText.of(parse(markdown));
  }

  private static Node parse(String markdown) {
    Node page = Parser.builder().extensions(EXTENSIONS).build().parse(markdown);
    page.accept(
        new AbstractVisitor() {
          @Override
          public void visit(Link link) {
            // Links to other pages of the manual lead nowhere from inside a report or a tool.
            if (!link.getDestination().startsWith("https://")) {
              while (link.getFirstChild() != null) {
                link.insertBefore(link.getFirstChild());
              }
              link.unlink();
            }
          }
        });
    return page;
  }
}
