package dev.proxylint.read.classes;

import dev.proxylint.model.TypeParameter;
import dev.proxylint.model.TypeRef;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;

/** The generic signature or descriptor of a class, method or field. */
final class Signature extends SignatureVisitor {
  private final Map<String, List<Part>> bounds = new LinkedHashMap<>();
  private final List<Part> supertypes = new ArrayList<>();
  private final List<Part> parameters = new ArrayList<>();
  private final List<Part> thrown = new ArrayList<>();
  private final Part returns = new Part();
  private List<Part> currentBounds = new ArrayList<>();

  private Signature() {
    super(Opcodes.ASM9);
  }

  /** A field's type comes out as the only supertype. */
  static Signature of(String text) {
    Signature signature = new Signature();
    if (!text.isEmpty()) {
      new SignatureReader(text).accept(signature);
    }
    return signature;
  }

  static String name(String internalName) {
    return internalName.replace('/', '.').replace('$', '.');
  }

  List<TypeParameter> variables() {
    List<TypeParameter> variables = new ArrayList<>();
    bounds.forEach(
        (name, parts) ->
            variables.add(
                new TypeParameter(name, parts.isEmpty() ? TypeRef.OBJECT : parts.get(0).type())));
    return variables;
  }

  List<TypeRef> supertypes() {
    return types(supertypes);
  }

  List<TypeRef> parameters() {
    return types(parameters);
  }

  List<TypeRef> thrown() {
    return types(thrown);
  }

  TypeRef returns() {
    return returns.type();
  }

  @Override
  public void visitFormalTypeParameter(String name) {
    currentBounds = new ArrayList<>();
    bounds.put(name, currentBounds);
  }

  @Override
  public SignatureVisitor visitClassBound() {
    return added(currentBounds);
  }

  @Override
  public SignatureVisitor visitInterfaceBound() {
    return added(currentBounds);
  }

  @Override
  public SignatureVisitor visitSuperclass() {
    return added(supertypes);
  }

  @Override
  public SignatureVisitor visitInterface() {
    return added(supertypes);
  }

  @Override
  public SignatureVisitor visitParameterType() {
    return added(parameters);
  }

  @Override
  public SignatureVisitor visitReturnType() {
    return returns;
  }

  @Override
  public SignatureVisitor visitExceptionType() {
    return added(thrown);
  }

  private static Part added(List<Part> parts) {
    Part part = new Part();
    parts.add(part);
    return part;
  }

  private static List<TypeRef> types(List<Part> parts) {
    List<TypeRef> types = new ArrayList<>(parts.size());
    for (Part part : parts) {
      types.add(part.type());
    }
    return types;
  }

  /** One type within a signature. */
  private static final class Part extends SignatureVisitor {
    private final List<Part> arguments = new ArrayList<>(0);
    private String name = TypeRef.OBJECT.name();
    private int dimensions;

    Part() {
      super(Opcodes.ASM9);
    }

    TypeRef type() {
      return new TypeRef(name, types(arguments), dimensions);
    }

    @Override
    public void visitBaseType(char descriptor) {
      name = Type.getType(String.valueOf(descriptor)).getClassName();
    }

    @Override
    public void visitTypeVariable(String variable) {
      name = variable;
    }

    @Override
    public SignatureVisitor visitArrayType() {
      dimensions++;
      return this;
    }

    @Override
    public void visitClassType(String internalName) {
      name = name(internalName);
    }

    @Override
    public void visitInnerClassType(String inner) {
      name += "." + inner;
      arguments.clear();
    }

    @Override
    public void visitTypeArgument() {
      added(arguments);
    }

    @Override
    public SignatureVisitor visitTypeArgument(char wildcard) {
      return added(arguments);
    }
  }
}
