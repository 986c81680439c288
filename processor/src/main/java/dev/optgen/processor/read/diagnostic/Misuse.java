package dev.optgen.processor.read.diagnostic;

/**
 * The text of every diagnostic. Each follows a subject, such as "option 'port'", and gives the rule
 * and the way out.
 */
public enum Misuse {
  // Where the annotations stand.
  TEXT_NEEDS_17(
      "has text = true, but text sources need Java 17 at run time, and the source level is lower; compile with --release 17, or remove text"),
  WRONG_KIND(
      "is %s, which optgen cannot build; put @Options on a class, a record, an interface, a constructor or a static method"),
  INNER_CLASS("is an inner class, so it cannot be built by itself; make %s static"),
  PRIVATE_TYPE("is out of the options class's reach, as %s is private; make that package-private"),
  COMPACT_FILE(
      "is in a compact source file, whose types the options class cannot name; move it into a file with an ordinary class or record"),
  LOMBOK_IDLE(
      "has Lombok's annotations, but Lombok's processor did not run, so its options class came too late to be imported; run both processors, or remove those annotations"),

  NO_CONSTRUCTOR(
      "has no constructor without parameters; add one, which may be private, or put @Options on a constructor"),
  UNUSABLE_CONSTRUCTOR(
      "belongs to %s, so it cannot be called; put @Options on a static method instead"),
  INSTANCE_FACTORY("is not static; make it static, or mark it @Opt if it is an option method"),
  FACTORY_RESULT("returns %s; a method with @Options must return a class or interface type"),
  STRAY_OPT("has @Opt, but no @Options covers it; put @Options on %s, or remove @Opt"),
  STRAY_MEMBER("has @%s, but no @Options covers it; put @Options on %s, or remove the annotation"),
  OPT_IN_WRONG_KIND(
      "has @Opt, but %s has no options, and passes none on; move @Opt to a member of a class"),
  OPT_ON_OPTION_PARAMETER(
      "has @Opt, which has no meaning on a parameter of an option method; remove it, and mark the parameter @Nullable if it may be null"),
  NOT_INHERITED(
      "has @%s(\"%s\"), but classes do not inherit that from an interface; move the member into the type that has the option"),
  OPT_BESIDE_COMPONENTS(
      "has @Opt, but the options of a record are its components; move @Opt there"),

  // Abstract types.
  OPT_ON_NO_ACCESSOR(
      "has @Opt, but %s, and the options of an interface or abstract class are its accessors; make it an instance method that takes nothing and returns the value, or remove @Opt"),
  NOT_IMPLEMENTED(
      "is abstract, but %s, so it is no accessor and optgen cannot implement it; give it a body in %s, or remove it"),
  BAD_ACCESSOR("cannot be implemented, as %s"),
  BODY_AND_DEFAULT("has a body, which is its default, and also %s; remove one of the two"),
  OPT_OF_INTERFACE(
      "has @Opt in an interface, whose options the concrete type %s does not inherit; make that an interface or abstract class, or move the option into it"),
  NO_SUPER_CONSTRUCTOR(
      "has no constructor that the generated subclass can call; add one that is not private, and has no parameters or checked exceptions"),
  SEALED_AGAINST_OBJECT(
      "is sealed, so optgen cannot implement it; add %s to its permits clause, or, to let text choose a subtype, remove @Options here and give its owner an Optional group for each subtype, with conflictsWith"),
  EQUALS_WITHOUT_HASH_CODE(
      "has no hashCode beside it, and the generated one goes by all values, so equal objects may hash differently; add hashCode to %s, or remove equals"),
  FIELD_HIDES_CLASS(
      "has a field called %s, which hides the options class from the generated subclass; rename the field, or choose another class name with @Options(name = \"...\")"),
  SHARED_OVERRIDE(
      "has another %s than the option that %s shares, whose factory it is given by; change it there, or not at all"),

