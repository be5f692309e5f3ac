package dev.proxylint.read.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.SimpleName;
import dev.proxylint.model.Extent;
import dev.proxylint.model.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** What the nodes of the tree that is being read are called, and where they stand in their file. */
final class Positions {
  private Piece current;

  Positions(Piece start) {
    current = start;
  }

  JavaText text() {
    return current.text();
  }

  /** Parses and reads, in turn, the pieces that were cut out from between a node's braces. */
  void forEachPiece(Node node, Consumer<BodyDeclaration<?>> read) {
    Piece around = current;
    for (Piece piece : around.piecesOf(node)) {
      current = piece;
      read.accept((BodyDeclaration<?>) piece.parse());
    }
    current = around;
  }

  /** Reads the elements of a list; those that were cut out, from what their pieces hold. */
  <N extends Node, T> List<T> listed(
      List<N> nodes, Function<Node, List<N>> inPiece, Function<N, T> read) {
    Piece around = current;
    List<Piece> elements = nodes.size() == 1 ? around.elementsOf(nodes.get(0)) : List.of();
    if (elements.isEmpty()) {
      return Syntax.each(nodes, read);
    }
    List<T> results = new ArrayList<>(elements.size());
    for (Piece element : elements) {
      current = element;
      List<N> held = inPiece.apply(element.parse());
      for (int i = 0; i < held.size(); i++) {
        results.add(read.apply(held.get(i)));
      }
    }
    current = around;
    return List.copyOf(results);
  }

  boolean hasPieces(Node node) {
    return !current.piecesOf(node).isEmpty();
  }

  /** A name, or the content of a string, as it is written in the file. */
  String written(String alias) {
    return current.written(alias);
  }

  String name(SimpleName node) {
    return written(node.getIdentifier());
  }

  String name(Name node) {
    String last = written(node.getIdentifier());
    Name qualifier = node.getQualifier().orElse(null);
    return qualifier == null ? last : name(qualifier) + "." + last;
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
