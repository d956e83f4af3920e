"""What the scripts for TIFF, GIF and JPEG share: test pictures, the comparison and the fixtures."""
import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[3]
rng = np.random.default_rng(1)


def pick(choices):
    return choices[rng.integers(len(choices))]


def pattern(width, height, channels):
    """Values from 0 to 1: ramps, with flat boxes and a box of noise."""
    y, x = np.mgrid[:height, :width]
    values = np.dstack([(x * rng.random() + y * rng.random()) / 40 % 1 for _ in range(channels)])
    for fill in (0, 1, rng.random(channels), None):
        top, left = rng.integers(height), rng.integers(width)
        box = values[top:top + height // 2 + 1, left:left + width // 2 + 1]
        box[:] = rng.random(box.shape) if fill is None else fill
    return values


def pattern_bytes(width, height, channels):
    return (pattern(width, height, channels) * 255).astype(np.uint8)


def run(*command):
    subprocess.run([str(word) for word in command], check=True, stderr=subprocess.DEVNULL)


def save_fixtures(name, files, reference):
    folder = ROOT / "rasterizer-core/src/test/resources" / name
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    with open(folder / "expected.txt", "w") as expected:
        for file in files:
            shutil.copy(file, folder)
            rgba = reference(file)
            print(file.name, rgba.shape[1], hashlib.sha256(rgba.tobytes()).hexdigest(), file=expected)


def main(name, wide_cases, fixtures, reference):
    """The cases are functions that write files to a folder; reference gives a file's rows of RGBA bytes."""
    arguments = sys.argv[1:]
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        if arguments == ["--fixtures"]:
            return save_fixtures(name, fixtures(work), reference)
        if arguments[:1] == ["--keep"]:
            work, arguments = Path(arguments[1]), arguments[2:]
            work.mkdir(parents=True, exist_ok=True)
        given = [Path(shutil.copy(file, work / f"given-{n}-{Path(file).name}")) for n, file in enumerate(arguments)]
        for file in given or wide_cases(work):
            Path(f"{file}.rgba").write_bytes(reference(file).tobytes())
        classes = os.environ.get("CLASSPATH", ROOT / "rasterizer-cli/target/rasterizer.jar")
        compare = ROOT / "rasterizer-core/src/test/java/dev/rasterizer/conformance/ComparePictures.java"
        sys.exit(subprocess.call(["java", "-Xmx256m", "-cp", classes, compare, work]))
