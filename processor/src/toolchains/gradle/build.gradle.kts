plugins { `java-library` }

repositories {
    mavenLocal { content { includeGroup("dev.optgen") } }
    mavenCentral()
}

dependencies {
    compileOnlyApi("dev.optgen:optgen-annotations:0.4.0")
    annotationProcessor("dev.optgen:optgen-processor:0.4.0")
    testAnnotationProcessor("dev.optgen:optgen-processor:0.4.0")

    testImplementation("org.junit.jupiter:junit-jupiter:5.14.5")
    testRuntimeOnly("org.junit.platform:junit-platform-launcher")
}

tasks.test { useJUnitPlatform() }

// The plug-in. Each source set needs the processor's jar for it.
tasks.withType<JavaCompile>().configureEach { options.compilerArgs.add("-Xplugin:optgen") }

// The generated API belongs in the jars that you publish.
java {
    withSourcesJar()
    withJavadocJar()
}
val generated = tasks.compileJava.flatMap { it.options.generatedSourceOutputDirectory }
tasks.named<Jar>("sourcesJar") { from(generated) }
tasks.javadoc { source(generated) }
