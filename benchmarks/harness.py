"""What the benchmark commands share: running the renderer, making the scenes, and printing tables."""
import json
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
RASTERIZER = HERE.parent / "rasterizer"
WORK = HERE / "target" / "work"
SCENES = ["flat", "studio", "city", "crowd", "scan"]


def run(*command, expect=0, **environment):
    """Runs a command and returns its output; any other exit status ends the benchmark."""
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True,
                          env={**os.environ, **environment})
    if done.returncode != expect:
        sys.exit(f"{' '.join(map(str, command))} ended with {done.returncode}:\n{done.stderr}")
    return done.stdout


def scene_folder(seed=1):
    """Returns the folder that holds the five scenes for a seed, writing them if need be."""
    folder = WORK / f"scenes-{seed}"
    if not (folder / "scan.json").exists():
        run(HERE / "make-scenes", folder, seed)
    return folder


def frame_ms(scene, *options, frames=15, **environment):
    output = run(RASTERIZER, "bench", scene, "--frames", frames, "--json", *options, **environment)
    return json.loads(output)["medianMs"]


def process_seconds(commands, rounds):
    """Times whole processes in turn, after one round to warm the disk cache, and returns the medians."""
    times = [[] for _ in commands]
    for _ in range(rounds + 1):
        for command, taken in zip(commands, times):
            start = time.perf_counter()
            command()
            taken.append(time.perf_counter() - start)
    return [statistics.median(taken[1:]) for taken in times]


def print_table(header, rows):
    for row in [header, ["---"] * len(header), *rows]:
        print("| " + " | ".join(map(str, row)) + " |")
    print(flush=True)
