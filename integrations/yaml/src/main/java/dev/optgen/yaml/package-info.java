/** Reads options from YAML and JSON files: see {@link dev.optgen.yaml.YamlInput}. */
@NullMarked
package dev.optgen.yaml;

import org.jspecify.annotations.NullMarked;
