@echo off
rem Runs loo from an unpacked distribution. JAVA_HOME picks the Java, and JAVA_OPTS goes to it.
setlocal
set "LOO_JAVA=java"
if defined JAVA_HOME set "LOO_JAVA=%JAVA_HOME%\bin\java"
set "LOO_FLAGS=-XX:+UseSerialGC -XX:NewSize=16m -XX:FreqInlineSize=150 -XX:InlineSmallCode=1500"
set "LOO_FLAGS=%LOO_FLAGS% -XX:-UseCompressedOops -Xlog:gc+ergo=off"
"%LOO_JAVA%" %LOO_FLAGS% %JAVA_OPTS% -jar "%~dp0..\lib\loo.jar" %*
if errorlevel 9009 (
  echo loo: error: found no java; install Java 17 or later, or set JAVA_HOME 1>&2
  exit /b 2
)
exit /b %errorlevel%
