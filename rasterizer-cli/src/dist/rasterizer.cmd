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
"%JAVA_EXE%" -XX:-UsePerfData -XX:MaxRAMPercentage=75 %JAVA_OPTS% -jar "%~dp0..\lib\rasterizer.jar" %*
exit /b %ERRORLEVEL%
