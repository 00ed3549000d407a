// The project of docs/tutorial.md in Kotlin. It shares its resources and its test with the Java one.
plugins {
    kotlin("jvm") version "2.4.21"
    kotlin("plugin.spring") version "2.4.21"
    kotlin("plugin.jpa") version "2.4.21"
    id("org.springframework.boot") version "4.2.0"
}

repositories {
    mavenCentral()
    mavenLocal()
}

dependencies {
    implementation(platform("org.springframework.boot:spring-boot-dependencies:4.2.0"))
    implementation("io.crispyforms:crispy-spring-boot-starter:0.2.0")
    implementation("org.springframework.boot:spring-boot-starter-data-jpa")
    implementation("org.jetbrains.kotlin:kotlin-reflect")
    runtimeOnly("com.h2database:h2")

    testImplementation("org.springframework.boot:spring-boot-starter-test")
    testImplementation("org.jsoup:jsoup:1.24.1")
    testRuntimeOnly("org.junit.platform:junit-platform-launcher")
}

layout.buildDirectory = file("target")

sourceSets {
    main { resources.srcDir("../tutorial/src/main/resources") }
    test { java.srcDir("../tutorial/src/test/java") }
}

tasks.test {
    useJUnitPlatform()
}
