package dev.optgen.processor.random;

import dev.optgen.processor.harness.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Writes a random type as Java. */
record Sources(RandomType type) {
  /** The layered group, after its annotation and modifiers. Its values are {@link Kind.Tier}s. */
  static final String TIER =
      """
      final class Tier {
        @Opt(min = "0") int size = 1;
        @Opt(singular = "note") java.util.List<java.lang.String> notes;
        Tier() {}
        public Tier(int size, java.lang.String... notes) { this.size = size; this.notes = java.util.List.of(notes); }
        @java.lang.Override public boolean equals(java.lang.Object other) { return other instanceof Tier && other.toString().equals(toString()); }
        @java.lang.Override public int hashCode() { return size; }
        @java.lang.Override public java.lang.String toString() { return size + " " + notes; }
      }""";

  /** The user's types that options have, apart from the layered group. */
  List<Source> valueTypes() {
    List<Source> sources = new ArrayList<>();
    sources.add(file(type.own(), "public enum " + type.own() + " { ONE }"));
    sources.add(
        file(
            "Part",
            """
            @Options(text = %s, copy = true) public final class Part {
              @Opt(min = "0") int size;
              Part() {}
              public Part(int size) { this.size = size; }
              @java.lang.Override public boolean equals(java.lang.Object other) { return other instanceof Part && ((Part) other).size == size; }
              @java.lang.Override public int hashCode() { return size; }
            }"""
                .formatted(type.text())));
    return sources;
  }

  Source tier() {
    return file("Tier", "@Options(layered = true, text = " + type.text() + ") public " + TIER);
  }

  List<Source> all() {
    List<Source> sources = valueTypes();
    if (type.fields().stream().anyMatch(field -> field.kind().isLayered())) {
      sources.add(tier());
    }
    String more =
        type.constructor().isEmpty() ? "" : ", constructor = \"" + type.constructor() + "\"";
    if (type.builder() == RandomType.Builder.OWN) {
      sources.add(
          file(
              "Maker",
              "public final class Maker"
                  + declaredVariable()
                  + " extends "
                  + type.name()
                  + "Options.Builder"
                  + usedVariable()
                  + " { Maker() {} }"));
      more += ", builderPrefix = \"set\", builderClass = Maker.class";
    } else if (type.builder() == RandomType.Builder.GENERATED) {
      more += ", builderPrefix = \"set\", builder = true";
    }
    if (type.form().inherits()) {
      sources.add(base());
    }
    Diamond diamond = new Diamond(type);
    if (diamond.exists()) {
      sources.add(file("Root", diamond.root()));
      sources.add(file("Lax", diamond.lax()));
    }
    sources.add(file(type.name(), annotated(options(type.copy(), type.text(), more))));
    return sources;
  }

  private String annotated(String options) {
    String head = "public final class " + type.name() + declaredVariable();
    List<Field> own = type.fields().stream().filter(field -> !field.inherited()).toList();
    String parameters = own.stream().map(this::declaration).collect(Collectors.joining(",\n"));
    String members = own.stream().map(Field::member).collect(Collectors.joining(", "));
    String stores = "private final java.lang.Object[] values; " + helpers(own) + getters(own);
    return switch (type.form()) {
      case CLASS ->
          options
              + head
              + " extends Base"
              + usedVariable()
              + " {\n"
              + body(own)
              + method()
              + "private "
              + type.name()
              + "() {} }";
      case INTERFACE, ABSTRACT_CLASS -> options + abstractType(own);
      case RECORD ->
          options
              + "public record "
              + type.name()
              + declaredVariable()
              + "("
              + parameters
              + ") {"
              + helpers(own)
              + "}";
      case CONSTRUCTOR ->
          head
              + " {"
              + stores
              + options
              + visibility()
              + type.name()
              + "("
              + parameters
              + ") { this.values = new java.lang.Object[] {"
              + members
              + "}; } }";
      case FACTORY ->
          head
              + " {"
              + stores
              + "private "
              + type.name()
              + "(java.lang.Object[] values) { this.values = values; }\n"
              + options
              + visibility()
              + "static "
              + declaredVariable()
              + type.name()
              + usedVariable()
              + " make("
              + parameters
              + ") { return new "
              + type.name()
              + usedVariable()
              + "(new java.lang.Object[] {"
              + members
              + "}); } }";
    };
  }

