package com.acme

import dev.optgen.Opt
import dev.optgen.Options

/** Kotlin adds a constructor without parameters. */
data class Retry
@Options(all = true)
constructor(@Opt(defaultValue = "3") val tries: Int = 3, val pause: Long = 100)

/** Kotlin adds a constructor for each default. */
class Limits
@JvmOverloads
@Options(all = true)
constructor(val least: Int, val most: Int = 9)

class Link private constructor(val port: Int) {
  companion object {
    @JvmStatic @Options(all = true) fun open(base: Int, offset: Int = 1) = Link(base + offset)
  }
}

@Options(all = true, name = "Locals") fun local(first: Int, step: Int = 2) = Limits(first, step)
