package dev.optgen.text.internal.table;

/** What a table says about a member, beside its name and type. {@code KeyRow} explains each. */
public enum Trait {
  SECRET,
  MANDATORY,
  OPTIONAL_GROUP,
  MERGING,
  LAYERED,
  DEFAULT_UNWRITTEN,
  SECONDARY,
  NESTED,
  DEPRECATED
}
