; The Windows installer. installer.py defines the names in capitals that are not defined here.
;
;   /S          silent
;   /ALLUSERS   for every account; needs an administrator
;   /LANG=en|pl in place of Windows' own language
;   /D=FOLDER   last, and without quotes

Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
SetCompressorDictSize 32
AllowSkipFiles off

!include FileFunc.nsh
!include Integration.nsh
!include MUI2.nsh
!include WinVer.nsh
!include WordFunc.nsh

!define OWN_FOLDER "$LOCALAPPDATA\Programs\${NAME}"
!define UNINSTALLER "uninstall.exe"
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\${COMMAND}"
!define CLASSES "Software\Classes"
!define FILE_TYPE "GoldenCut.Problem"
!define SHORTCUT "$SMPROGRAMS\${NAME}.lnk"
!define EXIT_FAILED 2
!define EXIT_RUNNING 3

Name "${NAME}"
OutFile "${INSTALLER}"
InstallDir "${OWN_FOLDER}"
BrandingText "${NAME} ${VERSION}"
VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "${NAME}"
VIAddVersionKey /LANG=0 ProductVersion "${VERSION}"
VIAddVersionKey /LANG=0 FileDescription "${NAME} setup"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "MIT licence"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_WELCOMEFINISHPAGE_BITMAP "${BANNER}"
!define MUI_WELCOMEPAGE_TITLE "${NAME} ${VERSION}"
!define MUI_WELCOMEPAGE_TEXT "$(WELCOME)"
!define MUI_FINISHPAGE_TITLE "$(INSTALLED)"
!define MUI_FINISHPAGE_TEXT "$(WHERE_TO_FIND)"
!define MUI_FINISHPAGE_RUN "$INSTDIR\${PROGRAM}"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(WHAT_STAYS)"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!include "${__FILEDIR__}/languages.nsh"

Var previous ; The folder of the version that is installed already, if one is.

!macro Fail message code
  MessageBox MB_OK|MB_ICONSTOP "${message}" /SD IDOK
  SetErrorLevel ${code}
  Quit
!macroend

