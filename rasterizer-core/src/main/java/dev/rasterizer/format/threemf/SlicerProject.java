package dev.rasterizer.format.threemf;

import dev.rasterizer.error.InputException;
import dev.rasterizer.format.xml.XmlReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a slicer saved beside the model. A part that cannot be read is passed over. */
final class SlicerProject {
  private static final List<String> OBJECT_SETTINGS =
      List.of("Metadata/Slic3r_PE_model.config", "Metadata/model_settings.config");

  final Filaments filaments;
  private final Map<Integer, SlicerVolume> objects;

  private SlicerProject(Filaments filaments, Map<Integer, SlicerVolume> objects) {
    this.filaments = filaments;
    this.objects = objects;
  }

  static SlicerProject read(OpcPackage opc) {
    Map<Integer, SlicerVolume> objects = new HashMap<>();
    List<String> colors = List.of();
    for (String path : OBJECT_SETTINGS) {
      try {
        readObjects(opc, path, objects);
      } catch (InputException e) {
        opc.sources().warn(e.getMessage() + "; drawing without these settings of the slicer");
      }
    }
    try {
      colors = FilamentColors.read(opc);
    } catch (InputException e) {
      opc.sources().warn(e.getMessage() + "; drawing without the filaments' colours");
    }
    return new SlicerProject(new Filaments(colors, opc), objects);
  }

  private static void readObjects(OpcPackage opc, String path, Map<Integer, SlicerVolume> objects) {
    String name = opc.archive().find(path);
    if (name == null) {
      return;
    }
    for (XmlReader xml = opc.xml(name); xml.nextChild(); ) {
      if (xml.name().equals("object")) {
        SlicerVolume object = SlicerVolume.read(xml);
        objects.put(object.id(), object);
      } else {
        xml.skip();
      }
    }
  }

  /** Returns the settings of an object; slicers list only those of the root model. */
  SlicerVolume settings(ObjectResource object, boolean inRoot) {
    SlicerVolume listed = inRoot ? objects.get(object.id) : null;
    return listed != null ? listed : SlicerVolume.ofCura(object.metadata);
  }
}
