package org.dotmark.worker;

import java.nio.file.Files;
import java.nio.file.Path;
import org.dotmark.api.Solver;
import org.pf4j.JarPluginLoader;
import org.pf4j.JarPluginManager;
import org.pf4j.Plugin;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginDescriptorFinder;
import org.pf4j.PluginFactory;
import org.pf4j.PluginLoader;
import org.pf4j.PluginRuntimeException;
import org.pf4j.PluginState;
import org.pf4j.PluginWrapper;

/**
 * Loads one plugin with PF4J. Its own libraries come first, but the API and PF4J are always ours.
 */
final class PluginJar extends JarPluginManager {
  private PluginJar() {}

  /** Throws what the plugin's own code threw, so that it is reported like a solver's. */
  static Solver instantiate(Path file, String className) throws Throwable {
    PluginJar plugins = new PluginJar();
    Path plugin = file;
    if (PluginLayout.isZip(file)) {
      plugin = Files.createTempDirectory("plugin");
      PluginLayout.unpack(file, plugin);
    }
    String id = plugins.loadPlugin(plugin);
    ClassLoader classes = plugins.getPluginClassLoader(id);
    Thread.currentThread().setContextClassLoader(classes);
    if (plugins.startPlugin(id) != PluginState.STARTED) {
      Throwable failure = plugins.getPlugin(id).getFailedException();
      throw failure != null ? failure : new IllegalStateException("the Plugin-Class did not start");
    }
    Class<?> type = classes.loadClass(className);
    if (!Solver.class.isAssignableFrom(type)) {
      throw new IllegalStateException(className + " does not implement " + Solver.class.getName());
    }
    return type.asSubclass(Solver.class).getConstructor().newInstance();
  }

  @Override
  protected PluginDescriptorFinder createPluginDescriptorFinder() {
    return new PluginDescriptors();
  }

  /** PF4J's own factory only logs what a Plugin-Class throws while it is made. */
  @Override
  protected PluginFactory createPluginFactory() {
    return wrapper -> {
      try {
        Class<? extends Plugin> type =
            wrapper
                .getPluginClassLoader()
                .loadClass(wrapper.getDescriptor().getPluginClass())
                .asSubclass(Plugin.class);
        try {
          return type.getConstructor(PluginWrapper.class).newInstance(wrapper);
        } catch (NoSuchMethodException e) {
          return type.getConstructor().newInstance();
        }
      } catch (ReflectiveOperationException e) {
        throw new PluginRuntimeException(e);
      }
    };
  }

  @Override
  protected PluginLoader createPluginLoader() {
    return new JarPluginLoader(this) {
      @Override
      public ClassLoader loadPlugin(Path plugin, PluginDescriptor descriptor) {
        PluginClassLoader classes =
            new PluginClassLoader(pluginManager, descriptor, Solver.class.getClassLoader()) {
              @Override
              protected boolean shouldDelegateToParent(String className) {
                return className.startsWith("org.dotmark.api.")
                    || className.startsWith("org.dotmark.model.")
                    || super.shouldDelegateToParent(className);
              }
            };
        PluginLayout.classPath(plugin).forEach(root -> classes.addFile(root.toFile()));
        return classes;
      }
    };
  }
}
