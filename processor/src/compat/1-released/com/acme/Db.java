package com.acme;

import dev.optgen.Opt;
import dev.optgen.Options;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A release generates its options, which then serve alone and as a group of current code. */
@Options(all = true, text = true)
public record Db(
    @Opt(defaultValue = "4", min = "1") int maxSize,
    @Opt(defaultValue = "1s") Duration timeout,
    @Opt(secret = true, defaultValue = "") String password,
    List<String> hosts,
    Map<String, Integer> weights) {}
