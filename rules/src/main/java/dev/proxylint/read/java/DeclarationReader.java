package dev.proxylint.read.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.AnnotationMemberDeclaration;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.CompactConstructorDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.nodeTypes.NodeWithImplements;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeParameters;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.proxylint.model.Annotation;
import dev.proxylint.model.Code;
import dev.proxylint.model.DeferredBody;
import dev.proxylint.model.Extent;
import dev.proxylint.model.FieldDecl;
import dev.proxylint.model.MethodDecl;
import dev.proxylint.model.Site;
import dev.proxylint.model.TypeDecl;
import dev.proxylint.model.TypeRef;
import dev.proxylint.model.Variable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Summarises classes and their members. Nothing that it returns refers to the syntax tree. */
final class DeclarationReader {
  private final Positions source;
  private final Syntax syntax;
  private final Map<Integer, int[]> skipped;
  private final ExpressionReader expressions;

  DeclarationReader(Positions source, Map<Integer, int[]> skipped) {
    this.source = source;
    this.syntax = new Syntax(source);
    this.skipped = skipped;
    this.expressions = new ExpressionReader(source, this);
  }

  TypeDecl type(TypeDeclaration<?> node, boolean inInterface) {
    if (source.name(node.getName()).equals(Splitter.AROUND_ENUM)
        && node.getMembers().isNonEmpty()
        && node.getMember(0) instanceof EnumDeclaration local) {
      return type(local, inInterface);
    }
    TypeDecl.Kind kind = kindOf(node);
    Members members = new Members(kind, source.name(node.getName()));
    int modifiers = Syntax.modifiers(node.getModifiers());
    modifiers |= inInterface || kind != TypeDecl.Kind.CLASS ? Modifier.STATIC : 0;
    List<TypeRef> supertypes = new ArrayList<>();
    if (node instanceof ClassOrInterfaceDeclaration type) {
      supertypes.addAll(syntax.types(type.getExtendedTypes()));
    } else if (node instanceof EnumDeclaration) {
      supertypes.add(TypeRef.of("java.lang.Enum"));

    } else if (node instanceof RecordDeclaration type) {
      modifiers |= Modifier.FINAL;
      members.components(type);
    }
    boolean hasSuperclass = !supertypes.isEmpty() && kind != TypeDecl.Kind.INTERFACE;
    if (node instanceof NodeWithImplements<?> type) {
      supertypes.addAll(syntax.types(type.getImplementedTypes()));
    }
    Site site = expressions.site(node.getName());
    members.read(node, site);
    return new TypeDecl(
        kind,
        source.name(node.getName()),
        modifiers,
        node instanceof NodeWithTypeParameters<?> generic ? syntax.variables(generic) : List.of(),
        List.copyOf(supertypes),
        hasSuperclass,
        expressions.annotations(node.getAnnotations()),
        members.fields,
        members.methods,
        members.types,
        site,
        source.extent(node));
  }

  TypeDecl anonymous(Node node, TypeRef supertype, Site site) {
    Members members = new Members(TypeDecl.Kind.CLASS, "");
    members.read(node, site);
    return new TypeDecl(
        TypeDecl.Kind.CLASS,
        "",
        0,
        List.of(),
        List.of(supertype),
        true,
        List.of(),
        members.fields,
        members.methods,
        members.types,
        site,
        source.extent(node));
  }

  Code body(BlockStmt block, List<Variable> parameters) {
    return expressions.scoped(parameters, () -> expressions.statement(block));
  }

  private static TypeDecl.Kind kindOf(TypeDeclaration<?> node) {
    if (node instanceof ClassOrInterfaceDeclaration type) {
      return type.isInterface() ? TypeDecl.Kind.INTERFACE : TypeDecl.Kind.CLASS;
    }
    if (node instanceof EnumDeclaration) {
      return TypeDecl.Kind.ENUM;
    }
    return node instanceof RecordDeclaration ? TypeDecl.Kind.RECORD : TypeDecl.Kind.ANNOTATION;
  }

  private Supplier<Code> lazyBody(@Nullable BlockStmt block, List<Variable> parameters) {
    int[] invoked = block == null ? null : skipped.get(source.start(block));
    if (block != null && invoked != null) {
      JavaText text = source.text();
      int open = source.start(block);
      int close = source.last(block);
      return new DeferredBody(
          invoked,
          () -> BodyScan.calledNames(text, open, close),
          () -> JavaReader.body(text, open, close, parameters));
    }
    Code code = block == null ? Code.NOTHING : body(block, parameters);
    return () -> code;
  }

  /** The members of one class. */
  private final class Members {
    final List<FieldDecl> fields = new ArrayList<>();
    final List<MethodDecl> methods = new ArrayList<>();
    final List<TypeDecl> types = new ArrayList<>();
    private final List<Code> initializers = new ArrayList<>();
    private final String owner;
    private final boolean inInterface;
    private List<Variable> components = List.of();

    /** Whether the last list of parameters ended in {@code ...}. */
    private boolean varargs;

    Members(TypeDecl.Kind kind, String owner) {
      this.owner = owner;
      inInterface = kind == TypeDecl.Kind.INTERFACE || kind == TypeDecl.Kind.ANNOTATION;
    }

