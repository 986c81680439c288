package dev.optgen.processor.model;

import java.util.List;

/**
 * An option method.
 *
 * @param overload 0 if it has the public record of its name, and otherwise its number among the
 *     methods of that name whose records are hidden
 */
public record MethodSetting(
    SettingInfo info, UserMember method, List<Parameter> parameters, boolean varargs, int overload)
    implements Setting {
  @Override
  public MethodSetting withInfo(SettingInfo other) {
    return new MethodSetting(other, method, parameters, varargs, overload);
  }
}