; Windows lets nobody write to a program that is running.
!macro WaitUntilClosed program
  ${DoWhile} ${FileExists} "${program}"
    ClearErrors
    FileOpen $0 "${program}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(RUNNING)" /SD IDCANCEL IDCANCEL`
      SetErrorLevel ${EXIT_RUNNING}
      Quit
    ${EndIf}
  ${Loop}
!macroend

!macro WaitUntilAllClosed folder
  !insertmacro WaitUntilClosed "${folder}\${PROGRAM}"
  !insertmacro WaitUntilClosed "${folder}\${CONSOLE}"
!macroend

!macro ForAllUsers
  UserInfo::GetAccountType
  Pop $0
  ${If} $0 != Admin
    !insertmacro Fail "$(NEEDS_ADMINISTRATOR)" ${EXIT_FAILED}
  ${EndIf}
  SetShellVarContext all
!macroend

Function .onInit
  ${GetParameters} $R0
  ${GetOptions} $R0 /LANG= $0
  !insertmacro ChooseLanguage $0
  ${IfNot} ${AtLeastWin10}
  ${OrIfNot} ${AtLeastBuild} ${WINDOWS_BUILD}
    !insertmacro Fail "$(NEEDS_WINDOWS_10)" ${EXIT_FAILED}
  ${EndIf}

  StrCpy $INSTDIR "${OWN_FOLDER}"
  ClearErrors
  ${GetOptions} $R0 /ALLUSERS $0
  ${IfNot} ${Errors}
    !insertmacro ForAllUsers
    StrCpy $INSTDIR "$PROGRAMFILES64\${NAME}"
  ${EndIf}
  ReadRegStr $previous SHCTX "${UNINSTALL_KEY}" InstallLocation
  ${IfThen} $previous != "" ${|} StrCpy $INSTDIR $previous ${|}

  ; NSIS hides /D from us, and would quietly take the default for a folder that cannot be made.
  System::Call "kernel32::GetCommandLineW() w .r0"
  ClearErrors
  ${WordFind} $0 " /D=" "E+1}" $0
  ${IfNotThen} ${Errors} ${|} StrCpy $INSTDIR $0 ${|}
FunctionEnd

Function RequireWritableFolder
  ${GetRoot} $INSTDIR $0
  ${If} $0 == "" ; A relative path.
    !insertmacro Fail "$(NOT_WRITABLE)" ${EXIT_FAILED}
  ${EndIf}
  CreateDirectory $INSTDIR
  ClearErrors
  GetTempFileName $0 $INSTDIR
  ${If} ${Errors}
    !insertmacro Fail "$(NOT_WRITABLE)" ${EXIT_FAILED}
  ${EndIf}
  Delete $0
FunctionEnd

; Only its own uninstaller knows its files, and one left behind could be loaded by mistake.
Function RemovePreviousVersion
  ${If} $previous != ""
  ${AndIf} ${FileExists} "$previous\${UNINSTALLER}"
    !insertmacro WaitUntilAllClosed $previous
    ExecWait '"$previous\${UNINSTALLER}" /S _?=$previous' $0
    ${If} $0 != 0
      !insertmacro Fail "$(NOT_REMOVED)" ${EXIT_FAILED}
    ${EndIf}
    Delete "$previous\${UNINSTALLER}"
    RMDir $previous
  ${EndIf}
FunctionEnd

Section
  Call RequireWritableFolder
  Call RemovePreviousVersion
  !insertmacro WaitUntilAllClosed $INSTDIR

  ; The uninstaller comes first, so that an installation that stops halfway can be removed.
  SetOutPath $INSTDIR
  WriteUninstaller "$INSTDIR\${UNINSTALLER}"
  SectionGetSize 0 $0
  WriteRegDWORD SHCTX "${UNINSTALL_KEY}" EstimatedSize $0
  WriteRegStr SHCTX "${UNINSTALL_KEY}" DisplayName "${NAME}"
  WriteRegStr SHCTX "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr SHCTX "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\${PROGRAM}"
  WriteRegStr SHCTX "${UNINSTALL_KEY}" InstallLocation $INSTDIR
  WriteRegStr SHCTX "${UNINSTALL_KEY}" InstallerLanguage "$(CODE)"
  WriteRegStr SHCTX "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\${UNINSTALLER}"'
  WriteRegStr SHCTX "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\${UNINSTALLER}" /S'
  WriteRegDWORD SHCTX "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD SHCTX "${UNINSTALL_KEY}" NoRepair 1

  File /r "${FOLDER}/*"

  CreateShortcut "${SHORTCUT}" "$INSTDIR\${PROGRAM}" "" "" 0 SW_SHOWNORMAL "" "$(SUMMARY)"
  WriteRegStr SHCTX "${CLASSES}\${SUFFIX}" "" "${FILE_TYPE}"
  WriteRegStr SHCTX "${CLASSES}\${SET_SUFFIX}" "" "${FILE_TYPE}"
  WriteRegStr SHCTX "${CLASSES}\${FILE_TYPE}" "" "$(FILE_KIND)"
  WriteRegStr SHCTX "${CLASSES}\${FILE_TYPE}\DefaultIcon" "" "$INSTDIR\${PROGRAM},0"
  WriteRegStr SHCTX "${CLASSES}\${FILE_TYPE}\shell\open\command" "" '"$INSTDIR\${PROGRAM}" "%1"'
  ${NotifyShell_AssocChanged}
SectionEnd

Function un.onInit
  ReadRegStr $0 HKLM "${UNINSTALL_KEY}" InstallLocation
  ${If} $0 == $INSTDIR
    !insertmacro ForAllUsers
  ${EndIf}
  ReadRegStr $0 SHCTX "${UNINSTALL_KEY}" InstallerLanguage
  !insertmacro ChooseLanguage $0
FunctionEnd

; It deletes files by name, never a whole folder, so the user's own stay wherever they are.
Section Uninstall
  !insertmacro WaitUntilAllClosed $INSTDIR
  !include "${REMOVAL}"
  Delete "$INSTDIR\${UNINSTALLER}"
  RMDir $INSTDIR

  Delete "${SHORTCUT}"
  ReadRegStr $0 SHCTX "${CLASSES}\${SUFFIX}" ""
  ${If} $0 == "${FILE_TYPE}"
    DeleteRegKey SHCTX "${CLASSES}\${SUFFIX}"
  ${EndIf}
  ReadRegStr $0 SHCTX "${CLASSES}\${SET_SUFFIX}" ""
  ${If} $0 == "${FILE_TYPE}"
    DeleteRegKey SHCTX "${CLASSES}\${SET_SUFFIX}"
  ${EndIf}
  DeleteRegKey SHCTX "${CLASSES}\${FILE_TYPE}"
  DeleteRegKey SHCTX "${UNINSTALL_KEY}"
  ${NotifyShell_AssocChanged}
SectionEnd
