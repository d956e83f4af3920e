"""Writes and reads TIFF files through libtiff."""
import ctypes as c
import ctypes.util

import numpy as np

lib = c.CDLL(ctypes.util.find_library("tiff"))
lib.TIFFOpen.restype = c.c_void_p
lib.TIFFSetWarningHandler(None)
(WIDTH, LENGTH, BITS, COMPRESSION, PHOTOMETRIC, FILL_ORDER, ORIENTATION, SAMPLES, ROWS_PER_STRIP, PLANAR, T4_OPTIONS,
 PREDICTOR, COLOR_MAP, TILE_WIDTH, TILE_LENGTH, EXTRA_SAMPLES, SAMPLE_FORMAT, COEFFICIENTS, SUBSAMPLING, REFERENCES,
 JPEG_COLOR_MODE, JPEG_TABLES_MODE) = (256, 257, 258, 259, 262, 266, 274, 277, 278, 284, 292, 317, 320, 322, 323, 338,
                                       339, 529, 530, 532, 65538, 65539)


def open_tiff(file, mode):
    return c.c_void_p(lib.TIFFOpen(bytes(file), mode.encode()))


def array(kind, values):
    return (kind * len(values))(*values)


def write(file, mode, fields, segments):
    """Each field's value is one argument of TIFFSetField, or a tuple of them."""
    tiff = open_tiff(file, "w" + mode)
    for tag, value in fields.items():
        assert lib.TIFFSetField(tiff, tag, *(value if isinstance(value, tuple) else [value])), tag
    put = lib.TIFFWriteEncodedTile if TILE_WIDTH in fields else lib.TIFFWriteEncodedStrip
    for index, data in enumerate(segments):
        assert put(tiff, index, c.create_string_buffer(data), c.c_ssize_t(len(data))) > 0, file
    lib.TIFFClose(tiff)
    return file


def field(tiff, tag):
    value = c.c_uint32()
    lib.TIFFGetFieldDefaulted(tiff, tag, c.byref(value))
    return value.value


def extra_samples(tiff):
    count, values = c.c_uint16(), c.POINTER(c.c_uint16)()
    lib.TIFFGetFieldDefaulted(tiff, EXTRA_SAMPLES, c.byref(count), c.byref(values))
    return values[:count.value]


def rgba(tiff):
    """libtiff's own conversion. Asking for the file's orientation leaves the rows as stored."""
    pixels = np.zeros((field(tiff, LENGTH), field(tiff, WIDTH), 4), np.uint8)
    assert lib.TIFFReadRGBAImageOriented(tiff, pixels.shape[1], pixels.shape[0], c.c_void_p(pixels.ctypes.data),
                                         field(tiff, ORIENTATION), 1)
    return pixels


def unpack(rows, bits, count):
    """Turns rows of bytes, as libtiff gives them on a little-endian machine, into unsigned samples."""
    if bits % 8:
        digits = np.unpackbits(rows, axis=1)[:, :count * bits].reshape(len(rows), count, bits)
        return digits.astype(np.uint64) @ (2 ** np.arange(bits - 1, -1, -1)).astype(np.uint64)
    return rows.reshape(len(rows), count, -1).astype(np.uint64) @ np.array([256 ** k for k in range(bits // 8)], np.uint64)


def pack(samples, bits):
    rows = samples.reshape(len(samples), -1, 1).astype(np.uint64)
    if bits % 8:
        digits = rows >> np.arange(bits - 1, -1, -1).astype(np.uint64) & np.uint64(1)
        return np.packbits(digits.astype(np.uint8).reshape(len(rows), -1), axis=1).tobytes()
    return (rows >> np.arange(0, bits, 8).astype(np.uint64)).astype(np.uint8).tobytes()


def samples(tiff):
    """The bits of every sample, by row, column and channel."""
    width, height, count, bits = (field(tiff, tag) for tag in (WIDTH, LENGTH, SAMPLES, BITS))
    tiled = lib.TIFFIsTiled(tiff)
    across = field(tiff, TILE_WIDTH) if tiled else width
    down = field(tiff, TILE_LENGTH) if tiled else min(height, field(tiff, ROWS_PER_STRIP))
    together = count if field(tiff, PLANAR) == 1 else 1
    result = np.zeros((height + down, width + across, count), np.uint64)
    places = [(p, y, x) for p in range(0, count, together) for y in range(0, height, down) for x in range(0, width, across)]
    get = lib.TIFFReadEncodedTile if tiled else lib.TIFFReadEncodedStrip
    for index, (plane, y, x) in enumerate(places):
        rows = np.zeros((down, (across * together * bits + 7) // 8), np.uint8)
        assert get(tiff, index, c.c_void_p(rows.ctypes.data), c.c_ssize_t(-1)) > 0
        segment = unpack(rows, bits, across * together).reshape(down, across, together)
        result[y:y + down, x:x + across, plane:plane + together] = segment
    return result[:height, :width]
