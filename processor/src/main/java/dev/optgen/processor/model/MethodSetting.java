package dev.optgen.processor.model;

import java.util.List;

/**
 * An option method.
 *
 * @param overload 0 if its record is the public one of its name. The other methods of that name
 *     have hidden records, and count from 1
 */
public record MethodSetting(
    SettingInfo info, UserMember method, List<Parameter> parameters, boolean varargs, int overload)
    implements Setting {
  @Override
  public MethodSetting withInfo(SettingInfo other) {
    return new MethodSetting(other, method, parameters, varargs, overload);
  }
}
