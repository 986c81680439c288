package dev.optgen.processor.checks;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.Expect;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Each supported constraint, on each type that it allows, must judge as Hibernate Validator does.
 */
@Tag("slow")
class JakartaOracleTest {
  private static final List<String> BOUNDS =
      List.of(
          "@Min(3)",
          "@Max(3)",
          "@Min(-3)",
          "@Max(-3)",
          "@Min(0)",
          "@Max(0)",
          "@Min(Long.MAX_VALUE)",
          "@Max(Long.MIN_VALUE)",
          "@DecimalMin(\"0.1\")",
          "@DecimalMax(\"0.1\")",
          "@DecimalMin(\"-2.5\")",
          "@DecimalMax(\"-2.5\")",
          "@DecimalMin(value = \"3\", inclusive = false)",
          "@DecimalMax(value = \"3.00\", inclusive = false)",
          "@DecimalMin(\"0.10000000000000000001\")",
          "@DecimalMax(\"1e30\")",
          "@DecimalMin(\"1e400\")",
          "@DecimalMax(\"1e400\")",
          "@Positive",
          "@PositiveOrZero",
          "@Negative",
          "@NegativeOrZero");
  private static final List<String> SIZES =
      List.of("@NotEmpty", "@Size(min = 1, max = 2)", "@Size(max = 0)");

  private final Random random = new Random(1);

  /** A type, with values of it and the constraints that it allows. */
  private record Subject(String type, List<?> values, List<String> constraints) {}

  /** Only verdicts count here, so no expression language is needed for the messages. */
  private static final class Verbatim implements MessageInterpolator {
    @Override
    public String interpolate(String template, Context context) {
      return template;
    }

    @Override
    public String interpolate(String template, Context context, Locale locale) {
      return template;
    }
  }

  private List<BigDecimal> numbers() {
    List<BigDecimal> numbers = new ArrayList<>();
    for (String edge :
        "0 0.1 0.09 0.11 1 2 2.5 2.51 2.99 3 3.01 4 127 1e30 1.1e30 9223372036854775807 9223372036854775808"
            .split(" ")) {
      numbers.addAll(List.of(new BigDecimal(edge), new BigDecimal(edge).negate()));
    }
    random.doubles(40, -5, 5).forEach(number -> numbers.add(BigDecimal.valueOf(number)));
    return numbers;
  }

  private List<Subject> numberSubjects() {
    List<BigDecimal> numbers = numbers();
    List<Subject> subjects = new ArrayList<>();
    BiConsumer<String, Stream<?>> numeric =
        (types, values) -> {
          List<?> all = values.toList();
          Arrays.stream(types.split(" "))
              .forEach(type -> subjects.add(new Subject(type, all, BOUNDS)));
        };
    List<Double> special =
        List.of(
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            Double.MIN_VALUE,
            Math.nextUp(0.1),
            -0.0);
    List<Double> reals =
        Stream.concat(numbers.stream().map(BigDecimal::doubleValue), special.stream()).toList();
    numeric.accept("byte Byte", numbers.stream().map(BigDecimal::byteValue));
    numeric.accept("short Short", numbers.stream().map(BigDecimal::shortValue));
    numeric.accept("int Integer", numbers.stream().map(BigDecimal::intValue));
    numeric.accept("long Long", numbers.stream().map(BigDecimal::longValue));
    numeric.accept("float Float", reals.stream().map(Double::floatValue));
    numeric.accept("double Double", reals.stream());
    numeric.accept("java.math.BigInteger", numbers.stream().map(BigDecimal::toBigInteger));
    numeric.accept("java.math.BigDecimal", numbers.stream());
    numeric.accept(
        "String",
        Stream.concat(numbers.stream().map(BigDecimal::toString), Stream.of("", "x", " 3")));

    return subjects;
  }

