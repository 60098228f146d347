# SPDX-License-Identifier: GPL-2.0
"""Applies a dtoverlay= line as the Raspberry Pi's dtmerge does.

fdtoverlay ignores parameters, and Debian has no dtmerge. This knows the forms
of __overrides__ that the project's overlays use, and fails on any other.
"""

import re
import struct

from vm import host

WORDS = (dict.fromkeys(("n", "no", "off", "false", ""), 0)
         | dict.fromkeys(("y", "yes", "on", "true", "down"), 1) | {"up": 2})
ESCAPES = {bytes([letter]): code for letter, code in zip(b"abfnrtv\\'\"", b"\a\b\f\n\r\t\v\\'\"")}
NUMERALS = {r"0[xX][0-9a-fA-F]+": 16, r"0[0-7]*": 8, r"[1-9][0-9]*": 10}


class Refusal(host.Failure):
    """dtmerge reports an error for this line too."""


class Node:
    def __init__(self, name):
        self.name, self.properties, self.children = name, {}, []

    def child(self, name):
        return next((child for child in self.children if child.name == name), None)

    def at(self, path):
        node = self
        for name in filter(None, path.split("/")):
            node = node and node.child(name)
        return node

    def walk(self):
        yield self
        for child in self.children:
            yield from child.walk()

    def cells(self, name):
        return [cell for cell, in struct.iter_unpack(">I", self.properties.get(name, b""))]

    def string(self, name):
        return self.properties[name][:-1].decode()

    def by_phandle(self, phandle):
        return next((node for node in self.walk() if node.cells("phandle") == [phandle]), None)

    def set_cell(self, name, offset, value):
        old = self.properties.get(name, b"").ljust(offset + 4, b"\0")
        self.properties[name] = old[:offset] + value.to_bytes(4) + old[offset + 4:]

    def source(self):
        properties = "".join(f"{name} = [{value.hex()}];"
                             for name, value in self.properties.items())
        return f"{self.name or '/'} {{{properties}{''.join(c.source() for c in self.children)}}};\n"

    def save(self, path):
        host.run("dtc", "-q", "-O", "dtb", "-o", path, "-", stdin="/dts-v1/;" + self.source())
        return path


def load(path):
    blob = path.read_bytes()
    at, strings = struct.unpack_from(">II", blob, 8)
    stack = [Node("")]
    while (token := int.from_bytes(blob[at:at + 4])) != 9:
        at += 4
        if token == 1:
            name = blob[at:blob.index(0, at)]
            stack[-1].children.append(Node(name.decode()))
            stack.append(stack[-1].children[-1])
            at += len(name) + 1
        elif token == 2:
            stack.pop()
        elif token == 3:
            size, name = struct.unpack_from(">II", blob, at)
            name = blob[strings + name:blob.index(0, strings + name)].decode()
            stack[-1].properties[name] = blob[at + 8:at + 8 + size]
            at += 8 + size
        at += -at % 4
    return stack[0].children[0]


def relocate(node, fixups, delta):
    for name in fixups.properties:
        for offset in fixups.cells(name):
            old = int.from_bytes(node.properties[name][offset:offset + 4])
            node.set_cell(name, offset, old + delta)
    for child in fixups.children:
        relocate(node.child(child.name), child, delta)


def symbols_of(base):
    symbols, aliases = base.child("__symbols__"), base.child("aliases")
    paths = {label: symbols.string(label) for label in symbols.properties}
    # Without this alias, dtmerge takes any board for the first Pi 1.
    if not (aliases and "i2c" in aliases.properties) and "i2c0" in paths:
        paths["i2c_arm"] = paths["i2c0"]
    return paths


def link(overlay, base):
    delta = max(phandle for node in base.walk() for phandle in node.cells("phandle"))
    for node in overlay.walk():
        for phandle in node.cells("phandle"):
            node.set_cell("phandle", 0, phandle + delta)
    relocate(overlay, overlay.child("__local_fixups__") or Node(""), delta)
    fixups, symbols = overlay.child("__fixups__"), symbols_of(base)
    for label in fixups.properties:
        if label not in symbols:
            raise Refusal(f"the tree has no label '{label}'")
        phandle, = base.at(symbols[label]).cells("phandle")
        for place in fixups.string(label).split("\0"):
            path, name, offset = place.split(":")
            overlay.at(path).set_cell(name, int(offset), phandle)


