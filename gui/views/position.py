"""Says in a few words where a moment stands in its run."""

from engine.families import presenter_of
from engine.teaching.moment import Moment
from gui.common import language


def position_text(moment: Moment) -> str:
    return language.say(presenter_of(moment).position(moment))
