package dev.proxylint.cli;

import dev.proxylint.Linter;
import java.util.List;

/** The entry point of the runnable jar. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(new Commands(Terminal.system(), new Linter()::lint).run(List.of(args)));
  }
}
