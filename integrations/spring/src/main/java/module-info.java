/** Reads options from the environment of a Spring Boot application. */
// Spring's jars have stable module names, but no descriptors.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module dev.optgen.spring {
  requires transitive dev.optgen;
  requires transitive spring.core;
  requires spring.boot;
  requires static org.jspecify;

  exports dev.optgen.spring;
}
