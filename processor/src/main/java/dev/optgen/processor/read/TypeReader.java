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
import dev.optgen.processor.read.diagnostic.Report;
import dev.optgen.processor.read.doc.DocReader;
import dev.optgen.processor.read.mirror.Attributes;
import dev.optgen.processor.read.mirror.JdkTypes;
import dev.optgen.processor.read.mirror.Mirrors;
import dev.optgen.processor.read.mirror.TypeUse;
import dev.optgen.processor.read.naming.AccessResolver;
import dev.optgen.processor.read.naming.DeclaredNames;
import dev.optgen.processor.read.naming.Nullness;
import dev.optgen.processor.read.naming.OptionsClassNames;
import dev.optgen.processor.read.naming.ReferencedTypes;
import dev.optgen.processor.read.naming.TypeNamer;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Candidates;
import dev.optgen.processor.read.origin.Compilation;
import dev.optgen.processor.read.origin.DiagnosticSites;
import dev.optgen.processor.read.origin.Layering;
import dev.optgen.processor.read.origin.Neighbours;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.read.origin.OriginReading;
import dev.optgen.processor.read.shape.ShapeKinds;
import dev.optgen.processor.read.validate.AbstractTypeRules;
import dev.optgen.processor.read.validate.BuilderClashes;
import dev.optgen.processor.read.validate.CompiledTypes;
import dev.optgen.processor.read.validate.FactoryErasures;
import dev.optgen.processor.read.validate.HeaderJars;
import dev.optgen.processor.read.validate.KeyClashes;
import dev.optgen.processor.read.validate.LostFields;
import dev.optgen.processor.read.validate.MemberRules;
import dev.optgen.processor.read.validate.NameClashes;
import dev.optgen.processor.read.validate.ParameterLimit;
import dev.optgen.processor.read.validate.Placement;
import dev.optgen.processor.read.validate.StrayConstraints;
import dev.optgen.processor.read.value.PrintingReader;
import dev.optgen.processor.read.value.TextFormReader;
import dev.optgen.processor.read.value.TextGroups;
import dev.optgen.processor.read.value.ValueReader;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads one origin from start to end. Its constructor connects the readers of the parts. */
final class TypeReader {
  private static final int MOST_OPTIONS = 1000;

  private final Origin origin;
  private final Compilation compilation;
  private final Neighbours neighbours;
  private final Report report;
  private final DiagnosticSites sites;
  private final ReferencedTypes referenced;
  private final Nullness nullness;
  private final TypeNamer namer;
  private final AccessResolver accessResolver;
  private final ChecksAndDefaults checksAndDefaults;
  private final SharingReader sharingReader;
  private final GroupReader groupReader;
  private final CheckReader checkReader;
  private final CreationReader creationReader;
  private final DefaultReader defaultReader;
  private final JdkTypes jdk;
  private final PrintingReader printingReader;
  private final FactoryErasures erasures;
  private final SettingsReader settingsReader;

  TypeReader(Origin origin, Compilation compilation, Neighbours neighbours, Report report) {
    this.origin = origin;
    this.compilation = compilation;
    this.neighbours = neighbours;
    this.report = report;
    sites = new DiagnosticSites(origin, compilation, report);
    Types types = compilation.types();
    jdk = new JdkTypes(compilation.elements(), types);
    DocReader docReader = new DocReader(compilation.declarations());

    referenced = new ReferencedTypes(origin, compilation, neighbours);
    nullness = new Nullness(origin, compilation.declarations(), sites, referenced);
    namer = new TypeNamer(origin, compilation, sites, referenced, nullness);
    accessResolver = new AccessResolver(origin, compilation, jdk, namer, referenced);

    ShapeKinds shapes = new ShapeKinds(types, jdk, namer);
    TextFormReader textFormReader = new TextFormReader(types, jdk, shapes, namer, referenced);
    printingReader = new PrintingReader(origin, neighbours);
    ValueReader valueReader = new ValueReader(jdk, shapes, namer, nullness, printingReader);

    erasures = new FactoryErasures(types, shapes, namer);
    checksAndDefaults = new ChecksAndDefaults(origin, compilation, sites);
    sharingReader = new SharingReader(origin, compilation, sites, neighbours, this::scratchNamer);
    groupReader = new GroupReader(origin, compilation, neighbours, valueReader, namer, referenced);
    checkReader =
        new CheckReader(
            origin, compilation, sites, checksAndDefaults, shapes, namer, accessResolver);
    creationReader =
        new CreationReader(
            origin,
            compilation,
            sites,
            accessResolver,
            referenced,
            sharingReader,
            new ImplementationReader(origin, jdk, referenced, sites));
    defaultReader =
        new DefaultReader(
            origin,
            compilation,
            sites,
            checksAndDefaults,
            textFormReader,
            namer,
            referenced,
            accessResolver);
    settingsReader =
        new SettingsReader(
            origin,
            sites,
            sharingReader,
            new SettingInfoReader(origin, compilation, docReader, referenced),
            new ValueSettingReader(
                origin,
                types,
                valueReader,
                shapes,
                textFormReader,
                groupReader,
                new TextGroups(origin, neighbours),
                defaultReader,
                checkReader,
                namer,
                new SourceReader(origin, compilation, accessResolver, namer, referenced),
                referenced),
            new OptionMethodReader(
                compilation,
                valueReader,
                docReader,
                checkReader,
                defaultReader,
                accessResolver,
                referenced));
  }

