package dev.optgen.spring;

import java.util.StringJoiner;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName.Form;

/** Converts between the names of Spring's properties and the keys of optgen. */
final class PropertyNames {
  private PropertyNames() {}

  static ConfigurationPropertyName of(ConfigurationPropertyName parent, String key) {
    return parent.append(ConfigurationPropertyName.adapt(key, '.'));
  }

  /** Whether an element of the name is an index, as in {@code hosts[0]} or {@code hosts.0}. */
  static boolean isIndex(ConfigurationPropertyName name, int element) {
    return name.getElement(element, Form.UNIFORM).matches("[0-9]+");
  }

  /**
   * The part of a name that follows its ancestor, as it was written, but with dots for brackets.
   */
  static String below(ConfigurationPropertyName ancestor, ConfigurationPropertyName name) {
    StringJoiner key = new StringJoiner(".");
    for (int i = ancestor.getNumberOfElements(); i < name.getNumberOfElements(); i++) {
      key.add(name.getElement(i, Form.ORIGINAL));
    }
    return key.toString();
  }

  /** Whether the name, or its start, differs from the other name only in where it has dots. */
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
