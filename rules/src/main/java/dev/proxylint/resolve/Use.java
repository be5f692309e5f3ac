package dev.proxylint.resolve;

import dev.proxylint.model.Code;

/** A call or creation, with the body that holds it. */
public record Use(Body body, Code.Invocation invocation) {
  public Callee callee() {
    return body.callee(invocation);
  }

  /** The class whose text holds it. */
  public JavaClass owner() {
    return body.method().owner();
  }
}
