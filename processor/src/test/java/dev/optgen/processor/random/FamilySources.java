package dev.optgen.processor.random;

import dev.optgen.processor.harness.Source;
import dev.optgen.processor.random.RandomType.Builder;
import dev.optgen.processor.random.RandomType.Form;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a random family as Java. */
record FamilySources(RandomFamily family) {
  /** The types that the family uses, and then the family. */
  List<Source> all() {
    // The groups read text if any member does.
    RandomType reader =
        family.members().stream()
            .map(Member::type)
            .filter(RandomType::text)
            .findFirst()
            .orElse(family.members().get(0).type());
    Sources files = new Sources(reader);
    List<Source> sources = files.valueTypes();
    StringBuilder body = new StringBuilder();
    for (Member member : family.written()) {
      body.append(annotations(member)).append(declaration(member)).append('\n');
      if (member.type().builder() == Builder.OWN) {
        sources.add(
            files.file(
                member.name() + "Maker",
                "public final class %sMaker extends Kv%<sOptions.Builder { %<sMaker() {} }"
                    .formatted(member.name())));
      }
    }
    if (family.hasTier()) {
      body.append("@Options(text = " + reader.text() + ") public static " + Sources.TIER);
    } else {
      sources.add(files.tier());
    }
    sources.add(
        files.file(
            "Kv",
            "@OptionFamily(prefix = \"%s\") public %s Kv {\n%s}"
                .formatted(
                    reader.prefix(), family.isInterface() ? "interface" : "final class", body)));
    return sources;
  }

  private static String annotations(Member member) {
    RandomType type = member.type();
    return (member.deservesWarning() ? "@java.lang.SuppressWarnings(\"optgen\") " : "")
        + "@Options(strict = "
        + type.strict()
        + (type.copy() ? ", copy = true" : "")
        + (type.text() ? ", text = true" : "")
        + (member.from() == null ? "" : ", defaultsFrom = " + member.from().name() + ".class")
        + switch (type.builder()) {
          case NONE -> "";
          case GENERATED -> ", builderPrefix = \"set\", builder = true";
          case OWN -> ", builderPrefix = \"set\", builderClass = " + member.name() + "Maker.class";
        }
        + ")\n";
  }

  private String declaration(Member member) {
    RandomType type = member.type();
    Sources parts = new Sources(type);
    List<Field> own = member.own();
    String start = family.isOpen() ? "public static " : "static ";
    String head = member.name() + supertypes(member) + " {\n";
    return switch (type.form()) {
      case INTERFACE -> start + "interface " + head + parts.accessors(own, true) + "}";
      case ABSTRACT_CLASS ->
          start
              + "abstract class "
              + head
              + parts.accessors(own, false)
              + member.name()
              + "() {} }";
      case RECORD ->
          start
              + "record %s(%s) {\n%s}"
                  .formatted(
                      member.name(),
                      own.stream().map(parts::declaration).collect(Collectors.joining(",\n")),
                      parts.helpers(own));
      default ->
          start
              + (type.shared() ? "abstract class " : "final class ")
              + head
              + parts.body(own)
              + parts.method()
              + member.name()
              + "() {} }";
    };
  }

  private static String supertypes(Member member) {
    return clause(" extends ", member, false)
        + clause(
            member.type().form() == Form.INTERFACE ? " extends " : " implements ", member, true);
  }

  private static String clause(String keyword, Member member, boolean interfaces) {
    String names =
        member.parents().stream()
            .filter(each -> (each.type().form() == Form.INTERFACE) == interfaces)
            .map(Member::name)
            .collect(Collectors.joining(", "));
    return names.isEmpty() ? "" : keyword + names;
  }
}
