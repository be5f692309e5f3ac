package dev.proxylint.hosts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** One version of a host in a class loader of its own, which sees none of the tests' libraries. */
final class Host {
  private final ClassLoader loader;

  Host(List<Path> jars) {
    List<URL> urls = new ArrayList<>();
    try {
      for (Path jar : jars) {
        urls.add(jar.toUri().toURL());
      }
      urls.add(Checkout.TARGET.resolve("test-classes").toUri().toURL());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  /** A new instance of a driver inside the host, seen through an interface of the JDK. */
  @SuppressWarnings("unchecked")
  <T> T driver(String name) {
    try {
      return (T) loader.loadClass("dev.proxylint.hosts." + name).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  <T> T call(Supplier<T> work) {
    ClassLoader outer = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    try {
      return work.get();
    } finally {
      Thread.currentThread().setContextClassLoader(outer);
    }
  }
}
