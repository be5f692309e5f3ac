package dev.proxylint.container.spring;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Injection;
import dev.proxylint.container.InjectionPoints;
import dev.proxylint.model.XmlElement;
import dev.proxylint.resolve.Members;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The references that XML passes to a bean's constructor and setters. */
final class XmlWiring {
  private XmlWiring() {}

  static List<Injection> of(Bean bean, XmlBean xml) {
    Members members = bean.type().raw().members();
    List<Injection> points = new ArrayList<>();
    List<XmlElement> arguments = xml.constructorArguments();
    List<Injection> parameters =
        members.constructors().stream()
            .filter(constructor -> constructor.parameters().size() == arguments.size())
            .findFirst()
            .map(constructor -> InjectionPoints.parameters(bean, constructor))
            .orElse(List.of());
    for (int i = 0; i < parameters.size(); i++) {
      add(arguments.get(i), parameters.get(positionOf(arguments.get(i), i, parameters)), points);
    }
    for (XmlElement property : xml.properties()) {
      String name = property.attribute("name");
      String setter =
          name.isEmpty() ? "" : "set" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
      members.named(setter).stream()
          .filter(method -> method.parameters().size() == 1 && method.hasCode())
          .findFirst()
          .ifPresent(
              method -> add(property, InjectionPoints.parameters(bean, method).get(0), points));
    }
    return points;
  }

  private static int positionOf(XmlElement argument, int position, List<Injection> parameters) {
    for (int i = 0; i < parameters.size(); i++) {
      if (argument.attribute("index").equals(String.valueOf(i))
          || argument.attribute("name").equals(parameters.get(i).name())) {
        return i;
      }
    }
    return position;
  }

  private static void add(XmlElement setting, Injection point, List<Injection> points) {
    List<XmlElement> holders = new ArrayList<>(List.of(setting));
    holders.addAll(setting.children("ref"));
    Stream.of("list", "set", "map", "array")
        .flatMap(name -> setting.children(name).stream())
        .forEach(list -> holders.addAll(list.children()));
    for (XmlElement holder : holders) {
      String reference = XmlBean.referenceIn(holder);
      if (!reference.isEmpty() && !holder.name().equals("idref")) {
        points.add(point.byName(reference, holder.site()));
      }
    }
  }
}
