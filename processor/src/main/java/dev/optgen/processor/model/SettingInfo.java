package dev.optgen.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;

/**
 * What values and option methods have in common.
 *
 * @param word what its factories and records are named after: its name, or else a former name
 * @param host the options class that holds its records and factories
 * @param shared whether the type takes it from a supertype that shares it
 * @param strict whether giving it twice is a problem
 * @param internal whether its factories, records and builder methods are kept inside the package
 * @param keys its further text keys
 */
public record SettingInfo(
    String name,
    String word,
    GeneratedNames host,
    boolean shared,
    Doc doc,
    ApiStatus status,
    boolean secret,
    boolean strict,
    boolean internal,
    List<String> conflictsWith,
    List<String> requires,
    List<String> keys,
    List<String> formerly) {

  public String factory() {
    return host.factory(word);
  }

  public ClassName record() {
    return host.record(word);
  }

  /** The same, with another status. */
  public SettingInfo withStatus(ApiStatus other) {
    return with(word, doc, other, formerly);
  }

  /** Whether it stands for the factories of a former name. */
  public boolean isFormer() {
    return !word.equals(name);
  }

  /** The same under each former name, deprecated. */
  List<SettingInfo> underFormerNames() {
    if (formerly.isEmpty()) {
      return List.of();
    }
    Doc advice =
        Doc.of("This option is now called ", name, ", and has the same methods under that name.");
    ApiStatus renamed =
        new ApiStatus(
            new ApiStatus.Deprecation("", false, advice), Doc.EMPTY, status.annotations());
    return formerly.stream().map(old -> with(old, Doc.EMPTY, renamed, List.of())).toList();
  }

  private SettingInfo with(String word, Doc doc, ApiStatus status, List<String> formerly) {
    return new SettingInfo(
        name,
        word,
        host,
        shared,
        doc,
        status,
        secret,
        strict,
        internal,
        conflictsWith,
        requires,
        keys,
        formerly);
  }
}