def number(value, otherwise=None):
    for digits, radix in NUMERALS.items():
        if re.fullmatch(rf"[+-]?{digits}", value):
            return int(value, radix) % 2**32
    if (meaning := WORDS.get(value, otherwise)) is None:
        raise Refusal(f"'{value}' is neither a number nor a word for on or off")
    return meaning


def look_up(table, value):
    """An entry with no key is the default, and one with no "=" leaves the value as it is."""
    has_default = False
    for key, equals, result in re.findall(r"(?!$)([^=,]*)(?:(=)('.*?'|[^,]*))?,?", table):
        result = result.strip("'") if equals else value
        if key and key == value:
            return result
        if not key and not has_default:
            # The keys that follow are compared with the default, not with what was given.
            has_default, value = True, result
    if not has_default:
        raise Refusal(f"'{value}' is not in the lookup table")
    return value


def unescape(value):
    def byte(match):
        octal, hexadecimal, letter = match.groups()
        code = (int(octal, 8) if octal else int(hexadecimal, 16) if hexadecimal
                else ESCAPES.get(letter))
        if code is None or code > 0xff:
            raise Refusal(f"'{value}' has an invalid escape")
        return bytes([code])
    return re.sub(rb"\\(?:([0-7]{1,3})|x([0-9a-fA-F]{2})|(.?))", byte, value.encode())


def assign(node, target, value):
    name, kind, literal, table = re.fullmatch(r"([\w,-]+)([?!]|:\d+|)(?:=(.+)|\{(.+)\})?",
                                              target).groups()
    value = look_up(table, value) if table else literal or value
    if kind in ("?", "!"):
        node.properties[name] = b""
        if bool(number(value)) == (kind == "!"):
            del node.properties[name]
    elif kind:
        # A node with no reg is only renamed.
        if name != "reg" or name in node.properties:
            node.set_cell(name, int(kind[1:]), number(value))
        if name == "reg" and "@" in node.name:
            node.name = f"{node.name.partition('@')[0]}@{number(value):x}"
    elif name == "name":
        node.name = value
    else:
        node.properties[name] = unescape(value) + b"\0"


def switch_fragments(overlay, actions, value):
    # Here alone, a word that means nothing counts as on.
    on = number(value, otherwise=1)
    for action, fragment in re.findall(r"(\D)(\d+)", actions):
        body, = overlay.child(f"fragment@{fragment}").children
        body.name = "__overlay__" if {"+": True, "=": on}[action] else "__dormant__"


def set_parameter(overlay, name, value):
    declaration = overlay.child("__overrides__").properties.get(name)
    if declaration is None:
        raise Refusal(f"there is no parameter '{name}'")
    # A target that ends in "=" takes the cell after it as its value.
    for phandle, target, cell in re.findall(rb"(....)([^\0]*)\0((?<==\0)....)?", declaration, re.S):
        target = target.decode() + (str(int.from_bytes(cell)) if cell else "")
        if int.from_bytes(phandle):
            assign(overlay.by_phandle(int.from_bytes(phandle)), target, value)
        else:
            switch_fragments(overlay, target, value)


def merge(body, into, top=True):
    into.properties |= {name: value for name, value in body.properties.items()
                        if not (top and name == "phandle")}
    for child in body.children:
        if not into.child(child.name):
            # Of two nodes with one I2C address, Linux takes the first: the later overlay's.
            into.children.insert(0, Node(child.name))
        merge(child, into.child(child.name), top=False)


def apply(base, directory, line):
    """@line is what follows "dtoverlay=", and @directory has the .dtbo files."""
    name, *parameters = line.split(",")
    overlay = load(directory / f"{name}.dtbo")
    link(overlay, base)
    for parameter in parameters:
        key, equals, value = parameter.partition("=")
        set_parameter(overlay, key, value if equals else "true")

    fragments = [node for node in overlay.children if node.name.startswith("fragment@")]
    # Fragments that target the overlay's own nodes go first, and may give another its body.
    for tree in (overlay, base):
        for fragment in fragments:
            if not (body := fragment.child("__overlay__")):
                continue
            if "target" in fragment.properties:
                target = tree.by_phandle(*fragment.cells("target"))
            else:
                target = base.at(fragment.string("target-path")) if tree is base else None
            if target:
                merge(body, target)
                body.name = "__dormant__"
            elif tree is base:
                raise Refusal(f"{fragment.name} has no target")
    return base
