package com.acme;

import dev.optgen.Opt;
import dev.optgen.Options;
import java.util.List;

/** Current code with a group of a release, which is in turn a group of that release's code. */
@Options(all = true, text = true)
public record Service(
    @Opt(defaultValue = "80", max = "99") int port,
    @Opt(nullable = true) Db db,
    List<Db> replicas) {}