  // Names.
  BAD_NAME("has %s = \"%s\", which is not a Java identifier; use letters, digits and '_'"),
  CONSTRUCTOR_NAME("has constructor = \"%s\", which is taken by %s; choose another name"),
  KEYWORD_FACTORY(
      "would give a factory called '%s', which is a keyword; set another name, or a prefix"),
  CLASS_EXISTS(
      "would generate %s, which exists already; choose another with @Options(name = \"...\")"),
  CLASS_CLAIMED(
      "would generate %s, which clashes with the options class of %s; choose another with @Options(name = \"...\")"),
  CLASS_NAME_RESERVED(
      "would generate a class called %s, which is reserved; choose another with @Options(name = \"...\")"),
  NAME_CLASH("gives the name %s, which clashes with %s; choose another with @Opt(%s = \"...\")"),
  SAME_ERASURE(
      "would give a second factory %s(%s); change its parameters, or choose another name with @Opt(name = \"...\")"),
  SECRET_OVERLOAD(
      "is secret, but the option of that name that %s shares is not; mark that one secret too"),
  BUILDER_CLASH(
      "gives the builder method %s, which clashes with %s; set a builderPrefix, or choose another name with @Opt(%s = \"...\")"),
  KEY_CLASH(
      "has the text key %s, which is the same key or variable as %s; choose another with @Opt(%s = \"...\")"),
  PARAMETER_CLASH(
      "has two parameters that would both be called '%s' in its record; change the name of one"),
  STALE_SOURCE(
      "cannot be generated, as the compiler was given an earlier %s and will not replace it; delete its source and class files"),
  NOT_WRITTEN("could not be generated: %s"),

  // Members and their types.
  FINAL_FIELD("is final, so it cannot be set; remove 'final', or put @Options on a constructor"),
  STATIC_MEMBER("is static, so it belongs to no object; remove 'static' or @Opt"),
  OTHER_MODULE(
      "is declared in module %s, where generated code cannot reach it; make it protected or public, or leave it out (all = true takes inherited fields too)"),
  CLOSED_TO_REFLECTION(
      "is declared in %s, where portable code cannot reach it by reflection; make it public, or leave it out (all = true takes inherited fields too)"),
  HIDDEN_TYPE(
      "uses the type %s, which the options class cannot name, as it is %s; make that type more visible"),
  SHADOWED_TYPE(
      "uses the type %s, which a generated or inherited type of that name hides; rename it, or move the classes out of the unnamed package"),
  MISSING_TYPE("uses the type %s, which is not on the class path; add it"),
  TOO_MANY_OPTIONS("has %d options, and the limit is %d; move some into nested groups"),
  TOO_MANY_REQUIRED(
      "has too many required values for one method: they take %d slots (long and double take two), and the limit is %d; make some of them options"),

  // Attributes.
  NOT_TOGETHER("has %s, which has no meaning %s; remove it"),
  NULLABLE_PRIMITIVE(
      "is of the primitive type %s, so it cannot be nullable; use its wrapper class, or remove nullable"),
  WRONG_TYPE(
      "has %s, which is for %s, not for %s; remove it, or check the value in a @Check method"),
  BAD_TEXT("has %s = \"%s\", which is not valid: %s"),
  EMPTY_RANGE("has a %s of %s above its %s of %s, so no value fits; swap or change them"),
  NEGATIVE_SIZE("has %s = %d; a size cannot be negative, so use 0 or more"),
  NOT_ENFORCED("has @%s%s, which is not enforced by optgen; check the value in a @Check method"),
  SINGULAR_TYPE(
      "has singular, but its type %s is not List, Set, Collection or Map; remove singular, or use one of those collection types"),
  UNIT_TYPE(
      "has unit, which is for a Duration, not for %s; remove it, or write \"B\" for a size in bytes"),
  SIZE_TYPE("has unit = \"B\", which is for an int or a long, not for %s; remove it"),
  BAD_EMPTY_GROUP("has defaultValue = \"{}\", but %s"),
  BAD_MERGE("has merge = true, but %s"),
  BAD_EXCEPTION("names %s in exception, but %s"),
  UNKNOWN_NAME("has %s, which names no option '%s'; %s"),
  RULE_TARGET("has %s = \"%s\", %s; remove that name"),

