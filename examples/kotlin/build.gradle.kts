plugins {
    kotlin("multiplatform") version "2.3.21"
    id("dev.apisnapshot") version "0.1.0-SNAPSHOT"
}

repositories {
    mavenLocal { content { includeGroup("dev.apisnapshot") } }
    mavenCentral()
}

kotlin {
    js {
        nodejs()
        binaries.library()
        generateTypeScriptDefinitions()
    }
}
