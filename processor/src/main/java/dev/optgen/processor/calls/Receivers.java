package dev.optgen.processor.calls;

import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.GeneratedNames;
import dev.optgen.processor.model.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Asks the types that may receive a shared option whether they refuse it too. A subtype can loosen
 * the rules of an accessor that it shares, so the shared type's word alone is not enough.
 */
record Receivers(Apis apis) {
  /**
   * The faults that every type which may get the options agrees on, in the words of the first.
   *
   * @param owner the API whose method is called
   * @param taker the API of the call that takes the options, or the owner if that is not known
   * @param judge gives the faults under the rules of one API
   */
  List<Fault> agreedFaults(Api owner, Api taker, Function<Api, List<Fault>> judge) {
    List<Fault> faults = judge.apply(owner);
    if (faults.isEmpty() || !owner.type().isShared()) {
      return faults;
    }
    return Stream.concat(
            receiversOf(taker).stream().map(receiver -> receiver.map(judge).orElse(List.of())),
            Stream.of(faults))
        .reduce(Receivers::onOptionsOf)
        .orElseThrow();
  }

  /**
   * The faults of a family's option that every member which could get it agrees on.
   *
   * @param taker the API of the call that takes the option, or the family's if that is not known
   */
  List<Fault> agreedFaults(
      Creation.Family family, Setting option, Api taker, Function<Api, List<Fault>> judge) {
    Stream<Optional<Api>> members =
        family.usesOf(option.name()).stream()
            .map(Creation.Family.Use::member)
            .filter(member -> !member.isShared())
            .map(member -> apis.of(member.names()));
    return (taker.type().names().isMember() ? receiversOf(taker).stream() : members)
        .map(receiver -> receiver.map(judge).orElse(List.of()))
        .reduce(Receivers::onOptionsOf)
        .orElse(List.of());
  }

  private static List<Fault> onOptionsOf(List<Fault> faults, List<Fault> others) {
    return faults.stream()
        .filter(fault -> others.stream().anyMatch(other -> other.option().equals(fault.option())))
        .toList();
  }

  /** The types with a constructor that take this API's options, each empty if it is unreadable. */
  private List<Optional<Api>> receiversOf(Api api) {
    if (!(api.type().creation() instanceof Creation.Shared shared)) {
      return List.of(Optional.of(api));
    }
    List<Optional<Api>> receivers = new ArrayList<>();
    for (GeneratedNames sharer : shared.sharers()) {
      receivers.addAll(apis.of(sharer).map(this::receiversOf).orElse(List.of(Optional.empty())));
    }
    return receivers;
  }
}
