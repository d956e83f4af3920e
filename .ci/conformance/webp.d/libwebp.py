"""Decodes with libwebp, as dwebp -pam does; an animation gives its first frame, as anim_dump does."""
import ctypes
import ctypes.util
import hashlib
from ctypes import POINTER, byref, c_char_p, c_int, c_size_t, c_void_p

DEMUX_ABI = 0x0107
webp = ctypes.CDLL(ctypes.util.find_library("webp"))
demux = ctypes.CDLL(ctypes.util.find_library("webpdemux"))
webp.WebPDecodeRGBA.restype = demux.WebPAnimDecoderNewInternal.restype = c_void_p
webp.WebPDecodeRGBA.argtypes = [c_char_p, c_size_t, POINTER(c_int), POINTER(c_int)]
cpu_info = c_void_p.in_dll(webp, "VP8GetCPUInfo")


class Data(ctypes.Structure):
    _fields_ = [("bytes", c_char_p), ("size", c_size_t)]


def describe(pixels, width, height):
    return f"{width}x{height}:{hashlib.sha256(ctypes.string_at(pixels, 4 * width * height)).hexdigest()[:16]}"


def still(file):
    width, height = c_int(), c_int()
    pixels = webp.WebPDecodeRGBA(file, len(file), width, height)
    answer = describe(pixels, width.value, height.value) if pixels else "refused"
    webp.WebPFree(c_void_p(pixels))
    return answer


def first_frame(file):
    decoder = c_void_p(demux.WebPAnimDecoderNewInternal(byref(Data(file, len(file))), None, DEMUX_ABI))
    info, pixels = (c_int * 9)(), c_void_p()
    decoded = demux.WebPAnimDecoderGetInfo(decoder, info) and demux.WebPAnimDecoderGetNext(
        decoder, byref(pixels), byref(c_int()))
    answer = describe(pixels, info[0], info[1]) if decoded else "refused"
    demux.WebPAnimDecoderDelete(decoder)
    return answer


def is_animated(file):
    return file[12:16] == b"VP8X" and len(file) > 20 and file[20] & 2


def decode(file, simd=True):
    """Returns the size and a hash of the RGBA bytes, or "refused". Without simd, it is dwebp -noasm."""
    detect = cpu_info.value
    cpu_info.value = detect if simd else None
    answer = first_frame(file) if is_animated(file) else still(file)
    cpu_info.value = detect
    return answer
