rootProject.name = "family"
