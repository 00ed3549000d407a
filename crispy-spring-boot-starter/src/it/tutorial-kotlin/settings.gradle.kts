// The project of docs/tutorial.md in Kotlin, with Gradle. It shares its resources and its test with the Java one.
pluginManagement {
    repositories {
        mavenCentral()
    }
}

rootProject.name = "books"
