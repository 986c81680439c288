package dev.optgen.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;

/**
 * What every setting has.
 *
 * @param host the options class that holds its records and factories
 * @param shared whether the type takes it from a supertype that shares it
 * @param strict whether giving it twice is a problem
 * @param internal whether its factories, records and builder methods are kept inside the package
 * @param keys its further text keys
 */
public record SettingInfo(
    String name,
    GeneratedNames host,
    boolean shared,
    Doc doc,
    ApiStatus status,
    boolean secret,
    boolean strict,
    boolean internal,
    List<String> conflictsWith,
    List<String> requires,
    List<String> keys) {

  public String factory() {
    return host.factory(name);
  }

  public ClassName record() {
    return host.record(name);
  }

  /** The same, with another status. */
  public SettingInfo withStatus(ApiStatus other) {
    return new SettingInfo(
        name, host, shared, doc, other, secret, strict, internal, conflictsWith, requires, keys);
  }
}
