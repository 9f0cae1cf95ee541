plugins { java }

repositories {
    mavenLocal { content { includeGroup("dev.apisnapshot") } }
    mavenCentral()
}

dependencies {
    testImplementation("dev.apisnapshot:api-snapshot-junit5:0.1.0-SNAPSHOT")
    testImplementation("org.junit.jupiter:junit-jupiter:5.14.4")
    testRuntimeOnly("org.junit.platform:junit-platform-launcher")
}

tasks.test {
    useJUnitPlatform()
    // Gradle does not know what the check reads, and would skip it after a change to the package.
    outputs.upToDateWhen { false }
    systemProperty("snapshot.update", providers.systemProperty("snapshot.update").getOrElse("false"))
    testLogging.exceptionFormat = org.gradle.api.tasks.testing.logging.TestExceptionFormat.FULL
}
