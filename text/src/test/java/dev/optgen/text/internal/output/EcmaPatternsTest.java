package dev.optgen.text.internal.output;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EcmaPatternsTest {
  @ParameterizedTest
  @ValueSource(strings = {"[a-z][a-z\\d.-]*", "(?:a|b){1,3}?\\.\\w+", "(?!x)[^\\-/]+$", "(a)\\b"})
  void keeps(String regex) {
    assertThat(EcmaPatterns.isPortable(regex)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\\-b", "\\@", "[\\w-.]", "a]", "a}", "(?=a)*", "^*", "a{2}{3}"})
  void leavesOutWhatTheUnicodeFlagRefuses(String regex) {
    assertThat(EcmaPatterns.isPortable(regex)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a++", "(?i)a", "\\p{Alpha}", "[a&&b]", "[a[b]]", "[]a]", "\\Qa\\E"})
  void leavesOutWhatOnlyJavaHas(String regex) {
    assertThat(EcmaPatterns.isPortable(regex)).isFalse();
  }
}
