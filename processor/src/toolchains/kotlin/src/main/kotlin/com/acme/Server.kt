package com.acme

import dev.optgen.Opt
import dev.optgen.Options

@Options(text = true)
interface Server {
  val host: String

  @get:Opt(min = "1", max = "65535")
  val port: Int
    get() = 8080

  @get:Opt(secret = true) val token: String?

  @get:Opt(singular = "tag") val tags: List<String>

  val address: String
    get() = "$host:$port"
}
