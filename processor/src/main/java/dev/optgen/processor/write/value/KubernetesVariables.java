package dev.optgen.processor.write.value;

import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.text.internal.support.KeySpelling;
import java.util.stream.Stream;

/**
 * Recognises options that a variable which Kubernetes adds, such as {@code
 * APP_PORT=tcp://10.0.0.1:80}, could set by accident.
 */
public final class KubernetesVariables {
  private KubernetesVariables() {}

  /**
   * Whether such a variable is valid text for the setting, so that only the setting's rules can
   * tell that it was not meant.
   */
  public static boolean areJudgedBy(ValueSetting setting) {
    TextForm form = setting.key();
    return form != null
        && Stream.concat(Stream.of(setting.name()), setting.info().keys().stream())
            .anyMatch(key -> KeySpelling.flatten(key).endsWith("port"))
        && (!setting.checks().isEmpty()
            || setting.value().withParts().stream().anyMatch(part -> !part.limits().isEmpty()))
        && readsAddress(form);
  }

  private static boolean readsAddress(TextForm form) {
    try {
      form.atCompileTime().parse("tcp://10.0.0.1:80");
      return true;
    } catch (IllegalArgumentException refused) {
      return false;
    }
  }
}
