package dev.rasterizer.io.model.threemf;

import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.model.scene.MaterialSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The materials of a slicer's filaments. */
final class Filaments {
  /** Colours that are easily told apart, for paint whose project does not say. */
  private static final List<String> STAND_INS =
      List.of("#e6862e", "#3a7bd5", "#43a047", "#d23c3c", "#8e5bc0", "#e8cf3a", "#35b8b8");

  private final List<String> colors;
  private final OpcPackage opc;
  private final Map<Integer, MaterialSpec> materials = new HashMap<>();

  Filaments(List<String> colors, OpcPackage opc) {
    this.colors = colors;
    this.opc = opc;
  }

  /**
   * Returns the material of a surface that has none of its own.
   *
   * @param assigned the filament of its object or volume, from 1, or 0 for the first
   */
  MaterialSpec material(ObjectSurface surface, int assigned) {
    int own = Math.max(1, assigned);
    int filament = surface.filament() == 0 ? own : surface.filament();
    if (isColored(filament)) {
      return material(filament, colors.get(filament - 1));
    } else if (filament != own) {
      return material(filament, standIn(filament));
    }
    return isColored(1) ? material(1, colors.get(0)) : PlainMaterials.of(surface.mesh());
  }

  /** Returns the colour of paint in a filament, from 1, as 0xAARRGGBB. Threads may share this. */
  int paint(int filament) {
    String color = isColored(filament) ? colors.get(filament - 1) : standIn(filament);
    return 0xff000000 | ThreeMfValues.argb(color);
  }

  private String standIn(int filament) {
    opc.warn("it is painted with filaments whose colours it does not give; others stand in");
    return STAND_INS.get((filament - 1) % STAND_INS.size());
  }

  private boolean isColored(int filament) {
    return filament <= colors.size() && ThreeMfValues.isColor(colors.get(filament - 1));
  }

  private MaterialSpec material(int filament, String color) {
    return materials.computeIfAbsent(
        filament,
        key ->
            PlainMaterials.WHITE.toBuilder()
                .name("filament " + filament)
                .baseColor(ThreeMfValues.opaque(ThreeMfValues.argb(color)))
                .build());
  }
}