  private String abstractType(List<Field> own) {
    boolean isInterface = type.form() == RandomType.Form.INTERFACE;
    return "public %s %s %s %s {\n%s}"
        .formatted(
            isInterface ? "interface" : "abstract class",
            type.name() + declaredVariable(),
            isInterface ? "extends" : "implements",
            new Diamond(type).around("Base" + usedVariable()),
            accessors(own, isInterface) + (isInterface ? "" : type.name() + "() {} "));
  }

  /** Through these a copy reads the values of a constructor or factory method. */
  private String getters(List<Field> fields) {
    StringBuilder getters = new StringBuilder();
    for (Field field : type.copy() ? fields : List.<Field>of()) {
      getters.append(
          "@java.lang.SuppressWarnings(\"unchecked\") %1$s%2$s %3$s() { return (%2$s) values[%4$d]; }\n"
              .formatted(
                  field.visibility(), field.kind().type, field.member(), fields.indexOf(field)));
    }
    return getters.toString();
  }

  private Source base() {
    List<Field> inherited = type.fields().stream().filter(Field::inherited).toList();
    String options =
        type.shared() ? options(false, false, ", sharedBy = " + type.name() + ".class") : "";
    if (type.form().isAbstract()) {
      return file(
          "Base",
          options
              + "public interface Base"
              + declaredVariable()
              + new Diamond(type).clauseOfBase()
              + " {\n"
              + accessors(inherited, true)
              + "}");
    }
    return file(
        "Base",
        options
            + "public abstract class Base"
            + declaredVariable()
            + " {\n"
            + body(inherited)
            + "Base() {} }");
  }

  Source file(String name, String code) {
    String variable = type.variable().isEmpty() ? "java.lang.Comparable<?>" : type.variable();
    // A type variable called dev would hide the package of the annotations.
    String text =
        code.replace("%T", variable)
            .replace("%O", type.own())
            .replace("%G", "Tier")
            .replaceAll("@dev\\.optgen\\.", "@");
    String imports =
        "import dev.optgen.Options; import dev.optgen.OptionFamily; import dev.optgen.Opt; import dev.optgen.Check; import dev.optgen.DefaultFor;\n";
    return new Source(
        type.packageName() + "/" + name + ".java",
        "package " + type.packageName() + "; " + imports + text + "\n");
  }

  private String options(boolean copy, boolean text, String more) {
    return "@Options(prefix = \"%s\", namedRequired = %s, strict = %s, copy = %s, text = %s%s)\n"
        .formatted(type.prefix(), type.named(), type.strict(), copy, text, more);
  }

  private String visibility() {
    return type.fields().size() % 2 == 0 ? "private " : "";
  }

  private String declaredVariable() {
    return type.variable().isEmpty() ? "" : "<%T extends java.lang.Comparable<? super %T>>";
  }

  private String usedVariable() {
    return type.variable().isEmpty() ? "" : "<%T>";
  }

  String body(List<Field> fields) {
    StringBuilder body = new StringBuilder();
    for (Field field : fields) {
      String initializer =
          field.start() == Field.Start.INITIALIZER ? " = " + field.initial().expression() : "";
      body.append(
          "/** About {@link #"
              + field.member()
              + "}, $L.\n@since 2 */ "
              + field.visibility()
              + declaration(field)
              + initializer
              + ";\n");
      if (field.overload()) {
        body.append(
            "@Opt(name = \"%s\") %svoid measure_%s(java.lang.String text) { this.%<s = text.length(); }\n"
                .formatted(field.name(), field.visibility(), field.member()));
      }
    }
    return body + helpers(fields);
  }

