@echo off
rem Runs rasterizer.
rem
rem   JAVA_HOME   the Java to use; without it, the one on the PATH
rem   JAVA_OPTS   more options for Java, such as -Xmx8g
setlocal

set "JAVA_EXE=java"
if defined JAVA_HOME set "JAVA_EXE=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME goto onPath
if exist "%JAVA_EXE%" goto run
echo error: JAVA_HOME is set, but there is no "%JAVA_EXE%" 1>&2
exit /b 3

:onPath
where /q java && goto run
echo error: Java 17 or newer is needed, and none was found 1>&2
exit /b 3

:run
rem Flags on the command line would win over those in Java's own variables.
set "PERF_DATA=-XX:-UsePerfData"
set "HEAP=-XX:MaxRAMPercentage=75"
if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS goto start
(set JAVA_TOOL_OPTIONS & set JDK_JAVA_OPTIONS) 2>nul | findstr "UsePerfData" >nul && set "PERF_DATA="
(set JAVA_TOOL_OPTIONS & set JDK_JAVA_OPTIONS) 2>nul | findstr "MaxRAMPercentage MaxRAMFraction" >nul && set "HEAP="

:start
rem Java exits with 1 when it cannot start, so it is told to say "images differ" with 101.
"%JAVA_EXE%" %PERF_DATA% %HEAP% -Drasterizer.differStatus=101 %JAVA_OPTS% -jar "%~dp0..\lib\rasterizer.jar" %*
if %ERRORLEVEL% equ 101 exit /b 1
if %ERRORLEVEL% neq 1 exit /b %ERRORLEVEL%
echo error: Java could not run rasterizer; check the options in JAVA_OPTS and Java's own variables 1>&2
exit /b 3
