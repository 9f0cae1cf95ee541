package dev.apisnapshot.gradle.bridge;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import javax.management.StandardMBean;

/**
 * Keeps the class loader of the engine that was last used, for as long as the daemon lives.
 *
 * <p>A static field would not do: Gradle drops the plugin's classes after any build that runs none
 * of its tasks, and the next check would start GraalJS anew. So the loader is kept in the JVM's
 * MBean server, by objects of the JDK's own classes.
 */
final class DaemonEngine {
  private static final String NAME = "dev.apisnapshot:type=Engine";

  private DaemonEngine() {}

  static ClassLoader loaderOf(EngineJars jars) throws JMException, MalformedURLException {
    MBeanServer server = ManagementFactory.getPlatformMBeanServer();
    ObjectName name = new ObjectName(NAME);
    // Projects may have the plugin in different loaders, so the lock is one that all of them see.
    synchronized (server) {
      if (server.isRegistered(name)) {
        if (server.getAttribute(name, "Key").equals(jars.states())) {
          return (ClassLoader) server.getAttribute(name, "Value");
        }
        server.unregisterMBean(name);
      }
      ClassLoader loader = newLoader(jars.files());
      server.registerMBean(
          new StandardMBean(Map.entry(jars.states(), loader), Map.Entry.class), name);
      return loader;
    }
  }

  private static ClassLoader newLoader(List<File> jars) throws MalformedURLException {
    List<URL> urls = new ArrayList<>();
    for (File jar : jars) {
      urls.add(jar.toURI().toURL());
    }
    return new URLClassLoader(
        "api-snapshot-engine", urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
