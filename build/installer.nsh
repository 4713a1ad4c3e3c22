; Chromium's sandboxed processes must be able to read the program's folder. Under %LOCALAPPDATA% they cannot when the
; folder inherits entries for AppContainers that no longer exist, and the program dies at start (electron/electron 51761).
; S-1-15-2-1 is ALL APPLICATION PACKAGES and S-1-15-2-2 ALL RESTRICTED APPLICATION PACKAGES: Program Files grants both.
!macro customInstall
  nsExec::Exec '"$SYSDIR\icacls.exe" "$INSTDIR" /grant "*S-1-15-2-1:(OI)(CI)(RX)" "*S-1-15-2-2:(OI)(CI)(RX)" /Q'
  Pop $0
!macroend
