package dev.optgen.processor.model;

/** What generated code may use of the language and the JDK. */
public enum Platform {
  /** Records, sealed types and {@code java.lang.invoke}. */
  JAVA_17,

  /** The libraries of Java 8 and Android, and the syntax of Java 8. */
  JAVA_8,

  /** The libraries of Java 8 and Android, and the syntax of Java 17. */
  PORTABLE_17;

  public boolean isPortable() {
    return this != JAVA_17;
  }
}
