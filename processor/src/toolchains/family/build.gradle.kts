plugins { java }

repositories {
    mavenLocal { content { includeGroup("dev.optgen") } }
    mavenCentral()
}

// The same sources again, which are always compiled from nothing, to compare with.
sourceSets.create("whole") { java.srcDir("src/main/java") }
tasks.named<JavaCompile>("compileWholeJava") { options.isIncremental = false }

sourceSets.configureEach {
    dependencies.add(compileOnlyConfigurationName, "dev.optgen:optgen-annotations:0.4.0")
    dependencies.add(annotationProcessorConfigurationName, "dev.optgen:optgen-processor:0.4.0")
}
