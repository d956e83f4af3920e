"""extract.py OUT FILE...: copies each Draco stream in the .drc, .glb and .gltf files to OUT."""
import base64
import json
import pathlib
import struct
import sys
import urllib.parse


def streams(path):
    data = path.read_bytes()
    if data.startswith(b"DRACO"):
        yield data
        return
    chunk = b""
    if data.startswith(b"glTF"):
        end = 20 + struct.unpack_from("<I", data, 12)[0]
        data, chunk = data[20:end], data[end + 8:]
    if b"KHR_draco_mesh_compression" not in data:
        return
    gltf = json.loads(data)
    buffers = [load(path, buffer.get("uri"), chunk) for buffer in gltf["buffers"]]
    for mesh in gltf["meshes"]:
        for primitive in mesh["primitives"]:
            draco = primitive.get("extensions", {}).get("KHR_draco_mesh_compression")
            if draco:
                view = gltf["bufferViews"][draco["bufferView"]]
                start = view.get("byteOffset", 0)
                yield buffers[view["buffer"]][start:start + view["byteLength"]]


def load(path, uri, chunk):
    if uri is None:
        return chunk
    if uri.startswith("data:"):
        return base64.b64decode(uri.partition(",")[2])
    return (path.parent / urllib.parse.unquote(uri)).read_bytes()


for number, path in enumerate(map(pathlib.Path, sys.argv[2:])):
    for index, stream in enumerate(streams(path)):
        pathlib.Path(sys.argv[1], f"{path.stem}-{number}-{index}.drc").write_bytes(stream)
