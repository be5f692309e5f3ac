package dev.proxylint.fix;

import dev.proxylint.api.Fix;
import dev.proxylint.flow.Application;
import dev.proxylint.read.java.Tokens;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.rule.Repair;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Works out the fixes of one run. */
public final class Fixes {
  private final Application app;
  private final Function<Path, String> texts;
  private final Map<Path, Layout> layouts = new HashMap<>();

  /** The texts must be those that the run analysed. */
  public Fixes(Application app, Function<Path, String> texts) {
    this.app = app;
    this.texts = texts;
  }

  /** The fix for a repair; empty where it might break the code or change what it means. */
  public Optional<Fix> of(Repair repair) {
    if (repair instanceof Repair.RouteThroughProxy route) {
      return new ProxyRoute(this, route.call()).fix();
    }
    if (repair instanceof Repair.InjectBean inject) {
      return new BeanInjection(this, inject.call(), inject.product()).fix();
    }
    if (repair instanceof Repair.UseProvider use) {
      return new ProviderUse(this, use.point(), use.captured()).fix();
    }
    if (repair instanceof Repair.RollBackOn rule) {
      return new RollbackRule(this, rule.routine(), rule.exceptions()).fix();
    }
    if (repair instanceof Repair.MakeSerializable make) {
      return SerializableClause.fix(this, make.type());
    }
    Repair.ReplaceAnnotation replace = (Repair.ReplaceAnnotation) repair;
    return AnnotationSwap.fix(this, replace.mark(), replace.qualifiedName());
  }

  Application app() {
    return app;
  }

  /** An empty change to the file of a class. */
  Patch patch(JavaClass type) {
    return new Patch(type, layout(type.source().path()));
  }

  Layout layout(Path file) {
    return layouts.computeIfAbsent(file, path -> new Layout(new Tokens(path, texts.apply(path))));
  }
}
