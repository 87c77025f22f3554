"""Shows the plots. They draw what they are given, so that reports can use them too."""
