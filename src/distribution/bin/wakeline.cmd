@echo off
rem Starts the jars in ..\lib on the Java of JAVA_HOME, of ..\runtime or of the path. JAVA_OPTS is honoured.
setlocal
set "JAVA=java"
if exist "%~dp0..\runtime\bin\java.exe" set "JAVA=%~dp0..\runtime\bin\java"
rem JAVA_HOME is often set with quotes. The first line keeps the second valid where it is not set.
set "JDK=.%JAVA_HOME%"
set "JDK=%JDK:"=%"
if not "%JDK%"=="." set "JAVA=%JDK:~1%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo Error: Wakeline needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
  exit /b 1
)

rem Wakeline prints UTF-8. Some languages end the answer of chcp with a full stop.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "CODE_PAGE=%%p"
chcp 65001 >nul <nul
rem Java's own warnings would go to standard output, among the results.
"%JAVA%" -Xlog:all=off:stdout -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr %JAVA_OPTS% -cp "%~dp0..\lib\*" org.wakeline.host.cli.Wakeline %*
set "CODE=%ERRORLEVEL%"
if defined CODE_PAGE chcp %CODE_PAGE% >nul <nul
exit /b %CODE%
