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
  private static final int NOT_THERE = Integer.MIN_VALUE;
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
  private final int[] open = new int[Limits.NESTING];
  private int depth;
  private final WordSet words = new WordSet();

  private int previous;
  private int previousHash;
  private boolean mayBeCall;
  private boolean inTypeHead;
  private int angles;

  /** The words before the last few {@code <}, so that {@code Box<T>::new} creates a Box. */
  private final int[] generics = new int[64];

  /** From {@code ::} to its name, and from {@code new} to its bracket, the angles at the start. */
  private int referenceAngles = NOT_THERE;

  private int creationAngles = NOT_THERE;
  private int referenced;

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
    return words.sorted();
  }

  private void word() {
    int hash = lexer.hash;
    if (depth == 0 && previous != '.' && (lexer.is("import") || lexer.is("package"))) {
      boolean isPackage = lexer.is("package");
      String name = qualifiedName(null, isPackage);
      packageName = isPackage ? name : packageName;
      return;
    }
    boolean isNew = hash == NEW && lexer.is("new");
    if (angles == referenceAngles) {
      add(isNew ? Word.CREATED.of(referenced) : Word.CALLED.of(hash));
      referenceAngles = NOT_THERE;
    } else if (isNew) {
      qualifiedName(Word.CREATED, false);
      creationAngles = lexer.token == '(' ? NOT_THERE : angles;
      return;
    } else if (angles == creationAngles) {
      add(Word.CREATED.of(hash));
    }
    if ((hash == CLASS || hash == INTERFACE || hash == ENUM || hash == RECORD)
        && lexer.declaresType(previous)) {
      lexer.next();
      if (depth == 0) {
        typeNames.add(lexer.text());
      }
      if (hash == ENUM) {
        add(Word.CREATED.of(lexer.hash));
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
        // An annotation's bracket may stand between new and the class.
        creationAngles = previous == '@' ? creationAngles : NOT_THERE;
        push();
      }
      case '{' -> {
        inTypeHead &= depth > 0 && lexer.chars[open[depth - 1]] == '(' && previous != Lexer.WORD;
        push();
      }
      case '[' -> {
        creationAngles = angles == creationAngles ? NOT_THERE : creationAngles;
        push();
      }
      case ':' -> {
        if (previous == ':') {
          referenceAngles = angles;
          referenced = previousHash;
        }
      }
      case ')' -> pop('(');
      case '}' -> pop('{');
      case ']' -> pop('[');
      case '<' -> {
        generics[angles++ & (generics.length - 1)] = previousHash;
        if (lexer.charAt(lexer.start + 6) == '<'
            && new String(lexer.chars, lexer.start, 7).equals("<<<<<<<")) {
          fail(lexer.start, "a merge conflict starts here");
        }
      }
      case '>' -> previousHash = generics[--angles & (generics.length - 1)];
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
    StringBuilder name = wanted ? new StringBuilder() : null;
    int prefix = 0;
    for (int segment = 0; lexer.token == Lexer.WORD; segment++) {
      mention();
      previousHash = lexer.hash;
      if (name != null) {
        name.append(segment == 0 ? "" : ".").append(lexer.text());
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
    return name == null ? "" : name.toString();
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
    if (first > 'z' || (first < 'a' && (first > '9' || first == '$'))) {
      add(Word.MENTIONED.of(lexer.hash));
    }
  }

  private void advance() {
    previous = lexer.token;
    lexer.next();
  }

  private void push() {
    if (depth == Limits.NESTING) {
      fail(lexer.start, "brackets are nested more than " + Limits.NESTING + " deep");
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
    words.add(word);
  }
}
