package dev.optgen.processor.harness;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.truth.Truth;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a compilation gave: classes in {@code output}, generated sources, and messages. */
public record Result(Job job, Path output, List<Message> messages) {
  private static final Pattern MARK = Pattern.compile("// (error|warning): (.*)");

  private static final Pattern SUPPORT_METHOD =
      Pattern.compile("\\n  private static [^=({]* (\\w+\\()");

  public Result assertClean() {
    assertWithMessage("messages for %s", output).that(messages).isEmpty();
    generated().forEach(Result::assertEachSupportMethodIsCalled);
    return this;
  }

  /** A writer that asks for a call and then drops it would leave such a method behind. */
  private static void assertEachSupportMethodIsCalled(Source source) {
    String text = source.text();
    for (Matcher method = SUPPORT_METHOD.matcher(text); method.find(); ) {
      String call = method.group(1);
      assertWithMessage("%s is never called in %s", call, source.path())
          .that(text.indexOf(call) < text.lastIndexOf(call))
          .isTrue();
    }
  }

  /**
   * Each line that ends in {@code // error: a | b} must have an error that contains both parts,
   * likewise for warnings, and there must be no other message.
   */
  public Result assertMarkedMessages() {
    List<Message> left = new ArrayList<>(messages);
    for (Source source : job.sources()) {
      List<String> lines = source.text().lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        Matcher mark = MARK.matcher(lines.get(i));
        if (mark.find()) {
          Message wanted =
              new Message(mark.group(1).equals("error"), source.fileName(), i + 1, mark.group(2));
          Optional<Message> found =
              left.stream().filter(each -> meets(each, wanted, source)).findFirst();
          assertWithMessage("%s\namong %s", wanted, left.stream().map(each -> "\n" + each).toList())
              .that(found)
              .isPresent();
          left.remove(found.orElseThrow());
        }
      }
    }
    assertWithMessage("unmarked messages").that(left).isEmpty();
    return this;
  }

  private boolean meets(Message found, Message wanted, Source source) {
    boolean here = found.file().equals(wanted.file()) && found.line() == wanted.line();
    // ecj gives no line for a record and its components, so the message must name the type.
    boolean excused =
        job.compiler() == Compiler.ECJ
            && found.line() == 0
            && source.text().contains("record ")
            && found.text().contains(wanted.file().replace(".java", ""));
    return (here || excused)
        && found.isError() == wanted.isError()
        && Arrays.stream(wanted.text().split(" \\| ")).allMatch(found.text()::contains);
  }

  public List<Source> generated() {
    return Folders.sources(Compiler.generated(output));
  }

  /** The text of a generated class, by simple name. */
  public String generated(String name) {
    return generated().stream()
        .filter(source -> source.fileName().equals(name + ".java"))
        .findFirst()
        .orElseThrow()
        .text();
  }

  /** Compiles the generated sources again, with javac's checks of their Javadoc. */
  public Result assertDocumented() {
    String[] lints = {"-Xlint:all", "-Xdoclint:all/protected", "-Xdoclint:all,-missing/private"};
    assertWithMessage("messages for %s", output)
        .that(PlainJavac.compile(generated(), path(), Folders.fresh(), lints))
        .isEmpty();
    return this;
  }

  /**
   * Runs statements in the package {@code acme}. They see the static members of the generated
   * classes, of Truth and of {@link Expect}.
   */
  public Result run(String statements) {
    return runIn("acme", statements);
  }

  public Result runIn(String packageName, String statements) {
    StringBuilder main = new StringBuilder("package " + packageName + ";");
    Stream.concat(
            Stream.of(Truth.class.getName(), Expect.class.getName()),
            generated().stream()
                .filter(
                    source ->
                        source.text().contains("\npublic ")
                            || source.path().startsWith(packageName + "/"))
                .map(source -> source.path().replace(".java", "").replace('/', '.')))
        .filter(name -> name.contains(".") && !name.endsWith("_OptgenFacts"))
        .forEach(name -> main.append("import static ").append(name).append(".*;"));
    main.append("\nclass Main { static void run() throws java.lang.Exception {\n")
        .append(statements)
        .append("}}");
    List<Path> path = path();
    path.addAll(
        Stream.of(Truth.class, Expect.class, com.google.common.base.Optional.class)
            .map(Folders::locate)
            .toList());
    Path caller = Folders.fresh();
    List<Message> found = PlainJavac.compile(List.of(Source.of(main.toString())), path, caller);
    assertThat(found.stream().filter(Message::isError).toList()).isEmpty();
    try (URLClassLoader loader = loader(caller)) {
      Method run =
          loader
              .loadClass(packageName.isEmpty() ? "Main" : packageName + ".Main")
              .getDeclaredMethod("run");
      run.setAccessible(true);
      run.invoke(null);
    } catch (InvocationTargetException failure) {
      throw new AssertionError(failure.getCause() + " in " + output, failure.getCause());
    } catch (ReflectiveOperationException | IOException e) {
      throw new IllegalStateException(e);
    }
    return this;
  }

  /** A loader for the compiled classes. */
  public URLClassLoader loader(Path... more) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path each : Stream.concat(path().stream(), Stream.of(more)).toList()) {
      urls.add(each.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(new URL[0]), getClass().getClassLoader());
  }

  private List<Path> path() {
    List<Path> path = new ArrayList<>(job.classPath());
    path.add(output);
    return path;
  }
}
