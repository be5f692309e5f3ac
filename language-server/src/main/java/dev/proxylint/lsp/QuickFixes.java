package dev.proxylint.lsp;

import dev.proxylint.api.Fix;
import dev.proxylint.api.RuleId;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The code actions for findings: the engine's fixes first, then suppression. */
final class QuickFixes {
  private final Drafts drafts;
  private final Editor editor;

  QuickFixes(Drafts drafts, Editor editor) {
    this.drafts = drafts;
    this.editor = editor;
  }

  List<CodeAction> of(Document document, List<Mark> marks) {
    List<CodeAction> actions = new ArrayList<>();
    for (Mark mark : marks) {
      List<Fix> fixes = mark.fixes().stream().filter(this::fitsTextNow).toList();
      for (Fix fix : fixes) {
        CodeAction action = action(fix.title(), mark, edits(fix));
        action.setIsPreferred(fixes.size() == 1);
        actions.add(action);
      }
    }
    for (Mark mark : marks) {
      RuleId rule = mark.rule();
      if (rule != RuleId.UNREADABLE_SOURCE) {
        String title = "Suppress " + rule.id() + " on this line";
        Suppression.of(rule, document.text(), mark.diagnostic().getRange().getStart().getLine())
            .map(edit -> action(title, mark, Map.of(document.path(), List.of(edit))))
            .filter(action -> actions.stream().noneMatch(other -> sameEffect(action, other)))
            .ifPresent(actions::add);
      }
    }
    return actions;
  }

  private static boolean sameEffect(CodeAction first, CodeAction second) {
    return first.getEdit().equals(second.getEdit());
  }

  /** A fix that was made for the last text that parsed would damage the present one. */
  private boolean fitsTextNow(Fix fix) {
    return fix.edits().stream()
        .map(edit -> drafts.get(edit.path()))
        .allMatch(draft -> draft == null || draft.isCurrent());
  }

  private static Map<Path, List<TextEdit>> edits(Fix fix) {
    Map<Path, List<TextEdit>> edits = new LinkedHashMap<>();
    for (Fix.Edit edit : fix.edits()) {
      Range range =
          new Range(
              new Position(edit.line() - 1, edit.column() - 1),
              new Position(edit.endLine() - 1, edit.endColumn() - 1));
      edits
          .computeIfAbsent(edit.path(), path -> new ArrayList<>())
          .add(new TextEdit(range, edit.text()));
    }
    return edits;
  }

  private CodeAction action(String title, Mark mark, Map<Path, List<TextEdit>> edits) {
    CodeAction action = new CodeAction(title);
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(mark.diagnostic()));
    action.setEdit(editor.takesVersionedEdits() ? versioned(edits) : plain(edits));
    return action;
  }

  private WorkspaceEdit plain(Map<Path, List<TextEdit>> edits) {
    Map<String, List<TextEdit>> byUri = new LinkedHashMap<>();
    edits.forEach((path, list) -> byUri.put(drafts.uri(path), list));
    return new WorkspaceEdit(byUri);
  }

  private WorkspaceEdit versioned(Map<Path, List<TextEdit>> edits) {
    List<Either<TextDocumentEdit, ResourceOperation>> changes = new ArrayList<>();
    edits.forEach(
        (path, list) -> {
          Document open = drafts.document(path);
          var file =
              new VersionedTextDocumentIdentifier(
                  drafts.uri(path), open == null ? null : open.version());
          var plain = list.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList();
          changes.add(Either.forLeft(new TextDocumentEdit(file, plain)));
        });
    return new WorkspaceEdit(changes);
  }
}
