@echo off
rem Starts Quantifield on Windows. Writes nothing into the installation.
setlocal DisableDelayedExpansion
set "QF_HOME=%~dp0."
set "QF_JAVA=java"
if defined JAVA_HOME set "QF_JAVA=%JAVA_HOME:"=%\bin\java"

rem Java 8 and older do not know --version, and leave the number at 0.
set "QF_MAJOR=0"
for /f "tokens=2 delims=.-+ " %%v in ('call "%QF_JAVA%" --version 2^>nul ^| findstr /b /r /c:"openjdk [0-9]" /c:"java [0-9]"') do set "QF_MAJOR=%%v"
if %QF_MAJOR% LSS 17 (
  echo quantifield: Java is missing or too old, so install Java 17 or newer, such as Eclipse Temurin, or point JAVA_HOME to it. 1>&2
  exit /b 2
)

for %%j in ("%QF_HOME%\plugins\org.quantifield.launcher_*.jar") do set "QF_LAUNCHER=%%~fj"
for %%j in ("%QF_HOME%\plugins\org.eclipse.osgi_*.jar") do set "QF_FRAMEWORK=%%~fj"

rem Java's own log would go to stdout, which is for results.
set "QF_OPTIONS=-Xlog:disable -XX:MaxRAMPercentage=60 --enable-native-access=ALL-UNNAMED"

rem This bounds the garbage between collections; the heap still grows for data that are in use.
rem It could spoil a heap that the user has sized, so it is left out if there are any options.
if not defined QUANTIFIELD_JAVA_OPTS if not defined JAVA_TOOL_OPTIONS set "QF_OPTIONS=%QF_OPTIONS% -XX:MaxNewSize=192m"

rem Java announces the Vector API on stderr, so it is left out where nothing is computed.
set "QF_VECTOR="
for %%c in (run screen solve predict workbench) do if "%~1"=="%%c" set "QF_VECTOR=--add-modules jdk.incubator.vector"
if defined QUANTIFIELD_SCALAR set "QF_VECTOR="

"%QF_JAVA%" %QF_OPTIONS% %QF_VECTOR% %QUANTIFIELD_JAVA_OPTS% "-Dquantifield.home=%QF_HOME%" -cp "%QF_LAUNCHER%;%QF_FRAMEWORK%" org.quantifield.launcher.internal.Launcher %*
exit /b %ERRORLEVEL%
