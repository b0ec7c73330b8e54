"""Errors that are shown to the user as one message, without a traceback."""


class HullwatchError(Exception):
    """Something the user can put right."""


class RuleError(HullwatchError):
    """A faulty rule or schema file. The message starts with file and line."""


class InputError(HullwatchError):
    """An input file that cannot be read at all."""
