@echo off
rem Runs the command line from the zip, or from a checkout that Maven has built.
rem It has no blocks in parentheses, which a path such as "Program Files (x86)" would end.
setlocal DisableDelayedExpansion

set "_jar=%~dp0..\api-snapshot.jar"
if not exist "%_jar%" set "_jar=%~dp0..\api-snapshot-cli\target\api-snapshot.jar"
if not exist "%_jar%" goto no_jar

set "_java=java.exe"
if defined JAVA_HOME set "_java=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%_java%" goto no_java

rem Those of bin/api-snapshot, less the ones for Linux and for a class archive.
set "_flags=-XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:-PrintWarnings -Xlog:disable"
set "_flags=%_flags% -XX:TieredStopAtLevel=1 -XX:C1MaxInlineSize=10 -XX:C1MaxInlineLevel=3 -XX:-UseDynamicNumberOfCompilerThreads"
set "_flags=%_flags% -XX:+UseSerialGC -XX:InitialRAMPercentage=5 -XX:+UseBiasedLocking -XX:-UsePerfData"
set "_flags=%_flags% -Dsun.misc.unsafe.memory.access=allow"
set "_flags=%_flags% -Dpolyglotimpl.AttachLibraryFailureAction=ignore"

"%_java%" %_flags% %API_SNAPSHOT_OPTS% -jar "%_jar%" %*
rem That is the status of a command that is not on the PATH.
if %ERRORLEVEL% equ 9009 goto no_java
exit /b %ERRORLEVEL%

rem Status 1 means drift, so every failure here is 2.
:no_jar
>&2 echo api-snapshot: api-snapshot.jar is missing. In a checkout, run: mvn package -DskipTests
exit /b 2

:no_java
>&2 echo api-snapshot: needs Java 17 or later: install it, or set JAVA_HOME.
exit /b 2
