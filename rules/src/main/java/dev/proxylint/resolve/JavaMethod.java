package dev.proxylint.resolve;

import dev.proxylint.model.DeferredBody;
import dev.proxylint.model.Extent;
import dev.proxylint.model.MethodDecl;
import dev.proxylint.model.Site;
import dev.proxylint.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A method, constructor or initializer of a class. */
public final class JavaMethod implements Element {
  private final JavaClass owner;
  private final MethodDecl decl;
  private @Nullable Scope scope;
  private @Nullable Marks marks;
  private @Nullable List<Type> parameterTypes;
  private @Nullable Body body;

  JavaMethod(JavaClass owner, MethodDecl decl) {
    this.owner = owner;
    this.decl = decl;
  }

  public JavaClass owner() {
    return owner;
  }

  public MethodDecl decl() {
    return decl;
  }

  public String name() {
    return decl.name();
  }

  public List<Variable> parameters() {
    return decl.parameters();
  }

  /** Whether it is a constructor, or the initializers of the fields. */
  public boolean isInitializer() {
    return decl.name().charAt(0) == '<';
  }

  public boolean isConstructor() {
    return decl.name().equals(MethodDecl.CONSTRUCTOR);
  }

  /** Whether it has no text of its own: the compiler or Lombok writes it, or it is compiled. */
  public boolean isImplicit() {
    return decl.extent().line() == Extent.NONE.line();
  }

  public boolean isVirtual() {
    return !isInitializer() && !isPrivate() && !isStatic();
  }

  /** Whether what it does is in view. */
  public boolean hasCode() {
    return owner.isInView() && !isAbstract();
  }

  @Override
  public String display() {
    return isInitializer() ? "the constructor of " + owner.display() : decl.name() + "()";
  }

  /** Its name with that of its class. */
  public String qualified() {
    return isInitializer() ? display() : owner.display() + "." + display();
  }

  @Override
  public Site site() {
    return decl.site();
  }

  @Override
  public int modifiers() {
    return decl.modifiers();
  }

  @Override
  public Marks marks() {
    if (marks == null) {
      marks =
          decl.annotations().isEmpty() ? Marks.NONE : new Marks(decl.annotations(), owner.scope());
    }
    return marks;
  }

  public Marks marks(Variable parameter) {
    return new Marks(parameter.annotations(), owner.scope());
  }

  /** This method as it would be without one of its annotations. */
  public JavaMethod without(Mark mark) {
    JavaMethod copy = new JavaMethod(owner, decl);
    copy.marks =
        new Marks(
            decl.annotations().stream().filter(each -> each != mark.written()).toList(),
            owner.scope());
    return copy;
  }

  public Scope scope() {
    if (scope == null) {
      scope = new Scope(owner, this);
    }
    return scope;
  }

  public List<Type> parameterTypes() {
    if (parameterTypes == null) {
      List<Type> types = new ArrayList<>(decl.parameters().size());
      for (Variable parameter : decl.parameters()) {
        types.add(scope().declared(parameter.type()));
      }
      parameterTypes = types;
    }
    return parameterTypes;
  }

  public Type returnType() {
    return scope().declared(decl.returns());
  }

  public List<JavaClass> thrown() {
    return decl.thrown().stream().map(type -> scope().declared(type).raw()).toList();
  }

  public Body body() {
    if (body == null) {
      body = new Body(this, owner.program().code(decl));
    }
    return body;
  }

  /** Whether the body holds no call and no {@code new}, where possible without a parse. */
  public boolean invokesNothing() {
    return decl.body() instanceof DeferredBody deferred
        ? deferred.invokesNothing()
        : body().invocations().isEmpty();
  }

  /** Whether the body may hold a {@code catch}, where possible without a parse. */
  public boolean mayCatch() {
    return !(decl.body() instanceof DeferredBody) || mayInvoke("catch");
  }

  /** Whether the body may hold a lambda, a method reference or a {@code new}. */
  public boolean mayHaveCallbacks() {
    return !(decl.body() instanceof DeferredBody deferred)
        || deferred.mayInvoke(DeferredBody.CALLBACK);
  }

  /** Whether the body may use {@code this} as a value, where possible without a parse. */
  public boolean mayPassThis() {
    return !(decl.body() instanceof DeferredBody deferred) || deferred.mayInvoke(DeferredBody.THIS);
  }

  /** The name of each call in the body, and some other words, where possible without a parse. */
  public List<String> calledNames() {
    return decl.body() instanceof DeferredBody deferred
        ? deferred.calledNames()
        : body().invocations().stream().map(Uses::nameOf).toList();
  }

  /** Whether the body may invoke a name with one of these hashes. */
  public boolean mayInvoke(Set<Integer> hashes) {
    boolean[] found = {false};
    forEachInvoked(hash -> found[0] = found[0] || hashes.contains(hash));
    return found[0];
  }

  /** Whether the body may invoke a name. */
  public boolean mayInvoke(String name) {
    return decl.body() instanceof DeferredBody deferred
        ? deferred.mayInvoke(name.hashCode())
        : mayInvoke(Set.of(name.hashCode()));
  }

  /** Gives the hash of each name that the body may invoke, where possible without a parse. */
  public void forEachInvoked(IntConsumer action) {
    if (decl.body() instanceof DeferredBody deferred) {
      deferred.forEachInvoked(action);
    } else if (hasCode()) {
      for (Body each : body().withLocalClasses()) {
        each.invocations().forEach(call -> action.accept(Uses.nameOf(call).hashCode()));
      }
    }
  }

  /** Whether the two have the same signature as members of a class. */
  boolean matches(JavaMethod other, JavaClass context) {
    if (parameters().size() != other.parameters().size()) {
      return false;
    }
    for (int i = 0; i < parameters().size(); i++) {
      Type mine = parameterTypes().get(i);
      Type theirs = other.parameterTypes().get(i);
      if (!mine.erasesLike(theirs)
          && !seenFrom(context, mine).erasesLike(other.seenFrom(context, theirs))) {
        return false;
      }
    }
    return true;
  }

  private Type seenFrom(JavaClass context, Type type) {
    return type.variable().isEmpty() ? type : type.with(context.thisType().as(owner).bindings());
  }

  @Override
  public String toString() {
    return owner + "." + name();
  }
}
