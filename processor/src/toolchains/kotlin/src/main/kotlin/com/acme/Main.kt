package com.acme

import com.acme.PoolOptions.newPool
import com.acme.PoolOptions.withSize

fun main() {
  println(newPool("db"))
  println(PoolOptions.copyOf(newPool("db"), withSize(2)))
  println(runCatching { newPool("db", withSize(0)) }.exceptionOrNull()?.message?.lines()?.last()?.trim())
  println(RetryOptions.newRetry(RetryOptions.withPause(5)))
}
