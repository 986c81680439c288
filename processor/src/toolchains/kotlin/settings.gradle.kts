pluginManagement { repositories { mavenCentral() } }

rootProject.name = "service"
