"""The examples of the manual and of the docstrings."""

import ast
import doctest
import re
from pathlib import Path

import pytest

import combirank as cr
import combirank.dask

ROOT = Path(__file__).parents[3]
PAGES = ["README.md", "docs/python.md", "docs/clusters.md", "crates/combirank-python/README.md"]


def run(examples, name, names):
    test = doctest.DocTestParser().get_doctest("\n".join(examples), names, name, name, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert (failed, attempted > 0) == (0, True)


@pytest.mark.parametrize("page", PAGES)
def test_a_page(page, cluster):
    blocks = re.findall(r"```pycon\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)
    run(blocks, page, {"SCHEDULER": cluster.scheduler_address})


def test_the_docstrings():
    kinds = ast.Module, ast.ClassDef, ast.FunctionDef
    trees = [ast.parse(path.read_text()) for path in Path(cr.__file__).parent.glob("*.py")]
    nodes = [node for tree in trees for node in ast.walk(tree) if isinstance(node, kinds)]
    docstrings = [f"{ast.get_docstring(node)}\n" for node in nodes]
    run(docstrings, "docstrings", vars(combirank.dask) | vars(cr))
