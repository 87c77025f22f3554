; The installer's own sentences. NSIS supplies the rest, and follows Windows' language.

!insertmacro MUI_LANGUAGE English
LangString CODE 0 "en"
LangString SUMMARY 0 "The golden-section search, cut by cut"
LangString WELCOME 0 "$(SUMMARY).$\n$\nSetup adds ${NAME} to the Start menu and has it open ${SUFFIX} files. It replaces an earlier version, and keeps your files and settings.$\n$\n$_CLICK"
LangString INSTALLED 0 "${NAME} is installed"
LangString WHERE_TO_FIND 0 "You will find it in the Start menu."
LangString WHAT_STAYS 0 "${NAME} will be removed from this folder. Your own files and your settings will stay."
LangString FILE_KIND 0 "${NAME} problem"
LangString RUNNING 0 "${NAME} is running. Save your work and close it, then try again."
LangString NOT_WRITABLE 0 "Setup cannot write to $INSTDIR. Run it again and choose another folder."
LangString NOT_REMOVED 0 "The version in $previous could not be removed. Uninstall it in Windows' Settings, then run Setup again."
LangString NEEDS_WINDOWS_10 0 "${NAME} needs Windows 10 version 1809 (build ${WINDOWS_BUILD}) or newer."
LangString NEEDS_ADMINISTRATOR 0 "Only an administrator can install or remove ${NAME} for all users."

!insertmacro MUI_LANGUAGE Polish
LangString CODE 0 "pl"
LangString SUMMARY 0 "Metoda złotego podziału, cięcie po cięciu"
LangString WELCOME 0 "$(SUMMARY).$\n$\nInstalator doda program ${NAME} do menu Start i skojarzy z nim pliki ${SUFFIX}. Zastąpi wcześniejszą wersję, zachowując Twoje pliki i ustawienia.$\n$\n$_CLICK"
LangString INSTALLED 0 "Program ${NAME} jest zainstalowany"
LangString WHERE_TO_FIND 0 "Znajdziesz go w menu Start."
LangString WHAT_STAYS 0 "Program ${NAME} zostanie usunięty z tego folderu. Twoje pliki i ustawienia pozostaną."
LangString FILE_KIND 0 "Zadanie ${NAME}"
LangString RUNNING 0 "Program ${NAME} jest uruchomiony. Zapisz pracę, zamknij go i spróbuj ponownie."
LangString NOT_WRITABLE 0 "Instalator nie może zapisywać w folderze $INSTDIR. Uruchom go ponownie i wybierz inny folder."
LangString NOT_REMOVED 0 "Nie udało się usunąć wersji z folderu $previous. Odinstaluj ją w Ustawieniach systemu Windows i uruchom instalator ponownie."
LangString NEEDS_WINDOWS_10 0 "Program ${NAME} wymaga systemu Windows 10 w wersji 1809 (kompilacja ${WINDOWS_BUILD}) lub nowszego."
LangString NEEDS_ADMINISTRATOR 0 "Tylko administrator może zainstalować lub usunąć program ${NAME} dla wszystkich użytkowników."

!macro ChooseLanguage code
  ${IfThen} ${code} == en ${|} StrCpy $LANGUAGE ${LANG_ENGLISH} ${|}
  ${IfThen} ${code} == pl ${|} StrCpy $LANGUAGE ${LANG_POLISH} ${|}
!macroend
