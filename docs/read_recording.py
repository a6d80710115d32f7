"""Checks a Proofload recording's hash chain and prints its raw readings as CSV, then its seal.

A correction of a typed value is a further row with the channel and the time of its entry.

With a FOLDER, it writes each observation and its photo there.

Usage: python3 read_recording.py FILE [FOLDER]
"""

import csv
import hashlib
import io
import json
import math
import sqlite3
import struct
import sys
from collections.abc import Iterator
from pathlib import Path


def varint(data: io.BytesIO) -> int:
    value = shift = 0
    while True:
        byte = data.read(1)[0]
        value |= (byte & 0x7F) << shift
        shift += 7
        if byte < 0x80:
            return value


def unzigzag(value: int) -> int:
    return (value >> 1) ^ -(value & 1)


def series(data: io.BytesIO, times: int) -> Iterator[float]:
    head = data.read(1)[0]
    form, total = head & 0x7F, 0
    for _ in range(varint(data) if head & 0x80 else times):
        if form == 14:
            yield struct.unpack(">f", data.read(4))[0]
        elif form == 15:
            yield struct.unpack(">d", data.read(8))[0]
        elif token := varint(data):
            total += unzigzag(token - 1)
            yield total / 10**form
        else:
            yield math.nan


def readings(body: bytes, arrival: int, layouts: dict[int, list[str]]) -> Iterator[tuple[str, int, float]]:
    data = io.BytesIO(body)
    layout, _seq, _origin, count = (varint(data) for _ in range(4))
    times = [arrival + unzigzag(varint(data))]
    interval = even = varint(data)
    for _ in range(count - 1):
        interval += 0 if even else unzigzag(varint(data))
        times.append(times[-1] + interval)
    for channel in layouts[layout]:
        for value, time in zip(series(data, count), times):
            yield channel, time, value


def typed(command: dict, time: int, entries: list[tuple[int, set[str]]]) -> Iterator[tuple[str, int, float]]:
    values = command.get("values", {})
    names = {name.strip().lower() for name in values}
    if command["kind"] == "ENTER":
        entries.append((time, names))
    elif command["kind"] == "CORRECT":
        time = next((at for at, has in reversed(entries) if command["from"] in (0, at) and names <= has), time)
    for channel, value in values.items():
        yield channel, time, value


def save(note: dict, time: int, photo: bytes, folder: Path) -> None:
    seen = note["observation"]
    name = folder / f"observation-{seen['number']:04d}"
    name.with_suffix(".json").write_text(json.dumps({"time": time, **note}), encoding="utf-8")
    if "photo" in seen:
        name.with_suffix(".png" if seen["photo"]["type"] == "image/png" else ".jpg").write_bytes(photo)


def main(file: str, folder: str = "") -> None:
    database = sqlite3.connect(Path(file).resolve().as_uri() + "?mode=ro", uri=True)
    out = csv.writer(sys.stdout, lineterminator="\n")
    layouts: dict[int, list[str]] = {}
    entries: list[tuple[int, set[str]]] = []
    last, seal, photo = 0, bytes(32), b""
    for number, kind, time, body, stored in database.execute(
        "SELECT id, kind, time, CAST(body AS BLOB), hash FROM entry ORDER BY id"
    ):
        last += 1
        hashed = hashlib.sha256(body).digest() if kind == "photo" else body
        seal = hashlib.sha256(seal + struct.pack(">qq", last, time) + kind.encode() + b"\0" + hashed).digest()
        if (number, stored) != (last, seal):
            sys.exit(f"Entry {last} is altered or missing.")
        if kind == "layout":
            layout = json.loads(body)
            layouts[layout["number"]] = layout["channels"]
        elif kind == "frame":
            out.writerows(readings(body, time, layouts))
        elif kind == "photo":
            photo = body
        elif kind == "command":
            command = json.loads(body)
            out.writerows(typed(command, time, entries))
            if folder and "observation" in command:
                save(command, time, photo, Path(folder))
    if database.execute("SELECT entries, hash FROM head").fetchall() != [(last, seal)]:
        sys.exit("The head table does not match the last entry.")
    print(seal.hex())


if __name__ == "__main__":
    main(*sys.argv[1:3])
