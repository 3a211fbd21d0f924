package org.necessity.bytecode.loo;

import java.util.Map;

/** Defines generated classes, each when it is first needed. */
final class GeneratedClasses extends ClassLoader {
  private final Map<String, byte[]> files;

  GeneratedClasses(ClassLoader parent, Map<String, byte[]> files) {
    super(parent);
    this.files = Map.copyOf(files);
  }

  /** The class files, by internal name. */
  Map<String, byte[]> files() {
    return files;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] file = files.get(name.replace('.', '/'));
    if (file == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, file, 0, file.length);
  }

  /** Makes an object with the one public constructor of a class. */
  <T> T instantiate(String internalName, Class<T> type, Object... arguments) {
    try {
      return type.cast(
          loadClass(internalName.replace('/', '.')).getConstructors()[0].newInstance(arguments));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the compiler wrote a bad class: " + internalName, e);
    }
  }
}
