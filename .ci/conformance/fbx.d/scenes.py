"""Run in Blender with: -- FOLDER FIRST_SEED COUNT. Exports random scenes as FBX, each with a twin
in OBJ that holds Blender's own evaluated meshes, and lists them in FOLDER/blender.list."""
import math
import random
import sys

import bmesh
import bpy
from mathutils import Matrix, Vector

Y_UP = Matrix.Rotation(-math.pi / 2, 4, "X")
ORDERS = ["XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX"]


def vector(low, high):
    return Vector([random.uniform(low, high) for _ in range(3)])


def add(name, data, parent=None):
    thing = bpy.data.objects.new(name, data)
    bpy.context.collection.objects.link(thing)
    thing.parent = parent
    thing.location = vector(-2, 2)
    thing.rotation_mode = random.choice(ORDERS)
    thing.rotation_euler = vector(-3, 3)
    return thing


def material(folder, name):
    made = bpy.data.materials.new(name)
    made.use_nodes = True
    shader = made.node_tree.nodes["Principled BSDF"]
    shader.inputs["Roughness"].default_value = 0.25
    shader.inputs["Metallic"].default_value = 0.75
    image = bpy.data.images.new(name, 2, 2)
    image.pixels = [1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 1, 1, 1, 1]
    image.filepath_raw = f"{folder}/texture.png"
    image.file_format = "PNG"
    image.save()
    texture = made.node_tree.nodes.new("ShaderNodeTexImage")
    texture.image = image
    made.node_tree.links.new(texture.outputs["Color"], shader.inputs["Base Color"])
    return made


def mesh(materials):
    shape = bmesh.new()
    kind = random.randrange(3)
    if kind == 0:
        bmesh.ops.create_cube(shape, size=1)
    elif kind == 1:
        bmesh.ops.create_uvsphere(shape, u_segments=6, v_segments=4, radius=0.7)
    else:
        star = [(1 - 0.6 * (i % 2), i * math.pi / 5) for i in range(10)]
        shape.faces.new([shape.verts.new((r * math.cos(a), r * math.sin(a), 0)) for r, a in star])
    made = bpy.data.meshes.new("mesh")
    shape.to_mesh(made)
    for corner in made.uv_layers.new().data:
        corner.uv = (random.random(), random.random())
    for one in random.sample(materials, 2):
        made.materials.append(one)
    smooth = random.random() < 0.5
    for polygon in made.polygons:
        polygon.use_smooth = smooth
        polygon.material_index = random.randrange(2)
    return made


def rigid_pieces(materials):
    meshes = [mesh(materials) for _ in range(3)]
    things = [None]
    for i in range(6):
        thing = add(f"piece{i}", random.choice(meshes + [None]) if i else meshes[0], random.choice(things))
        thing.scale = vector(0.5, 1.5)
        thing.scale.x *= random.choice([1, 1, -1])
        things.append(thing)


def shape_keys(thing):
    thing.shape_key_add()
    for _ in range(2):
        key = thing.shape_key_add(from_mix=False)
        key.value = random.choice([0, 1, random.random()])
        for point in key.data:
            if random.random() < 0.6:
                point.co += vector(-0.15, 0.15)


def skin(thing):
    rig = add("rig", bpy.data.armatures.new("rig"))
    rig.scale = [random.uniform(0.5, 2)] * 3
    bpy.context.view_layer.objects.active = rig
    bpy.ops.object.mode_set(mode="EDIT")
    bones = [None]
    for i in range(4):
        bone = rig.data.edit_bones.new(f"bone{i}")
        bone.head, bone.tail, bone.parent = vector(-1, 1), vector(-1, 1), random.choice(bones)
        bones.append(bone)
    bpy.ops.object.mode_set(mode="OBJECT")
    for bone in rig.pose.bones:
        bone.rotation_mode = "XYZ"
        bone.location, bone.rotation_euler = vector(-0.3, 0.3), vector(-0.6, 0.6)
        bone.scale = [random.uniform(0.8, 1.2)] * 3
        group = thing.vertex_groups.new(name=bone.name)
        for vertex in thing.data.vertices:
            if random.random() < 0.6:
                group.add([vertex.index], random.uniform(0.1, 1), "REPLACE")
    thing.parent = random.choice([rig, None])
    thing.modifiers.new("skin", "ARMATURE").object = rig


