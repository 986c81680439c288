package dev.optgen.processor.architecture;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.Opt;
import dev.optgen.processor.read.validate.OptUsage;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A new attribute of {@code @Opt} is refused everywhere until it is given its places. */
class AttributesTest {

  @Test
  void everyAttributeHasAPlaceAndEveryPlaceNamesAttributes() {
    List<String> placed =
        Stream.of(OptUsage.Place.values())
            .flatMap(each -> each.allowed().stream())
            .distinct()
            .toList();

    assertThat(placed)
        .containsExactlyElementsIn(
            Stream.of(Opt.class.getDeclaredMethods()).map(Method::getName).toList());
  }
}
