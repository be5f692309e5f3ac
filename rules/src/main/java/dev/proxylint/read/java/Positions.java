package dev.proxylint.read.java;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import dev.proxylint.model.Extent;
import dev.proxylint.model.Site;
import java.util.function.Consumer;

/** Where the nodes of the tree that is being read stand in their file. */
final class Positions {
  private Condensed current;

  Positions(Condensed start) {
    current = start;
  }

  JavaText text() {
    return current.text();
  }

  /** Parses and reads, in turn, the pieces that were cut out of a class or block. */
  void forEachPiece(Node node, Consumer<BodyDeclaration<?>> read) {
    Condensed around = current;
    for (Condensed piece : around.piecesOf(node)) {
      current = piece;
      read.accept(piece.<BodyDeclaration<?>>parse(JavaParser::parseBodyDeclaration));
    }
    current = around;
  }

  int start(Node node) {
    return current.start(node);
  }

  int last(Node node) {
    return current.last(node);
  }

  Site site(Node node, int length) {
    return text().site(start(node), length);
  }

  /** The site of a node's last word. */
  Site tail(Node node, int length) {
    return text().site(current.lastWord(node), length);
  }

  Extent extent(Node node) {
    Site from = site(node, 0);
    Site to = text().site(last(node), 0);
    return new Extent(from.line(), from.column(), to.line(), to.column());
  }
}
