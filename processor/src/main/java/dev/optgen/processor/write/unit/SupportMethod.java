package dev.optgen.processor.write.unit;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.MethodSpec;
import dev.optgen.processor.model.OptionsType;
import java.util.function.Consumer;

/** A small private method that is the same in every options class that needs it. */
public enum SupportMethod {
  LIST_OF("listOf", CollectionSupport::listOf),
  SET_OF("setOf", CollectionSupport::setOf),
  MAP_OF("mapOf", CollectionSupport::mapOf),
  AS_LIST("asList", CollectionSupport::asList),
  AS_SET("asSet", CollectionSupport::asSet),
  AS_MAP("asMap", CollectionSupport::asMap),
  ELEMENTS("elements", CollectionSupport::elements),
  ARRAY_OF("arrayOf", CollectionSupport::arrayOf),
  ENTRIES("entries", CollectionSupport::entries),
  JOINED("joined", CollectionSupport::joined),
  FILLED("filled", CollectionSupport::filled),
  SET_LIKE("setLike", SortingSupport::setLike),
  MAP_LIKE("mapLike", SortingSupport::mapLike),
  FROZEN_SET("frozenSet", SortingSupport::frozenSet),
  FROZEN_MAP("frozenMap", SortingSupport::frozenMap),
  PLUS_ELEMENT("plusElement", SortingSupport::plusElement),
  PLUS_ENTRY("plusEntry", SortingSupport::plusEntry),
  UNSHARED("unshared", NestedCopies::declare),
  EXCERPT("excerpt", MessageSupport::excerpt),
  WITHOUT_SECRET("withoutSecret", MessageSupport::withoutSecret),
  CONTENT_OF("contentOf", ValueSupport::contentOf),
  SAME("same", ValueSupport::same),
  DECIMAL("decimal", ValueSupport::decimal),
  IS_BLANK("isBlank", ValueSupport::isBlank),
  URL_OF("urlOf", ValueSupport::urlOf),
  RETHROW("rethrow", ValueSupport::rethrow),
  FIELD_HANDLE("field", HandleSupport::field),
  GETTER_HANDLE("staticField", HandleSupport::staticField),
  METHOD_HANDLE("method", HandleSupport::method),
  STATIC_METHOD_HANDLE("staticMethod", HandleSupport::staticMethod),
  CONSTRUCTOR_HANDLE("constructor", HandleSupport::constructor),
  FIELD("field", ReflectionSupport::field),
  METHOD("method", ReflectionSupport::method),
  CONSTRUCTOR("constructor", ReflectionSupport::constructor),
  GET("get", ReflectionSupport::get),
  SET("set", ReflectionSupport::set),
  INVOKE("invoke", ReflectionSupport::invoke),
  NEW_INSTANCE("newInstance", ReflectionSupport::newInstance);

  private final String wish;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to a static method.
  private final Consumer<MethodSpec.Builder> definition;

  SupportMethod(String wish, Consumer<MethodSpec.Builder> definition) {
    this.wish = wish;
    this.definition = definition;
  }

  /** The name that the method gets, unless the user's API has taken it. */
  public String wish() {
    return wish;
  }

  /** The declaration. None calls another, so each can stand alone. */
  public MethodSpec declare(OptionsType type, String name) {
    MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(PRIVATE, STATIC);
    definition.accept(method);
    return method.addAnnotations(NullMarks.of(type).unmarked()).build();
  }
}
