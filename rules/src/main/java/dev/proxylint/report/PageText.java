package dev.proxylint.report;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;

/** Lays a Markdown page out for a terminal. */
final class PageText {
  private static final int WIDTH = 80;

  private PageText() {}

  static String of(Node page) {
    return blocks(page, WIDTH, "\n");
  }

  private static String blocks(Node parent, int width, String gap) {
    return children(parent).stream()
        .map(child -> block(child, width))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(gap));
  }

  private static String block(Node node, int width) {
    if (node instanceof Heading heading) {
      String title = inline(heading);
      return title + "\n" + (heading.getLevel() == 1 ? "=" : "-").repeat(title.length()) + "\n";
    } else if (node instanceof Paragraph) {
      return wrap(inline(node), width);
    } else if (node instanceof FencedCodeBlock code) {
      return indent(code.getLiteral(), "    ");
    } else if (node instanceof IndentedCodeBlock code) {
      return indent(code.getLiteral(), "    ");
    } else if (node instanceof ListBlock) {
      return list(node, width);
    } else if (node instanceof TableBlock) {
      return table(node, width);
    }
    return blocks(node, width, "\n");
  }

  private static String list(Node list, int width) {
    StringBuilder text = new StringBuilder();
    int number = 1;
    for (Node item : children(list)) {
      String bullet = list instanceof OrderedList ? number++ + ". " : "- ";
      text.append(hanging(bullet, blocks(item, width - bullet.length(), "")));
    }
    return text.toString();
  }

  /** Cells hold sentences, which columns would not fit: each row becomes a small list. */
  private static String table(Node table, int width) {
    List<List<String>> rows =
        children(table).stream()
            .flatMap(part -> children(part).stream())
            .map(row -> children(row).stream().map(PageText::inline).toList())
            .toList();
    List<String> titles = rows.get(0);
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows.subList(1, rows.size())) {
      text.append(hanging("- ", wrap(row.get(0), width - 2)));
      for (int i = 1; i < row.size(); i++) {
        text.append(indent(wrap(titles.get(i) + ": " + row.get(i), width - 4), "    "));
      }
    }
    return text.toString();
  }

  private static String inline(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    } else if (node instanceof Code code) {
      return "`" + code.getLiteral() + "`";
    } else if (node instanceof HtmlInline html) {
      return html.getLiteral();
    } else if (node.getFirstChild() == null) {
      return " ";
    }
    String text = children(node).stream().map(PageText::inline).collect(Collectors.joining());
    return node instanceof Link link ? text + " <" + link.getDestination() + ">" : text;
  }

  private static String wrap(String paragraph, int width) {
    StringBuilder text = new StringBuilder();
    int used = 0;
    for (String word : paragraph.strip().split(" +", -1)) {
      if (used > 0 && used + 1 + word.length() > width) {
        text.append('\n');
        used = 0;
      } else if (used > 0) {
        text.append(' ');
        used++;
      }
      text.append(word);
      used += word.length();
    }
    return text.append('\n').toString();
  }

  private static String hanging(String bullet, String text) {
    return bullet + indent(text, " ".repeat(bullet.length())).stripLeading();
  }

  private static String indent(String text, String margin) {
    return text.lines()
        .map(line -> line.isEmpty() ? "\n" : margin + line + "\n")
        .collect(Collectors.joining());
  }

  private static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }
}
