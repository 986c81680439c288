package dev.optgen.processor.checks;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.OnEachCompiler;

class JakartaTest {
  private static final String IMPORT = "import jakarta.validation.constraints.*;\n";

  @OnEachCompiler
  void constraintsStandOnValuesAndTheirParts(Compiler compiler) {
    compiler
        .clean(
            IMPORT
                + """
        @Options
        public record Form(
            @NotNull(message = "who?") @org.jspecify.annotations.Nullable String who,
            @Opt(nullable = true) @Pattern(regexp = "a.*") @Pattern(regexp = ".*Z", flags = Pattern.Flag.CASE_INSENSITIVE, message = "100% $1 \\"z\\"") String code,
            @Opt @Max(value = 5, message = "at most {value}") @Min(value = 0, message = "{bundle.key}") int size,
            @Opt @Size(max = 1) List<@NotBlank String> tags,
            @Opt Map<@Size(min = 2) String, @Positive Integer> counts,
            @Opt(nullable = true) @Size(max = 2) @NotBlank String[] words,
            @Opt Optional<@Negative Long> below,
            @Opt @Size(max = 1, message = "{min} to {max} of [a-z]{1}") Optional<String> initial) {}
        """)
        .assertDocumented()
        .run(
            """
        newForm("w", withCode("az"), withTags("t"), withCounts(Map.of("ab", 1)), withWords("long", "words"), withBelow(-1L));
        problems(() -> newForm(null, withCode("a"), withSize(6), withTags(" "), withCounts(Map.of("a", 1)), withWords(""), withBelow(0L), withInitial("ab")),
            "who: who?", "code: 100% $1 \\"z\\"", "size: at most 5", "tags: each element must not be blank",
            "counts: each key must have at least 2 characters, got 1", "words: each element must not be blank",
            "below: must be less than 0, got 0", "initial: 0 to 1 of [a-z]{1}");
        problems(() -> newForm("w", withCode("z"), withSize(-1), withTags("a", "b"), withCounts(Map.of("ab", 0)), withWords("a", "b", "c")),
            "code: must match a.*, got z", "size: must be at least 0, got -1", "tags: must have at most 1 element, got 2",
            "counts: each value must be greater than 0, got 0", "words: must have at most 2 elements, got 3");
        """);
  }

  @OnEachCompiler
  void parametersAndInheritedFieldsAreCheckedToo(Compiler compiler) {
    compiler
        .clean(
            IMPORT + "public abstract class Base<T> { @Opt private Optional<T> item; }",
            IMPORT
                + "@Options public class Child extends Base<@NotEmpty String> { @Opt void size(@Min(1) int width) {} }",
            IMPORT + "public class Made { @Options Made(@AssertTrue boolean agreed) {} }")
        .run(
            """
        problems(() -> newChild(withSize(0)), "item: must be present", "size: width must be at least 1, got 0");
        problems(() -> newMade(false), "agreed: must be true");
        """);
  }

  @OnEachCompiler
  void whatIsNotEnforcedGetsAWarning(Compiler compiler) {
    compiler
        .job(
            "@jakarta.validation.Constraint(validatedBy = {}) public @interface Own {}",
            IMPORT
                + """
        @Options
        public class Loose {
          @Opt @Email String mail = "x"; // warning: @Email, which is not enforced
          @Opt @Min(value = 1, groups = Runnable.class) int grouped; // warning: @Min with groups
          @Opt @Own int own; // warning: @Own
          @Opt List<List<@NotBlank String>> deep; // warning: @NotBlank inside a type
          @Opt @Positive Number number = 0; // warning: this kind of Number
          @Opt @Past Instant[] times = {}; // warning: @Past
        }
        """)
        .compile()
        .assertMarkedMessages()
        .run("equal(newLoose().grouped, 0);");
  }

