package io.lintel.e2e.release;

import io.lintel.e2e.api.ApiClient.Answer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;

/** Tiny pictures, told apart by their width, which survives being encoded again. */
final class SamplePictures {
    private SamplePictures() {}

    static byte[] png(int width) throws IOException {
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(width, width, BufferedImage.TYPE_INT_RGB), "png", bytes);
        return bytes.toByteArray();
    }

    static int widthOf(Answer picture) throws IOException {
        return ImageIO.read(
                        new ByteArrayInputStream(picture.expect(200).response().bytes()))
                .getWidth();
    }
}
