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
if not defined JAVA_OPTS if not defined JDK_JAVA_OPTIONS if not defined JAVA_TOOL_OPTIONS set "MEMORY=-XX:MaxNewSize=96m -Xms128m"

rem The opened packages let Tomcat clear what an undeployed application leaves in threads and caches.
"%JAVA%" ^
  --add-opens=java.base/java.lang=ALL-UNNAMED ^
  --add-opens=java.base/java.io=ALL-UNNAMED ^
  --add-opens=java.base/java.util=ALL-UNNAMED ^
  --add-opens=java.base/java.util.concurrent=ALL-UNNAMED ^
  --add-opens=java.rmi/sun.rmi.transport=ALL-UNNAMED ^
  -XX:MaxInlineLevel=9 -XX:InlineSmallCode=1000 -XX:FreqInlineSize=120 ^
  -XX:Tier4InvocationThreshold=25000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000 ^
  -Dfile.encoding=UTF-8 -Djava.awt.headless=true "-Dlintel.install=%INSTALL%" ^
  -XX:MetaspaceSize=128m %MEMORY% --enable-native-access=ALL-UNNAMED %JAVA_OPTS% ^
  -cp "%INSTALL%\lib\*" io.lintel.server.cli.LintelCommand %*
exit /b %ERRORLEVEL%
