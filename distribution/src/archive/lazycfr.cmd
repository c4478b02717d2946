@echo off
rem Runs lazycfr. JAVA_OPTS reaches the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem The JVM refuses to start with two collectors, so ours gives way to one in JAVA_OPTS.
set GC="@%~dp0config\gc.options"
set JAVA_OPTS 2>nul | findstr /r /c:"-XX:+Use.*GC" >nul && set "GC="

"%JAVA%" "@%~dp0config\jvm.options" %GC% "-Dlazycfr.plugins=%~dp0plugins" %JAVA_OPTS% -jar "%~dp0lazycfr.jar" %*
exit /b %ERRORLEVEL%