  private TypeNamer scratchNamer() {
    ReferencedTypes unused = new ReferencedTypes(origin, compilation, neighbours);
    return new TypeNamer(
        origin,
        compilation,
        sites,
        unused,
        new Nullness(origin, compilation.declarations(), sites, unused));
  }

  OriginReading read() {
    OptionsType type = new Placement(origin, compilation, sites).check() ? readType() : null;

    return new OriginReading(
        origin,
        report.isClean() ? type : null,
        report.findings().stream()
            .filter(
                each ->
                    !each.isSilencedAround(
                        origin.element(), compilation.declarations()::suppressesOptgen))
            .toList(),
        report.isWaiting(),
        neighbours.needs(),
        groupReader.groupTypes(),
        accessResolver.thrown());
  }

  private TypeUse builtType() {
    return origin.element().getKind() == ElementKind.METHOD
        ? compilation.declarations().of(origin.element()).type(Map.of())
        : TypeUse.of(origin.builtType());
  }

  private @Nullable OptionsType readType() {
    DiagnosticSite site = sites.ofOrigin();
    List<Candidate> candidates = Candidates.of(origin, compilation);
    long options = candidates.stream().filter(candidate -> !candidate.required()).count();
    if (options > MOST_OPTIONS) {
      site.report(Misuse.TOO_MANY_OPTIONS, options, MOST_OPTIONS);
      return null;
    }
    GeneratedNames names = OptionsClassNames.of(origin, compilation);

    origin
        .family()
        .ifPresent(
            family -> {
              neighbours.need(family);
              new MemberRules(origin, sites).check(candidates);
            });
    Creation creation = creationReader.read(candidates);
    new AbstractTypeRules(origin, compilation, jdk, sites).check(candidates);
    TypeRef built = namer.ref(builtType(), site);
    List<TypeVariableName> variables = namer.variables(site);
    boolean copy = origin.attributes().flag("copy") || Layering.isLayered(origin, compilation);
    NameClashes clashes = new NameClashes(origin, names, copy, erasures, site);
    List<Setting> allSettings =
        new DefaultsFromReader(
                origin, compilation, neighbours, sites, referenced, checksAndDefaults)
            .apply(
                candidates,
                settingsReader.read(
                    candidates,
                    clashes,
                    new KeyClashes(neighbours, groupReader.groupTypes()::get)));
    BuilderFace builder =
        new BuilderReader(origin, compilation.declarations(), namer, referenced, sites)
            .read(candidates, allSettings);
    if (builder != null && site.isClean()) {
      BuilderClashes methods = new BuilderClashes(builder, erasures);
      for (int i = 0; i < candidates.size(); i++) {
        methods.add(allSettings.get(i), candidates.get(i), sites.of(candidates.get(i)));
      }
    }
    referenced.checkNotHiddenBy(nestedTypes(names, allSettings));
    List<UserMember> objectChecks = checkReader.ofObject();
    List<GeneratedNames> bases = sharingReader.bases();
    checksAndDefaults.checkNames(candidates);
    defaultReader.checkCycles(allSettings);
    new CompiledTypes(compilation).check(candidates, site);
    if (copy) {
      LostFields.check(origin, candidates, jdk, sites);
    }
    new StrayConstraints(origin, compilation.types(), sites).check(candidates);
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
            Mirrors.isPublic(Objects.requireNonNull(origin.built()))
                && !attributes.flag("internal"),
            attributes.flag("internal"),
            variables,
            creation,
            allSettings,
            objectChecks,
            copy,
            attributes.flag("text"),
            builder,
            bases,
            new ExceptionReader(origin, compilation, jdk, referenced).read(attributes, site),
            new ProvenanceReader(origin, compilation, neighbours, referenced, site)
                .read(printingReader.searched()),
            referenced.surroundings(nullness.marking()));
    ParameterLimit.checkConstructor(type, site);
    return type;
  }

  /** The simple names of the types that users can name in the options class. */
  private Set<String> nestedTypes(GeneratedNames names, List<Setting> allSettings) {
    Set<String> types = new DeclaredNames(origin, compilation).fixedTypes();
    allSettings.stream()
        .filter(setting -> setting.info().host().equals(names))
        .flatMap(setting -> SettingMethod.of(setting).stream())
        .filter(method -> method.factory().isPresent())
        .forEach(method -> types.add(names.record(method.word()).simpleName()));
    return types;
  }
}
