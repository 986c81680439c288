package dev.optgen.processor.read;

import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.SettingInfo;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.naming.ReadContext;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.read.validate.KeyClashes;
import dev.optgen.processor.read.validate.NameClashes;
import dev.optgen.processor.read.validate.OptUsage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Turns the candidates of an origin into settings, and checks them against each other. */
record SettingsReader(
    ReadContext context,
    SharingReader sharingReader,
    SettingInfoReader settingInfoReader,
    ValueSettingReader valueSettingReader,
    OptionMethodReader optionMethodReader) {

  List<Setting> read(List<Candidate> candidates, NameClashes names) {
    KeyClashes keys = new KeyClashes(context.neighbours());
    Overloads overloads = new Overloads(candidates, sharingReader::host);
    Map<String, Candidate> byName = overloads.targets();
    boolean text = context.origin().attributes().flag("text");
    List<Setting> settings = new ArrayList<>();
    for (Candidate candidate : candidates) {
      DiagnosticSite site = context.siteOf(candidate);
      Setting setting = read(overloads.withSecrecy(candidate, site), overloads, site);
      OptUsage.checkRules(candidate, byName, site);
      if (names.add(setting, candidate, site) && text && setting instanceof ValueSetting value) {
        keys.add(value, candidate.opt(), site);
      }
      settings.add(setting);
    }
    return settings;
  }

  private Setting read(Candidate candidate, Overloads overloads, DiagnosticSite site) {
    if (candidate.opt().isUnresolved()) {
      site.await();
    }
    OptUsage.check(candidate, context.origin(), site);
    Origin host = sharingReader.host(candidate);
    sharingReader.checkOverride(candidate, host.owner(), site);
    SettingInfo info = settingInfoReader.read(candidate, host, site);
    return candidate.isMethod()
        ? optionMethodReader.read(candidate, info, overloads, site)
        : valueSettingReader.read(candidate, info, host, site);
  }
}
