pluginManagement {
    repositories {
        mavenCentral()
    }
}

rootProject.name = "books"
