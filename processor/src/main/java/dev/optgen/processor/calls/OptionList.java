package dev.optgen.processor.calls;

import com.sun.source.tree.Tree;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.ValueSetting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The options that one call takes, as far as they are factory calls, and the rules between them.
 *
 * @param given the factory calls by the name of their setting, in order
 * @param overridden the arguments whose setting a later one gives again
 * @param isWhole whether every option of the call is among them
 */
record OptionList(Call call, Map<String, List<Call>> given, Set<Tree> overridden, boolean isWhole) {
  /** Reads the call's last argument, if it has one. */
  static OptionList of(Call call, Calls calls) {
    List<Argument> options = call.arguments().isEmpty() ? null : call.lastArgument().elements();
    Map<String, List<Call>> given = new HashMap<>();
    Map<String, Tree> latest = new HashMap<>();
    Set<Tree> overridden = new HashSet<>();
    boolean whole = options != null;
    for (Argument option : Objects.requireNonNullElse(options, List.<Argument>of())) {
      Call factory = calls.at(option.path()).orElse(null);
      if (factory != null
          && factory.purpose() instanceof Purpose.Gives gives
          && gives.makesOption()) {
        given.computeIfAbsent(gives.setting().name(), name -> new ArrayList<>()).add(factory);
        Tree earlier = latest.put(gives.setting().name(), option.tree());
        if (earlier != null) {
          overridden.add(earlier);
        }
      } else if (factory == null || !(factory.purpose() instanceof Purpose.GivesNothing)) {
        whole = false;
      }
    }
    return new OptionList(call, given, overridden, whole);
  }

  /**
   * The faults of these options for a type.
   *
   * @param alone whether the object is made from its defaults and this call's options alone
   */
  List<Fault> faults(Api api, boolean alone) {
    List<Fault> faults = new ArrayList<>();
    for (Setting setting : api.type().settings()) {
      List<Call> own = given.get(setting.name());
      if (own != null) {
        addClashes(setting, own, faults);
      }
      if (own != null && alone && isWhole) {
        setting.info().requires().stream()
            .filter(other -> !given.containsKey(other) && !isTaken(api.type(), other))
            .map(other -> new Fault(own.get(0).tree(), setting.name(), ProblemTexts.unmet(other)))
            .forEach(faults::add);
      }
      if (own == null && alone && isWhole && setting instanceof ValueSetting value) {
        ImplicitDefaults.problem(api, value)
            .ifPresent(problem -> faults.add(new Fault(call.tree(), value.name(), problem)));
      }
    }
    // Overloads may each name the same other option.
    return faults.stream().distinct().toList();
  }

  /** A value that {@code defaultsFrom} takes may meet {@code requires} without being given. */
  private static boolean isTaken(OptionsType type, String name) {
    return type.values().stream()
        .anyMatch(each -> each.name().equals(name) && each.taken().isPresent());
  }

  private void addClashes(Setting setting, List<Call> own, List<Fault> faults) {
    if (setting instanceof ValueSetting value && value.refusesRepeats()) {
      own.stream()
          .filter(each -> !((Purpose.Gives) each.purpose()).addsToValue())
          .skip(1)
          .findFirst()
          .ifPresent(
              second -> faults.add(new Fault(second.tree(), value.name(), ProblemTexts.REPEATED)));
    }
    for (String other : setting.info().conflictsWith()) {
      if (given.containsKey(other)) {
        faults.add(new Fault(own.get(0).tree(), setting.name(), ProblemTexts.conflict(other)));
      }
    }
  }
}
