package dev.proxylint.read.xml;

import dev.proxylint.model.Problem;
import dev.proxylint.model.Site;
import dev.proxylint.model.XmlElement;
import dev.proxylint.read.text.SourceText;
import dev.proxylint.read.text.TextCursor;
import dev.proxylint.read.text.UnreadableException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Parses one XML document. */
public final class XmlDocument {
  private static final int MAX_DEPTH = 500;

  /** Stands in for the {@code &} of an entity reference, so that the reference stays text. */
  private static final char AMPERSAND = '\uF8F0';

  private static final List<String> PREDEFINED =
      List.of("#", "amp;", "lt;", "gt;", "quot;", "apos;");

  private record Open(
      String namespace,
      String name,
      Map<String, String> attributes,
      List<XmlElement> children,
      StringBuilder text,
      Site site) {}

  private final Path file;
  private final String text;
  private final TextCursor cursor;
  private final Deque<Open> open = new ArrayDeque<>();
  private int scanned;

  private XmlDocument(Path file, String text) {
    this.file = file;
    this.text = text;
    this.cursor = new TextCursor(file, text);
  }

  /** The text of a file, in the encoding that its XML declaration names. */
  public static String textOf(Path file) throws UnreadableException {
    byte[] bytes = SourceText.bytesOf(file);
    String head = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
    return SourceText.decode(file, bytes, SourceText.charsetNamed(declaredEncoding(head))).text();
  }

  /** Parses as a container does, with namespaces. */
  public static XmlElement parse(Path file, String text) throws UnreadableException {
    return parse(file, text, false);
  }

  /** Parses as Maven does, which knows no namespaces and accepts the entities of HTML. */
  public static XmlElement parseLoosely(Path file, String text) throws UnreadableException {
    return parse(file, text, true);
  }

  private static XmlElement parse(Path file, String text, boolean loose)
      throws UnreadableException {
    // The parser miscounts lines that end in a lone CR.
    String plain = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    int doctype = Markup.doctype(plain);
    if (doctype >= 0 || (loose && plain.indexOf('&') >= 0)) {
      plain = withoutDtd(plain, doctype);
    }
    XmlDocument document = new XmlDocument(file, plain);
    try {
      return document.root(factory(loose).createXMLStreamReader(new StringReader(plain)));
    } catch (XMLStreamException e) {
      TextCursor.refuseMergeConflict(file, text);
      throw document.malformed(e);
    }
  }

