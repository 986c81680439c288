package dev.optgen.spring;

import java.util.StringJoiner;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName.Form;

/** Between the names of Spring's properties and the keys of optgen. */
final class Names {
  private Names() {}

  static ConfigurationPropertyName of(ConfigurationPropertyName parent, String key) {
    return parent.append(ConfigurationPropertyName.adapt(key, '.'));
  }

  /** What follows an ancestor in a name, as it was written, with dots in place of brackets. */
  static String below(ConfigurationPropertyName ancestor, ConfigurationPropertyName name) {
    StringJoiner key = new StringJoiner(".");
    for (int i = ancestor.getNumberOfElements(); i < name.getNumberOfElements(); i++) {
      key.add(name.getElement(i, Form.ORIGINAL));
    }
    return key.toString();
  }

  /** Whether the name is, or starts with, the other one but for where its dots are. */
  static boolean differsInDots(ConfigurationPropertyName name, ConfigurationPropertyName other) {
    for (int length = name.getNumberOfElements(); length > 0; length--) {
      ConfigurationPropertyName start = name.chop(length);
      if (!start.equals(other) && joined(start).equals(joined(other))) {
        return true;
      }
    }
    return false;
  }

  private static String joined(ConfigurationPropertyName name) {
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < name.getNumberOfElements(); i++) {
      joined.append(name.getElement(i, Form.UNIFORM));
    }
    return joined.toString();
  }
}
