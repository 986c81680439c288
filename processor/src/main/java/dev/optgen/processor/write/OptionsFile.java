package dev.optgen.processor.write;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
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
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Modifier;

/**
 * Writes the source of one options class: decides which members and nested types it has, and in
 * which order.
 */
public final class OptionsFile {
  private final OptionsType type;
  private final Symbols symbols;
  private final Dialect dialect;
  private final List<Variant> variants;
  private final Set<String> suppressions;
  private final TypeSpec.Builder spec;

  private OptionsFile(OptionsType type) {
    this.type = type;
    symbols = new Symbols(type);
    dialect = Dialect.of(type, symbols);
    variants = Variants.of(type, symbols);
    suppressions = new TreeSet<>(type.surroundings().suppressions());
    spec = TypeSpec.classBuilder(type.names().className());
  }

  public static SourceFile source(OptionsType type) {
    return SourceFile.of(
        type.names().className(), new OptionsFile(type).toSpec(), type.provenance());
  }

  private TypeSpec toSpec() {
    spec.addJavadoc("$L", ClassDoc.of(type))
        .addAnnotation(generated())
        .addAnnotations(NullMarks.of(type).onOptionsClass())
        .addModifiers(type.exposure().toArray(new Modifier[0]))
        .addModifiers(FINAL)
        .alwaysQualify(type.surroundings().shadowedNames().toArray(new String[0]))
        .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());
    if (type.creation() instanceof Creation.Family family) {
      addFactories();
      NoOption none = new NoOption(type, family, dialect);
      add(List.of(none.factory()), List.of(none.record()));
      addTypes(new FailureTypes(type, dialect).types());
    } else {
      Presets presets = new Presets(type, symbols, dialect);
      spec.addType(new OptionInterface(type, dialect, variants).toSpec());
      if (type.isShared()) {
        addFactories();
        add(presets.methods(), List.of(presets.record()));
      } else {
        addWithConstructor(presets);
      }
      spec.addMethod(presets.opener());
    }
    for (SupportMethod method : symbols.calledSupport()) {
      spec.addMethod(method.declare(type, symbols.method(method.wish())));
    }
    if (type.isGeneric()) {
      suppressions.add("varargs");
    }
    return (suppressions.isEmpty() ? spec : spec.addAnnotation(Code.suppress(suppressions)))
        .build();
  }

  private void add(List<MethodSpec> methods, List<TypeSpec.Builder> types) {
    spec.addMethods(methods);
    addTypes(types);
  }

  private void addTypes(List<TypeSpec.Builder> types) {
    // Coverage tools look at each class file by itself, so every nested type is marked too.
    types.forEach(nested -> spec.addType(nested.addAnnotation(SourceFile.GENERATED).build()));
  }

  /** Adds the factories that this class hosts, and their records. */
  private void addFactories() {
    Host host = Host.of(type);
    for (Variant variant : variants) {
      List<Factory> factories = variant.factories();
      // The builder passes such an array on, even to a factory in another class.
      if (factories.stream()
          .anyMatch(each -> each.signature().arity() == Signature.Arity.GENERIC_VARARGS)) {
        suppressions.add("varargs");
      }
      if (type.hosts(variant.setting())) {
        OptionRecord record = variant.record();
        List<Modifier> access = variant.isInternal() ? List.of() : type.exposure();
        for (Factory factory : factories) {
          spec.addMethod(
              factory.toSpec(type, record, access, host.describe(factory), host.result(record)));
        }
        List<TypeName> implemented = host.optionTypes(variant.setting().name());
        addTypes(List.of(record.toSpec(type, implemented, variant.isInternal(), symbols, dialect)));
      }
    }
  }

  /** Adds the members of a class that builds objects. */
  private void addWithConstructor(Presets presets) {
    Constants constants =
        new Constants(
            type,
            UsedMembers.constants(type, dialect.lookup(), DraftClass.constantsOfDefaults(type)));
    MemberAccess members = new MemberAccess(type, symbols, dialect.lookup(), constants);
    DraftClass draft = new DraftClass(type, symbols, dialect, members, variants);
    Constructors constructors = new Constructors(type, symbols, draft);
    spec.addFields(constants.fields()).addMethods(constructors.methods());
    addFactories();
    add(presets.methods(), List.of(presets.record()));
    if (type.builder() != null) {
      BuilderClass builder = new BuilderClass(type, type.builder(), symbols, variants, draft);
      add(builder.methods(), List.of(builder.toSpec()));
    }
    if (type.copy()) {
      new Copies(type, symbols, members, draft, constructors).addTo(spec);
    }
    if (type.text()) {
      KeyTable keys = new KeyTable(type, symbols, dialect, members, draft, variants);
      TextSources sources = new TextSources(type, symbols, dialect, keys);
      add(sources.methods(), List.of(sources.record(), keys.toSpec()));
    }
    if (FixedMethod.DESCRIBE.isIn(type)) {
      spec.addMethods(new Describe(type, symbols, members).methods());
    }
    addTypes(new FailureTypes(type, dialect).types());
    if (type.creation() instanceof Creation.Implemented form) {
      addTypes(new ObjectClass(type, form, symbols, dialect.sourceLevel()).classes());
    }
    addTypes(
        type.creation() instanceof Creation.Implemented form && type.hasBodies()
            ? new StandIn(type, form, symbols, draft).classes()
            : List.of(draft.toSpec()));
    add(members.wrappers(), constants.holders());
    if (members.castsUnchecked()) {
      suppressions.add("unchecked");
    }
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
