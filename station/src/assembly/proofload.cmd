@echo off
rem Runs Proofload from its unpacked archive, or from a package with Java inside.
setlocal EnableExtensions DisableDelayedExpansion

rem A double click gives no arguments.
set "OPEN="
if "%~1"=="" set "OPEN=open"

rem Explorer runs a file inside a zip by unpacking that file alone.
if not exist "%~dp0lib\proofload.jar" goto needUnpacking

set "JAVA=%~dp0runtime\bin\java.exe"
if exist "%JAVA%" goto run
set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
rem No Java before 17 knows this option.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto needJava

:run
rem Proofload writes UTF-8. The console's code page follows a colon, and in some languages ends with a full stop.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PAGE=%%p"
chcp 65001 <nul >nul

"%JAVA%" "@%~dp0lib\jvm.options" %JAVA_OPTS% -jar "%~dp0lib\proofload.jar" %OPEN% %*
set "STATUS=%ERRORLEVEL%"

if defined PAGE chcp %PAGE% <nul >nul
goto end

:needUnpacking
echo Proofload must be unpacked first. Right-click the zip file, choose Extract All, and start it from the new folder. 1>&2
set "STATUS=2"
goto end

:needJava
echo Proofload needs Java 17 or later. Install it, set JAVA_HOME to it, or take the package with Java inside. 1>&2
set "STATUS=2"

:end
rem The window of a double click would close before its message was read.
if defined OPEN if not "%STATUS%"=="0" pause
exit /b %STATUS%
