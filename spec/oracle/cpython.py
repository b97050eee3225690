"""Gives CPython's outcome for each case. program.ts describes both."""

import argparse
import contextlib
import io
import json
import os
import pathlib
import re
import shutil

METHODS = ["parse_args", "parse_known_args", "parse_intermixed_args", "parse_known_intermixed_args"]

HERE = pathlib.Path("/here")  # In Pyodide's own file system, which is in memory.

calls = []


class Stop(BaseException):
    pass


class Parser(argparse.ArgumentParser):
    def error(self, message):
        raise Stop({"error": message, "prog": self.prog})

    def exit(self, status=0, message=None):
        raise Stop({"exit": status, "prog": self.prog})

    def print_help(self, file=None):
        pass


class Trace(argparse.Action):
    """Logs each call, which shows the order of the actions and what they were given."""

    def __call__(self, parser, namespace, values, option_string=None):
        calls.append([self.dest, values, option_string])
        namespace.trace = [*getattr(namespace, "trace", []), [self.dest, values, option_string]]


def file_for(word):
    name = os.path.basename(word.rstrip("/"))
    return HERE / (name if re.fullmatch(r"\w+", name, re.ASCII) else "odd")


def length(word):
    calls.append(["length", word])
    return len(word)


def absolute(word):
    calls.append(["absolute", word])
    return str(file_for(word))


def fresh(word):
    calls.append(["fresh", word])
    path = file_for(word)
    if path.exists():
        path.replace(f"{path}.bak")
    path.write_text("")
    return str(path)


def in_javascript(value):
    if isinstance(value, list):
        return ",".join(map(in_javascript, value))
    return "undefined" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


class DefaultsFormatter(argparse.ArgumentDefaultsHelpFormatter):
    """Spells values as JavaScript does and, like later 3.14 releases, shows no default for a required option."""

    def _get_help_string(self, action):
        text = action.help if action.required else super()._get_help_string(action)
        return text.replace("%(default)s", in_javascript(action.default))


CLASSES = {
    "int": int,
    "float": float,
    "str": str,
    "length": length,
    "absolute": absolute,
    "fresh": fresh,
    "Trace": Trace,
    "BooleanOptionalAction": argparse.BooleanOptionalAction,
    "RawTextHelpFormatter": argparse.RawTextHelpFormatter,
    "RawDescriptionHelpFormatter": argparse.RawDescriptionHelpFormatter,
    "ArgumentDefaultsHelpFormatter": DefaultsFormatter,
}


def keywords(options):
    result = {}
    for key, value in options.items():
        if key in ("type", "action", "formatterClass"):
            value = CLASSES.get(value, value)
        elif key == "metavar" and isinstance(value, list):
            value = tuple(value)
        elif value == argparse.SUPPRESS:
            value = argparse.SUPPRESS  # It is told by identity.
        result[re.sub("[A-Z]", lambda capital: "_" + capital[0].lower(), key)] = value
    return result


def build(program, create, parsers):
    parents = [build(parent, Parser, []) for parent in program.get("parents", [])]
    parser = create(parents=parents, **keywords(program["options"]))
    parsers.append(parser)
    fill(parser, program["items"], parsers)
    return parser


def fill(container, items, parsers):
    for item in items:
        if "argument" in item:
            container.add_argument(*item["argument"], **keywords(item["options"]))
        elif "group" in item:
            fill(container.add_argument_group(**keywords(item["group"])), item["items"], parsers)
        elif "exclusive" in item:
            fill(container.add_mutually_exclusive_group(**item["exclusive"]), item["items"], parsers)
        elif "defaults" in item:
            container.set_defaults(**item["defaults"])
        else:
            subcommands = container.add_subparsers(**keywords(item["subcommands"]))
            for command in item["commands"]:
                build(command["program"], lambda **options: subcommands.add_parser(command["name"], **options), parsers)


def parse(parser, method, line, has_files):
    calls.clear()
    stderr = io.StringIO()
    try:
        with contextlib.redirect_stderr(stderr), contextlib.redirect_stdout(io.StringIO()):
            result = getattr(parser, method)(line)
        namespace, leftovers = result if isinstance(result, tuple) else (result, [])
        outcome = {"values": vars(namespace), "leftovers": leftovers}
    except Stop as stop:
        outcome = stop.args[0]
    except Exception as error:
        outcome = {"crash": str(error)}
    files = {path.name: path.read_text() for path in HERE.iterdir()} if has_files else None
    return {**outcome, "stderr": stderr.getvalue(), "calls": [*calls], "files": files}


def help_of(parser, width):
    os.environ["COLUMNS"] = str(width)
    try:
        return parser.format_help()
    except ValueError:  # An empty exclusive group has no help to compare with.
        return None


def outcome_of(case):
    os.environ["COLUMNS"] = "80"
    os.environ.pop("FORCE_COLOR", None)
    parsers = []
    try:
        parser = build(case["program"], Parser, parsers)
    except Exception:
        return {"refused": True}
    shutil.rmtree(HERE, ignore_errors=True)
    HERE.mkdir()
    for name, text in case.get("files", {}).items():
        (HERE / name).write_text(text)
    parses = [[parse(parser, method, line, "files" in case) for method in METHODS] for line in case["lines"]]
    if case.get("color"):
        os.environ["FORCE_COLOR"] = "1"
    return {"parses": parses, "help": [[help_of(one, width) for one in parsers] for width in case["widths"]]}


def answer(request):
    text = json.dumps([outcome_of(case) for case in json.loads(request)])
    return json.dumps(json.loads(text, parse_constant=lambda _: None))  # JavaScript writes NaN and Infinity as null.
