package dev.proxylint.container.ejb;

import dev.proxylint.container.Advice;
import dev.proxylint.container.Platform;
import dev.proxylint.container.Rollback;
import dev.proxylint.container.Terms;
import dev.proxylint.container.Transaction;
import dev.proxylint.model.XmlElement;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Program;
import java.util.List;

/** What the {@code ejb-jar.xml} files of an application say over the annotations. */
final class Descriptors {
  private final Program program;
  private final List<XmlElement> assembly;

  Descriptors(Program program, Platform platform) {
    this.program = program;
    this.assembly =
        platform.xmlFiles().stream()
            .filter(file -> file.root().name().equals("ejb-jar"))
            .flatMap(file -> file.root().children("assembly-descriptor").stream())
            .flatMap(element -> element.children().stream())
            .toList();
  }

  /** A bean's transaction with the declared exceptions; unknown if XML sets its attributes. */
  Advice override(JavaClass type, Advice advice) {
    Transaction own = advice.transaction();
    if (own == null || assembly.isEmpty()) {
      return advice;
    }
    Rollback rollback =
        new Rollback(
            Rollback.Style.EJB, false, exceptions(true), exceptions(false), List.of(), List.of());
    Terms terms =
        setsAttributes(type)
            ? Terms.Plain.MAY_TRANSACT
            : new Transaction(own.propagation(), own.readOnly(), own.manager(), rollback);
    return advice.withTerms(terms);
  }

  private boolean setsAttributes(JavaClass type) {
    return assembly.stream()
        .filter(element -> element.name().equals("container-transaction"))
        .flatMap(element -> element.descendants().stream())
        .filter(element -> element.name().equals("ejb-name"))
        .map(XmlElement::text)
        .anyMatch(
            name ->
                name.equals("*")
                    || name.equals(type.simpleName())
                    || type.marks().direct().stream()
                        .anyMatch(mark -> mark.value("name").symbol().equals(name)));
  }

  private List<JavaClass> exceptions(boolean rollingBack) {
    return assembly.stream()
        .filter(element -> element.name().equals("application-exception"))
        .filter(
            element ->
                element.children("rollback").stream().anyMatch(flag -> flag.text().equals("true"))
                    == rollingBack)
        .flatMap(element -> element.children("exception-class").stream())
        .map(name -> program.anyNamed(name.text()))
        .toList();
  }
}
