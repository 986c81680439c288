package dev.optgen.text.internal.reading;

import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.SecretNames;
import org.jspecify.annotations.Nullable;

/** What the readings of all values of one source share. */
final class ReadContext {
  private final KeyPath root;
  private final ReadSettings settings;
  private @Nullable SecretNames secretNames;

  ReadContext(KeyPath root, ReadSettings settings) {
    this.root = root;
    this.settings = settings;
  }

  ReadSettings settings() {
    return settings;
  }

  /**
   * The keys of all secrets. Finding them opens every group, so that waits until they are needed.
   */
  SecretNames secretNames() {
    if (secretNames == null) {
      secretNames = new SecretNames(root);
    }
    return secretNames;
  }
}
