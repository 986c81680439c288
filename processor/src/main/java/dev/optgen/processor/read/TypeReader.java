package dev.optgen.processor.read;

import com.palantir.javapoet.TypeVariableName;
import dev.optgen.processor.model.BuilderFace;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.TypeRef;
import dev.optgen.processor.model.UserMember;
import dev.optgen.processor.model.api.SettingMethod;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.diagnostic.Misuse;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.naming.DeclaredNames;
import dev.optgen.processor.read.naming.OptionsClassNames;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Candidates;
import dev.optgen.processor.read.origin.Compilation;
import dev.optgen.processor.read.origin.Layering;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.read.origin.OriginReading;
import dev.optgen.processor.read.shape.ShapeKinds;
import dev.optgen.processor.read.validate.AbstractTypeRules;
import dev.optgen.processor.read.validate.BuilderClashes;
import dev.optgen.processor.read.validate.CompiledTypes;
import dev.optgen.processor.read.validate.FactoryErasures;
import dev.optgen.processor.read.validate.HeaderJars;
import dev.optgen.processor.read.validate.LostFields;
import dev.optgen.processor.read.validate.MemberRules;
import dev.optgen.processor.read.validate.NameClashes;
import dev.optgen.processor.read.validate.ParameterLimit;
import dev.optgen.processor.read.validate.Placement;
import dev.optgen.processor.read.validate.StrayConstraints;
import dev.optgen.processor.read.value.PrintingReader;
import dev.optgen.processor.read.value.TextFormReader;
import dev.optgen.processor.read.value.ValueReader;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Reads one origin from start to end. Its constructor connects the readers of the parts. */
final class TypeReader {
  private static final int MOST_OPTIONS = 1000;

  private final ReadContext context;
  private final Origin origin;
  private final Compilation compilation;
  private final PrintingReader printingReader;
  private final FactoryErasures erasures;
  private final ChecksAndDefaults checksAndDefaults;
  private final SharingReader sharingReader;

  private final CheckReader checkReader;
  private final DefaultReader defaultReader;
  private final SettingsReader settingsReader;

  private TypeReader(ReadContext context) {
    this.context = context;
    origin = context.origin();
    compilation = context.compilation();
    DocReader docReader = new DocReader(context.declarations());
    ShapeKinds shapes = new ShapeKinds(context);
    TextFormReader textFormReader = new TextFormReader(context, shapes);
    printingReader = new PrintingReader(context);
    ValueReader valueReader = new ValueReader(context, shapes, printingReader);
    erasures = new FactoryErasures(context, shapes);
    checksAndDefaults = new ChecksAndDefaults(context);
    sharingReader = new SharingReader(context);

    checkReader = new CheckReader(context, shapes, checksAndDefaults);
    defaultReader = new DefaultReader(context, textFormReader, checksAndDefaults);
    settingsReader =
        new SettingsReader(
            context,
            sharingReader,
            new SettingInfoReader(context, docReader),
            new ValueSettingReader(
                context, shapes, valueReader, textFormReader, defaultReader, checkReader),
            new OptionMethodReader(context, valueReader, docReader, checkReader, defaultReader));
  }

  static OriginReading read(ReadContext context) {
    TypeReader reader = new TypeReader(context);
    return context.outcome(new Placement(context).check() ? reader.readType() : null);
  }

  private TypeUse builtType() {
    return origin.element().getKind() == ElementKind.METHOD
        ? context.declarations().of(origin.element()).type(Map.of())
        : TypeUse.of(origin.builtType());
  }

  private @Nullable OptionsType readType() {
    DiagnosticSite site = context.site();
    List<Candidate> candidates = Candidates.of(origin, compilation);
    long options = candidates.stream().filter(candidate -> !candidate.required()).count();
    if (options > MOST_OPTIONS) {
      site.report(Misuse.TOO_MANY_OPTIONS, options, MOST_OPTIONS);
      return null;
    }
    GeneratedNames names = OptionsClassNames.of(origin, compilation);

    if (origin.family().isPresent()) {
      context.neighbours().need(origin.family().get());
      new MemberRules(context).check(candidates);
    }
    Creation creation = new CreationReader(context, sharingReader).read(candidates);
    new AbstractTypeRules(context).check(candidates);
    TypeRef built = context.namer().ref(builtType(), site);
    List<TypeVariableName> variables = context.namer().variables(site);
    boolean copy = origin.attributes().flag("copy") || Layering.isLayered(origin, compilation);
    NameClashes clashes = new NameClashes(context, names, copy, erasures);

    List<Setting> written = settingsReader.read(candidates, clashes);
    List<Setting> settings =
        new DefaultsFromReader(context, checksAndDefaults).apply(candidates, written);
    BuilderFace builder = new BuilderReader(context).read(candidates, settings);
    if (builder != null && context.report().isClean()) {
      BuilderClashes methods = new BuilderClashes(builder, erasures);
      for (int i = 0; i < candidates.size(); i++) {
        methods.add(settings.get(i), candidates.get(i), context.siteOf(candidates.get(i)));
      }
    }
    if (origin.packageName().isEmpty()) {
      context.referenced().checkNotHiddenBy(nestedTypes(names, settings));
    }
    List<UserMember> objectChecks = checkReader.ofObject();
    List<GeneratedNames> bases = sharingReader.bases();
    checksAndDefaults.checkNames(candidates);
    defaultReader.checkCycles(settings);
    new CompiledTypes(compilation).check(candidates, true, site);
    if (copy) {
      LostFields.check(candidates, context);
    }
    new StrayConstraints(context).check(candidates);
    new HeaderJars(compilation).check(origin, printingReader.searched(), site);
    if (creation == null) {
      return null;
    }
    Attributes attributes = origin.attributes();
    OptionsType type =
        new OptionsType(
            names,
            built,
            origin.constructorName(),
            Mirrors.isPublic(origin.builtClass()) && !attributes.flag("internal"),
            attributes.flag("internal"),
            variables,
            creation,
            settings,
            objectChecks,
            copy,
            attributes.flag("text"),
            builder,
            bases,
            new ExceptionReader(context).read(),
            new ProvenanceReader(context).read(printingReader.searched()),
            context.referenced().surroundings(context.nullness().marking()));
    ParameterLimit.checkConstructor(type, site);
    return type;
  }

  /** The simple names of the types that users can name in the options class. */
  private Set<String> nestedTypes(GeneratedNames names, List<Setting> settings) {
    Set<String> types = new DeclaredNames(origin, compilation).fixedTypes();
    settings.stream()
        .filter(setting -> setting.info().host().equals(names))
        .flatMap(setting -> SettingMethod.of(setting).stream())
        .filter(method -> method.factory().isPresent())
        .forEach(method -> types.add(names.record(method.word()).simpleName()));
    return types;
  }
}
