package dev.proxylint.model;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** A method body that is parsed on first use, and that can say without a parse what it invokes. */
public final class DeferredBody implements Supplier<Code> {
  /** Stands among the hashes for a lambda, a method reference or a {@code new}. */
  public static final int CALLBACK = "new".hashCode();

  /** Stands among the hashes for a {@code this} that is used as a value. */
  public static final int THIS = "this".hashCode();

  private final int[] invoked;
  private final Supplier<List<String>> called;
  private final Lazy<Code> code;

  public DeferredBody(int[] invoked, Supplier<List<String>> called, Supplier<Code> parse) {
    this.called = called;
    this.invoked = invoked;
    this.code = new Lazy<>(parse);
  }

  /** Gives the hash of each method or class name that the body invokes, and of some others. */
  public void forEachInvoked(IntConsumer action) {
    for (int hash : invoked) {
      action.accept(hash);
    }
  }

  /** The name of each call, in order, and some other words. */
  public List<String> calledNames() {
    return called.get();
  }

  public boolean mayInvoke(int hash) {
    for (int each : invoked) {
      if (each == hash) {
        return true;
      }
    }
    return false;
  }

  public boolean invokesNothing() {
    return invoked.length == 0;
  }

  @Override
  public Code get() {
    return code.get();
  }
}
