package dev.optgen.processor.write;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.api.FixedMethod;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.construct.DraftClass;
import dev.optgen.processor.write.dialect.Dialect;
import dev.optgen.processor.write.member.MemberAccess;
import dev.optgen.processor.write.member.UsedMembers;
import dev.optgen.processor.write.object.ObjectClass;
import dev.optgen.processor.write.object.StandIn;
import dev.optgen.processor.write.option.ClassDoc;
import dev.optgen.processor.write.option.Factory;
import dev.optgen.processor.write.option.FailureTypes;
import dev.optgen.processor.write.option.Host;
import dev.optgen.processor.write.option.NoOption;
import dev.optgen.processor.write.option.OptionInterface;
import dev.optgen.processor.write.option.OptionRecord;
import dev.optgen.processor.write.option.Presets;
import dev.optgen.processor.write.option.Variant;
import dev.optgen.processor.write.option.Variants;
import dev.optgen.processor.write.text.KeyTable;
import dev.optgen.processor.write.text.TextSources;
import dev.optgen.processor.write.unit.Constants;
import dev.optgen.processor.write.unit.NullMarks;
import dev.optgen.processor.write.unit.SupportMethod;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Modifier;

/** Decides which members and nested types an options class has, and in which order. */
final class OptionsClass {
  private final OptionsType type;
  private final Symbols symbols;
  private final Dialect dialect;
  private final List<Variant> variants;
  private final Presets presets;

  /** Some methods and nested types of the class. */
  private record Section(List<MethodSpec> methods, List<TypeSpec.Builder> types) {
    static Section of(List<MethodSpec> methods) {
      return new Section(methods, List.of());
    }
  }

  OptionsClass(OptionsType type) {
    this.type = type;
    this.symbols = new Symbols(type);
    this.dialect = Dialect.of(type, symbols);
    this.variants = Variants.of(type, symbols);
    this.presets = new Presets(type, symbols, dialect);
  }

  TypeSpec toSpec() {
    TypeSpec.Builder spec =
        TypeSpec.classBuilder(type.names().className())
            .addJavadoc("$L", ClassDoc.of(type))
            .addAnnotation(generated())
            .addAnnotations(NullMarks.of(type).onOptionsClass())
            .addModifiers(type.exposure().toArray(new Modifier[0]))
            .addModifiers(FINAL)
            .alwaysQualify(type.surroundings().shadowedNames().toArray(new String[0]))
            .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());
    Set<String> suppressions = new TreeSet<>(type.surroundings().suppressions());
    if (type.isGeneric() || variants.stream().anyMatch(OptionsClass::passesGenericArray)) {
      suppressions.add("varargs");
    }
    List<Section> sections = new ArrayList<>(List.of(options()));
    if (type.creation() instanceof Creation.Family family) {
      NoOption none = new NoOption(type, family, dialect);
      sections.add(new Section(List.of(none.factory()), List.of(none.record())));
      sections.add(new Section(List.of(), new FailureTypes(type, dialect).types()));
    } else {
      spec.addType(new OptionInterface(type, dialect, variants).toSpec());
      sections.add(new Section(presets.methods(), List.of(presets.record())));
    }
    if (type.creation() instanceof Creation.Shared) {
      sections.add(Section.of(List.of(presets.opener())));
    } else if (!type.isShared()) {
      Constants constants =
          new Constants(
              type,
              UsedMembers.constants(type, dialect.lookup(), DraftClass.constantsOfDefaults(type)));
      MemberAccess members = new MemberAccess(type, symbols, dialect.lookup(), constants);
      DraftClass draft = new DraftClass(type, symbols, dialect, members, variants);
      Constructors constructors = new Constructors(type, symbols, draft);
      sections.add(0, Section.of(constructors.methods()));
      sections.addAll(features(members, draft, constructors));
      sections.addAll(construction(members, draft));
      sections.add(Section.of(List.of(presets.opener())));
      spec.addFields(constants.fields());
      if (members.castsUnchecked()) {
        suppressions.add("unchecked");
      }
    }

