"""The package and its generated pages."""

import runpy
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PACKAGED = {
    "src/hullwatch": "",
    "flows": "flows/",
    "rules": "rules/",
    "data": "data/",
    "reports": "reports/",
}


def test_wheel_holds_every_module_rule_and_template(tmp_path):
    source = tmp_path / "source"
    for folder in PACKAGED:
        shutil.copytree(
            ROOT / folder, source / folder, ignore=shutil.ignore_patterns("__pycache__")
        )
    expected = {
        f"hullwatch/{prefix}{path.relative_to(source / folder).as_posix()}"
        for folder, prefix in PACKAGED.items()
        for path in (source / folder).rglob("*")
        if path.is_file()
    }
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, source)
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path]
    subprocess.run(build, cwd=source, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        assert expected - set(wheel.namelist()) == set()


@pytest.mark.parametrize("page", ["columns.md", "coverage.md"])
def test_generated_page_is_current(page):
    written = runpy.run_path(str(ROOT / "docs/generate.py"))["PAGES"][page]()
    is_current = (ROOT / "docs" / page).read_text("utf-8") == written
    assert is_current, "Run `make docs`."
