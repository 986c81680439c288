package dev.optgen.processor.read.diagnostic;

import java.util.ArrayList;
import java.util.List;

/** The errors and warnings from reading one origin, and whether it waits for a later round. */
public final class Report {

  /** What the views of one report have in common. */
  private static final class State {
    final List<Finding> findings = new ArrayList<>();
    final List<Finding> ifStillMissing = new ArrayList<>();
    boolean waiting;
    boolean failed;
  }

  private final State state;
  private final boolean takesWarnings;

  public Report() {
    this(new State(), true);
  }

  private Report(State state, boolean takesWarnings) {
    this.state = state;
    this.takesWarnings = takesWarnings;
  }

  /** A view of this report that drops the warnings which are added to it. */
  public Report withoutWarnings() {
    return new Report(state, false);
  }

  public void add(Finding finding) {
    if (takesWarnings || finding.isError()) {
      state.findings.add(finding);
    }
    state.failed |= finding.isError();
  }

  /** Notes that the source mentions something that a later round may bring. */
  public void await() {
    state.waiting = true;
  }

  /**
   * Waits for something that the compiler will not report as missing. The finding is printed if it
   * never comes.
   */
  public void await(Finding otherwise) {
    await();
    state.ifStillMissing.add(otherwise);
  }

  public boolean isWaiting() {
    return state.waiting;
  }

  public boolean isClean() {
    return !state.waiting && !state.failed;
  }

  /**
   * The findings to print. While a type is missing, other errors may only follow from that, so they
   * are held back.
   */
  public List<Finding> findings() {
    return List.copyOf(state.waiting ? state.ifStillMissing : state.findings);
  }
}
