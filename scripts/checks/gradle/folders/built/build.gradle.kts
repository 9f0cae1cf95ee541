plugins { id("dev.apisnapshot") }

val bundle = tasks.register<Sync>("bundle") {
    from("src")
    into(layout.buildDirectory.dir("dist"))
}

apiSnapshot {
    packages.from(bundle)
    outputDir = provider { "api" }
    env.put("ORIGIN", "script")
    exclude = emptyList()
}
