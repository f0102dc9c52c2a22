import ast
import inspect

import grader
from tests.support import ROOT

LAYERS = [
    ["errors"],
    ["files"],
    ["core", "units"],
    ["problem"],
    ["marking"],
    ["render", "lms"],
    ["course"],
    ["web"],
    ["cli"],
]
RANK = {name: rank for rank, names in enumerate(LAYERS) for name in names}


def imports():
    for path in (ROOT / "grader").glob("*/*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom):
                yield path, node.module.split(".")
            elif isinstance(node, ast.Import):
                yield from ((path, alias.name.split(".")) for alias in node.names)


def test_imports_run_one_way():
    inner = [
        (path, module[1]) for path, module in imports() if module[0] == "grader" and module[1:]
    ]
    assert len(inner) > 100
    assert [(p, m) for p, m in inner if m != p.parent.name and RANK[m] >= RANK[p.parent.name]] == []


def test_only_units_imports_pint():
    assert {path.parent.name for path, module in imports() if module[0] == "pint"} == {"units"}


def test_the_public_functions_keep_their_arguments():
    promised = {
        "build": "assignment roster out formats solutions seed reissue",
        "grade": "folder submissions gradebook column solutions",
        "export": "source to out variants seed every_part",
        "load_problem": "problem",
        "read_answer": "text unit difference",
    }
    for name, arguments in promised.items():
        assert " ".join(inspect.signature(getattr(grader, name)).parameters).startswith(arguments)
