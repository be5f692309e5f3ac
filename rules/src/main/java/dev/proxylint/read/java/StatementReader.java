package dev.proxylint.read.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.stmt.AssertStmt;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ContinueStmt;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.LocalClassDeclarationStmt;
import com.github.javaparser.ast.stmt.LocalRecordDeclarationStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.stmt.WhileStmt;
import com.github.javaparser.ast.stmt.YieldStmt;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.UnionType;
import dev.proxylint.model.Code;
import dev.proxylint.model.MethodDecl;
import dev.proxylint.model.Site;
import dev.proxylint.model.TypeRef;
import dev.proxylint.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Summarises statements as sequences, branches, loops, tries and exits. */
final class StatementReader {
  private final Positions source;
  private final Syntax syntax;
  private final ExpressionReader expressions;
  private final DeclarationReader declarations;

  StatementReader(Positions source, ExpressionReader expressions, DeclarationReader declarations) {
    this.source = source;
    this.syntax = new Syntax(source);
    this.expressions = expressions;
    this.declarations = declarations;
  }

  Code read(Statement node) {
    if (node instanceof ExpressionStmt statement) {
      return expressions.read(statement.getExpression());
    } else if (node instanceof BlockStmt block) {
      return scoped(() -> block(block));
    } else if (node instanceof IfStmt choice) {
      Code condition = expressions.read(choice.getCondition());
      Code then = read(choice.getThenStmt());
      Code otherwise = choice.getElseStmt().map(this::read).orElse(Code.NOTHING);
      return new Code.Branch(condition, then, otherwise);
    } else if (node instanceof ReturnStmt exit) {
      return exit(Code.Exit.Kind.RETURN, exit.getExpression().orElse(null), node, "return");
    } else if (node instanceof ThrowStmt exit) {
      return exit(Code.Exit.Kind.THROW, exit.getExpression(), node, "throw");
    } else if (node instanceof ForEachStmt loop) {
      return scoped(() -> forEach(loop));
    } else if (node instanceof TryStmt attempt) {
      return attempt(attempt);
    } else if (node instanceof ForStmt loop) {
      return scoped(() -> forLoop(loop));
    } else if (node instanceof WhileStmt loop) {
      return new Code.Loop(expressions.read(loop.getCondition()), read(loop.getBody()));
    } else if (node instanceof DoStmt loop) {
      Code body = pair(read(loop.getBody()), expressions.read(loop.getCondition()));
      return new Code.Loop(Code.NOTHING, body);
    } else if (node instanceof SwitchStmt choice) {
      return choice(choice, false);
    } else if (node instanceof BreakStmt) {
      return exit(Code.Exit.Kind.BREAK, null, node, "break");
    } else if (node instanceof ContinueStmt) {
      return exit(Code.Exit.Kind.CONTINUE, null, node, "continue");
    } else if (node instanceof YieldStmt exit) {
      return exit(Code.Exit.Kind.BREAK, exit.getExpression(), node, "yield");
    } else if (node instanceof ExplicitConstructorInvocationStmt call) {
      Site site = source.site(node, call.isThis() ? "this".length() : "super".length());
      Code target = new Code.This("", !call.isThis(), site);
      List<Code> arguments = expressions.arguments(call.getArguments());
      Code constructs = new Code.Call(target, MethodDecl.CONSTRUCTOR, arguments, false, site);
      return call.getExpression()
          .map(outer -> pair(expressions.read(outer), constructs))
          .orElse(constructs);
    } else if (node instanceof SynchronizedStmt guarded) {
      return pair(expressions.read(guarded.getExpression()), read(guarded.getBody()));
    } else if (node instanceof LabeledStmt labeled) {
      return read(labeled.getStatement());
    } else if (node instanceof AssertStmt check) {
      Code condition = expressions.read(check.getCheck());
      Code message = check.getMessage().map(expressions::read).orElse(Code.NOTHING);
      return new Code.Branch(condition, Code.NOTHING, message);
    } else if (node instanceof LocalClassDeclarationStmt local) {
      return scoped(
          () -> new Code.LocalType(declarations.type(local.getClassDeclaration(), false)));
    } else if (node instanceof LocalRecordDeclarationStmt local) {
      return scoped(
          () -> new Code.LocalType(declarations.type(local.getRecordDeclaration(), false)));
    }
    return Code.NOTHING;
  }

