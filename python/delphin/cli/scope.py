"""
Count or list the scope readings of each MRS in a profile, a file or a folder.

This runs 'utool batch', and writes one line of JSON for each item.
"""
from __future__ import annotations

import argparse
import os
import sys

# Those of 'utool batch': the flags, the name of the value if there is one, and the help.
OPTIONS = [
    ("--repair", None, "mend MRSs that have no reading as they stand"),
    ("--check", None, "list what is wrong with each MRS"),
    ("-e --equivalences", "FILE", "keep one of each class of equivalent readings; try ex:erg-equivalences.xml"),
    ("-f --filter", "FILE", "keep the weakest readings; try ex:erg-weakening.rules"),
    ("--best", "N", "add the N readings closest to the order of the words"),
    ("--sample", "N", "add N random readings"),
    ("--seed", "S", "make the sample the same on every run"),
    ("--limit", "N", "add the first N readings"),
    ("--skip", "N", "start at reading N, counted from 0"),
    ("-O --output-codec", "NAME", "the format of those readings (default: formula)"),
    ("--output-codec-options", "K=V,...", "its options"),
    ("-I --input-codec", "NAME", "the input's format, if it cannot be guessed"),
    ("--input-codec-options", "K=V,...", "its options"),
    ("-o --output", "FILE", "write to a file"),
    ("-s --display-statistics", None, "print a summary"),
    ("--general", None, "also solve graphs that are not weakly normal"),
    ("-j --jobs", "N", "the number of threads (default: all cores)"),
    ("--timeout", "SECONDS", "the time for each item"),
    ("--max-memory", "SIZE", "the memory for each item"),
    ("--max-input", "SIZE", "the largest item"),
    ("--max-fragments", "N", "the most fragments in an item"),
]


def call_scope(args: argparse.Namespace) -> None:
    """Run 'utool batch' with the options that were given."""
    # Imported late, since 'delphin' loads this module for each of its commands.
    from delphin.utool.__main__ import run

    words = ["batch"]
    for flags, _, _ in OPTIONS:
        flag = flags.split()[-1]
        value = getattr(args, flag)
        if value is True:
            words.append(flag)
        elif value is not None:
            words += [flag, value]
    if args.quiet:
        os.dup2(sys.stdout.fileno(), 1)  # which 'delphin' has pointed at the null device
    run(words + args.PATH)


def make_parser() -> argparse.ArgumentParser:
    """The command's arguments."""
    parser = argparse.ArgumentParser(add_help=False)
    parser.set_defaults(func=call_scope)
    parser.add_argument("PATH", nargs="*", default=["-"], help="profiles, files and folders (default: standard input)")
    for flags, value_name, text in OPTIONS:
        names = flags.split()
        if value_name is None:
            parser.add_argument(*names, dest=names[-1], action="store_true", default=None, help=text)
        else:
            parser.add_argument(*names, dest=names[-1], metavar=value_name, help=text)
    return parser


COMMAND_INFO = {
    "name": "scope",
    "help": "Count or list scope readings",
    "description": __doc__,
    "parser": make_parser(),
}
