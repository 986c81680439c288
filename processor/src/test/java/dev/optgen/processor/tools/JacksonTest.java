package dev.optgen.processor.tools;

import static com.google.common.truth.Truth.assertThat;

import dev.optgen.processor.harness.Compiler;
import dev.optgen.processor.harness.JacksonJobs;
import dev.optgen.processor.harness.Job;
import dev.optgen.processor.harness.OnEachCompiler;
import dev.optgen.processor.harness.Source;
import java.util.stream.Stream;

/** Jackson reads through the builder. {@code JacksonOracleTest} compares that with a record. */
class JacksonTest {
  private static final String IMPORTS =
      "import com.fasterxml.jackson.annotation.*; import com.fasterxml.jackson.databind.*; import com.fasterxml.jackson.databind.annotation.*; ";

  private static final String READ =
      "var mapper = new com.fasterxml.jackson.databind.ObjectMapper().enable(com.fasterxml.jackson.core.JsonParser.Feature.ALLOW_SINGLE_QUOTES);\n";

  private static Job job(Compiler compiler, String... sources) {
    return JacksonJobs.of(
        compiler, Stream.of(sources).map(IMPORTS::concat).map(Source::of).toList());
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
          @JsonDeserialize(as = Hidden.class) Object content; // warning: has @JsonDeserialize, which Jackson cannot follow | cannot see
          private static class Hidden {}
        }
        """)
        .compile()
        .assertMarkedMessages();
  }

  @OnEachCompiler
  void keysOfEarlierReleasesAndOfTheUsersBuilderAreStillRead(Compiler compiler) {
    job(
            compiler,
            """
            @Options(all = true, builder = true, builderPrefix = "with") @JsonDeserialize(builder = TagOptions.Builder.class)
            @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
            record Tag(int eTag, @Opt(name = "maxSize") int most, OptionalInt age) {}
            """,
            """
            @Options(builderClass = Job.Maker.class, builderPrefix = "with") @JsonDeserialize(builder = Job.Maker.class)
            class Job {
              @Opt int size;
              @Opt OptionalInt rank;
              final transient Map<String, Object> rest = new TreeMap<>();
              @Opt void twice(int half) { size = 2 * half; }
              @Opt @JsonAnySetter void other(String key, Object value) { rest.put(key, value); }
              static final class Maker extends JobOptions.Builder {
                Maker withKilos(int kilos) { return withSize(1000 * kilos); }
                Maker withRank(String word) { return withRank(word.length()); }
              }
            }
            """)
        .compile()
        .assertClean()
        .run(
            READ
                + """
                for (String json : List.of("{'e_tag':1,'most':2}", "{'etag':1,'max_size':2,'age':null}", "{'ETag':1,'maxSize':2}")) {
                  equal(mapper.readValue(json, Tag.class), new Tag(1, 2, OptionalInt.empty()));
                }
                equal(mapper.readValue("{'age':3}", Tag.class).age(), OptionalInt.of(3));
                equal(mapper.readValue("{'kilos':2}", Job.class).size, 2000);
                equal(mapper.readValue("{'twice':2}", Job.class).size, 4);
                equal(mapper.readValue("{'rank':'abc'}", Job.class).rank, OptionalInt.of(3));
                equal(mapper.readValue("{'x':2}", Job.class).rest, Map.of("x", 2));
                """);
  }

  @OnEachCompiler
  void gettersArraysAndExternalTypeIdsComeBack(Compiler compiler) {
    job(
            compiler,
            "public record Card(String number) {}",
            """
            @Options(builder = true) @JsonDeserialize(builder = BillOptions.Builder.class) public interface Bill {
              String getURL();
              @JsonGetter("sum") int getAmount();
              @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXTERNAL_PROPERTY, property = "kind")
              @JsonSubTypes(@JsonSubTypes.Type(name = "card", value = Card.class)) Object getMeans();
            }
            """,
            """
            @Options(all = true, builder = true) @JsonDeserialize(builder = PointOptions.Builder.class)
            @JsonFormat(shape = JsonFormat.Shape.ARRAY)
            public record Point(int z, @JsonIgnore int hidden, int yAxis, @JsonProperty("ex") int x) {}
            """,
            """
            @Options(all = true, builder = true) @JsonDeserialize(builder = UserOptions.Builder.class) public class User {
              @Opt(secret = true) @JsonProperty private String password = "";
              private String name = "";
              private boolean admin;
              @JsonIgnore public String getPassword() { return password; }
              @JsonProperty("login") public String getName() { return name; }
              @JsonIgnore public boolean isAdmin() { return admin; }
            }
            """)
        .compile()
        .assertClean()
        .run(
            READ
                + """
                Bill bill = newBill("u", 3, new Card("1"));
                equal(mapper.readValue(mapper.writeValueAsString(bill), Bill.class), bill);
                equal(mapper.readValue("[1,2,3]", Point.class), new Point(1, 0, 2, 3));
                User user = mapper.readValue("{'password':'p','login':'ann','admin':true}", User.class);
                equal(List.of(user.getPassword(), user.getName(), user.isAdmin()), List.of("p", "ann", false));
                """);
  }

  @OnEachCompiler
  void whatNoBuilderCanFollowGetsAWarning(Compiler compiler) {
    job(
            compiler,
            """
            @Options(builder = true) @JsonDeserialize(builder = NodeOptions.Builder.class)
            @JsonIdentityInfo(generator = ObjectIdGenerators.UUIDGenerator.class) public class Node { // warning: has @JsonIdentityInfo | resolve the ids yourself
              @Opt(secret = true) @JsonIgnore String token = ""; // warning: is a secret with @JsonIgnore | WRITE_ONLY
              @Opt(secret = true) @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) String pin = "";
              @Opt(required = true) @JsonIgnore String id; // warning: has @JsonIgnore | give it a default
              @Opt @JsonProperty(required = true) int size; // warning: required = true only in constructors
              @Opt(required = true) @JsonProperty(required = true) int depth;
              @Opt @JsonMerge List<String> tags; // warning: has @JsonMerge
              @Opt(nullable = true) @JsonBackReference Object parent; // warning: has @JsonBackReference
              @Opt @JsonAnySetter TreeMap<String, Object> rest = new TreeMap<>(); // warning: has @JsonAnySetter | of type Map
              @Opt @JacksonInject(useInput = OptBoolean.FALSE) int clock; // warning: put @JsonIgnore in place of useInput
              @Opt @JsonIgnore @SuppressWarnings("optgen") int quiet;
              @JsonProperty int loose; // warning: field 'loose' has @JsonProperty | make it an option
              @JsonSetter void legacy(String text) {} // warning: method 'legacy' has @JsonSetter
              @JsonCreator static Node parse(String text) { return null; } // warning: has @JsonCreator
              @JsonProperty int computed() { return 1; }
              @Opt @JsonInclude(JsonInclude.Include.NON_DEFAULT) int written;
            }
            """)
        .compile()
        .assertMarkedMessages();
  }

  @OnEachCompiler
  void itGoesWithTheOtherFeaturesOfABuilder(Compiler compiler) {
    job(
            compiler,
            "@Options(all = true) public record Part(int size) {}",
            """
            @Options(builder = true, builderPrefix = "with", failFast = true, copy = true, namedRequired = true, strict = true)
            @JsonDeserialize(builder = BoxOptions.Builder.class) @org.jspecify.annotations.NullMarked
            public interface Box<T> {
              T eContent();
              @Opt(formerly = "root") @JsonIgnore boolean admin();
              @Opt(formerly = "oldLimit", max = "9") @Deprecated OptionalLong limit();
              @Opt(defaultValue = "{}") Part part();
              @Opt(internal = true) Optional<List<T>> xRay();
              @Opt(singular = "other") @JsonAnySetter Map<String, ? extends Number> others();
            }
            """)
        .compile()
        .assertClean()
        .run(
            READ
                + """
                Box<?> box = mapper.readValue("{'eContent':'a','admin':true,'n':1,'oldLimit':3,'xRay':['x']}", Box.class);
                prints(box, "Box[eContent=a, admin=false, limit=OptionalLong[3], part=Part[size=0], xRay=Optional[[x]], others={n=1}]");
                equal(mapper.readValue("{'eContent':'a','root':1}", Box.class).admin(), false);
                problemsOn(() -> { try { mapper.readValue("{'eContent':'a','limit':10}", Box.class); } catch (java.io.IOException e) { throw (Exception) e.getCause(); } }, "limit");
                """);
  }

  @OnEachCompiler
  void oldKeysAreReadUnderTheMappersNamingStrategy(Compiler compiler) {
    job(
            compiler,
            """
            @Options(all = true, builder = true) @JsonDeserialize(builder = QuotaOptions.Builder.class)
            @tools.jackson.databind.annotation.JsonDeserialize(builder = QuotaOptions.Builder.class)
            record Quota(@Opt(name = "maxSize") int most, @Opt(formerly = "maxAge") int ttl, @JsonProperty("max.age") int other) {}
            """)
        .compile()
        .assertClean()
        .run(
            """
            Map<String, String> files = Map.of(
                "SNAKE_CASE", "{'max_size':1,'max_age':2,'max.age':3}",
                "KEBAB_CASE", "{'max-size':1,'max-age':2,'max.age':3}",
                "UPPER_CAMEL_CASE", "{'MaxSize':1,'MaxAge':2,'max.age':3}");
            for (var file : files.entrySet()) {
              String json = file.getValue().replace('\\'', '"');
              var inTwo = (com.fasterxml.jackson.databind.PropertyNamingStrategy) com.fasterxml.jackson.databind.PropertyNamingStrategies.class.getField(file.getKey()).get(null);
              var inThree = (tools.jackson.databind.PropertyNamingStrategy) tools.jackson.databind.PropertyNamingStrategies.class.getField(file.getKey()).get(null);
              equal(new com.fasterxml.jackson.databind.ObjectMapper().setPropertyNamingStrategy(inTwo).readValue(json, Quota.class), new Quota(1, 2, 3));
              equal(tools.jackson.databind.json.JsonMapper.builder().propertyNamingStrategy(inThree).build().readValue(json, Quota.class), new Quota(1, 2, 3));
            }
            """);
  }

  @OnEachCompiler
  void aRenamedReadOnlyKeyGoesToTheAnySetterAsInARecord(Compiler compiler) {
    job(
            compiler,
            """
            @Options(all = true, builder = true) @JsonDeserialize(builder = NoteOptions.Builder.class)
            record Note(@JsonProperty(value = "no", access = JsonProperty.Access.READ_ONLY) int id, @JsonAnySetter Map<String, Object> rest) {}
            """)
        .compile()
        .assertClean()
        .run(
            READ
                + "equal(mapper.readValue(\"{'no':7}\", Note.class), new Note(0, Map.of(\"no\", 7)));");
  }
}