    void read(Node node, Site site) {
      // Only the class that a compact source file implies has members that were not cut out.
      if (node instanceof TypeDeclaration<?> type) {
        add(type);
      }
      source.forEachPiece(node, piece -> add(piece.asTypeDeclaration()));
      if (!initializers.isEmpty()) {
        methods.add(
            MethodDecl.implicit(
                MethodDecl.INITIALIZER,
                Modifier.PRIVATE,
                TypeRef.VOID,
                List.of(),
                List.of(),
                new Code.Sequence(initializers),
                site));
      }
    }

    private void add(TypeDeclaration<?> holder) {
      if (holder instanceof EnumDeclaration constants) {
        constants.getEntries().forEach(this::constant);
      }
      for (BodyDeclaration<?> member : holder.getMembers()) {
        if (member instanceof FieldDeclaration field) {
          field.getVariables().forEach(variable -> field(field, variable));
        } else if (member instanceof MethodDeclaration method) {
          TypeRef returns = syntax.type(method.getType());
          callable(method, source.name(method.getName()), returns, method.getBody().orElse(null));
        } else if (member instanceof ConstructorDeclaration constructor) {
          callable(constructor, MethodDecl.CONSTRUCTOR, TypeRef.VOID, constructor.getBody());
        } else if (member instanceof CompactConstructorDeclaration constructor) {
          initializers.add(body(constructor.getBody(), components));
        } else if (member instanceof InitializerDeclaration block) {
          initializers.add(body(block.getBody(), List.of()));
        } else if (member instanceof AnnotationMemberDeclaration attribute) {
          attribute(attribute);
        } else if (member instanceof TypeDeclaration<?> nested) {
          types.add(type(nested, inInterface));
        }
      }
    }

    private void constant(EnumConstantDeclaration entry) {
      int modifiers = Modifier.PUBLIC | Modifier.STATIC | Modifier.FINAL;
      Site site = expressions.site(entry.getName());
      fields.add(
          new FieldDecl(
              source.name(entry.getName()),
              modifiers,
              TypeRef.of(owner),
              List.of(),
              null,
              site,
              Extent.NONE));
      List<Code> arguments = expressions.arguments(entry.getArguments());
      if (source.hasPieces(entry)) {
        TypeRef type = TypeRef.of(owner);
        TypeDecl body = expressions.scoped(List.of(), () -> anonymous(entry, type, site));
        initializers.add(new Code.New(type, arguments, body, false, site));
      } else {
        arguments.stream()
            .filter(each -> !(each instanceof Code.Literal))
            .forEach(initializers::add);
      }
    }

    void components(RecordDeclaration record) {
      components = parameters(record.getParameters());
      for (Variable part : components) {
        fields.add(
            new FieldDecl(
                part.name(),
                Modifier.PRIVATE | Modifier.FINAL,
                part.type(),
                part.annotations(),
                null,
                part.site(),
                Extent.NONE));
      }
    }

    private void field(FieldDeclaration field, VariableDeclarator variable) {
      String name = source.name(variable.getName());
      Code value = variable.getInitializer().map(expressions::read).orElse(null);
      int implied = inInterface ? Modifier.PUBLIC | Modifier.STATIC | Modifier.FINAL : 0;
      expressions.shadow(name);
      fields.add(
          new FieldDecl(
              name,
              Syntax.modifiers(field.getModifiers()) | implied,
              syntax.type(variable.getType()),
              expressions.annotations(field.getAnnotations()),
              value,
              expressions.site(variable.getName()),
              source.extent(field)));
      if (value != null && !(value instanceof Code.Literal)) {
        initializers.add(new Code.Assign(new Code.Name(null, name), value));
      }
    }

    private void callable(
        CallableDeclaration<?> node, String name, TypeRef returns, @Nullable BlockStmt block) {
      int modifiers = Syntax.modifiers(node.getModifiers());
      if (inInterface && !Modifier.isPrivate(modifiers)) {
        modifiers |= Modifier.PUBLIC | (block == null ? Modifier.ABSTRACT : 0);
      }
      List<Variable> parameters = parameters(node.getParameters());
      List<Annotation> annotations =
          new ArrayList<>(expressions.annotations(node.getAnnotations()));
      if (node instanceof MethodDeclaration method) {
        annotations.addAll(expressions.annotations(method.getType().getAnnotations()));
      }
      methods.add(
          new MethodDecl(
              name,
              modifiers,
              syntax.variables(node),
              returns,
              parameters,
              varargs,
              syntax.types(node.getThrownExceptions()),
              List.copyOf(annotations),
              lazyBody(block, parameters),
              expressions.site(node.getName()),
              source.extent(node)));
    }

    private void attribute(AnnotationMemberDeclaration node) {
      methods.add(
          MethodDecl.implicit(
              source.name(node.getName()),
              Modifier.PUBLIC | Modifier.ABSTRACT,
              syntax.type(node.getType()),
              List.of(),
              expressions.annotations(node.getAnnotations()),
              node.getDefaultValue().map(expressions::read).orElse(Code.NOTHING),
              expressions.site(node.getName())));
    }

    private List<Variable> parameters(List<Parameter> nodes) {
      varargs = false;
      return source.listed(
          nodes,
          piece -> ((CallableDeclaration<?>) piece).getParameters(),
          node -> {
            varargs = node.isVarArgs();
            return expressions.parameter(node);
          });
    }
  }
}