  @OnEachCompiler
  void whatStandsOnNoOptionGetsAWarning(Compiler compiler) {
    compiler
        .job(
            "@jakarta.validation.Constraint(validatedBy = {}) public @interface Own {}",
            IMPORT
                + """
        @Options @Own public class Range { // warning: @Own on the whole type, which is not enforced
          @Opt @Min(0) int low;
          @Min(1) int other; // warning: field 'other' has @Min but is no option
          @AssertTrue boolean isOrdered() { return true; } // warning: @AssertTrue but is no option
          @Min(0) int getLow() { return low; }
          @Min(1) static int unseen;
        }
        """,
            IMPORT
                + """
        public class Pool {
          @Min(1) final int size; // warning: @Min on the field and not on option 'size'
          @Max(9) final int idle;
          @Options @Own Pool(int size, @Max(9) int idle) { // warning: @Own on itself
            this.size = size;
            this.idle = idle;
          }
        }
        """,
            IMPORT
                + """
        @Options public record Explicit(int size, @Max(9) int idle) {
          public Explicit(@Min(1) int size, @Max(9) int idle) { // warning: @Min on the parameter and not on option 'size'
            this.size = size;
            this.idle = idle;
          }
        }
        """,
            IMPORT + "@Options public record Compact(@Min(1) int size) { public Compact {} }")
        .compile()
        .assertMarkedMessages();
  }

  @OnEachCompiler
  void aBundleKeyGivesWayToOptgensWords(Compiler compiler) {
    compiler
        .clean(
            IMPORT
                + """
        @Options(all = true) record Pool(
            @Min(value = 1, message = "{pool.max-size.low}") int max, @Min(value = 1, message = "is {tooLow}") int idle) {}
        """)
        .run(
            """
        problems(() -> newPool(), "max: must be at least 1, got 0", "idle: must be at least 1, got 0");
        """);
  }

  @OnEachCompiler
  void anOptionalIsAlwaysUnwrapped(Compiler compiler) {
    compiler
        .clean(
            IMPORT
                + """
        import jakarta.validation.valueextraction.Unwrapping;
        @Options(all = true) record Maybe(
            @NotNull OptionalInt number, @NotNull Optional<String> text,
            @NotNull(payload = Unwrapping.Unwrap.class) Optional<String> unwrapped,
            @Size(max = 1, payload = Unwrapping.Unwrap.class) List<String> words) {}
        """)
        .run(
            """
        problemsOn(() -> newMaybe(withWords("a", "b")), "words");
        newMaybe(withWords("long"));
        """);
  }

  @OnEachCompiler
  void aMessageLosesItsEscapes(Compiler compiler) {
    compiler
        .clean(
            IMPORT
                + """
        @Options
        public class Texts {
          @Opt @Min(value = 1, message = "\\\\{value\\\\} is {value}") int braces;
          @Opt @Min(value = 1, message = "\\\\${value} or \\\\$\\\\{x\\\\} or \\\\{a.key\\\\}") int dollars;
          @Opt @Min(value = 1, message = "a\\\\\\\\{value} \\\\d") int backslashes;
          @Opt @Min(value = 1, message = "\\\\\\\\${validatedValue}") int expression;
        }
        """)
        .run(
            """
        problems(() -> newTexts(), "braces: {value} is 1", "dollars: $1 or ${x} or {a.key}",
            "backslashes: a\\\\1 \\\\d", "expression: must be at least 1, got 0");
        """);
  }

  @OnEachCompiler
  void aFloatThatPrintsAsAllowedIsAllowed(Compiler compiler) {
    compiler
        .clean(
            IMPORT
                + """
        @Options
        public class Mix {
          @Opt(defaultValue = "0.3") @DecimalMax("0.3") float most;
          @Opt @DecimalMin("0.7") Float least = 0.7f;
          @Opt @DecimalMax(value = "0.30000001", inclusive = false) float below = 0.3f;
        }
        """)
        .run(
            """
        newMix();
        problems(() -> newMix(withMost(Math.nextUp(0.3f)), withLeast(Math.nextDown(0.7f)), withBelow(Math.nextUp(0.3f))),
            "most: must be at most 0.3, got 0.30000004", "least: must be at least 0.7, got 0.6999999",
            "below: must be less than 0.30000001, got 0.30000004");
        """);
  }
}
