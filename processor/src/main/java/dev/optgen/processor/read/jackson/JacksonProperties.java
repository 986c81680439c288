package dev.optgen.processor.read.jackson;

import dev.optgen.processor.read.mirror.Accessors;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Origin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * The members of the built type as Jackson groups them. A field, its getter and its setter are one
 * property, which has the annotations of all three.
 */
final class JacksonProperties {
  private final Origin origin;
  private final TypeElement built;
  private final Set<String> valueNames = new HashSet<>();
  private final Map<String, List<Element>> membersByName = new TreeMap<>();

  JacksonProperties(Origin origin, List<Candidate> candidates) {
    this.origin = origin;
    this.built = origin.builtClass();
    candidates.stream()
        .filter(each -> !each.isMethod() && !each.isInternal())
        .forEach(each -> valueNames.add(each.declaration().name()));
    List<Element> optionMethods =
        candidates.stream().filter(Candidate::isMethod).map(Candidate::element).toList();
    List<Element> members = new ArrayList<>(Accessors.instanceMembers(built));
    members.removeIf(each -> !each.getKind().isField() && each.getKind() != ElementKind.METHOD);
    members.removeAll(optionMethods);
    if (origin.isRecord()) {
      Mirrors.constructorsOf(built)
          .forEach(constructor -> members.addAll(constructor.getParameters()));
    }
    members.forEach(
        each ->
            membersByName.computeIfAbsent(propertyOf(each), name -> new ArrayList<>()).add(each));
  }

  /** The names of the members that stand for values, which would be their keys in a record. */
  Set<String> valueNames() {
    return valueNames;
  }

  private String propertyOf(Element member) {
    String name = Mirrors.name(member);
    if (!(member instanceof ExecutableElement method)) {
      return name;
    }
    if (method.getParameters().isEmpty()) {
      return valueNames.contains(name) ? name : Accessors.valueName(method);
    }
    return name.matches("set\\p{Lu}.*")
        ? name.substring(3, 4).toLowerCase(Locale.ROOT) + name.substring(4)
        : name;
  }

  /** The annotations of an option method, or of all the members of a value's property. */
  JacksonAnnotations annotationsOf(Candidate candidate) {
    List<Element> members = new ArrayList<>(List.of(candidate.element()));
    if (!candidate.isMethod()) {
      members.addAll(membersByName.getOrDefault(candidate.declaration().name(), List.of()));
    }
    // A class can ignore a getter, and still read the field or parameter that has @JsonProperty.
    JacksonAnnotations own = JacksonAnnotations.on(candidate.element());
    boolean onlyGetterIsIgnored =
        !candidate.isAccessor()
            && !origin.isRecord()
            && own.has("JsonProperty")
            && !own.has("JsonIgnore");
    JacksonAnnotations all = JacksonAnnotations.on(members);
    return onlyGetterIsIgnored ? all.without("JsonIgnore") : all;
  }

  /** The properties that are no values, and whose keys Jackson must skip, such as computed ones. */
  Map<String, JacksonAnnotations> unreadOthers() {
    Map<String, JacksonAnnotations> unread = new TreeMap<>();
    membersByName.forEach((name, members) -> unread.put(name, JacksonAnnotations.on(members)));
    unread.keySet().removeAll(valueNames);
    unread.values().removeIf(annotations -> !annotations.isUnread());
    return unread;
  }

  /** Warns of the other fields, setters and creators through which Jackson is asked to read. */
  void warnOfOthers(ReadContext context) {
    Map<String, List<Element>> others = new TreeMap<>(membersByName);
    others.keySet().removeAll(valueNames);
    others.keySet().removeAll(unreadOthers().keySet());
    for (Element member : others.values().stream().flatMap(List::stream).toList()) {
      if (member.getKind().isField() || !Mirrors.parametersOf(member).isEmpty()) {
        JacksonLosses.checkOtherMember(JacksonAnnotations.on(member), context.siteOf(member));
      }
    }
    for (Element member : built.getEnclosedElements()) {
      boolean isCanonical =
          origin.isRecord()
              && member.getKind() == ElementKind.CONSTRUCTOR
              && Mirrors.parametersOf(member).size() == valueNames.size();
      JacksonLosses.checkCreator(
          JacksonAnnotations.on(member),
          isCanonical || member.equals(origin.element()),
          context.siteOf(member, "this creator"));
    }
  }
}
