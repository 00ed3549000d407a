// The project of docs/tutorial.md, built with Gradle in place of pom.xml.
plugins {
    java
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
    runtimeOnly("com.h2database:h2")

    testImplementation("org.springframework.boot:spring-boot-starter-test")
    testImplementation("org.jsoup:jsoup:1.24.1")
    testRuntimeOnly("org.junit.platform:junit-platform-launcher")
}

layout.buildDirectory = file("target/gradle")

tasks.test {
    useJUnitPlatform()
}
