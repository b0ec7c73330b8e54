"""Errors that are shown to the user as one message, without a traceback."""


class HullwatchError(Exception):
    """Something the user can put right."""


class RuleError(HullwatchError):
    """A faulty rule or schema file. The message starts with file and line."""


class InputError(HullwatchError):
    """An input file that cannot be read at all."""


class WorkspaceError(HullwatchError):
    """The workspace cannot be read or written just now, as when the disk is full."""


class StoreError(HullwatchError):
    """The object store cannot be read or written just now."""