  // Defaults.
  NO_TEXT_FORM(
      "has a defaultValue, but its type %s has no text form; use @DefaultFor, or give the type a public static valueOf(String)"),
  DEFAULT_OUT_OF_LIMITS("has defaultValue = \"%s\", but %s; change the default or the limit"),
  KOTLIN_DEFAULT(
      "has a default in Kotlin, which generated code cannot see; repeat it in @Opt(defaultValue = \"...\") or a @DefaultFor member, or add @SuppressWarnings(\"optgen\") if it is zero, empty or null"),
  DEFAULT_SHAPE(
      "has @DefaultFor(\"%s\"), so it must be a static field or a static method; make it one"),
  DEFAULT_INPUT_UNKNOWN("has the parameter '%s', which names no value of the type; %s"),
  DEFAULT_CYCLE(
      "is part of a cycle of defaults, in which %s; give one of them a default without parameters"),
  DEFAULT_VARARGS(
      "takes '%s' as varargs, where an array could be meant as one element; declare it as an array"),
  DEFAULT_TOO_LATE(
      "has parameters, so it runs after the options, but option '%s' has %s, which builds on the default; remove that, or the parameters"),
  DEFAULT_TYPE("gives %s, but option '%s' is of type %s; change one of the two types"),
  SECOND_DEFAULT("is a second default for option '%s'; keep one defaultValue or @DefaultFor"),
  DEFAULT_TARGET(
      "has @DefaultFor(\"%s\"), but that is %s, which takes no default; remove @DefaultFor"),

  // Checks and option methods.
  VALUE_CHECK_SHAPE(
      "checks option '%s', so it must be static and take one parameter; declare it as 'static void %s(T value)'"),
  VALUE_CHECK_TYPE("takes %s, but option '%s' is of type %s; change the parameter's type"),
  VALUE_CHECK_TARGET(
      "checks '%s', which is an option method and has no value; check inside that method"),
  OBJECT_CHECK_SHAPE(
      "checks the whole object, so it must be an instance method without parameters; make it one, or name an option in @Check(\"...\")"),
  OBJECT_CHECK_OWNER(
      "checks a whole %s, which no @Options here builds; move the check into the static method"),
  CHECK_OUT_OF_REACH(
      "checks the object that is built here, but generated code cannot reach it in %s; make the method and its type public"),
  RESULT_IGNORED(
      "returns %s, which would be ignored; make it void, and throw IllegalArgumentException to report a problem"),
  GENERIC_METHOD(
      "is a generic method, which a record cannot stand for; use wildcards in place of its type parameters"),

  STATUS_NOT_COPIED(
      "has @%s, which its factories do not get, as %s; change that, or add @SuppressWarnings(\"optgen\")"),

  NOT_ON_BUILDER(
      "has @%s, which Jackson cannot follow through the builder, as %s, or add @SuppressWarnings(\"optgen\")"),
  IGNORED_SECRET(
      "is a secret with @JsonIgnore, so Jackson does not read it; to keep it only out of the output, use @JsonProperty(access = WRITE_ONLY), or else add @SuppressWarnings(\"optgen\")"),

  // Copies and sharing.
  COPY_NEEDS_ACCESSOR(
      "cannot be read back for a copy, as %1$s has no %2$s(), get%3$s(), is%3$s() or field %2$s of type %4$s; add one that throws no checked exception, or remove copy"),
  COPY_LOSES_FIELD(
      "would be lost by copyOf, as an option method may set it; mark it @Opt(internal = true), or transient if it should start afresh in a copy"),
  COPY_LOSES_CONTENT(
      "is final, so copyOf leaves out what an option method has put into it; make it an @Opt(internal = true) field that is not final, or add @SuppressWarnings(\"optgen\")"),
  BAD_BUILDER("names %s in builderClass, but that %s"),
  SHARED_FORM(
      "has sharedBy, which is for an abstract class or an interface; make it one, or remove sharedBy"),
  BAD_SHARER("names %s in sharedBy, but %s"),
  SHARED_APART("shares options with %s, whose options class is missing; compile both together"),
  SHARED_TWICE(
      "would get the options of %1$s twice, also through %2$s; name %2$s in the sharedBy of %1$s"),

