package dev.optgen.processor.read.value;

import dev.optgen.processor.model.Default;
import dev.optgen.processor.model.Group;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.read.origin.OriginReading;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads how text sources reach into the groups that an option is or holds. */
public record TextGroups(ReadContext context) {

  /** The form of a type whose own options class reads text. */
  Optional<TextForm> formOf(TypeUse use) {
    OriginReading reading = context.neighbours().outline(use.element()).orElse(null);
    if (reading == null
        || !reading.model().text()
        || !reading.origin().isOpenTo(context.origin())
        || use.isRaw()) {
      return Optional.empty();
    }
    OptionsType group = reading.model();
    context.neighbours().need(reading.origin());
    Set<String> named =
        group.required().stream()
            .filter(each -> each.role() == ValueSetting.Role.NAMED)
            .map(ValueSetting::name)
            .collect(Collectors.toSet());
    return Optional.of(new TextForm.Keyed(group.names().className(), named));
  }

  /** Whether the type mentions a group that this reading cannot see, as it is an outline. */
  public boolean isUndecided(TypeUse use) {
    return context.neighbours().isUnseen(use.element())
        || use.children().stream().anyMatch(this::isUndecided);
  }

  /**
   * Whether sources change the map, list or group of a key. It reports a {@code merge} that cannot
   * work.
   */
  public boolean merges(Attributes opt, TypeUse use, @Nullable TextForm key, DiagnosticSite site) {
    if (!opt.flag("merge") || isUndecided(use)) {
      return false;
    }
    TextForm content = key instanceof TextForm.Maybe maybe ? maybe.content() : key;
    String fault = null;
    if (content instanceof TextForm.Keyed) {
      TypeUse group = key instanceof TextForm.Maybe ? use.arguments().get(0) : use;
      OriginReading reading = context.neighbours().outline(group.element()).orElse(null);
      fault = reading == null ? null : whyNotMergeable(reading, true);
    } else if (!(content instanceof TextForm.Mapping)
        && !(content instanceof TextForm.Sequence list && !list.isSet())
        && !(content instanceof TextForm.Sorted sorted && sorted.isMap())) {
      fault =
          "it is neither a group nor a map or list that text can give; remove it, or give the group's type text = true";
    }
    if (fault != null) {
      site.at(opt, "merge").report(Misuse.BAD_MERGE, fault);
    }
    return fault == null;
  }

  /**
   * Why keys cannot change a built value of a group, or null if they can.
   *
   * @param accessible whether generated code can call the group's accessors
   */
  public static @Nullable String whyNotMergeable(OriginReading reading, boolean accessible) {
    OptionsType group = reading.model();
    if (group.copy()) {
      return null;
    }
    if (!accessible || !(reading.origin().isRecord() || reading.origin().isAbstractType())) {
      return "the values of " + group.label() + " cannot be read back; give it copy = true";
    }
    return group.values().stream().anyMatch(TextGroups::caresWhatIsGiven)
        ? group.label()
            + " has options for which it matters whether they are given; give it copy = true"
        : null;
  }

  /**
   * Whether it matters if the option is given. Without {@code copyOf}, a record is merged by giving
   * each of its components again.
   */
  private static boolean caresWhatIsGiven(ValueSetting setting) {
    return !setting.info().conflictsWith().isEmpty()
        || !setting.info().requires().isEmpty()
        || setting.hasLateDefault()
        || setting.defaultCheck() == ValueSetting.DefaultCheck.NONE;
  }

  /** Reports a {@code defaultValue = "{}"} that cannot be built. */
  public void checkEmptyDefault(
      Attributes opt, TypeUse use, @Nullable Group group, DiagnosticSite site) {
    if (isUndecided(use)) {
      return;
    }
    String fault = null;
    if (group == null) {
      fault = "this options class cannot build the type as a group; use @DefaultFor";
    } else if (!group.required().isEmpty()) {
      fault = "the group has required values; use @DefaultFor, or remove the default";
    } else if (leadsBack(use.element(), new HashSet<>())) {
      fault =
          "such defaults lead back to this type, and so never end; make one of them nullable or Optional";
    }
    if (fault != null) {
      site.at(opt, "defaultValue").report(Misuse.BAD_EMPTY_GROUP, fault);
    }
  }

  private boolean leadsBack(@Nullable TypeElement type, Set<Origin> seen) {
    OriginReading reading = context.neighbours().outline(type).orElse(null);
    if (reading == null || !seen.add(reading.origin())) {
      return false;
    }
    return reading.origin().equals(context.origin())
        || reading.model().values().stream()
            .filter(each -> each.defaultValue() instanceof Default.EmptyGroup)
            .anyMatch(each -> leadsBack(reading.groupTypes().get(each.name()), seen));
  }
}
