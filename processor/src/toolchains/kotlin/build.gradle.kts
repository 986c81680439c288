plugins {
    kotlin("jvm") version "2.3.20"
    kotlin("kapt") version "2.3.20"
    application
}

repositories {
    mavenLocal { content { includeGroup("dev.optgen") } }
    mavenCentral()
}

dependencies {
    implementation("dev.optgen:optgen-annotations:0.4.0")
    kapt("dev.optgen:optgen-processor:0.4.0")
}

application { mainClass = "com.acme.MainKt" }