  // Values that are taken from another object, and layers.
  BAD_DEFAULTS_FROM("names %s in defaultsFrom, but %s"),
  TAKEN_DIFFERS(
      "has another %s than the value of that name in %s, which defaultsFrom takes; make the two agree, or choose another name with @Opt(name = \"...\")"),
  TAKEN_DEFAULT_UNUSED(
      "has a default that is never used, as defaultsFrom takes the value from %s; remove the default, or add @SuppressWarnings(\"optgen\")"),

  TAKEN_GROUP_REPLACED(
      "is a group that is not layered, so its options drop the whole value that defaultsFrom takes from %s; give its type layered = true, or add @SuppressWarnings(\"optgen\")"),
  LAYERED_TOO_LATE(
      "is a layered group, whose options build on its default, but that default has parameters and so runs after the options; remove the parameters, or give the type layered = false"),
  LAYERED_REQUIRED(
      "has layered = true, but '%s' is a required value, which every layer would have to give; make it an option, or remove layered"),

  // Families.
  FAMILY_EMPTY(
      "has @OptionFamily, but no type that is directly nested in it has @Options; add a member, or remove @OptionFamily"),
  FAMILY_WITH_OPTIONS(
      "has both @OptionFamily and @Options; move its own options into a nested type, which is then a member"),
  MEMBER_GENERIC(
      "is a member of a family, whose factories have no type parameters; remove its type parameters, or move it out of the family"),
  MEMBER_ATTRIBUTE("has %s, which a member of a family cannot have; %s"),
  MEMBER_EXTENDED(
      "is extended by another member of its family, and so shares its options and has no constructor; make it an abstract class or an interface"),
  MEMBER_OVERLOAD(
      "is overloaded, but in a family one name is one option; choose another name with @Opt(name = \"...\")"),
  MEMBERS_DISAGREE(
      "has %s in %s than in %s, but in a family one name is one option; make the two agree, or choose another name with @Opt(name = \"...\")"),

  // Class files of earlier builds.
  CLASS_OF_ANOTHER(
      "would generate %s, which exists already as the options class of %s; choose another with @Options(name = \"...\"), or make a clean build if that one is gone"),
  OLD_CLASS_LOADED(
      "cannot be generated over the %s of an earlier build, as this javac crashes on a record that it has loaded and is then given again (JDK-8332297); make a clean build, or take the old class files off the class path"),
  COMPILED_WITHOUT_FACTS(
      "depends on %s, whose class file was compiled without this version of optgen, so %s may be lost; compile it with this version and an optgen annotation, or add @SuppressWarnings(\"optgen\")"),
  HEADER_JAR(
      "depends on private members of %s that its class file lacks, as in a header jar: %s; make them package-private or protected, or compile against the full jar"),
  ANNOTATION_MISSING(
      "depends on %s, which has the type annotation @%s that may be lost, as it is not on the class path; add it"),

  INTERNAL_ERROR("could not be processed, which is a fault in optgen; please report it: %s");

  private final String format;

  Misuse(String format) {
    this.format = format;
  }

  /** Whether it fails the build, as opposed to being a warning. */
  boolean isError() {
    return this != NOT_ENFORCED
        && this != EQUALS_WITHOUT_HASH_CODE
        && this != LOMBOK_IDLE
        && this != TAKEN_GROUP_REPLACED
        && this != TAKEN_DEFAULT_UNUSED
        && this != KOTLIN_DEFAULT
        && this != COPY_LOSES_CONTENT
        && this != STATUS_NOT_COPIED
        && this != NOT_ON_BUILDER
        && this != IGNORED_SECRET
        && this != COMPILED_WITHOUT_FACTS
        && this != ANNOTATION_MISSING;
  }

  /** The text, with {@code %s} or {@code %d} where the details go. */
  public String format() {
    return format;
  }
}
