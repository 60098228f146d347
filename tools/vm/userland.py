# SPDX-License-Identifier: GPL-2.0
"""Programs and libraries that a guest can be given."""

from pathlib import Path

from . import guest as guests
from . import kernel as kernels
from . import manual
from .guest import Guest
from .host import BUILD, JOBS, TOP, fresh, locked, run

OUTPUT = BUILD / "selftests"
INTERPRETERS = {"python3": ["python3"], "bash": ["bash"]}
EVERYDAY = ["dash", "bash", "coreutils", "mawk", "sudo", "login"]
ACCOUNTS = {
    "etc/passwd": "root:x:0:0::/:/bin/bash\nuser:x:1000:1000::/tmp:/bin/bash\n",
    "etc/group": "root:x:0:\nuser:x:1000:\nlcd:x:900:\n",
    "etc/hosts": "127.0.0.1 guest\n",
    "etc/sudoers": "ALL ALL=(ALL:ALL) NOPASSWD: ALL\n",
    "etc/pam.d/sudo": "",
    "etc/pam.d/other": "".join(f"{step} required pam_permit.so\n"
                               for step in ("auth", "account", "session")),
}


def libgpiod(version: int) -> Path:
    """libgpiod 1.6 or 2.x for the guest, with its header."""
    if version == 1:
        return guests.packages(["libgpiod2", "libgpiod-dev"], "bookworm")
    return guests.packages(["libgpiod3", "libgpiod-dev", "libc6", "libc-bin"])


def libgpiod_flags(version: int) -> str:
    root = libgpiod(version)
    return f"-I{root}/usr/include -L{root}/usr/lib/aarch64-linux-gnu -Wl,--allow-shlib-undefined"


def add_libgpiod(guest: Guest, version: int) -> None:
    guest.add_tree(libgpiod(2))
    guest.add_tree(libgpiod(version))


def libinih() -> Path:
    return guests.packages(["libinih1", "libinih-dev"])


def libinih_flags() -> str:
    return f"-I{libinih()}/usr/include -L{libinih()}/usr/lib/aarch64-linux-gnu"


def program(name: str) -> Path:
    """Build one program of selftests/ for the guest."""
    variables = [f"CROSS_COMPILE={kernels.cross_compile()}", "ARCH=arm64", f"OUTPUT={OUTPUT}",
                 f"KSELFTEST={kernels.kselftest()}", "USERCFLAGS=-Werror"]
    if name.startswith("gpiod_v"):
        variables.append(f"GPIOD_FLAGS={libgpiod_flags(int(name[-1]))}")
    with locked(OUTPUT):
        OUTPUT.mkdir(parents=True, exist_ok=True)
        run("make", "-C", TOP / "selftests", f"-j{JOBS}", *variables, OUTPUT / name)
    return OUTPUT / name


def add_lcdctl(guest: Guest, version: int = 2, name: str = "lcdctl") -> None:
    output = BUILD / f"guest-gpiod{version}"
    with locked(output):
        run("make", "-C", TOP / "tools/lcdctl", f"OUTPUT={output}", f"GPIOD={version}",
            f"GPIOD_FLAGS={libgpiod_flags(version)}", f"INIH_FLAGS={libinih_flags()}",
            f"CC={kernels.cross_compile()}gcc", "CFLAGS=-O2 -Werror")
        guest.add(f"usr/bin/{name}", output / "lcdctl")
    add_libgpiod(guest, version)
    guest.add_tree(libinih())
    for page in (TOP / "tools/lcdctl/pages/shipped").iterdir():
        guest.add(f"usr/share/textlcd/pages/{page.name}", page)


def add_system_for_pages(guest: Guest) -> None:
    """lcdctl, the tools of Debian's that its pages use, and interfaces that lead nowhere."""
    add_lcdctl(guest)
    add_everyday_system(guest)
    guest.add_tree(guests.packages(["iproute2"], dependencies=True))
    for module in ("dummy", "llc", "stp", "bridge"):
        guest.add_shipped_module(module)


def add_interpreter(guest: Guest, name: str) -> None:
    guest.add_tree(guests.packages(INTERPRETERS[name], dependencies=True))


def add_everyday_system(guest: Guest) -> None:
    """Debian's shells and tools, a user, and the README's example as the command "example"."""
    for path, content in ACCOUNTS.items():
        guest.add(path, content)
    root = guests.packages(EVERYDAY, dependencies=True)
    guest.add_tree(root)
    guest.add("usr/bin/awk", root / "usr/bin/mawk")
    for stand_in in ("adduser", "mpc"):
        guest.add(f"usr/bin/{stand_in}", TOP / "tools/demo" / stand_in)
    guest.add("usr/bin/example", "#!/bin/bash\n" + manual.opening_example())


def add_terminfo(guest: Guest) -> None:
    root = BUILD / "guest-terminfo"
    with locked(root):
        run("tic", "-x", "-o", fresh(root / "usr/share/terminfo"), TOP / "tools/textlcd.terminfo")
        guest.add_tree(root)
