package dev.proxylint.read.java;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.Position;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.nodeTypes.NodeWithExtends;
import com.github.javaparser.ast.nodeTypes.NodeWithImplements;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.proxylint.model.Code;
import dev.proxylint.model.DeferredBody;
import dev.proxylint.model.Extent;
import dev.proxylint.model.JavaFile;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.MethodDecl;
import dev.proxylint.model.Site;
import dev.proxylint.model.TypeDecl;
import dev.proxylint.model.Word;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Compares what the reader makes of a file with the tree that plain JavaParser makes of it. */
final class Agreement {
  private final JavaSource source;
  private final Set<String> read = new TreeSet<>();
  private final Set<String> parsed = new TreeSet<>();
  private final List<String> differences = new ArrayList<>();
  private final boolean compared;

  Agreement(Path path, String text) {
    source = JavaReader.scan(new JavaFile(path, path, 0), () -> text);
    if (source.unit().problem() != null) {
      differences.add("unreadable: " + source.unit().problem());
    }
    source.unit().types().forEach(type -> visit(type, null));
    ParserConfiguration configuration =
        new ParserConfiguration()
            .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_25)
            .setAttributeComments(false);
    configuration.getProcessors().clear();
    ParseResult<CompilationUnit> plain = new JavaParser(configuration).parse(text);
    compared = plain.isSuccessful();
    if (compared) {
      plain.getResult().orElseThrow().walk(this::visit);
      parsed.stream().filter(f -> !read.contains(f)).forEach(f -> differences.add("missed " + f));
      read.stream().filter(f -> !parsed.contains(f)).forEach(f -> differences.add("made up " + f));
    }
  }

  List<String> differences() {
    return differences;
  }

  /** False if plain JavaParser refuses the file: then only the word scans were checked. */
  boolean compared() {
    return compared;
  }

  /** The methods, calls and creations that the reader found, as {@code call name line:column}. */
  Set<String> read() {
    return read;
  }

  private void visit(TypeDecl type, Set<Integer> announced) {
    for (MethodDecl method : type.methods()) {
      if (method.extent() != Extent.NONE) {
        read.add(fact("method", method.name(), method.site()));
      }
      Set<Integer> names = announced;
      if (method.body() instanceof DeferredBody deferred) {
        names = new HashSet<>();
        deferred.forEachInvoked(names::add);
      }
      visit(method.body().get(), names);
    }
    type.types().forEach(nested -> visit(nested, announced));
  }

  private void visit(Code code, Set<Integer> announced) {
    if (code instanceof Code.Unreadable unreadable) {
      differences.add("unreadable: " + unreadable.problem());
    } else if (code instanceof Code.Call call) {
      read.add(fact("call", call.name(), call.site()));
      expectAnnounced(call.name(), announced);
      if (!call.name().equals(MethodDecl.CONSTRUCTOR)) {
        expect(Word.CALLED, call.name());
      }
    } else if (code instanceof Code.New creation) {
      read.add(fact("new", "", creation.site()));
      expectAnnounced(DeferredBody.CALLBACK, "a callback", announced);
      if (creation.type().dimensions() == 0) {
        expectAnnounced(creation.type().simpleName(), announced);
        expect(Word.CREATED, creation.type().simpleName());
      }
      if (creation.body() != null) {
        visit(creation.body(), announced);
      }
    } else if (code instanceof Code.LocalType local) {
      visit(local.type(), announced);
    } else if (code instanceof Code.Lambda) {
      expectAnnounced(DeferredBody.CALLBACK, "a callback", announced);
    } else if (code instanceof Code.Catch) {
      expectAnnounced("catch", announced);
    }
    code.parts().forEach(part -> visit(part, announced));
  }

  private void visit(Node node) {
    if (node instanceof CallableDeclaration<?> callable) {
      String name =
          node instanceof MethodDeclaration ? callable.getNameAsString() : MethodDecl.CONSTRUCTOR;
      found("method", name, callable.getName());
    } else if (node instanceof MethodCallExpr call) {
      found("call", call.getNameAsString(), call.getName());
    } else if (node instanceof ExplicitConstructorInvocationStmt) {
      found("call", MethodDecl.CONSTRUCTOR, node);
    } else if (node instanceof ObjectCreationExpr creation) {
      found("new", "", creation.getScope().isPresent() ? creation.getType().getName() : node);
    } else if (node instanceof EnumConstantDeclaration entry && entry.getClassBody().isNonEmpty()) {
      found("new", "", entry.getName());
    } else if (node instanceof MethodReferenceExpr reference) {
      String name = reference.getIdentifier();
      Position end = node.getEnd().orElseThrow();
      Site site = new Site(source.path(), end.line, end.column - name.length() + 1, 0);
      parsed.add(name.equals("new") ? fact("new", "", site) : fact("call", name, site));
    } else {
      checkWords(node);
    }
  }

  private void checkWords(Node node) {
    if (node instanceof AnnotationExpr annotation) {
      expect(Word.ANNOTATION, annotation.getName().getIdentifier());
      if (annotation.getName().getQualifier().isPresent()) {
        expectPackages(annotation.getNameAsString());
      }
    } else if (node instanceof ImportDeclaration imported && !imported.isModule()) {
      expectPackages(imported.getNameAsString());
    } else if (node instanceof SimpleName name
        && !Character.isLowerCase(name.getIdentifier().charAt(0))
        && !(node.getParentNode().get() instanceof ClassOrInterfaceDeclaration c
            && c.isCompact())) {
      expect(Word.MENTIONED, name.getIdentifier());
    }
    List<ClassOrInterfaceType> supertypes = new ArrayList<>();
    if (node instanceof NodeWithExtends<?> type) {
      supertypes.addAll(type.getExtendedTypes());
    }
    if (node instanceof NodeWithImplements<?> type) {
      supertypes.addAll(type.getImplementedTypes());
    }
    supertypes.forEach(type -> expect(Word.SUPERTYPE, type.getNameAsString()));
  }

  private void expectPackages(String name) {
    List<String> segments = List.of(name.split("\\."));
    for (int count = 1; count <= Math.min(3, segments.size()); count++) {
      expect(Word.PACKAGE, String.join(".", segments.subList(0, count)));
    }
  }

  private void expect(Word word, String name) {
    if (!source.has(word, name)) {
      differences.add("the scan lacks " + word + " " + name);
    }
  }

  private void expectAnnounced(String name, Set<Integer> announced) {
    expectAnnounced(name.hashCode(), name, announced);
  }

  private void expectAnnounced(int hash, String name, Set<Integer> announced) {
    if (announced != null && !announced.contains(hash)) {
      differences.add("a body does not announce " + name);
    }
  }

  private void found(String kind, String name, Node node) {
    Position at = node.getBegin().orElseThrow();
    parsed.add(fact(kind, name, new Site(source.path(), at.line, at.column, 0)));
  }

  private static String fact(String kind, String name, Site site) {
    return (kind + " " + name).strip() + " " + site.line() + ":" + site.column();
  }
}
