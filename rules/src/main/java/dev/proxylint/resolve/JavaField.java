package dev.proxylint.resolve;

import dev.proxylint.model.FieldDecl;
import dev.proxylint.model.Site;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** A field of a class. */
public final class JavaField implements Element {
  private final JavaClass owner;
  private final FieldDecl decl;
  private @Nullable Type type;
  private @Nullable Marks marks;

  JavaField(JavaClass owner, FieldDecl decl) {
    this.owner = owner;
    this.decl = decl;
  }

  public JavaClass owner() {
    return owner;
  }

  public FieldDecl decl() {
    return decl;
  }

  public String name() {
    return decl.name();
  }

  public Type type() {
    if (type == null) {
      type = owner.scope().type(decl.type());
    }
    return type;
  }

  public boolean isTransient() {
    return Modifier.isTransient(decl.modifiers());
  }

  @Override
  public String display() {
    return decl.name();
  }

  @Override
  public Site site() {
    return decl.site();
  }

  @Override
  public Marks marks() {
    if (marks == null) {
      marks = new Marks(decl.annotations(), owner.scope());
    }
    return marks;
  }

  @Override
  public int modifiers() {
    boolean madeFinal =
        !Modifier.isStatic(decl.modifiers())
            && !marks().has("lombok.experimental.NonFinal")
            && (owner.marks().has("lombok.Value")
                || owner
                    .marks()
                    .direct("lombok.experimental.FieldDefaults")
                    .filter(mark -> mark.value("makeFinal").isTrue())
                    .isPresent());
    return decl.modifiers() | (madeFinal ? Modifier.FINAL : 0);
  }
}
