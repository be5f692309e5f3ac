package dev.proxylint.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a body does: its calls, values and control flow, without the rest of the syntax. Nodes are
 * told apart by identity, not by {@code equals}.
 */
public sealed interface Code {
  /** No statement, or no value. */
  @SuppressWarnings("ClassInitializationDeadlock") // JavaReader has this interface loaded first.
  Code NOTHING = new Sequence(List.of());

  /** The parts in the order of evaluation. Methods of local and anonymous classes are not parts. */
  default List<Code> parts() {
    return List.of();
  }

  /** Whether it surely ends in a jump. */
  default boolean jumps() {
    return this instanceof Exit
        || (this instanceof Sequence row
            && !row.parts.isEmpty()
            && row.parts.get(row.parts.size() - 1).jumps());
  }

  /** A call or a {@code new}. */
  sealed interface Invocation extends Code {
    List<Code> arguments();

    /** Whether it is written with {@code ::}, so that its arguments are not in view. */
    boolean reference();

    Site site();
  }

  /** {@code this} or {@code super}, with its qualifier if it has one. */
  record This(String qualifier, boolean isSuper, Site site) implements Code {}

  /** A field, type or package. */
  record Name(@Nullable Code target, String name) implements Code {
    @Override
    public List<Code> parts() {
      return target == null ? List.of() : List.of(target);
    }
  }

  /** A use of a parameter or local variable. */
  record Local(Variable variable) implements Code {}

  /** A call; {@code this(..)} and {@code super(..)} have the name of a constructor. */
  record Call(
      @Nullable Code target, String name, List<Code> arguments, boolean reference, Site site)
      implements Invocation {
    @Override
    public List<Code> parts() {
      return target == null ? arguments : join(target, arguments);
    }
  }

  /** {@code new}, with the body of its anonymous class if it has one. */
  record New(
      TypeRef type, List<Code> arguments, @Nullable TypeDecl body, boolean reference, Site site)
      implements Invocation {
    @Override
    public List<Code> parts() {
      return arguments;
    }
  }

  /** A lambda. A method reference is a lambda that returns the referenced call. */
  record Lambda(List<Variable> parameters, Code body, Site site) implements Code {
    @Override
    public List<Code> parts() {
      return List.of(body);
    }

    /** The call behind a method reference. */
    public @Nullable Invocation referenced() {
      return body instanceof Exit exit
              && exit.value() instanceof Invocation call
              && call.reference()
          ? call
          : null;
    }
  }

  /** A literal; the type is a primitive's name, {@code java.lang.String} or {@code null}. */
  record Literal(String type, String value) implements Code {}

  /** {@code X.class}. */
  record ClassLiteral(TypeRef type) implements Code {}

  /** An annotation inside another. */
  record Nested(Annotation annotation) implements Code {}

  /** A cast, or any value whose type is spelt out. */
  record Cast(TypeRef type, Code value) implements Code {
    @Override
    public List<Code> parts() {
      return List.of(value);
    }
  }

  /** An assignment, or a declaration with a value. */
  record Assign(Code target, Code value) implements Code {
    @Override
    public List<Code> parts() {
      return List.of(value, target);
    }
  }

  /** An operator as written, or one of the constants here. */
  record Operation(String operator, List<Code> operands) implements Code {
    /** The elements of an array. */
    public static final String ARRAY = "{}";

    /** An element of the first operand, by index or in a loop. */
    public static final String ELEMENT = "[]";

    /** The new value in {@code x++} or {@code x += y}. */
    public static final String UPDATE = "+=";

    @Override
    public List<Code> parts() {
      return operands;
    }
  }

  /** Statements in a row. */
  record Sequence(List<Code> parts) implements Code {}

  /**
   * {@code if}, {@code ?:} or {@code switch}: exactly one arm runs.
   *
   * @param labels of a switch, the constants by which each arm is reached; none for an arm that
   *     other values reach too
   */
  record Branch(Code condition, List<Code> arms, List<List<Code>> labels) implements Code {
    /** A choice between two arms. */
    public Branch(Code condition, Code then, Code otherwise) {
      this(condition, List.of(then, otherwise), List.of());
    }

    public boolean isSwitch() {
      return !labels.isEmpty();
    }

    @Override
    public List<Code> parts() {
      return join(condition, arms);
    }
  }

  /** Any loop. */
  record Loop(Code condition, Code body) implements Code {
    @Override
    public List<Code> parts() {
      return List.of(condition, body);
    }
  }

  /** {@code try}; the resources run before the body and are closed after it. */
  record Try(Code resources, Code body, List<Catch> catches, Code finalizer) implements Code {
    @Override
    public List<Code> parts() {
      List<Code> parts = new ArrayList<>(List.of(resources, body));
      parts.addAll(catches);
      parts.add(finalizer);
      return parts;
    }
  }

  /** One {@code catch} clause. */
  record Catch(Variable variable, List<TypeRef> types, Code body) implements Code {
    @Override
    public List<Code> parts() {
      return List.of(body);
    }
  }

  /** A jump, with the value that it carries. {@code yield} is a break. */
  record Exit(Kind kind, Code value, Site site) implements Code {
    /** Where it jumps to. */
    public enum Kind {
      RETURN,
      THROW,
      BREAK,
      CONTINUE
    }

    @Override
    public List<Code> parts() {
      return List.of(value);
    }
  }

  /** The declaration of a local class. */
  record LocalType(TypeDecl type) implements Code {}

  /** A body that could not be parsed. */
  record Unreadable(Problem problem) implements Code {}

  private static List<Code> join(Code first, List<Code> rest) {
    Code[] all = new Code[rest.size() + 1];
    all[0] = first;
    for (int i = 1; i < all.length; i++) {
      all[i] = rest.get(i - 1);
    }
    return Arrays.asList(all);
  }
}
