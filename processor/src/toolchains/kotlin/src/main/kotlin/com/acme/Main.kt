package com.acme

import com.acme.PoolOptions.newPool
import com.acme.PoolOptions.withSize

fun main() {
  println(newPool("db"))
  println(PoolOptions.copyOf(newPool("db"), withSize(2)))
  println(runCatching { newPool("db", withSize(0)) }.exceptionOrNull()?.message?.lines()?.last()?.trim())
  println(RetryOptions.newRetry(RetryOptions.withPause(5)))
  val server = ServerOptions.newServer("h", ServerOptions.withToken("t"), ServerOptions.withTag("a"))
  println("$server at ${server.address}")
  println(ServerOptions.newServer("h", ServerOptions.fromArgs("--port=1")).token)
}
