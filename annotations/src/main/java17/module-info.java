/**
 * The annotations of optgen, and the run time of its text sources.
 *
 * <p>A module says {@code requires static dev.optgen}, or {@code requires dev.optgen} if one of its
 * types has {@code @Options(text = true)}.
 */
module dev.optgen {
  requires static org.jspecify;

  exports dev.optgen;
  exports dev.optgen.text;
}
