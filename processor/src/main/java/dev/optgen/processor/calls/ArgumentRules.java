package dev.optgen.processor.calls;

import dev.optgen.processor.model.MethodSetting;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Parameter;
import dev.optgen.processor.model.ProblemTexts;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.Shape;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.read.value.Violations;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks the constant arguments of a call against the limits and null rules of their values. */
record ArgumentRules(Api api, ConstantExpressions constants) {
  /** The faults of a call's arguments. As at run time, only the first of each option counts. */
  List<Fault> of(Call call) {
    if (call.purpose() instanceof Purpose.Gives gives) {
      return ofSetting(call, own(gives.setting()), gives.form()).stream().toList();
    }
    return call.purpose() == Purpose.Takes.CONSTRUCTOR ? ofRequired(call.arguments()) : List.of();
  }

  /**
   * The setting as this API's type has it, whose rules for a shared or family option may differ.
   */
  private Setting own(Setting setting) {
    return api.type().settings().stream()
        .filter(each -> each.name().equals(setting.name()) && each.getClass() == setting.getClass())
        .filter(each -> each instanceof ValueSetting || api.type().names().isMember())
        .findFirst()
        .orElse(setting);
  }

  /** The faults of the required values, with which the arguments start. */
  List<Fault> ofRequired(List<Argument> arguments) {
    List<Fault> faults = new ArrayList<>();
    List<ValueSetting> required = api.type().required();
    for (int i = 0; i < required.size(); i++) {
      ValueSetting setting = required.get(i);
      Argument argument = arguments.get(api.type().defaultsFrom().isPresent() ? i + 1 : i);
      if (setting.role() == ValueSetting.Role.POSITIONAL) {
        ofValue(setting.name(), setting.value(), argument, "", false).ifPresent(faults::add);
      } else if (constants.isNull(argument)) {
        faults.add(new Fault(argument.tree(), setting.name(), ProblemTexts.NULL));
      }
    }
    return faults;
  }

  private Optional<Fault> ofSetting(Call call, Setting setting, Purpose.Form form) {
    String name = setting.name();
    return switch (form) {
      case METHOD -> ofMethod((MethodSetting) setting, call.arguments());
      case ADDITION -> ofAddition((ValueSetting) setting, call.arguments());
      case VALUE -> {
        ValueSetting value = (ValueSetting) setting;
        yield ofValue(name, value.value(), call.lastArgument(), "", mayGrow(value));
      }
      case TRUE, FALSE ->
          Violations.ofGiven(((ValueSetting) setting).value(), form == Purpose.Form.TRUE, "")
              .map(problem -> new Fault(call.tree(), name, problem));
      // The scanner checks a group's arguments against the group's own type.
      case GROUP -> Optional.empty();
    };
  }

  /** Whether an adder or an option method, perhaps one of a subclass, can add to the value. */
  private boolean mayGrow(ValueSetting setting) {
    OptionsType type = api.type();
    return setting.singular() != null || type.isShared() || !type.methods().isEmpty();
  }

  private Optional<Fault> ofMethod(MethodSetting method, List<Argument> arguments) {
    Optional<Fault> fault = Optional.empty();
    for (int i = 0; i < arguments.size() && fault.isEmpty(); i++) {
      Parameter parameter = method.parameters().get(i);
      fault =
          ofValue(
              method.name(), parameter.value(), arguments.get(i), parameter.name() + " ", false);
    }
    return fault;
  }

  private Optional<Fault> ofAddition(ValueSetting setting, List<Argument> arguments) {
    Iterator<Argument> given = arguments.iterator();
    for (Map.Entry<Shape.Part, Value> part : setting.value().shape().parts().entrySet()) {
      Optional<Fault> fault =
          ofPart(setting.name(), part.getValue(), part.getKey(), given.next(), "");
      if (fault.isPresent()) {
        return fault;
      }
    }
    return Optional.empty();
  }

  private Optional<Fault> ofValue(
      String option, Value value, Argument argument, String subject, boolean mayGrow) {
    List<Argument> elements = argument.elements();
    if (elements == null) {
      return judge(option, argument, constant -> Violations.ofGiven(value, constant, subject));
    }
    Value element = Objects.requireNonNull(value.shape().parts().get(Shape.Part.ELEMENT));
    return counted(value, elements)
        .flatMap(all -> Violations.ofSize(value, all, mayGrow, subject))
        .map(problem -> new Fault(argument.tree(), option, problem))
        .or(
            () ->
                elements.stream()
                    .flatMap(
                        each -> ofPart(option, element, Shape.Part.ELEMENT, each, subject).stream())
                    .findFirst());
  }

  /**
   * A collection of the size that the value will have. The size of a set is known only if all
   * elements are constants.
   */
  private Optional<Collection<?>> counted(Value value, List<Argument> elements) {
    if (!(value.shape() instanceof Shape.Sequence sequence && sequence.isSet())) {
      return Optional.of(elements);
    }
    Set<Optional<Object>> distinct = new HashSet<>();
    for (Argument element : elements) {
      Optional<Object> constant = constants.of(element);
      if (constant.isEmpty() && !constants.isNull(element)) {
        return Optional.empty();
      }
      distinct.add(constant);
    }
    return Optional.of(distinct);
  }

  private Optional<Fault> ofPart(
      String option, Value part, Shape.Part place, Argument argument, String subject) {
    return judge(option, argument, constant -> Violations.ofPart(part, place, constant, subject));
  }

  private Optional<Fault> judge(
      String option, Argument argument, Function<@Nullable Object, Optional<String>> rules) {
    Optional<String> problem =
        api.knowsNullness() && constants.isNull(argument)
            ? rules.apply(null)
            : constants.of(argument).flatMap(rules);
    return problem.map(words -> new Fault(argument.tree(), option, words));
  }
}
