pluginManagement {
    repositories {
        mavenLocal { content { includeGroup("dev.apisnapshot") } }
        mavenCentral()
    }
}

rootProject.name = "shop"
