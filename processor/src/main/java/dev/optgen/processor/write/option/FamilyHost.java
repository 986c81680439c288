package dev.optgen.processor.write.option;

import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.MethodSetting;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Parameter;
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
record FamilyHost(Creation.Family family) implements Host {
  private static final String DEPRECATED = " Deprecated.";
  private static final String PARAMETER_LIMITS = " Limits of ";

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

  /** Says once what holds for all members, and lists the defaults and limits that differ. */
  @Override
  public Javadoc describe(Factory factory) {
    List<OptionsType> building = new ArrayList<>();
    List<OptionsType> shared = new ArrayList<>();
    List<List<String>> facts = new ArrayList<>();
    for (Creation.Family.Use use : family.usesOf(factory.setting().name())) {
      (use.member().isShared() ? shared : building).add(use.member());
      if (!use.member().isShared()) {
        facts.add(factsOf(use.setting()));
      }
    }
    List<String> common = new ArrayList<>(facts.isEmpty() ? List.of() : facts.get(0));
    facts.forEach(common::retainAll);
    Map<String, List<OptionsType>> differences = new LinkedHashMap<>();
    for (int i = 0; i < building.size(); i++) {
      facts.get(i).removeAll(common);
      differences
          .computeIfAbsent(String.join("", facts.get(i)), own -> new ArrayList<>())
          .add(building.get(i));
    }
    differences.remove("");
    // The tags of the comment say what all members agree on here.
    common.removeIf(fact -> fact.equals(DEPRECATED) || fact.startsWith(PARAMETER_LIMITS));
    String presets = shared.isEmpty() ? "" : ", and by the presets of " + links(shared);
    return factory
        .doc(String.join("", common))
        .paragraph("Accepted by " + links(building) + presets + ".")
        .list(
            differences.entrySet().stream()
                .map(each -> "For " + names(each.getValue()) + "." + each.getKey())
                .toList());
  }

  private static List<String> factsOf(Setting setting) {
    List<String> facts = SettingDoc.sentences(setting);
    if (setting instanceof MethodSetting method) {
      for (Parameter parameter : method.parameters()) {
        String limits = parameter.value().limitsInWords();
        if (!limits.isEmpty()) {
          facts.add(
              PARAMETER_LIMITS
                  + Javadoc.code(parameter.name())
                  + ": "
                  + Javadoc.text(limits)
                  + ".");
        }
      }
    }
    if (setting.info().status().deprecation() != null) {
      facts.add(DEPRECATED);
    }
    return facts;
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
