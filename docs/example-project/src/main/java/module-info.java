/** This file is optional: rasterizer also works from the class path. */
module com.example.logo {
  requires dev.rasterizer;
}
