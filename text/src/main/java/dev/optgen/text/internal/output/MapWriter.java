package dev.optgen.text.internal.output;

import dev.optgen.text.internal.table.KeyLookup;
import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.Table;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes options as the text that reads back to them. */
public final class MapWriter {
  private MapWriter() {}

  public static Map<String, String> write(Table<?> table, List<?> options) {
    KeyPath root = KeyPath.root(table);
    Map<String, String> map = new LinkedHashMap<>();
    for (GivenKey row : GivenKeys.of(root, options, GivenKeys.Purpose.TEXT)) {
      if (row.isWritten() && KeyLookup.keepsKey(root, row.path())) {
        // Another member may have the key with dots, though not the one with brackets.
        boolean fits =
            row.path().exactPath().equals(row.key())
                || row.path().isSameAs(KeyLookup.findAny(root, row.key()));
        map.put(fits ? row.key() : row.path().exactPath(), Objects.requireNonNull(row.text()));
      }
    }
    return Collections.unmodifiableMap(map);
  }
}
