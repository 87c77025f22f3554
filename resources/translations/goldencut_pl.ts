<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl" sourcelanguage="en">
<context>
    <name>About</name>
    <message>
        <source>About Golden Cut</source>
        <translation>O programie Golden Cut</translation>
    </message>
    <message>
        <source>The golden-section search, cut by cut, with a proven answer.</source>
        <translation>Metoda złotego podziału, cięcie po cięciu, z udowodnionym wynikiem.</translation>
    </message>
    <message>
        <source>Free software under the MIT licence. It uses Qt {0} and FLINT, which are under the LGPL, and other free libraries.</source>
        <translation>Wolne oprogramowanie na licencji MIT. Korzysta z bibliotek Qt {0} i FLINT, objętych licencją LGPL, oraz z innych wolnych bibliotek.</translation>
    </message>
    <message>
        <source>Licences</source>
        <translation>Licencje</translation>
    </message>
</context>
<context>
    <name>Answer</name>
    <message numerus="yes">
        <source>%n cut(s)</source>
        <translation>
            <numerusform>%n cięcie</numerusform>
            <numerusform>%n cięcia</numerusform>
            <numerusform>%n cięć</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n iteration(s)</source>
        <translation>
            <numerusform>%n iteracja</numerusform>
            <numerusform>%n iteracje</numerusform>
            <numerusform>%n iteracji</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n evaluation(s)</source>
        <translation>
            <numerusform>%n obliczenie f</numerusform>
            <numerusform>%n obliczenia f</numerusform>
            <numerusform>%n obliczeń f</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n derivative(s)</source>
        <translation>
            <numerusform>%n obliczenie pochodnej</numerusform>
            <numerusform>%n obliczenia pochodnej</numerusform>
            <numerusform>%n obliczeń pochodnej</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trial(s)</source>
        <translation>
            <numerusform>%n próba</numerusform>
            <numerusform>%n próby</numerusform>
            <numerusform>%n prób</numerusform>
        </translation>
    </message>
    <message>
        <source>{0}, then {1}</source>
        <translation>{0}, potem {1}</translation>
    </message>
</context>
<context>
    <name>Banner</name>
    <message>
        <source>{0}, seeking a minimum</source>
        <translation>{0}, szukamy minimum</translation>
    </message>
    <message>
        <source>{0}, seeking a maximum</source>
        <translation>{0}, szukamy maksimum</translation>
    </message>
</context>
<context>
    <name>Blank</name>
    <message>
        <source>The screen is blank. Press any key.</source>
        <translation>Ekran jest wygaszony. Naciśnij dowolny klawisz.</translation>
    </message>
</context>
<context>
    <name>BugReporter</name>
    <message>
        <source>Something went wrong inside Golden Cut. You can go on working.</source>
        <translation>W programie Golden Cut wystąpił błąd wewnętrzny. Możesz pracować dalej.</translation>
    </message>
    <message>
        <source>The details are in {0}</source>
        <translation>Szczegóły są w pliku {0}</translation>
    </message>
    <message>
        <source>Copy the details</source>
        <translation>Kopiuj szczegóły</translation>
    </message>
</context>
<context>
    <name>CheckingWindow</name>
    <message>
        <source>Checking…</source>
        <translation>Sprawdzanie…</translation>
    </message>
    <message>
        <source>Check my work</source>
        <translation>Sprawdź moją pracę</translation>
    </message>
    <message>
        <source>Your work</source>
        <translation>Twoja praca</translation>
    </message>
    <message>
        <source>Your points beside ours</source>
        <translation>Twoje punkty obok naszych</translation>
    </message>
    <message>
        <source>&amp;Open a file…</source>
        <translation>&amp;Otwórz plik…</translation>
    </message>
    <message>
        <source>&amp;Go to the first slip</source>
        <translation>&amp;Przejdź do pierwszego błędu</translation>
    </message>
    <message>
        <source>&amp;Adopt these habits in the form</source>
        <translation>Przyjmij te &amp;konwencje w formularzu</translation>
    </message>
    <message>
        <source>&amp;Keep it as my code, for the report</source>
        <translation>&amp;Zachowaj jako mój kod do raportu</translation>
    </message>
    <message>
        <source>&amp;Hint only</source>
        <translation>Tylko &amp;wskazówka</translation>
    </message>
    <message>
        <source>correct</source>
        <translation>poprawna</translation>
    </message>
    <message>
        <source>wrong</source>
        <translation>błędna</translation>
    </message>
    <message>
        <source>follows from an earlier slip</source>
        <translation>wynika z wcześniejszego błędu</translation>
    </message>
    <message>
        <source>not understood</source>
        <translation>nierozpoznana</translation>
    </message>
    <message>
        <source>A work of over {0} characters is not saved with the problem.</source>
        <translation>Praca dłuższa niż {0} znaków nie jest zapisywana z zadaniem.</translation>
    </message>
    <message>
        <source>Checked against: {0}</source>
        <translation>Zadanie: {0}</translation>
    </message>
    <message>
        <source>Paste or drop your program&apos;s output, cells from a spreadsheet, a notebook, a Word file, a PDF or just your answer. It is checked against the problem in the form.</source>
        <translation>Wklej lub upuść wydruk programu, komórki arkusza, notatnik, plik Worda, PDF albo sam wynik. Praca zostanie porównana z zadaniem w formularzu.</translation>
    </message>
    <message>
        <source>This cannot be checked.</source>
        <translation>Nie można tego sprawdzić.</translation>
    </message>
    <message>
        <source>Your code is kept for the report. Now paste its output.</source>
        <translation>Kod zachowano do raportu. Teraz wklej jego wydruk.</translation>
    </message>
    <message>
        <source>Click a number to see its step.</source>
        <translation>Kliknij liczbę, aby zobaczyć jej krok.</translation>
    </message>
    <message>
        <source>This number: {0}</source>
        <translation>Ta liczba: {0}</translation>
    </message>
    <message>
        <source>Click a number to see its mark.</source>
        <translation>Kliknij liczbę, aby zobaczyć jej ocenę.</translation>
    </message>
    <message>
        <source>Our search ended before this iteration.</source>
        <translation>Nasze poszukiwanie skończyło się przed tą iteracją.</translation>
    </message>
</context>
<context>
    <name>CodeBox</name>
    <message>
        <source>Code</source>
        <translation>Kod</translation>
    </message>
    <message>
        <source>Paste or drop your program. It is never run.</source>
        <translation>Wklej lub upuść swój program. Nigdy nie jest uruchamiany.</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Z pliku…</translation>
    </message>
    <message>
        <source>Code of over {0} characters is neither saved nor printed.</source>
        <translation>Kod dłuższy niż {0} znaków nie jest zapisywany ani drukowany.</translation>
    </message>
</context>
<context>
    <name>Commands</name>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Otwórz…</translation>
    </message>
    <message>
        <source>Open &amp;problem set…</source>
        <translation>Otwórz zestaw z&amp;adań…</translation>
    </message>
    <message>
        <source>&amp;New problem</source>
        <translation>Nowe zadan&amp;ie</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Zapisz</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Zapisz &amp;jako…</translation>
    </message>
    <message>
        <source>Export &amp;CSV…</source>
        <translation>Eksportuj &amp;CSV…</translation>
    </message>
    <message>
        <source>New e&amp;xperiment, with no formula</source>
        <translation>Nowy ek&amp;speryment, bez wzoru</translation>
    </message>
    <message>
        <source>Back to a &amp;formula</source>
        <translation>&amp;Wróć do wzoru</translation>
    </message>
    <message>
        <source>Report as P&amp;DF or for Word…</source>
        <translation>Raport P&amp;DF lub Word…</translation>
    </message>
    <message>
        <source>&amp;Add to set…</source>
        <translation>&amp;Dodaj do zestawu…</translation>
    </message>
    <message>
        <source>S&amp;how the set</source>
        <translation>Po&amp;każ zestaw</translation>
    </message>
    <message>
        <source>&amp;Report of the set…</source>
        <translation>&amp;Raport z zestawu…</translation>
    </message>
    <message>
        <source>&amp;New set</source>
        <translation>&amp;Nowy zestaw</translation>
    </message>
    <message>
        <source>&amp;Save the set</source>
        <translation>Zap&amp;isz zestaw</translation>
    </message>
    <message>
        <source>Sa&amp;ve the set as…</source>
        <translation>Zapisz zestaw &amp;jako…</translation>
    </message>
    <message>
        <source>Plot as PNG…</source>
        <translation>Wykres jako PNG…</translation>
    </message>
    <message>
        <source>Plot as SVG…</source>
        <translation>Wykres jako SVG…</translation>
    </message>
    <message>
        <source>Slides as PDF…</source>
        <translation>Slajdy jako PDF…</translation>
    </message>
    <message>
        <source>Animated GIF…</source>
        <translation>Animowany GIF…</translation>
    </message>
    <message>
        <source>Copy the &amp;table</source>
        <translation>Kopiuj &amp;tabelę</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Za&amp;kończ</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Cofnij</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Ponów</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Uruchom</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Zatrzymaj</translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation>&amp;Odtwórz lub wstrzymaj</translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation>Krok &amp;wstecz</translation>
    </message>
    <message>
        <source>Step &amp;forward</source>
        <translation>Krok &amp;naprzód</translation>
    </message>
    <message>
        <source>To the s&amp;tart</source>
        <translation>Na &amp;początek</translation>
    </message>
    <message>
        <source>To the &amp;end</source>
        <translation>Na &amp;koniec</translation>
    </message>
    <message>
        <source>E&amp;dit the function</source>
        <translation>&amp;Edytuj funkcję</translation>
    </message>
    <message>
        <source>Pra&amp;ctice</source>
        <translation>Ćwi&amp;czenie</translation>
    </message>
    <message>
        <source>&amp;Presentation</source>
        <translation>&amp;Prezentacja</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Funkcja</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Zbieżność</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Porównanie</translation>
    </message>
    <message>
        <source>&amp;Follow the search</source>
        <translation>Ś&amp;ledź przebieg</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Po&amp;większ</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Po&amp;mniejsz</translation>
    </message>
    <message>
        <source>&amp;Reset the view</source>
        <translation>P&amp;rzywróć widok</translation>
    </message>
    <message>
        <source>T&amp;able</source>
        <translation>T&amp;abela</translation>
    </message>
    <message>
        <source>&amp;Columns and digits…</source>
        <translation>&amp;Kolumny i cyfry…</translation>
    </message>
    <message>
        <source>&amp;Sub-steps</source>
        <translation>&amp;Etapy cięcia</translation>
    </message>
    <message>
        <source>Len&amp;gths on the bracket</source>
        <translation>&amp;Długości na przedziale</translation>
    </message>
    <message>
        <source>&amp;Hide the curve</source>
        <translation>&amp;Ukryj krzywą</translation>
    </message>
    <message>
        <source>S&amp;mooth transitions</source>
        <translation>Pły&amp;nne przejścia</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Podręcznik</translation>
    </message>
    <message>
        <source>&amp;About Golden Cut</source>
        <translation>&amp;O programie Golden Cut</translation>
    </message>
    <message>
        <source>Present a set as a &amp;lecture</source>
        <translation>Prezentuj &amp;zestaw jako wykład</translation>
    </message>
    <message>
        <source>Sli&amp;des of the set…</source>
        <translation>S&amp;lajdy z zestawu…</translation>
    </message>
    <message>
        <source>&amp;Why 0.618?</source>
        <translation>D&amp;laczego 0,618?</translation>
    </message>
    <message>
        <source>Export the working</source>
        <translation>Eksportuj obliczenia</translation>
    </message>
    <message>
        <source>&amp;Working</source>
        <translation>O&amp;bliczenia</translation>
    </message>
    <message>
        <source>Working as LaTeX…</source>
        <translation>Obliczenia jako LaTeX…</translation>
    </message>
    <message>
        <source>&amp;Workbook with formulas…</source>
        <translation>Skoroszyt z for&amp;mułami…</translation>
    </message>
    <message>
        <source>&amp;Make variants for a class…</source>
        <translation>Utwórz &amp;warianty dla grupy…</translation>
    </message>
    <message>
        <source>Handout and &amp;key…</source>
        <translation>&amp;Treści i klucz…</translation>
    </message>
    <message>
        <source>Check my work…</source>
        <translation>Sprawdź moją pracę…</translation>
    </message>
    <message>
        <source>Mark handed-in &amp;work…</source>
        <translation>Sprawdź oddane pra&amp;ce…</translation>
    </message>
</context>
<context>
    <name>CompareTab</name>
    <message>
        <source>Plot of the methods compared</source>
        <translation>Wykres porównania metod</translation>
    </message>
    <message>
        <source>Table of the methods compared</source>
        <translation>Tabela porównania metod</translation>
    </message>
    <message>
        <source>Export this table…</source>
        <translation>Eksportuj tę tabelę…</translation>
    </message>
    <message>
        <source>What to plot</source>
        <translation>Rodzaj wykresu</translation>
    </message>
</context>
<context>
    <name>ConvergencePlot</name>
    <message>
        <source>true error</source>
        <translation>błąd rzeczywisty</translation>
    </message>
    <message>
        <source>distance to the answer</source>
        <translation>odległość od wyniku</translation>
    </message>
    <message>
        <source>bracket width</source>
        <translation>szerokość przedziału</translation>
    </message>
    <message>
        <source>cuts made, k</source>
        <translation>liczba cięć k</translation>
    </message>
    <message>
        <source>length of the step</source>
        <translation>długość kroku</translation>
    </message>
    <message>
        <source>iterations made, k</source>
        <translation>wykonane iteracje, k</translation>
    </message>
    <message>
        <source>width and error</source>
        <translation>szerokość i błąd</translation>
    </message>
    <message>
        <source>step and error</source>
        <translation>krok i błąd</translation>
    </message>
</context>
<context>
    <name>ConvergenceTab</name>
    <message>
        <source>Plot of the convergence</source>
        <translation>Wykres zbieżności</translation>
    </message>
</context>
<context>
    <name>CutsTable</name>
    <message>
        <source>Table of cuts</source>
        <translation>Tabela cięć</translation>
    </message>
</context>
<context>
    <name>DefinitionRow</name>
    <message>
        <source>Lowest</source>
        <translation>Najmniej</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Najwięcej</translation>
    </message>
    <message>
        <source>In steps of</source>
        <translation>Co ile</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nazwa</translation>
    </message>
    <message>
        <source>Value of {0}</source>
        <translation>Wartość {0}</translation>
    </message>
    <message>
        <source>Slider range</source>
        <translation>Zakres suwaka</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Usuń</translation>
    </message>
    <message>
        <source>The lowest value must be below the highest.</source>
        <translation>Dolny koniec zakresu musi być mniejszy od górnego.</translation>
    </message>
    <message>
        <source>These numbers are too large or too small for a slider.</source>
        <translation>Te liczby są za duże albo za małe dla suwaka.</translation>
    </message>
    <message>
        <source>The range must hold from 1 to {0} steps.</source>
        <translation>Zakres musi mieścić od 1 do {0} kroków.</translation>
    </message>
</context>
<context>
    <name>Definitions</name>
    <message>
        <source>+ Name</source>
        <translation>+ Nazwa</translation>
    </message>
    <message>
        <source>Add a definition</source>
        <translation>Dodaj definicję</translation>
    </message>
    <message>
        <source>Add sliders</source>
        <translation>Dodaj suwaki</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Usuń</translation>
    </message>
    <message>
        <source>No value yet: {0}</source>
        <translation>Brak wartości: {0}</translation>
    </message>
    <message>
        <source>Not used: {0}</source>
        <translation>Nieużywane: {0}</translation>
    </message>
    <message>
        <source>Variable: {0} ▾</source>
        <translation>Zmienna: {0} ▾</translation>
    </message>
</context>
<context>
    <name>Documents</name>
    <message>
        <source>Open a problem</source>
        <translation>Otwórz zadanie</translation>
    </message>
    <message>
        <source>Golden Cut problem</source>
        <translation>Zadanie Golden Cut</translation>
    </message>
    <message>
        <source>Save the changes to {0}?</source>
        <translation>Zapisać zmiany w pliku {0}?</translation>
    </message>
    <message>
        <source>Save this problem, with what you wrote for its report?</source>
        <translation>Zapisać to zadanie wraz z tekstem wpisanym do raportu?</translation>
    </message>
    <message>
        <source>Save this problem, with your work?</source>
        <translation>Zapisać to zadanie wraz z Twoją pracą?</translation>
    </message>
    <message>
        <source>Save this recovered problem?</source>
        <translation>Zapisać to odzyskane zadanie?</translation>
    </message>
    <message numerus="yes">
        <source>Delete %n piece(s) of unsaved work, with any measurements?</source>
        <translation>
            <numerusform>Usunąć %n niezapisaną pracę wraz z ewentualnymi pomiarami?</numerusform>
            <numerusform>Usunąć %n niezapisane prace wraz z ewentualnymi pomiarami?</numerusform>
            <numerusform>Usunąć %n niezapisanych prac wraz z ewentualnymi pomiarami?</numerusform>
        </translation>
    </message>
    <message>
        <source>Problems and problem sets</source>
        <translation>Zadania i zestawy zadań</translation>
    </message>
    <message>
        <source>Save the problem</source>
        <translation>Zapisz zadanie</translation>
    </message>
</context>
<context>
    <name>EntryDialog</name>
    <message>
        <source>optional</source>
        <translation>opcjonalnie</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nazwa</translation>
    </message>
</context>
<context>
    <name>ExperimentController</name>
    <message>
        <source>A measured value could not be written: {0}. Go on without it?</source>
        <translation>Nie udało się zapisać zmierzonej wartości: {0}. Kontynuować bez niej?</translation>
    </message>
    <message>
        <source>The measurements are kept in File → Unsaved work.</source>
        <translation>Pomiary są zachowane w menu Plik → Niezapisana praca.</translation>
    </message>
    <message>
        <source>You have measured here before. Enter takes that value.</source>
        <translation>W tym punkcie był już pomiar. Enter przyjmuje tamtą wartość.</translation>
    </message>
    <message>
        <source>“{0}” was not recorded: no point was waiting for it.</source>
        <translation>Nie zapisano „{0}”: żaden punkt nie czekał na wartość.</translation>
    </message>
    <message>
        <source>Type the value.</source>
        <translation>Wpisz wartość.</translation>
    </message>
    <message>
        <source>{0} is not recorded yet. Try again, or use File → Save as.</source>
        <translation>Wartość {0} nie jest jeszcze zapisana. Spróbuj ponownie albo użyj Plik → Zapisz jako.</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n unused measurement(s)? Undo cannot bring any back.</source>
        <translation>
            <numerusform>Usunąć %n nieużyty pomiar? Tego nie da się cofnąć.</numerusform>
            <numerusform>Usunąć %n nieużyte pomiary? Tego nie da się cofnąć.</numerusform>
            <numerusform>Usunąć %n nieużytych pomiarów? Tego nie da się cofnąć.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ExportController</name>
    <message>
        <source>Preparing the export…</source>
        <translation>Przygotowywanie eksportu…</translation>
    </message>
    <message>
        <source>Nothing was exported: the problem has changed.</source>
        <translation>Niczego nie wyeksportowano: zadanie się zmieniło.</translation>
    </message>
    <message>
        <source>Nothing was exported: correct the problem first.</source>
        <translation>Niczego nie wyeksportowano: najpierw popraw zadanie.</translation>
    </message>
    <message>
        <source>Nothing was exported: the search was stopped.</source>
        <translation>Niczego nie wyeksportowano: obliczenia zostały zatrzymane.</translation>
    </message>
</context>
<context>
    <name>Exporter</name>
    <message>
        <source>All columns and digits, as {0}</source>
        <translation>Wszystkie kolumny i cyfry jako {0}</translation>
    </message>
    <message>
        <source>The trials, as {0}</source>
        <translation>Próby jako {0}</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>Eksportuj tabelę</translation>
    </message>
    <message>
        <source>Export the plot</source>
        <translation>Eksportuj wykres</translation>
    </message>
</context>
<context>
    <name>FeedbackMaker</name>
    <message>
        <source>Writing the feedback…</source>
        <translation>Zapisywanie uwag…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
</context>
<context>
    <name>Forecast</name>
    <message>
        <source>no bracket</source>
        <translation>brak przedziału</translation>
    </message>
    <message numerus="yes">
        <source>%n trial(s)</source>
        <translation>
            <numerusform>%n próba</numerusform>
            <numerusform>%n próby</numerusform>
            <numerusform>%n prób</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n cut(s)</source>
        <translation>
            <numerusform>%n cięcie</numerusform>
            <numerusform>%n cięcia</numerusform>
            <numerusform>%n cięć</numerusform>
        </translation>
    </message>
    <message>
        <source>{0}, capped</source>
        <translation>{0} (limit)</translation>
    </message>
    <message>
        <source>{0}, fixed</source>
        <translation>{0}, na stałe</translation>
    </message>
</context>
<context>
    <name>Form</name>
    <message>
        <source>Function</source>
        <translation>Funkcja</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Dokładność</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metoda</translation>
    </message>
    <message>
        <source>Type f(x), or paste an exercise</source>
        <translation>Wpisz f(x) lub wklej zadanie</translation>
    </message>
    <message>
        <source>The formula as it was read</source>
        <translation>Wzór tak, jak został odczytany</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Uruchom</translation>
    </message>
    <message>
        <source>Options…</source>
        <translation>Opcje…</translation>
    </message>
    <message>
        <source>No formula? Measure</source>
        <translation>Brak wzoru? Zmierz</translation>
    </message>
    <message>
        <source>Start an experiment: you measure each value</source>
        <translation>Zacznij eksperyment: każdą wartość mierzysz samodzielnie</translation>
    </message>
    <message>
        <source>A fixed count takes its place</source>
        <translation>Zastępuje ją stała liczba cięć lub obliczeń</translation>
    </message>
</context>
<context>
    <name>FunctionTab</name>
    <message>
        <source>Plot of the function</source>
        <translation>Wykres funkcji</translation>
    </message>
</context>
<context>
    <name>Goals</name>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maksimum</translation>
    </message>
</context>
<context>
    <name>HandoutDialog</name>
    <message>
        <source>Handout and key</source>
        <translation>Treści i klucz</translation>
    </message>
    <message>
        <source>Handout: one list, with no answers</source>
        <translation>Treści: jedna lista, bez odpowiedzi</translation>
    </message>
    <message>
        <source>Handout: a slip for each student, with no answers</source>
        <translation>Treści: pasek dla każdego studenta, bez odpowiedzi</translation>
    </message>
    <message>
        <source>Key: each answer with its table</source>
        <translation>Klucz: każda odpowiedź z tabelą</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Tytuł</translation>
    </message>
    <message>
        <source>Instructions</source>
        <translation>Polecenie</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>opcjonalnie</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Zapisz jako PDF…</translation>
    </message>
    <message>
        <source>Save for Word…</source>
        <translation>Zapisz dla Worda…</translation>
    </message>
</context>
<context>
    <name>IterationRange</name>
    <message>
        <source>First iteration worked</source>
        <translation>Pierwsza rozpisana iteracja</translation>
    </message>
    <message>
        <source>Last iteration worked</source>
        <translation>Ostatnia rozpisana iteracja</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Wszystkie</translation>
    </message>
    <message>
        <source>iterations</source>
        <translation>iteracje</translation>
    </message>
</context>
<context>
    <name>Lecture</name>
    <message>
        <source>Next: the remaining cuts</source>
        <translation>Dalej: pozostałe cięcia</translation>
    </message>
    <message>
        <source>Next: the methods compared</source>
        <translation>Dalej: porównanie metod</translation>
    </message>
    <message>
        <source>Next: problem {0}</source>
        <translation>Dalej: zadanie {0}</translation>
    </message>
    <message>
        <source>The end of the lecture</source>
        <translation>Koniec wykładu</translation>
    </message>
    <message>
        <source>Unreadable rows left out: {0}</source>
        <translation>Pominięte nieczytelne wiersze: {0}</translation>
    </message>
</context>
<context>
    <name>Limits</name>
    <message>
        <source>Or a budget</source>
        <translation>Albo budżet</translation>
    </message>
    <message>
        <source>measurements</source>
        <translation>pomiarów</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Rozdzielczość</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>opcjonalnie</translation>
    </message>
</context>
<context>
    <name>Manual</name>
    <message>
        <source>Golden Cut manual</source>
        <translation>Podręcznik programu Golden Cut</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Spis treści</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Strona</translation>
    </message>
</context>
<context>
    <name>MarkingWiring</name>
    <message>
        <source>{0}, variant {1}</source>
        <translation>{0}, wariant {1}</translation>
    </message>
</context>
<context>
    <name>MarksController</name>
    <message>
        <source>Open the problem set that the class was given, and then mark its work.</source>
        <translation>Otwórz zestaw zadań, który dostała grupa, a potem sprawdź jej prace.</translation>
    </message>
    <message>
        <source>The set has changed. Choose Mark again.</source>
        <translation>Zestaw się zmienił. Wybierz Sprawdź ponownie.</translation>
    </message>
    <message>
        <source>Saved {0}</source>
        <translation>Zapisano {0}</translation>
    </message>
    <message>
        <source>Mark handed-in work</source>
        <translation>Sprawdź oddane prace</translation>
    </message>
    <message>
        <source>Handed-in work</source>
        <translation>Oddane prace</translation>
    </message>
    <message>
        <source>{0} marks</source>
        <translation>{0} wyniki</translation>
    </message>
    <message>
        <source>Export the marks</source>
        <translation>Eksportuj wyniki</translation>
    </message>
    <message>
        <source>A separate PDF for each student</source>
        <translation>Osobny PDF dla każdego studenta</translation>
    </message>
    <message>
        <source>All the pages in one PDF, to print</source>
        <translation>Wszystkie strony w jednym PDF, do druku</translation>
    </message>
    <message>
        <source>{0} feedback</source>
        <translation>{0} uwagi</translation>
    </message>
    <message>
        <source>Save the feedback</source>
        <translation>Zapisz uwagi</translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation>Uwagi do pracy</translation>
    </message>
</context>
<context>
    <name>MarksWindow</name>
    <message>
        <source>Marks</source>
        <translation>Sprawdzone prace</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Wybierz folder…</translation>
    </message>
    <message>
        <source>Choose a .zip or a file…</source>
        <translation>Wybierz .zip lub plik…</translation>
    </message>
    <message>
        <source>Mark again</source>
        <translation>Sprawdź ponownie</translation>
    </message>
    <message>
        <source>Require the problem&apos;s own conventions</source>
        <translation>Wymagaj konwencji zadania</translation>
    </message>
    <message>
        <source>Marks as CSV…</source>
        <translation>Wyniki jako CSV…</translation>
    </message>
    <message>
        <source>Feedback for students…</source>
        <translation>Uwagi dla studentów…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Postęp</translation>
    </message>
    <message>
        <source>Looking for files…</source>
        <translation>Szukanie plików…</translation>
    </message>
    <message>
        <source>Marked: {0} of {1}.</source>
        <translation>Sprawdzono: {0} z {1}.</translation>
    </message>
    <message>
        <source>Stopped at {0} of {1}.</source>
        <translation>Przerwano po {0} z {1}.</translation>
    </message>
    <message>
        <source>Click a row to see that work with its marks.</source>
        <translation>Kliknij wiersz, aby zobaczyć tę pracę z oznaczeniami.</translation>
    </message>
    <message>
        <source>Drop a folder or a .zip of handed-in files here, or on the set.</source>
        <translation>Upuść tutaj lub na zestaw folder albo plik .zip z oddanymi pracami.</translation>
    </message>
