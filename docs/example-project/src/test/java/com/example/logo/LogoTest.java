package com.example.logo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.rasterizer.Golden;
import dev.rasterizer.Material;
import dev.rasterizer.Picture;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogoTest {
  /** After changing the logo on purpose, run {@code mvn test -Drasterizer.update=true}. */
  @Test
  void theFlatLogoMatchesItsGolden() {
    Golden.assertMatches(Logo.scene(Material.Shading.UNLIT), Path.of("goldens/flat-logo.png"));
  }

  @Test
  void theProgramWritesTheLitLogoOnWhite(@TempDir Path folder) {
    Path file = folder.resolve("logo.png");
    Logo.main(new String[] {file.toString()});
    assertEquals(0xffffffff, Picture.read(file).pixel(0, 0));
  }
}
