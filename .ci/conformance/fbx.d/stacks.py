"""Writes text FBX files that use the whole transform stack, as Maya and 3ds Max may."""
import random

CORNERS = [0, 1, ~2, 0, 3, ~1, 1, 3, ~2, 2, 3, ~0]
SHIFTS = ["Lcl Translation", "RotationOffset", "RotationPivot", "ScalingOffset", "ScalingPivot", "GeometricTranslation"]
TURNS = ["Lcl Rotation", "PreRotation", "PostRotation", "GeometricRotation"]


def array(name, values):
    return f"{name}: *{len(values)} {{\na: {','.join(map(str, values))}\n}}\n"


def properties(values):
    lines = []
    for name, value in values.items():
        if isinstance(value, list):
            kind = name if name.startswith("Lcl") else "Vector3D"
            lines.append(f'P: "{name}", "{kind}", "", "A",{",".join(map(str, value))}\n')
        else:
            kind = {bool: "bool", int: "int", float: "double"}[type(value)]
            lines.append(f'P: "{name}", "{kind}", "", "",{value + 0}\n')
    return "Properties70:  {\n" + "".join(lines) + "}\n"


def vector(rng, low, high, count=3):
    return [round(rng.uniform(low, high), 4) for _ in range(count)]


def layer(rng, kind, table, width):
    """A layer element with any mapping and reference. Each row has unit length, as normals must."""
    mapping, count = rng.choice([("ByPolygonVertex", 12), ("ByVertice", 4)] + [("ByPolygon", 4)] * (width == 3))
    indexed = rng.random() < 0.5
    rows = [vector(rng, 0.1, 1, width) for _ in range(count)]
    text = f'LayerElement{kind}: 0 {{\nVersion: 101\nName: "set"\nMappingInformationType: "{mapping}"\n'
    text += f'ReferenceInformationType: "{"IndexToDirect" if indexed else "Direct"}"\n'
    text += array(table, [x / sum(y * y for y in row) ** 0.5 for row in rows for x in row])
    return text + (array(table + "Index", rng.choices(range(count), k=count)) if indexed else "") + "}\n"


def geometry(rng, number):
    text = f'Geometry: {number}, "Geometry::", "Mesh" {{\n' + array("Vertices", vector(rng, -9, 9, 12))
    text += array("PolygonVertexIndex", CORNERS) + "GeometryVersion: 124\n"
    text += layer(rng, "Normal", "Normals", 3) + layer(rng, "UV", "UV", 2) + "Layer: 0 {\nVersion: 100\n"
    for kind in ["Normal", "UV"]:
        text += f'LayerElement:  {{\nType: "LayerElement{kind}"\nTypedIndex: 0\n}}\n'
    return text + "}\n}\n"


def model(rng, number, inheritance, scale):
    values = {name: vector(rng, -9, 9) for name in SHIFTS if rng.random() < 0.7}
    values |= {name: vector(rng, -180, 180) for name in TURNS if rng.random() < 0.7}
    optional = [name for name in SHIFTS + TURNS if not name.startswith("Lcl")]
    if all(name in values for name in optional):
        # The SDK drops every pivot of a node that has them all and turns in XYZ order. No exporter writes one.
        del values[rng.choice(optional)]
    values |= {"Lcl Scaling": scale, "GeometricScaling": vector(rng, 0.5, 2)}
    values |= {"RotationOrder": rng.randrange(6), "RotationActive": rng.random() < 0.8}
    if rng.random() < 0.1:
        del values["RotationActive"]
    values |= {"InheritType": inheritance, "DefaultAttributeIndex": 0}
    return f'Model: {number}, "Model::node{number}", "Mesh" {{\nVersion: 232\n{properties(values)}}}\n'


def scene(seed):
    """Keeps to what FBX2glTF converts exactly. The unit is the centimetre, since it moves pivots wrongly
    under any other. Scales are even under inherit types 0 and 2, since glTF has no shear, and a node of
    type 2 has its parent's scale, since it writes 1 for their ratio."""
    rng = random.Random(seed)
    types = [[1], [0, 1], [1], [0, 1, 2]][seed % 4]
    up, front, sign = rng.choice([(1, 2, 1), (2, 1, -1)])
    settings = {"UpAxis": up, "UpAxisSign": 1, "FrontAxis": front, "FrontAxisSign": sign, "CoordAxis": 0}
    settings |= {"CoordAxisSign": 1, "UnitScaleFactor": 1.0}
    text = "; FBX 7.4.0 project file\nFBXHeaderExtension:  {\nFBXHeaderVersion: 1003\nFBXVersion: 7400\n}\n"
    text += f"GlobalSettings:  {{\nVersion: 1000\n{properties(settings)}}}\nDefinitions:  {{\nVersion: 100\nCount: 10\n"
    text += 'ObjectType: "Model" {\nCount: 5\n}\nObjectType: "Geometry" {\nCount: 5\n}\n}\nObjects:  {\n'
    links, scales = "", {0: [1, 1, 1]}
    for number in range(101, 106):
        parent, inheritance = rng.choice(list(scales)), rng.choice(types)
        own = vector(rng, 0.5, 2) if types == [1] else vector(rng, 0.5, 2, 1) * 3
        scales[number] = scales[parent] if inheritance == 2 else own
        text += geometry(rng, number + 100) + model(rng, number, inheritance, scales[number])
        links += f'C: "OO",{number},{parent}\nC: "OO",{number + 100},{number}\n'
    return text + "}\nConnections:  {\n" + links + "}\n"