  String accessors(List<Field> fields, boolean inInterface) {
    StringBuilder accessors = new StringBuilder();
    for (Field field : fields) {
      String result =
          field.start() == Field.Start.INITIALIZER
              ? field.initial().expression()
              : isDerivedByBody(field) ? field.input().member() + "() + 1" : null;
      String modifiers =
          inInterface
              ? (result == null ? "" : "default ")
              : field.visibility().replace("private ", "") + (result == null ? "abstract " : "");
      accessors.append(
          "/** About $L. */ %s%s()%s\n"
              .formatted(
                  modifiers,
                  declaration(field),
                  result == null ? ";" : " { return " + result + "; }"));
    }
    return accessors + helpers(fields);
  }

  /** Otherwise it is by a {@code @DefaultFor} method. */
  private boolean isDerivedByBody(Field field) {
    return field.input() != null
        && type.form().isAbstract()
        && !field.visibility().equals("private ");
  }

  String method() {
    return type.method()
        ? "@Opt "
            + visibility()
            + "void poke(boolean fail) throws java.io.IOException { if (fail) throw new java.io.IOException(); }\n"
        : "";
  }

  String declaration(Field field) {
    List<String> attributes = new ArrayList<>();
    BiConsumer<Boolean, String> add =
        (wanted, attribute) -> attributes.addAll(wanted ? List.of(attribute) : List.of());
    add.accept(!field.name().equals(field.member()), "name = \"" + field.name() + "\"");
    add.accept(field.required(), "required = true");
    add.accept(field.nullable(), "nullable = true");
    add.accept(field.secret(), "secret = true");
    add.accept(!field.checkDefault(), "checkDefault = false");
    add.accept(field.renamed(), "formerly = \"" + field.formerName() + "\"");
    add.accept(field.alias(), "keys = \"" + field.key() + "\"");
    add.accept(field.kind() == Kind.DURATION, "unit = \"m\"");
    add.accept(field.kind() == Kind.GROUP && type.text() && !field.required(), "merge = true");
    add.accept(field.limit() == Field.Limit.OPT, field.kind().limit);
    add.accept(
        field.start() == Field.Start.TEXT, "defaultValue = \"" + field.initial().text() + "\"");
    add.accept(field.adder(), "singular = \"" + field.singular() + "\"");
    add.accept(
        !field.rule().isEmpty(), field.rule() + " = \"" + type.fields().get(0).name() + "\"");
    String jakarta = field.limit() == Field.Limit.JAKARTA ? field.kind().jakarta + " " : "";
    return "@Opt("
        + String.join(", ", attributes)
        + ") "
        + jakarta
        + (field.varargs() ? "int..." : field.kind().type)
        + " "
        + field.member();
  }

  String helpers(List<Field> fields) {
    StringBuilder helpers = new StringBuilder();
    for (Field field : fields) {
      String start =
          "(\"" + field.name() + "\") " + field.visibility().replace("protected ", "") + "static ";
      if (field.start() == Field.Start.DEFAULT_FOR) {
        helpers.append(
            "@DefaultFor"
                + start
                + field.kind().type
                + " start_"
                + field.member()
                + "() { return "
                + field.initial().expression()
                + "; }\n");
      }
      if (field.input() != null && !isDerivedByBody(field)) {
        helpers.append(
            "@DefaultFor%sint start_%s(int %s) { return %<s + 1; }\n"
                .formatted(start, field.member(), field.input().name()));
      }
      if (field.checked()) {
        helpers.append(
            "@Check"
                + start
                + "void check_"
                + field.member()
                + "(int n) { if (n == 9) throw new java.lang.IllegalArgumentException(); }\n");
      }
    }
    return helpers.toString();
  }
}
