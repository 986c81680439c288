package dev.optgen.benchmarks.driver;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;

/** The source of one type for each generator: the same values, accessors, defaults and checks. */
record TypeSource(String name, List<Property> properties) {
  String text(Generator generator) {
    String type =
        switch (generator) {
          case OPTGEN, PORTABLE, RELEASE -> optgen();
          case INTERFACE, RELEASE_INTERFACE -> optgenInterface();
          case BUILDER -> optgen().replace("@Options", "@Options(builder = true)");
          case FAIL_FAST, RELEASE_FAIL_FAST ->
              optgen().replace("@Options", "@Options(builder = true, failFast = true)");
          case LOMBOK -> constructed("@Builder", "", lombokDefaults());
          case IMMUTABLES -> immutables();
          case AUTO_VALUE -> autoValue();
          case RECORD_BUILDER -> recordBuilder();
          case JILT -> constructed("@Builder(style = BuilderStyle.FUNCTIONAL)", "@Opt ", "");
          case NONE -> constructed("", "", "");
        };
    String imports = imports(generator).stream().map("import %s;\n"::formatted).collect(joining());
    return "package corpus;\n\n"
        + imports
        + "import java.time.Duration;\n\n"
        + type.replace("$Type", name);
  }

  private static List<String> imports(Generator generator) {
    return switch (generator) {
      case OPTGEN,
          PORTABLE,
          INTERFACE,
          RELEASE,
          RELEASE_INTERFACE,
          BUILDER,
          FAIL_FAST,
          RELEASE_FAIL_FAST ->
          List.of("dev.optgen.Opt", "dev.optgen.Options");
      case LOMBOK -> List.of("lombok.Builder");
      case IMMUTABLES -> List.of("org.immutables.value.Value");
      case AUTO_VALUE -> List.of("com.google.auto.value.AutoValue");
      case RECORD_BUILDER -> List.of("io.soabase.recordbuilder.core.RecordBuilder");
      case JILT -> List.of("org.jilt.Builder", "org.jilt.BuilderStyle", "org.jilt.Opt");
      case NONE -> List.of();
    };
  }

  private String optgen() {
    return """
        @Options
        public final class $Type {
        %s
        private $Type() {}
        %s
        }
        """
        .formatted(lines(p -> "@Opt" + p.limits() + " " + initialised(p)), accessors());
  }

  private String optgenInterface() {
    return "@Options\npublic interface $Type {\n%s\n}\n"
        .formatted(
            lines(
                p ->
                    "@Opt%s default %s() { return %s; }"
                        .formatted(p.limits(), declared(p), p.initial())));
  }

  private String constructed(String annotation, String parameterAnnotation, String more) {
    return """
        public final class $Type {
        %s
        %s
        $Type(%s) {
        %s
        }
        %s
        %s
        }
        """
        .formatted(
            lines(p -> "private final " + declared(p) + ";"),
            annotation,
            parameters(parameterAnnotation),
            lines(p -> p.check(p.name()) + " this." + p.name() + " = " + p.name() + ";"),
            accessors(),
            more);
  }

  private String lombokDefaults() {
    return "public static final class $TypeBuilder {\n" + lines(TypeSource::initialised) + "\n}";
  }

  private String immutables() {
    return """
        @Value.Immutable
        public abstract class $Type {
        %s
        public static Immutable$Type.Builder builder() {
        return Immutable$Type.builder()%s;
        }
        @Value.Check
        protected void check() {
        %s
        }
        }
        """
        .formatted(abstractAccessors(), defaultCalls(), lines(p -> p.check(p.name() + "()")));
  }

  private String autoValue() {
    return """
        @AutoValue
        public abstract class $Type {
        %s
        public static Builder builder() {
        return new AutoValue_$Type.Builder()%s;
        }
        @AutoValue.Builder
        public abstract static class Builder {
        %s
        abstract $Type autoBuild();
        public $Type build() {
        $Type built = autoBuild();
        %s
        return built;
        }
        }
        }
        """
        .formatted(
            abstractAccessors(),
            defaultCalls(),
            lines(p -> "public abstract Builder " + p.name() + "(" + declared(p) + ");"),
            lines(p -> p.check("built." + p.name() + "()")));
  }

  private String recordBuilder() {
    return """
        @RecordBuilder
        public record $Type(%s) {
        public $Type {
        %s
        }
        public static $TypeBuilder builder() {
        return $TypeBuilder.builder()%s;
        }
        }
        """
        .formatted(parameters(""), lines(p -> p.check(p.name())), defaultCalls());
  }

  private String defaultCalls() {
    return lines(p -> "." + p.name() + "(" + p.initial() + ")");
  }

  private String accessors() {
    return lines(p -> "public " + declared(p) + "() { return " + p.name() + "; }");
  }

  private String abstractAccessors() {
    return lines(p -> "public abstract " + declared(p) + "();");
  }

  private String parameters(String annotation) {
    return properties.stream().map(p -> annotation + declared(p)).collect(joining(", "));
  }

  private String lines(Function<Property, String> line) {
    return properties.stream().map(line).collect(joining("\n"));
  }

  private static String initialised(Property property) {
    return "private " + declared(property) + " = " + property.initial() + ";";
  }

  private static String declared(Property property) {
    return property.type() + " " + property.name();
  }
}
