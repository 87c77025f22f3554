"""Finds the phrases that people read in two ways.

Where the usual rules of notation give the likelier meaning, a phrase gets a note. Where another
meaning is as likely, it gets a question. Each choice is written so that it has one meaning.
"""
