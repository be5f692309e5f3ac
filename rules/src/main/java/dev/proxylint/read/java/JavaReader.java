package dev.proxylint.read.java;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.stmt.Statement;
import dev.proxylint.model.Code;
import dev.proxylint.model.JavaFile;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.JavaUnit;
import dev.proxylint.model.Lazy;
import dev.proxylint.model.Problem;
import dev.proxylint.model.Site;
import dev.proxylint.model.TypeDecl;
import dev.proxylint.model.Variable;
import dev.proxylint.read.text.UnreadableException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns the text of a Java file into facts. Safe to call from many threads. */
public final class JavaReader {
  static {
    // Two threads that began with Code and with one of its records would wait for each other.
    Objects.requireNonNull(Code.NOTHING);
  }

  private JavaReader() {}

  /** Gives a file's text. It is asked again for the parse if the heap had no room to keep it. */
  public interface Text {
    String read() throws UnreadableException;
  }

  /** Scans a file, and leaves the parsing for later. */
  public static JavaSource scan(JavaFile file, Text text) {
    JavaText scanned;
    try {
      scanned = new JavaText(file.path(), text.read());
    } catch (UnreadableException e) {
      JavaUnit none = JavaUnit.unreadable(e.problem());
      return new JavaSource(file, "", List.of(), new int[0], e.problem(), () -> none);
    }
    WordScan scan = new WordScan(scanned);
    SoftReference<JavaText> kept = new SoftReference<>(scanned);
    Problem problem = scan.problem;
    Supplier<JavaUnit> unit =
        new Lazy<>(
            () -> problem != null ? JavaUnit.unreadable(problem) : parse(file, kept.get(), text));
    return new JavaSource(file, scan.packageName, scan.typeNames, scan.words(), problem, unit);
  }

  /** Loads the parser's classes, for a thread that has nothing else to do yet. */
  public static void warmUp() {
    String text =
        "@A(b = C.D) class X<T> extends Y { int i = 1; void m(T t) { if (t != null) n(new X(), () -> \"\"); } }";
    for (TypeDecl type :
        parse(new JavaFile(Path.of(""), Path.of(""), 0), null, () -> text).types()) {
      type.methods().forEach(method -> Objects.requireNonNull(method.body().get()));
    }
  }

  /** The comments of a file. */
  public static List<Comment> comments(Path path, String content) {
    List<Comment> comments = new ArrayList<>();
    JavaText text = new JavaText(path, content);
    Lexer lexer = new Lexer(text.chars(0, text.length()), true);
    int codeLine = 0;
    while (lexer.next() != Lexer.END) {
      int lastLine = text.site(lexer.end - 1, 0).line();
      if (lexer.token != Lexer.COMMENT) {
        codeLine = lastLine;
      } else {
        int line = text.site(lexer.start, 0).line();
        comments.add(new Comment(lexer.text(), line, lastLine, codeLine == line));
      }
    }
    return comments;
  }

  /** A comment; it is trailing if code stands before it on its first line. */
  public record Comment(String text, int line, int endLine, boolean trailing) {}

  private static JavaUnit parse(JavaFile file, @Nullable JavaText kept, Text text) {
    try {
      Skeleton skeleton =
          new Skeleton(kept != null ? kept : new JavaText(file.path(), text.read()));
      CompilationUnit tree = (CompilationUnit) skeleton.top.parse();
      DeclarationReader reader =
          new DeclarationReader(new Positions(skeleton.top), skeleton.skipped);
      List<TypeDecl> types = new ArrayList<>();
      for (TypeDeclaration<?> type : tree.getTypes()) {
        types.add(reader.type(type, false));
      }
      return new JavaUnit(skeleton.imports, skeleton.staticImports, types, null);
    } catch (UnreadableException e) {
      return JavaUnit.unreadable(e.problem());
    } catch (NotJava e) {
      return JavaUnit.unreadable(e.problem);
    } catch (StackOverflowError e) {
      return JavaUnit.unreadable(tooDeep(Site.startOf(file.path())));
    }
  }

  /** Parses one body that was left out. */
  static Code body(JavaText text, int open, int close, List<Variable> parameters) {
    try {
      Piece piece = Skeleton.body(text, open, close);
      Statement block = StatementReader.statementsOf(piece.parse()).get(0);
      return new DeclarationReader(new Positions(piece), Map.of())
          .body(block.asBlockStmt(), parameters);
    } catch (NotJava e) {
      return new Code.Unreadable(e.problem);
    } catch (StackOverflowError e) {
      return new Code.Unreadable(tooDeep(text.site(open, 1)));
    }
  }

  private static Problem tooDeep(Site site) {
    return new Problem(site, "an expression or statement is nested too deeply to parse");
  }
}
