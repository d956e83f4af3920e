#!/usr/bin/env python3
"""Paints sunset.hdr, window.hdr and terrazzo.png beside this script. Needs numpy and Pillow."""
import itertools
import pathlib
import random

import numpy as np
from PIL import Image, ImageDraw

HERE = pathlib.Path(__file__).parent


def angles(width):
    """Returns each texel's longitude (0 at -Z, 90 at +X) and latitude, in degrees."""
    u, v = np.meshgrid(np.arange(width) + 0.5, np.arange(width // 2) + 0.5)
    return (u / width * 360 - 180)[..., None], (90 - v / width * 360)[..., None]


def step(x, softness):
    return np.clip(0.5 + x / softness, 0, 1)


def mix(a, b, share):
    return np.array(a) * (1 - share) + np.array(b) * share


def runs(values):
    packed, loose = bytearray(), []

    def flush():
        for start in range(0, len(loose), 128):
            packed.extend([len(loose[start:start + 128]), *loose[start:start + 128]])
        loose.clear()

    for value, group in itertools.groupby(values):
        count = len(list(group))
        while count > 2:
            flush()
            packed.extend([128 + min(count, 127), value])
            count -= min(count, 127)
        loose.extend([value] * count)
    flush()
    return packed


def write_hdr(name, rgb):
    height, width, _ = rgb.shape
    exponent = np.frexp(rgb.max(axis=2, keepdims=True))[1]
    rgbe = np.dstack([np.ldexp(rgb, 8 - exponent), exponent + 128]).astype(np.uint8)
    data = bytearray(b"#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y %d +X %d\n" % (height, width))
    for row in rgbe:
        data.extend([2, 2, width >> 8, width & 255])
        for channel in row.T:
            data.extend(runs(channel.tolist()))
    (HERE / name).write_bytes(data)


def sunset():
    longitude, latitude = angles(512)
    from_sun = np.hypot(longitude + 25, latitude - 11)
    sky = mix([0.95, 0.5, 0.28], [0.1, 0.22, 0.55], 1 - np.exp(-np.abs(latitude) / 14))
    sky += np.clip(1 - from_sun / 28, 0, 1) ** 3 * [1.2, 0.6, 0.2]
    sky += np.exp(-from_sun ** 2 / 0.9) * [900, 570, 270] * (from_sun < 5)
    turn = np.radians(longitude)
    hills = 2.5 + 1.5 * np.sin(5 * turn) + 0.9 * np.sin(13 * turn + 1) + 0.4 * np.sin(31 * turn)
    land = mix([0.05, 0.04, 0.06], [0.2, 0.13, 0.08], step(-latitude - 10, 30))
    return mix(land, sky, step(latitude - hills, 1.4))


def window():
    longitude, latitude = angles(512)

    def pane(across, up, width, height):
        inside = step(width / 2 - np.abs(longitude - across), 1.5)
        return inside * step(height / 2 - np.abs(latitude - up), 1.5)

    wall = mix([0.56, 0.38, 0.28], [0.1, 0.09, 0.09], step(np.abs(longitude) - 105, 50))
    room = mix(mix(wall, [0.5, 0.54, 0.62], step(latitude - 50, 40)), [0.72, 0.47, 0.33],
               step(-latitude - 6, 8))
    for across, up in itertools.product([-138, -121, -104], [22, 42]):
        room = room + pane(across, up, 14.5, 17.5) * [4.2, 4.1, 4]
    return room + pane(115, 20, 14, 44) * [2.6, 3, 3.6] + pane(20, 42, 60, 12) * [1.5, 1.5, 1.5]


def terrazzo(size=512, finer=4):
    chance = random.Random(7)
    side = size * finer
    picture = Image.new("RGB", (side, side), "#ece6dc")
    pen = ImageDraw.Draw(picture)
    colours = ["#c9694a", "#23545a", "#d9ae6c", "#b8b0a4", "#fbf8f2", "#3a3636", "#e0b7a2"]
    chips = []
    for radius in [60] * 60 + [34] * 260 + [17] * 700 + [8] * 900:
        centre = np.array([chance.random(), chance.random()]) * side
        if any(np.hypot(*((centre - other + side / 2) % side - side / 2)) < radius + reach
               for other, reach in chips):
            continue
        chips.append((centre, radius))
        start, colour = chance.random() * 7, chance.choice(colours)
        turns = [start + (corner + 0.7 * chance.random()) * 2 * np.pi / 5 for corner in range(5)]
        outline = [centre + radius * chance.uniform(0.6, 1) * np.array([np.cos(t), np.sin(t)])
                   for t in turns]
        for shift in itertools.product([-side, 0, side], repeat=2):
            pen.polygon([tuple(corner + shift) for corner in outline], fill=colour)
    return picture.reduce(finer).quantize(64)


write_hdr("sunset.hdr", sunset())
write_hdr("window.hdr", window())
terrazzo().save(HERE / "terrazzo.png", optimize=True)