  private static XMLInputFactory factory(boolean loose) {
    // A host may bring another StAX implementation, with other defaults.
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, !loose);
    return factory;
  }

  private static @Nullable String declaredEncoding(String head) {
    int key = head.indexOf("encoding");
    int end = head.indexOf("?>");
    if (!head.startsWith("<?xml") || key < 0 || key > end) {
      return null;
    }
    String[] quoted = head.substring(key, end).replace('\'', '"').split("\"");
    return quoted.length > 1 ? quoted[1] : null;
  }

  /** Blanks the DOCTYPE and disarms entity references. Every other character keeps its place. */
  private static String withoutDtd(String text, int doctype) {
    char[] chars = text.toCharArray();
    for (int at = text.indexOf('&'); at >= 0; at = text.indexOf('&', at + 1)) {
      boolean predefined = false;
      for (String name : PREDEFINED) {
        predefined |= text.startsWith(name, at + 1);
      }
      chars[at] = predefined ? '&' : AMPERSAND;
    }
    int end = doctype < 0 ? doctype : Markup.endOfDoctype(text, doctype);
    for (int i = doctype; i < end; i++) {
      chars[i] = chars[i] == '\n' ? '\n' : ' ';
    }
    return new String(chars);
  }

  private XmlElement root(XMLStreamReader reader) throws XMLStreamException, UnreadableException {
    // Given a second DOCTYPE, the parser would start to scan it, and print its complaints.
    int doctype = Markup.doctype(text);
    if (doctype >= 0) {
      throw cursor.refusal(doctype, 9, "malformed XML: a second DOCTYPE");
    }
    List<XmlElement> top = new ArrayList<>();
    while (reader.hasNext()) {
      switch (next(reader)) {
        case XMLStreamConstants.START_ELEMENT -> open.push(start(reader));
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
          if (!open.isEmpty()) {
            open.element()
                .text
                .append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
          }
        }
        case XMLStreamConstants.END_ELEMENT -> {
          XmlElement element = finish(open.pop());
          (open.isEmpty() ? top : open.element().children).add(element);
        }
        default -> {}
      }
    }
    if (top.isEmpty()) {
      throw UnreadableException.of(file, "malformed XML: it has no root element");
    }
    return top.get(0);
  }

  private static int next(XMLStreamReader reader) throws XMLStreamException {
    try {
      return reader.next();
    } catch (RuntimeException parserFault) {
      // The parser lacks the messages for some faults, and fails while it looks them up.
      throw new XMLStreamException("this is not allowed here", reader.getLocation());
    }
  }

  private Open start(XMLStreamReader reader) throws UnreadableException {
    int start = Math.max(scanned, Markup.nextStartTag(text, scanned));
    scanned = Markup.endOfName(text, start);
    if (open.size() == MAX_DEPTH) {
      throw cursor.refusal(
          start, scanned - start, "elements are nested more than " + MAX_DEPTH + " deep");
    }
    Map<String, String> attributes = Map.of();
    if (reader.getAttributeCount() > 0) {
      attributes = new LinkedHashMap<>();
      for (int i = 0; i < reader.getAttributeCount(); i++) {
        attributes.put(key(reader, i), reader.getAttributeValue(i).replace(AMPERSAND, '&'));
      }
      attributes = Collections.unmodifiableMap(attributes);
    }
    return new Open(
        Objects.requireNonNullElse(reader.getNamespaceURI(), ""),
        reader.getLocalName(),
        attributes,
        new ArrayList<>(),
        new StringBuilder(),
        cursor.siteAt(start, scanned - start));
  }

  private static String key(XMLStreamReader reader, int attribute) {
    String uri = reader.getAttributeNamespace(attribute);
    String name = reader.getAttributeLocalName(attribute);
    return uri == null || uri.isEmpty()
        ? name
        : uri.substring(uri.lastIndexOf('/') + 1) + ":" + name;
  }

  private static XmlElement finish(Open element) {
    return new XmlElement(
        element.namespace,
        element.name,
        element.attributes,
        List.copyOf(element.children),
        element.text.toString().strip().replace(AMPERSAND, '&'),
        element.site);
  }

  private UnreadableException malformed(XMLStreamException e) {
    String message = String.valueOf(e.getMessage());
    int label = message.indexOf("Message: ");
    String cause = (label < 0 ? message : message.substring(label + 9)).strip();
    // Namespace faults come as a key and its arguments: "...#ElementPrefixUnbound?tx&tx:advice".
    if (cause.contains("PrefixUnbound?")) {
      String[] names = cause.substring(cause.indexOf('?') + 1).split("&");
      String prefix = names[cause.contains("#Attribute") ? names.length - 1 : 0];
      cause = "no xmlns:" + prefix + " declares the prefix " + prefix;
    } else if (cause.contains("NotUnique?")) {
      cause = "an attribute is given twice";
    } else if (cause.contains("REC-xml-names")) {
      cause = "a namespace is wrongly declared";
    }
    Location at = e.getLocation();
    Site site =
        at == null
            ? Site.startOf(file)
            : new Site(file, Math.max(1, at.getLineNumber()), Math.max(1, at.getColumnNumber()), 0);
    cause = cause.endsWith(".") ? cause.substring(0, cause.length() - 1) : cause;
    return new UnreadableException(new Problem(site, "malformed XML: " + cause));
  }
}