</context>
<context>
    <name>MeasurementList</name>
    <message>
        <source>Measurements</source>
        <translation>Pomiary</translation>
    </message>
    <message>
        <source>Copy the measurements</source>
        <translation>Kopiuj pomiary</translation>
    </message>
    <message>
        <source>Remove this unused measurement…</source>
        <translation>Usuń ten nieużyty pomiar…</translation>
    </message>
    <message>
        <source>Remove all unused measurements…</source>
        <translation>Usuń wszystkie nieużyte pomiary…</translation>
    </message>
    <message>
        <source>Double-click a value to correct it. Right-click to remove unused ones.</source>
        <translation>Kliknij wartość dwukrotnie, aby ją poprawić. Nieużyte usuniesz prawym przyciskiem.</translation>
    </message>
    <message>
        <source>Double-click a value to correct it.</source>
        <translation>Kliknij wartość dwukrotnie, aby ją poprawić.</translation>
    </message>
    <message>
        <source>No measurements yet.</source>
        <translation>Nie ma jeszcze pomiarów.</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Plik</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edycja</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>P&amp;rzykłady</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>P&amp;oszukiwanie</translation>
    </message>
    <message>
        <source>&amp;Modes</source>
        <translation>&amp;Tryby</translation>
    </message>
    <message>
        <source>&amp;Problem set</source>
        <translation>&amp;Zestaw zadań</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Widok</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Pomo&amp;c</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Ostat&amp;nio otwierane</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Eksportuj</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>Mo&amp;tyw</translation>
    </message>
    <message>
        <source>La&amp;nguage</source>
        <translation>&amp;Język</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Jak w systemie</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Jasny</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Ciemny</translation>
    </message>
</context>
<context>
    <name>MethodPicker</name>
    <message>
        <source>Methods: {0} of {1}</source>
        <translation>Metody: {0} z {1}</translation>
    </message>
    <message>
        <source>All methods</source>
        <translation>Wszystkie metody</translation>
    </message>
    <message>
        <source>Only the first</source>
        <translation>Tylko pierwsza</translation>
    </message>
</context>
<context>
    <name>Narrator</name>
    <message>
        <source>Tolerance</source>
        <translation>Dokładność</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Krok</translation>
    </message>
    <message>
        <source>Choose what is meant, on the left, to start the search.</source>
        <translation>Aby zacząć, wybierz po lewej, o co chodzi.</translation>
    </message>
    <message>
        <source>Type a function, or paste an exercise.</source>
        <translation>Wpisz funkcję albo wklej zadanie.</translation>
    </message>
    <message>
        <source>Correct the problem to start the search.</source>
        <translation>Popraw zadanie, aby rozpocząć obliczenia.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Szukam…</translation>
    </message>
    <message>
        <source>The curve is hidden.</source>
        <translation>Krzywa jest ukryta.</translation>
    </message>
    <message>
        <source>Press Enter to start the search.</source>
        <translation>Naciśnij Enter, aby rozpocząć obliczenia.</translation>
    </message>
    <message>
        <source>Press Run, or Enter, to start the search.</source>
        <translation>Naciśnij „Uruchom” lub Enter, aby rozpocząć obliczenia.</translation>
    </message>
</context>
<context>
    <name>Options</name>
    <message>
        <source>Count</source>
        <translation>Liczba</translation>
    </message>
    <message>
        <source>Notation</source>
        <translation>Oznaczenia</translation>
    </message>
    <message>
        <source>Book</source>
        <translation>Podręcznik</translation>
    </message>
    <message>
        <source>Bracketing</source>
        <translation>Ekspansja</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Własna</translation>
    </message>
    <message>
        <source>A count of cuts</source>
        <translation>Liczba cięć</translation>
    </message>
    <message>
        <source>A count of f values</source>
        <translation>Liczba obliczeń f</translation>
    </message>
</context>
<context>
    <name>OptionsPanel</name>
    <message>
        <source>Options</source>
        <translation>Opcje</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zamknij</translation>
    </message>
</context>
<context>
    <name>Overlay</name>
    <message>
        <source>global</source>
        <translation>globalne</translation>
    </message>
    <message>
        <source>local</source>
        <translation>lokalne</translation>
    </message>
    <message>
        <source>undefined</source>
        <translation>nieokreślona</translation>
    </message>
</context>
<context>
    <name>PastedText</name>
    <message>
        <source>Pasted text</source>
        <translation>Wklejony tekst</translation>
    </message>
    <message>
        <source>Used: {0}</source>
        <translation>Użyto: {0}</translation>
    </message>
    <message>
        <source>Pasted text, with what was used underlined</source>
        <translation>Wklejony tekst; podkreślono to, czego użyto</translation>
    </message>
</context>
<context>
    <name>Paster</name>
    <message>
        <source>That is no formula, so nothing was pasted.</source>
        <translation>To nie jest wzór, więc niczego nie wklejono.</translation>
    </message>
</context>
<context>
    <name>PracticePanel</name>
    <message>
        <source>Check</source>
        <translation>Sprawdź</translation>
    </message>
    <message>
        <source>◀ Discard the left</source>
        <translation>◀ Odrzuć lewą</translation>
    </message>
    <message>
        <source>Both ends</source>
        <translation>Oba końce</translation>
    </message>
    <message>
        <source>Discard the right ▶</source>
        <translation>Odrzuć prawą ▶</translation>
    </message>
    <message>
        <source>More cuts</source>
        <translation>Kolejne cięcia</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Pokaż</translation>
    </message>
    <message>
        <source>Another problem</source>
        <translation>Inne zadanie</translation>
    </message>
    <message>
        <source>Leave practice</source>
        <translation>Zakończ ćwiczenie</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Twoja odpowiedź</translation>
    </message>
    <message>
        <source>a number or a formula</source>
        <translation>liczba lub wzór</translation>
    </message>
    <message>
        <source>Your score: {0} of {1} right at the first try.</source>
        <translation>Poprawne odpowiedzi za pierwszym razem: {0} z {1}.</translation>
    </message>
    <message>
        <source>Press Run to practise on this function.</source>
        <translation>Naciśnij „Uruchom”, aby ćwiczyć na tej funkcji.</translation>
    </message>
    <message>
        <source>Click on the plot, or type a formula with {0}.</source>
        <translation>Kliknij na wykresie albo wpisz wzór, używając {0}.</translation>
    </message>
    <message>
        <source>You may click that part on the plot.</source>
        <translation>Możesz kliknąć tę część na wykresie.</translation>
    </message>
</context>
<context>
    <name>PresenterBar</name>
    <message>
        <source>Function…</source>
        <translation>Funkcja…</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Zakończ</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Przykłady</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Widok</translation>
    </message>
    <message>
        <source>Space: play</source>
        <translation>Spacja: odtwórz</translation>
    </message>
    <message>
        <source>B: blank</source>
        <translation>B: czarny ekran</translation>
    </message>
    <message>
        <source>← →: step</source>
        <translation>← →: krok</translation>
    </message>
    <message>
        <source>Esc: leave</source>
        <translation>Esc: zakończ</translation>
    </message>
</context>
<context>
    <name>ProblemSet</name>
    <message>
        <source>Problem set</source>
        <translation>Zestaw zadań</translation>
    </message>
    <message>
        <source>Summary of the problem set</source>
        <translation>Podsumowanie zestawu zadań</translation>
    </message>
    <message>
        <source>Saved {0}</source>
        <translation>Zapisano {0}</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Postęp</translation>
    </message>
    <message>
        <source>Rows: {0} of {1}.  Errors: {3}.</source>
        <translation>Wiersze: {0} z {1}.  Błędy: {3}.</translation>
    </message>
    <message>
        <source>The set is empty. Type a problem, then choose Add to set.</source>
        <translation>Zestaw jest pusty. Wpisz zadanie i wybierz Dodaj do zestawu.</translation>
    </message>
    <message>
        <source>Rows: {0} of {1}.  Matches: {2}.  Errors: {3}.</source>
        <translation>Wiersze: {0} z {1}.  Zgodne: {2}.  Błędy: {3}.</translation>
    </message>
    <message>
        <source>Click a row to open it in the main window.</source>
        <translation>Kliknij wiersz, aby otworzyć go w oknie głównym.</translation>
    </message>
</context>
<context>
    <name>QFileDialog</name>
    <message>
        <source>&amp;Look in:</source>
        <translation>&amp;Szukaj w:</translation>
    </message>
    <message>
        <source>Files of &amp;type:</source>
        <translation>&amp;Typ pliku:</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Zapisz</translation>
    </message>
</context>
<context>
    <name>QGnomeTheme</name>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Zapisz</translation>
    </message>
</context>
<context>
    <name>QPlatformTheme</name>
    <message>
        <source>Save</source>
        <translation>Zapisz</translation>
    </message>
</context>
<context>
    <name>Quantities</name>
    <message>
        <source>Experiment</source>
        <translation>Eksperyment</translation>
    </message>
    <message>
        <source>Back to a formula</source>
        <translation>Wróć do wzoru</translation>
    </message>
    <message>
        <source>What you set</source>
        <translation>Co nastawiasz</translation>
    </message>
    <message>
        <source>What you measure</source>
        <translation>Co mierzysz</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>jednostka</translation>
    </message>
</context>
<context>
    <name>Question</name>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maksimum</translation>
    </message>
    <message>
        <source>Read it as {0}</source>
        <translation>Odczytaj jako {0}</translation>
    </message>
</context>
<context>
    <name>ReelExport</name>
    <message>
        <source>Animated GIF</source>
        <translation>Animowany GIF</translation>
    </message>
    <message>
        <source>Slides as PDF</source>
        <translation>Slajdy jako PDF</translation>
    </message>
    <message>
        <source>Last cut</source>
        <translation>Ostatnie cięcie</translation>
    </message>
    <message>
        <source>Begin with the search for a bracket</source>
        <translation>Zacznij od szukania przedziału</translation>
    </message>
    <message>
        <source>Show each sub-step</source>
        <translation>Pokaż każdy etap cięcia</translation>
    </message>
    <message>
        <source>Follow the search</source>
        <translation>Śledź przebieg</translation>
    </message>
    <message>
        <source>End with the answer</source>
        <translation>Zakończ wynikiem</translation>
    </message>
    <message>
        <source>to</source>
        <translation>do</translation>
    </message>
    <message>
        <source>First cut</source>
        <translation>Pierwsze cięcie</translation>
    </message>
    <message>
        <source>From cut</source>
        <translation>Od cięcia</translation>
    </message>
    <message>
        <source>Each frame lasts</source>
        <translation>Czas klatki</translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation>
            <numerusform>%n zadanie</numerusform>
            <numerusform>%n zadania</numerusform>
            <numerusform>%n zadań</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n frame(s)</source>
        <translation>
            <numerusform>%n klatka</numerusform>
            <numerusform>%n klatki</numerusform>
            <numerusform>%n klatek</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n slide(s)</source>
        <translation>
            <numerusform>%n slajd</numerusform>
            <numerusform>%n slajdy</numerusform>
            <numerusform>%n slajdów</numerusform>
        </translation>
    </message>
    <message>
        <source>{0}-slides</source>
        <translation>{0}-slajdy</translation>
    </message>
</context>
<context>
    <name>Region</name>
    <message>
        <source>Find the interval first, from a start point</source>
        <translation>Najpierw znajdź przedział, zaczynając od punktu startowego</translation>
    </message>
    <message>
        <source>Give the interval instead</source>
        <translation>Podaj przedział zamiast punktu startowego</translation>
    </message>
    <message>
        <source>Use start and step</source>
        <translation>Podaj start i krok</translation>
    </message>
    <message>
        <source>Use an interval</source>
        <translation>Podaj końce</translation>
    </message>
    <message>
        <source>+ Walls</source>
        <translation>+ Ograniczenia</translation>
    </message>
    <message>
        <source>Limits that no step may cross</source>
        <translation>Ograniczenia, których żaden krok nie przekroczy</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Początek</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Krok</translation>
    </message>
    <message>
        <source>Wall: from</source>
        <translation>Ograniczenie: od</translation>
    </message>
    <message>
        <source>Wall: to</source>
        <translation>Ograniczenie: do</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Od</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Do</translation>
    </message>
    <message>
        <source>Start point</source>
        <translation>Punkt startowy</translation>
    </message>
    <message>
        <source>the midpoint</source>
        <translation>środek przedziału</translation>
    </message>
    <message>
        <source>Two start points, with ; between</source>
        <translation>Dwa punkty startowe, po średniku</translation>
    </message>
    <message>
        <source>the two ends</source>
        <translation>oba końce</translation>
    </message>
    <message>
        <source>Three start points, with ; between</source>
        <translation>Trzy punkty startowe, po średniku</translation>
    </message>
    <message>
        <source>the ends and the midpoint</source>
        <translation>końce i środek</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>opcjonalnie</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>It stops after a fixed count.</source>
        <translation>Obliczenia kończą się po ustalonej liczbie kroków.</translation>
    </message>
    <message>
        <source>It stops once the relative error εₐ is at most T.</source>
        <translation>Obliczenia kończą się, gdy błąd względny εₐ nie przekracza T.</translation>
    </message>
    <message>
        <source>It stops once half the width is at most T.</source>
        <translation>Obliczenia kończą się, gdy połowa szerokości przedziału nie przekracza T.</translation>
    </message>
    <message>
        <source>It stops once the width is at most T times the first width.</source>
        <translation>Zatrzymuje się, gdy szerokość wynosi co najwyżej T razy szerokość początkowa.</translation>
    </message>
    <message>
        <source>It stops once the last two new points are at most T apart.</source>
        <translation>Zatrzymuje się, gdy dwa ostatnie nowe punkty są odległe co najwyżej o T.</translation>
    </message>
    <message>
        <source>It stops once |f′| is at most T.</source>
        <translation>Zatrzymuje się, gdy |f′| wynosi co najwyżej T.</translation>
    </message>
    <message>
        <source>It stops once f has changed by at most T.</source>
        <translation>Zatrzymuje się, gdy f zmieni się co najwyżej o T.</translation>
    </message>
    <message>
        <source>It stops as fminbnd does, with T as TolX.</source>
        <translation>Obliczenia kończą się tak jak w fminbnd, z T w roli TolX.</translation>
    </message>
    <message>
        <source>It stops once the width is at most T.</source>
        <translation>Obliczenia kończą się, gdy szerokość przedziału nie przekracza T.</translation>
    </message>
    <message>
        <source>It stops at the best step, where the resolution leaves nothing more to measure, even if the bracket is then wider than T.</source>
        <translation>Kończy się na najlepszej nastawie, gdy przy tej rozdzielczości nie ma już czego mierzyć, nawet jeśli przedział jest wtedy szerszy niż T.</translation>
    </message>
    <message>
        <source>It stops sooner at the best step, if the resolution leaves nothing to measure.</source>
        <translation>Kończy się wcześniej na najlepszej nastawie, jeśli przy tej rozdzielczości nie ma już czego mierzyć.</translation>
    </message>
    <message>
        <source>Each new point and each value is rounded, and the number of decimals is {0}.</source>
        <translation>Każdy nowy punkt i każda wartość są zaokrąglane; liczba miejsc po przecinku: {0}.</translation>
    </message>
    <message>
        <source>The arithmetic is that of IEEE doubles.</source>
        <translation>Użyto arytmetyki IEEE podwójnej precyzji (double).</translation>
    </message>
    <message>
        <source>The arithmetic is exact.</source>
        <translation>Użyto arytmetyki dokładnej.</translation>
    </message>
    <message>
        <source>Each cut compares f at the quarters of the bracket with f at its midpoint, and keeps the half around the best of the three.</source>
        <translation>Każde cięcie porównuje f w jednej czwartej i trzech czwartych przedziału z f w jego środku i zachowuje połowę wokół najlepszego z tych punktów.</translation>
    </message>
    <message>
        <source>Where a start point is given in place of an interval, steps are taken from it for as long as f improves, and the last points enclose the bracket.</source>
        <translation>Gdy zamiast przedziału dany jest punkt startowy, wykonujemy od niego kroki, dopóki wartość f się poprawia, a ostatnie punkty wyznaczają przedział.</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>Cel ćwiczenia</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Zadanie</translation>
    </message>
    <message>
        <source>Variant {0}</source>
        <translation>Wariant {0}</translation>
    </message>
    <message>
        <source>Problem {0}</source>
        <translation>Zadanie {0}</translation>
    </message>
    <message>
        <source>Conclusions</source>
        <translation>Wnioski</translation>
    </message>
    <message>
        <source>Find the maximum of</source>
        <translation>Znaleźć maksimum funkcji</translation>
    </message>
    <message>
        <source>Find the minimum of</source>
        <translation>Znaleźć minimum funkcji</translation>
    </message>
    <message>
        <source>Find the maximum.</source>
        <translation>Znajdź maksimum.</translation>
    </message>
    <message>
        <source>Find the minimum.</source>
        <translation>Znajdź minimum.</translation>
    </message>
    <message>
        <source>Iterations: {0}.</source>
        <translation>Liczba iteracji: {0}.</translation>
    </message>
    <message>
        <source>Evaluations: {0}.</source>
        <translation>Liczba obliczeń f: {0}.</translation>
    </message>
    <message>
        <source>Keep the latest three points.</source>
        <translation>Zachowuj trzy ostatnie punkty.</translation>
    </message>
    <message>
        <source>The answer is the best point.</source>
        <translation>Odpowiedzią jest najlepszy punkt.</translation>
    </message>
    <message>
        <source>Angles are in degrees.</source>
        <translation>Kąty podano w stopniach.</translation>
    </message>
    <message>
        <source>Significant digits: {0}.</source>
        <translation>Cyfry znaczące: {0}.</translation>
    </message>
    <message>
        <source>Decimal places: {0}.</source>
        <translation>Miejsca po przecinku: {0}.</translation>
    </message>
    <message>
        <source>Put your number in the name of the file that you hand in, as in variant{0}.txt.</source>
        <translation>W nazwie oddawanego pliku podaj swój numer, np. wariant{0}.txt.</translation>
    </message>
    <message>
        <source>Expected: {0}.</source>
        <translation>Oczekiwano: {0}.</translation>
    </message>
    <message>
        <source>Expected: {0}. It matches; the difference is {1}.</source>
        <translation>Oczekiwano: {0}. Wynik jest zgodny; różnica wynosi {1}.</translation>
    </message>
    <message>
        <source>Expected: {0}. It does not match; the difference is {1}.</source>
        <translation>Oczekiwano: {0}. Wynik nie jest zgodny; różnica wynosi {1}.</translation>
    </message>
    <message>
        <source>Result. {0}</source>
        <translation>Wynik. {0}</translation>
    </message>
    <message>
        <source>The expected answer:</source>
        <translation>Oczekiwany wynik:</translation>
    </message>
    <message>
        <source>The gold dot is the point found. The grey marks are the points before it.</source>
        <translation>Złota kropka to znaleziony punkt. Szare znaki to punkty wcześniejsze.</translation>
    </message>
    <message>
        <source>How the bracket shrinks.</source>
        <translation>Zmniejszanie się przedziału.</translation>
    </message>
    <message>
        <source>Table of iterations</source>
        <translation>Tabela iteracji</translation>
    </message>
    <message>
        <source>The length of each step, and the error.</source>
        <translation>Długość każdego kroku i błąd.</translation>
    </message>
    <message>
        <source>Method: {0}</source>
        <translation>Metoda: {0}</translation>
    </message>
    <message>
        <source>A point beyond a wall is put on the wall.</source>
        <translation>Punkt wypadający poza ograniczenie trafia na nie.</translation>
    </message>
    <message>
        <source>The first step changes sign if f is better the other way.</source>
        <translation>Pierwszy krok zmienia znak, jeśli f jest lepsza po drugiej stronie.</translation>
    </message>
    <message>
        <source>Finding the bracket</source>
        <translation>Wyznaczanie przedziału</translation>
    </message>
    <message>
        <source>Each cut compares f at two probes inside the bracket, and discards the part beyond the worse one. If f is unimodal, the optimum stays in the bracket.</source>
        <translation>W każdym cięciu porównujemy wartości f w dwóch punktach próbnych wewnątrz przedziału i odrzucamy część leżącą za gorszym z nich. Jeśli f jest unimodalna, optimum pozostaje w przedziale.</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Zbieżność</translation>
    </message>
    <message>
        <source>In closed form:</source>
        <translation>W postaci jawnej:</translation>
    </message>
    <message>
        <source>Golden Cut&apos;s result. {0}</source>
        <translation>Wynik Golden Cut. {0}</translation>
    </message>
    <message>
        <source>Where the search ended.</source>
        <translation>Miejsce, w którym zakończyło się poszukiwanie.</translation>
    </message>
    <message>
        <source>The gold dot is the point found. The bars show the bracket at each cut.</source>
        <translation>Złota kropka to znaleziony punkt. Paski pokazują przedział w kolejnych cięciach.</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Pomiary</translation>
    </message>
    <message>
        <source>The trials, and the bracket found.</source>
        <translation>Próby i znaleziony przedział.</translation>
    </message>
    <message>
        <source>Table of trials</source>
        <translation>Tabela prób</translation>
    </message>
    <message>
        <source>Table of cuts</source>
        <translation>Tabela cięć</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Podsumowanie</translation>
    </message>
    <message>
        <source>The values are measured, from {0} to {1}.</source>
        <translation>Wartości pochodzą z pomiarów, w zakresie od {0} do {1}.</translation>
    </message>
    <message>
        <source>The start point is {0}, and the step {1}.</source>
        <translation>Punkt startowy: {0}; krok: {1}.</translation>
    </message>
    <message>
        <source>The resolution is {0}.</source>
        <translation>Rozdzielczość wynosi {0}.</translation>
    </message>
    <message>
        <source>The tolerance T is {0}.</source>
        <translation>Dokładność T wynosi {0}.</translation>
    </message>
    <message>
        <source>The experiment is not finished. {0}.</source>
        <translation>Eksperyment nie jest zakończony. {0}.</translation>
    </message>
    <message>
        <source>Nothing was checked, as there is no formula. The bracket holds the optimum if f is unimodal and noise has reversed no comparison.</source>
        <translation>Niczego nie sprawdzono, bo nie ma wzoru. Przedział zawiera optimum, jeśli f jest unimodalna, a szum nie odwrócił żadnego porównania.</translation>
    </message>
    <message>
        <source>The methods compared</source>
        <translation>Porównanie metod</translation>
    </message>
    <message>
        <source>Evaluations are values of f, and derivatives are values of f′ and f″. The order is the observed order of convergence. Where it is 1, the rate is the factor by which one iteration shrinks the error.</source>
        <translation>Obliczenia to wartości f, a pochodne to wartości f′ i f″. Rząd to zaobserwowany rząd zbieżności. Gdy wynosi 1, iloraz mówi, przez ile jedna iteracja mnoży błąd.</translation>
    </message>
    <message>
        <source>The distance from the optimum as each run goes on.</source>
        <translation>Odległość od optimum w toku każdej z metod.</translation>
    </message>
    <message>
        <source>What each method needs to meet a tolerance.</source>
        <translation>Ile obliczeń potrzebuje każda metoda, aby osiągnąć daną dokładność.</translation>
    </message>
    <message>
        <source>The ends of the bracket in the first iterations.</source>
        <translation>Końce przedziału w pierwszych iteracjach.</translation>
    </message>
    <message>
        <source>The working</source>
        <translation>Obliczenia</translation>
    </message>
    <message>
        <source>Problem set</source>
        <translation>Zestaw zadań</translation>
    </message>
    <message>
        <source>Report on a set of problems</source>
        <translation>Raport z zestawu zadań</translation>
    </message>
    <message>
        <source>Finding a maximum</source>
        <translation>Wyznaczanie maksimum</translation>
    </message>
    <message>
        <source>Finding a minimum</source>
        <translation>Wyznaczanie minimum</translation>
    </message>
    <message>
        <source>A plot of {0}.</source>
        <translation>Wykres funkcji {0}.</translation>
    </message>
    <message>
        <source>A plot of the convergence, on a logarithmic scale.</source>
        <translation>Wykres zbieżności w skali logarytmicznej.</translation>
    </message>
    <message>
        <source>It goes from {0} to {1}.</source>
        <translation>Przebiega od {0} do {1}.</translation>
    </message>
    <message>
        <source>{0}: the key</source>
        <translation>{0}: klucz</translation>
    </message>
    <message>
        <source>The file could not be checked.</source>
        <translation>Nie udało się sprawdzić pliku.</translation>
    </message>
    <message>
        <source>The work does not match this problem.</source>
        <translation>Praca nie odpowiada temu zadaniu.</translation>
    </message>
    <message>
        <source>You wrote: {0}</source>
        <translation>W pracy jest: {0}</translation>
    </message>
    <message>
        <source>Iterations shown: {0}.</source>
        <translation>Pokazane iteracje: {0}.</translation>
    </message>
    <message>
        <source>Differences that are no slips</source>
        <translation>Różnice, które nie są błędami</translation>
    </message>
    <message>
        <source>Obtained in own work: {0}</source>
        <translation>Wynik uzyskany w pracy własnej: {0}</translation>
    </message>
    <message>
        <source>Own work</source>
        <translation>Praca własna</translation>
    </message>
    <message>
        <source>The work as it was given</source>
        <translation>Praca w podanej postaci</translation>
    </message>
    <message>
        <source>The code</source>
        <translation>Kod programu</translation>
    </message>
</context>
<context>
    <name>ReportDialog</name>
    <message>
        <source>Report</source>
        <translation>Raport</translation>
    </message>
    <message>
        <source>Report of the set</source>
        <translation>Raport z zestawu</translation>
    </message>
    <message>
        <source>Short form: no working and no tables</source>
        <translation>Forma krótka: bez obliczeń i tabel</translation>
    </message>
    <message>
        <source>Compare the methods that are ticked under Compare</source>
        <translation>Porównaj metody zaznaczone na karcie Porównanie</translation>
    </message>
    <message>
        <source>Give my own result as obtained, with my output and code</source>
        <translation>Podaj mój wynik jako uzyskany, wraz z wydrukiem i kodem</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Tytuł</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>Cel ćwiczenia</translation>
    </message>
    <message>
        <source>Conclusions</source>
        <translation>Wnioski</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>opcjonalnie</translation>
    </message>
    <message>
        <source>Own work</source>
        <translation>Praca własna</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Kod</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Obliczenia</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Zapisz jako PDF…</translation>
    </message>
    <message>
        <source>Save for Word…</source>
        <translation>Zapisz dla Worda…</translation>
    </message>
</context>
<context>
    <name>ReportMaker</name>
    <message>
        <source>Writing the report…</source>
        <translation>Tworzenie raportu…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
</context>
<context>
    <name>Reporter</name>
    <message>
        <source>A report is still being written. Quit without it?</source>
        <translation>Raport jest jeszcze tworzony. Zakończyć bez niego?</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Kod</translation>
    </message>
    <message>
        <source>A report is still being written. Drop it for this one?</source>
        <translation>Poprzedni raport jeszcze powstaje. Porzucić go i zacząć ten?</translation>
    </message>
    <message>
        <source>Word document</source>
        <translation>Dokument Word</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Zapisz raport</translation>
    </message>
</context>
<context>
    <name>RequestBar</name>
    <message>
        <source>Nothing to measure yet</source>
        <translation>Na razie nie ma czego mierzyć</translation>
    </message>
    <message>
        <source>The settings come first.</source>
        <translation>Najpierw ustawienia.</translation>
    </message>
    <message>
        <source>No more measurements are needed</source>
        <translation>Więcej pomiarów nie trzeba</translation>
    </message>
    <message>
        <source>A wrong value can be corrected in the list.</source>
        <translation>Błędną wartość można poprawić na liście.</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Zanotuj</translation>
    </message>
    <message>
        <source>No value here</source>
        <translation>Tu nie ma wartości</translation>
    </message>
    <message>
        <source>At a wall, a point with no value counts as worse.</source>
        <translation>Na granicy punkt bez wartości liczy się jako gorszy.</translation>
    </message>
    <message>
        <source>Looking for a bracket: the count is not known yet.</source>
        <translation>Trwa szukanie przedziału: liczba pomiarów nie jest jeszcze znana.</translation>
    </message>
    <message>
        <source>The values will tell how many are needed.</source>
        <translation>Liczba pomiarów zależy od wartości.</translation>
    </message>
    <message numerus="yes">
        <source>%n measurement(s) to go, this one included.</source>
        <translation>
            <numerusform>Został %n pomiar: ten.</numerusform>
            <numerusform>Zostały %n pomiary, łącznie z tym.</numerusform>
            <numerusform>Zostało %n pomiarów, łącznie z tym.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>About %n measurement(s) to go, this one included.</source>
        <translation>
            <numerusform>Został zapewne %n pomiar: ten.</numerusform>
            <numerusform>Zostało około %n pomiarów, łącznie z tym.</numerusform>
            <numerusform>Zostało około %n pomiarów, łącznie z tym.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ResultCard</name>
    <message>
        <source>exactly</source>
        <translation>dokładnie</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Trwa weryfikacja…</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Bez weryfikacji</translation>
    </message>
    <message>
        <source>Not checked: there is no formula</source>
        <translation>Nie sprawdzono: brak wzoru</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Wynik</translation>
    </message>
    <message>
        <source>Use exact arithmetic</source>
        <translation>Użyj arytmetyki dokładnej</translation>
    </message>
    <message>
        <source>Find the global one</source>
        <translation>Znajdź globalne</translation>
    </message>
