package dev.optgen.processor.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Compilations with Jackson 2 and 3 on the class path. */
public final class JacksonJobs {
  private static final List<String> ONE_CLASS_OF_EACH_JAR =
      List.of(
          "com.fasterxml.jackson.annotation.JsonProperty",
          "com.fasterxml.jackson.core.JsonParser",
          "com.fasterxml.jackson.databind.ObjectMapper",
          "com.fasterxml.jackson.datatype.jdk8.Jdk8Module",
          "tools.jackson.core.JsonParser",
          "tools.jackson.databind.ObjectMapper");

  private JacksonJobs() {}

  public static Job of(Compiler compiler, List<Source> sources) {
    Job job = new Job(compiler, sources);
    List<Path> classPath = new ArrayList<>(job.classPath());
    for (String name : ONE_CLASS_OF_EACH_JAR) {
      try {
        classPath.add(Folders.locate(Class.forName(name)));
      } catch (ClassNotFoundException missing) {
        throw new IllegalStateException(missing);
      }
    }
    return new Job(compiler, sources, classPath, job.processors(), job.flags());
  }
}
