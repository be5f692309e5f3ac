package dev.proxylint.resolve;

import org.jspecify.annotations.Nullable;

/**
 * What a call names, before dispatch.
 *
 * @param receiver the static type on which the method is looked up
 * @param method null if no declaration is known, or none can be singled out
 * @param ambiguous whether several overloads may fit
 * @param implicitThis for a call with no receiver, the class whose {@code this} it is made on
 */
public record Callee(
    Type receiver,
    @Nullable JavaMethod method,
    boolean ambiguous,
    @Nullable JavaClass implicitThis,
    LibraryCall library) {}
