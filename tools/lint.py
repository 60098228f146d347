# SPDX-License-Identifier: GPL-2.0
"""make lint: style for every file, and types for the source."""

import re
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path, PurePath

import layers
from vm import binding, host, kernel, modules
from vm.host import BUILD, TOP, Failure, run

# These are about the kernel tree's own indexes, which this tree is not in.
NOT_APPLICABLE = ["UNDOCUMENTED_DT_STRING", "FILE_PATH_CHANGES"]
# The simulator has a shim that goes by the kernel's version. The driver must have none.
VERSION_TESTS = ["LINUX_VERSION_CODE", "CONSTANT_COMPARISON"]
# These ask user-space programs to use the kernel's own helpers.
KERNEL_ONLY = ["PREFER_DEFINED_ATTRIBUTE_MACRO", "STRCPY", "SSCANF_TO_KSTRTO",
               "PREFER_KERNEL_TYPES"]
# These misread macros that define tests or check results, expected rows that end in spaces,
# and libFuzzer's entry point.
TEST_IDIOMS = ["COMPLEX_MACRO", "MACRO_ARG_REUSE", "NAKED_SSCANF", "CAMELCASE",
               "QUOTED_WHITESPACE_BEFORE_NEWLINE"]
# A folder may include those before it, and the files at the top may include any.
LAYERS = {modules.DRIVER: ["text", "render", "bus", "analog", "panel", "user"],
          modules.SIMULATOR: ["record", "chip", "glass", "pins", "targets", "host"]}
# Light, contrast and supply know nothing of the screen.
APART = [("analog", "text"), ("analog", "render")]


def tracked(pattern: str) -> list[str]:
    names = run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=TOP)
    return [name for name in names.split("\0")
            if re.search(pattern, name) and (TOP / name).is_file()]


def checkpatch(files: list[str], ignored: list[str]) -> None:
    source = kernel.source()
    run(source / "scripts/checkpatch.pl", f"--root={source}", "--strict", "--terse", "--quiet",
        "--show-types", "--no-summary", f"--ignore={','.join(ignored)}", "--file",
        *(TOP / file for file in files), cwd=source)


def checkpatch_kernel() -> None:
    files = tracked(r"^(drivers|include)/.*(\.[ch]|Kconfig|Kbuild)$")
    simulator = [file for file in files if Path(file).is_relative_to(modules.SIMULATOR)]
    checkpatch([file for file in files if file not in simulator], NOT_APPLICABLE)
    checkpatch(simulator, NOT_APPLICABLE + VERSION_TESTS)


def checkpatch_tools() -> None:
    checkpatch(tracked(r"^(tools|examples)/.*\.[ch]$"), NOT_APPLICABLE + KERNEL_ONLY)


def checkpatch_tests() -> None:
    checkpatch(tracked(r"^selftests/.*\.[ch]$"), NOT_APPLICABLE + KERNEL_ONLY + TEST_IDIOMS)


def layers_point_one_way() -> None:
    problems = []
    for module, order in LAYERS.items():
        sources = {PurePath(name).relative_to(module): (TOP / name).read_text()
                   for name in tracked(rf"^{module}/.*\.[ch]$")}
        problems += [f"{module}: {problem}" for problem in layers.problems(sources, order, APART)]
    if problems:
        raise Failure("\n".join(problems))


def compiler_and_sparse() -> None:
    for directory in (modules.DRIVER, modules.SIMULATOR):
        modules.build(kernel.stock("6.1"), directory, flags=["C=2"])


def shellcheck() -> None:
    scripts = [name for name in tracked("")
               if re.match(rb"#!/bin/(ba)?sh|# shellcheck", (TOP / name).read_bytes())]
    run("shellcheck", *scripts, cwd=TOP)


def flake8() -> None:
    run("flake8", "--max-line-length=100", *tracked(r"\.py$"), cwd=TOP)


def mypy() -> None:
    run("mypy", "--strict", f"--cache-dir={BUILD}/mypy", *tracked(r"^(?!selftests/).*\.py$"),
        cwd=TOP, env={"PYTHONPATH": ""})


def device_tree_binding() -> None:
    run("yamllint", "--strict", "-c",
        kernel.source() / "Documentation/devicetree/bindings/.yamllint", *binding.SCHEMAS)
    if output := binding.dt_schema("dt-doc-validate", "-u", binding.BINDINGS, *binding.SCHEMAS):
        raise Failure(output)


def man_page() -> None:
    if output := run("groff", "-man", "-Kutf8", "-Tutf8", "-ww", "-z",
                     TOP / "tools/lcdctl/lcdctl.1"):
        raise Failure(output)


def licences() -> None:
    exempt = r"(README\.md|COPYING|\.gitignore|\.png|[/.]config)$|^debian/|ABI/"
    missing = [name for name in tracked("") if not re.search(exempt, name)
               and b"SPDX-License-Identifier" not in Path(TOP / name).read_bytes()[:300]]
    if missing:
        raise Failure(f"no SPDX line in {', '.join(missing)}")


CHECKS = [checkpatch_kernel, checkpatch_tests, checkpatch_tools, compiler_and_sparse, shellcheck,
          layers_point_one_way, flake8, mypy, device_tree_binding, man_page, licences]


def passes(check: Callable[[], None]) -> bool:
    name = check.__name__.replace("_", " ")
    try:
        with host.step(f"Checking: {name}"):
            check()
    except Failure as error:
        host.say(f"{name}: {str(error).partition(' failed:')[2] or error}")
        return False
    return True


def main() -> int:
    with ThreadPoolExecutor(host.JOBS) as pool:
        failed = list(pool.map(passes, CHECKS)).count(False)
    print(f"{failed} of {len(CHECKS)} checks failed" if failed else "Lint is clean")
    return 1 if failed else 0


if __name__ == "__main__":
    host.main(main)
