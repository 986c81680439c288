package dev.optgen.processor.model.api;

import dev.optgen.processor.model.BuilderFace;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.ValueSetting;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** One way to give a setting, with its names in the options class and in the builder. */
public record SettingMethod(Setting setting, Kind kind) {

  /** What it does. Overloads of one kind differ only in how they take the value. */
  public enum Kind {
    /** Gives the value, or calls the option method. */
    SETTER,
    /** Gives a required value that the constructor takes as it is, and so has no factory. */
    POSITIONAL,
    ON,
    OFF,
    ADDER
  }

  /** All the methods of a setting, those of its former names included. */
  public static List<SettingMethod> of(Setting setting) {
    List<Kind> kinds = new ArrayList<>();
    if (!(setting instanceof ValueSetting value)) {
      kinds.add(Kind.SETTER);
    } else if (value.role() == ValueSetting.Role.POSITIONAL) {
      kinds.add(Kind.POSITIONAL);
    } else if (value.role().hasFactory()) {
      kinds.add(Kind.SETTER);
      if (value.value().type().isBoolean()
          && value.info().host().negatedFactory(value.name()).isPresent()) {
        kinds.addAll(List.of(Kind.ON, Kind.OFF));
      }
      if (value.singular() != null && !value.info().isFormer()) {
        kinds.add(Kind.ADDER);
      }
    }
    List<SettingMethod> methods = new ArrayList<>();
    kinds.forEach(kind -> methods.add(new SettingMethod(setting, kind)));
    setting.underFormerNames().forEach(former -> methods.addAll(of(former)));
    return methods;
  }

  public boolean exists() {
    return of(setting).stream().anyMatch(each -> each.kind == kind);
  }

  /** The user's word that its names are made from. */
  public String word() {
    return kind == Kind.ADDER
        ? Objects.requireNonNull(((ValueSetting) setting).singular())
        : setting.info().word();
  }

  /** The attribute of {@code @Opt} that gives that word. */
  public String attribute() {
    if (setting.info().isFormer()) {
      return "formerly";
    }
    return kind == Kind.ADDER ? "singular" : "name";
  }

  /** What a diagnostic calls the owner of its names. */
  public String describe() {
    String option = "option '" + setting.name() + "'";
    if (setting.info().isFormer()) {
      return "the former name '" + word() + "' of " + option;
    }
    return kind == Kind.ADDER ? "the adder '" + word() + "' of " + option : option;
  }

  /** Its name in the options class that hosts the setting, if it is there. */
  public Optional<String> factory() {
    GeneratedNames host = setting.info().host();
    return switch (kind) {
      case SETTER, ON, ADDER -> Optional.of(host.factory(word()));
      case OFF -> host.negatedFactory(word());
      case POSITIONAL -> Optional.empty();
    };
  }

  /** Its name in the builder, if it is there. */
  public Optional<String> inBuilder(BuilderFace builder) {
    return switch (kind) {
      case SETTER, POSITIONAL -> Optional.of(builder.setter(word()));
      case ADDER -> Optional.of(builder.adder(word()));
      case ON, OFF -> Optional.empty();
    };
  }
}
