"""Teaching material, all of it drawn from the rule files. Books and results come in as arguments."""

from checker.teaching.exercises import exercise
from checker.teaching.lessons import Lesson, lesson
from checker.teaching.pages import handout
from checker.teaching.problems import Exercise
from checker.teaching.sliders import Input, inputs
from checker.teaching.trying import Region, region, try_rule

__all__ = [
    "Exercise",
    "Input",
    "Lesson",
    "Region",
    "exercise",
    "handout",
    "inputs",
    "lesson",
    "region",
    "try_rule",
]
