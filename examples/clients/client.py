#!/usr/bin/env python3
"""Print the readings of a file, as found by a running `utool server`.

Usage: client.py CODEC FILE [PORT]
"""
import signal
import socket
import sys
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import quoteattr


def solve(usr: str, codec: str, port: int = 2802, limit: int = 100) -> list[str]:
    request = (f"<utool cmd='solve' output-codec='formula' limit='{limit}' nochart='true'>"
               f"<usr codec={quoteattr(codec)} string={quoteattr(usr)} /></utool>")
    with socket.create_connection(("localhost", port)) as connection:
        connection.sendall(request.encode("utf-8"))
        reply = ElementTree.parse(connection.makefile("rb")).getroot()
    for error in reply.iter("error"):
        raise ValueError(f"error {error.attrib['code']}: {error.attrib['explanation']}")
    return [solution.attrib["string"] for solution in reply.iter("solution")]


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4):
        sys.exit(__doc__)
    try:
        text = Path(sys.argv[2]).read_text(encoding="utf-8")
        readings = solve(text, sys.argv[1], *map(int, sys.argv[3:]))
    except (OSError, ValueError) as failure:
        sys.exit(str(failure))
    if sys.platform != "win32":
        # A reader that has seen enough, such as head, is no error.
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    for reading in readings:
        print(reading)
