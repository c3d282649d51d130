@echo off
rem Starts the gyre command.
setlocal
set "GYRE_JAVA=java"
if defined JAVA_HOME set "GYRE_JAVA=%JAVA_HOME%\bin\java"
"%GYRE_JAVA%" -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr "-Dlibrary.jline.path=%~dp0..\lib\native\org\jline\nativ" %JAVA_OPTS% -jar "%~dp0..\lib\gyre-cli.jar" %*
exit /b %ERRORLEVEL%
