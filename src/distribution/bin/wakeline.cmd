@echo off
rem Starts Java on the jars in ..\lib. JAVA_HOME and JAVA_OPTS are honoured.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo Error: Wakeline needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
  exit /b 1
)
"%JAVA%" %JAVA_OPTS% -cp "%~dp0..\lib\*" org.wakeline.host.cli.Wakeline %*
exit /b %ERRORLEVEL%
