package dev.proxylint.model;

/** From the first to the last character of a declaration, annotations included. */
public record Extent(int line, int column, int endLine, int endColumn) {
  /** The extent of a declaration that has no source text. */
  public static final Extent NONE = new Extent(0, 0, 0, 0);

  /** Whether it has a text that starts at or before a place. */
  public boolean startsBy(Site site) {
    return line > 0 && (site.line() > line || (site.line() == line && site.column() >= column));
  }

  public boolean contains(Site site) {
    return startsBy(site)
        && (site.line() < endLine || (site.line() == endLine && site.column() <= endColumn));
  }
}
