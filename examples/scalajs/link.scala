// Does what sbt's fastLinkJS does. Arguments: the class path and the output folder.
import java.io.File
import java.nio.file.{Files, Paths}
import org.scalajs.linker.{PathIRContainer, PathOutputDirectory, StandardImpl}
import org.scalajs.linker.interface.{ModuleKind, StandardConfig}
import org.scalajs.logging.{Level, ScalaConsoleLogger}
import scala.concurrent.Await
import scala.concurrent.ExecutionContext.Implicits.global
import scala.concurrent.duration.Duration

object FastLink {
  def main(args: Array[String]): Unit = {
    val classPath = args(0).split(File.pathSeparator).map(Paths.get(_))
    val output = PathOutputDirectory(Files.createDirectories(Paths.get(args(1))))
    val linker = StandardImpl.linker(StandardConfig().withModuleKind(ModuleKind.ESModule))
    val linked = for {
      (containers, _) <- PathIRContainer.fromClasspath(classPath)
      files <- StandardImpl.irFileCache().newCache.cached(containers)
      report <- linker.link(files, Nil, output, new ScalaConsoleLogger(Level.Info))
    } yield report
    Await.result(linked, Duration.Inf)
  }
}
