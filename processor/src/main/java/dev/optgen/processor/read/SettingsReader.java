package dev.optgen.processor.read;

import dev.optgen.processor.model.Setting;
import dev.optgen.processor.model.SettingInfo;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.read.diagnostic.DiagnosticSite;
import dev.optgen.processor.read.origin.Candidate;
import dev.optgen.processor.read.origin.DiagnosticSites;
import dev.optgen.processor.read.origin.Origin;
import dev.optgen.processor.read.validate.KeyClashes;
import dev.optgen.processor.read.validate.NameClashes;
import dev.optgen.processor.read.validate.OptUsage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Turns the candidates of an origin into settings, and checks them against each other. */
final class SettingsReader {
  private final Origin origin;
  private final DiagnosticSites sites;
  private final SharingReader sharing;
  private final SettingInfoReader infos;
  private final ValueSettingReader valueSettings;
  private final OptionMethodReader methods;

  SettingsReader(
      Origin origin,
      DiagnosticSites sites,
      SharingReader sharing,
      SettingInfoReader infos,
      ValueSettingReader valueSettings,
      OptionMethodReader methods) {
    this.origin = origin;
    this.sites = sites;
    this.sharing = sharing;
    this.infos = infos;
    this.valueSettings = valueSettings;
    this.methods = methods;
  }

  List<Setting> read(List<Candidate> candidates, NameClashes names, KeyClashes keys) {
    Overloads overloads = new Overloads(candidates, sharing::host);
    Map<String, Candidate> byName = overloads.targets();
    boolean text = origin.attributes().flag("text");
    List<Setting> settings = new ArrayList<>();
    for (Candidate candidate : candidates) {
      DiagnosticSite site = sites.of(candidate);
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
    OptUsage.check(candidate, origin, site);
    Origin host = sharing.host(candidate);
    sharing.checkOverride(candidate, site);
    SettingInfo info = infos.read(candidate, host, site);
    return candidate.isMethod()
        ? methods.read(candidate, info, overloads, site)
        : valueSettings.read(candidate, info, host, site);
  }
}
