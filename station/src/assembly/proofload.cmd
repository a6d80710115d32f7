@echo off
rem Runs Proofload from its unpacked archive.
setlocal EnableExtensions DisableDelayedExpansion

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%JAVA%" -fullversion >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto needJava
"%JAVA%" -fullversion 2>&1 | findstr /r /c:"version .1\." /c:"version .9" /c:"version .1[0-6]" >nul
if "%ERRORLEVEL%"=="0" goto needJava

rem Proofload writes UTF-8. The console's code page follows a colon, and in some languages ends with a full stop.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PAGE=%%p"
chcp 65001 <nul >nul

"%JAVA%" "@%~dp0lib\jvm.options" %JAVA_OPTS% -jar "%~dp0lib\proofload.jar" %*
set "STATUS=%ERRORLEVEL%"

if defined PAGE chcp %PAGE% <nul >nul
exit /b %STATUS%

:needJava
echo Proofload needs Java 17 or later. Install it, or set JAVA_HOME to it. 1>&2
exit /b 2
