package dev.optgen.processor.model;

import java.util.List;

/** One named thing that a caller can set. */
public sealed interface Setting permits ValueSetting, MethodSetting {
  SettingInfo info();

  /** The same setting with another {@link SettingInfo}. */
  Setting withInfo(SettingInfo other);

  /**
   * A copy of the setting for each of its former names. Such a copy gives only factories and
   * records.
   */
  default List<Setting> underFormerNames() {
    return info().underFormerNames().stream().map(this::withInfo).toList();
  }

  default String name() {
    return info().name();
  }
}
