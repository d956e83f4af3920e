"""Writes random lossless streams: transforms in any order, any tile size, and codes of any shape."""
LENGTH_ORDER = [17, 18, 0, 1, 2, 3, 4, 5, 16, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]


def covering(length, bits):
    return -(-length >> bits)


def canonical(lengths):
    """Maps each symbol to its bits, as text."""
    codes, code = {}, 0
    for symbol in sorted(lengths, key=lambda symbol: (lengths[symbol], symbol)):
        codes[symbol] = f"{code:015b}"[:lengths[symbol]] if len(lengths) > 1 else ""
        code += 1 << 15 - lengths[symbol]
    return codes


def prefixed(value):
    """Returns the prefix of a length or distance, its extra bits and their count."""
    if value <= 4:
        return value - 1, 0, 0
    count = (value - 1).bit_length() - 2
    return 2 * count + (value - 1 >> count), (value - 1) % (1 << count), count


class Writer:
    def __init__(self, rng):
        self.rng, self.text = rng, []

    def put(self, value, bits=1):
        self.text.append(f"{value:032b}"[::-1][:bits])
        return value

    def maybe(self, chance=0.5):
        return self.put(int(self.rng.random() < chance))

    def bytes(self):
        text = "".join(self.text)
        return int(text[::-1], 2).to_bytes(covering(len(text), 3), "little")

    def random_lengths(self, symbols, longest):
        depths, lopsided = [0], self.rng.random()
        while len(depths) < len(symbols):
            short = [i for i, depth in enumerate(depths) if depth < longest]
            depths += 2 * [1 + depths.pop(short[-1] if self.rng.random() < lopsided else short[0])]
        self.rng.shuffle(depths)
        return {symbol: max(1, depth) for symbol, depth in zip(sorted(symbols), depths)}

    def length_tokens(self, lengths):
        at, previous = 0, 8
        while at < len(lengths):
            length = lengths[at]
            run = next((i for i, other in enumerate(lengths[at:at + 138]) if other != length), min(138, len(lengths) - at))
            if length == 0 and run >= 3:
                yield (18, run - 11, 7) if run >= 11 else (17, run - 3, 3)
            elif length == previous and run >= 3:
                run = min(run, 6)
                yield 16, run - 3, 2
            else:
                run, previous = 1, length or previous
                yield length, 0, 0
            at += run

    def code(self, symbols, alphabet):
        lengths = self.random_lengths(symbols or {0}, 15)
        if self.put(int(len(lengths) <= 2 and max(lengths) < 256 and self.rng.random() < 0.8)):
            first, *second = self.rng.sample(list(lengths), len(lengths))
            self.put(len(second))
            self.put(first, 8 if self.put(int(first > 1)) else 1)
            self.put(sum(second), 8 * len(second))
            return canonical(lengths)
        stops_early = self.rng.random() < 0.5 and max(lengths) > 10 and len(lengths) > 1
        tokens = list(self.length_tokens([lengths.get(i, 0) for i in range(max(lengths) + 1 if stops_early else alphabet)]))
        token_lengths = self.random_lengths({token[0] for token in tokens}, 7)
        count = max(4, *(1 + LENGTH_ORDER.index(token) for token in token_lengths))
        self.put(count - 4, 4)
        for token in LENGTH_ORDER[:count]:
            self.put(token_lengths.get(token, 0), 3)
        if self.put(int(stops_early)):
            self.put(len(tokens) - 2, 2 + 2 * self.put(self.rng.randint(5, 7), 3))
        codes = canonical(token_lengths)
        for token, extra, bits in tokens:
            self.text.append(codes[token])
            self.put(extra, bits)
        return canonical(lengths)

    def literal(self, pixel):
        return [(channel, level, 0, 0) for channel, level in enumerate(pixel)]

    def tokens(self, width, count, cache_size):
        """Yields each token's place and its symbols, as (code, symbol, extra bits, their count)."""
        rng, at = self.rng, 0
        levels = [rng.sample(range(256), rng.choice([1, 1, 2, 5, 60, 256])) for _ in range(4)]
        while at < count:
            length, kind = 1, rng.random()
            if kind < 0.15 and at:
                length = min(count - at, int(2 ** rng.uniform(0, 6)))
                near = at > 7 * width + 8 and rng.random() < 0.8
                prefix, extra, bits = prefixed(length)
                yield at, [(0, 256 + prefix, extra, bits), (4, *prefixed(rng.randint(1, 120) if near else 120 + rng.randint(1, at)))]
            elif kind < 0.3 and cache_size:
                yield at, [(0, 280 + rng.randrange(cache_size), 0, 0)]
            else:
                yield at, self.literal(map(rng.choice, levels))
            at += length

    def image(self, width, height, is_main=False, literals=None):
        cache_size = 1 << self.put(self.rng.randint(1, 11), 4) if self.maybe() else 0
        bits, tiles = 14, [0]
        if is_main and self.maybe():
            bits, groups = self.tile_bits(), self.rng.sample(range(self.rng.choice([4] * 30 + [270])), 3)
            tiles = self.rng.choices(groups, k=covering(width, bits) * covering(height, bits))
            self.image(len(tiles), 1, literals=[(tile & 255, tile >> 8, 7, 9) for tile in tiles])
        tokens = enumerate(map(self.literal, literals)) if literals else self.tokens(width, width * height, cache_size)
        symbols = [(tiles[(at // width >> bits) * covering(width, bits) + (at % width >> bits)], *symbol)
                   for at, token in tokens for symbol in token]
        used = [[set() for _ in range(5)] for _ in range(max(tiles) + 1)]
        for group, code, symbol, _, _ in symbols:
            used[group][code].add(symbol)
        codes = [list(map(self.code, group, [280 + cache_size, 256, 256, 256, 40])) for group in used]
        for group, code, symbol, extra, count in symbols:
            self.text.append(codes[group][code][symbol])
            self.put(extra, count)

    def tile_bits(self):
        return 2 + self.put(self.rng.choice([0, 0, 0, 1, self.rng.randrange(8)]), 3)

    def stream(self, width, height):
        for transform in self.rng.sample(range(4), self.rng.randint(0, 4)):
            self.put(1 | transform << 1, 3)
            if transform < 2:
                bits = self.tile_bits()
                self.image(covering(width, bits), covering(height, bits))
            elif transform == 3:
                colors = 1 + self.put(self.rng.randrange(self.rng.choice([2, 4, 17, 256])), 8)
                self.image(colors, 1)
                width = covering(width, (colors <= 2) + (colors <= 4) + (colors <= 16))
        self.put(0)
        self.image(width, height, is_main=True)
        return self.bytes()


def stream(rng, width, height):
    return Writer(rng).stream(width, height)


def picture(rng, width, height):
    header = width - 1 | height - 1 << 14 | rng.randrange(2) << 28
    return b"\x2f" + header.to_bytes(4, "little") + stream(rng, width, height)
