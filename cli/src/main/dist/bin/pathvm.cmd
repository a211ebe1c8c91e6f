@echo off
rem Runs PathVM. It needs Java 17 or later, from JAVA_HOME or the PATH, and passes JAVA_OPTS on.
setlocal
if not defined PATHVM_JAR set "PATHVM_JAR=%~dp0..\lib\pathvm.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Dpathvm.terminal=console -Dpathvm.terminal.out=console %JAVA_OPTS% -jar "%PATHVM_JAR%" %*
exit /b %errorlevel%
