package dev.optgen.processor.model;

import java.util.List;

/** One named thing that a caller can set. */
public sealed interface Setting permits ValueSetting, MethodSetting {
  SettingInfo info();

  /** The same setting, with other facts of those that all settings have. */
  Setting withInfo(SettingInfo other);

  /** The setting once for each of its former names, to which only factories and records belong. */
  default List<Setting> underFormerNames() {
    return info().underFormerNames().stream().map(this::withInfo).toList();
  }

  default String name() {
    return info().name();
  }
}