    for (Section section : sections) {
      spec.addMethods(section.methods);
      // Coverage tools look at each class file by itself, so every nested type is marked too.
      section.types.forEach(
          nested -> spec.addType(nested.addAnnotation(SourceFile.GENERATED).build()));
    }
    for (SupportMethod method : symbols.calledSupport()) {
      spec.addMethod(
          method
              .declare(symbols.method(method.wish()))
              .addAnnotations(NullMarks.of(type).unmarked())
              .build());
    }
    return (suppressions.isEmpty() ? spec : spec.addAnnotation(Code.suppress(suppressions)))
        .build();
  }

  private static boolean passesGenericArray(Variant variant) {
    return variant.factories().stream()
        .anyMatch(each -> each.signature().arity() == Signature.Arity.GENERIC_VARARGS);
  }

  private List<Variant> hosted() {
    return variants.stream().filter(variant -> type.hosts(variant.setting())).toList();
  }

  /** The factories and their records. */
  private Section options() {
    Section section = new Section(new ArrayList<>(), new ArrayList<>());
    Host host = Host.of(type);
    for (Variant variant : hosted()) {
      OptionRecord record = variant.record();
      List<Modifier> access = variant.isInternal() ? List.of() : type.exposure();
      for (Factory factory : variant.factories()) {
        section.methods.add(
            factory.toSpec(type, record, access, host.describe(factory), host.result(record)));
      }
      section.types.add(
          record.toSpec(
              type,
              host.optionTypes(variant.setting().name()),
              variant.isInternal(),
              symbols,
              dialect));
    }
    return section;
  }

  /** What the type has asked for. */
  private List<Section> features(
      MemberAccess members, DraftClass draft, Constructors constructors) {
    List<Section> sections = new ArrayList<>();
    if (type.builder() != null) {
      BuilderClass builder = new BuilderClass(type, type.builder(), symbols, variants, draft);
      sections.add(new Section(builder.methods(), List.of(builder.toSpec())));
    }
    if (FixedMethod.COPY_OF.isIn(type)) {
      sections.add(Section.of(new Copies(type, symbols, members, draft, constructors).methods()));
    }
    if (type.text()) {
      KeyTable keys = new KeyTable(type, symbols, dialect.sourceLevel(), members, draft, variants);
      TextSources sources = new TextSources(type, symbols, dialect, keys);
      sections.add(new Section(sources.methods(), List.of(sources.record(), keys.toSpec())));
    }
    return sections;
  }

  /** What every class with a constructor has. */
  private List<Section> construction(MemberAccess members, DraftClass draft) {
    return List.of(
        Section.of(new Describe(type, symbols, members).methods()),
        new Section(List.of(), new FailureTypes(type, dialect).types()),
        new Section(List.of(), object()),
        new Section(List.of(), draftClasses(draft)),
        new Section(members.wrappers(), List.of()),
        new Section(List.of(), members.constants().holders()));
  }

  /** The class that implements an abstract type. */
  private List<TypeSpec.Builder> object() {
    return type.creation() instanceof Creation.Implemented form
        ? new ObjectClass(type, form, symbols, dialect.sourceLevel()).classes()
        : List.of();
  }

  /** The draft, and what the bodies of accessors need to run. */
  private List<TypeSpec.Builder> draftClasses(DraftClass draft) {
    return type.creation() instanceof Creation.Implemented form && type.hasBodies()
        ? new StandIn(type, form, symbols, draft).classes()
        : List.of(draft.toSpec());
  }

  private AnnotationSpec generated() {
    AnnotationSpec.Builder annotation = SourceFile.annotation(type.provenance());
    if (!(type.creation() instanceof Creation.Arguments || type.isShared())
        && type.required().size() > 1) {
      type.required().forEach(setting -> annotation.addMember("required", "$S", setting.name()));
    }
    return annotation.build();
  }
}