</context>
<context>
    <name>Saver</name>
    <message>
        <source>All files (*)</source>
        <translation>Wszystkie pliki (*)</translation>
    </message>
    <message>
        <source>{0} is the table that the problem set came from. Choose another name.</source>
        <translation>{0} to tabela, z której pochodzi zestaw zadań. Wybierz inną nazwę.</translation>
    </message>
    <message>
        <source>That folder is for recovery copies. Choose another.</source>
        <translation>Ten folder jest przeznaczony na kopie awaryjne. Wybierz inny.</translation>
    </message>
    <message>
        <source>That recovery copy is in use in another window.</source>
        <translation>Ta kopia awaryjna jest używana w innym oknie.</translation>
    </message>
    <message>
        <source>Another window or program has changed {0} since you opened it. Replacing it would lose those changes.</source>
        <translation>Od chwili otwarcia plik {0} został zmieniony w innym oknie lub programie. Zastąpienie go usunie tamte zmiany.</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>Zapisz pod inną nazwą…</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Zastąp</translation>
    </message>
    <message>
        <source>{0} exists already. Replace it?</source>
        <translation>Plik {0} już istnieje. Czy go zastąpić?</translation>
    </message>
    <message>
        <source>CSV with decimal points: 1.5,2.5</source>
        <translation>CSV z kropką dziesiętną: 1.5,2.5</translation>
    </message>
    <message>
        <source>CSV with decimal commas: 1,5 and semicolons</source>
        <translation>CSV z przecinkiem dziesiętnym: 1,5 i średniki</translation>
    </message>
</context>
<context>
    <name>SetButtons</name>
    <message>
        <source>Add to set…</source>
        <translation>Dodaj do zestawu…</translation>
    </message>
    <message>
        <source>Set ({0})</source>
        <translation>Zestaw ({0})</translation>
    </message>
</context>
<context>
    <name>SetCommands</name>
    <message>
        <source>Name and expected…</source>
        <translation>Nazwa i oczekiwany wynik…</translation>
    </message>
    <message>
        <source>Take from the form</source>
        <translation>Weź z formularza</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>W górę</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>W dół</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Usuń</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Cofnij</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Ponów</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
    <message>
        <source>Save the set</source>
        <translation>Zapisz zestaw</translation>
    </message>
    <message>
        <source>Summary as CSV…</source>
        <translation>Podsumowanie CSV…</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Raport…</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Prezentuj</translation>
    </message>
    <message>
        <source>Slides…</source>
        <translation>Slajdy…</translation>
    </message>
    <message>
        <source>Variants…</source>
        <translation>Warianty…</translation>
    </message>
    <message>
        <source>Handout and key…</source>
        <translation>Treści i klucz…</translation>
    </message>
    <message>
        <source>Mark…</source>
        <translation>Sprawdź…</translation>
    </message>
    <message>
        <source>Replace this row&apos;s problem with the one in the main window</source>
        <translation>Zastąp zadanie w tym wierszu zadaniem z głównego okna</translation>
    </message>
</context>
<context>
    <name>SetController</name>
    <message>
        <source>Add to set</source>
        <translation>Dodaj do zestawu</translation>
    </message>
    <message>
        <source>Name and expected value</source>
        <translation>Nazwa i oczekiwany wynik</translation>
    </message>
    <message>
        <source>Take from the form</source>
        <translation>Weź z formularza</translation>
    </message>
    <message>
        <source>{0} summary</source>
        <translation>{0} podsumowanie</translation>
    </message>
    <message>
        <source>Export the summary</source>
        <translation>Eksportuj podsumowanie</translation>
    </message>
</context>
<context>
    <name>SetDocuments</name>
    <message>
        <source>problem set</source>
        <translation>zestaw zadań</translation>
    </message>
    <message>
        <source>The problem set has changes that are not saved. Save them?</source>
        <translation>Zestaw zadań ma niezapisane zmiany. Zapisać je?</translation>
    </message>
    <message>
        <source>Problems and problem sets</source>
        <translation>Zadania i zestawy zadań</translation>
    </message>
    <message>
        <source>Open a problem set</source>
        <translation>Otwórz zestaw zadań</translation>
    </message>
    <message>
        <source>Golden Cut problem set</source>
        <translation>Zestaw zadań Golden Cut</translation>
    </message>
    <message>
        <source>Save the problem set</source>
        <translation>Zapisz zestaw zadań</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) of the table could not be read. Save the rest?</source>
        <translation>
            <numerusform>Nie udało się odczytać %n wiersza tabeli. Zapisać pozostałe?</numerusform>
            <numerusform>Nie udało się odczytać %n wierszy tabeli. Zapisać pozostałe?</numerusform>
            <numerusform>Nie udało się odczytać %n wierszy tabeli. Zapisać pozostałe?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SetWiring</name>
    <message>
        <source>Added to the set as problem {0}.</source>
        <translation>Dodano do zestawu jako zadanie {0}.</translation>
    </message>
</context>
<context>
    <name>SketchView</name>
    <message>
        <source>Iteration {0}</source>
        <translation>Iteracja {0}</translation>
    </message>
    <message>
        <source>Yours</source>
        <translation>Twoje</translation>
    </message>
    <message>
        <source>Ours</source>
        <translation>Nasze</translation>
    </message>
</context>
<context>
    <name>Summary</name>
    <message>
        <source>A count of cuts</source>
        <translation>Liczba cięć</translation>
    </message>
    <message>
        <source>A count of f values</source>
        <translation>Liczba obliczeń f</translation>
    </message>
    <message>
        <source>Notation</source>
        <translation>Oznaczenia</translation>
    </message>
    <message>
        <source>{0}: no</source>
        <translation>{0}: nie</translation>
    </message>
</context>
<context>
    <name>TabRow</name>
    <message>
        <source>Plots</source>
        <translation>Wykresy</translation>
    </message>
    <message>
        <source>Show the curve</source>
        <translation>Pokaż krzywą</translation>
    </message>
</context>
<context>
    <name>TableBar</name>
    <message>
        <source>Hide the table</source>
        <translation>Ukryj tabelę</translation>
    </message>
    <message>
        <source>Show the table</source>
        <translation>Pokaż tabelę</translation>
    </message>
    <message>
        <source>Columns and digits…</source>
        <translation>Kolumny i cyfry…</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>Eksportuj CSV…</translation>
    </message>
</context>
<context>
    <name>TableChooser</name>
    <message>
        <source>Columns and digits</source>
        <translation>Kolumny i cyfry</translation>
    </message>
    <message>
        <source>Usual table</source>
        <translation>Zwykła tabela</translation>
    </message>
    <message>
        <source>Full table</source>
        <translation>Pełna tabela</translation>
    </message>
    <message>
        <source>Short table</source>
        <translation>Skrócona tabela</translation>
    </message>
    <message>
        <source>To suit the tolerance</source>
        <translation>Według dokładności</translation>
    </message>
    <message>
        <source>Decimal places</source>
        <translation>Miejsca po przecinku</translation>
    </message>
    <message>
        <source>Significant digits</source>
        <translation>Cyfry znaczące</translation>
    </message>
    <message>
        <source>Digits</source>
        <translation>Cyfry</translation>
    </message>
    <message>
        <source>Number of digits</source>
        <translation>Liczba cyfr</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Kolumny</translation>
    </message>
</context>
<context>
    <name>Transport</name>
    <message>
        <source>Stop</source>
        <translation>Zatrzymaj</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Cięcie</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Instant</source>
        <translation>Od razu</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pauza</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Odtwórz</translation>
    </message>
</context>
<context>
    <name>UnsavedMenu</name>
    <message>
        <source>&amp;Unsaved work</source>
        <translation>Niezapisana p&amp;raca</translation>
    </message>
    <message>
        <source>Problem set</source>
        <translation>Zestaw zadań</translation>
    </message>
    <message numerus="yes">
        <source>%n measurement(s)</source>
        <translation>
            <numerusform>%n pomiar</numerusform>
            <numerusform>%n pomiary</numerusform>
            <numerusform>%n pomiarów</numerusform>
        </translation>
    </message>
    <message>
        <source>Delete them…</source>
        <translation>Usuń je…</translation>
    </message>
</context>
<context>
    <name>VariantRanges</name>
    <message>
        <source>Vary</source>
        <translation>Zmieniaj</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Od</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Krok</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Do</translation>
    </message>
</context>
<context>
    <name>VariantWiring</name>
    <message>
        <source>Variants differ in the values of named numbers. In the main window, put letters in place of the numbers that are to vary, as in p x^2 + q/x, and try again.</source>
        <translation>Warianty różnią się wartościami nazwanych liczb. W głównym oknie wstaw litery w miejsce liczb, które mają się zmieniać, np. p x^2 + q/x, i spróbuj ponownie.</translation>
    </message>
    <message>
        <source>{0} handout</source>
        <translation>{0} treści</translation>
    </message>
    <message>
        <source>{0} slips</source>
        <translation>{0} paski</translation>
    </message>
    <message>
        <source>{0} key</source>
        <translation>{0} klucz</translation>
    </message>
</context>
<context>
    <name>VariantsDialog</name>
    <message>
        <source>Variants for a class</source>
        <translation>Warianty dla grupy</translation>
    </message>
    <message>
        <source>Each variant is proven to have one optimum, inside its interval, and no comparison too close to call. No two have the same answer.</source>
        <translation>Każdy wariant ma dowiedzione jedno optimum, wewnątrz przedziału, a każde porównanie da się w nim rozstrzygnąć. Żadne dwa nie mają tej samej odpowiedzi.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatycznie</translation>
    </message>
    <message>
        <source>One seed always gives the same variants</source>
        <translation>To samo ziarno daje zawsze te same warianty</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Postęp</translation>
    </message>
    <message>
        <source>Open as a set</source>
        <translation>Otwórz jako zestaw</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Liczba wariantów</translation>
    </message>
    <message>
        <source>Significant digits</source>
        <translation>Cyfry znaczące</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>Miejsca po przecinku</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Ziarno</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zamknij</translation>
    </message>
    <message>
        <source>Correct the problem in the main window first. {0}</source>
        <translation>Najpierw popraw zadanie w głównym oknie. {0}</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Zatrzymaj</translation>
    </message>
    <message>
        <source>Make variants</source>
        <translation>Utwórz warianty</translation>
    </message>
</context>
<context>
    <name>VettingDialog</name>
    <message>
        <source>optional, such as 3pi/2</source>
        <translation>opcjonalnie, np. 3pi/2</translation>
    </message>
    <message>
        <source>Expected optimum at</source>
        <translation>Oczekiwany punkt optimum</translation>
    </message>
    <message>
        <source>Correct the problem in the main window first. {0}</source>
        <translation>Najpierw popraw zadanie w głównym oknie. {0}</translation>
    </message>
</context>
<context>
    <name>WhyGolden</name>
    <message>
        <source>Why 0.618?</source>
        <translation>Dlaczego 0,618?</translation>
    </message>
    <message>
        <source>The surviving probe is just where the next cut needs one, so each cut costs one new evaluation.</source>
        <translation>Pozostały punkt próbny leży dokładnie tam, gdzie potrzebuje go następne cięcie, więc każde cięcie kosztuje jedno nowe obliczenie f.</translation>
    </message>
    <message>
        <source>The surviving probe is at neither hollow mark: it misses r² by {0}. To keep this ratio, each cut costs two new evaluations.</source>
        <translation>Pozostały punkt nie trafia w żaden pusty znacznik: mija r² o {0}. Przy tej proporcji każde cięcie kosztuje dwa nowe obliczenia f.</translation>
    </message>
    <message>
        <source>This cut</source>
        <translation>To cięcie</translation>
    </message>
    <message>
        <source>The next cut needs its probes at the hollow marks</source>
        <translation>Następne cięcie potrzebuje punktów w pustych znacznikach</translation>
    </message>
    <message>
        <source>Evaluations to narrow it {0} times</source>
        <translation>Obliczenia f, by zwęzić {0} razy</translation>
    </message>
    <message>
        <source>Ratio r</source>
        <translation>Proporcja r</translation>
    </message>
    <message>
        <source>Drag a probe, or press ← →</source>
        <translation>Przeciągnij punkt lub naciśnij ← →</translation>
    </message>
    <message>
        <source>Full screen (F5)</source>
        <translation>Pełny ekran (F5)</translation>
    </message>
</context>
<context>
    <name>Window</name>
    <message>
        <source>Work that was not saved is in File → Unsaved work.</source>
        <translation>Praca, której nie zapisano, jest w menu Plik → Niezapisana praca.</translation>
    </message>
    <message>
        <source>Saved {0}</source>
        <translation>Zapisano {0}</translation>
    </message>
    <message>
        <source>Save your work, as no recovery copy of it could be made. {0}</source>
        <translation>Zapisz swoją pracę, bo nie udało się utworzyć jej kopii awaryjnej. {0}</translation>
    </message>
</context>
<context>
    <name>WorkController</name>
    <message>
        <source>Your work</source>
        <translation>Twoja praca</translation>
    </message>
    <message>
        <source>Check my work</source>
        <translation>Sprawdź moją pracę</translation>
    </message>
</context>
<context>
    <name>Workbook</name>
    <message>
        <source>You can export the table&apos;s plain values.</source>
        <translation>Możesz wyeksportować same wartości z tabeli.</translation>
    </message>
    <message>
        <source>Export plain values…</source>
        <translation>Eksportuj same wartości…</translation>
    </message>
    <message>
        <source>Export the workbook</source>
        <translation>Eksportuj skoroszyt</translation>
    </message>
    <message>
        <source>Workbook with formulas</source>
        <translation>Skoroszyt z formułami</translation>
    </message>
</context>
<context>
    <name>WorkingAtCursor</name>
    <message>
        <source>Run the search to its end, and each iteration is worked here.</source>
        <translation>Doprowadź szukanie do końca, a każda iteracja zostanie tu rozpisana.</translation>
    </message>
    <message>
        <source>This search made no iterations.</source>
        <translation>W tym szukaniu nie wykonano żadnej iteracji.</translation>
    </message>
    <message>
        <source>The working starts once the bracket is found.</source>
        <translation>Obliczenia zaczynają się po znalezieniu przedziału.</translation>
    </message>
</context>
<context>
    <name>WorkingView</name>
    <message>
        <source>Writing it out…</source>
        <translation>Trwa rozpisywanie…</translation>
    </message>
    <message>
        <source>The working</source>
        <translation>Obliczenia</translation>
    </message>
    <message>
        <source>Copy the working</source>
        <translation>Kopiuj obliczenia</translation>
    </message>
</context>
<context>
    <name>_Progress</name>
    <message>
        <source>Writing {0}…</source>
        <translation>Zapisywanie pliku {0}…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
