package dev.optgen.benchmarks.driver;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A child process. */
final class Command {
  private final List<String> words = new ArrayList<>();

  Command(Object... words) {
    with(words);
  }

  Command with(Object... more) {
    return withAll(List.of(more));
  }

  Command withAll(Collection<?> more) {
    more.forEach(word -> words.add(word.toString()));
    return this;
  }

  /** Starts the process and waits for it. */
  String run() throws IOException {
    return start().await();
  }

  Running start() throws IOException {
    ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
    builder.environment().put("LC_ALL", "C.UTF-8");
    return new Running(words.get(0), builder.start());
  }

  /** A process that has been started. */
  record Running(String name, Process process) {

    /** Waits for the process and returns what it printed, which is in the exception if it fails. */
    String await() throws IOException {
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      try {
        if (process.waitFor() != 0) {
          throw new IOException(name + " failed:\n" + output);
        }
      } catch (InterruptedException interrupted) {
        process.destroy();
        Thread.currentThread().interrupt();
        throw new InterruptedIOException(name);
      }
      return output;
    }
  }
}
