@echo off
rem Starts the gyre command.
setlocal
set "GYRE_LIB=%~dp0..\lib"
set "GYRE_JAVA="
for %%j in (java.exe) do set "GYRE_JAVA=%%~$PATH:j"
if defined JAVA_HOME set "GYRE_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%GYRE_LIB%\runtime\bin\java.exe" set "GYRE_JAVA=%GYRE_LIB%\runtime\bin\java.exe"
if not exist "%GYRE_JAVA%" goto noJava

rem Stdout carries the user's data, so HotSpot may log nothing there. OpenJ9 does not, and warns about the option.
set "GYRE_SILENCE=-Xlog:all=off:stdout"
if exist "%GYRE_JAVA%\..\j9vm" set "GYRE_SILENCE="
"%GYRE_JAVA%" -XX:TieredStopAtLevel=1 -XX:CompileThresholdScaling=5 -XX:-UsePerfData -XX:+DisplayVMOutputToStderr "-Dlibrary.jline.path=%GYRE_LIB%\native\org\jline\nativ" -Djava.awt.headless=true %JAVA_OPTS% %GYRE_SILENCE% -jar "%GYRE_LIB%\gyre-cli.jar" %*
exit /b %ERRORLEVEL%

:noJava
echo gyre: cannot find java.exe; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 127
