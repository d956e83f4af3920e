"""Run by Blender: writes seeded scenes as FOLDER/N.dae, and what Blender shows as FOLDER/N.txt.

A row of the text is a triangle's corner, laid out as ColladaCorners.java has it.
"""
import math
import random
import re
import sys
from pathlib import Path

import bpy
import numpy
from mathutils import Matrix

Y_UP = Matrix.Rotation(-math.pi / 2, 4, "X")


def randoms(low, high, count=3):
    return [random.uniform(low, high) for _ in range(count)]


def material():
    made = bpy.data.materials.new("paint & varnish")
    made.use_nodes = True
    inputs = made.node_tree.nodes["Principled BSDF"].inputs
    inputs["Base Color"].default_value = randoms(0, 1) + [1]
    inputs["Alpha"].default_value = random.choice([1, 1, 0.25, 0.7])
    return made


def shape(small):
    add = bpy.ops.mesh
    if small:
        add.primitive_cube_add()
    else:
        random.choice([add.primitive_cube_add, add.primitive_cone_add, add.primitive_torus_add])()
    made = bpy.context.object
    made.name = "part é %d" % random.randrange(3)
    mesh = made.data
    for _ in range(random.randint(1, 3)):
        mesh.materials.append(material())
    for polygon in mesh.polygons:
        polygon.material_index = random.randrange(len(mesh.materials))
    if random.random() < 0.5:
        for corner in mesh.color_attributes.new("paint", "BYTE_COLOR", "CORNER").data:
            corner.color = randoms(0, 1) + [1]
    return made


def place(thing):
    thing.location, thing.rotation_euler = randoms(-3, 3), randoms(-3, 3)
    thing.scale = [random.uniform(0.5, 2)] * 3


def add_shape_keys(thing):
    thing.shape_key_add(name="rest")
    for name in "ab":
        key = thing.shape_key_add(name=name, from_mix=False)
        key.value = random.random()
        for point in key.data:
            point.co = [a + b for a, b in zip(point.co, randoms(-0.03, 0.03))]


def add_armature(thing):
    bpy.ops.object.armature_add()
    rig = bpy.context.object
    bpy.ops.object.mode_set(mode="EDIT")
    for _ in range(3):
        parent = random.choice(list(rig.data.edit_bones))
        bone = rig.data.edit_bones.new("left arm")
        bone.head, bone.tail, bone.parent = randoms(-1, 1), randoms(1, 2), parent
    bpy.ops.object.mode_set(mode="OBJECT")
    place(rig)
    for bone in rig.pose.bones:
        bone.rotation_mode = "XYZ"
        bone.rotation_euler, bone.location = randoms(-0.7, 0.7), randoms(-0.3, 0.3)
        group = thing.vertex_groups.new(name=bone.name)
        for vertex in thing.data.vertices:
            group.add([vertex.index], random.uniform(0.1, 1), "REPLACE")
    thing.parent = rig
    thing.modifiers.new("skin", "ARMATURE").object = rig


def build(number):
    things = []
    for _ in range(1 if number < 4 else random.randint(2, 4)):
        thing = shape(number < 4)
        place(thing)
        if number & 1:
            add_shape_keys(thing)
        if number & 2:
            add_armature(thing)
        else:
            thing.parent = random.choice(things + [None])
            twin = bpy.data.objects.new("twin", thing.data)
            bpy.context.collection.objects.link(twin)
            place(twin)
            twin.scale = randoms(-2, -0.5)
        things.append(thing)


def corners(thing):
    mesh = thing.to_mesh()
    mesh.calc_loop_triangles()
    mesh.calc_normals_split()
    world = Y_UP @ thing.matrix_world
    turn = world.to_3x3().inverted().transposed()
    for triangle in mesh.loop_triangles:
        inputs = mesh.materials[triangle.material_index].node_tree.nodes["Principled BSDF"].inputs
        paint = [*inputs["Base Color"].default_value[:3], inputs["Alpha"].default_value]
        for loop in triangle.loops:
            point = world @ mesh.vertices[mesh.loops[loop].vertex_index].co
            u, v = mesh.uv_layers[0].data[loop].uv
            normal = (turn @ mesh.loops[loop].normal).normalized()
            color = mesh.color_attributes[0].data[loop].color if mesh.color_attributes else [1] * 3
            yield [*point, u, 1 - v, *normal, *color[:3], *paint]


def save_poses(file):
    """Blender exports bones at rest, so their posed matrices are written in afterwards."""
    text = file.read_text()
    for rig in bpy.data.objects:
        for bone in rig.pose.bones if rig.pose else []:
            local = bone.parent.matrix.inverted() @ bone.matrix if bone.parent else bone.matrix
            numbers = " ".join("%.7g" % value for row in local for value in row)
            node = re.sub(r"\W", "_", rig.name + "_" + bone.name)
            text = re.sub(r'(<node id="%s" [^>]*>\s*<matrix[^>]*>)[^<]*' % node, r"\g<1>" + numbers, text)
    file.write_text(text)


folder, count = sys.argv[-2], int(sys.argv[-1])
for number in range(count):
    random.seed(number)
    bpy.ops.wm.read_factory_settings(use_empty=True)
    build(number)
    graph = bpy.context.evaluated_depsgraph_get()
    rows = [row for thing in graph.objects if thing.type == "MESH" for row in corners(thing)]
    numpy.savetxt("%s/%d.txt" % (folder, number), rows, "%.5f")
    bpy.ops.wm.collada_export(
        filepath="%s/%d.dae" % (folder, number),
        triangulate=number < 4 or random.random() < 0.5,
        include_shapekeys=True,
        export_object_transformation_type_selection="decomposed" if number % 8 in (4, 5) else "matrix",
        use_object_instantiation=random.random() < 0.7,
    )
    save_poses(Path("%s/%d.dae" % (folder, number)))
