package dev.optgen.processor.write.option;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.SEALED;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.api.FixedMethod;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.dialect.Dialect;
import dev.optgen.processor.write.value.ApiMethod;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Declares {@code Option}.
 *
 * @param variants all the options that the type takes, wherever their factories stand
 */
public record OptionInterface(OptionsType type, Dialect dialect, List<Variant> variants) {
  public TypeSpec toSpec() {
    MethodSpec.Builder name =
        new ApiMethod("name", List.of(PUBLIC, ABSTRACT), "Tells what this option sets.")
            .returns(TypeNames.STRING, "the name, or empty if this option stands for several");
    TypeSpec.Builder option =
        TypeSpec.interfaceBuilder(type.names().option())
            .addJavadoc("$L", doc())
            .addModifiers(type.exposure().toArray(new Modifier[0]))
            .addTypeVariables(type.typeVariables());
    if (type.creation() instanceof Creation.Shared shared && !shared.sharers().isEmpty()) {
      shared.sharers().forEach(sharer -> option.addSuperinterface(type.generic(sharer.option())));
      name.addAnnotation(TypeNames.OVERRIDE);
    }
    if (dialect.sealsOptions()) {
      option.addModifiers(SEALED);
      // Subtypes in the same file are permitted without being named.
      if (hasOptionsElsewhere()) {
        option.addPermittedSubclasses(directSubtypes());
      }
    }
    return option.addMethod(name.build()).build();
  }

  private boolean hasOptionsElsewhere() {
    return !type.bases().isEmpty() || type.names().isMember();
  }

  private Stream<Variant> options() {
    return variants.stream().filter(variant -> variant.record().isOption());
  }

  /** The records of a shared type's options come through the {@code Option} of that type. */
  private List<ClassName> directSubtypes() {
    List<ClassName> subtypes = new ArrayList<>();
    options()
        .filter(variant -> !variant.setting().info().shared())
        .forEach(variant -> subtypes.add(variant.record().className()));
    if (type.bases().isEmpty()) {
      type.names().noOption().ifPresent(subtypes::add);
    }
    subtypes.add(Presets.className(type));
    if (type.text()) {
      subtypes.add(type.names().textSource());
    }
    type.bases().forEach(base -> subtypes.add(base.option()));
    return subtypes;
  }

  private Javadoc doc() {
    Javadoc doc =
        new Javadoc(
            "One setting of "
                + Javadoc.code(type.label())
                + ", or a preset of several. Options are immutable, equal when their values"
                + " are, and print as the call that made them."
                + (dialect.sealsOptions() ? "" : " Do not implement this interface."));
    List<String> links = hasOptionsElsewhere() ? factoryLinks() : List.of();
    if (!links.isEmpty()) {
      String none = type.names().isMember() ? ", " + Javadoc.code(GeneratedNames.NONE + "()") : "";
      String allOf = FixedMethod.ALL_OF.identifier();
      doc.paragraph(
              "It comes from "
                  + Javadoc.link(type.names().className(), allOf, allOf)
                  + none
                  + " or one of these factories:")
          .list(links);
    }
    return doc.typeParameters(type);
  }

  /** For each setting, links to its public factories, and the first sentence of its comment. */
  private List<String> factoryLinks() {
    Map<String, List<Variant>> byName =
        options()
            .filter(each -> !each.isInternal() && !each.setting().info().isFormer())
            .collect(
                Collectors.groupingBy(
                    each -> each.setting().name(), LinkedHashMap::new, Collectors.toList()));
    return byName.values().stream().map(OptionInterface::linksOf).toList();
  }

  private static String linksOf(List<Variant> ofOneName) {
    Set<String> links = new LinkedHashSet<>();
    for (Variant variant : ofOneName) {
      ClassName host = variant.setting().info().host().className();
      variant.factories().forEach(each -> links.add(Javadoc.link(host, each.name(), each.name())));
    }
    String summary = GetterDoc.asSetter(ofOneName.get(0).setting().info().doc()).summary();
    return String.join(", ", links) + (summary.isEmpty() ? "" : ": " + Javadoc.text(summary));
  }
}
