"""Writes VP8 key frames with header fields that cwebp never sets.

Only the header is encoded. Random bytes follow, which decode to modes and coefficients of every kind.
"""
import struct


class BoolEncoder:
    def __init__(self, rng):
        self.rng, self.low, self.range, self.shifts = rng, 0, 255, 0

    def put(self, value, bits=1):
        for place in reversed(range(bits)):
            split = 1 + (self.range - 1) // 2
            if value >> place & 1:
                self.low += split
                self.range -= split
            else:
                self.range = split
            while self.range < 128:
                self.low, self.range, self.shifts = 2 * self.low, 2 * self.range, self.shifts + 1
        return value

    def maybe(self, chance=0.7):
        return self.put(int(self.rng.random() < chance))

    def optional_signed(self, count, bits, below):
        for _ in range(count):
            if self.maybe():
                self.put(self.rng.randrange(min(below, 1 << bits)), bits)
                self.maybe(0.4)

    def finish(self, size):
        spare = 8 * size - 8 - self.shifts
        return ((self.low << spare) + self.rng.randrange(self.range << spare)).to_bytes(size, "big")


def header(rng, partition_bits):
    out = BoolEncoder(rng)
    quantizers = rng.choice([2, 8, 24, 128])
    out.put(rng.randrange(4), 2)
    if out.maybe():
        has_map = out.maybe()
        if out.maybe():
            out.maybe(0.5)
            out.optional_signed(4, 7, quantizers)
            out.optional_signed(4, 6, 64)
        for _ in range(3 * has_map):
            if out.maybe():
                out.put(rng.randrange(256), 8)
    out.maybe(0.3)
    out.put(rng.randrange(64), 6)
    out.put(rng.randrange(8), 3)
    if out.maybe() and out.maybe():
        out.optional_signed(8, 6, rng.choice([8, 64]))
    out.put(partition_bits, 2)
    out.put(rng.randrange(quantizers), 7)
    out.optional_signed(5, 4, 16)
    return out


def frame(rng, width, height):
    across, down = (width + 15) // 16, (height + 15) // 16
    partition_bits = rng.randrange(4)
    modes = header(rng, partition_bits).finish(100 + 14 * across * down)
    size = 300 * across * -(-down >> partition_bits)
    tokens = [bytes([rng.randrange(255)]) + rng.randbytes(size) for _ in range(1 << partition_bits)]
    tag = len(modes) << 5 | 16 | rng.randrange(4) << 1
    sides = struct.pack("<HH", width | rng.randrange(4) << 14, height | rng.randrange(4) << 14)
    lengths = b"".join(len(part).to_bytes(3, "little") for part in tokens[:-1])
    return tag.to_bytes(3, "little") + b"\x9d\x01\x2a" + sides + modes + lengths + b"".join(tokens)
