package org.dotmark.worker;

import java.nio.file.Path;
import org.dotmark.api.Solver;
import org.pf4j.JarPluginLoader;
import org.pf4j.JarPluginManager;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginLoader;
import org.pf4j.PluginState;

/** Loads one jar with PF4J. Its own libraries come first, but the API and PF4J are always ours. */
final class PluginJar extends JarPluginManager {
  private PluginJar() {}

  static Solver instantiate(Path jar, String className) throws ReflectiveOperationException {
    PluginJar plugins = new PluginJar();
    String id = plugins.loadPlugin(jar);
    ClassLoader classes = plugins.getPluginClassLoader(id);
    Thread.currentThread().setContextClassLoader(classes);
    if (plugins.startPlugin(id) != PluginState.STARTED) {
      throw new IllegalStateException(
          "the Plugin-Class did not start", plugins.getPlugin(id).getFailedException());
    }
    Class<?> type = classes.loadClass(className);
    if (!Solver.class.isAssignableFrom(type)) {
      throw new IllegalStateException(className + " does not implement " + Solver.class.getName());
    }
    return type.asSubclass(Solver.class).getConstructor().newInstance();
  }

  @Override
  protected PluginLoader createPluginLoader() {
    return new JarPluginLoader(this) {
      @Override
      protected PluginClassLoader createPluginClassLoader(Path jar, PluginDescriptor descriptor) {
        return new PluginClassLoader(pluginManager, descriptor, Solver.class.getClassLoader()) {
          @Override
          protected boolean shouldDelegateToParent(String className) {
            return className.startsWith("org.dotmark.api.")
                || className.startsWith("org.dotmark.model.")
                || super.shouldDelegateToParent(className);
          }
        };
      }
    };
  }
}
