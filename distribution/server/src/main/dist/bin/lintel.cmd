@echo off
rem Runs Lintel. JAVA_HOME picks the Java runtime; JAVA_OPTS adds options for it.
setlocal

for %%F in ("%~dp0..") do set "INSTALL=%%~fF"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo Lintel needs Java 17 or later: install it, or point JAVA_HOME at it. 1>&2
  exit /b 1
)

rem Left to itself, Java takes hundreds of megabytes for short-lived objects. Options of your own replace this.
set "MEMORY="
if not defined JAVA_OPTS if not defined JDK_JAVA_OPTIONS if not defined JAVA_TOOL_OPTIONS set "MEMORY=-XX:MaxNewSize=96m -Xms144m"

rem Under load, the compiler's threads get a share of the processors by their number. Those that are idle end.
set "COMPILERS="
if %NUMBER_OF_PROCESSORS%0 LEQ 40 set "COMPILERS=-XX:CICompilerCount=5"

"%JAVA%" "@%INSTALL%\lib\java.options" %MEMORY% %COMPILERS% "-Dlintel.install=%INSTALL%" %JAVA_OPTS% ^
  -cp "%INSTALL%\lib\*" io.lintel.server.cli.LintelCommand %*
exit /b %ERRORLEVEL%