def write_twin(path):
    graph = bpy.context.evaluated_depsgraph_get()
    with open(path, "w") as out, open(path[:-3] + "mtl", "w") as library:
        library.writelines(f"newmtl {one.name}\n" for one in bpy.data.materials)
        print("mtllib", library.name.split("/")[-1], file=out)
        for thing in [one for one in graph.objects if one.type == "MESH"]:
            data, placed = thing.data, Y_UP @ thing.matrix_world
            for_normals = placed.to_3x3().inverted().transposed()
            data.calc_normals_split()
            for polygon in data.polygons:
                print("usemtl", data.materials[polygon.material_index].name, file=out)
                for loop in [data.loops[i] for i in polygon.loop_indices]:
                    print("v %.6f %.6f %.6f" % (placed @ data.vertices[loop.vertex_index].co)[:], file=out)
                    print("vn %.4f %.4f %.4f" % (for_normals @ loop.normal).normalized()[:], file=out)
                    print("vt %.6f %.6f" % data.uv_layers[0].data[loop.index].uv[:], file=out)
                print("f", *[f"{i}/{i}/{i}" for i in range(-polygon.loop_total, 0)], file=out)


def write_camera(camera, path):
    placed = Y_UP @ camera.matrix_world
    corner = camera.data.view_frame(scene=bpy.context.scene)[0]
    angle = math.degrees(2 * math.atan(corner.y / -corner.z))
    view = 2 * corner.y if camera.data.type == "ORTHO" else angle
    with open(path, "w") as out:
        print(*placed.translation, *(-placed.col[2].xyz), *placed.col[1].xyz, view, file=out)


def export(folder, seed):
    random.seed(seed)
    bpy.ops.wm.read_factory_settings(use_empty=True)
    materials = [material(folder, f"paint{i}") for i in range(3)]
    rigid_pieces(materials)
    if seed % 4:
        body = add("body", mesh(materials))
        if seed & 1:
            shape_keys(body)
        if seed & 2:
            skin(body)
    camera = add("view", bpy.data.cameras.new("lens"))
    camera.data.lens = random.uniform(20, 90)
    camera.data.type = random.choice(["PERSP", "ORTHO"])
    name = f"{folder}/scene{seed}"
    write_twin(name + ".obj")
    write_camera(camera, name + ".obj.camera")
    up, forward = [random.choice(["", "-"]) + axis for axis in random.sample("XYZ", 2)]
    bpy.ops.export_scene.fbx(
        filepath=name + ".fbx",
        axis_up=up,
        axis_forward=forward,
        apply_scale_options=random.choice(
            ["FBX_SCALE_NONE", "FBX_SCALE_UNITS", "FBX_SCALE_CUSTOM", "FBX_SCALE_ALL"]
        ),
        primary_bone_axis=random.choice(["Y", "-Y", "Z"]),
        mesh_smooth_type=random.choice(["OFF", "FACE", "EDGE"]),
        use_mesh_modifiers=False,
        path_mode="COPY" if seed % 3 else "RELATIVE",
        embed_textures=True,
        bake_anim=False,
        use_metadata=False,
    )
    # Blender makes a skinned mesh's normals afresh, where FBX has the bones turn them.
    return f"{name}.fbx {name}.obj {'umc' if seed & 2 else 'numc'}\n"


folder, first, count = sys.argv[sys.argv.index("--") + 1 :]
with open(folder + "/blender.list", "w") as listing:
    listing.writelines(export(folder, int(first) + i) for i in range(int(count)))
