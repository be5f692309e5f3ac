package dev.proxylint.read.classes;

import dev.proxylint.model.Annotation;
import dev.proxylint.model.Code;
import dev.proxylint.model.Extent;
import dev.proxylint.model.FieldDecl;
import dev.proxylint.model.MethodDecl;
import dev.proxylint.model.Site;
import dev.proxylint.model.TypeDecl;
import dev.proxylint.model.TypeRef;
import dev.proxylint.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Summarises one class file: its members, generics and run-time annotations. */
final class ClassFileReader extends ClassVisitor {
  private static final int MODIFIERS =
      Opcodes.ACC_PUBLIC
          | Opcodes.ACC_PROTECTED
          | Opcodes.ACC_PRIVATE
          | Opcodes.ACC_STATIC
          | Opcodes.ACC_FINAL
          | Opcodes.ACC_ABSTRACT;

  private final List<Annotation> annotations = new ArrayList<>();
  private final List<FieldDecl> fields = new ArrayList<>();
  private final List<MethodDecl> methods = new ArrayList<>();
  private @Nullable TypeDecl result;

  private ClassFileReader() {
    super(Opcodes.ASM9);
  }

  static TypeDecl read(byte[] bytes) {
    // ASM refuses versions newer than itself, but what is read here has not changed in years.
    bytes[6] = 0;
    bytes[7] = (byte) Opcodes.V17;
    ClassFileReader reader = new ClassFileReader();
    new ClassReader(bytes).accept(reader, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
    return Objects.requireNonNull(reader.result);
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      @Nullable String signature,
      @Nullable String superName,
      String[] interfaces) {
    StringBuilder plain = new StringBuilder(superName == null ? "" : "L" + superName + ";");
    for (String each : interfaces) {
      plain.append('L').append(each).append(';');
    }
    Signature parts = Signature.of(signature != null ? signature : plain.toString());
    boolean isInterface = (access & Opcodes.ACC_INTERFACE) != 0;
    TypeDecl.Kind kind = isInterface ? TypeDecl.Kind.INTERFACE : TypeDecl.Kind.CLASS;
    List<TypeRef> supertypes = new ArrayList<>(parts.supertypes());
    boolean hasSuperclass = superName != null && !supertypes.remove(TypeRef.OBJECT);
    result =
        new TypeDecl(
            (access & Opcodes.ACC_ANNOTATION) != 0 ? TypeDecl.Kind.ANNOTATION : kind,
            name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('$')) + 1),
            access & MODIFIERS,
            parts.variables(),
            supertypes,
            hasSuperclass,
            annotations,
            fields,
            methods,
            List.of(),
            Site.NOWHERE,
            Extent.NONE);
  }

  @Override
  public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    return visible ? annotation(descriptor, annotations::add) : null;
  }

  @Override
  public @Nullable FieldVisitor visitField(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      @Nullable Object value) {
    if ((access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC)) == 0) {
      TypeRef type = Signature.of(signature != null ? signature : descriptor).supertypes().get(0);
      Code constant = value == null ? null : constant(value);
      fields.add(
          new FieldDecl(
              name, access & MODIFIERS, type, List.of(), constant, Site.NOWHERE, Extent.NONE));
    }
    return null;
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    if ((access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC)) != 0) {
      return null;
    }
    Signature parts = Signature.of(signature != null ? signature : descriptor);
    List<Variable> parameters = new ArrayList<>();
    for (TypeRef type : parts.parameters()) {
      parameters.add(new Variable("arg" + parameters.size(), type, List.of(), Site.NOWHERE));
    }
    List<TypeRef> thrown = new ArrayList<>(parts.thrown());
    if (thrown.isEmpty() && exceptions != null) {
      Arrays.stream(exceptions).forEach(each -> thrown.add(TypeRef.of(Signature.name(each))));
    }
    List<Annotation> marks = new ArrayList<>(0);
    Code[] defaultValue = {Code.NOTHING};
    methods.add(
        new MethodDecl(
            name,
            access & MODIFIERS,
            parts.variables(),
            parts.returns(),
            parameters,
            (access & Opcodes.ACC_VARARGS) != 0,
            thrown,
            marks,
            () -> defaultValue[0],
            Site.NOWHERE,
            Extent.NONE));
    return new MethodVisitor(Opcodes.ASM9) {
      @Override
      public @Nullable AnnotationVisitor visitAnnotation(String type, boolean visible) {
        return visible ? annotation(type, marks::add) : null;
      }

      @Override
      public AnnotationVisitor visitAnnotationDefault() {
        return new Values((key, value) -> defaultValue[0] = value);
      }
    };
  }

  private static AnnotationVisitor annotation(String descriptor, Consumer<Annotation> sink) {
    Map<String, Code> values = new TreeMap<>();
    String name = Signature.name(Type.getType(descriptor).getInternalName());
    sink.accept(new Annotation(name, values, Site.NOWHERE));
    return new Values(values::put);
  }

  private static Code constant(Object value) {
    if (value instanceof Type type) {
      return new Code.ClassLiteral(TypeRef.of(Signature.name(type.getClassName())));
    }
    String kind = value instanceof Boolean ? "boolean" : "int";
    return new Code.Literal(value instanceof String ? "java.lang.String" : kind, value.toString());
  }

  /** The values of an annotation or of an array in one. */
  private static final class Values extends AnnotationVisitor {
    private final BiConsumer<String, Code> sink;

    Values(BiConsumer<String, Code> sink) {
      super(Opcodes.ASM9);
      this.sink = sink;
    }

    @Override
    public void visit(String name, Object value) {
      sink.accept(name, constant(value));
    }

    @Override
    public void visitEnum(String name, String descriptor, String value) {
      sink.accept(name, new Code.Name(null, value));
    }

    @Override
    public AnnotationVisitor visitAnnotation(String name, String descriptor) {
      return annotation(descriptor, nested -> sink.accept(name, new Code.Nested(nested)));
    }

    @Override
    public AnnotationVisitor visitArray(String name) {
      List<Code> elements = new ArrayList<>();
      sink.accept(name, new Code.Operation(Code.Operation.ARRAY, elements));
      return new Values((key, value) -> elements.add(value));
    }
  }
}