  private List<Subject> subjects() {
    List<Subject> subjects = numberSubjects();
    List<String> texts =
        new ArrayList<>(
            List.of(
                "",
                " ",
                "\t\n",
                "\u00a0",
                "\u2003",
                "\0",
                "a",
                "AB",
                "a\nb",
                "abc",
                "\ud834\udd1e"));
    for (int i = 0; i < 40; i++) {
      texts.add(
          random
              .ints(random.nextInt(4), 0, 5)
              .mapToObj(at -> "aB \n1".substring(at, at + 1))
              .collect(Collectors.joining()));
    }
    List<String> onText = new ArrayList<>(SIZES);
    onText.addAll(
        List.of(
            "@NotBlank",
            "@Pattern(regexp = \"a.*\")",
            "@Pattern(regexp = \"a.*b\", flags = {Pattern.Flag.DOTALL, Pattern.Flag.CASE_INSENSITIVE})"));
    subjects.add(new Subject("String", texts, onText));
    subjects.add(
        new Subject("CharSequence", texts.stream().map(StringBuilder::new).toList(), onText));
    for (String type : List.of("boolean", "Boolean")) {
      subjects.add(new Subject(type, List.of(true, false), List.of("@AssertTrue", "@AssertFalse")));
    }
    List<List<Integer>> lists =
        IntStream.range(0, 4).mapToObj(size -> IntStream.range(0, size).boxed().toList()).toList();
    subjects.add(new Subject("List<Integer>", lists, SIZES));
    subjects.add(new Subject("Collection<Integer>", lists, SIZES));
    subjects.add(new Subject("Set<Integer>", lists.stream().map(HashSet::new).toList(), SIZES));
    subjects.add(
        new Subject(
            "Map<Integer, Integer>",
            lists.stream()
                .map(list -> list.stream().collect(Collectors.toMap(key -> key, key -> key)))
                .toList(),
            SIZES));
    subjects.add(
        new Subject("int[]", lists.stream().map(list -> new int[list.size()]).toList(), SIZES));
    subjects.add(new Subject("Object[]", lists.stream().map(List::toArray).toList(), SIZES));
    subjects.add(new Subject("Object", List.of("x"), List.of("@NotNull")));
    subjects.add(
        new Subject(
            "List<@Min(1) Integer>", List.of(List.of(), List.of(1), List.of(1, 0)), List.of("")));
    subjects.add(
        new Subject(
            "Map<@NotBlank String, @Max(1) Integer>",
            List.of(Map.of("a", 1), Map.of(" ", 1), Map.of("a", 2)),
            List.of("")));
    subjects.add(
        new Subject(
            "Optional<@NotBlank String>",
            List.of(Optional.empty(), Optional.of(" "), Optional.of("a")),
            List.of("")));
    return subjects;
  }

  @Test
  void bothGiveTheSameVerdict() throws IOException, ReflectiveOperationException {
    List<Subject> subjects = subjects();
    List<String> sources = new ArrayList<>();
    for (Subject subject : subjects) {
      StringBuilder type =
          new StringBuilder(
              "import jakarta.validation.constraints.*;\n@Options public class S"
                  + sources.size()
                  + " {\n");
      for (int i = 0; i < subject.constraints.size(); i++) {
        type.append(
            "@Opt(nullable = %s) %s %s f%d;%n"
                .formatted(takesNull(subject), subject.constraints.get(i), subject.type, i));
      }
      sources.add(type + "}");
    }
    Set<String> differences = new TreeSet<>();
    try (URLClassLoader loader = Compiler.JAVAC.clean(sources.toArray(new String[0])).loader();
        ValidatorFactory factory =
            Validation.byDefaultProvider()
                .configure()
                .messageInterpolator(new Verbatim())
                .buildValidatorFactory()) {
      for (int i = 0; i < subjects.size(); i++) {
        compare(
            subjects.get(i), loader.loadClass("acme.S" + i), factory.getValidator(), differences);
      }
    }
    // To optgen, as to Java's operators, -0.0 is zero.
    List<String> deliberate = new ArrayList<>();
    for (String type : List.of("float", "Float", "double", "Double")) {
      deliberate.add("@Min(0) " + type + " = -0.0 passes");
      deliberate.add("@PositiveOrZero " + type + " = -0.0 passes");
      deliberate.add("@Negative " + type + " = -0.0 fails");
    }
    // A float that prints as its bound is within it.
    for (String type : List.of("float", "Float")) {
      deliberate.add("@DecimalMax(\"0.1\") " + type + " = 0.1 passes");
      deliberate.add("@DecimalMax(\"1e30\") " + type + " = 1.0E30 passes");
    }
    assertThat(differences).containsExactlyElementsIn(deliberate);
  }

  private static boolean takesNull(Subject subject) {
    return !subject.type.matches("[a-z]+|Optional.*");
  }

  private static void compare(
      Subject subject, Class<?> type, Validator oracle, Set<String> differences)
      throws ReflectiveOperationException {
    Class<?> options = type.getClassLoader().loadClass(type.getName() + "Options");
    Method constructor = options.getMethod("new" + type.getSimpleName(), Iterable.class);
    List<Object> values = new ArrayList<>(subject.values);
    if (takesNull(subject)) {
      values.add(null);
    }
    for (int i = 0; i < subject.constraints.size(); i++) {
      Class<?> record = type.getClassLoader().loadClass(options.getName() + "$F" + i + "Option");
      for (Object value : values) {
        boolean valid = true;
        try {
          constructor.invoke(
              null, List.of(record.getConstructors()[0].newInstance(new Object[] {value})));
        } catch (InvocationTargetException failure) {
          valid = !Expect.optionsAtFault(failure.getCause()).contains("f" + i);
        }
        if (valid != oracle.validateValue(type, "f" + i, value).isEmpty()) {
          differences.add(
              subject.constraints.get(i)
                  + " "
                  + subject.type
                  + " = "
                  + value
                  + (valid ? " passes" : " fails"));
        }
      }
    }
  }
}
