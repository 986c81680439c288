package dev.optgen.processor.write.option;

import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.write.code.Javadoc;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The class of a family. A factory returns its record, which is an {@code Option} of each member
 * that has the setting. So the factory's signature stays the same when another member gets it.
 */
record FamilyHost(OptionsType type, Creation.Family family) implements Host {
  @Override
  public List<TypeName> optionTypes(String setting) {
    return optionTypes(family.usesOf(setting).stream().map(Creation.Family.Use::member).toList());
  }

  /** The {@code Option} of a shared member extends those of its subtypes, which are left out. */
  static List<TypeName> optionTypes(List<OptionsType> members) {
    Set<GeneratedNames> all = members.stream().map(OptionsType::names).collect(Collectors.toSet());
    return members.stream()
        .filter(member -> member.bases().stream().noneMatch(all::contains))
        .map(OptionsType::option)
        .toList();
  }

  @Override
  public TypeName result(OptionRecord option) {
    return option.className();
  }

  @Override
  public Javadoc describe(Factory factory) {
    Map<String, List<OptionsType>> byFacts = new LinkedHashMap<>();
    List<OptionsType> building = new ArrayList<>();
    List<OptionsType> shared = new ArrayList<>();
    for (Creation.Family.Use use : family.usesOf(factory.setting().name())) {
      (use.member().isShared() ? shared : building).add(use.member());
      if (!use.member().isShared()) {
        byFacts
            .computeIfAbsent(factsOf(use.setting(), factory), facts -> new ArrayList<>())
            .add(use.member());
      }
    }
    boolean alike = byFacts.size() == 1;
    Javadoc doc = factory.doc(alike ? byFacts.keySet().iterator().next() : "");
    String accepted = "Accepted by " + links(building);
    if (!shared.isEmpty()) {
      accepted += ", and by the presets of " + links(shared);
    }
    doc.paragraph(accepted + ".");
    List<String> differences = new ArrayList<>();
    byFacts.forEach(
        (facts, members) ->
            differences.add(names(members) + ":" + (facts.isEmpty() ? " No limits." : facts)));
    return alike ? doc : doc.list(differences);
  }

  private static String factsOf(Setting setting, Factory factory) {
    boolean onlyHere =
        setting.info().status().deprecation() != null
            && factory.setting().info().status().deprecation() == null;
    return SettingDoc.of(setting) + (onlyHere ? " Deprecated." : "");
  }

  static String links(List<OptionsType> members) {
    return inWords(
        members.stream()
            .map(member -> Javadoc.link(member.names().option(), "", member.label()))
            .toList());
  }

  private static String names(List<OptionsType> members) {
    return inWords(members.stream().map(member -> Javadoc.code(member.label())).toList());
  }

  private static String inWords(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
