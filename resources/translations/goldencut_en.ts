<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>Answer</name>
    <message numerus="yes">
        <source>%n cut(s)</source>
        <translation>
            <numerusform>%n cut</numerusform>
            <numerusform>%n cuts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n iteration(s)</source>
        <translation>
            <numerusform>%n iteration</numerusform>
            <numerusform>%n iterations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n evaluation(s)</source>
        <translation>
            <numerusform>%n evaluation</numerusform>
            <numerusform>%n evaluations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n derivative(s)</source>
        <translation>
            <numerusform>%n derivative</numerusform>
            <numerusform>%n derivatives</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trial(s)</source>
        <translation>
            <numerusform>%n trial</numerusform>
            <numerusform>%n trials</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Documents</name>
    <message numerus="yes">
        <source>Delete %n piece(s) of unsaved work, with any measurements?</source>
        <translation>
            <numerusform>Delete %n piece of unsaved work, with any measurements?</numerusform>
            <numerusform>Delete %n pieces of unsaved work, with any measurements?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ExperimentController</name>
    <message numerus="yes">
        <source>Remove %n unused measurement(s)? Undo cannot bring any back.</source>
        <translation>
            <numerusform>Remove %n unused measurement? Undo cannot bring it back.</numerusform>
            <numerusform>Remove %n unused measurements? Undo cannot bring them back.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Forecast</name>
    <message numerus="yes">
        <source>%n trial(s)</source>
        <translation>
            <numerusform>%n trial</numerusform>
            <numerusform>%n trials</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n cut(s)</source>
        <translation>
            <numerusform>%n cut</numerusform>
            <numerusform>%n cuts</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ReelExport</name>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation>
            <numerusform>%n problem</numerusform>
            <numerusform>%n problems</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n frame(s)</source>
        <translation>
            <numerusform>%n frame</numerusform>
            <numerusform>%n frames</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n slide(s)</source>
        <translation>
            <numerusform>%n slide</numerusform>
            <numerusform>%n slides</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RequestBar</name>
    <message numerus="yes">
        <source>%n measurement(s) to go, this one included.</source>
        <translation>
            <numerusform>%n measurement to go: this one.</numerusform>
            <numerusform>%n measurements to go, this one included.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>About %n measurement(s) to go, this one included.</source>
        <translation>
            <numerusform>About %n measurement to go: this one.</numerusform>
            <numerusform>About %n measurements to go, this one included.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SetDocuments</name>
    <message numerus="yes">
        <source>%n row(s) of the table could not be read. Save the rest?</source>
        <translation>
            <numerusform>%n row of the table could not be read. Save the rest?</numerusform>
            <numerusform>%n rows of the table could not be read. Save the rest?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>UnsavedMenu</name>
    <message numerus="yes">
        <source>%n measurement(s)</source>
        <translation>
            <numerusform>%n measurement</numerusform>
            <numerusform>%n measurements</numerusform>
        </translation>
    </message>
</context>
</TS>
