package dev.proxylint.spring;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.session.StandardManager;
import org.apache.catalina.session.StandardSession;
import org.springframework.core.ConfigurableObjectInputStream;

/** Tomcat's own sessions, stored and restored as Tomcat does it. No connector is opened. */
final class TomcatSessions {
  private TomcatSessions() {}

  static StandardSession open() {
    StandardContext application = new StandardContext();
    application.setName("shop");
    StandardManager manager = new StandardManager();
    manager.setContext(application);
    StandardSession session = new StandardSession(manager);
    session.setValid(true);
    session.setCreationTime(System.currentTimeMillis());
    session.setId("visitor", false);
    return session;
  }

  static StandardSession restored(StandardSession session, ClassLoader loader) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      session.writeObjectData(out);
    }
    StandardSession restored = open();
    try (ObjectInputStream in =
        new ConfigurableObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()), loader)) {
      restored.readObjectData(in);
    }
    return restored;
  }
}
