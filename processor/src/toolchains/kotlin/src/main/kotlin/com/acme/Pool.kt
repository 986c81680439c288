package com.acme

import dev.optgen.Opt
import dev.optgen.Options

data class Pool
@Options(copy = true)
constructor(val url: String, @Opt(defaultValue = "10", min = "1") val size: Int = 10)