  /** A switch. Falling through from one arm with statements into the next is not followed. */
  Code choice(SwitchNode node, boolean isExpression) {
    Code selector = expressions.read(node.getSelector());
    Cases cases = new Cases(isExpression);
    return scoped(
        () -> {
          source.forEachPiece(
              (Node) node,
              piece -> statementsOf(piece).get(0).asSwitchStmt().getEntries().forEach(cases::add));
          return cases.on(selector);
        });
  }

  /** What a piece that was cut out of a block holds. */
  static List<Statement> statementsOf(Node piece) {
    return ((ConstructorDeclaration) piece).getBody().getStatements();
  }

  private Code label(Expression node) {
    return node.isPatternExpr() ? expressions.pattern(node, Code.NOTHING) : expressions.read(node);
  }

  private Code block(BlockStmt node) {
    List<Code> parts = new ArrayList<>();
    source.forEachPiece(node, piece -> statementsOf(piece).forEach(each -> parts.add(read(each))));
    return parts.size() == 1 ? parts.get(0) : new Code.Sequence(List.copyOf(parts));
  }

  private Code forEach(ForEachStmt loop) {
    VariableDeclarator variable = loop.getVariableDeclarator();
    Code element =
        new Code.Operation(Code.Operation.ELEMENT, List.of(expressions.read(loop.getIterable())));
    Code head = expressions.declare(variable.getName(), variable.getType(), element);
    return pair(head, new Code.Loop(Code.NOTHING, read(loop.getBody())));
  }

  private Code forLoop(ForStmt loop) {
    Code start = new Code.Sequence(expressions.all(loop.getInitialization()));
    Code condition = loop.getCompare().map(expressions::read).orElse(Code.NOTHING);
    Code body = pair(read(loop.getBody()), new Code.Sequence(expressions.all(loop.getUpdate())));
    return pair(start, new Code.Loop(condition, body));
  }

  private Code attempt(TryStmt node) {
    List<Code> guarded =
        expressions.scoped(
            List.of(),
            () ->
                List.of(
                    new Code.Sequence(expressions.all(node.getResources())),
                    read(node.getTryBlock())));
    return new Code.Try(
        guarded.get(0),
        guarded.get(1),
        Syntax.each(node.getCatchClauses(), this::handler),
        node.getFinallyBlock().map(this::read).orElse(Code.NOTHING));
  }

  private Code.Catch handler(CatchClause node) {
    Type caught = node.getParameter().getType();
    List<TypeRef> types =
        caught instanceof UnionType union
            ? syntax.types(union.getElements())
            : List.of(syntax.type(caught));
    Variable variable = expressions.parameter(node.getParameter());
    Code body = expressions.scoped(List.of(variable), () -> read(node.getBody()));
    return new Code.Catch(variable, types, body);
  }

  private Code exit(Code.Exit.Kind kind, @Nullable Expression value, Statement node, String word) {
    Code carried = value == null ? Code.NOTHING : expressions.read(value);
    return new Code.Exit(kind, carried, source.site(node, word.length()));
  }

  private Code sequence(List<Statement> nodes) {
    return nodes.size() == 1
        ? read(nodes.get(0))
        : new Code.Sequence(Syntax.each(nodes, this::read));
  }

  private Code scoped(Supplier<Code> read) {
    return expressions.scoped(List.of(), read);
  }

  private static Code pair(Code first, Code second) {
    return new Code.Sequence(List.of(first, second));
  }

  /** The arms of one switch. */
  private final class Cases {
    private final List<Code> arms = new ArrayList<>();
    private final List<List<Code>> labels = new ArrayList<>();
    private final List<Code> reaching = new ArrayList<>();
    private boolean complete;

    Cases(boolean complete) {
      this.complete = complete;
    }

    void add(SwitchEntry entry) {
      if (entry.isDefault() || entry.getLabels().isEmpty()) {
        complete = true;
        reaching.add(Code.NOTHING);
      }
      entry.getLabels().forEach(label -> reaching.add(label(label)));
      Code guard = entry.getGuard().map(expressions::read).orElse(null);
      if (entry.getStatements().isNonEmpty()) {
        Code body = sequence(entry.getStatements());
        arms.add(guard == null ? body : pair(guard, body));
        labels.add(reaching.contains(Code.NOTHING) ? List.of() : List.copyOf(reaching));
        if (entry.getType() != SwitchEntry.Type.STATEMENT_GROUP || body.jumps()) {
          reaching.clear();
        }
      }
    }

    Code on(Code selector) {
      if (!complete || arms.isEmpty()) {
        arms.add(Code.NOTHING);
        labels.add(List.of());
      }
      return new Code.Branch(selector, arms, labels);
    }
  }
}
