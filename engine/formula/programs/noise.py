"""Matches the lines of a program or an exam paper that have no bearing on the function."""

NOISE = (
    r"(?:import|from +[\w.]+ +import|using +(?:namespace|System)|syms|clc|clear(?:vars)?"
    r"|close +all|format +(?:long|short)|(?:hold|grid) +o[nf]+|@(?:staticmethod|n?jit))\b[^\n;]*"
    r"|(?:end(?:function|if)?|End +(?:Function|If)|begin)\b(?= *(?:$|[\n;.,])| +\w+ *:=)"
    r"|(?:(?:plt\.\w+|f?plot|ezplot|disp|[xy]label|title|f?printf|print|library)"
    r"|\w+ *= *(?:\w+\.)?(?:linspace|arange|symbols|Symbol))\([^\n]*\)"
    r"|\w *: *(?:R|\\mathbb *\{?R\}?) *(?:->|\\to|\\rightarrow) *(?:R\b|\\mathbb *\{?R\}?)"
    r"|(?i:max(?:imum|\.)? +marks) *[:=]? *[0-9]+"
    r"|(?:python|matlab|latex|java|cpp|Copy(?: +code)?)(?= *\n)"
)
