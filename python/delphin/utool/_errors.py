"""The package's exception."""
from __future__ import annotations

# Those of utool's error codes that this side needs to know.
FILE_IO = 128
NO_INPUT_CODEC = 151
INTERNAL = 191

NO_INPUT_CODEC_MESSAGE = "cannot tell the input's format: name it with codec=, or give a file as a pathlib.Path"

# Messages speak of the command line.
KEYWORDS = {
    "--repair": "repair=True",
    "utool check": "utool.check",
    "--general": "general=True",
    "--timeout": "timeout=",
    "--max-memory": "max_memory=",
    "--max-input": "max_input=",
    "--max-fragments": "max_fragments=",
}


class UtoolError(Exception):
    """Bad input, or a limit that was passed. Later calls are not affected.

    Attributes:
        message: The place and the cause.
        code: The exit code that the `utool` command would give, such as 192 for a syntax error or 184 for a timeout.
        line: The place in the input, from 1, or None.
        column: Likewise.
    """

    __module__ = "delphin.utool"  # as tracebacks should name it

    def __init__(self, message: str, code: int, line: int | None = None, column: int | None = None) -> None:
        # Pickle calls the constructor with these, when the error comes back from a worker process.
        super().__init__(message, code, line, column)
        self.message = message
        self.code = code
        self.line = line
        self.column = column

    def __str__(self) -> str:
        return self.message


def with_keywords(message: str) -> str:
    """A message of utool's, with this package's names for the options."""
    for option, keyword in KEYWORDS.items():
        message = message.replace(option, keyword)
    return message
