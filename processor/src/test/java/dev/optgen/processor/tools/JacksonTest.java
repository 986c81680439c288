package dev.optgen.processor.tools;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.Folders;
import dev.optgen.processor.harness.Job;
import dev.optgen.processor.harness.OnEachCompiler;
import java.util.stream.Stream;

/** Jackson's annotations reach the builder that it reads with. */
class JacksonTest {
  private static final String IMPORTS =
      "import com.fasterxml.jackson.annotation.*; import com.fasterxml.jackson.databind.*; import com.fasterxml.jackson.databind.annotation.*; ";

  private static Job job(Compiler compiler, String... sources) {
    Job job = compiler.job(Stream.of(sources).map(IMPORTS::concat).toArray(String[]::new));
    return new Job(
        compiler,
        job.sources(),
        Stream.concat(
                job.classPath().stream(),
                Stream.of(JsonProperty.class, JsonParser.class, ObjectMapper.class)
                    .map(Folders::locate))
            .toList(),
        job.processors(),
        job.flags());
  }

  @OnEachCompiler
  void itReadsWhatItWroteAndTheOldNames(Compiler compiler) {
    job(
            compiler,
            """
        @Options(all = true, builder = true, builderPrefix = "with") @JsonDeserialize(builder = PageOptions.Builder.class)
        @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class) @JsonIgnoreProperties("stale")
        public record Page(@Opt(required = true) @JsonProperty("ID") @JsonAlias("key") String id, @Opt(min = "1") int pageSize,
            @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY) List<String> sortKeys, Set<String> tags, Owner owner) {}
        """,
            """
        @Options(all = true, builderClass = Owner.Builder.class, builderPrefix = "with") @JsonDeserialize(builder = Owner.Builder.class)
        public interface Owner {
          @JsonProperty("n") @Opt default String name() { return "nobody"; }
          final class Builder extends OwnerOptions.Builder {}
        }
        """)
        .compile()
        .assertClean()
        .run(
            """
        var mapper = new com.fasterxml.jackson.databind.ObjectMapper();
        Page page = newPage("p", withPageSize(5), withSortKeys("a"), withTags("t"), withOwner(withName("o")));
        equal(mapper.readValue(mapper.writeValueAsString(page), Page.class), page);
        equal(mapper.readValue("{'key':'p','pageSize':5,'sortKeys':'a','tags':['t'],'owner':{'name':'o'},'stale':1}".replace('\\'', '"'), Page.class), page);
        problemsOn(() -> { try { mapper.readValue("{'id':'p','page_size':0,'owner':{}}".replace('\\'', '"'), Page.class); } catch (java.io.IOException e) { throw (Exception) e.getCause(); } }, "pageSize");
        """);
  }

  @OnEachCompiler
  void aBuilderThatJacksonDoesNotUseGetsNothing(Compiler compiler) {
    String generated =
        job(
                compiler,
                "@Options(all = true, builder = true) @JsonDeserialize(as = Row.class) public record Row(@JsonProperty(\"c\") List<String> cells) {}")
            .compile()
            .assertClean()
            .generated("RowOptions");
    assertThat(generated).doesNotContain("jackson");
  }

  @OnEachCompiler
  void anAnnotationThatCannotBeCopiedGetsAWarning(Compiler compiler) {
    job(
            compiler,
            """
        @Options(all = true, builder = true) @JsonDeserialize(builder = CellOptions.Builder.class) public class Cell {
          @JsonDeserialize(as = Hidden.class) Object content; // warning: has @JsonDeserialize, which the builder does not get | cannot see
          private static class Hidden {}
        }
        """)
        .compile()
        .assertMarkedMessages();
  }
}
