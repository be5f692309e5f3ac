package dev.proxylint.container;

import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Table;
import dev.proxylint.resolve.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Why a method may be called with no caller in view. */
public enum Entry {
  /** Only by other code. */
  NONE(""),
  INIT("is called while the bean is being made"),
  DESTROY("is called when the bean is destroyed"),
  /** For a request. */
  HANDLER("handles a request"),
  /** For an event, on the thread that raised it. */
  LISTENER("is called for an event"),
  /** Once the beans are ready, before any request. */
  STARTUP("is called when the application starts"),
  /** By a scheduler or for a message, with no request scope. */
  BACKGROUND("runs in the background"),
  /** In the background, with a request scope of its own but no session. */
  DETACHED("runs in the background"),
  BEFORE_COMMIT("is called before the commit"),
  AFTER_COMMIT("is called after the transaction has ended");

  private static final Map<String, Entry> ANNOTATIONS = new HashMap<>();

  static {
    Table.read(Entry.class, "entries.txt")
        .forEach((name, types) -> types.forEach(type -> ANNOTATIONS.put(type, valueOf(name))));
  }

  private final String phrase;

  Entry(String phrase) {
    this.phrase = phrase;
  }

  /** Completes a sentence that starts with the method's name. */
  public String phrase() {
    return phrase;
  }

  public boolean isCallback() {
    return this == INIT || this == DESTROY;
  }

  /** By the annotations of {@code entries.txt} on a method, its parameters or what it overrides. */
  public static Entry of(JavaClass type, JavaMethod method) {
    for (JavaMethod declaration : type.members().declarationsOf(method)) {
      List<Mark> marks = new ArrayList<>(declaration.marks().merged());
      declaration
          .parameters()
          .forEach(parameter -> marks.addAll(declaration.marks(parameter).direct()));
      for (Mark mark : marks) {
        for (String key : mark.type().keys()) {
          Entry entry = ANNOTATIONS.get(key);
          if (entry != null) {
            return entry == AFTER_COMMIT && mark.value("phase").symbol().equals("BEFORE_COMMIT")
                ? BEFORE_COMMIT
                : entry.byEvent(method);
          }
        }
      }
    }
    for (JavaClass parent :
        method.parameters().size() == 1 && method.isPublic()
            ? type.ancestors()
            : List.<JavaClass>of()) {
      for (String key : parent.isInView() ? List.<String>of() : parent.keys()) {
        Entry entry = ANNOTATIONS.get(key + "#" + method.name());
        if (entry != null) {
          return entry.byEvent(method);
        }
      }
    }
    return NONE;
  }

  /** The events of a listener: those that its annotation names, or else that of its parameter. */
  public static List<Type> eventsOf(JavaMethod listener) {
    List<Type> named =
        listener.marks().merged().stream()
            .filter(mark -> mark.written().simpleName().endsWith("EventListener"))
            .flatMap(mark -> mark.value("value", "classes").classes().stream())
            .map(Type::of)
            .toList();
    return named.isEmpty() && listener.parameters().size() == 1 ? listener.parameterTypes() : named;
  }

  private Entry byEvent(JavaMethod method) {
    List<Type> events = this == LISTENER ? eventsOf(method) : List.of();
    return !events.isEmpty()
            && events.stream()
                .allMatch(
                    event ->
                        event.raw().keys().stream()
                            .anyMatch(key -> ANNOTATIONS.get(key) == STARTUP))
        ? STARTUP
        : this;
  }
}
