@echo off
rem Runs PathVM from a checkout, after building it if the jar is missing or older than a source file.
setlocal
set "PATHVM_ROOT=%~dp0"
set "PATHVM_CHECKOUT=%~dp0"
set "PATHVM_JAR=%~dp0cli\target\pathvm.jar"

if not exist "%PATHVM_JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:PATHVM_ROOT; $built = (Get-Item -LiteralPath $env:PATHVM_JAR).LastWriteTime; $sources = @(Get-Item pom.xml, */pom.xml) + @(Resolve-Path */src/main, examples/shapes, third-party | Get-ChildItem -Recurse); exit [int](@($sources | Where-Object LastWriteTime -gt $built).Count -gt 0)" <nul
if not errorlevel 1 goto run

:build
echo pathvm: building cli\target\pathvm.jar; the first build downloads its dependencies 1>&2
pushd "%PATHVM_ROOT%"
call mvn --batch-mode --quiet -Dquick --projects cli --also-make package <nul 1>&2
if errorlevel 1 (
  popd
  echo pathvm: the build failed 1>&2
  exit /b 1
)
popd
rem Maven dates the jar by its content, which may be unchanged.
powershell -NoProfile -Command "(Get-Item -LiteralPath $env:PATHVM_JAR).LastWriteTime = Get-Date" <nul

:run
rem Without "call", which would expand the arguments again. The other script gives the exit status.
"%PATHVM_ROOT%cli\src\main\dist\bin\pathvm.cmd" %*