</context>
<context>
    <name>engine</name>
    <message>
        <source>Not proven</source>
        <translation>Nie udowodniono</translation>
    </message>
    <message>
        <source>f is undefined on a stretch</source>
        <translation>f jest nieokreślona na odcinku</translation>
    </message>
    <message>
        <source>f has no value between {low} and {high}.</source>
        <translation>f nie ma wartości między {low} a {high}.</translation>
    </message>
    <message>
        <source>f has no value between {low} and {high}, and elsewhere too.</source>
        <translation>f nie ma wartości między {low} a {high}, a także w innych miejscach.</translation>
    </message>
    <message>
        <source>f is unimodal on this interval.</source>
        <translation>f jest unimodalna na tym przedziale.</translation>
    </message>
    <message>
        <source>f approaches its best value here without taking it.</source>
        <translation>f dąży tu do swojego kresu, ale go nie osiąga.</translation>
    </message>
    <message>
        <source>Places where f is just as good, this one included: {count}.</source>
        <translation>Liczba miejsc z równie dobrą wartością f, łącznie z tym: {count}.</translation>
    </message>
    <message>
        <source>A local minimum only</source>
        <translation>Tylko minimum lokalne</translation>
    </message>
    <message>
        <source>Not the global minimum</source>
        <translation>To nie jest minimum globalne</translation>
    </message>
    <message>
        <source>There is no minimum</source>
        <translation>Minimum nie istnieje</translation>
    </message>
    <message>
        <source>Doubles lost the minimum at cut {cut}</source>
        <translation>Typ double zgubił minimum w cięciu {cut}</translation>
    </message>
    <message>
        <source>The minimum is at the left end; f only rises.</source>
        <translation>Minimum leży na lewym końcu; f tylko rośnie.</translation>
    </message>
    <message>
        <source>The minimum is at the right end; f only falls.</source>
        <translation>Minimum leży na prawym końcu; f tylko maleje.</translation>
    </message>
    <message>
        <source>f keeps its best value between {low} and {high}.</source>
        <translation>f ma najlepszą wartość wszędzie między {low} a {high}.</translation>
    </message>
    <message>
        <source>The answer is on the wrong side of a jump</source>
        <translation>Wynik leży po złej stronie skoku</translation>
    </message>
    <message>
        <source>f keeps its best value between {low} and {high}, wherever it is defined.</source>
        <translation>f ma najlepszą wartość wszędzie między {low} a {high}, gdzie tylko jest określona.</translation>
    </message>
    <message>
        <source>f is just as good near {variable} = {x}.</source>
        <translation>f ma równie dobrą wartość w pobliżu {variable} = {x}.</translation>
    </message>
    <message>
        <source>Values that agree to 100 digits, or lie within 1e-100 of zero, count as equal.</source>
        <translation>Wartości, które mają 100 wspólnych cyfr albo różnią się od zera najwyżej o 1e-100, uznajemy za równe.</translation>
    </message>
    <message>
        <source>The points lead to the global minimum, proven</source>
        <translation>Udowodniono: punkty prowadzą do minimum globalnego</translation>
    </message>
    <message>
        <source>The minimum is near {variable} = {x}. Exact arithmetic would have kept it.</source>
        <translation>Minimum leży w pobliżu {variable} = {x}. Arytmetyka dokładna by go nie zgubiła.</translation>
    </message>
    <message>
        <source>f jumps at the minimum.</source>
        <translation>f ma skok w punkcie minimum.</translation>
    </message>
    <message>
        <source>The bracket holds the global minimum, proven, but f jumps there, and is higher on the answer&apos;s side.</source>
        <translation>Udowodniono, że przedział zawiera minimum globalne, ale f ma tam skok i po stronie wyniku jest większa.</translation>
    </message>
    <message>
        <source>f is lower near {variable} = {x}.</source>
        <translation>f jest mniejsza w pobliżu {variable} = {x}.</translation>
    </message>
    <message>
        <source>f falls without bound near {variable} = {x}.</source>
        <translation>f maleje nieograniczenie w pobliżu {variable} = {x}.</translation>
    </message>
    <message>
        <source>There is also a local minimum near {variable} = {x}.</source>
        <translation>Jest też minimum lokalne w pobliżu {variable} = {x}.</translation>
    </message>
    <message>
        <source>There is also a local minimum at the left end, {variable} = {x}.</source>
        <translation>Jest też minimum lokalne na lewym końcu, {variable} = {x}.</translation>
    </message>
    <message>
        <source>There is also a local minimum at the right end, {variable} = {x}.</source>
        <translation>Jest też minimum lokalne na prawym końcu, {variable} = {x}.</translation>
    </message>
    <message>
        <source>There are also other local minima.</source>
        <translation>Są też inne minima lokalne.</translation>
    </message>
    <message>
        <source>The check could not decide whether this is the global minimum.</source>
        <translation>Weryfikacja nie rozstrzygnęła, czy to minimum globalne.</translation>
    </message>
    <message>
        <source>The points lead to the global maximum, proven</source>
        <translation>Udowodniono: punkty prowadzą do maksimum globalnego</translation>
    </message>
    <message>
        <source>A local maximum only</source>
        <translation>Tylko maksimum lokalne</translation>
    </message>
    <message>
        <source>Not the global maximum</source>
        <translation>To nie jest maksimum globalne</translation>
    </message>
    <message>
        <source>There is no maximum</source>
        <translation>Maksimum nie istnieje</translation>
    </message>
    <message>
        <source>Doubles lost the maximum at cut {cut}</source>
        <translation>Typ double zgubił maksimum w cięciu {cut}</translation>
    </message>
    <message>
        <source>The maximum is near {variable} = {x}. Exact arithmetic would have kept it.</source>
        <translation>Maksimum leży w pobliżu {variable} = {x}. Arytmetyka dokładna by go nie zgubiła.</translation>
    </message>
    <message>
        <source>f jumps at the maximum.</source>
        <translation>f ma skok w punkcie maksimum.</translation>
    </message>
    <message>
        <source>The bracket holds the global maximum, proven, but f jumps there, and is lower on the answer&apos;s side.</source>
        <translation>Udowodniono, że przedział zawiera maksimum globalne, ale f ma tam skok i po stronie wyniku jest mniejsza.</translation>
    </message>
    <message>
        <source>f is higher near {variable} = {x}.</source>
        <translation>f jest większa w pobliżu {variable} = {x}.</translation>
    </message>
    <message>
        <source>f rises without bound near {variable} = {x}.</source>
        <translation>f rośnie nieograniczenie w pobliżu {variable} = {x}.</translation>
    </message>
    <message>
        <source>There is also a local maximum near {variable} = {x}.</source>
        <translation>Jest też maksimum lokalne w pobliżu {variable} = {x}.</translation>
    </message>
    <message>
        <source>There is also a local maximum at the left end, {variable} = {x}.</source>
        <translation>Jest też maksimum lokalne na lewym końcu, {variable} = {x}.</translation>
    </message>
    <message>
        <source>There is also a local maximum at the right end, {variable} = {x}.</source>
        <translation>Jest też maksimum lokalne na prawym końcu, {variable} = {x}.</translation>
    </message>
    <message>
        <source>This is a maximum, not a minimum</source>
        <translation>To jest maksimum, a nie minimum</translation>
    </message>
    <message>
        <source>This is a minimum, not a maximum</source>
        <translation>To jest minimum, a nie maksimum</translation>
    </message>
    <message>
        <source>This is an inflection, not an optimum</source>
        <translation>To jest punkt przegięcia, a nie ekstremum</translation>
    </message>
    <message>
        <source>Proven: a local minimum</source>
        <translation>Udowodniono: minimum lokalne</translation>
    </message>
    <message>
        <source>Proven: a local maximum</source>
        <translation>Udowodniono: maksimum lokalne</translation>
    </message>
    <message>
        <source>This point is outside the interval</source>
        <translation>Ten punkt leży poza przedziałem</translation>
    </message>
    <message>
        <source>The nearest point with f′ = 0 is within {distance} of the answer.</source>
        <translation>Najbliższy punkt z f′ = 0 leży nie dalej niż {distance} od wyniku.</translation>
    </message>
    <message>
        <source>f′ is exactly 0 at the answer.</source>
        <translation>W punkcie będącym wynikiem f′ wynosi dokładnie 0.</translation>
    </message>
    <message>
        <source>Give an interval to learn whether it is global.</source>
        <translation>Podaj przedział, aby sprawdzić, czy jest globalne.</translation>
    </message>
    <message>
        <source>No point with f′ = 0 could be proven near the answer.</source>
        <translation>W pobliżu wyniku nie udało się dowieść istnienia punktu, w którym f′ = 0.</translation>
    </message>
    <message>
        <source>The maximum is at the left end; f only falls.</source>
        <translation>Maksimum leży na lewym końcu; f tylko maleje.</translation>
    </message>
    <message>
        <source>The bracket holds the global minimum, proven</source>
        <translation>Udowodniono: przedział końcowy zawiera minimum globalne</translation>
    </message>
    <message>
        <source>The bracket holds the minimum of the interval found, proven</source>
        <translation>Udowodniono: przedział końcowy zawiera minimum ze znalezionego przedziału</translation>
    </message>
    <message>
        <source>The bracket holds the global maximum, proven</source>
        <translation>Udowodniono: przedział końcowy zawiera maksimum globalne</translation>
    </message>
    <message>
        <source>The bracket holds the maximum of the interval found, proven</source>
        <translation>Udowodniono: przedział końcowy zawiera maksimum ze znalezionego przedziału</translation>
    </message>
    <message>
        <source>The maximum is at the right end; f only rises.</source>
        <translation>Maksimum leży na prawym końcu; f tylko rośnie.</translation>
    </message>
    <message>
        <source>There are also other local maxima.</source>
        <translation>Są też inne maksima lokalne.</translation>
    </message>
    <message>
        <source>The check could not decide whether this is the global maximum.</source>
        <translation>Weryfikacja nie rozstrzygnęła, czy to maksimum globalne.</translation>
    </message>
    <message>
        <source>Could not write {path}: you have no permission to write there.</source>
        <translation>Nie można zapisać {path}: brak uprawnień do zapisu w tym miejscu.</translation>
    </message>
    <message>
        <source>Could not write {path}: it is open in another program, such as Excel. Close it.</source>
        <translation>Nie można zapisać {path}: plik jest otwarty w innym programie, np. w Excelu. Zamknij go.</translation>
    </message>
    <message>
        <source>Could not write {path}: the disk is full.</source>
        <translation>Nie można zapisać {path}: dysk jest pełny.</translation>
    </message>
    <message>
        <source>Could not write {path}: its folder does not exist.</source>
        <translation>Nie można zapisać {path}: folder docelowy nie istnieje.</translation>
    </message>
    <message>
        <source>Could not write {path}: that is a folder.</source>
        <translation>Nie można zapisać {path}: to jest folder.</translation>
    </message>
    <message>
        <source>Could not write {path}: {detail}.</source>
        <translation>Nie można zapisać {path}: {detail}.</translation>
    </message>
    <message>
        <source>LaTeX table</source>
        <translation>Tabela LaTeX</translation>
    </message>
    <message>
        <source>Markdown table</source>
        <translation>Tabela Markdown</translation>
    </message>
    <message>
        <source>It is not a Golden Cut problem file.</source>
        <translation>To nie jest plik zadania programu Golden Cut.</translation>
    </message>
    <message>
        <source>The file is damaged or cut short at line {line}, column {column}.</source>
        <translation>Plik jest uszkodzony lub urwany w wierszu {line}, w kolumnie {column}.</translation>
    </message>
    <message>
        <source>It was saved by a newer version of Golden Cut, in format {version}. Update the program to open it.</source>
        <translation>Plik zapisano w nowszej wersji programu Golden Cut, w formacie {version}. Zaktualizuj program, aby go otworzyć.</translation>
    </message>
    <message>
        <source>The file is damaged: “{key}” is missing.</source>
        <translation>Plik jest uszkodzony: brakuje pola „{key}”.</translation>
    </message>
    <message>
        <source>The file is damaged: “{key}” is not a setting.</source>
        <translation>Plik jest uszkodzony: nie ma takiego ustawienia jak „{key}”.</translation>
    </message>
    <message>
        <source>The file is damaged: “{key}” is given twice.</source>
        <translation>Plik jest uszkodzony: pole „{key}” występuje dwukrotnie.</translation>
    </message>
    <message>
        <source>The file is damaged: “{key}” has a value that it cannot take.</source>
        <translation>Plik jest uszkodzony: pole „{key}” ma niedozwoloną wartość.</translation>
    </message>
    <message>
        <source>Could not open {path}: there is no such file.</source>
        <translation>Nie można otworzyć {path}: nie ma takiego pliku.</translation>
    </message>
    <message>
        <source>Could not open {path}: you have no permission to read it.</source>
        <translation>Nie można otworzyć {path}: brak uprawnień do odczytu.</translation>
    </message>
    <message>
        <source>Could not open {path}: that is a folder.</source>
        <translation>Nie można otworzyć {path}: to jest folder.</translation>
    </message>
    <message>
        <source>Could not open {path}: it is not an ordinary file.</source>
        <translation>Nie można otworzyć {path}: to nie jest zwykły plik.</translation>
    </message>
    <message>
        <source>Could not open {path}: it is larger than the limit of {megabytes} MB.</source>
        <translation>Nie można otworzyć {path}: plik przekracza limit {megabytes} MB.</translation>
    </message>
    <message>
        <source>Could not open {path}: {detail}.</source>
        <translation>Nie można otworzyć {path}: {detail}.</translation>
    </message>
    <message>
        <source>Could not open {path}. {reason}</source>
        <translation>Nie można otworzyć {path}. {reason}</translation>
    </message>
    <message>
        <source>Type a formula, such as x^2 - 2x.</source>
        <translation>Wpisz wzór, np. x^2 - 2x.</translation>
    </message>
    <message>
        <source>Type a number, such as 0.5 or 2*pi.</source>
        <translation>Wpisz liczbę, np. 0,5 lub 2*pi.</translation>
    </message>
    <message>
        <source>The formula is longer than the limit of 4,000 characters.</source>
        <translation>Wzór przekracza limit 4000 znaków.</translation>
    </message>
    <message>
        <source>The formula goes beyond the limit of 100 levels of nesting.</source>
        <translation>Wzór przekracza limit 100 poziomów zagnieżdżenia.</translation>
    </message>
    <message>
        <source>This number is beyond the limit: constants must lie within 1e±10000.</source>
        <translation>Ta liczba przekracza limit: stałe muszą mieścić się w zakresie 1e±10000.</translation>
    </message>
    <message>
        <source>The formula is too long or too deeply nested to be shown typeset.</source>
        <translation>Wzór jest zbyt długi lub zbyt głęboko zagnieżdżony, aby pokazać go w zapisie matematycznym.</translation>
    </message>
    <message>
        <source>The character {character} has no meaning in a formula. Remove it.</source>
        <translation>Znak {character} nic nie znaczy we wzorze. Usuń go.</translation>
    </message>
    <message>
        <source>A dot belongs inside a number, as in 0.5. To multiply, write *.</source>
        <translation>Kropka może stać tylko w liczbie, np. 0.5. Mnożenie zapisz znakiem *.</translation>
    </message>
    <message>
        <source>A colon has no meaning here. To divide, write /.</source>
        <translation>Dwukropek nic tu nie znaczy. Dzielenie zapisz znakiem /.</translation>
    </message>
    <message>
        <source>Write a percentage as a/100, and a remainder as a - b*floor(a/b).</source>
        <translation>Procent zapisz jako a/100, a resztę z dzielenia jako a - b*floor(a/b).</translation>
    </message>
    <message>
        <source>In place of //, write a/b, or floor(a/b) to round down.</source>
        <translation>Zamiast // napisz a/b albo floor(a/b), aby zaokrąglić w dół.</translation>
    </message>
    <message>
        <source>There is no double factorial. For a factorial of a factorial, write (x!)!.</source>
        <translation>Silnia podwójna nie jest obsługiwana. Silnię z silni zapisz jako (x!)!.</translation>
    </message>
    <message>
        <source>{typed} looks like an element of an array. Write the variable without an index.</source>
        <translation>{typed} wygląda jak element tablicy. Zapisz zmienną bez indeksu.</translation>
    </message>
    <message>
        <source>{name} is not a finite number. Use a finite one.</source>
        <translation>{name} nie jest liczbą skończoną. Podaj liczbę skończoną.</translation>
    </message>
    <message>
        <source>{typed} is not a number. Use one decimal point or comma, and no thousands separators.</source>
        <translation>{typed} nie jest liczbą. Użyj jednego przecinka lub jednej kropki dziesiętnej, bez separatorów tysięcy.</translation>
    </message>
    <message>
        <source>{name} is not a known name. Did you mean {suggestion}?</source>
        <translation>Nazwa {name} nie jest znana. Czy chodziło o {suggestion}?</translation>
    </message>
    <message>
        <source>The LaTeX command {name} cannot be read. Write this part without it.</source>
        <translation>Nie można odczytać polecenia LaTeX-a {name}. Zapisz ten fragment bez niego.</translation>
    </message>
    <message>
        <source>{typed} is split over two lines, and may have lost a power or a fraction bar.</source>
        <translation>Zapis {typed} zajmuje dwa wiersze i mógł zgubić wykładnik albo kreskę ułamkową.</translation>
    </message>
    <message>
        <source>{typed} may be a factor, or may only number the formula or give its interval.</source>
        <translation>{typed} może być czynnikiem albo tylko numerem wzoru lub jego przedziałem.</translation>
    </message>
    <message>
        <source>{typed} may be a slip, or come from copying a formula more than once.</source>
        <translation>{typed} może być literówką albo skutkiem kilkukrotnego skopiowania wzoru.</translation>
    </message>
    <message>
        <source>The formula seems to have been copied more than once. Keep one copy.</source>
        <translation>Wzór wygląda na skopiowany więcej niż raz. Zostaw jedną kopię.</translation>
    </message>
    <message>
        <source>A spreadsheet applies the minus in {typed} before the power. Write {one} or {other}.</source>
        <translation>Arkusz stosuje minus w {typed} przed potęgowaniem. Napisz {one} albo {other}.</translation>
    </message>
    <message>
        <source>Spreadsheets and MATLAB work {typed} from the left, unlike mathematics. Write {one} or {other}.</source>
        <translation>Arkusze i MATLAB liczą {typed} od lewej, inaczej niż w matematyce. Napisz {one} albo {other}.</translation>
    </message>
    <message>
        <source>In C, Java and their kin, {typed} drops the remainder. Write {one} or {other}.</source>
        <translation>W C, Javie i podobnych językach {typed} gubi resztę z dzielenia. Napisz {one} albo {other}.</translation>
    </message>
    <message>
        <source>{typed} has two conventions. Write arcctg for values from 0 to π, or acot for values from −π/2 to π/2.</source>
        <translation>{typed} ma dwie konwencje. Napisz arcctg dla wartości od 0 do π albo acot dla wartości od −π/2 do π/2.</translation>
    </message>
    <message>
        <source>{typed} may end in a unit or in a factor. Write {one} or {other}.</source>
        <translation>{typed} może kończyć się jednostką albo czynnikiem. Napisz {one} albo {other}.</translation>
    </message>
    <message>
        <source>The units {first} and {second} are mixed. Give every value in the same one.</source>
        <translation>Pomieszano jednostki {first} i {second}. Podaj wszystkie wartości w tej samej.</translation>
    </message>
    <message>
        <source>It is not clear what {typed} stands for. Is it the tolerance?</source>
        <translation>Nie wiadomo, co oznacza {typed}. Czy to dokładność?</translation>
    </message>
    <message>
        <source>It is not clear what {typed} stands for. Is it a count of iterations or of evaluations?</source>
        <translation>Nie wiadomo, co oznacza {typed}. Czy to liczba iteracji, czy obliczeń f?</translation>
    </message>
    <message>
        <source>The text has words that are not known, such as “{typed}”. Is a minimum or a maximum wanted?</source>
        <translation>W tekście są nieznane słowa, na przykład „{typed}”. Czy szukać minimum, czy maksimum?</translation>
    </message>
    <message>
        <source>The text says “{typed}”, which does not settle the goal. Is a minimum or a maximum wanted?</source>
        <translation>W tekście jest „{typed}”, co nie rozstrzyga celu. Czy szukać minimum, czy maksimum?</translation>
    </message>
    <message>
        <source>{typed} is read as {one}. For the other reading, write {other}.</source>
        <translation>{typed} odczytano jako {one}. Drugie znaczenie zapisz jako {other}.</translation>
    </message>
    <message>
        <source>A subscript belongs to a name or to log, as in x_1 and log_2(x).</source>
        <translation>Indeks dolny może mieć nazwa albo log, jak w x_1 i log_2(x).</translation>
    </message>
    <message>
        <source>{name} is not a known function, and has no definition.</source>
        <translation>{name} nie jest znaną funkcją i nie ma definicji.</translation>
    </message>
    <message>
        <source>The variable is {variable}, and no value is given for {names}. Add one: {first} = …</source>
        <translation>Zmienną jest {variable}, a brakuje wartości dla: {names}. Dodaj definicję: {first} = …</translation>
    </message>
    <message>
        <source>sqr is the square in Pascal and the root in BASIC. Write x^2 or sqrt(x).</source>
        <translation>sqr to kwadrat w Pascalu, a pierwiastek w BASIC-u. Napisz x^2 albo sqrt(x).</translation>
    </message>
    <message>
        <source>This is a whole interval, but one number is needed here.</source>
        <translation>To cały przedział, a tu potrzebna jest jedna liczba.</translation>
    </message>
    <message>
        <source>The text says “{typed}”, but only the minimum or maximum of a formula can be found. Write out the function that is to be searched.</source>
        <translation>W tekście jest „{typed}”, a program znajduje tylko minimum lub maksimum wzoru. Wpisz wprost funkcję, którą trzeba przeszukać.</translation>
    </message>
    <message>
        <source>“{typed}” stands right before the formula, and is not a known word or function. If it is no part of the formula, put a colon after it.</source>
        <translation>„{typed}” stoi tuż przed wzorem, a nie jest znanym słowem ani funkcją. Jeśli nie należy do wzoru, postaw po nim dwukropek.</translation>
    </message>
    <message>
        <source>The argument {typed} may change the problem, and cannot be read. Take it out.</source>
        <translation>Argument {typed} może zmieniać zadanie, a nie da się go odczytać. Usuń go.</translation>
    </message>
    <message>
        <source>No point of the interval meets the constraint at {typed}.</source>
        <translation>Żaden punkt przedziału nie spełnia ograniczenia z wartością {typed}.</translation>
    </message>
    <message>
        <source>{typed} may have lost a power. Write {one} or {other}.</source>
        <translation>Zapis {typed} mógł zgubić wykładnik. Napisz {one} albo {other}.</translation>
    </message>
    <message>
        <source>{typed} can be grouped in two ways. Write {one} or {other}.</source>
        <translation>W zapisie {typed} nawiasy można wstawić na dwa sposoby. Napisz {one} albo {other}.</translation>
    </message>
    <message>
        <source>{typed} can be two different numbers. Write {one} or {other}.</source>
        <translation>{typed} może oznaczać dwie różne liczby. Napisz {one} albo {other}.</translation>
    </message>
    <message>
        <source>{typed} has two readings. Write {one} or {other}.</source>
        <translation>Zapis {typed} ma dwa znaczenia. Napisz {one} albo {other}.</translation>
    </message>
    <message>
        <source>A number is needed here, such as 0.5 or 2*pi, but {name} has no fixed value.</source>
        <translation>Tu potrzebna jest liczba, na przykład 0,5 lub 2*pi, a {name} nie ma stałej wartości.</translation>
    </message>
    <message>
        <source>{name} cannot be the variable. Use a name other than e and π.</source>
        <translation>{name} nie może być zmienną. Użyj nazwy innej niż e i π.</translation>
    </message>
    <message>
        <source>This {opening} is never closed. Add {closing}.</source>
        <translation>Ten nawias {opening} nie został zamknięty. Dodaj {closing}.</translation>
    </message>
    <message>
        <source>This {closing} closes nothing. Remove it, or add the opening bracket.</source>
        <translation>Ten nawias {closing} niczego nie zamyka. Usuń go albo dodaj nawias otwierający.</translation>
    </message>
    <message>
        <source>{opening} is closed by {closing}. Close it with {expected}.</source>
        <translation>Nawias {opening} zamknięto znakiem {closing}. Zamknij go znakiem {expected}.</translation>
    </message>
    <message>
        <source>A number, the variable or a function is missing before {token}.</source>
        <translation>Brakuje liczby, zmiennej lub funkcji przed {token}.</translation>
    </message>
    <message>
        <source>A number, the variable or a function is missing after {token}.</source>
        <translation>Brakuje liczby, zmiennej lub funkcji po {token}.</translation>
    </message>
    <message>
        <source>{name} needs an argument, as in {name}(x).</source>
        <translation>{name} wymaga argumentu, np. {name}(x).</translation>
    </message>
    <message>
        <source>Write an angle as 90°, or choose angles in degrees and leave the word out.</source>
        <translation>Zapisz kąt jako 90° albo wybierz kąty w stopniach i pomiń to słowo.</translation>
    </message>
    <message>
        <source>{token} cannot stand here. Check what comes before it, or add brackets.</source>
        <translation>{token} nie może stać w tym miejscu. Sprawdź, co jest wcześniej, albo dodaj nawiasy.</translation>
    </message>
    <message>
        <source>Put both parts of the fraction in braces, as in \frac{{1}}{{23}}.</source>
        <translation>Ujmij licznik i mianownik w nawiasy klamrowe, np. \frac{{1}}{{23}}.</translation>
    </message>
    <message>
        <source>{left} and {right} have no operator between them. Add one, or remove the space.</source>
        <translation>Między {left} a {right} nie ma znaku działania. Dodaj go albo usuń spację.</translation>
    </message>
    <message>
        <source>{token} separates arguments only in a function such as max(a, b). A decimal comma has a digit on each side.</source>
        <translation>Znak {token} rozdziela argumenty tylko w funkcji takiej jak max(a, b). Przecinek dziesiętny musi mieć cyfry po obu stronach.</translation>
    </message>
    <message>
        <source>Separate the arguments with commas or with semicolons, not with both.</source>
        <translation>Rozdziel argumenty albo przecinkami, albo średnikami, nie jednymi i drugimi.</translation>
    </message>
    <message>
        <source>{name} takes one argument, not {count}.</source>
        <translation>{name} przyjmuje jeden argument, a podano ich {count}.</translation>
    </message>
    <message>
        <source>Wrong number of arguments: {count}. Write {usage}, with semicolons in place of the commas if a number has a decimal comma.</source>
        <translation>Zła liczba argumentów: {count}. Napisz {usage}, ze średnikami zamiast przecinków, jeśli któraś liczba ma przecinek dziesiętny.</translation>
    </message>
    <message>
        <source>{name}^-1 is not a known inverse. For the reciprocal, write 1/{name}(…).</source>
        <translation>{name}^-1 nie jest znaną funkcją odwrotną. Odwrotność zapisz jako 1/{name}(…).</translation>
    </message>
    <message>
        <source>This is an equation. Type only the function, such as x^2 - 2x.</source>
        <translation>To jest równanie. Wpisz samą funkcję, np. x^2 - 2x.</translation>
    </message>
    <message>
        <source>A comparison is not a value. Use it as in if(x &lt; 1, a, b).</source>
        <translation>Porównanie nie jest wartością. Użyj go tak: if(x &lt; 1, a, b).</translation>
    </message>
    <message>
        <source>A condition is needed here, such as x &lt; 1.</source>
        <translation>Tu potrzebny jest warunek, np. x &lt; 1.</translation>
    </message>
    <message>
        <source>Chained comparisons cannot be nested. Write a &lt; b &lt; c as a &lt; b and b &lt; c.</source>
        <translation>Nierówności podwójnych nie można zagnieżdżać. Zamiast a &lt; b &lt; c napisz a &lt; b and b &lt; c.</translation>
    </message>
    <message>
        <source>Write a choice between cases as if(condition, a, b).</source>
        <translation>Wybór między przypadkami zapisz jako if(warunek, a, b).</translation>
    </message>
    <message>
        <source>This LaTeX environment cannot be read. Write the formula alone.</source>
        <translation>Tego środowiska LaTeX nie można odczytać. Wpisz sam wzór.</translation>
    </message>
    <message>
        <source>This table cannot be read. Write each value on its own line, as in m = 80.</source>
        <translation>Nie można odczytać tej tabeli. Wpisz każdą wartość w osobnym wierszu, na przykład m = 80.</translation>
    </message>
    <message>
        <source>There are two formulas here: “{first}” and “{second}”. Keep one.</source>
        <translation>Są tu dwa wzory: „{first}” i „{second}”. Zostaw jeden.</translation>
    </message>
    <message>
        <source>A constraint must be written as an interval, such as 0 ≤ x ≤ 4.</source>
        <translation>Ograniczenie trzeba zapisać jako przedział, na przykład 0 ≤ x ≤ 4.</translation>
    </message>
    <message>
        <source>It is not clear what {typed} stands for. Take it out, and give it in its field.</source>
        <translation>Nie wiadomo, co oznacza {typed}. Usuń tę liczbę i podaj ją we właściwym polu.</translation>
    </message>
    <message>
        <source>{typed} disagrees with an interval or a setting stated before it. Keep one.</source>
        <translation>{typed} nie zgadza się z podanym wcześniej przedziałem lub ustawieniem. Zostaw jedno z nich.</translation>
    </message>
    <message>
        <source>In the definition of {name}: {reason}</source>
        <translation>W definicji {name}: {reason}</translation>
    </message>
    <message>
        <source>Write a name, = and a formula, as in m = 80.</source>
        <translation>Wpisz nazwę, znak = i wzór, na przykład m = 80.</translation>
    </message>
    <message>
        <source>{name} is defined twice. Keep one definition.</source>
        <translation>{name} ma dwie definicje. Zostaw jedną.</translation>
    </message>
    <message>
        <source>The definitions go round in a circle: {names}.</source>
        <translation>Definicje tworzą błędne koło: {names}.</translation>
    </message>
    <message>
        <source>There are more definitions than the limit of 200.</source>
        <translation>Liczba definicji przekracza limit 200.</translation>
    </message>
    <message>
        <source>With its definitions written out, the formula is beyond the limit of 10,000 parts.</source>
        <translation>Po podstawieniu definicji wzór przekracza limit 10 000 elementów.</translation>
    </message>
    <message>
        <source>With its definitions written out, the formula is beyond the limit of 500 levels.</source>
        <translation>Po podstawieniu definicji wzór przekracza limit 500 poziomów.</translation>
    </message>
    <message>
        <source>{value} iterations</source>
        <translation>iteracje: {value}</translation>
    </message>
    <message>
        <source>{value} evaluations</source>
        <translation>obliczenia f: {value}</translation>
    </message>
    <message>
        <source>relative error {value}</source>
        <translation>błąd względny {value}</translation>
    </message>
    <message>
        <source>{value} of the interval</source>
        <translation>{value} przedziału</translation>
    </message>
    <message>
        <source>With “{typed}”, the text gives more than one rule for stopping. Choose one.</source>
        <translation>Razem z „{typed}” tekst podaje więcej niż jeden warunek stopu. Wybierz jeden.</translation>
    </message>
    <message>
        <source>The text says “{typed}”, which does not clearly name a method that is offered. Choose the method to use.</source>
        <translation>W tekście jest „{typed}”, a to nie wskazuje jasno żadnej z dostępnych metod. Wybierz metodę.</translation>
    </message>
    <message>
        <source>Any of the cells {names} could be the variable. Choose it, and give the rest values.</source>
        <translation>Zmienną może być każda z komórek {names}. Wybierz ją, a pozostałym nadaj wartości.</translation>
    </message>
    <message>
        <source>Several values are given: {typed}. Choose one.</source>
        <translation>Podano kilka wartości: {typed}. Wybierz jedną.</translation>
    </message>
    <message>
        <source>The text asks about “{typed}”, which may not be what the formula gives. If the formula itself is to be searched, is its minimum or its maximum wanted?</source>
        <translation>Tekst pyta o „{typed}”, a wzór może opisywać coś innego. Jeśli przeszukać sam wzór, to czy szukać minimum, czy maksimum?</translation>
    </message>
    <message>
        <source>log is read as the natural logarithm, ln. For base 10, write lg or log10.</source>
        <translation>log odczytano jako logarytm naturalny, ln. Logarytm dziesiętny to lg lub log10.</translation>
    </message>
    <message>
        <source>{typed} is read as a logarithm to base {base}. To name the base, write log_b(x).</source>
        <translation>{typed} odczytano jako logarytm o podstawie {base}. Aby wskazać podstawę, napisz log_b(x).</translation>
    </message>
    <message>
        <source>The bars can be paired in two ways, and are read as {taken}. To pair them otherwise, write abs(…).</source>
        <translation>Kreski można połączyć w pary na dwa sposoby; odczytano je jako {taken}. Aby połączyć je inaczej, użyj abs(…).</translation>
    </message>
    <message>
        <source>{typed} is negative for a negative argument. For values between 0 and π, write arcctg.</source>
        <translation>{typed} ma dla ujemnego argumentu wartość ujemną. Wartości między 0 a π daje arcctg.</translation>
    </message>
    <message>
        <source>{typed} is read as one name. For a product, put * between the letters.</source>
        <translation>{typed} odczytano jako jedną nazwę. Aby otrzymać iloczyn, wstaw * między litery.</translation>
    </message>
    <message>
        <source>{typed} after a number is read as its type in C. For a product, write *{typed}.</source>
        <translation>{typed} po liczbie odczytano jako jej typ w języku C. Aby otrzymać iloczyn, napisz *{typed}.</translation>
    </message>
    <message>
        <source>{typed} is read as numbering, and left out. For a factor, join it with *.</source>
        <translation>{typed} odczytano jako numerację i pominięto. Jeśli to czynnik, dołącz go znakiem *.</translation>
    </message>
    <message>
        <source>{typed} is read as the interval. For a factor, join it with *.</source>
        <translation>{typed} odczytano jako przedział. Jeśli to czynnik, dołącz go znakiem *.</translation>
    </message>
    <message>
        <source>“{typed}” is left out.</source>
        <translation>Pominięto „{typed}”.</translation>
    </message>
    <message>
        <source>The unit {typed} is left out, and the number is not converted.</source>
        <translation>Jednostkę {typed} pominięto, a liczby nie przeliczono.</translation>
    </message>
    <message>
        <source>The value of {name} is not used.</source>
        <translation>Wartość {name} nie jest używana.</translation>
    </message>
    <message>
        <source>e has this value throughout the formula. For the exponential, write exp(x).</source>
        <translation>e ma tę wartość w całym wzorze. Funkcję wykładniczą zapisz jako exp(x).</translation>
    </message>
    <message>
        <source>The formula states {stated}, but {given} is given and is used.</source>
        <translation>We wzorze podano {stated}, ale osobno podano {given} i ta wartość obowiązuje.</translation>
    </message>
    <message>
        <source>The constraint in the text moves this end from {given} to {stated}.</source>
        <translation>Ograniczenie z tekstu przesuwa ten koniec z {given} do {stated}.</translation>
    </message>
    <message>
        <source>The text also names the method “{typed}”, which is not used.</source>
        <translation>Tekst wymienia też metodę „{typed}”, która nie jest używana.</translation>
    </message>
    <message>
        <source>The formula states a count, {count}, but another rule for stopping is given.</source>
        <translation>Wzór podaje liczbę {count}, ale obowiązuje inny, podany osobno warunek stopu.</translation>
    </message>
    <message>
        <source>Angles are in degrees, so π in {typed} is about 3.14°. For half a turn, write 180.</source>
        <translation>Kąty są w stopniach, więc π w {typed} to około 3,14°. Kąt półpełny zapisz jako 180.</translation>
    </message>
    <message>
        <source>division by zero</source>
        <translation>dzielenie przez zero</translation>
    </message>
    <message>
        <source>the square root of a negative number</source>
        <translation>pierwiastek kwadratowy z liczby ujemnej</translation>
    </message>
    <message>
        <source>a fractional power of a negative number</source>
        <translation>potęga liczby ujemnej o wykładniku ułamkowym</translation>
    </message>
    <message>
        <source>the logarithm of zero or a negative number</source>
        <translation>logarytm z zera lub z liczby ujemnej</translation>
    </message>
    <message>
        <source>{function} of a number outside its domain</source>
        <translation>argument spoza dziedziny funkcji {function}</translation>
    </message>
    <message>
        <source>a point that meets none of the conditions</source>
        <translation>punkt, który nie spełnia żadnego z warunków</translation>
    </message>
    <message>
        <source>a pole of {function}</source>
        <translation>biegun funkcji {function}</translation>
    </message>
    <message>
        <source>a value too large for a double</source>
        <translation>wartość zbyt duża dla typu double</translation>
    </message>
    <message>
        <source>a value too large to compute</source>
        <translation>wartość zbyt duża, by ją obliczyć</translation>
    </message>
    <message>
        <source>a value too near zero to compute with</source>
        <translation>wartość zbyt bliska zera, by na niej liczyć</translation>
    </message>
    <message>
        <source>This has no value: it involves {reason}.</source>
        <translation>To wyrażenie nie ma wartości: występuje w nim {reason}.</translation>
    </message>
    <message>
        <source>A constant here is beyond the limit: sizes run from 1e-10000 to 1e10000.</source>
        <translation>Jedna ze stałych przekracza limit: dozwolone są wielkości od 1e-10000 do 1e10000.</translation>
    </message>
    <message>
        <source>The interval reaches past 1.8e308, the largest double. Use exact arithmetic.</source>
        <translation>Przedział sięga poza 1,8e308, największą liczbę typu double. Użyj arytmetyki dokładnej.</translation>
    </message>
    <message>
        <source>This must be greater than zero.</source>
        <translation>Ta wartość musi być większa od zera.</translation>
    </message>
    <message>
        <source>The tolerance is below the limit of 1e-300.</source>
        <translation>Dokładność jest poniżej limitu 1e-300.</translation>
    </message>
    <message>
        <source>The number of cuts would be {cuts}, over the limit of 5,000 iterations.</source>
        <translation>Liczba cięć wyniosłaby {cuts}, a limit to 5000 iteracji.</translation>
    </message>
    <message>
        <source>“{value}” is not one of: {choices}.</source>
        <translation>„{value}” nie jest żadną z wartości: {choices}.</translation>
    </message>
    <message>
        <source>This must be a whole number, {least} or more.</source>
        <translation>Tu potrzebna jest liczba całkowita, co najmniej {least}.</translation>
    </message>
    <message>
        <source>Fix the count of iterations or of evaluations, not both.</source>
        <translation>Ustal albo liczbę iteracji, albo liczbę obliczeń f, nie obie naraz.</translation>
    </message>
    <message>
        <source>A fixed count replaces the stop rule: choose one or the other.</source>
        <translation>Ustalona liczba kroków zastępuje kryterium stopu: wybierz jedno z dwojga.</translation>
    </message>
    <message>
        <source>Each cut takes two evaluations here, so the count must be even.</source>
        <translation>Każde cięcie wymaga tu dwóch obliczeń f, więc ich liczba musi być parzysta.</translation>
    </message>
    <message>
        <source>The ratio is the share of the bracket that a cut keeps, so it lies between 0.5 and 1: 0.618, not 0.382 or 1.618.</source>
        <translation>Proporcja to część przedziału, która zostaje po cięciu, więc leży między 0,5 a 1. Wpisz np. 0,618, a nie 0,382 ani 1,618.</translation>
    </message>
    <message>
        <source>The gap must be less than the tolerance: no bracket gets narrower than the gap.</source>
        <translation>Odstęp musi być mniejszy od dokładności: przedział nigdy nie będzie węższy niż odstęp.</translation>
    </message>
    <message>
        <source>The gap must be less than {room}, or the probes leave the bracket.</source>
        <translation>Odstęp musi być mniejszy niż {room}, inaczej punkty próbne wyjdą poza przedział.</translation>
    </message>
    <message>
        <source>The gap is below the limit of 1e-310.</source>
        <translation>Odstęp jest poniżej limitu 1e-310.</translation>
    </message>
    <message>
        <source>{method}: this method has no ratio to round.</source>
        <translation>{method}: w tej metodzie nie ma proporcji do zaokrąglenia.</translation>
    </message>
    <message>
        <source>{method}: this method has no gap between its probes.</source>
        <translation>{method}: w tej metodzie nie ustala się odstępu między punktami próbnymi.</translation>
    </message>
    <message>
        <source>{method}: reuse cannot be turned off for this method.</source>
        <translation>{method}: w tej metodzie nie można wyłączyć ponownego użycia punktu.</translation>
    </message>
    <message>
        <source>{method}: this method gives a tie to the newer point, not to a side.</source>
        <translation>{method}: w tej metodzie remis wygrywa nowszy punkt, a nie wybrana strona.</translation>
    </message>
    <message>
        <source>{method}: this method plans its steps from an absolute tolerance.</source>
        <translation>{method}: ta metoda planuje kroki na podstawie dokładności bezwzględnej.</translation>
    </message>
    <message>
        <source>{method}: this method cannot meet that stop rule. Choose one of: {choices}.</source>
        <translation>{method}: ta metoda nie może spełnić tego warunku stopu. Wybierz jeden z: {choices}.</translation>
    </message>
    <message>
        <source>{method}: this method starts from points and keeps no bracket.</source>
        <translation>{method}: ta metoda zaczyna od punktów i nie utrzymuje przedziału.</translation>
    </message>
    <message>
        <source>{method}: the answer of this method is always its last point.</source>
        <translation>{method}: wynikiem tej metody jest zawsze jej ostatni punkt.</translation>
    </message>
    <message>
        <source>{method}: this method starts from an interval, not from points.</source>
        <translation>{method}: ta metoda zaczyna od przedziału, a nie od punktów.</translation>
    </message>
    <message>
        <source>{method}: this method has no choice of points to keep.</source>
        <translation>{method}: w tej metodzie nie wybiera się zachowywanych punktów.</translation>
    </message>
    <message>
        <source>{method}: this method cannot keep to the steps of a resolution.</source>
        <translation>{method}: ta metoda nie może trzymać się kroków rozdzielczości.</translation>
    </message>
    <message>
        <source>{method}: this method needs f′, so it needs a formula.</source>
        <translation>{method}: ta metoda potrzebuje f′, więc wymaga wzoru.</translation>
    </message>
    <message>
        <source>{method}: this method uses f′ and not f, so count its iterations instead.</source>
        <translation>{method}: ta metoda używa f′, a nie f, więc podaj liczbę iteracji.</translation>
    </message>
    <message>
        <source>The derivative of this formula is too long to work with. Choose a method that needs none.</source>
        <translation>Pochodna tego wzoru jest zbyt długa. Wybierz metodę, która jej nie potrzebuje.</translation>
    </message>
    <message>
        <source>{method}: the number of start points must be {count}. Separate them with “;”.</source>
        <translation>{method}: liczba punktów startowych musi wynosić {count}. Rozdziel je znakiem „;”.</translation>
    </message>
    <message>
        <source>The start points must differ from each other.</source>
        <translation>Punkty startowe muszą się od siebie różnić.</translation>
    </message>
    <message>
        <source>Give the start points, or a start point with a step, but not both.</source>
        <translation>Podaj punkty startowe albo punkt startowy z krokiem, ale nie jedno i drugie.</translation>
    </message>
    <message>
        <source>This must be a whole number from 0 to 300.</source>
        <translation>To musi być liczba całkowita od 0 do 300.</translation>
    </message>
    <message>
        <source>Measured values are not rounded. To round the points, set a resolution.</source>
        <translation>Zmierzonych wartości się nie zaokrągla. Aby zaokrąglać punkty, ustaw rozdzielczość.</translation>
    </message>
    <message>
        <source>The first cut takes three evaluations and each other two, so the count must be odd.</source>
        <translation>Pierwsze cięcie wymaga trzech obliczeń funkcji, a każde następne dwóch, więc liczba musi być nieparzysta.</translation>
    </message>
    <message>
        <source>The cap is over the limit of 5,000 iterations.</source>
        <translation>Limit cięć nie może przekraczać 5000 iteracji.</translation>
    </message>
    <message>
        <source>A percentage selects the relative rule, so it cannot be a half-width.</source>
        <translation>Procent oznacza kryterium względne, więc nie może być połową szerokości.</translation>
    </message>
    <message>
        <source>A percentage selects the relative rule, so it cannot bound a slope or a value.</source>
        <translation>Procent wybiera warunek względny, więc nie może ograniczać pochodnej ani wartości.</translation>
    </message>
    <message>
        <source>This is used only with a start point.</source>
        <translation>To ustawienie działa tylko z punktem startowym.</translation>
    </message>
    <message>
        <source>There is no interval. Give both ends (from and to), or a start point and a step, or state it in the formula: x^2 on [0, 2].</source>
        <translation>Brakuje przedziału. Podaj oba końce (od i do) lub punkt startowy i krok albo zapisz przedział we wzorze: x^2 dla x ∈ [0; 2].</translation>
    </message>
    <message>
        <source>A start point needs a first step, such as 0.1.</source>
        <translation>Punkt startowy wymaga pierwszego kroku, na przykład 0,1.</translation>
    </message>
    <message>
        <source>The step must not be zero.</source>
        <translation>Krok nie może być zerem.</translation>
    </message>
    <message>
        <source>In doubles this step is too small to move away from the start point.</source>
        <translation>W typie double ten krok jest za mały, by oddalić się od punktu startowego.</translation>
    </message>
    <message>
        <source>The growth must be greater than 1, such as 2.</source>
        <translation>Współczynnik wzrostu musi być większy od 1, na przykład 2.</translation>
    </message>
    <message>
        <source>The start point lies beyond a wall.</source>
        <translation>Punkt startowy leży poza ograniczeniem.</translation>
    </message>
    <message>
        <source>The start point must be the lower wall plus a multiple of the resolution.</source>
        <translation>Punkt startowy musi być równy dolnemu ograniczeniu plus wielokrotność rozdzielczości.</translation>
    </message>
    <message>
        <source>This needs a formula: without one, the answer is the best point measured.</source>
        <translation>To wymaga wzoru: bez niego wynikiem jest najlepszy zmierzony punkt.</translation>
    </message>
    <message>
        <source>“{text}” is not a number.</source>
        <translation>„{text}” nie jest liczbą.</translation>
    </message>
    <message>
        <source>No value was given: the line is empty.</source>
        <translation>Nie podano wartości: wiersz jest pusty.</translation>
    </message>
    <message>
        <source>“{text}” is not a finite number.</source>
        <translation>„{text}” nie jest skończoną liczbą.</translation>
    </message>
    <message>
        <source>The comma in “{text}” could mark decimals or thousands: use a decimal point.</source>
        <translation>Przecinek w „{text}” może oddzielać część ułamkową albo tysiące: użyj kropki dziesiętnej.</translation>
    </message>
    <message>
        <source>{detail}. See --help.</source>
        <translation>{detail}. Zobacz --help.</translation>
    </message>
    <message>
        <source>The global optimum is located by the check, so the check cannot be skipped.</source>
        <translation>Optimum globalne jest wyznaczane podczas weryfikacji, więc nie można jej pominąć.</translation>
    </message>
    <message>
        <source>The ends were in reverse order and were swapped.</source>
        <translation>Końce podano w odwrotnej kolejności, więc zamieniono je miejscami.</translation>
    </message>
    <message>
        <source>f has no value at the answer itself: {reason}.</source>
        <translation>f nie ma wartości w samym punkcie wyniku: {reason}.</translation>
    </message>
    <message>
        <source>Doubles cannot place two distinct probes in a bracket of width {width}, so the search stalled. Exact arithmetic goes further.</source>
        <translation>W typie double nie da się umieścić dwóch różnych punktów próbnych w przedziale o szerokości {width}, więc obliczenia utknęły. Arytmetyka dokładna sięga dalej.</translation>
    </message>
    <message>
        <source>The points met when they were rounded, so the search stalled. Keep more decimals.</source>
        <translation>Po zaokrągleniu punkty się pokryły, więc poszukiwanie utknęło. Zachowaj więcej miejsc po przecinku.</translation>
    </message>
    <message>
        <source>The arithmetic has no digits left for another step, so the search stalled.</source>
        <translation>W tej arytmetyce brakuje cyfr na kolejny krok, więc poszukiwanie utknęło.</translation>
    </message>
    <message>
        <source>The search stopped at iteration {count}, before its stop rule was met.</source>
        <translation>Poszukiwanie zatrzymało się na iteracji {count}, zanim spełniono warunek stopu.</translation>
    </message>
    <message>
        <source>The end at {x} is stuck: only the other end moves, so the bracket does not close.</source>
        <translation>Koniec w punkcie {x} stoi w miejscu: przesuwa się tylko drugi, więc przedział się nie domyka.</translation>
    </message>
    <message>
        <source>This method starts from one point, so the step is not used.</source>
        <translation>Ta metoda zaczyna od jednego punktu, więc krok nie jest używany.</translation>
    </message>
    <message>
        <source>The best values measured are equal, so they give no parabola and the search stalled. More digits may tell them apart.</source>
        <translation>Najlepsze zmierzone wartości są równe, więc nie dają paraboli i szukanie utknęło. Więcej cyfr może je rozróżnić.</translation>
    </message>
    <message>
        <source>The best values measured are equal, with nothing worse on one side, so the search stalled. The optimum may be anywhere in the bracket. More digits may tell them apart.</source>
        <translation>Najlepsze zmierzone wartości są równe, a po jednej stronie nie ma gorszej, więc poszukiwanie utknęło. Optimum może leżeć w dowolnym miejscu przedziału. Więcej cyfr może je rozróżnić.</translation>
    </message>
    <message>
        <source>The best point measured lies outside the final bracket, {lower} to {upper}.</source>
        <translation>Najlepszy zmierzony punkt leży poza końcowym przedziałem, od {lower} do {upper}.</translation>
    </message>
    <message>
        <source>The search reached the limit of 5,000 cuts before its stop rule was met.</source>
        <translation>Osiągnięto limit 5000 cięć przed spełnieniem kryterium stopu.</translation>
    </message>
    <message>
        <source>The search reached the limit of 5,000 cuts: the relative rule divides by the best point, so it is never met when the optimum is at or very near 0.</source>
        <translation>Osiągnięto limit 5000 cięć: w kryterium względnym dzieli się przez najlepszy punkt, więc nie da się go spełnić, gdy optimum leży w zerze lub bardzo blisko 0.</translation>
    </message>
    <message>
        <source>The search reached its cap, at cut {cuts}, before its stop rule was met.</source>
        <translation>Poszukiwanie osiągnęło limit przy cięciu {cuts}, zanim zostało spełnione kryterium stopu.</translation>
    </message>
    <message>
        <source>A percentage selects the relative rule: the search stops at εₐ ≤ {percent}%.</source>
        <translation>Procent oznacza kryterium względne: poszukiwanie kończy się przy εₐ ≤ {percent}%.</translation>
    </message>
    <message>
        <source>The bracket found runs from {lower} to {upper}. The verdict is about it alone.</source>
        <translation>Znaleziony przedział sięga od {lower} do {upper}. Werdykt dotyczy tylko jego.</translation>
    </message>
    <message>
        <source>The values show that the function is not unimodal, or is noisy: the one at {middle} is worse than those at {left} and {right}. The bracket may not hold the optimum.</source>
        <translation>Wartości pokazują, że funkcja nie jest unimodalna albo jest zaszumiona: wartość w {middle} jest gorsza niż w {left} i w {right}. Przedział może nie zawierać optimum.</translation>
    </message>
    <message>
        <source>At cut {cut} neither values nor slopes told the probes apart, so no error bound is promised.</source>
        <translation>W cięciu {cut} ani wartości, ani pochodne nie rozróżniły punktów próbnych, więc oszacowanie błędu nie jest gwarantowane.</translation>
    </message>
    <message>
        <source>Searched from {lower} to {upper}, around the global optimum.</source>
        <translation>Przeszukano przedział od {lower} do {upper}, wokół optimum globalnego.</translation>
    </message>
    <message>
        <source>The check located no global optimum, so the whole interval was searched.</source>
        <translation>Weryfikacja nie wskazała optimum globalnego, więc przeszukano cały przedział.</translation>
    </message>
    <message>
        <source>The fixed count stops the search, not the tolerance.</source>
        <translation>O końcu obliczeń decyduje ustalona liczba kroków, a nie dokładność.</translation>
    </message>
    <message>
        <source>f is undefined at {variable} = {x}: {reason}. Narrow the interval to where f has a value.</source>
        <translation>f jest nieokreślona dla {variable} = {x}: {reason}. Zawęź przedział do dziedziny f.</translation>
    </message>
    <message>
        <source>There is no value at {variable} = {x}. {reason}</source>
        <translation>Brak wartości dla {variable} = {x}. {reason}</translation>
    </message>
    <message>
        <source>no value could be measured</source>
        <translation>nie udało się zmierzyć wartości</translation>
    </message>
    <message>
        <source>f is undefined at the start point, {variable} = {x}: {reason}. Start elsewhere.</source>
        <translation>f jest nieokreślona w punkcie startowym {variable} = {x}: {reason}. Zacznij w innym miejscu.</translation>
    </message>
    <message>
        <source>A step reached {variable} = {x}, where f is undefined: {reason}. Take a smaller step, or set a wall with From or To.</source>
        <translation>Krok dotarł do {variable} = {x}, gdzie f jest nieokreślona: {reason}. Zmniejsz krok albo ustaw ograniczenie w polu Od lub Do.</translation>
    </message>
    <message>
        <source>No bracket was found: f was still falling at {variable} = {x}. It may have no minimum that way. Start elsewhere, or set a wall with From or To.</source>
        <translation>Nie znaleziono przedziału: f nadal malała dla {variable} = {x}. Być może nie ma w tę stronę minimum. Zacznij w innym miejscu albo ustaw ograniczenie w polu Od lub Do.</translation>
    </message>
    <message>
        <source>No bracket was found: f was still rising at {variable} = {x}. It may have no maximum that way. Start elsewhere, or set a wall with From or To.</source>
        <translation>Nie znaleziono przedziału: f nadal rosła dla {variable} = {x}. Być może nie ma w tę stronę maksimum. Zacznij w innym miejscu albo ustaw ograniczenie w polu Od lub Do.</translation>
    </message>
    <message>
        <source>f″ = 0 at {variable} = {x}, so Newton&apos;s step divides by zero. Start elsewhere.</source>
        <translation>f″ = 0 dla {variable} = {x}, więc krok Newtona dzieli przez zero. Zacznij w innym miejscu.</translation>
    </message>
    <message>
        <source>f′ is the same at {variable} = {x} and at the point before, so the chord has no zero.</source>
        <translation>f′ jest taka sama dla {variable} = {x} i w poprzednim punkcie, więc cięciwa nie ma miejsca zerowego.</translation>
    </message>
    <message>
        <source>The three points lie in a line, so no parabola has a vertex to go to.</source>
        <translation>Trzy punkty leżą na prostej, więc nie ma wierzchołka paraboli, do którego można przejść.</translation>
    </message>
    <message>
        <source>The vertex fell on {variable} = {x}, a point already held, though f is better beside it. Start from other points.</source>
        <translation>Wierzchołek wypadł w znanym już punkcie {variable} = {x}, choć tuż obok f jest lepsza. Zacznij od innych punktów.</translation>
    </message>
    <message>
        <source>For a minimum, f′ must be negative at the left end and positive at the right.</source>
        <translation>Dla minimum f′ musi być ujemna na lewym końcu i dodatnia na prawym.</translation>
    </message>
    <message>
        <source>For a maximum, f′ must be positive at the left end and negative at the right.</source>
        <translation>Dla maksimum f′ musi być dodatnia na lewym końcu i ujemna na prawym.</translation>
    </message>
    <message>
        <source>The points go round in a cycle, back to {variable} = {x}. Start elsewhere.</source>
        <translation>Punkty krążą w cyklu i wracają do {variable} = {x}. Zacznij w innym miejscu.</translation>
    </message>
    <message>
        <source>The points are running away: they reached {variable} = {x}. Start elsewhere.</source>
        <translation>Punkty uciekają: dotarły do {variable} = {x}. Zacznij w innym miejscu.</translation>
    </message>
    <message>
        <source>A step left the domain of f, which is undefined at {variable} = {x}: {reason}.</source>
        <translation>Krok wyszedł poza dziedzinę f, która jest nieokreślona dla {variable} = {x}: {reason}.</translation>
    </message>
    <message>
        <source>f has a kink at {variable} = {x}, so it has no derivative there.</source>
        <translation>f ma ostrze dla {variable} = {x}, więc nie ma tam pochodnej.</translation>
    </message>
    <message>
        <source>f jumps at {variable} = {x}, so it has no derivative there.</source>
        <translation>f ma skok dla {variable} = {x}, więc nie ma tam pochodnej.</translation>
    </message>
    <message>
        <source>{derivative} has no value at {variable} = {x}: {reason}.</source>
        <translation>{derivative} nie ma wartości dla {variable} = {x}: {reason}.</translation>
    </message>
    <message>
        <source>Filled in: {things}.</source>
        <translation>Wypełniono: {things}.</translation>
    </message>
    <message>
        <source>{first}, {second}</source>
        <translation>{first}, {second}</translation>
    </message>
    <message>
        <source>the formula</source>
        <translation>wzór</translation>
    </message>
    <message>
        <source>the definitions ({names})</source>
        <translation>definicje ({names})</translation>
    </message>
    <message>
        <source>the goal (minimum)</source>
        <translation>cel (minimum)</translation>
    </message>
    <message>
        <source>the goal (maximum)</source>
        <translation>cel (maksimum)</translation>
    </message>
    <message>
        <source>the interval from {lower} to {upper}</source>
        <translation>przedział od {lower} do {upper}</translation>
    </message>
    <message>
        <source>the left end {lower}</source>
        <translation>lewy koniec {lower}</translation>
    </message>
    <message>
        <source>the right end {upper}</source>
        <translation>prawy koniec {upper}</translation>
    </message>
    <message>
        <source>the method ({method})</source>
        <translation>metoda ({method})</translation>
    </message>
    <message>
        <source>the start points {points}</source>
        <translation>punkty startowe {points}</translation>
    </message>
    <message>
        <source>the gap {gap}</source>
        <translation>odstęp {gap}</translation>
    </message>
    <message>
        <source>the ratio {ratio}</source>
        <translation>współczynnik {ratio}</translation>
    </message>
    <message>
        <source>the start point {start}</source>
        <translation>punkt startowy {start}</translation>
    </message>
    <message>
        <source>the step {step}</source>
        <translation>krok {step}</translation>
    </message>
    <message>
        <source>the tolerance {tolerance}</source>
        <translation>dokładność {tolerance}</translation>
    </message>
    <message>
        <source>the count of cuts ({iterations})</source>
        <translation>liczbę cięć ({iterations})</translation>
    </message>
    <message>
        <source>the count of evaluations ({evaluations})</source>
        <translation>liczbę obliczeń funkcji ({evaluations})</translation>
    </message>
    <message>
        <source>the cap on cuts ({max_iterations})</source>
        <translation>limit cięć ({max_iterations})</translation>
    </message>
    <message>
        <source>the values from before ({names})</source>
        <translation>dotychczasowe wartości ({names})</translation>
    </message>
    <message>
        <source>Angles are in radians again, and no longer in degrees.</source>
        <translation>Kąty są znów w radianach, a nie w stopniach.</translation>
    </message>
    <message>
        <source>“{typed}” is left out. {reason}</source>
        <translation>Pominięto „{typed}”. {reason}</translation>
    </message>
    <message>
        <source>a value that cannot be computed, as at a pole, a jump or a huge argument</source>
        <translation>wartość, której nie da się obliczyć, np. w biegunie, w punkcie skoku lub dla ogromnego argumentu</translation>
    </message>
    <message>
        <source>Brent</source>
        <translation>Brent</translation>
    </message>
    <message>
        <source>Golden step: no parabola is trusted, so go 0.382 into the larger side: {new}.</source>
        <translation>Krok złotego podziału: brak wiarygodnej paraboli, więc idziemy o 0,382 w głąb większej części: {new}.</translation>
    </message>
    <message>
        <source>Dichotomous</source>
        <translation>Dychotomia</translation>
    </message>
    <message>
        <source>Place the probes either side of the middle, {gap} apart: {first} and {second}.</source>
        <translation>Stawiamy punkty próbne po obu stronach środka, w odstępie {gap}: {first} i {second}.</translation>
    </message>
    <message>
        <source>Fibonacci</source>
        <translation>Fibonacci</translation>
    </message>
    <message>
        <source>Fibonacci ratios put the probes at {near} and {far} of the bracket: {first} and {second}.</source>
        <translation>Ilorazy liczb Fibonacciego dają punkty próbne w {near} i {far} długości przedziału: {first} i {second}.</translation>
    </message>
    <message>
        <source>Golden section</source>
        <translation>Złoty podział</translation>
    </message>
    <message>
        <source>Place the probes at {near} and {far} of the bracket: {first} and {second}.</source>
        <translation>Stawiamy punkty próbne w {near} i {far} długości przedziału: {first} i {second}.</translation>
    </message>
    <message>
        <source>Thirds</source>
        <translation>Trójpodział</translation>
    </message>
    <message>
        <source>Place the probes at a third and two thirds of the bracket: {first} and {second}.</source>
        <translation>Stawiamy punkty próbne w jednej trzeciej i w dwóch trzecich przedziału: {first} i {second}.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Plik jest pusty.</translation>
    </message>
    <message>
        <source>It is neither a table in text form nor a workbook. Save it as CSV or .xlsx.</source>
        <translation>To ani tabela tekstowa, ani skoroszyt. Zapisz plik jako CSV lub .xlsx.</translation>
    </message>
    <message>
        <source>It is an .xls workbook, or has a password. Save it as CSV or an unlocked .xlsx.</source>
        <translation>To skoroszyt .xls albo plik chroniony hasłem. Zapisz go jako CSV lub .xlsx bez hasła.</translation>
    </message>
    <message>
        <source>It is damaged, or is not an .xlsx workbook. Save it again as CSV or .xlsx.</source>
        <translation>Plik jest uszkodzony albo nie jest skoroszytem .xlsx. Zapisz go ponownie jako CSV lub .xlsx.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than the limit of {megabytes} MB. Save it as CSV.</source>
        <translation>Skoroszyt po rozpakowaniu przekracza limit {megabytes} MB. Zapisz go jako CSV.</translation>
    </message>
    <message>
        <source>It has more than the limit of 10,000 rows.</source>
        <translation>Plik przekracza limit 10 000 wierszy.</translation>
    </message>
    <message>
        <source>No header was found. One row must name the columns: name, formula, from, to, with commas, semicolons or tabs between them.</source>
        <translation>Nie znaleziono nagłówka. Jeden z wierszy musi podawać nazwy kolumn: nazwa, wzór, od, do, rozdzielone przecinkami, średnikami lub tabulatorami.</translation>
    </message>
    <message>
        <source>The header in line {line} has no column “{column}”.</source>
        <translation>W nagłówku w wierszu {line} brakuje kolumny „{column}”.</translation>
    </message>
    <message>
        <source>In line {line}, both “{first}” and “{second}” name the column “{column}”. Rename or remove one.</source>
        <translation>W wierszu {line} zarówno „{first}”, jak i „{second}” oznacza kolumnę „{column}”. Zmień lub usuń jedną z tych nazw.</translation>
    </message>
    <message>
        <source>The column “{heading}” is not known, and its “{value}” in line {line} may change the problem. Name the column after an option, such as tolerance, goal, method or iterations, or put # before its heading to leave it out.</source>
        <translation>Kolumna „{heading}” jest nieznana, a jej wartość „{value}” w wierszu {line} może zmienić zadanie. Nadaj kolumnie nazwę opcji, np. dokładność, cel, metoda lub iteracje, albo poprzedź nagłówek znakiem #, aby ją pominąć.</translation>
    </message>
    <message>
        <source>Column {number} has no heading, and its “{value}” in line {line} may change the problem. Give it a heading, or # to leave it out.</source>
        <translation>Kolumna {number} nie ma nagłówka, a jej wartość „{value}” w wierszu {line} może zmienić zadanie. Wpisz nagłówek albo znak #, aby ją pominąć.</translation>
    </message>
    <message>
        <source>In line {line}, the heading “{heading}” is past the limit of 100 columns. Move or remove that column.</source>
        <translation>W wierszu {line} nagłówek „{heading}” leży poza limitem 100 kolumn. Przenieś lub usuń tę kolumnę.</translation>
    </message>
    <message>
        <source>There are no problems under the header in line {line}.</source>
        <translation>Pod nagłówkiem w wierszu {line} nie ma żadnych zadań.</translation>
    </message>
    <message>
        <source>Line {line}: {reason}</source>
        <translation>Wiersz {line}: {reason}</translation>
    </message>
    <message>
        <source>Line {line}, column “{column}”: {reason}</source>
        <translation>Wiersz {line}, kolumna „{column}”: {reason}</translation>
    </message>
    <message>
        <source>A quotation mark opens a cell and none closes it.</source>
        <translation>Cudzysłów otwierający komórkę nie został zamknięty.</translation>
    </message>
    <message>
        <source>The row is too long to read.</source>
        <translation>Wiersz jest zbyt długi, aby go odczytać.</translation>
    </message>
    <message>
        <source>The row has more cells than the header, so it is unclear which is which. A formula or number with “{separator}” in it needs double quotes around it.</source>
        <translation>Wiersz ma więcej komórek niż nagłówek, więc nie wiadomo, która jest która. Wzór lub liczbę ze znakiem „{separator}” trzeba ująć w cudzysłów prosty.</translation>
    </message>
    <message>
        <source>One merged cell covers the columns “{first}” and “{second}”. Give each a cell of its own.</source>
        <translation>Jedna scalona komórka obejmuje kolumny „{first}” i „{second}”. Każda z nich potrzebuje osobnej komórki.</translation>
    </message>
    <message>
        <source>The cell is empty.</source>
        <translation>Komórka jest pusta.</translation>
    </message>
    <message>
        <source>“{value}” is neither min nor max.</source>
        <translation>„{value}” to ani min, ani max.</translation>
    </message>
    <message>
        <source>The cell asks for {given}, but the formula asks for {stated}. Change one of them.</source>
        <translation>Komórka wskazuje {given}, a wzór {stated}. Zmień jedno z nich.</translation>
    </message>
    <message>
        <source>“{value}” is neither yes nor no.</source>
        <translation>„{value}” to ani tak, ani nie.</translation>
    </message>
    <message>
        <source>“{value}” is not a whole number.</source>
        <translation>„{value}” nie jest liczbą całkowitą.</translation>
    </message>
    <message>
        <source>“{value}” does not show two ends clearly. Write an interval as [-4; 2].</source>
        <translation>Z zapisu „{value}” nie wynikają jasno dwa końce. Zapisz przedział jako [-4; 2].</translation>
    </message>
    <message>
        <source>“{value}” differs from the ends in the row&apos;s other cells. Keep one of the two.</source>
        <translation>„{value}” różni się od końców w innych komórkach wiersza. Zostaw jeden z tych zapisów.</translation>
    </message>
    <message>
        <source>{reason} The file is not in Unicode, so a character such as ² may have been misread. Save it as CSV UTF-8 or .xlsx.</source>
        <translation>{reason} Plik nie jest zapisany w Unicode, więc znak taki jak ² mógł zostać źle odczytany. Zapisz go jako CSV UTF-8 lub .xlsx.</translation>
    </message>
    <message>
        <source>“{value}” is a date or a time: a spreadsheet may have changed what was typed. Format the cell as text and type it again.</source>
        <translation>„{value}” to data lub godzina: arkusz kalkulacyjny mógł zmienić wpisaną treść. Sformatuj komórkę jako tekst i wpisz treść ponownie.</translation>
    </message>
    <message>
        <source>The spreadsheet took this cell for a formula of its own and left “{value}”. Format the cell as text and type it again.</source>
        <translation>Arkusz kalkulacyjny uznał tę komórkę za własną formułę i zostawił w niej „{value}”. Sformatuj komórkę jako tekst i wpisz treść ponownie.</translation>
    </message>
    <message>
        <source>The workbook holds no value for “{value}”. Open it in a spreadsheet and save it again.</source>
        <translation>Skoroszyt nie zawiera wartości dla „{value}”. Otwórz go w arkuszu kalkulacyjnym i zapisz ponownie.</translation>
    </message>
    <message>
        <source>In a spreadsheet “{value}” can mean a negative number. Leave out the brackets.</source>
        <translation>W arkuszu kalkulacyjnym „{value}” może oznaczać liczbę ujemną. Pomiń nawiasy.</translation>
    </message>
    <message>
        <source>In this file “{value}” could mean {fraction} or {whole}. Write one of these.</source>
        <translation>W tym pliku „{value}” może oznaczać {fraction} albo {whole}. Wpisz jedną z tych liczb.</translation>
    </message>
    <message>
        <source>It is not a saved problem set.</source>
        <translation>To nie jest zapisany zestaw zadań.</translation>
    </message>
    <message>
        <source>Problem {number}: {reason}</source>
        <translation>Zadanie {number}: {reason}</translation>
    </message>
    <message>
        <source>The expected value: {reason}</source>
        <translation>Wartość oczekiwana: {reason}</translation>
    </message>
    <message>
        <source>The set has no problems.</source>
        <translation>W zestawie nie ma zadań.</translation>
    </message>
    <message>
        <source>The set was not saved: it is larger than the limit of {megabytes} MB.</source>
        <translation>Zestaw nie został zapisany: przekracza limit {megabytes} MB.</translation>
    </message>
    <message>
        <source>The experiment is not finished: it needs more measurements.</source>
        <translation>Eksperyment nie jest zakończony: potrzeba kolejnych pomiarów.</translation>
    </message>
    <message>
        <source>The column “{heading}” is not one that a problem set has, and was not used.</source>
        <translation>Kolumna „{heading}” nie należy do kolumn zestawu zadań i została pominięta.</translation>
    </message>
    <message>
        <source>Only the sheet “{read}” was read, though “{other}” has problems too.</source>
        <translation>Odczytano tylko arkusz „{read}”, choć w arkuszu „{other}” też są zadania.</translation>
    </message>
    <message>
        <source>To match, the difference may be at most the tolerance, {reach}.</source>
        <translation>Wynik jest zgodny, gdy różnica nie przekracza dokładności, czyli {reach}.</translation>
    </message>
    <message>
        <source>To match, the difference may be at most the final bracket&apos;s width, {reach}.</source>
        <translation>Wynik jest zgodny, gdy różnica nie przekracza szerokości przedziału końcowego, czyli {reach}.</translation>
    </message>
    <message>
        <source>Another {allowance} is allowed, as the expected value is rounded.</source>
        <translation>Dopuszcza się jeszcze {allowance}, bo wartość oczekiwana jest zaokrąglona.</translation>
    </message>
    <message>
        <source>To match, the difference may be at most the problem&apos;s tolerance.</source>
        <translation>Wynik jest zgodny, jeśli różnica nie przekracza dokładności zadania.</translation>
    </message>
    <message>
        <source>Where the search does not stop at a width, its final bracket&apos;s width counts.</source>
        <translation>Gdy warunkiem stopu nie jest szerokość, granicą jest szerokość ostatniego przedziału.</translation>
    </message>
    <message>
        <source>An expected value with three or more decimals gets half its last place on top.</source>
        <translation>Dla wartości oczekiwanej z co najmniej trzema cyframi po przecinku dopuszcza się jeszcze pół jednostki ostatniej cyfry.</translation>
    </message>
    <message>
        <source>The answer does agree to the digits given, but a value with fewer than three decimals counts as exact.</source>
        <translation>Po zaokrągleniu do podanych cyfr wynik się zgadza, ale wartość z mniej niż trzema cyframi po przecinku uznaje się za dokładną.</translation>
    </message>
    <message>
        <source>name</source>
        <translation>nazwa</translation>
    </message>
    <message>
        <source>formula</source>
        <translation>wzór</translation>
    </message>
    <message>
        <source>from</source>
        <translation>od</translation>
    </message>
    <message>
        <source>to</source>
        <translation>do</translation>
    </message>
    <message>
        <source>interval</source>
        <translation>przedział</translation>
    </message>
    <message>
        <source>start</source>
        <translation>start</translation>
    </message>
    <message>
        <source>growth</source>
        <translation>wzrost</translation>
    </message>
    <message>
        <source>expansion</source>
        <translation>ekspansja</translation>
    </message>
    <message>
        <source>tolerance</source>
        <translation>dokładność</translation>
    </message>
    <message>
        <source>goal</source>
        <translation>cel</translation>
    </message>
    <message>
        <source>method</source>
        <translation>metoda</translation>
    </message>
    <message>
        <source>expected</source>
        <translation>oczekiwany</translation>
    </message>
    <message>
        <source>obtained</source>
        <translation>otrzymany</translation>
    </message>
    <message>
        <source>difference</source>
        <translation>różnica</translation>
    </message>
    <message>
        <source>match</source>
        <translation>zgodność</translation>
    </message>
    <message>
        <source>verdict</source>
        <translation>werdykt</translation>
    </message>
    <message>
        <source>remarks</source>
        <translation>uwagi</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>tak</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>global</source>
        <translation>globalne</translation>
    </message>
    <message>
        <source>local</source>
        <translation>lokalne</translation>
    </message>
    <message>
        <source>missed</source>
        <translation>chybione</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>nieograniczona</translation>
    </message>
    <message>
        <source>undefined</source>
        <translation>nieokreślona</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>nie wiadomo</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>Iteracja</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>zostaje</translation>
    </message>
    <message>
        <source>step</source>
        <translation>krok</translation>
    </message>
    <message>
        <source>best</source>
        <translation>najlepszy</translation>
    </message>
    <message>
        <source>left</source>
        <translation>lewa</translation>
    </message>
    <message>
        <source>right</source>
        <translation>prawa</translation>
    </message>
    <message>
        <source>middle</source>
        <translation>środek</translation>
    </message>
    <message>
        <source>golden</source>
        <translation>złoty</translation>
    </message>
    <message>
        <source>parabolic</source>
        <translation>paraboliczny</translation>
    </message>
    <message>
        <source>afresh</source>
        <translation>od nowa</translation>
    </message>
    <message>
        <source>tie</source>
        <translation>remis</translation>
    </message>
    <message>
        <source>slopes</source>
        <translation>pochodne</translation>
    </message>
    <message>
        <source>unproven</source>
        <translation>bez dowodu</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maksimum</translation>
    </message>
    <message>
        <source>Local minimum</source>
        <translation>Minimum lokalne</translation>
    </message>
    <message>
        <source>Local maximum</source>
        <translation>Maksimum lokalne</translation>
    </message>
    <message>
        <source>Inflection</source>
        <translation>Punkt przegięcia</translation>
    </message>
    <message>
        <source>Best point measured</source>
        <translation>Najlepszy zmierzony punkt</translation>
    </message>
    <message>
        <source>Best point measured, outside the bracket</source>
        <translation>Najlepszy zmierzony punkt, poza przedziałem</translation>
    </message>
    <message>
        <source>Where the search ended</source>
        <translation>Punkt końcowy obliczeń</translation>
    </message>
    <message>
        <source>No answer yet</source>
        <translation>Jeszcze brak wyniku</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Brak wyniku</translation>
    </message>
    <message>
        <source>{bound}, if f is unimodal</source>
        <translation>{bound}, jeśli f jest unimodalna</translation>
    </message>
    <message>
        <source>the best step</source>
        <translation>najlepsza nastawa</translation>
    </message>
    <message>
        <source>{bound}, not proven</source>
        <translation>{bound}, bez dowodu</translation>
    </message>
    <message>
        <source>true error {error}</source>
        <translation>błąd {error}</translation>
    </message>
    <message>
        <source>global minimum: f = {value}</source>
        <translation>minimum globalne: f = {value}</translation>
    </message>
    <message>
        <source>global maximum: f = {value}</source>
        <translation>maksimum globalne: f = {value}</translation>
    </message>
    <message>
        <source>best value: {value}</source>
        <translation>najlepsza wartość: {value}</translation>
    </message>
    <message>
        <source>best value, only approached: {value}</source>
        <translation>najlepsza wartość, tylko w granicy: {value}</translation>
    </message>
    <message>
        <source>The search stopped</source>
        <translation>Obliczenia przerwane</translation>
    </message>
    <message>
        <source>stalled</source>
        <translation>obliczenia utknęły</translation>
    </message>
    <message>
        <source>Not converged: {why}</source>
        <translation>Brak zbieżności: {why}</translation>
    </message>
    <message>
        <source>{words}.</source>
        <translation>{words}.</translation>
    </message>
    <message>
        <source>{first}; {second}</source>
        <translation>{first}; {second}</translation>
    </message>
    <message>
        <source>stopped at the limit of cuts</source>
        <translation>osiągnięto limit cięć</translation>
    </message>
    <message>
        <source>{comparison},  so the minimum is not to the right of {loser}.</source>
        <translation>{comparison},  więc minimum nie leży na prawo od {loser}.</translation>
    </message>
    <message>
        <source>{comparison},  so the minimum is not to the left of {loser}.</source>
        <translation>{comparison},  więc minimum nie leży na lewo od {loser}.</translation>
    </message>
    <message>
        <source>{comparison},  so the maximum is not to the right of {loser}.</source>
        <translation>{comparison},  więc maksimum nie leży na prawo od {loser}.</translation>
    </message>
    <message>
        <source>{comparison},  so the maximum is not to the left of {loser}.</source>
        <translation>{comparison},  więc maksimum nie leży na lewo od {loser}.</translation>
    </message>
    <message>
        <source>{comparison},  so discard the part to the right of {loser}.</source>
        <translation>{comparison},  więc odrzucamy część na prawo od {loser}.</translation>
    </message>
    <message>
        <source>{comparison},  so discard the part to the left of {loser}.</source>
        <translation>{comparison},  więc odrzucamy część na lewo od {loser}.</translation>
    </message>
    <message>
        <source>The global minimum goes with it.</source>
        <translation>Wraz z nią tracimy minimum globalne.</translation>
    </message>
    <message>
        <source>The global maximum goes with it.</source>
        <translation>Wraz z nią tracimy maksimum globalne.</translation>
    </message>
    <message>
        <source>{comparison}:  f is lower at {winner}.</source>
        <translation>{comparison}:  f jest mniejsza w punkcie {winner}.</translation>
    </message>
    <message>
        <source>{comparison}:  f is higher at {winner}.</source>
        <translation>{comparison}:  f jest większa w punkcie {winner}.</translation>
    </message>
    <message>
        <source>{comparison}:  a tie, so either side may go.</source>
        <translation>{comparison}:  remis, więc można odrzucić dowolną stronę.</translation>
    </message>
    <message>
        <source>{comparison}:  doubles see a tie.</source>
        <translation>{comparison}:  w typie double to remis.</translation>
    </message>
    <message>
        <source>The values are too close to tell apart, but the slope of f favours {winner}.</source>
        <translation>Wartości są zbyt bliskie, by je rozróżnić, ale pochodna f wskazuje na {winner}.</translation>
    </message>
    <message>
        <source>Neither values nor slopes tell the probes apart, so this cut is not proven.</source>
        <translation>Ani wartości, ani pochodne nie rozróżniają punktów próbnych, więc to cięcie nie jest udowodnione.</translation>
    </message>
    <message>
        <source>Discard the part to the right of {loser}.</source>
        <translation>Odrzucamy część na prawo od {loser}.</translation>
    </message>
    <message>
        <source>Discard the part to the left of {loser}.</source>
        <translation>Odrzucamy część na lewo od {loser}.</translation>
    </message>
    <message>
        <source>That leaves the bracket from {lower} to {upper}.</source>
        <translation>Zostaje przedział od {lower} do {upper}.</translation>
    </message>
    <message>
        <source>{old} is there already. Place {new}, at {share} of the bracket.</source>
        <translation>Punkt {old} już mamy. Stawiamy {new}, w {share} długości przedziału.</translation>
    </message>
    <message>
        <source>The old probe drifted out of place, so place both afresh: {first} and {second}.</source>
        <translation>Stary punkt próbny nie leży już tam, gdzie powinien, więc stawiamy oba od nowa: {first} i {second}.</translation>
    </message>
    <message>
        <source>Parabolic step: aim at the vertex of the parabola through three points: {new}.</source>
        <translation>Krok paraboliczny: celujemy w wierzchołek paraboli przechodzącej przez trzy punkty: {new}.</translation>
    </message>
    <message>
        <source>Golden step.</source>
        <translation>Krok złotego podziału.</translation>
    </message>
    <message>
        <source>Parabolic step.</source>
        <translation>Krok paraboliczny.</translation>
    </message>
    <message>
        <source>Both probes are placed afresh.</source>
        <translation>Oba punkty próbne stawiamy od nowa.</translation>
    </message>
    <message>
        <source>Evaluate f at both probes: {first} and {second}.</source>
        <translation>Obliczamy f w obu punktach próbnych: {first} i {second}.</translation>
    </message>
    <message>
        <source>Evaluate f once: {new}. We know {old} already.</source>
        <translation>Obliczamy f tylko raz: {new}. Wartość {old} już znamy.</translation>
    </message>
    <message>
        <source>{old} lies at {share} of the new bracket, exactly where the next {name} is needed: only the golden ratio does that.</source>
        <translation>Punkt {old} leży w {share} długości nowego przedziału, dokładnie tam, gdzie ma być następny {name}: daje to tylko złota proporcja.</translation>
    </message>
    <message>
        <source>{old} lies at {share} of the new bracket, and serves as the next {name}.</source>
        <translation>Punkt {old} leży w {share} długości nowego przedziału i posłuży jako następny {name}.</translation>
    </message>
    <message>
        <source>{old} is not used again, so the next cut takes two new evaluations.</source>
        <translation>Punktu {old} nie używamy ponownie, więc następne cięcie wymaga dwóch nowych obliczeń f.</translation>
    </message>
    <message>
        <source>The search ends here, so {old} is not reused.</source>
        <translation>Tu obliczenia się kończą, więc punktu {old} już nie użyjemy.</translation>
    </message>
    <message>
        <source>{old} stays inside the bracket. The next cut waits for a measurement.</source>
        <translation>{old} zostaje w przedziale. Następne cięcie czeka na pomiar.</translation>
    </message>
    <message>
        <source>The final bracket is {width} wide, and the answer is its midpoint: {answer}.</source>
        <translation>Przedział końcowy ma szerokość {width}. Wynik to jego środek: {answer}.</translation>
    </message>
    <message>
        <source>The final bracket is {width} wide, and the answer is the best point: {answer}.</source>
        <translation>Przedział końcowy ma szerokość {width}. Wynik to najlepszy punkt: {answer}.</translation>
    </message>
    <message>
        <source>Doubles have no room for another cut.</source>
        <translation>W typie double nie ma już miejsca na kolejne cięcie.</translation>
    </message>
    <message>
        <source>The bracket is {width} wide so far.</source>
        <translation>Przedział ma na razie szerokość {width}.</translation>
    </message>
    <message>
        <source>The search stopped with a bracket {width} wide.</source>
        <translation>Obliczenia przerwano przy przedziale o szerokości {width}.</translation>
    </message>
    <message>
        <source>The bracket runs from {lower} to {upper}. Where does {name} go?</source>
        <translation>Mamy przedział od {lower} do {upper}. Gdzie leży {name}?</translation>
    </message>
    <message>
        <source>The ratio is {ratio}.</source>
        <translation>Współczynnik wynosi {ratio}.</translation>
    </message>
    <message>
        <source>The probes are {gap} apart.</source>
        <translation>Punkty próbne dzieli odstęp {gap}.</translation>
    </message>
    <message>
        <source>{first} and {second}. Which part do you discard?</source>
        <translation>{first} i {second}. Którą część odrzucasz?</translation>
    </message>
    <message>
        <source>{first}, {middle} and {second}. What do you discard?</source>
        <translation>{first}, {middle} i {second}. Co odrzucasz?</translation>
    </message>
    <message>
        <source>{comparison}. Which part do you discard?</source>
        <translation>{comparison}. Którą część odrzucasz?</translation>
    </message>
    <message>
        <source>That is the other probe&apos;s place: the sides are swapped, or 0.382 stands for 0.618.</source>
        <translation>To miejsce drugiego punktu: zamieniono strony albo użyto 0,382 zamiast 0,618.</translation>
    </message>
    <message>
        <source>That is the other probe&apos;s place: the sides are swapped.</source>
        <translation>To miejsce drugiego punktu: zamieniono strony.</translation>
    </message>
    <message>
        <source>It looks as if you used 1.618 where 0.618 belongs.</source>
        <translation>Wygląda na to, że użyto 1,618 zamiast 0,618.</translation>
    </message>
    <message>
        <source>That is a distance along the bracket. Add it to the left end.</source>
        <translation>To odległość wzdłuż przedziału. Dodaj ją do lewego końca.</translation>
    </message>
    <message>
        <source>That is a distance along the bracket. Subtract it from the right end.</source>
        <translation>To odległość mierzona wzdłuż przedziału. Odejmij ją od prawego końca.</translation>
    </message>
    <message>
        <source>That is outside the bracket. Use its present ends.</source>
        <translation>Ten punkt leży poza przedziałem. Użyj jego bieżących końców.</translation>
    </message>
    <message>
        <source>That is the midpoint, as in bisection.</source>
        <translation>To środek przedziału, jak w bisekcji.</translation>
    </message>
    <message>
        <source>Close. Work the place out, or aim a little better.</source>
        <translation>Blisko. Oblicz to miejsce albo wskaż je dokładniej.</translation>
    </message>
    <message>
        <source>Not there. Take the probe&apos;s share of the bracket&apos;s width.</source>
        <translation>Nie tutaj. Odmierz właściwą część szerokości przedziału.</translation>
    </message>
    <message>
        <source>Keep the half that has the best point in its middle.</source>
        <translation>Zachowaj tę połowę, w której środku leży najlepszy punkt.</translation>
    </message>
    <message>
        <source>The values look equal, but the slope of f shows that the optimum lies that way.</source>
        <translation>Wartości wyglądają na równe, ale nachylenie f pokazuje, że optimum leży po tej stronie.</translation>
    </message>
    <message>
        <source>The sides are swapped: that is the rule for a maximum. The lower probe must stay inside.</source>
        <translation>Odwrotnie: to reguła dla maksimum. W przedziale musi zostać punkt o mniejszej wartości f.</translation>
    </message>
    <message>
        <source>That is the rule for a minimum, but we seek a maximum. The higher probe must stay inside.</source>
        <translation>To reguła dla minimum, a szukamy maksimum. W przedziale musi zostać punkt o większej wartości f.</translation>
    </message>
    <message>
        <source>Arithmetic</source>
        <translation>Arytmetyka</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Dokładna</translation>
    </message>
    <message>
        <source>Doubles</source>
        <translation>Typ double</translation>
    </message>
    <message>
        <source>Angles in degrees</source>
        <translation>Kąty w stopniach</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metoda</translation>
    </message>
    <message>
        <source>Stop at</source>
        <translation>Kryterium</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Szerokość</translation>
    </message>
    <message>
        <source>Half the width</source>
        <translation>Pół szerokości</translation>
    </message>
    <message>
        <source>Relative error</source>
        <translation>Błąd względny</translation>
    </message>
    <message>
        <source>Last step</source>
        <translation>Ostatni krok</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Pochodna</translation>
    </message>
    <message>
        <source>Change in f</source>
        <translation>Zmiana f</translation>
    </message>
    <message>
        <source>Share of the first width</source>
        <translation>Ułamek szerokości początkowej</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Wynik</translation>
    </message>
    <message>
        <source>Midpoint</source>
        <translation>Środek</translation>
    </message>
    <message>
        <source>Best point</source>
        <translation>Najlepszy punkt</translation>
    </message>
    <message>
        <source>On a tie</source>
        <translation>Przy remisie</translation>
    </message>
    <message>
        <source>Keep the left</source>
        <translation>Zostaje lewa</translation>
    </message>
    <message>
        <source>Keep the right</source>
        <translation>Zostaje prawa</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Proporcja</translation>
    </message>
    <message>
        <source>(√5 − 1)/2</source>
        <translation>(√5 − 1)/2</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Odstęp</translation>
    </message>
    <message>
        <source>tolerance / 10</source>
        <translation>dokładność / 10</translation>
    </message>
    <message>
        <source>Reuse the surviving probe</source>
        <translation>Używaj punktu ponownie</translation>
    </message>
    <message>
        <source>Aim at the global optimum</source>
        <translation>Szukaj optimum globalnego</translation>
    </message>
    <message>
        <source>Most cuts</source>
        <translation>Limit cięć</translation>
    </message>
    <message>
        <source>5000</source>
        <translation>5000</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>Wzrost</translation>
    </message>
    <message>
        <source>2</source>
        <translation>2</translation>
    </message>
    <message>
        <source>What grows</source>
        <translation>Co rośnie</translation>
    </message>
    <message>
        <source>Each step</source>
        <translation>Każdy krok</translation>
    </message>
    <message>
        <source>The distance</source>
        <translation>Odległość</translation>
    </message>
    <message>
        <source>Points kept</source>
        <translation>Zachowywane punkty</translation>
    </message>
    <message>
        <source>The best and its neighbours</source>
        <translation>Najlepszy i jego sąsiedzi</translation>
    </message>
    <message>
        <source>The latest three</source>
        <translation>Trzy ostatnie</translation>
    </message>
    <message>
        <source>Round to</source>
        <translation>Zaokrąglaj do</translation>
    </message>
    <message>
        <source>decimals, as by hand</source>
        <translation>miejsc po przecinku</translation>
    </message>
    <message>
        <source>Final width</source>
        <translation>Szerokość</translation>
    </message>
    <message>
        <source>There are no files to mark.</source>
        <translation>Nie ma plików do sprawdzenia.</translation>
    </message>
    <message>
        <source>There are more than the limit of {most} files. Mark them in parts.</source>
        <translation>Liczba plików przekracza limit {most}. Sprawdź je w częściach.</translation>
    </message>
    <message>
        <source>The archive is damaged, or is not a .zip.</source>
        <translation>Archiwum jest uszkodzone albo nie jest plikiem .zip.</translation>
    </message>
    <message>
        <source>The archive is over the limit of {most} files, or of {megabytes} MB unpacked.</source>
        <translation>Archiwum przekracza limit {most} plików albo {megabytes} MB po rozpakowaniu.</translation>
    </message>
    <message>
        <source>This archive lies within two others, so it is not opened.</source>
        <translation>To archiwum leży w dwóch innych, więc nie jest otwierane.</translation>
    </message>
    <message>
        <source>The archive is protected by a password.</source>
        <translation>Archiwum jest chronione hasłem.</translation>
    </message>
    <message>
        <source>The file is packed by an unusual method. Pack it again as an ordinary .zip.</source>
        <translation>Plik spakowano nietypową metodą. Spakuj go ponownie jako zwykły .zip.</translation>
    </message>
    <message>
        <source>There are no files in it.</source>
        <translation>Nie zawiera żadnych plików.</translation>
    </message>
    <message>
        <source>It could not be opened: {detail}.</source>
        <translation>Nie udało się otworzyć: {detail}.</translation>
    </message>
    <message>
        <source>The check of this file failed ({detail}). Mark it by eye.</source>
        <translation>Sprawdzanie tego pliku nie powiodło się ({detail}). Sprawdź go samodzielnie.</translation>
    </message>
    <message>
        <source>Its problem in the set cannot be used. {reason}</source>
        <translation>Nie można użyć zadania z zestawu, którego dotyczy ta praca. {reason}</translation>
    </message>
    <message>
        <source>The file&apos;s name states variant {own}, and its numbers solve variant {other}.</source>
        <translation>Nazwa pliku podaje wariant {own}, a jego liczby rozwiązują wariant {other}.</translation>
    </message>
    <message>
        <source>The work&apos;s heading states variant {own}, and its numbers solve variant {other}.</source>
        <translation>Nagłówek pracy podaje wariant {own}, a jej liczby rozwiązują wariant {other}.</translation>
    </message>
    <message>
        <source>Its text is the same as that of {file}.</source>
        <translation>Tekst jest taki sam jak w pliku {file}.</translation>
    </message>
    <message>
        <source>The variant is taken from the numbers. The file&apos;s name may mean variant {named}.</source>
        <translation>Wariant ustalono według liczb. Nazwa pliku może oznaczać wariant {named}.</translation>
    </message>
    <message>
        <source>The file&apos;s name states no variant of this set, and its numbers do not single one out. Put the variant in the name, as in variant7.txt.</source>
        <translation>Nazwa pliku nie podaje wariantu z tego zestawu, a liczby nie wskazują jednego. Podaj wariant w nazwie, na przykład wariant7.txt.</translation>
    </message>
    <message>
        <source>The numbers do not follow from this problem. Is it the right variant, and the right file?</source>
        <translation>Liczby nie wynikają z tego zadania. Czy to właściwy wariant i właściwy plik?</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Dobrze</translation>
    </message>
    <message>
        <source>Answer only</source>
        <translation>Sam wynik</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>Źle</translation>
    </message>
    <message>
        <source>Fits another variant</source>
        <translation>Pasuje do innego wariantu</translation>
    </message>
    <message>
        <source>Unsure</source>
        <translation>Niepewne</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Nie odczytano</translation>
    </message>
    <message>
        <source>Reversed comparison</source>
        <translation>Odwrócone porównanie</translation>
    </message>
    <message>
        <source>Wrong side kept once</source>
        <translation>Raz zachowana zła strona</translation>
    </message>
    <message>
        <source>Wrong ratio</source>
        <translation>Zła proporcja</translation>
    </message>
    <message>
        <source>Misplaced point</source>
        <translation>Źle wyznaczony punkt</translation>
    </message>
    <message>
        <source>Miscalculated value</source>
        <translation>Źle obliczona wartość</translation>
    </message>
    <message>
        <source>Value of another point</source>
        <translation>Wartość z innego punktu</translation>
    </message>
    <message>
        <source>Wrong derivative</source>
        <translation>Zła pochodna</translation>
    </message>
    <message>
        <source>Value used as a point</source>
        <translation>Wartość użyta jako punkt</translation>
    </message>
    <message>
        <source>Another function</source>
        <translation>Inna funkcja</translation>
    </message>
    <message>
        <source>Wrong unit of angles</source>
        <translation>Zła jednostka kątów</translation>
    </message>
    <message>
        <source>Another interval</source>
        <translation>Inny przedział</translation>
    </message>
    <message>
        <source>Mistyped number</source>
        <translation>Źle przepisana liczba</translation>
    </message>
    <message>
        <source>Another method</source>
        <translation>Inna metoda</translation>
    </message>
    <message>
        <source>Stopped at the wrong time</source>
        <translation>Stop w złym momencie</translation>
    </message>
    <message>
        <source>Wrong answer</source>
        <translation>Zły wynik</translation>
    </message>
    <message>
        <source>Unexplained number</source>
        <translation>Niewyjaśniona liczba</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Plik</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Wariant</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Werdykt</translation>
    </message>
    <message>
        <source>First slip</source>
        <translation>Pierwszy błąd</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iteracje</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Uwagi</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Pliki</translation>
    </message>
    <message>
        <source>The commonest first slips: {slips}.</source>
        <translation>Najczęstsze pierwsze błędy: {slips}.</translation>
    </message>
    <message>
        <source>Variants with no file: {names}.</source>
        <translation>Warianty bez pliku: {names}.</translation>
    </message>
    <message>
        <source>Evaluations</source>
        <translation>Obliczenia f</translation>
    </message>
    <message>
        <source>Derivatives</source>
        <translation>Pochodne</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Rząd</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Iloraz</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Uwagi</translation>
    </message>
    <message>
        <source>The program “{program}” was not found.</source>
        <translation>Nie znaleziono programu „{program}”.</translation>
    </message>
    <message>
        <source>The program “{program}” could not be started: {detail}.</source>
        <translation>Nie udało się uruchomić programu „{program}”: {detail}.</translation>
    </message>
    <message>
        <source>The program failed with exit code {code}.</source>
        <translation>Program zakończył się błędem, z kodem wyjścia {code}.</translation>
    </message>
    <message>
        <source>The program was ended by signal {signal}.</source>
        <translation>Program został zakończony sygnałem {signal}.</translation>
    </message>
    <message>
        <source>The program passed its time limit of {seconds} s.</source>
        <translation>Program przekroczył limit czasu: {seconds} s.</translation>
    </message>
    <message>
        <source>The program printed nothing.</source>
        <translation>Program niczego nie wypisał.</translation>
    </message>
    <message>
        <source>The input ended.</source>
        <translation>Wejście się skończyło.</translation>
    </message>
    <message>
        <source>{path} holds a problem with a formula. Choose another file.</source>
        <translation>Plik {path} zawiera zadanie ze wzorem. Wybierz inny plik.</translation>
    </message>
    <message>
        <source>{path} was saved with {saved}, but this command has {given}. Leave out all settings to resume it, or choose another file.</source>
        <translation>Plik {path} zapisano z ustawieniem {saved}, a to polecenie ma {given}. Pomiń wszystkie ustawienia, aby go wznowić, albo wybierz inny plik.</translation>
    </message>
    <message>
        <source>Another run is measuring into {path}.</source>
        <translation>Do pliku {path} zapisuje już pomiary inne uruchomienie.</translation>
    </message>
    <message>
        <source>Another program has changed {path}, so it was not overwritten.</source>
        <translation>Inny program zmienił plik {path}, więc nie został on nadpisany.</translation>
    </message>
    <message>
        <source>{path} is full: a problem file holds at most {megabytes} MB.</source>
        <translation>Plik {path} jest pełny: plik zadania mieści najwyżej {megabytes} MB.</translation>
    </message>
    <message>
        <source>Another window has recorded {theirs} at that point, so {ours} was not recorded. If yours is right, correct it in the list.</source>
        <translation>Inne okno zapisało w tym punkcie {theirs}, więc wartość {ours} nie została zapisana. Jeśli to ona jest właściwa, popraw pomiar na liście.</translation>
    </message>
    <message>
        <source>Place the probes on steps that can be set: {first} and {second}.</source>
        <translation>Umieść punkty próbne na wartościach, które da się ustawić: {first} i {second}.</translation>
    </message>
    <message>
        <source>At cut {cut} neither values nor slopes told the probes apart, but the check proves the error bound.</source>
        <translation>W cięciu {cut} ani wartości, ani pochodne nie rozróżniły punktów próbnych, ale weryfikacja dowodzi oszacowania błędu.</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>Próba</translation>
    </message>
    <message>
        <source>outcome</source>
        <translation>ocena</translation>
    </message>
    <message>
        <source>start point</source>
        <translation>punkt startowy</translation>
    </message>
    <message>
        <source>better</source>
        <translation>lepiej</translation>
    </message>
    <message>
        <source>worse</source>
        <translation>gorzej</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>brak wartości</translation>
    </message>
    <message>
        <source>wall</source>
        <translation>ograniczenie</translation>
    </message>
    <message>
        <source>bracket found</source>
        <translation>jest przedział</translation>
    </message>
    <message>
        <source>No bracket</source>
        <translation>Brak przedziału</translation>
    </message>
    <message>
        <source>No bracket yet</source>
        <translation>Szukamy dalej</translation>
    </message>
    <message>
        <source>Measure at {point}</source>
        <translation>Zmierz dla {point}</translation>
    </message>
    <message>
        <source>{f} against {x}</source>
        <translation>{f} w zależności od: {x}</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>nieużyty</translation>
    </message>
    <message>
        <source>There is no bracket yet. Start at {place}.</source>
        <translation>Nie ma jeszcze przedziału. Zaczynamy w punkcie {place}.</translation>
    </message>
    <message>
        <source>Step by {step} to {place}.</source>
        <translation>Krok o {step} do {place}.</translation>
    </message>
    <message>
        <source>The step ends on the wall, at {place}.</source>
        <translation>Krok kończy się na ograniczeniu, w punkcie {place}.</translation>
    </message>
    <message>
        <source>After a step of {step},</source>
        <translation>Po kroku o {step}:</translation>
    </message>
    <message>
        <source>On the wall,</source>
        <translation>Na ograniczeniu:</translation>
    </message>
    <message>
        <source>Evaluate f there: {value}.</source>
        <translation>Obliczamy tam f: {value}.</translation>
    </message>
    <message>
        <source>f has no value there, which counts as worse.</source>
        <translation>f nie ma tam wartości, więc uznajemy ten punkt za gorszy.</translation>
    </message>
    <message>
        <source>{comparison}:  better, so go on.</source>
        <translation>{comparison}:  lepiej, więc idziemy dalej.</translation>
    </message>
    <message>
        <source>{comparison}:  better, but there is no going further.</source>
        <translation>{comparison}:  lepiej, ale dalej iść nie można.</translation>
    </message>
    <message>
        <source>{comparison}:  better, between two equal values.</source>
        <translation>{comparison}:  lepiej, między dwiema równymi wartościami.</translation>
    </message>
    <message>
        <source>{comparison}:  worse.</source>
        <translation>{comparison}:  gorzej.</translation>
    </message>
    <message>
        <source>{comparison}:  a tie.</source>
        <translation>{comparison}:  remis.</translation>
    </message>
    <message>
        <source>Try the other way.</source>
        <translation>Próbujemy w drugą stronę.</translation>
    </message>
    <message>
        <source>So the bracket runs from {lower} to {upper}.</source>
        <translation>Mamy więc przedział od {lower} do {upper}.</translation>
    </message>
    <message>
        <source>There is no bracket yet.</source>
        <translation>Nie ma jeszcze przedziału.</translation>
    </message>
    <message>
        <source>It is not a text file.</source>
        <translation>To nie jest plik tekstowy.</translation>
    </message>
    <message>
        <source>Its text is damaged in line {line}. Save it as UTF-8.</source>
        <translation>Tekst jest uszkodzony w wierszu {line}. Zapisz plik w kodowaniu UTF-8.</translation>
    </message>
    <message>
        <source>Cut {k}</source>
        <translation>Cięcie {k}</translation>
    </message>
    <message>
        <source>Cut {k} of {count}</source>
        <translation>Cięcie {k} z {count}</translation>
    </message>
    <message>
        <source>Bracket so far</source>
        <translation>Obecny przedział</translation>
    </message>
    <message>
        <source>Final bracket</source>
        <translation>Przedział końcowy</translation>
    </message>
    <message>
        <source>Bisection on f′</source>
        <translation>Bisekcja f′</translation>
    </message>
    <message>
        <source>Take the midpoint, and keep the half into which f improves.</source>
        <translation>Weź środek i zachowaj tę połowę, w której stronę f się poprawia.</translation>
    </message>
    <message>
        <source>False position</source>
        <translation>Regula falsi</translation>
    </message>
    <message>
        <source>Go to the zero of the chord of f′, and keep the side on which f′ changes sign.</source>
        <translation>Przejdź do miejsca zerowego cięciwy f′ i zachowaj stronę, po której f′ zmienia znak.</translation>
    </message>
    <message>
        <source>Interval halving</source>
        <translation>Połowienie przedziału</translation>
    </message>
    <message>
        <source>Place the probes at the quarters of the bracket: {first} and {second}.</source>
        <translation>Umieść punkty próbne w jednej czwartej i trzech czwartych przedziału: {first} i {second}.</translation>
    </message>
    <message>
        <source>Newton</source>
        <translation>Metoda Newtona</translation>
    </message>
    <message>
        <source>Go to the vertex of the parabola that has the slope and the curvature of f.</source>
        <translation>Przejdź do wierzchołka paraboli o takim samym nachyleniu i takiej samej krzywiźnie jak f.</translation>
    </message>
    <message>
        <source>Successive parabolas</source>
        <translation>Kolejne parabole</translation>
    </message>
    <message>
        <source>Go to the vertex of the parabola through the three points held.</source>
        <translation>Przejdź do wierzchołka paraboli przechodzącej przez trzy zachowane punkty.</translation>
    </message>
    <message>
        <source>Secant</source>
        <translation>Metoda siecznych</translation>
    </message>
    <message>
        <source>Go to the zero of the chord of f′ through the latest two points.</source>
        <translation>Przejdź do miejsca zerowego cięciwy f′ przez dwa ostatnie punkty.</translation>
    </message>
    <message>
        <source>The midpoint is {new}.</source>
        <translation>Środek to {new}.</translation>
    </message>
    <message>
        <source>Evaluate f at all three points: {first}, {middle} and {second}.</source>
        <translation>Oblicz f we wszystkich trzech punktach: {first}, {middle} i {second}.</translation>
    </message>
    <message>
        <source>Evaluate f at both probes: {first} and {second}. We know {middle} already.</source>
        <translation>Oblicz f w obu punktach próbnych: {first} i {second}. {middle} już znamy.</translation>
    </message>
    <message>
        <source>{comparison}:  {winner} is better than the midpoint.</source>
        <translation>{comparison}:  punkt {winner} jest lepszy od środka.</translation>
    </message>
    <message>
        <source>{first}, {middle} and {second}:  neither probe is better than the midpoint.</source>
        <translation>{first}, {middle} i {second}:  żaden punkt próbny nie jest lepszy od środka.</translation>
    </message>
    <message>
        <source>Keep the left half.</source>
        <translation>Zachowaj lewą połowę.</translation>
    </message>
    <message>
        <source>Keep the right half.</source>
        <translation>Zachowaj prawą połowę.</translation>
    </message>
    <message>
        <source>Keep the middle half.</source>
        <translation>Zachowaj środkową połowę.</translation>
    </message>
    <message>
        <source>{old} is the midpoint of the new bracket, so its value is used again.</source>
        <translation>{old} jest środkiem nowego przedziału, więc jego wartość służy ponownie.</translation>
    </message>
    <message>
        <source>This cut is not proven.</source>
        <translation>To cięcie nie jest udowodnione.</translation>
    </message>
    <message>
        <source>No curvature</source>
        <translation>Brak krzywizny</translation>
    </message>
    <message>
        <source>Level chord</source>
        <translation>Pozioma cięciwa</translation>
    </message>
    <message>
        <source>Points in a line</source>
        <translation>Współliniowość</translation>
    </message>
    <message>
        <source>False vertex</source>
        <translation>Zły wierzchołek</translation>
    </message>
    <message>
        <source>Wrong signs</source>
        <translation>Złe znaki</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Cykl</translation>
    </message>
    <message>
        <source>Running away</source>
        <translation>Ucieczka</translation>
    </message>
    <message>
        <source>Left the domain</source>
        <translation>Poza dziedziną</translation>
    </message>
    <message>
        <source>Kink</source>
        <translation>Ostrze</translation>
    </message>
    <message>
        <source>Jump</source>
        <translation>Skok</translation>
    </message>
    <message>
        <source>No derivative</source>
        <translation>Brak pochodnej</translation>
    </message>
    <message>
        <source>Stuck end</source>
        <translation>Nieruchomy koniec</translation>
    </message>
    <message>
        <source>{values}. Where does {name} go?</source>
        <translation>{values}. Gdzie wypada {name}?</translation>
    </message>
    <message>
        <source>Not there. Find the vertex of the parabola.</source>
        <translation>Nie tam. Wyznacz wierzchołek paraboli.</translation>
    </message>
    <message>
        <source>Not there. Take the midpoint of the bracket.</source>
        <translation>Nie tam. Weź środek przedziału.</translation>
    </message>
    <message>
        <source>Not there. Find where the chord of f′ crosses zero.</source>
        <translation>Nie tam. Wyznacz miejsce zerowe cięciwy f′.</translation>
    </message>
    <message>
        <source>Not there. Subtract f′ / f″ from the present point.</source>
        <translation>Nie tam. Odejmij f′ / f″ od bieżącego punktu.</translation>
    </message>
    <message>
        <source>That is the right step the wrong way: check its sign.</source>
        <translation>To właściwy krok, ale w złą stronę: sprawdź znak.</translation>
    </message>
    <message>
        <source>That is the step alone. Add it to the last point.</source>
        <translation>To sam krok. Dodaj go do ostatniego punktu.</translation>
    </message>
    <message>
        <source>That step seeks a zero of f. An optimum is a zero of f′, so use its values.</source>
        <translation>Ten krok szuka miejsca zerowego f. Ekstremum to miejsce zerowe f′, więc użyj jej wartości.</translation>
    </message>
    <message>
        <source>Close. Work the place out, and keep more digits.</source>
        <translation>Blisko. Oblicz to miejsce i zachowaj więcej cyfr.</translation>
    </message>
    <message>
        <source>A minimum lies downhill. Keep that side.</source>
        <translation>Minimum leży po stronie, w którą f maleje. Zachowaj ją.</translation>
    </message>
    <message>
        <source>A maximum lies uphill. Keep that side.</source>
        <translation>Maksimum leży po stronie, w którą f rośnie. Zachowaj ją.</translation>
    </message>
    <message>
        <source>Start point</source>
        <translation>Punkt startowy</translation>
    </message>
    <message>
        <source>Iteration {k}</source>
        <translation>Iteracja {k}</translation>
    </message>
    <message>
        <source>Iteration {k} of {count}</source>
        <translation>Iteracja {k} z {count}</translation>
    </message>
    <message>
        <source>Points so far</source>
        <translation>Dotychczasowe punkty</translation>
    </message>
    <message>
        <source>End of the search</source>
        <translation>Koniec</translation>
    </message>
    <message>
        <source>Start from {place}, where {values}.</source>
        <translation>Zacznij od {place}, gdzie {values}.</translation>
    </message>
    <message>
        <source>Fit a parabola through {values}.</source>
        <translation>Poprowadź parabolę przez {values}.</translation>
    </message>
    <message>
        <source>On the plot of f′, draw the chord through {values}.</source>
        <translation>Na wykresie f′ poprowadź cięciwę przez {values}.</translation>
    </message>
    <message>
        <source>Fit the parabola that has {values}. Its slope is the tangent to f′.</source>
        <translation>Dopasuj parabolę, dla której {values}. Jej pochodna to styczna do f′.</translation>
    </message>
    <message>
        <source>The parabola&apos;s vertex is at {new}.</source>
        <translation>Wierzchołek paraboli wypada w {new}.</translation>
    </message>
    <message>
        <source>The chord of f′ crosses zero at {new}.</source>
        <translation>Cięciwa f′ przecina zero w {new}.</translation>
    </message>
    <message>
        <source>Go to the parabola&apos;s vertex: {new}.</source>
        <translation>Przejdź do wierzchołka paraboli: {new}.</translation>
    </message>
    <message>
        <source>It opens downwards, so the step aims at a maximum.</source>
        <translation>Ma ramiona skierowane w dół, więc krok celuje w maksimum.</translation>
    </message>
    <message>
        <source>It opens upwards, so the step aims at a minimum.</source>
        <translation>Ma ramiona skierowane w górę, więc krok celuje w minimum.</translation>
    </message>
    <message>
        <source>There {values}.</source>
        <translation>W tym punkcie {values}.</translation>
    </message>
    <message>
        <source>{slope}, so f rises there and {new} replaces {end}.</source>
        <translation>{slope}, więc f tam rośnie i {new} zastępuje {end}.</translation>
    </message>
    <message>
        <source>{slope}, so f falls there and {new} replaces {end}.</source>
        <translation>{slope}, więc f tam maleje i {new} zastępuje {end}.</translation>
    </message>
    <message>
        <source>{slope}, so the search ends there.</source>
        <translation>{slope}, więc tu poszukiwanie się kończy.</translation>
    </message>
    <message>
        <source>That point is held already, so the search ends.</source>
        <translation>Ten punkt jest już znany, więc poszukiwanie się kończy.</translation>
    </message>
    <message>
        <source>Drop the oldest point, {old}.</source>
        <translation>Odrzuć najstarszy punkt, {old}.</translation>
    </message>
    <message>
        <source>Keep the best point and two beside it, and drop {old}.</source>
        <translation>Zachowaj najlepszy punkt i dwa obok niego, a odrzuć {old}.</translation>
    </message>
    <message>
        <source>{comparison}:  the stop rule is met.</source>
        <translation>{comparison}:  kryterium stopu jest spełnione.</translation>
    </message>
    <message>
        <source>{comparison}:  the stop rule is not met yet.</source>
        <translation>{comparison}:  kryterium stopu nie jest jeszcze spełnione.</translation>
    </message>
    <message>
        <source>The answer is the last point: {answer}.</source>
        <translation>Wynikiem jest ostatni punkt: {answer}.</translation>
    </message>
    <message>
        <source>The answer is the best point: {answer}.</source>
        <translation>Wynikiem jest najlepszy punkt: {answer}.</translation>
    </message>
    <message>
        <source>The answer is the final bracket&apos;s midpoint: {answer}.</source>
        <translation>Wynikiem jest środek końcowego przedziału: {answer}.</translation>
    </message>
    <message>
        <source>A minimum is proven to lie within {distance}.</source>
        <translation>Udowodniono, że minimum leży nie dalej niż {distance}.</translation>
    </message>
    <message>
        <source>A maximum is proven to lie within {distance}.</source>
        <translation>Udowodniono, że maksimum leży nie dalej niż {distance}.</translation>
    </message>
    <message>
        <source>A minimum is proven to lie exactly there.</source>
        <translation>Udowodniono, że minimum leży dokładnie w tym punkcie.</translation>
    </message>
    <message>
        <source>A maximum is proven to lie exactly there.</source>
        <translation>Udowodniono, że maksimum leży dokładnie w tym punkcie.</translation>
    </message>
    <message>
        <source>The next step waits for a measurement.</source>
        <translation>Następny krok czeka na pomiar.</translation>
    </message>
    <message>
        <source>The search was stopped.</source>
        <translation>Poszukiwanie przerwano.</translation>
    </message>
    <message>
        <source>True error</source>
        <translation>Błąd rzeczywisty</translation>
    </message>
    <message>
        <source>Bracket width</source>
        <translation>Szerokość przedziału</translation>
    </message>
    <message>
        <source>Evaluations against tolerance</source>
        <translation>Obliczenia a dokładność</translation>
    </message>
    <message>
        <source>The ends aₖ and bₖ</source>
        <translation>Końce aₖ i bₖ</translation>
    </message>
    <message>
        <source>Values of f, f′ and f″</source>
        <translation>Wartości f, f′ i f″</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Dokładność</translation>
    </message>
    <message>
        <source>Iteration k</source>
        <translation>Iteracja k</translation>
    </message>
    <message>
        <source>The ends, as shares of the interval</source>
        <translation>Końce jako ułamki przedziału</translation>
    </message>
    <message>
        <source>No optimum is proven, so there is no true error.</source>
        <translation>Nie udowodniono, gdzie leży optimum, więc błąd rzeczywisty nie jest znany.</translation>
    </message>
    <message>
        <source>None of these methods has a bracket to show.</source>
        <translation>Żadna z tych metod nie ma przedziału do pokazania.</translation>
    </message>
    <message>
        <source>None of these methods meets a tolerance here.</source>
        <translation>Żadna z tych metod nie osiąga tu zadanej dokładności.</translation>
    </message>
    <message>
        <source>end</source>
        <translation>koniec</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Pierwsze kroki</translation>
    </message>
    <message>
        <source>Applications</source>
        <translation>Zastosowania</translation>
    </message>
    <message>
        <source>Awkward shapes</source>
        <translation>Nietypowe kształty</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Precyzja</translation>
    </message>
    <message>
        <source>When the search misses</source>
        <translation>Gdy metoda chybia</translation>
    </message>
    <message>
        <source>Other methods, and how they fail</source>
        <translation>Inne metody i ich porażki</translation>
    </message>
    <message>
        <source>Compare f at 0.382 and 0.618 of the bracket</source>
        <translation>Porównaj f w 0,382 i 0,618 przedziału</translation>
    </message>
    <message>
        <source>Compare f at ratios of Fibonacci numbers</source>
        <translation>Porównaj f w punktach z ilorazów liczb Fibonacciego</translation>
    </message>
    <message>
        <source>Compare f just either side of the middle</source>
        <translation>Porównaj f tuż po obu stronach środka</translation>
    </message>
    <message>
        <source>Compare f at a third and at two thirds</source>
        <translation>Porównaj f w jednej trzeciej i w dwóch trzecich</translation>
    </message>
    <message>
        <source>Parabolas, with golden steps as a safeguard</source>
        <translation>Parabole, zabezpieczone złotym podziałem</translation>
    </message>
    <message>
        <source>Compare f at the middle and the quarters</source>
        <translation>Porównaj f w środku i w ćwiartkach</translation>
    </message>
    <message>
        <source>Keep a half, by the sign of f′ in the middle</source>
        <translation>Zostaw połowę według znaku f′ w środku</translation>
    </message>
    <message>
        <source>Cut where the chord of f′ between the ends is 0</source>
        <translation>Tnij w zerze cięciwy f′ łączącej końce</translation>
    </message>
    <message>
        <source>Follow the chord of f′ through the last two points</source>
        <translation>Idź do zera siecznej f′ z dwóch ostatnich punktów</translation>
    </message>
    <message>
        <source>Go from x to x − f′(x)/f″(x)</source>
        <translation>Przejdź z x do x − f′(x)/f″(x)</translation>
    </message>
    <message>
        <source>Go to the vertex of a parabola through three points</source>
        <translation>Idź do wierzchołka paraboli przez trzy punkty</translation>
    </message>
    <message>
        <source>Results are rounded as in the table. A number that is put into a formula has more digits where the result needs them.</source>
        <translation>Wyniki są zaokrąglone jak w tabeli. Liczba podstawiana do wzoru ma więcej cyfr, gdy wymaga tego wynik.</translation>
    </message>
    <message>
        <source>These formulas turn degrees into radians, so set the calculator to radians.</source>
        <translation>Te wzory zamieniają stopnie na radiany, więc ustaw kalkulator na radiany.</translation>
    </message>
    <message>
        <source>Start from:</source>
        <translation>Zaczynamy od:</translation>
    </message>
    <message>
        <source>Known from the iteration before:</source>
        <translation>Z poprzedniej iteracji znamy:</translation>
    </message>
    <message>
        <source>Place the new point:</source>
        <translation>Wyznaczamy nowy punkt:</translation>
    </message>
    <message>
        <source>Place the new points:</source>
        <translation>Wyznaczamy nowe punkty:</translation>
    </message>
    <message>
        <source>Take steps that can be set:</source>
        <translation>Bierzemy wartości, które da się nastawić:</translation>
    </message>
    <message>
        <source>The surviving probe has drifted past its partner, so place both afresh:</source>
        <translation>Zachowany punkt próbny minął drugi, więc oba wyznaczamy od nowa:</translation>
    </message>
    <message>
        <source>The last two probes would meet in the middle, so set them a gap apart:</source>
        <translation>Dwa ostatnie punkty próbne spotkałyby się w środku, więc rozsuwamy je o odstęp:</translation>
    </message>
    <message>
        <source>Take a golden step into the larger side:</source>
        <translation>Wykonujemy złoty krok w stronę dłuższej części:</translation>
    </message>
    <message>
        <source>Go to the vertex of the parabola through three points:</source>
        <translation>Przechodzimy do wierzchołka paraboli przez trzy punkty:</translation>
    </message>
    <message>
        <source>That is too near a point already held, so take the least step instead:</source>
        <translation>To zbyt blisko znanego już punktu, więc wykonujemy najmniejszy dopuszczalny krok:</translation>
    </message>
    <message>
        <source>Evaluate:</source>
        <translation>Obliczamy wartości:</translation>
    </message>
    <message>
        <source>Measure:</source>
        <translation>Mierzymy:</translation>
    </message>
    <message>
        <source>Evaluate, with enough digits to compare:</source>
        <translation>Obliczamy wartości z liczbą cyfr wystarczającą do porównania:</translation>
    </message>
    <message>
        <source>Compare:</source>
        <translation>Porównujemy:</translation>
    </message>
    <message>
        <source>On a tie, keep {part}:</source>
        <translation>Przy remisie zostaje {part}:</translation>
    </message>
    <message>
        <source>The values cannot be told apart, but the slopes say to keep {part}:</source>
        <translation>Wartości nie da się odróżnić, ale z pochodnych wynika, że zostaje {part}:</translation>
    </message>
    <message>
        <source>A minimum is sought, so keep {part}:</source>
        <translation>Szukamy minimum, więc zostaje {part}:</translation>
    </message>
    <message>
        <source>A maximum is sought, so keep {part}:</source>
        <translation>Szukamy maksimum, więc zostaje {part}:</translation>
    </message>
    <message>
        <source>The slope is zero, so the bracket closes on this point:</source>
        <translation>Pochodna jest równa zeru, więc przedział zamyka się w tym punkcie:</translation>
    </message>
    <message>
        <source>The next parabola goes through:</source>
        <translation>Następna parabola przechodzi przez:</translation>
    </message>
    <message>
        <source>Stop test:</source>
        <translation>Warunek stopu:</translation>
    </message>
    <message>
        <source>Stop test, with the ends before the cut and the better probe:</source>
        <translation>Warunek stopu, dla końców sprzed cięcia i lepszego punktu próbnego:</translation>
    </message>
    <message>
        <source>That was iteration {k} of {count}.</source>
        <translation>To była iteracja {k} z {count}.</translation>
    </message>
    <message>
        <source>The test is not met, so go on.</source>
        <translation>Warunek nie jest spełniony, więc liczymy dalej.</translation>
    </message>
    <message>
        <source>The test is met, so stop.</source>
        <translation>Warunek jest spełniony, więc kończymy.</translation>
    </message>
    <message>
        <source>The test is met, but the method has another iteration to make.</source>
        <translation>Warunek jest spełniony, ale metoda ma jeszcze do wykonania kolejną iterację.</translation>
    </message>
    <message>
        <source>The test is not met, but the search ends here. Its result says why.</source>
        <translation>Warunek nie jest spełniony, ale szukanie kończy się tutaj. Powód podano przy wyniku.</translation>
    </message>
    <message>
        <source>The search gives:</source>
        <translation>Otrzymujemy:</translation>
    </message>
    <message>
        <source>The work is empty.</source>
        <translation>Praca jest pusta.</translation>
    </message>
    <message>
        <source>The work is larger than the limit of {megabytes} MB.</source>
        <translation>Praca przekracza limit {megabytes} MB.</translation>
    </message>
    <message>
        <source>The work is longer than the limit of {most} characters.</source>
        <translation>Praca przekracza limit {most} znaków.</translation>
    </message>
    <message>
        <source>The work has more than the limit of {most} numbers.</source>
        <translation>Praca przekracza limit {most} liczb.</translation>
    </message>
    <message>
        <source>The PDF has more than the limit of {most} pages.</source>
        <translation>Plik PDF przekracza limit {most} stron.</translation>
    </message>
    <message>
        <source>The PDF has no text, so it is probably a scan. Type or paste its numbers.</source>
        <translation>Plik PDF nie zawiera tekstu, więc to zapewne skan. Wpisz lub wklej jego liczby.</translation>
    </message>
    <message>
        <source>The PDF is protected by a password.</source>
        <translation>Plik PDF jest chroniony hasłem.</translation>
    </message>
    <message>
        <source>The file is damaged, or is not text, a workbook, a Word file, a PDF or a notebook.</source>
        <translation>Plik jest uszkodzony albo nie jest tekstem, skoroszytem, plikiem Worda, plikiem PDF ani notatnikiem.</translation>
    </message>
    <message>
        <source>The file is a picture, or of another kind that cannot be read. Hand in the numbers as text, a workbook (.xlsx), a Word file (.docx), a PDF with text or a notebook.</source>
        <translation>Plik jest obrazem lub ma inny format, którego nie da się odczytać. Oddaj liczby jako tekst, skoroszyt (.xlsx), plik Worda (.docx), PDF z tekstem lub notatnik.</translation>
    </message>
    <message>
        <source>This is a program, and programs are never run here. Run it, and give its output.</source>
        <translation>To jest program, a programy nie są tu uruchamiane. Uruchom go i podaj jego wyniki.</translation>
    </message>
    <message>
        <source>The notebook has no output. Run its cells, and save it again.</source>
        <translation>Notatnik nie zawiera wyników. Uruchom jego komórki i zapisz go ponownie.</translation>
    </message>
    <message>
        <source>A work can be checked only against a formula.</source>
        <translation>Pracę można sprawdzić tylko dla funkcji danej wzorem.</translation>
    </message>
    <message>
        <source>No bracket is found from this start, so there is no search to check.</source>
        <translation>Z tego punktu startowego nie znaleziono przedziału, więc nie ma czego sprawdzać.</translation>
    </message>
    <message>
        <source>The work is right.</source>
        <translation>Praca jest poprawna.</translation>
    </message>
    <message>
        <source>The answer is right, but the work shows no iterations.</source>
        <translation>Odpowiedź jest poprawna, ale praca nie pokazuje iteracji.</translation>
    </message>
    <message>
        <source>The work has a slip.</source>
        <translation>W pracy jest błąd.</translation>
    </message>
    <message>
        <source>The numbers do not settle whether the work is right.</source>
        <translation>Liczby nie rozstrzygają, czy praca jest poprawna.</translation>
    </message>
    <message>
        <source>Iterations read: {rows}. Numbers judged: {checked}. Numbers not understood: {unread}.</source>
        <translation>Odczytane iteracje: {rows}. Ocenione liczby: {checked}. Nierozpoznane liczby: {unread}.</translation>
    </message>
    <message>
        <source>In iteration {row}, {what}</source>
        <translation>Iteracja {row}: {what}</translation>
    </message>
    <message>
        <source>In line {line}, {what}</source>
        <translation>Wiersz {line}: {what}</translation>
    </message>
    <message>
        <source>{test}, so {should} should stay. You kept {did}, and did so every time: is the comparison reversed?</source>
        <translation>{test}, więc powinna zostać {should}. U Ciebie została {did}, i tak za każdym razem: czy porównanie nie jest odwrócone?</translation>
    </message>
    <message>
        <source>{test}, so {should} should stay. You kept {did}.</source>
        <translation>{test}, więc powinna zostać {should}. U Ciebie została {did}.</translation>
    </message>
    <message>
        <source>{test}, so {should} should stay. You kept {did}, as at every cut: does the comparison use the new values of f?</source>
        <translation>{test}, więc powinna zostać {should}. U Ciebie została {did}, tak jak przy każdym cięciu: czy porównanie używa nowych wartości f?</translation>
    </message>
    <message>
        <source>{name} should be {expected}, not {wrote}. An end of your bracket moves to the better probe, where it should move to the worse one.</source>
        <translation>{name} powinno wynosić {expected}, a nie {wrote}. Koniec Twojego przedziału przesuwa się do lepszego punktu próbnego, a powinien do gorszego.</translation>
    </message>
    <message>
        <source>the wrong points were kept for the next parabola.</source>
        <translation>do następnej paraboli wzięto niewłaściwe punkty.</translation>
    </message>
    <message>
        <source>the left part</source>
        <translation>lewa część</translation>
    </message>
    <message>
        <source>the right part</source>
        <translation>prawa część</translation>
    </message>
    <message>
        <source>the middle part</source>
        <translation>środkowa część</translation>
    </message>
    <message>
        <source>{name} should be {expected}, not {wrote}. Your probes follow the ratio {ratio} in place of 0.618….</source>
        <translation>{name} powinno wynosić {expected}, a nie {wrote}. Twoje punkty próbne wynikają ze współczynnika {ratio} zamiast 0,618….</translation>
    </message>
    <message>
        <source>{name} should be {expected}, not {wrote}. Your probes lie at the thirds, as in the method Thirds.</source>
        <translation>{name} powinno wynosić {expected}, a nie {wrote}. Twoje punkty próbne dzielą przedział na trzy równe części, jak w metodzie trójpodziału.</translation>
    </message>
    <message>
        <source>{name} should be {expected}, not {wrote}. It does not follow from the numbers before it.</source>
        <translation>{name} powinno wynosić {expected}, a nie {wrote}. Ta liczba nie wynika z poprzednich.</translation>
    </message>
    <message>
        <source>{name} should be {expected}, not {wrote}. The point is right, but f is miscalculated there.</source>
        <translation>{name} powinno wynosić {expected}, a nie {wrote}. Punkt jest dobry, ale wartość f w nim źle obliczono.</translation>
    </message>
    <message>
        <source>{name} should be {expected}, not {wrote}. Your values of f are cut to whole numbers: are they kept as integers?</source>
        <translation>{name} powinno wynosić {expected}, a nie {wrote}. Twoje wartości f są obcinane do liczb całkowitych: czy nie są przechowywane w typie całkowitym?</translation>
    </message>
    <message>
        <source>{name} should be {expected}, not {wrote}. That is f at another point: does each value move with its point?</source>
        <translation>{name} powinno wynosić {expected}, a nie {wrote}. To wartość f w innym punkcie: czy każda wartość jest przenoszona razem ze swoim punktem?</translation>
    </message>
    <message>
        <source>{name} should be {expected}, not {wrote}. Your cuts follow old values of f: does each value move with its point?</source>
        <translation>{name} powinno wynosić {expected}, a nie {wrote}. Twoje cięcia wynikają ze starych wartości f: czy każda wartość przenosi się razem ze swoim punktem?</translation>
    </message>
    <message>
        <source>your step uses f where it needs f′, so it seeks a root of f. The optimum is a root of f′.</source>
        <translation>twój krok używa f zamiast f′, więc szuka pierwiastka f. Optimum jest pierwiastkiem f′.</translation>
    </message>
    <message>
        <source>f″ keeps its first value, {wrote}. Work it out afresh at each new point.</source>
        <translation>f″ zachowuje swoją pierwszą wartość, {wrote}. Obliczaj ją od nowa w każdym nowym punkcie.</translation>
    </message>
    <message>
        <source>{name} should be {expected}, not {wrote}. Is the derivative right?</source>
        <translation>{name} powinno wynosić {expected}, a nie {wrote}. Czy pochodna jest poprawna?</translation>
    </message>
    <message>
        <source>{wrote} is a value of f, but it is used as a point.</source>
        <translation>{wrote} to wartość f, a użyto jej jako punktu.</translation>
    </message>
    <message>
        <source>{name} should be {expected}, not {wrote}. Your numbers fit {formula}: is f typed rightly?</source>
        <translation>{name} powinno wynosić {expected}, a nie {wrote}. Twoje liczby pasują do {formula}: czy f jest dobrze wpisana?</translation>
    </message>
    <message>
        <source>{wrote} is not a value of f at your points. Is f typed rightly?</source>
        <translation>{wrote} nie jest wartością f w Twoich punktach. Czy f jest dobrze wpisana?</translation>
    </message>
    <message>
        <source>{name} should be {expected}, not {wrote}. Your angles are in degrees, and the problem&apos;s are in radians.</source>
        <translation>{name} powinno wynosić {expected}, a nie {wrote}. Twoje kąty są w stopniach, a w zadaniu w radianach.</translation>
    </message>
    <message>
        <source>{name} should be {expected}, not {wrote}. Your angles are in radians, and the problem&apos;s are in degrees.</source>
        <translation>{name} powinno wynosić {expected}, a nie {wrote}. Twoje kąty są w radianach, a w zadaniu w stopniach.</translation>
    </message>
    <message>
        <source>{name} should be {expected}, not {wrote}. Your search starts from {starts}, which is not the problem&apos;s start.</source>
        <translation>{name} powinno wynosić {expected}, a nie {wrote}. Twoje poszukiwanie zaczyna się od {starts}, inaczej niż w zadaniu.</translation>
    </message>
    <message>
        <source>{name} should be {expected}, not {wrote}. It is only miscopied, as nothing else depends on it.</source>
        <translation>{name} powinno wynosić {expected}, a nie {wrote}. To tylko błąd w przepisaniu, bo nic od tej liczby nie zależy.</translation>
    </message>
    <message>
        <source>{wrote} does not follow from the numbers before it.</source>
        <translation>{wrote} nie wynika z poprzednich liczb.</translation>
    </message>
    <message>
        <source>the numbers are those of another method: {method}.</source>
        <translation>to liczby innej metody: {method}.</translation>
    </message>
    <message>
        <source>{name} should be {expected}, not {wrote}, and no usual slip explains it.</source>
        <translation>{name} powinno wynosić {expected}, a nie {wrote}, i nie tłumaczy tego żaden typowy błąd.</translation>
    </message>
    <message>
        <source>The search stops too early: it has made {made} of the {needed} iterations that it needs at least.</source>
        <translation>Poszukiwanie kończy się za wcześnie. Wykonane iteracje: {made}; potrzeba co najmniej {needed}.</translation>
    </message>
    <message>
        <source>The search stops too early: it has made {made} of the {own} iterations that the problem&apos;s own rule needs. No usual rule needs fewer than {needed}.</source>
        <translation>Poszukiwanie kończy się za wcześnie: wykonano {made} z {own} iteracji, których wymaga reguła zadania. Żadna zwykła reguła nie wymaga mniej niż {needed}.</translation>
    </message>
    <message>
        <source>the answer {wrote} does not follow from the search, which ends near {expected}.</source>
        <translation>odpowiedź {wrote} nie wynika z poszukiwania, które kończy się w pobliżu {expected}.</translation>
    </message>
    <message>
        <source>the interval given as the answer leaves out {expected}, where the search ends.</source>
        <translation>przedział podany jako odpowiedź nie zawiera punktu {expected}, w którym kończy się poszukiwanie.</translation>
    </message>
    <message>
        <source>f at the answer is about {expected}, not {wrote}.</source>
        <translation>f w punkcie odpowiedzi wynosi około {expected}, a nie {wrote}.</translation>
    </message>
    <message>
        <source>The problem&apos;s own conventions are required. {convention}</source>
        <translation>Wymagane są konwencje z zadania. {convention}</translation>
    </message>
    <message>
        <source>look again at {name}.</source>
        <translation>sprawdź jeszcze raz {name}.</translation>
    </message>
    <message>
        <source>look again at the marked number.</source>
        <translation>sprawdź jeszcze raz zaznaczoną liczbę.</translation>
    </message>
    <message>
        <source>Look again at the conventions that the problem sets.</source>
        <translation>Sprawdź jeszcze raz konwencje ustalone w zadaniu.</translation>
    </message>
    <message>
        <source>look again at which part stays.</source>
        <translation>sprawdź jeszcze raz, która część zostaje.</translation>
    </message>
    <message>
        <source>Look again at when the search should stop.</source>
        <translation>Sprawdź jeszcze raz, kiedy poszukiwanie powinno się skończyć.</translation>
    </message>
    <message>
        <source>The ratio is taken as {ratio}.</source>
        <translation>Przyjęto współczynnik {ratio}.</translation>
    </message>
    <message>
        <source>The ratio is not rounded.</source>
        <translation>Współczynnik nie jest zaokrąglony.</translation>
    </message>
    <message>
        <source>The probes lie a little off their exact places, as a rounded constant would put them.</source>
        <translation>Punkty próbne leżą nieco obok dokładnych miejsc, jak przy zaokrąglonej stałej.</translation>
    </message>
    <message>
        <source>Both probes are placed afresh at every cut.</source>
        <translation>Oba punkty próbne są wyznaczane od nowa przy każdym cięciu.</translation>
    </message>
    <message>
        <source>The surviving probe is used again.</source>
        <translation>Pozostały punkt próbny jest używany ponownie.</translation>
    </message>
    <message>
        <source>Each new probe is the mirror image of the surviving one.</source>
        <translation>Każdy nowy punkt próbny jest odbiciem lustrzanym pozostałego.</translation>
    </message>
    <message>
        <source>The probes are placed by powers of the ratio.</source>
        <translation>Punkty próbne są wyznaczane z potęg współczynnika.</translation>
    </message>
    <message>
        <source>A tie keeps the left part.</source>
        <translation>Przy remisie zostaje lewa część.</translation>
    </message>
    <message>
        <source>A tie keeps the right part.</source>
        <translation>Przy remisie zostaje prawa część.</translation>
    </message>
    <message>
        <source>A comparison that is too close to call at these digits went the other way.</source>
        <translation>Porównanie, którego te cyfry nie rozstrzygają, wypadło odwrotnie.</translation>
    </message>
    <message>
        <source>Numbers are rounded to {decimals} decimals as the work goes.</source>
        <translation>Liczby są na bieżąco zaokrąglane. Miejsca po przecinku: {decimals}.</translation>
    </message>
    <message>
        <source>The program computes in single precision.</source>
        <translation>Program liczy w pojedynczej precyzji.</translation>
    </message>
    <message>
        <source>The derivatives are slightly off, as finite differences would make them.</source>
        <translation>Pochodne są nieco niedokładne, tak jak przy różnicach skończonych.</translation>
    </message>
    <message>
        <source>The values shown are those of −f.</source>
        <translation>Pokazano wartości −f.</translation>
    </message>
    <message>
        <source>The gap between the probes is {gap}.</source>
        <translation>Odstęp między punktami próbnymi wynosi {gap}.</translation>
    </message>
    <message>
        <source>The search is planned for {count} evaluations.</source>
        <translation>Zaplanowana liczba obliczeń funkcji: {count}.</translation>
    </message>
    <message>
        <source>Each parabola goes through the latest three points.</source>
        <translation>Każda parabola przechodzi przez trzy ostatnie punkty.</translation>
    </message>
    <message>
        <source>Each parabola goes through the best point and its neighbours.</source>
        <translation>Każda parabola przechodzi przez najlepszy punkt i jego sąsiadów.</translation>
    </message>
    <message>
        <source>The tolerance is read as MATLAB&apos;s fminbnd reads it.</source>
        <translation>Tolerancja jest rozumiana tak jak w fminbnd w MATLAB-ie.</translation>
    </message>
    <message>
        <source>The work holds several runs. Only the one that solves this problem is judged.</source>
        <translation>Praca zawiera kilka przebiegów. Oceniany jest tylko ten, który rozwiązuje to zadanie.</translation>
    </message>
    <message>
        <source>Each row shows its bracket after the cut.</source>
        <translation>Każdy wiersz pokazuje przedział po cięciu.</translation>
    </message>
    <message>
        <source>The search makes {made} iterations in place of {needed}, as another usual stop rule would.</source>
        <translation>Liczba iteracji to {made} zamiast {needed}, jak przy innym typowym kryterium stopu.</translation>
    </message>
    <message>
        <source>The search makes {made} iterations, where {needed} are enough.</source>
        <translation>Liczba iteracji to {made}, choć wystarczy {needed}.</translation>
    </message>
    <message>
        <source>The work shows {rows} of its {made} iterations.</source>
        <translation>Pokazane iteracje: {rows} z {made}.</translation>
    </message>
    <message>
        <source>The search makes {made} iterations in place of {needed}, as if it stopped once {measure} met the tolerance.</source>
        <translation>Liczba iteracji to {made} zamiast {needed}, tak jakby warunek stopu porównywał z dokładnością {measure}.</translation>
    </message>
    <message>
        <source>The answer is {wrote} in place of {expected}, which is near enough.</source>
        <translation>Odpowiedź to {wrote} zamiast {expected}, czyli dostatecznie blisko.</translation>
    </message>
    <message>
        <source>The answer is {wrote} in place of {expected}: it is another point of the last bracket.</source>
        <translation>Odpowiedź to {wrote} zamiast {expected}: jest to inny punkt ostatniego przedziału.</translation>
    </message>
    <message>
        <source>No number here belongs to this problem. Is it the right problem, and the right file?</source>
        <translation>Żadna z tych liczb nie należy do tego zadania. Czy to właściwe zadanie i właściwy plik?</translation>
    </message>
    <message>
        <source>The work gives a value of f, but not the point at which f takes it.</source>
        <translation>Praca podaje wartość f, ale nie punkt, w którym f ją przyjmuje.</translation>
    </message>
    <message>
        <source>Print a, b, the new points and f at them for every iteration, with six decimals or more.</source>
        <translation>Wypisz a, b, nowe punkty i wartości f w nich dla każdej iteracji, z co najmniej sześcioma miejscami po przecinku.</translation>
    </message>
    <message>
        <source>Print each new point, and the values that give the next one, with six decimals or more.</source>
        <translation>Wypisz każdy nowy punkt i wartości, z których wynika następny, z co najmniej sześcioma miejscami po przecinku.</translation>
    </message>
    <message>
        <source>The numbers in line {line} could not be placed in the search.</source>
        <translation>Liczb z wiersza {line} nie udało się dopasować do poszukiwania.</translation>
    </message>
    <message>
        <source>The work holds several runs, and only some of them fit this problem. Check the run that is meant for it alone.</source>
        <translation>Praca zawiera kilka przebiegów i tylko część z nich pasuje do tego zadania. Sprawdź osobno przebieg, który go dotyczy.</translation>
    </message>
    <message>
        <source>The rows show only lengths, which do not say where the search went.</source>
        <translation>Wiersze podają tylko długości, z których nie wynika, dokąd zmierzało poszukiwanie.</translation>
    </message>
    <message>
        <source>No usual habit or slip explains these rows. Compare them with the problem&apos;s own table, from the first one on.</source>
        <translation>Żadna typowa konwencja ani pomyłka nie wyjaśnia tych wierszy. Porównaj je z tabelą tego zadania, zaczynając od pierwszego.</translation>
    </message>
    <message>
        <source>The answer has too few digits to show that it meets the tolerance. Print more of them.</source>
        <translation>Odpowiedź ma za mało cyfr, by było widać, że spełnia tolerancję. Wypisz ich więcej.</translation>
    </message>
    <message>
        <source>The work does not show that the search went on until it could stop. Print its last iteration and its answer.</source>
        <translation>Praca nie pokazuje, że poszukiwanie trwało do spełnienia warunku stopu. Wypisz ostatnią iterację i odpowiedź.</translation>
    </message>
    <message>
        <source>An experiment has no formula for a spreadsheet to calculate.</source>
        <translation>Eksperyment nie ma wzoru, który arkusz mógłby obliczać.</translation>
    </message>
    <message>
        <source>No bracket was found, so a spreadsheet has no search to calculate.</source>
        <translation>Nie znaleziono przedziału, więc arkusz nie ma czego obliczać.</translation>
    </message>
    <message>
        <source>This search needs the {name} function, which spreadsheets lack.</source>
        <translation>Te obliczenia wymagają funkcji {name}, której arkusze kalkulacyjne nie mają.</translation>
    </message>
    <message>
        <source>The function, or its derivative, is too long for a spreadsheet&apos;s formulas.</source>
        <translation>Funkcja lub jej pochodna jest za długa na formuły arkusza.</translation>
    </message>
    <message>
        <source>A number in this problem is too large or too small for a spreadsheet.</source>
        <translation>Jedna z liczb w tym zadaniu jest za duża lub za mała dla arkusza.</translation>
    </message>
    <message>
        <source>A spreadsheet keeps about 15 digits, and with them it would not reach this answer. A wider tolerance, or fewer iterations, may help.</source>
        <translation>Arkusz przechowuje około 15 cyfr i nie uzyskałby z nimi tego wyniku. Może pomóc łagodniejsza dokładność lub mniej iteracji.</translation>
    </message>
    <message>
        <source>{reason} Use --csv FILE for the plain values.</source>
        <translation>{reason} Same wartości zapisze --csv PLIK.</translation>
    </message>
    <message>
        <source>Calculation</source>
        <translation>Obliczenia</translation>
    </message>
    <message>
        <source>Chart data</source>
        <translation>Dane wykresu</translation>
    </message>
    <message>
        <source>{method}: the search for a minimum</source>
        <translation>{method}: szukanie minimum</translation>
    </message>
    <message>
        <source>{method}: the search for a maximum</source>
        <translation>{method}: szukanie maksimum</translation>
    </message>
    <message>
        <source>Change a shaded cell, and the rest follows.</source>
        <translation>Zmień wyróżnioną komórkę, a reszta się przeliczy.</translation>
    </message>
    <message>
        <source>Lower end</source>
        <translation>Lewy koniec</translation>
    </message>
    <message>
        <source>Upper end</source>
        <translation>Prawy koniec</translation>
    </message>
    <message>
        <source>The chart starts at</source>
        <translation>Początek wykresu</translation>
    </message>
    <message>
        <source>The chart ends at</source>
        <translation>Koniec wykresu</translation>
    </message>
    <message>
        <source>Iterations to make</source>
        <translation>Zadana liczba iteracji</translation>
    </message>
    <message>
        <source>Most iterations</source>
        <translation>Najwięcej iteracji</translation>
    </message>
    <message>
        <source>Decimals kept</source>
        <translation>Miejsca po przecinku</translation>
    </message>
    <message>
        <source>Gap of the last probes</source>
        <translation>Odstęp ostatnich punktów</translation>
    </message>
    <message>
        <source>Evaluations planned, n</source>
        <translation>Planowane obliczenia f, n</translation>
    </message>
    <message>
        <source>Start point {number}</source>
        <translation>Punkt startowy {number}</translation>
    </message>
    <message>
        <source>First step</source>
        <translation>Pierwszy krok</translation>
    </message>
    <message>
        <source>Answer, {variable}</source>
        <translation>Wynik, {variable}</translation>
    </message>
    <message>
        <source>{function}({point})</source>
        <translation>{function}({point})</translation>
    </message>
    <message>
        <source>Iterations made</source>
        <translation>Wykonane iteracje</translation>
    </message>
    <message>
        <source>State of the last row</source>
        <translation>Stan ostatniego wiersza</translation>
    </message>
    <message>
        <source>state</source>
        <translation>stan</translation>
    </message>
    <message>
        <source>new {variable}</source>
        <translation>nowe {variable}</translation>
    </message>
    <message>
        <source>previous {variable}</source>
        <translation>poprzednie {variable}</translation>
    </message>
    <message>
        <source>best so far</source>
        <translation>dotąd najlepszy</translation>
    </message>
    <message>
        <source>dropped</source>
        <translation>odrzucony</translation>
    </message>
    <message>
        <source>vertex</source>
        <translation>wierzchołek</translation>
    </message>
    <message>
        <source>least step</source>
        <translation>najmniejszy krok</translation>
    </message>
    <message>
        <source>share left</source>
        <translation>pozostała część</translation>
    </message>
    <message>
        <source>Points tried</source>
        <translation>Punkty próbne</translation>
    </message>
    <message>
        <source>The graph of f, with the points tried and the answer.</source>
        <translation>Wykres f z punktami próbnymi i wynikiem.</translation>
    </message>
    <message>
        <source>This cell takes a number.</source>
        <translation>W tej komórce wpisz liczbę.</translation>
    </message>
    <message>
        <source>This cell takes a number above zero.</source>
        <translation>W tej komórce wpisz liczbę dodatnią.</translation>
    </message>
    <message>
        <source>go on</source>
        <translation>dalej</translation>
    </message>
    <message>
        <source>stop</source>
        <translation>koniec</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>błąd</translation>
    </message>
    <message>
        <source>found</source>
        <translation>znaleziono</translation>
    </message>
    <message>
        <source>The rows ran out before the search stopped. Copy the last row further down.</source>
        <translation>Wiersze skończyły się przed końcem obliczeń. Skopiuj ostatni wiersz w dół.</translation>
    </message>
    <message>
        <source>The search stopped early, as the digits kept leave no room for a new point.</source>
        <translation>Obliczenia zakończyły się wcześniej, bo przy tylu cyfrach nie ma miejsca na nowy punkt.</translation>
    </message>
    <message>
        <source>There is no answer: the method cannot go on from the last row.</source>
        <translation>Nie ma wyniku: metoda nie może pójść dalej z ostatniego wiersza.</translation>
    </message>
    <message>
        <source>The last cuts were ties. Unless f is symmetric, its 15 digits cannot meet this tolerance.</source>
        <translation>Ostatnie cięcia to remisy. Jeśli f nie jest symetryczna, 15 cyfr nie wystarcza do tej dokładności.</translation>
    </message>
    <message>
        <source>{place}. What is {f}({name})?</source>
        <translation>{place}. Ile wynosi {f}({name})?</translation>
    </message>
    <message>
        <source>The size is right, but check the sign.</source>
        <translation>Wartość bezwzględna się zgadza, ale sprawdź znak.</translation>
    </message>
    <message>
        <source>That is the point itself. Put it into the formula.</source>
        <translation>To sam punkt. Podstaw go do wzoru.</translation>
    </message>
    <message>
        <source>That is the value of f. This method needs f′.</source>
        <translation>To wartość f. Ta metoda potrzebuje f′.</translation>
    </message>
    <message>
        <source>Close. Keep more digits as you calculate.</source>
        <translation>Blisko. Licz z większą liczbą cyfr.</translation>
    </message>
    <message>
        <source>Not that. Put the point into the formula again.</source>
        <translation>To nie to. Podstaw punkt do wzoru jeszcze raz.</translation>
    </message>
    <message>
        <source>The range of {name} needs plain numbers: a low end, a step and a higher end, with 1 to 100,000 steps between the ends.</source>
        <translation>Zakres {name} wymaga zwykłych liczb: początku, kroku i większego końca, a między końcami od 1 do 100 000 kroków.</translation>
    </message>
    <message>
        <source>Write a range as NAME=LOW:STEP:HIGH, such as a=1:0.5:4.</source>
        <translation>Zapisz zakres jako NAZWA=OD:KROK:DO, np. a=1:0.5:4.</translation>
    </message>
    <message>
        <source>Choose at least one name to vary.</source>
        <translation>Wybierz co najmniej jedną nazwę do zmieniania.</translation>
    </message>
    <message>
        <source>{name} has two ranges.</source>
        <translation>{name} ma dwa zakresy.</translation>
    </message>
    <message>
        <source>{name} is the variable, so it cannot be varied.</source>
        <translation>{name} jest zmienną, więc nie może mieć zakresu.</translation>
    </message>
    <message>
        <source>The problem does not use {name}, so varying it would change nothing.</source>
        <translation>Zadanie nie używa {name}, więc zmiana tej wartości nic by nie dała.</translation>
    </message>
    <message>
        <source>The count must be from 1 to {most}.</source>
        <translation>Liczba wariantów musi wynosić od 1 do {most}.</translation>
    </message>
    <message>
        <source>Variants need a formula, not an experiment.</source>
        <translation>Warianty wymagają wzoru, a nie eksperymentu.</translation>
    </message>
    <message>
        <source>Give an interval as well as the start, so that f can be proven unimodal on it.</source>
        <translation>Oprócz punktu startowego podaj przedział, aby można było dowieść, że f jest na nim unimodalna.</translation>
    </message>
    <message>
        <source>Problem {number} cannot be handed out. {reason}</source>
        <translation>Nie można wydrukować treści zadania {number}. {reason}</translation>
    </message>
    <message>
        <source>the values make the problem invalid</source>
        <translation>przy tych wartościach zadanie jest niepoprawne</translation>
    </message>
    <message>
        <source>f is undefined or unbounded in the interval</source>
        <translation>f jest w przedziale nieokreślona lub nieograniczona</translation>
    </message>
    <message>
        <source>the optimum is at an end of the interval</source>
        <translation>optimum leży na końcu przedziału</translation>
    </message>
    <message>
        <source>f is not unimodal</source>
        <translation>f nie jest unimodalna</translation>
    </message>
    <message>
        <source>f could not be proven unimodal</source>
        <translation>nie udało się dowieść, że f jest unimodalna</translation>
    </message>
    <message>
        <source>the method does not converge to the optimum</source>
        <translation>metoda nie zbiega do optimum</translation>
    </message>
    <message>
        <source>the start is already the answer</source>
        <translation>start jest już odpowiedzią</translation>
    </message>
    <message>
        <source>a comparison is a tie</source>
        <translation>jedno z porównań jest remisem</translation>
    </message>
    <message>
        <source>a comparison is too close to call at the table&apos;s digits</source>
        <translation>jednego z porównań nie da się rozstrzygnąć przy cyfrach tabeli</translation>
    </message>
    <message>
        <source>another variant ends in the same bracket</source>
        <translation>inny wariant kończy się tym samym przedziałem</translation>
    </message>
    <message>
        <source>another variant ends at the same point</source>
        <translation>inny wariant kończy się w tym samym punkcie</translation>
    </message>
    <message>
        <source>Passed: {passed} of {wanted}. Rejected: {rejected}.</source>
        <translation>Przyjęte: {passed} z {wanted}. Odrzucone: {rejected}.</translation>
    </message>
    <message>
        <source>{count} because {reason}</source>
        <translation>{count}, ponieważ {reason}</translation>
    </message>
    <message>
        <source>With {values}: {fault}</source>
        <translation>Dla {values}: {fault}</translation>
    </message>
    <message>
        <source>The tables have {digits} decimals, as the usual number left too many comparisons too close to call.</source>
        <translation>Liczba miejsc po przecinku w tabelach to {digits}, bo przy zwykłej zbyt wielu porównań nie dało się rozstrzygnąć.</translation>
    </message>
    <message>
        <source>Every combination of the values was tried.</source>
        <translation>Wypróbowano wszystkie kombinacje wartości.</translation>
    </message>
    <message>
        <source>The search ended after {count} rejections in a row.</source>
        <translation>Szukanie zakończono po {count} odrzuceniach z rzędu.</translation>
    </message>
    <message>
        <source>Choose a larger tolerance or fewer iterations, or set the table&apos;s digits to {digits}, which would settle most of the close calls.</source>
        <translation>Zwiększ wartość w polu dokładności, zmniejsz liczbę iteracji albo ustaw liczbę cyfr tabeli na {digits}, co rozstrzygnie większość takich porównań.</translation>
    </message>
    <message>
        <source>For more answers that differ, use wider ranges or finer steps, or vary an end of the interval too.</source>
        <translation>Aby uzyskać więcej różnych odpowiedzi, poszerz zakresy, zmniejsz kroki albo zmieniaj także koniec przedziału.</translation>
    </message>
    <message>
        <source>Section at {ratio}</source>
        <translation>Proporcja {ratio}</translation>
    </message>
</context>
</TS>
