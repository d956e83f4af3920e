package dev.rasterizer.io.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.error.InputException;
import dev.rasterizer.model.image.Image;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each folder's {@code expected.txt} gives a file's width and the SHA-256 of its RGBA bytes as the
 * reference decoder has them. The conformance script of the same name writes both.
 */
class ReferencePicturesTest {
  static List<Arguments> samples() throws IOException {
    List<Arguments> samples = new ArrayList<>();
    for (String format : List.of("tiff", "gif", "jpeg")) {
      Path folder = Path.of("src/test/resources", format);
      for (String line : Files.readAllLines(folder.resolve("expected.txt"))) {
        String[] words = line.split(" ", -1);
        samples.add(Arguments.of(folder.resolve(words[0]), Integer.parseInt(words[1]), words[2]));
      }
    }
    return samples;
  }

  @ParameterizedTest
  @MethodSource("samples")
  void decodesToTheReferenceDecodersPixels(Path file, int width, String hash) throws Exception {
    Image image = Pictures.decode(Files.readAllBytes(file), "f");

    assertThat(image.width()).isEqualTo(width);
    assertThat(hashOf(image)).isEqualTo(hash);
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aTruncatedFileIsRefusedUnlessItsPixelsAreAllThere(Path file) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    int[] pixels = Pictures.decode(whole, "f").argb();
    for (int length = 0; length < whole.length; length += 17) {
      try {
        assertThat(Pictures.decode(Arrays.copyOf(whole, length), "f").argb()).isEqualTo(pixels);
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith("f: ");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aSideOverTheLimitIsRefused(Path file) {
    assertThatThrownBy(() -> Pictures.decode(Files.readAllBytes(file), "f", 7))
        .hasMessageContaining("over the limit of 7 pixels");
  }

  private static String hashOf(Image image) throws NoSuchAlgorithmException {
    ByteBuffer rgba = ByteBuffer.allocate(4 * image.argb().length);
    for (int argb : image.argb()) {
      rgba.putInt(Integer.rotateLeft(argb, 8));
    }
    return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(rgba.array()));
  }
}
