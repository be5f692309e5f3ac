package dev.proxylint.read.java;

import dev.proxylint.model.Problem;
import dev.proxylint.model.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass over a file: its package, types and words, and any damage that needs no parser. */
final class WordScan {
  /** JavaParser recurses on brackets, and its look-ahead is quadratic in their depth. */
  static final int MAX_NESTING = 500;

  private static final int NEW = "new".hashCode();
  private static final int CLASS = "class".hashCode();
  private static final int INTERFACE = "interface".hashCode();
  private static final int ENUM = "enum".hashCode();
  private static final int RECORD = "record".hashCode();
  private static final int[] BEFORE_CALL =
      Stream.of("return", "else", "yield", "throw", "assert", "do", "case", "when")
          .mapToInt(String::hashCode)
          .sorted()
          .toArray();

  String packageName = "";
  final List<String> typeNames = new ArrayList<>(1);
  @Nullable Problem problem;

  private final JavaText text;
  private final Lexer lexer;
  private final int[] open = new int[MAX_NESTING];
  private int depth;
  private int[] words = new int[512];
  private int count;

  private int previous;
  private int previousHash;
  private boolean mayBeCall;
  private boolean inTypeHead;
  private int angles;

  WordScan(JavaText text) {
    this.text = text;
    this.lexer = new Lexer(text.chars(0, text.length()), false);
    lexer.next();
    while (problem == null && lexer.token != Lexer.END) {
      if (lexer.token == Lexer.WORD) {
        word();
      } else {
        symbol();
      }
    }
    if (problem == null && depth > 0) {
      int at = open[depth - 1];
      fail(at, "the file ends before this '" + lexer.chars[at] + "' is closed");
    }
  }

  int[] words() {
    int[] found = new int[count];
    int next = 0;
    for (int word : words) {
      if (word != 0) {
        found[next++] = word;
      }
    }
    Arrays.sort(found);
    return found;
  }

  private void word() {
    int hash = lexer.hash;
    if (depth == 0 && previous != '.' && (lexer.is("import") || lexer.is("package"))) {
      boolean isPackage = lexer.is("package");
      String name = qualifiedName(null, isPackage);
      packageName = isPackage ? name : packageName;
      return;
    }
    if (hash == NEW && previous != ':') {
      qualifiedName(Word.CREATED, false);
      return;
    }
    if (previous == ':' && lexer.start > 1 && endsReference()) {
      add(hash == NEW ? Word.CREATED.of(previousHash) : Word.CALLED.of(hash));
    } else if (hash == NEW) {
      qualifiedName(Word.CREATED, false);
      return;
    }
    if ((hash == CLASS || hash == INTERFACE || hash == ENUM || hash == RECORD)
        && lexer.declaresType(previous)) {
      lexer.next();
      if (depth == 0) {
        typeNames.add(lexer.text());
      }
      inTypeHead = true;
      angles = 0;
    } else if (inTypeHead && angles == 0) {
      add(Word.SUPERTYPE.of(hash));
    }
    mention();
    mayBeCall = previous != Lexer.WORD || Arrays.binarySearch(BEFORE_CALL, previousHash) >= 0;
    previousHash = lexer.hash;
    advance();
  }

  private boolean endsReference() {
    int at = lexer.start - 1;
    while (at > 1 && lexer.chars[at] <= ' ') {
      at--;
    }
    return lexer.chars[at - 1] == ':';
  }

  private void symbol() {
    switch (lexer.token) {
      case '@' -> {
        if (lexer.peek() == Lexer.WORD) {
          qualifiedName(Word.ANNOTATION, false);
          return;
        }
      }
      case '(' -> {
        if (previous == Lexer.WORD && mayBeCall) {
          add(Word.CALLED.of(previousHash));
        }
        push();
      }
      case '{' -> {
        inTypeHead &= depth > 0 && lexer.chars[open[depth - 1]] == '(' && previous != Lexer.WORD;
        push();
      }
      case '[' -> push();
      case ')' -> pop('(');
      case '}' -> pop('{');
      case ']' -> pop('[');
      case '<' -> {
        angles++;
        if (lexer.charAt(lexer.start + 6) == '<'
            && new String(lexer.chars, lexer.start, 7).equals("<<<<<<<")) {
          fail(lexer.start, "a merge conflict starts here");
        }
      }
      case '>' -> angles--;
      case Lexer.UNCLOSED ->
          fail(
              lexer.start,
              lexer.chars[lexer.start] == '/'
                  ? "the file ends inside this comment"
                  : "this literal is never closed");
      default -> {}
    }
    advance();
  }

  /** Reads the dotted name after the current token, and stops on the first token past it. */
  private String qualifiedName(@Nullable Word use, boolean wanted) {
    lexer.next();
    if (use == Word.ANNOTATION && lexer.is("interface")) {
      previous = '@';
      return "";
    }
    if (use == null && lexer.is("static")) {
      lexer.next();
    }
    String name = "";
    int prefix = 0;
    for (int segment = 0; lexer.token == Lexer.WORD; segment++) {
      mention();
      previousHash = lexer.hash;
      if (wanted) {
        name = segment == 0 ? lexer.text() : name + "." + lexer.text();
      } else if (segment < 3) {
        prefix = segment == 0 ? lexer.hash : extend(prefix * 31 + '.');
        if (segment > 0 || lexer.peek() == '.') {
          add(Word.PACKAGE.of(prefix));
        }
      }
      if (lexer.next() != '.') {
        break;
      }
      lexer.next();
    }
    if (use != null) {
      add(use.of(previousHash));
    }
    previous = '@';
    return name;
  }

  private int extend(int hash) {
    int sum = hash;
    for (int at = lexer.start; at < lexer.end; at++) {
      sum = lexer.chars[at] == JavaText.FILLER ? sum : sum * 31 + lexer.chars[at];
    }
    return sum;
  }

  private void mention() {
    char first = lexer.chars[lexer.start];
    if (first > 'z' || (first < 'a' && first > '9')) {
      add(Word.MENTIONED.of(lexer.hash));
    }
  }

  private void advance() {
    previous = lexer.token;
    lexer.next();
  }

  private void push() {
    if (depth == MAX_NESTING) {
      fail(lexer.start, "brackets are nested more than " + MAX_NESTING + " deep");
    } else {
      open[depth++] = lexer.start;
    }
  }

  private void pop(char expected) {
    char closing = (char) lexer.token;
    if (depth == 0) {
      fail(lexer.start, "this '" + closing + "' closes nothing");
    } else if (lexer.chars[open[--depth]] != expected) {
      int at = open[depth];
      fail(at, "this '" + lexer.chars[at] + "' is not closed before a '" + closing + "'");
    }
  }

  private void fail(int offset, String cause) {
    problem = new Problem(text.site(offset, 1), cause);
  }

  private void add(int word) {
    int[] table = words;
    int slot = (word >>> 12) & (table.length - 1);
    while (table[slot] != 0) {
      if (table[slot] == word) {
        return;
      }
      slot = (slot + 1) & (table.length - 1);
    }
    table[slot] = word;
    if (++count * 2 > table.length) {
      words = new int[table.length * 4];
      count = 0;
      for (int old : table) {
        if (old != 0) {
          add(old);
        }
      }
    }
  }
}
