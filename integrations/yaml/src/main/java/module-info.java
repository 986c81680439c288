/** Reads options from YAML and JSON files. */
module dev.optgen.yaml {
  requires transitive dev.optgen;
  requires org.snakeyaml.engine;
  requires static org.jspecify;

  exports dev.optgen.yaml;
}
