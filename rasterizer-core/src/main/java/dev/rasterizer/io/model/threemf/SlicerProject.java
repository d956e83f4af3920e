package dev.rasterizer.io.model.threemf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.xml.XmlReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What a slicer saved beside the model. A part that cannot be read is passed over. */
final class SlicerProject {
  private static final List<String> OBJECT_SETTINGS =
      List.of("Metadata/Slic3r_PE_model.config", "Metadata/model_settings.config");

  private static final Pattern QUOTED_LIST =
      Pattern.compile("value=\"[^\"<=]*+\"[^\\s/<=][^<=]*\"/>");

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
    byte[] settings = withoutBareQuotes(opc.read(name));
    for (XmlReader xml = XmlReader.open(settings, opc.archive().where(name)); xml.nextChild(); ) {
      if (xml.name().equals("object")) {
        SlicerVolume object = SlicerVolume.read(xml);
        objects.put(object.id(), object);
      } else {
        xml.skip();
      }
    }
  }

  /** Bambu Studio's command line leaves the quotes of a list of strings bare in an attribute. */
  private static byte[] withoutBareQuotes(byte[] settings) {
    String text = new String(settings, ISO_8859_1);
    return QUOTED_LIST.matcher(text).replaceAll("value=\"\"/>").getBytes(ISO_8859_1);
  }

  /** Returns the settings of an object; slicers list only those of the root model. */
  SlicerVolume settings(ObjectResource object, boolean inRoot) {
    SlicerVolume listed = inRoot ? objects.get(object.id) : null;
    return listed != null ? listed : SlicerVolume.ofCura(object.metadata);
  }
}
